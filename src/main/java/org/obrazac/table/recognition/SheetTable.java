package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.UsualRange;
import org.obrazac.table.Worded;
import org.obrazac.table.account.Account;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.ConfirmableFindings;
import org.obrazac.table.read.HeadedTable;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Glossary;
import org.obrazac.table.values.Numbers;

/**
 * A table on its sheet, while the workbook is read: a view of the grid, whose rows are given their roles one by one. Forms
 * compute from a {@link Table}, which is copied from this.
 */
public final class SheetTable extends HeadedTable {
    private final Grid grid;
    private final ReadingContext context;
    private final List<SheetRow> rows = new ArrayList<>();
    private final NavigableMap<Integer, RowRole> otherRoles = new TreeMap<>();
    private final Map<Integer, Set<Term>> labels = new HashMap<>();
    private final BitSet dataRows = new BitSet();
    private final Map<Integer, String> bands = new HashMap<>();
    private final Map<Integer, Optional<Character>> marks = new HashMap<>();
    private Settings inherited = Settings.NONE;

    public SheetTable(
            Grid grid,
            TableType type,
            Heading heading,
            Map<Column, Binding> bindings,
            Settings own,
            ReadingContext context) {
        super(grid.name(), type, heading, bindings, own);
        this.grid = grid;
        this.context = context;
    }

    /** A further table under the same heading, which begins at these settings. */
    SheetTable next(Settings settings) {
        return new SheetTable(grid, type(), heading(), bindings(), settings, context);
    }

    public Grid grid() {
        return grid;
    }

    /** The rows of data, with the form's own labelled rows, and without notes and totals. */
    public List<SheetRow> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The same table, with further settings of its own. */
    SheetTable with(List<Setting> captions) {
        return next(new Settings(
                Stream.concat(captions.stream(), own().all().stream()).toList()));
    }

    /** Any row of the sheet, read by this table's columns. */
    public SheetRow row(int index) {
        return new SheetRow(this, index);
    }

    /** The index of its last row of data or totals, or of its heading's where it has none. */
    public int lastRow() {
        int lastTotal = otherRoles.descendingMap().entrySet().stream()
                .filter(row -> row.getValue() == RowRole.TOTAL)
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(-1);
        return Math.max(heading().lastRow(), Math.max(dataRows.length() - 1, lastTotal));
    }

    /** The indexes of all its rows, whatever their roles, from the top down. */
    public IntStream indexes() {
        BitSet all = (BitSet) dataRows.clone();
        otherRoles.keySet().forEach(all::set);
        return all.stream();
    }

    /** The role of one of its rows. */
    public RowRole roleOf(int index) {
        return dataRows.get(index) ? RowRole.DATA : Objects.requireNonNull(otherRoles.get(index));
    }

    /** The rows that were left out for a reason that the test accepts. */
    public Stream<SheetRow> leftOut(Predicate<Account.Reason> test) {
        return otherRoles.entrySet().stream()
                .filter(row -> row.getValue().reason().filter(test).isPresent())
                .map(row -> row(row.getKey()));
    }

    @Override
    protected Cell typedAt(int row, int column) {
        return grid.at(row, column);
    }

    @Override
    public Settings inherited() {
        return inherited;
    }

    /** A cell as it is typed. */
    public Field field(int row, int column) {
        return new Field(
                grid.at(row, column), grid.ref(row, column), findings(), Glossary.TODAY, () -> markOf(column), null);
    }

    /** The decimal mark on which all of a column's telling numbers agree: by their spelling, or else by their size. */
    public Optional<Character> markOf(int column) {
        return marks.computeIfAbsent(column, c -> {
            Set<Character> proven = marksIn(c, Numbers::provenMark);
            if (proven.isEmpty()) {
                proven = usualRangeAt(c)
                        .map(usual -> marksIn(c, text -> Numbers.markBySize(text, usual)))
                        .orElse(proven);
            }
            return proven.size() == 1 ? proven.stream().findFirst() : Optional.empty();
        });
    }

    private Set<Character> marksIn(int column, Function<String, Optional<Character>> proof) {
        return rows.stream()
                .map(row -> grid.at(row.index(), column))
                .filter(Cell::isText)
                .flatMap(cell -> proof.apply(cell.text()).stream())
                .collect(Collectors.toSet());
    }

    /** A range is in metres, and says nothing of a column in another unit. */
    private Optional<UsualRange> usualRangeAt(int column) {
        return bindings().values().stream()
                .filter(binding -> binding.covers(column) && typedUnit(binding.column(), binding.main()) == Unit.M)
                .flatMap(binding -> binding.column().usualRange().stream())
                .findFirst();
    }

    /** The texts around it that may say what it is for. */
    public Titles titles() {
        return new Titles(grid, heading());
    }

    public ColumnValues valuesAt(int column) {
        return ColumnValues.under(grid, heading(), column);
    }

