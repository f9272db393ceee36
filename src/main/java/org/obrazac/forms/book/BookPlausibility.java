package org.obrazac.forms.book;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.obrazac.core.Angles;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Shot;
import org.obrazac.engine.points.Points;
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
        Table table = cells.row(setUp.row()).table();
        boolean matters = inclined.stream()
                .anyMatch(shot -> Objects.requireNonNullElse(shot.length(), 0.0)
                                * (1 - Math.abs(Angles.sin(zenith.applyAsDouble(shot))))
                        > NOTICEABLE);

        table.span(BookTable.LENGTH)
                .filter(span -> matters && !table.has(BookTable.SLOPE) && table.is(BookReading.LENGTHS_UNQUALIFIED))
                .ifPresent(span -> findings.warn(
                        table.headingRef(span.first()), BookMessages.LENGTHS_TAKEN_AS_HORIZONTAL, BookTable.SLOPE));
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
