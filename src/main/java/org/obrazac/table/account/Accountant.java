package org.obrazac.table.account;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Unit;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;
import org.obrazac.table.recognition.RowShape;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.UnreadColumns;

/** Draws up the {@link Account} of a workbook. Neighbouring rows are told as one range, so that it stays brief. */
public final class Accountant {
    private static final int LONGEST_TEXT = 40;

    private final AngleReader angles;
    private final List<Account.ReadTable> tables = new ArrayList<>();
    private final List<Account.Omission> outside = new ArrayList<>();

    public Accountant(AngleReader angles) {
        this.angles = angles;
    }

    public Account account() {
        return new Account(List.copyOf(tables), List.copyOf(outside));
    }

    public void addSheet(Grid grid, List<SheetTable> own, List<CellRef> unread) {
        List<SheetTable> run = new ArrayList<>();
        for (SheetTable table : own) {
            SheetTable first = run.isEmpty() ? table : run.get(0);
            if (!first.type().equals(table.type())
                    || !columnsOf(first).equals(columnsOf(table))
                    || !settingsOf(first).equals(settingsOf(table))) {
                addTables(run);
                run.clear();
            }
            run.add(table);
        }
        if (!run.isEmpty()) {
            addTables(run);
        }
        outside.addAll(ranges(grid, unread, Account.Reason.OUTSIDE, own.isEmpty() ? Integer.MAX_VALUE : 1));
    }

    private void addTables(List<SheetTable> run) {
        SheetTable first = run.get(0);
        Grid grid = first.grid();
        int lastRow = run.stream().mapToInt(SheetTable::lastRow).max().orElseThrow();
        List<Account.Omission> leftOut = new ArrayList<>();
        run.stream()
                .filter(table -> !table.isStated())
                .flatMap(table -> UnreadColumns.of(table).stream())
                .distinct()
                .sorted()
                .forEach(column -> leftOut.add(new Account.Omission(
                        grid.name(),
                        range(grid.ref(first.ref().row(), column), grid.ref(lastRow, column)),
                        Account.Reason.UNREAD,
                        brief(first.heading()
                                .over(column)
                                .map(Heading.Caption::text)
                                .orElse("")))));
        for (Account.Reason reason : Account.Reason.values()) {
            List<CellRef> cells = run.stream()
                    .flatMap(table -> table.leftOut(reason::equals))
                    .flatMap(row ->
                            new RowShape(row).filledColumns().stream().map(column -> grid.ref(row.index(), column)))
                    .toList();
            leftOut.addAll(ranges(grid, cells, reason, 1));
        }
        tables.add(new Account.ReadTable(
                first.type().name(),
                grid.name(),
                range(first.ref(), grid.ref(lastRow, first.heading().lastColumn())),
                columnsOf(first),
                settingsOf(first),
                leftOut));
    }

    private List<Account.ReadColumn> columnsOf(SheetTable table) {
        return table.bindings().values().stream()
                .flatMap(binding -> binding.spans().stream().map(span -> Map.entry(span, binding.column())))
                .sorted(Comparator.comparingInt(entry -> entry.getKey().first()))
                .map(entry -> columnOf(table, entry.getValue(), entry.getKey()))
                .toList();
    }

    private Account.ReadColumn columnOf(SheetTable table, Column column, Span span) {
        List<Unit> units = span.units();
        if (units.isEmpty() && column.quantity() == Quantity.ANGLE) {
            units = span.width() > 1
                    ? List.of(Unit.DMS)
                    : angles.statedUnit(table, column).map(unit -> Unit.valueOf(unit.name())).stream()
                            .toList();
        } else if (units.isEmpty()
                && !column.quantity().units().isEmpty()
                && (column.isRead() || column.quantity() != Quantity.SMALL_ANGLE)) {
            units = List.of(table.typedUnit(column, span));
        }
        String unit = units.isEmpty() ? null : units.stream().map(Unit::id).collect(Collectors.joining(" "));
        return new Account.ReadColumn(
                column.id(),
                CellRef.letters(span.first(), span.last()),
                span.heading(),
                unit,
                span.qualifiers().isEmpty() ? null : span.place().side());
    }

    private static List<Account.ReadSetting> settingsOf(SheetTable table) {
        return Stream.concat(
                        table.type().settings().stream()
                                .filter(SettingType::bearsOnResult)
                                .flatMap(type -> table.setting(type).stream()),
                        table.own().all().stream()
                                .filter(setting -> table.isStated()
                                        || (table.type().allCaptions().contains(setting.type())
                                                && !table.type().takes(setting.type()))))
                .map(setting -> new Account.ReadSetting(
                        setting.type().id(),
                        setting.label().sheet(),
                        setting.label().a1(),
                        setting.text()))
                .toList();
    }

    /** Cells in rows that are at most so far apart make one range. */
    private static List<Account.Omission> ranges(Grid grid, List<CellRef> cells, Account.Reason reason, int reach) {
        List<Account.Omission> ranges = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= cells.size(); to++) {
            if (to == cells.size() || cells.get(to).row() - cells.get(to - 1).row() > reach) {
                CellRef first = cells.get(from);
                IntSummaryStatistics columns = cells.subList(from, to).stream()
                        .mapToInt(CellRef::column)
                        .summaryStatistics();
                String range = range(
                        grid.ref(first.row(), columns.getMin()),
                        grid.ref(cells.get(to - 1).row(), columns.getMax()));
                ranges.add(new Account.Omission(
                        grid.name(),
                        range,
                        reason,
                        brief(grid.at(first.row(), first.column()).shown())));
                from = to;
            }
        }
        return ranges;
    }

    private static String range(CellRef first, CellRef last) {
        return first.equals(last) ? first.a1() : first.a1() + ":" + last.a1();
    }

    private static String brief(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT - 1)) + "…";
    }
}
