package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.Consensus;
import org.obrazac.report.Control;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.Row;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;
import org.obrazac.text.messages.BookMessages;

/** Makes the comparisons of the book's controls, and keeps their outcomes until they are reported. */
final class Checks {
    /** Of the failures of one control at one station, so many get a finding. The protocol's tables mark them all. */
    private static final int MOST_TOLD = 5;

    /** The cell of a reading, with the sight that it belongs to. */
    record Reading(String station, String target, Row row, Column column) {
        static Reading of(Shot shot, Column column) {
            return new Reading(shot.station(), shot.target(), shot.row(), column);
        }

        CellRef ref() {
            return row.ref(column);
        }
    }

    private record Comparison(Reading reading, double misfit, double limit, CellRef other) {
        double share() {
            return Math.abs(misfit) / limit;
        }
    }

    private static final class Tally {
        private int count;
        private Comparison worst;
        private final Map<String, List<Comparison>> failedByStation = new LinkedHashMap<>();

        Tally(Comparison first) {
            worst = first;
        }
    }

    private final AngleFormat format;
    private final Map<Check, Tally> tallies = new EnumMap<>(Check.class);
    private final Set<Row> failedRows = new HashSet<>();

    Checks(AngleFormat format) {
        this.format = format;
    }

    /**
     * Whether a misfit is within its limit. Both are in arc seconds where the reading is an angle and the control is not
     * one of heights, and else in metres.
     *
     * @param other the cell with which the reading is compared
     */
    boolean holds(Check check, Reading reading, double misfit, double limit, CellRef other) {
        Comparison comparison = new Comparison(reading, misfit, limit, other);
        Tally tally = tallies.computeIfAbsent(check, any -> new Tally(comparison));
        tally.count++;
        tally.worst = comparison.share() > tally.worst.share() ? comparison : tally.worst;
        boolean holds = Math.abs(misfit) <= limit;
        if (!holds) {
            failedRows.add(reading.row());
            tally.failedByStation
                    .computeIfAbsent(reading.station(), any -> new ArrayList<>())
                    .add(comparison);
        }
        return holds;
    }

    /**
     * Compares repeated measurements with the one that most of them agree with, and returns those that hold.
     *
     * @param misfit of the second against the first
     */
    <T> List<T> agreeing(
            Check check,
            List<T> values,
            ToDoubleBiFunction<T, T> misfit,
            ToDoubleBiFunction<T, T> limit,
            Function<T, Reading> reading) {
        if (values.size() == 1) {
            return values;
        }
        T reference = Consensus.reference(
                values, (a, b) -> Math.abs(misfit.applyAsDouble(a, b)) <= limit.applyAsDouble(a, b));
        return values.stream()
                .filter(value -> value.equals(reference)
                        || holds(
                                check,
                                reading.apply(value),
                                misfit.applyAsDouble(reference, value),
                                limit.applyAsDouble(reference, value),
                                reading.apply(reference).ref()))
                .toList();
    }

    boolean failedAt(Row row) {
        return failedRows.contains(row);
    }

    void reportFailures(Findings findings) {
        tallies.forEach((check, tally) -> tally.failedByStation.forEach((station, failed) -> {
            for (Comparison each : failed.subList(0, Math.min(MOST_TOLD, failed.size()))) {
                findings.error(
                        each.reading().ref(),
                        check.failure(),
                        station,
                        each.reading().target(),
                        shown(check, each, each.misfit()),
                        shown(check, each, each.limit()),
                        each.other());
            }
            if (failed.size() > MOST_TOLD) {
                findings.error(
                        failed.get(MOST_TOLD).reading().ref(),
                        BookMessages.MORE_READINGS_FAIL,
                        check.words(),
                        station,
                        failed.size() - MOST_TOLD,
                        failed.get(failed.size() - 1).reading().ref());
            }
        }));
    }

    /** One for each kind of comparison that was made. */
    List<Control> controls() {
        List<Control> controls = new ArrayList<>();
        tallies.forEach((check, tally) -> {
            Comparison worst = tally.worst;
            Text value = Message.of(
                    BookMessages.BOOK_CONTROL_VALUE,
                    tally.count,
                    shown(check, worst, worst.misfit()),
                    shown(check, worst, worst.limit()),
                    worst.reading().station(),
                    worst.reading().target());
            controls.add(new Control(
                    check.kind(), BookTable.TYPE.title(), check.words(), value, tally.failedByStation.isEmpty()));
        });
        return controls;
    }

    private Text shown(Check check, Comparison comparison, double value) {
        boolean ofHeights = check == Check.HEIGHT || check == Check.HEIGHT_NETWORK || check == Check.RISE_BOTH_WAYS;
        if (comparison.reading().column().quantity() != Quantity.ANGLE || ofHeights) {
            return language -> Numerals.plain(Decimals.round(Math.abs(value), 3), language) + "\u00a0m";
        }
        BigDecimal seconds = BigDecimal.valueOf(Math.abs(value));
        return Math.abs(value) < 600
                ? language -> Numerals.plain(format.small(seconds), language) + format.smallSymbol()
                : format.text(seconds);
    }
}
