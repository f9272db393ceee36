package org.obrazac.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.SheetMessages;

/** One pass down a sheet, which gives each row to a heading, a setting or the table above it. */
final class SheetScan {
    private static final Term TOTAL = Term.of("Σ|Ukupno|Svega|Zbir|Zbroj|Suma|Skupaj|Vsota|Σ 2P", "Σ|Total|Sum");

    private final Grid grid;
    private final Vocabulary vocabulary;
    private final List<TableType> layouts;
    private final Findings findings;
    private final List<Table> tables = new ArrayList<>();
    private final List<Table> open = new ArrayList<>();
    private final List<Setting> pending = new ArrayList<>();
    private final List<Setting> everySetting = new ArrayList<>();
    private Settings earlier = Settings.NONE;
    private @Nullable TableType titled;

    SheetScan(Grid grid, Vocabulary vocabulary, List<TableType> layouts, Findings findings) {
        this.grid = grid;
        this.vocabulary = vocabulary;
        this.layouts = layouts;
        this.findings = findings;
        HeadingReader reader = new HeadingReader(grid, vocabulary, layouts);
        int row = 0;
        while (row < grid.height()) {
            List<Heading> headings =
                    reader.read(row).stream().filter(this::begin).toList();
            int next = headings.isEmpty() ? row + 1 : headings.get(0).lastRow() + 1;
            for (; row < next; row++) {
                readRow(row, headings);
            }
        }
    }

    List<Table> tables() {
        return tables;
    }

    /** Every setting on the sheet, from top to bottom. */
    List<Setting> settings() {
        return everySetting;
    }

    /** Opens a table under a heading, or reports the near miss. False where the row is no heading after all. */
    private boolean begin(Heading heading) {
        Settings own =
                new Settings(pending.stream().filter(s -> isAbove(s, heading)).toList());
        List<Table> fits = layouts.stream()
                .map(layout -> new Table(grid, layout, heading, heading.columnsOf(layout), own, findings))
                .sorted(Comparator.comparingInt(table -> -table.columns().size()))
                .toList();
        Table whole =
                choose(fits.stream().filter(table -> lacking(table).isEmpty()).toList());
        Table near = fits.stream()
                .filter(table -> lacking(table).size() == 1 && isNear(table))
                .min(Comparator.comparingInt((Table table) -> -table.columns().size())
                        .thenComparing(table -> !isMisspelt(table)))
                .orElse(null);
        int lead = near == null
                ? -1
                : whole == null ? 2 : near.columns().size() - whole.columns().size();
        if (near != null && (lead > 0 || isMisspelt(near))) {
            findings.warn(
                    near.ref(), SheetMessages.HEADING_MISSING, near.layout().name(), lacking(near));
        }
        if (lead < 2) {
            if (whole == null) {
                return false;
            }
            refuseDoubles(whole);
            warnOfMisspelt(whole);
        }
        open.removeIf(table -> table.heading().overlaps(heading));
        if (whole != null) {
            open(whole);
        }
        return true;
    }

    private static boolean isMisspelt(Table near) {
        return near.heading().resembling(lacking(near).get(0)).isPresent();
    }

    /** Without a column of weights or of holes, the table would still give a result. */
    private void warnOfMisspelt(Table table) {
        table.layout().optional().stream()
                .filter(term -> !table.has(term))
                .forEach(term -> table.heading()
                        .resembling(term)
                        .ifPresent(column -> findings.warn(
                                grid.ref(table.heading().row(), column.index()),
                                SheetMessages.HEADING_MISSPELT,
                                column.heading(),
                                term)));
    }

    /** A heading that comes again goes on with its table, unless a title in between names another form. */
    private @Nullable Table choose(List<Table> complete) {
        for (Table table : complete) {
            boolean best = table.columns().size() == complete.get(0).columns().size();
            boolean repeats =
                    open.stream().anyMatch(table::continues) && (titled == null || titled.equals(table.layout()));
            if ((best && repeats) || table.layout().claims().test(table)) {
                return table;
            }
        }
        return null;
    }

