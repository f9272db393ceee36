package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingTables.BACK;
import static org.obrazac.forms.levelling.LevellingTables.BACK_LENGTH;
import static org.obrazac.forms.levelling.LevellingTables.FORE;
import static org.obrazac.forms.levelling.LevellingTables.FORE_LENGTH;
import static org.obrazac.forms.levelling.LevellingTables.INTERMEDIATE;
import static org.obrazac.forms.levelling.LevellingTables.SECOND_BACK;
import static org.obrazac.forms.levelling.LevellingTables.SECOND_FORE;
import static org.obrazac.forms.levelling.LevellingTables.SIGHT_LENGTH;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.levelling.StaffReadings;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.LevellingMessages;

/** Cuts the rows of a levelling book into runs. A run begins with a back reading alone, and ends with a fore reading alone. */
final class BookReader {
    /** No staff is longer, in metres. */
    private static final double LONGEST_STAFF = 7;

    /** No book has only readings below this, in metres. */
    private static final double FOOT_OF_STAFF = 0.05;

    /** In metres. Longer sights would widen the limits, and let a blunder pass. */
    private static final double LONGEST_SET_UP = 500;

    private static final int MOST_TOLD = 5;

    private final Findings findings;
    private final List<LevellingRun> runs = new ArrayList<>();

    /** The run whose last stop has a back reading, and so waits for a fore reading. */
    private @Nullable LevellingRun open;

    private BookReader(Findings findings) {
        this.findings = findings;
    }

    /** The rows are those of one book. */
    static List<LevellingRun> read(List<Row> rows, Findings findings) {
        BookReader reader = new BookReader(findings);
        rows.forEach(reader::read);
        reader.endRun();
        reader.runs.forEach(reader::check);
        doubtLongReadings(rows);
        doubtShortReadings(rows);
        return reader.runs;
    }

    private void read(Row row) {
        String name = Objects.requireNonNullElse(row.name(LevellingTables.names(row)), "");
        for (Map.Entry<Column, Column> pair : List.of(Map.entry(BACK, SECOND_BACK), Map.entry(FORE, SECOND_FORE))) {
            if (row.has(pair.getValue())) {
                row.requiredNumber(pair.getKey());
            }
        }
        if (row.has(INTERMEDIATE)) {
            readIntermediate(name, row);
        } else if (row.has(FORE)) {
            readFore(name, row);
        } else if (row.has(BACK)) {
            readBack(name, row);
        } else {
            findings.refuse(row.ref(FORE), LevellingMessages.LEVELLING_NO_READING);
        }
    }

    private void readIntermediate(String name, Row row) {
        if (row.has(BACK) || row.has(FORE)) {
            findings.refuse(row.ref(INTERMEDIATE), LevellingMessages.LEVELLING_TWO_KINDS);
        } else if (open == null) {
            findings.refuse(row.ref(INTERMEDIATE), LevellingMessages.LEVELLING_NO_BACKSIGHT);
        } else {
            LevellingRun.Stop behind = open.last();
            behind.sides()
                    .add(new LevellingRun.Side(
                            name,
                            row,
                            LevellingValues.metres(behind.lastRow(), BACK)
                                    .subtract(LevellingValues.metres(row, INTERMEDIATE))));
        }
    }

    private void readFore(String name, Row row) {
        LevellingRun run = open;
        if (run == null) {
            findings.refuse(row.ref(FORE), LevellingMessages.LEVELLING_NO_BACKSIGHT);
            run = LevellingRun.from(new LevellingRun.Stop(name, row));
        } else {
            refuseSkippedTurningPoint(run.last(), name, row);
            run.legs().add(leg(run.last().lastRow(), row));
            run.stops().add(new LevellingRun.Stop(name, row));
        }
        open = row.has(BACK) ? run : null;
    }

    /** Without a turning point, the readings of two set-ups would make one difference. A row that is written again may be switched off. */
    private void refuseSkippedTurningPoint(LevellingRun.Stop behind, String name, Row fore) {
        Table table = fore.table();
        for (int index = behind.lastRow().index() + 1;
                index < fore.index() && table.equals(behind.lastRow().table());
                index++) {
            Row row = table.row(index);
            String skipped = row.field(LevellingTables.names(row)).cell().shown();
            if (LevellingTables.isMarked(row, LevellingTables.OFF)
                    && row.has(BACK)
                    && row.has(FORE)
                    && (skipped.isEmpty() || !List.of(behind.name(), name).contains(skipped))) {
                findings.refuse(row.ref(LevellingTables.OFF), LevellingMessages.LEVELLING_TURNING_POINT_OFF);
            }
        }
    }

