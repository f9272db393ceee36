package org.obrazac.forms.levelling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.columns.Precision;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.LevellingMessages;

/** Reads the values that several levelling tables have. After a refusal a value is a stand-in, from which nothing is computed. */
final class LevellingValues {
    /** In kilometres. Metres under that heading would widen the limits thirtyfold, and let a blunder pass. */
    private static final double LONGEST_SECTION = 100;

    /** A way that is levelled seldom rises by a larger part of its length. */
    private static final double STEEPEST = 0.5;

    private LevellingValues() {}

    /** A reading, a difference or a height in metres: with millimetres at least, and without the noise of a formula. */
    static BigDecimal metres(Row row, Column column) {
        BigDecimal value = Objects.requireNonNullElse(row.requiredNumber(column), BigDecimal.ZERO);
        return Decimals.round(value, Math.max(3, Precision.of(Stream.of(value))));
    }

    /** The length of a section. Offices write it in either unit, and the limits depend on it, so its heading must say which. */
    static BigDecimal kilometres(Row row, Findings findings) {
        Span span = row.table().span(LevellingTables.KILOMETRES).orElse(null);
        if (span == null && row.table().has(LevellingTables.SET_UP_COUNT)) {
            return Objects.requireNonNullElse(row.requiredNumber(LevellingTables.SET_UP_COUNT), BigDecimal.ONE)
                    .multiply(LevellingLimits.SET_UP_LENGTH);
        }
        if (span == null) {
            findings.refuse(row.table().ref(), LevellingMessages.LEVELLING_NEEDS_LENGTHS);
            return BigDecimal.ONE;
        }
        if (span.unit().isEmpty()) {
            findings.refuse(row.table().headingRef(span.first()), LevellingMessages.LEVELLING_LENGTH_UNIT);
        }
        BigDecimal kilometres =
                Objects.requireNonNullElse(row.requiredNumber(LevellingTables.KILOMETRES), BigDecimal.ONE);
        CellRef cell = row.ref(LevellingTables.KILOMETRES);
        double rise = Stream.of(LevellingTables.RISE_THERE, LevellingTables.RISE)
                .flatMap(column -> row.field(column).peek().stream())
                .findFirst()
                .orElse(BigDecimal.ZERO)
                .abs()
                .doubleValue();
        if (kilometres.doubleValue() > LONGEST_SECTION) {
            row.table().doubts().value(cell, LevellingMessages.LEVELLING_SECTION_TOO_LONG, kilometres);
        } else if (rise > STEEPEST * 1000 * kilometres.doubleValue()) {
            findings.warn(cell, LevellingMessages.LEVELLING_SECTION_STEEP);
        }
        return kilometres;
    }

    static String name(Row row, Column column) {
        return Objects.requireNonNullElse(row.requiredName(column), "");
    }