    /** A setting belongs to a table unless it stands wholly to its right, over another. */
    private static boolean isAbove(Setting setting, Heading heading) {
        return setting.label().column() <= heading.lastColumn()
                || setting.value().isEmpty()
                || heading.firstColumn() == 0;
    }

    private void open(Table table) {
        table.inherit(earlier);
        earlier = earlier.then(table.own());
        pending.removeAll(table.own().all());
        titled = null;
        if (grid.isHidden() && tables.isEmpty()) {
            findings.warn(table.ref(), SheetMessages.SHEET_HIDDEN);
        }
        tables.add(table);
        open.add(table);
    }

    private static List<Term> lacking(Table table) {
        return table.layout().required().stream()
                .filter(term -> !table.has(term))
                .toList();
    }

    /** Inside a table, a row of points named N and E is data: a near miss there needs a real word. */
    private boolean isNear(Table table) {
        boolean inTable = open.stream().anyMatch(other -> other.heading().overlaps(table.heading()));
        long present = table.layout().required().stream().filter(table::has).count();
        return table.columns().size() >= 2
                && present >= 1
                && (!inTable
                        || table.columns().values().stream()
                                .anyMatch(c -> c.heading().length() > 3));
    }

    /** Two columns under one heading are refused, unless they hold the same, as the paper form's point numbers do. */
    private void refuseDoubles(Table table) {
        table.columns()
                .forEach((term, column) -> table.heading().candidates(term).stream()
                        .map(Heading.Caption::column)
                        .filter(other -> !table.columns().containsValue(other) && differs(table, column, other))
                        .forEach(other -> findings.refuse(
                                grid.ref(table.heading().row(), other.index()),
                                SheetMessages.HEADING_TWICE,
                                term,
                                grid.ref(table.heading().row(), column.index()).a1())));
    }

    private boolean differs(Table table, Column first, Column second) {
        for (int row = table.heading().lastRow() + 1; row < grid.height() && grid.width(row) > 0; row++) {
            Cell other = grid.at(row, second.index());
            if (!other.isEmpty()
                    && !other.text().equals(grid.at(row, first.index()).text())) {
                return true;
            }
        }
        return false;
    }

    private void readRow(int row, List<Heading> headings) {
        BitSet taken = new BitSet();
        headings.forEach(heading -> taken.set(heading.firstColumn(), heading.lastColumn() + 1));
        for (int column = 0; column < grid.width(row); column++) {
            Term label = taken.get(column) ? null : vocabulary.label(grid.at(row, column));
            if (label != null && !isInsideData(row, column, taken)) {
                Setting setting = setting(label, row, column);
                pending.add(setting);
                everySetting.add(setting);
                taken.set(
                        column,
                        setting.values().get(setting.values().size() - 1).ref().column() + 1);
            }
        }
        for (Table table : List.copyOf(open)) {
            int first = taken.nextSetBit(table.heading().firstColumn());
            if (first < 0 || first > table.heading().lastColumn()) {
                addRow(table, row);
            }
        }
    }

    /** A label's word in a remark, or as a point's name, has the row's other cells to its left. */
    private boolean isInsideData(int row, int column, BitSet taken) {
        return open.stream()
                .map(Table::heading)
                .filter(heading -> column <= heading.lastColumn())
                .flatMapToInt(heading -> IntStream.range(heading.firstColumn(), column))
                .anyMatch(c -> !taken.get(c) && !grid.at(row, c).isEmpty());
    }

    private Setting setting(Term label, int row, int column) {
        List<Field> values = new ArrayList<>();
        int at = grid.mergeAt(row, column).lastColumn() + 1;
        while (!grid.at(row, at).isEmpty() && vocabulary.label(grid.at(row, at)) == null) {
            values.add(new Field(grid.at(row, at), grid.ref(row, at), findings, Optional::empty));
            at = grid.mergeAt(row, at).lastColumn() + 1;
        }
        if (values.isEmpty()) {
            values.add(new Field(Cell.EMPTY, grid.ref(row, column), findings, Optional::empty));
        }
        return new Setting(label, grid.ref(row, column), List.copyOf(values));
    }

