package org.obrazac.forms.detail;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.limits.Limits;
import org.obrazac.engine.limits.LinearLimit;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.DetailMessages;

/** Cuts the rows of form 22 into lines, and refuses what cannot be one. */
final class LineReader {
    private LineReader() {}

    /** A line begins under its label, and wherever the tape starts from zero again. A repeated heading goes on with it. */
    static List<TypedLine> read(List<Table> tables, Limits office, Findings findings) {
        List<List<Row>> runs = new ArrayList<>();
        List<Row> run = new ArrayList<>();
        for (Table table : tables) {
            for (Row row : table.rows()) {
                Table previous = run.isEmpty() ? null : run.get(run.size() - 1).table();
                if (previous == null || !(table.equals(previous) || table.continues(previous)) || isStart(row)) {
                    run = new ArrayList<>();
                    runs.add(run);
                }
                run.add(row);
            }
        }
        return runs.stream()
                .flatMap(rows -> line(rows, office, findings).stream())
                .toList();
    }

    private static boolean isStart(Row row) {
        return row.has(LineTable.DISTANCE) && isNothing(row, LineTable.DISTANCE) && isNothing(row, LineTable.OFFSET);
    }

    private static boolean isNothing(Row row, Column column) {
        BigDecimal value = row.number(column);
        return value == null || value.signum() == 0;
    }

    private static Optional<TypedLine> line(List<Row> rows, Limits office, Findings findings) {
        Row first = rows.get(0);
        Row last = rows.get(rows.size() - 1);
        if (!isStart(first)
                && Stream.of(LineTable.START, LineTable.END, LineTable.TAPED)
                        .allMatch(first.table().own()::hasLabel)) {
            return Optional.of(headed(rows, office, findings));
        }
        if (rows.size() < 2) {
            findings.refuse(first.ref(CommonColumns.POINT), DetailMessages.LINE_TOO_SHORT);
            return Optional.empty();
        }
        if (!isNothing(first, LineTable.DISTANCE)) {
            findings.refuse(first.ref(LineTable.DISTANCE), DetailMessages.LINE_START_NOT_ZERO);
        }
        Stream.of(first, last)
                .filter(row -> !isNothing(row, LineTable.OFFSET))
                .forEach(row -> findings.refuse(row.ref(LineTable.OFFSET), DetailMessages.LINE_END_OFFSET));
        PointEntry start = PointEntry.read(first);
        PointEntry end = PointEntry.read(last);
        // After a refusal nothing is computed, but the line's points must not be reported as unknown as well.
        BigDecimal taped = last.field(LineTable.DISTANCE).positive(LineTable.DISTANCE);
        List<TypedLine.Measure> points = rows.subList(1, rows.size() - 1).stream()
                .map(row -> measure(row, taped, findings))
                .toList();
        Table table = first.table();
        String name = table.own()
                .name(LineTable.LINE)
                .filter(any -> table.rows().get(0).equals(first))
                .orElse(start.name() + "–" + end.name());
        return Optional.of(new TypedLine(
                name,
                start,
                end,
                Objects.requireNonNullElse(taped, BigDecimal.ONE),
                points,
                LinearLimit.of(table, office)));
    }

    /** A line whose ends and taped length stand over its table. */
    private static TypedLine headed(List<Row> rows, Limits office, Findings findings) {
        Table table = rows.get(0).table();
        List<PointEntry> ends = Stream.of(LineTable.START, LineTable.END)
                .map(end -> table.own().get(end).orElseThrow())
                .map(end -> new PointEntry(
                        end.text(), table.row(end.label().row()).without(CommonColumns.Y, CommonColumns.X), null))
                .toList();
        BigDecimal taped =
                table.own().get(LineTable.TAPED).orElseThrow().value().positive(LineTable.TAPED);
        return new TypedLine(
                table.own()
                        .name(LineTable.LINE)
                        .orElse(ends.get(0).name() + "–" + ends.get(1).name()),
                ends.get(0),
                ends.get(1),
                Objects.requireNonNullElse(taped, BigDecimal.ONE),
                rows.stream().map(row -> measure(row, taped, findings)).toList(),
                LinearLimit.of(table, office));
    }

    private static TypedLine.Measure measure(Row row, @Nullable BigDecimal taped, Findings findings) {
        String name = Objects.requireNonNullElse(row.requiredName(CommonColumns.POINT), "");
        BigDecimal distance = Objects.requireNonNullElse(row.requiredNumber(LineTable.DISTANCE), BigDecimal.ZERO);
        if (row.table().has(LineTable.OFFSET) && !row.has(LineTable.OFFSET)) {
            findings.warn(row.ref(LineTable.OFFSET), DetailMessages.LINE_OFFSET_EMPTY, name);
        }
        if (taped != null && (distance.signum() < 0 || distance.compareTo(taped) > 0)) {
            findings.warn(row.ref(LineTable.DISTANCE), DetailMessages.LINE_EXTENDED, name, distance, taped);
        }
        return new TypedLine.Measure(name, row, distance, offset(row, findings));
    }

    /** Positive to the right. Where a column tells the side, every offset needs it, and has no sign. */
    private static BigDecimal offset(Row row, Findings findings) {
        BigDecimal offset = Objects.requireNonNullElse(row.number(LineTable.OFFSET), BigDecimal.ZERO);
        if (offset.signum() == 0
                || !row.table().has(LineTable.SIDE)
                || row.table().rows().stream().noneMatch(other -> other.has(LineTable.SIDE))) {
            return offset;
        }
        boolean left = Qualifier.LEFT.term().equals(row.choice(LineTable.SIDE));
        if (!row.has(LineTable.SIDE) || (offset.signum() < 0 && !left)) {
            findings.refuse(row.ref(LineTable.SIDE), DetailMessages.LINE_SIDE_UNCLEAR);
        }
        return left ? offset.abs().negate() : offset;
    }
}