    private void readBack(String name, Row row) {
        boolean closed = open == null;
        endRun();
        LevellingRun last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (closed && last != null && goesOn(last, name, row)) {
            last.last().rows().add(row);
            open = last;
        } else {
            open = LevellingRun.from(new LevellingRun.Stop(name, row));
            runs.add(open);
        }
    }

    /** Some books give every reading a row, so that a turning point has two. A row of sums ends a run there. */
    private static boolean goesOn(LevellingRun run, String name, Row row) {
        Row above = run.last().row();
        boolean rowForEach = run.legs().size() < 2 || run.stops().get(1).rows().size() > 1;
        return (name.isEmpty() || (rowForEach && name.equals(run.last().name())))
                && row.table().totals().stream()
                        .noneMatch(total -> above.index() < total.index() && total.index() < row.index());
    }

    /** A set-up may end without a fore reading only if it served intermediate sights. */
    private void endRun() {
        if (open != null && open.last().sides().isEmpty()) {
            findings.refuse(open.last().lastRow().ref(BACK), LevellingMessages.LEVELLING_NO_FORESIGHT);
        }
        open = null;
    }

    private LevellingRun.Leg leg(Row back, Row fore) {
        StaffReadings readings = back.has(SECOND_BACK) || fore.has(SECOND_FORE)
                ? new StaffReadings(
                        List.of(LevellingValues.metres(back, BACK), LevellingValues.metres(back, SECOND_BACK)),
                        List.of(LevellingValues.metres(fore, FORE), LevellingValues.metres(fore, SECOND_FORE)))
                : new StaffReadings(
                        List.of(LevellingValues.metres(back, BACK)), List.of(LevellingValues.metres(fore, FORE)));
        BigDecimal metres = null;
        if (back.has(BACK_LENGTH) && fore.has(FORE_LENGTH)) {
            metres = length(back, BACK_LENGTH).add(length(fore, FORE_LENGTH));
        } else if (fore.has(SIGHT_LENGTH)) {
            // The length in a row with both readings is that of the set-up before.
            boolean ownSight = back.has(SIGHT_LENGTH) && !back.has(FORE);
            metres = length(fore, SIGHT_LENGTH).add(ownSight ? length(back, SIGHT_LENGTH) : BigDecimal.ZERO);
        }
        return new LevellingRun.Leg(fore, readings.rise(), metres == null ? null : metres.movePointLeft(3), readings);
    }

    private static BigDecimal length(Row row, Column column) {
        BigDecimal metres = Objects.requireNonNullElse(row.field(column).positive(column), BigDecimal.ONE);
        if (metres.doubleValue() > LONGEST_SET_UP) {
            row.table().doubts().value(row.ref(column), LevellingMessages.LEVELLING_SIGHT_TOO_LONG, metres);
        }
        return metres;
    }

    private void check(LevellingRun run) {
        Stream.of(run.first(), run.last()).forEach(end -> end.row().requiredName(LevellingTables.names(end.row())));
        boolean anyLength = run.stops().stream()
                .flatMap(stop -> stop.rows().stream())
                .anyMatch(
                        row -> Stream.of(BACK_LENGTH, FORE_LENGTH, SIGHT_LENGTH).anyMatch(row::has));
        run.legs().stream()
                .filter(leg -> anyLength && leg.kilometres() == null)
                .limit(1)
                .forEach(leg ->
                        findings.warn(leg.row().ref(FORE), LevellingMessages.LEVELLING_LENGTH_MISSING, run.name()));
    }

    /** Readings in metres under a heading that says millimetres would make an open line flat. */
    private static void doubtShortReadings(List<Row> rows) {
        DoubleSummaryStatistics readings = rows.stream()
                .flatMap(
                        row -> Stream.of(BACK, INTERMEDIATE, FORE).flatMap(column -> row.field(column).peek().stream()))
                .mapToDouble(reading -> Math.abs(reading.doubleValue()))
                .summaryStatistics();
        if (readings.getMax() > 0 && readings.getMax() < FOOT_OF_STAFF) {
            rows.get(0).table().doubts().value(rows.get(0).ref(BACK), LevellingMessages.LEVELLING_READINGS_TOO_SHORT);
        }
    }

    /** Readings in millimetres under a heading that does not say so would make an open line a thousand times as steep. */
    private static void doubtLongReadings(List<Row> rows) {
        int told = 0;
        for (Row row : rows) {
            for (Column column : List.of(BACK, INTERMEDIATE, FORE)) {
                BigDecimal reading = row.field(column).peek().orElse(BigDecimal.ZERO);
                if (Math.abs(reading.doubleValue()) > LONGEST_STAFF && told++ < MOST_TOLD) {
                    row.table().doubts().value(row.ref(column), LevellingMessages.LEVELLING_READING_TOO_LONG, reading);
                }
            }
        }
    }
}