    private void addRow(Table above, int row) {
        List<Integer> filled = new ArrayList<>();
        boolean inOurColumns = false;
        for (int c = above.heading().firstColumn(); c <= above.heading().lastColumn(); c++) {
            if (!grid.at(row, c).isEmpty()) {
                filled.add(c);
                inOurColumns |= isOurs(above, c);
            }
        }
        if (!inOurColumns || isNote(above, row, filled) || isColumnNumbers(above, row, filled)) {
            return;
        }
        Table table = above;
        Settings between = new Settings(
                pending.stream().filter(s -> isAbove(s, above.heading())).toList());
        if (above.layout().settings().stream().anyMatch(between::hasLabel)) {
            // A new name or page under the same heading starts a table of its own.
            table = new Table(grid, above.layout(), above.heading(), above.columns(), between, findings);
            open.remove(above);
            open(table);
        }
        if (grid.isHidden(row)) {
            findings.warn(grid.ref(row, filled.get(0)), SheetMessages.ROW_HIDDEN, row + 1);
        }
        table.add(
                row,
                filled.stream()
                        .map(c -> grid.at(row, c))
                        .filter(cell ->
                                cell.isText() && Numbers.parse(cell.text()).isEmpty())
                        .findFirst()
                        // Šuma is a forest, and a common name.
                        .filter(cell -> TOTAL.hasKey(vocabulary.key(cell.text()))
                                && "ŠšШш".indexOf(cell.text().charAt(0)) < 0)
                        .isPresent());
    }

    private static boolean isOurs(Table table, int column) {
        for (Column ours : table.columns().values()) {
            if (ours.covers(column)) {
                return true;
            }
        }
        return false;
    }

    private boolean isNote(Table table, int row, List<Integer> filled) {
        int column = filled.get(0);
        List<Cell> cells = filled.stream().map(c -> grid.at(row, c)).toList();
        Cell first = cells.get(0);
        if (!first.isText()) {
            return false;
        }
        if (NonDataRows.isNote(cells) || (row == table.heading().lastRow() + 1 && NonDataRows.isUnits(cells))) {
            return true;
        }
        if (NonDataRows.isForSigning(cells)) {
            findings.note(grid.ref(row, column), SheetMessages.ROW_TAKEN_FOR_NOTE, first.text());
            return true;
        }
        if (NonDataRows.isSum(first) && !TOTAL.hasKey(vocabulary.key(first.text()))) {
            findings.note(grid.ref(row, column), ObservedMessages.ROW_TAKEN_FOR_TOTAL);
            return true;
        }
        if (first.text().length() < 4 || filled.size() > 1) {
            return false;
        }
        Optional<TableType> named = layouts.stream()
                .filter(l -> l.name().hasKey(vocabulary.key(first.text())))
                .findFirst();
        if (named.isPresent()) {
            titled = named.get();
            return true;
        }
        boolean wide = grid.mergeAt(row, column).lastColumn() >= table.heading().lastColumn()
                && column < table.heading().lastColumn();
        if (wide
                || NonDataRows.isPageMark(first.text())
                || NonDataRows.isProse(first.text(), grid.width(row - 1) == 0)) {
            findings.note(grid.ref(row, column), SheetMessages.ROW_TAKEN_FOR_NOTE, first.text());
            return true;
        }
        return false;
    }

    /** The paper forms number their columns 1, 2, 3 … under the heading. */
    private boolean isColumnNumbers(Table table, int row, List<Integer> filled) {
        boolean numbers = row == table.heading().lastRow() + 1
                && filled.size() >= Math.max(3, table.heading().captions().size())
                && IntStream.range(0, filled.size())
                        .allMatch(i -> grid.at(row, filled.get(i)).text().equals(Integer.toString(i + 1)));
        if (numbers) {
            findings.warn(grid.ref(row, filled.get(0)), SheetMessages.ROW_TAKEN_FOR_COLUMN_NUMBERS);
        }
        return numbers;
    }
}
