package org.obrazac.forms.book;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Shot;
import org.obrazac.engine.points.Points;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.BookMessages;

/** Stops or warns over what a book may mean otherwise than it is read, and no control would show. */
final class BookPlausibility {
    /** A whole set-up of sights so near to the plumb line holds angles from the horizon. */
    private static final double STEEPEST = Angles.RIGHT / 3;

    /** So many metres between a slope length and its horizontal one are worth a warning. */
    private static final double NOTICEABLE = 0.01;

    /** A longer sight without decimals is one in millimetres. */
    private static final double LONGEST_WHOLE = 10_000;

    private BookPlausibility() {}

    static void ofLengths(Row row) {
        for (Column column : List.of(BookTable.SLOPE, BookTable.LENGTH)) {
            row.field(column)
                    .peek()
                    .filter(metres -> metres.doubleValue() > LONGEST_WHOLE
                            && metres.stripTrailingZeros().scale() <= 0)
                    .ifPresent(
                            metres -> row.table().doubts().value(row.ref(column), BookMessages.SIGHT_TOO_LONG, metres));
        }
    }

    static void ofSetUp(SetUp setUp, BookCells cells, Findings findings) {
        List<Shot> inclined = setUp.shots().stream()
                .filter(shot -> shot.zenith() != null && cells.row(shot.row()).has(BookTable.ZENITH))
                .toList();
        ToDoubleFunction<Shot> zenith = shot -> Objects.requireNonNull(shot.zenith());
        if (!inclined.isEmpty()
                && inclined.stream().allMatch(shot -> Math.abs(Angles.signed(zenith.applyAsDouble(shot))) < STEEPEST)) {
            Row row = cells.row(inclined.get(0).row());
            row.table().doubts().value(row.ref(BookTable.ZENITH), BookMessages.ZENITHS_STEEP, setUp.station());
        } else {
            // An office types 0 for an angle that it did not read.
            inclined.stream()
                    .filter(shot -> zenith.applyAsDouble(shot) == 0)
                    .map(shot -> cells.row(shot.row()))
                    .filter(row -> row.has(BookTable.SLOPE) || row.has(BookTable.LENGTH))
                    .forEach(row -> row.table().doubts().value(row.ref(BookTable.ZENITH), BookMessages.ZENITH_ZERO));
        }
    }

    /**
     * Lengths under the bare word are taken as horizontal. Where slope lengths would move a point beyond its limit, a sight between two given
     * points must bear that out. Sights that bear out the other reading stop even a book that an earlier run filled.
     */
    static void ofBareLengths(TypedBook book, Points register, Findings findings) {
        Map<Table, List<Shot>> byTable = book.setUps().stream()
                .flatMap(setUp -> setUp.shots().stream())
                .filter(shot -> shot.zenith() != null
                        && shot.length() != null
                        && book.cells().row(shot.row()).has(BookTable.ZENITH))
                .collect(Collectors.groupingBy(
                        shot -> book.cells().row(shot.row()).table(), LinkedHashMap::new, Collectors.toList()));
        byTable.keySet().removeIf(table -> table.has(BookTable.SLOPE) || !table.is(BookReading.LENGTHS_UNQUALIFIED));
        List<Boolean> evidence = byTable.values().stream()
                .flatMap(List::stream)
                .flatMap(shot -> isHorizontal(shot, register).stream())
                .toList();
        byTable.forEach((table, shots) -> {
            double most = shots.stream()
                    .mapToDouble(BookPlausibility::reduction)
                    .max()
                    .orElse(0);
            CellRef heading =
                    table.headingRef(table.span(BookTable.LENGTH).orElseThrow().first());
            boolean borneOut = evidence.isEmpty() ? table.doubts().wasComputedBefore() : !evidence.contains(false);
            if (most > book.observed().rules().pointLimit() && !borneOut) {
                table.doubts()
                        .meaning(
                                heading,
                                BookMessages.LENGTHS_SLOPE_OR_HORIZONTAL,
                                Decimals.round(most, 2),
                                BookTable.SLOPE);
            } else if (most > NOTICEABLE) {
                findings.warn(heading, BookMessages.LENGTHS_TAKEN_AS_HORIZONTAL, BookTable.SLOPE);
            }
        });
    }

    /** By how much its length would shrink if it were a slope length. */
    private static double reduction(Shot shot) {
        return Objects.requireNonNull(shot.length())
                * (1 - Math.abs(Angles.sin(Objects.requireNonNull(shot.zenith()))));
    }

    /** Empty where the sight does not tell: its ends are not both given, it is too flat, or it fits neither way. */
    private static Optional<Boolean> isHorizontal(Shot shot, Points register) {
        double reduction = reduction(shot);
        if (reduction < 2 * NOTICEABLE
                || !Stream.of(shot.station(), shot.target())
                        .allMatch(name ->
                                register.isListed(name) && !register.get(name).computed())) {
            return Optional.empty();
        }
        double excess = Objects.requireNonNull(shot.length())
                - register.get(shot.station())
                        .position()
                        .distanceTo(register.get(shot.target()).position());
        return Optional.of(Math.abs(excess) < reduction / 3)
                .filter(horizontal -> horizontal || Math.abs(excess - reduction) < reduction / 3);
    }

    /** Under Orientation an office may name the backsight, and a name such as 12 reads as an angle. */
    static void ofOrientation(Row setUp, Points register) {
        Field typed = setUp.field(BookTable.ORIENTATION);
        String text = typed.cell().shown();
        if (setUp.cells(BookTable.ORIENTATION).size() == 1
                && !text.equals("0")
                && register.isListed(text)
                && !register.get(text).computed()) {
            setUp.table().doubts().meaning(typed.ref(), BookMessages.ORIENTATION_NAMES_POINT, text);
        }
    }
}