    /** A table's rows, without those that are switched off; each of these is told. */
    static List<Row> rowsOn(Table table, Findings findings) {
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            if (LevellingTables.isMarked(row, LevellingTables.OFF)) {
                findings.note(row.ref(LevellingTables.OFF), LevellingMessages.LEVELLING_ROW_OFF, row.index() + 1);
            } else {
                rows.add(row);
            }
        }
        return rows;
    }

    /** The rows of tables that go on from one page to the next, joined. */
    static List<List<Row>> continued(List<Table> tables, Findings findings) {
        List<List<Row>> joined = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            if (i == 0 || !tables.get(i).continues(tables.get(i - 1))) {
                joined.add(new ArrayList<>());
            }
            joined.get(joined.size() - 1)
                    .addAll(besidePoints(rowsOn(tables.get(i), findings)).stream()
                            .flatMap(LevellingValues::byPoints)
                            .toList());
        }
        return joined;
    }

    /** Where each set-up has a row between those of its points, its readings go to them: the back one to the point above, and the rest to that below. */
    private static List<Row> besidePoints(List<Row> rows) {
        boolean between = rows.size() > 2
                && rows.size() % 2 == 1
                && rows.get(0).table().type().equals(LevellingTables.BOOK)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).has(LevellingTables.names(rows.get(i))) == (i % 2 == 0)
                                && Stream.of(LevellingTables.BACK, LevellingTables.FORE)
                                        .allMatch(reading -> rows.get(i).has(reading) == (i % 2 == 1))
                                && !rows.get(i).has(LevellingTables.INTERMEDIATE));
        if (!between) {
            return rows;
        }
        List<Row> points = new ArrayList<>();
        for (int i = 0; i < rows.size(); i += 2) {
            Row point = rows.get(i);
            if (i > 0) {
                point = borrowing(
                        point,
                        rows.get(i - 1),
                        LevellingTables.FORE,
                        LevellingTables.SECOND_FORE,
                        LevellingTables.FORE_LENGTH,
                        LevellingTables.SIGHT_LENGTH);
            }
            if (i + 1 < rows.size()) {
                point = borrowing(
                        point,
                        rows.get(i + 1),
                        LevellingTables.BACK,
                        LevellingTables.SECOND_BACK,
                        LevellingTables.BACK_LENGTH);
            }
            points.add(point);
        }
        return points;
    }

    private static Row borrowing(Row point, Row setUp, Column... columns) {
        Row whole = point;
        for (Column column : columns) {
            whole = setUp.has(column) ? whole.with(column, setUp.field(column)) : whole;
        }
        return whole;
    }

    /** A set-up's row is read as two, one for each of its points. Its height, its length and its results are those of the fore point. */
    static Stream<Row> byPoints(Row row) {
        if (!row.table().type().equals(LevellingTables.SET_UPS)) {
            return Stream.of(row.table().has(LevellingTables.SIGHT_KIND) ? asMarked(row) : row);
        }
        Row back = row.without(
                LevellingTables.TO,
                LevellingTables.FORE,
                LevellingTables.SECOND_FORE,
                LevellingTables.FORE_LENGTH,
                LevellingTables.INTERMEDIATE,
                LevellingTables.SIGHT_LENGTH,
                LevellingTables.HEIGHT);
        Row fore = row.without(
                LevellingTables.FROM, LevellingTables.BACK, LevellingTables.SECOND_BACK, LevellingTables.BACK_LENGTH);
        return row.has(LevellingTables.BACK)
                ? Stream.of(back, fore)
                : isHeightAlone(row) ? Stream.empty() : Stream.of(fore);
    }

    /** The row with its reading in the column that its mark names. */
    private static Row asMarked(Row row) {
        if (row.has(LevellingTables.BACK)) {
            row.requiredName(LevellingTables.SIGHT_KIND);
        }
        Term kind = row.field(LevellingTables.SIGHT_KIND)
                .choice(List.of(
                        LevellingTables.MARKS_BACK, LevellingTables.MARKS_FORE, LevellingTables.MARKS_INTERMEDIATE));
        return kind == null || kind.equals(LevellingTables.MARKS_BACK)
                ? row
                : row.without(LevellingTables.BACK)
                        .with(
                                kind.equals(LevellingTables.MARKS_FORE)
                                        ? LevellingTables.FORE
                                        : LevellingTables.INTERMEDIATE,
                                row.field(LevellingTables.BACK));
    }

    /** Whether a row among set-ups only gives a benchmark's height. */
    static boolean isHeightAlone(Row row) {
        return row.has(LevellingTables.HEIGHT)
                && Stream.of(LevellingTables.BACK, LevellingTables.INTERMEDIATE, LevellingTables.FORE)
                        .noneMatch(row::has);
    }

    static String benchmarkName(Row row) {
        return name(
                row,
                row.has(LevellingTables.TO)
                        ? LevellingTables.TO
                        : row.has(LevellingTables.FROM) ? LevellingTables.FROM : LevellingTables.BENCHMARK);
    }
}