    /** Whether an earlier table of that type lacks this column, and so must look its values up. */
    public boolean followsTableWithout(TableType other, Column column) {
        return context.opened().stream().anyMatch(table -> table.type().equals(other) && !table.has(column));
    }

    /** Whether a table of the type with this name has been found before it. */
    public boolean follows(String type) {
        return context.opened().stream().anyMatch(table -> table.type().name().equals(type));
    }

    /** Whether the name of any sheet, or a title at its top, has the words of the term. */
    public boolean isMentionedOnAnySheet(Term term) {
        return context.book().grids().stream()
                .anyMatch(sheet -> Titles.ofSheet(sheet).mention(term));
    }

    /** Whether any other row of the workbook has a heading or a label for each of these. */
    public boolean isHeadedElsewhere(Worded... each) {
        return context.rowsHeadedBy(Stream.of(each).map(Worded::term).toList()).stream()
                .anyMatch(row -> !row.sheet().equals(sheet())
                        || row.row() < heading().row()
                        || row.row() > heading().lastRow()
                        || heading().captions().stream()
                                .noneMatch(own -> own.wording().is(each[0].term())));
    }

    /** The filled cells of each row of the workbook that stands just under a heading for this. */
    public Stream<Cell> cellsUnderHeadingsOf(Worded column) {
        return context.rowsHeadedBy(List.of(column.term())).stream().flatMap(heading -> {
            Grid sheet = context.book().grid(heading.sheet());
            return ColumnValues.filled(sheet, heading.row() + 1, 0, sheet.width(heading.row() + 1)).stream();
        });
    }

    /** Every text of several words in the workbook, by its cell and in the sheets' order. */
    public Map<CellRef, String> textsOfWorkbook() {
        Map<CellRef, String> texts = new LinkedHashMap<>();
        for (Grid sheet : context.book().grids()) {
            for (int row = 0; row < sheet.height(); row++) {
                for (int column = 0; column < sheet.width(row); column++) {
                    Cell cell = sheet.at(row, column);
                    if (cell.isText() && cell.text().indexOf(' ') > 0) {
                        texts.put(sheet.ref(row, column), cell.text());
                    }
                }
            }
        }
        return texts;
    }

    /** What a ditto mark repeats: the cell of the data row above, which must be filled. */
    Optional<Cell> repeatedAt(int row, int column) {
        int above = dataRows.previousSetBit(row - 1);
        while (above >= 0 && CellShapes.isDitto(grid.at(above, column))) {
            above = dataRows.previousSetBit(above - 1);
        }
        Cell cell = grid.at(above, column);
        return above < 0 ? Optional.empty() : Optional.of(CellShapes.isDash(cell) ? Cell.EMPTY : cell);
    }

    public @Nullable String bandAt(int row) {
        return bands.isEmpty() ? null : bands.get(row);
    }

    /** Whether any table of the workbook has a row of values under this name. */
    public boolean isKnownName(String name) {
        return context.knownNames().contains(name);
    }

    public ConfirmableFindings doubts() {
        return context.doubts();
    }

    ReadingContext context() {
        return context;
    }

    public Findings findings() {
        return context.findings();
    }

    public void addBand(SheetRow row, String name) {
        bands.put(row.index(), name);
        add(row, RowRole.DATA);
    }

    /** Gives a row its role. Call it for the rows in their order. */
    public void add(SheetRow row, RowRole role) {
        if (role == RowRole.DATA) {
            rows.add(row);
            dataRows.set(row.index());
            // A decimal mark is proved by all rows, so what the earlier ones showed no longer settles it.
            marks.clear();
        } else {
            otherRoles.put(row.index(), role);
        }
    }

    public void label(SheetRow row, Set<Term> terms) {
        if (!terms.isEmpty()) {
            labels.put(row.index(), terms);
        }
    }

    public Set<Term> labelsAt(int row) {
        return labels.isEmpty() ? Set.of() : labels.getOrDefault(row, Set.of());
    }

    public void inheritOnly(Settings settings) {
        inherited = settings;
    }

    void inherit(Settings outer) {
        inherited = outer.then(inherited);
    }

    /** The decimal marks that were needed so far, by their columns. */
    public Map<Integer, Character> provenMarks() {
        Map<Integer, Character> proven = new TreeMap<>();
        marks.forEach((column, mark) -> mark.ifPresent(each -> proven.put(column, each)));
        return proven;
    }

    /** The texts beside its rows, in columns from which nothing is computed, that have the words of the term. */
    public Stream<CellRef> remarksMentioning(Term term) {
        return IntStream.rangeClosed(heading().firstColumn(), heading().lastColumn() + 1)
                .filter(column -> bindings().values().stream()
                        .noneMatch(binding ->
                                binding.covers(column) && binding.column().bearsOnResult()))
                .boxed()
                .flatMap(column -> rows.stream().map(row -> grid.ref(row.index(), column)))
                .filter(ref -> CellShapes.isWords(grid.at(ref.row(), ref.column()))
                        && Titles.mentions(grid.at(ref.row(), ref.column()).text(), term));
    }
}
