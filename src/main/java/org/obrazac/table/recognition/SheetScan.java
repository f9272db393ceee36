package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.layout.PlacedTable;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.TwoNames;

/** One pass down a sheet, which gives each row to a heading, a setting or the table above it. */
public final class SheetScan {
    private static final int MOST_ROWS_OF_HEAD = 8;

    private final Grid grid;
    private final ReadingContext context;
    private final HeadingReader headings;
    private final SettingReader settings;
    private final SettingScopes scopes;
    private final CaptionReader captions;
    private final FurtherBlocks blocks;
    private final StatedPoints statedPoints;
    private final LabelledValues labelledValues;
    private final boolean recognising;
    private final List<PlacedTable> planned;
    private final List<FoundTable> tables = new ArrayList<>();
    private final List<FoundTable> open = new ArrayList<>();
    private final List<Recogniser.Recognised> recognised = new ArrayList<>();
    private @Nullable TableType titled;

    /**
     * Scans the whole sheet.
     *
     * @param planned the tables that a layout places on it
     * @param recognising whether other tables are read too
     */
    SheetScan(Grid grid, List<PlacedTable> planned, boolean recognising, ReadingContext context) {
        this.grid = grid;
        this.context = context;
        this.planned = planned;
        this.recognising = recognising;
        this.headings = new HeadingReader(grid, context.vocabulary());
        this.settings = new SettingReader(grid, context.vocabulary(), context.findings());
        this.scopes = new SettingScopes(grid);
        this.captions = new CaptionReader(grid, context, tables);
        this.blocks = new FurtherBlocks(grid, context, captions);
        this.statedPoints = new StatedPoints(grid, context, captions);
        this.labelledValues = new LabelledValues(grid, context, captions);
        int row = 0;
        while (row < grid.height()) {
            row = readFrom(row);
        }
    }

    public Grid grid() {
        return grid;
    }

    public List<FoundTable> tables() {
        return tables;
    }

    List<Setting> settings() {
        return scopes.all();
    }

    SettingReader settingReader() {
        return settings;
    }

    /** Every heading that is a form's or comes near to one, whether or not its table is read. */
    public List<Recogniser.Recognised> recognised() {
        return recognised;
    }

    /** Reads a row, or all the rows of the headings that begin in it, and returns the next. */
    private int readFrom(int row) {
        open.removeIf(table -> table.lastRow() != null && table.lastRow() < row);
        open.removeIf(table -> table.lastRow() == null
                && planned.stream()
                        .anyMatch(
                                next -> next.isHeadedFrom(row) && next.heading().overlaps(table.heading())));
        planned.stream().filter(table -> table.firstRow() == row).forEach(this::place);
        open.removeIf(table -> beginsHeadOfNext(table, row));
        Map<FoundTable, RowShape> shapes = shapesOf(row);
        Optional<SheetTable> labelled = open.isEmpty() ? labelledValues.from(row) : Optional.empty();
        if (labelled.isPresent()) {
            addStated(labelled.get());
            return labelled.get().lastRow() + 1;
        }
        if (readStatements(row, shapes)) {
            return row + 1;
        }
        List<Heading> found = grid.width(row) == 0 ? List.of() : headings.read(row, dataColumns(shapes));
        List<Heading> begun =
                found.stream().filter(heading -> begin(heading, found)).toList();
        int end = begun.stream().mapToInt(Heading::lastRow).max().orElse(row) + 1;
        int next = planned.stream()
                .mapToInt(PlacedTable::firstRow)
                .filter(first -> first > row)
                .reduce(end, Math::min);
        for (int r = row; r < next; r++) {
            readRow(r, begun.isEmpty() ? shapes : shapesOf(r), begun);
        }
        return next;
    }

    /** Reads a row that states points. True where it does, and so is neither a heading nor data. */
    private boolean readStatements(int row, Map<FoundTable, RowShape> shapes) {
        List<SheetTable> stated = statedPoints.in(row, dataColumns(shapes));
        stated.forEach(this::addStated);
        if (!stated.isEmpty()) {
            List.copyOf(open).forEach(table -> beginsBlock(table, row));
        }
        return !stated.isEmpty();
    }

    private void addStated(SheetTable table) {
        scopes.addCaptions(table.own().all());
        tables.add(new FoundTable(table, List.of(), true, table.lastRow()));
    }

    /** In a table that a caption names, another such caption starts a table of its own under the same heading. */
    private boolean beginsBlock(FoundTable above, int row) {
        SheetTable table = above.table();
        List<Column> naming = table.type().captionedColumns().keySet().stream()
                .filter(column -> column.isGroup() && table.caption(column).isPresent())
                .toList();
        List<Setting> found = naming.isEmpty() ? List.of() : captions.within(row, table);
        if (found.isEmpty() || isHeadingNear(row, above)) {
            return false;
        }
        if (table.own().all().stream()
                .anyMatch(own -> own.label().equals(found.get(0).label()))) {
            // The table was opened with this caption.
            return true;
        }
        boolean goesOn = above.rows().isEmpty();
        SheetTable next = table.next(new Settings(
                goesOn
                        ? Stream.concat(table.own().all().stream(), found.stream())
                                .toList()
                        : found));
        if (naming.stream().anyMatch(column -> next.caption(column).isEmpty())) {
            return false;
        }
        open.remove(above);
        open(
                new FoundTable(next, List.of(), above.byLayout(), above.lastRow()),
                new SettingScopes.Columns(
                        table.heading().firstColumn(), table.heading().lastColumn()));
        return true;
    }

    private Map<FoundTable, RowShape> shapesOf(int row) {
        IdentityHashMap<FoundTable, RowShape> shapes = new IdentityHashMap<>(4);
        open.forEach(table -> shapes.put(table, new RowShape(table.table().row(row))));
        return shapes;
    }

    /** The columns of the tables whose data this row is. No heading and no setting is looked for there. */
    private BitSet dataColumns(Map<FoundTable, RowShape> shapes) {
        BitSet taken = new BitSet();
        shapes.forEach((table, shape) -> {
            if (table.lastRow() != null
                    || (shape.isComplete()
                            && !beginsOtherwise(table, shape)
                            && !isRepeated(table, shape.row().index()))) {
                taken.set(table.heading().firstColumn(), table.heading().lastColumn() + 1);
            }
        });
        return taken;
    }

    /** A setting such as Vlak 2 has a name and a value too. It yields to data only where a point could have its name. */
    private boolean beginsOtherwise(FoundTable table, RowShape shape) {
        for (Cell name : shape.names()) {
            if (name.text().endsWith(":")
                    && NonDataRows.hasSeveralWords(name.text())
                    && table.reached() < shape.row().index() - 1) {
                return true;
            }
            ParsedLabel wording =
                    name.text().length() > 3 && CellShapes.isWords(name) && !TwoNames.areBeyondDoubtIn(name.text())
                            ? context.vocabulary().read(name.text())
                            : null;
            if (wording != null && wording.strength() > 0) {
                boolean apart = table.reached() < shape.row().index() - 1
                        && shape.inputs().stream()
                                .flatMap(cell -> CellShapes.number(cell).stream())
                                .allMatch(CellShapes::isWhole);
                return apart || shape.valued().size() == 1 || name.text().matches(".*[ :].*");
            }
        }
        return false;
    }

    private List<Heading> neighbours(List<Heading> inRow, int row) {
        return Stream.concat(
                        inRow.stream(),
                        open.stream()
                                .filter(table -> table.reached() >= row - 1)
                                .map(FoundTable::heading))
                .toList();
    }

    private void place(PlacedTable placed) {
        Heading heading = placed.heading();
        List<Heading> beside = planned.stream()
                .filter(other -> other.firstRow() == placed.firstRow())
                .map(PlacedTable::heading)
                .toList();
        SettingScopes.Columns columns = SettingScopes.Columns.of(heading, neighbours(beside, placed.firstRow()));
        Settings own =
                new Settings(Stream.concat(scopes.over(heading, columns).all().stream(), placed.settings().stream())
                        .toList());
        scopes.all().addAll(placed.settings());
        open.removeIf(table -> table.heading().overlaps(heading)
                && table.lastRow() == null
                && table.heading().lastRow() < heading.lastRow());
        open(
                joinedToLeft(new FoundTable(
                        captioned(
                                new SheetTable(grid, placed.type(), heading, placed.bindings(), own, context), columns),
                        List.of(),
                        true,
                        placed.lastRow())),
                columns);
    }

    /** Captions hold for a layout's table too, unless it states them itself or bands name its rows. */
    private SheetTable captioned(SheetTable table, SettingScopes.Columns columns) {
        Set<Column> placed = table.bindings().keySet().stream()
                .filter(column -> table.span(column).isPresent())
                .collect(Collectors.toSet());
        List<Setting> found = captions.over(table.heading(), columns, table.type(), placed);
        SheetTable above =
                tables.isEmpty() ? null : tables.get(tables.size() - 1).table();
        if (found.isEmpty() && above != null && table.continues(above)) {
            found = blocks.under(above, table.heading());
        }
        SheetTable headed = table.with(found.stream()
                .filter(caption -> table.own().get(caption.type()).isEmpty())
                .toList());
        return headed.with(table.type().captionedColumns().entrySet().stream()
                .filter(caption -> caption.getKey().isGroup()
                        && !placed.contains(caption.getKey())
                        && headed.caption(caption.getKey()).isEmpty()
                        && !ColumnBinder.beginsWithBand(grid, table.heading(), table.type(), caption.getKey()))
                .map(caption -> captions.bySheet(table.heading(), caption.getValue(), table.type()))
                .toList());
    }

    /** Opens a table under a heading. False where the row is no heading after all. */
    private boolean begin(Heading heading, List<Heading> inRow) {
        FoundTable above = open.stream()
                .filter(table -> table.heading().overlaps(heading))
                .findFirst()
                .orElse(null);
        if (planned.stream().anyMatch(table -> table.isHeadedBy(heading) && !isSettingOver(table, heading))
                || (above != null && above.byLayout() && isRepeated(above, heading.lastRow()))) {
            return true;
        }
        SettingScopes.Columns columns = SettingScopes.Columns.of(heading, neighbours(inRow, heading.row()));
        Optional<Recogniser.Recognised> form = new Recogniser(grid, context, captions)
                .recognise(
                        heading, columns, scopes.over(heading, columns), above == null ? null : above.table(), titled);
        // A row of data or a footer may have a word of some heading, and must not end its table.
        form = form.filter(found -> found.table() != null
                || above == null
                || ((found.isWorthTelling()
                                || heading.texts().stream()
                                        .noneMatch(text -> NonDataRows.isLabel(text)
                                                || CaptionReader.SQUARE_METRES
                                                        .matcher(text)
                                                        .matches()))
                        && new RowShape(above.table().row(heading.row()))
                                        .valued()
                                        .size()
                                < 2));
        if (form.isPresent()) {
            recognised.add(form.get());
            open.removeIf(table -> table.heading().overlaps(heading));
            Optional.ofNullable(form.get().table())
                    .filter(table -> recognising)
                    .map(this::joinedToLeft)
                    .ifPresent(table -> open(table, columns));
        }
        return form.isPresent();
    }

    private FoundTable joinedToLeft(FoundTable table) {
        return tables.isEmpty()
                ? table
                : blocks.joined(tables.get(tables.size() - 1).table(), table);
    }

    /** Call it once the office's confirmations are known. */
    void doubtBlocks() {
        blocks.doubt(tables);
    }

    void doubtUnreadCorners(List<CellRef> unread) {
        blocks.doubtUnreadCorners(tables.stream().map(FoundTable::table).toList(), unread);
    }

    /** A label such as Službena površina heads a column too, but not where its value stands beside it. */
    private boolean isSettingOver(PlacedTable table, Heading found) {
        return found.lastRow() < table.heading().row()
                && settings.read(found.row(), found.firstColumn(), new BitSet(), false)
                        .filter(setting -> setting.type().bearsOnResult()
                                && !setting.value().isEmpty())
                        .isPresent();
    }

    /** Whether a table has its own heading again, as on a new printed page. Over a series of columns, only the first cell comes again. */
    private boolean isRepeated(FoundTable table, int row) {
        Heading heading = table.heading();
        boolean series = table.table().type().series().isPresent()
                && !grid.at(heading.lastRow(), heading.firstColumn()).isEmpty();
        return IntStream.rangeClosed(heading.firstColumn(), series ? heading.firstColumn() : heading.lastColumn())
                .allMatch(c -> grid.at(row, c)
                        .text()
                        .equals(grid.at(table.heading().lastRow(), c).text()));
    }

    private void open(FoundTable table, SettingScopes.Columns columns) {
        scopes.addCaptions(table.table().own().all());
        scopes.open(table.table(), columns);
        takeCaptionsFromTableAbove(table.table());
        titled = null;
        if (context.opened().stream()
                .noneMatch(earlier -> earlier.type().equals(table.table().type())
                        && earlier.bindings()
                                .keySet()
                                .equals(table.table().bindings().keySet()))) {
            context.opened().add(table.table());
        }
        tables.add(table);
        open.add(table);
    }

    /** Captions in the last rows of the table above are no rows of that table. */
    private void takeCaptionsFromTableAbove(SheetTable table) {
        IntStream.iterate(tables.size() - 1, i -> i >= 0, i -> i - 1)
                .mapToObj(tables::get)
                .filter(above -> above.heading().overlaps(table.heading()))
                .limit(1)
                .map(FoundTable::rows)
                .forEach(rows -> {
                    while (!rows.isEmpty() && isCaptionOf(table, rows.get(rows.size() - 1))) {
                        rows.remove(rows.size() - 1);
                    }
                });
    }

    private boolean isCaptionOf(SheetTable table, RowShape row) {
        CellRef first = row.firstCell();
        return !row.holdsNumbers()
                && table.type().allCaptions().stream()
                        .flatMap(caption -> table.own().get(caption).stream())
                        .anyMatch(caption -> caption.label().equals(first));
    }

    private void readRow(int row, Map<FoundTable, RowShape> shapes, List<Heading> begun) {
        BitSet taken = dataColumns(shapes);
        BitSet other = new BitSet();
        begun.stream()
                .filter(heading -> row <= heading.lastRow())
                .forEach(heading -> other.set(heading.firstColumn(), heading.lastColumn() + 1));
        taken.or(other);
        for (int column = taken.nextClearBit(0); column < grid.width(row); column = taken.nextClearBit(column + 1)) {
            int at = column;
            settings.read(row, column, taken, scopes.hasPending())
                    .filter(setting -> !isData(setting, shapes))
                    .ifPresent(setting -> {
                        int end = Math.max(
                                        at,
                                        setting.values()
                                                .get(setting.values().size() - 1)
                                                .ref()
                                                .column())
                                + 1;
                        scopes.add(setting, besideOf(setting, shapes));
                        other.set(at, end);
                        taken.set(at, end);
                    });
        }
        for (FoundTable table : List.copyOf(open)) {
            int first = other.nextSetBit(table.heading().firstColumn());
            RowShape shape = shapes.get(table);
            if (shape != null
                    && (first < 0 || first > table.heading().lastColumn())
                    && !shape.filledColumns().isEmpty()) {
                addRow(table, shape);
            }
        }
    }

    /** A label's word in a remark has the row's other cells to its left, and as a point's name it follows the other points. */
    private boolean isData(Setting setting, Map<FoundTable, RowShape> shapes) {
        int column = setting.label().column();
        return shapes.entrySet().stream()
                .filter(entry -> entry.getKey().heading().spans(column))
                .anyMatch(entry -> {
                    RowShape shape = entry.getValue();
                    boolean afterCell = shape.filledColumns().get(0) < column
                            && (!shape.names().isEmpty() || !shape.valued().isEmpty())
                            && scopes.all().stream()
                                    .noneMatch(earlier -> earlier.label().row()
                                            == setting.label().row());
                    boolean loneName = setting.value().isEmpty()
                            && !shape.names().isEmpty()
                            && !shape.cell(column).text().matches(".*[ :].*")
                            && entry.getKey().reached() == setting.label().row() - 1
                            && !entry.getKey().rows().isEmpty();
                    int end = setting.values()
                            .get(setting.values().size() - 1)
                            .ref()
                            .column();
                    boolean valuesLeftOver = shape.isComplete()
                            && shape.filledColumns().stream()
                                    .filter(at -> at > end)
                                    .limit(1)
                                    .anyMatch(at -> CellShapes.isValue(shape.cell(at)));
                    boolean listsNames = shape.startsGroup()
                            && shape.filledColumns().stream()
                                    .filter(at -> at > column)
                                    .map(shape::cell)
                                    .anyMatch(cell -> shape.names().contains(cell)
                                            && cell.text().matches("\\D*(\\d+\\D+){3}.*"));
                    return afterCell || loneName || valuesLeftOver || listsNames;
                });
    }

    private static @Nullable Heading besideOf(Setting setting, Map<FoundTable, RowShape> shapes) {
        return shapes.entrySet().stream()
                .filter(entry -> !entry.getKey().heading().spans(setting.label().column())
                        && entry.getValue().isComplete())
                .map(entry -> entry.getKey().heading())
                .findFirst()
                .orElse(null);
    }

    private void addRow(FoundTable above, RowShape shape) {
        if (!shape.isComplete() && beginsBlock(above, shape.row().index())) {
            return;
        }
        FoundTable table = above;
        boolean words = shape.valued().isEmpty() && shape.labels().stream().anyMatch(NonDataRows::hasSeveralWords);
        if (words) {
            context.vocabulary().types().stream()
                    .filter(type -> shape.labels().stream().anyMatch(type.title()::matches))
                    .findFirst()
                    .ifPresent(type -> titled = type);
        } else if (scopes.hasPending() && !shape.inputs().isEmpty()) {
            Heading heading = above.heading();
            SettingScopes.Columns columns = SettingScopes.Columns.of(
                    heading, open.stream().map(FoundTable::heading).toList());
            Settings between = scopes.over(heading, columns);
            // A new name or page under the same heading starts a table of its own.
            if (above.table().type().settings().stream().anyMatch(between::hasLabel)) {
                table = new FoundTable(above.table().next(between), List.of(), above.byLayout(), above.lastRow());
                open.removeIf(other -> other.table().equals(above.table()));
                open(table, columns);
            }
        }
        table.rows()
                .add(
                        table.table().equals(above.table())
                                ? shape
                                : new RowShape(table.table().row(shape.row().index())));
    }

    /** After an empty row, a few rows with a caption of their own may stand over the same heading. They are the next table's head. */
    private boolean beginsHeadOfNext(FoundTable table, int row) {
        Heading heading = table.heading();
        if (table.byLayout()
                || table.reached() >= row - 1
                || grid.width(row) == 0
                || table.table().type().captionedColumns().keySet().stream()
                        .noneMatch(column -> column.isGroup()
                                && table.table().caption(column).isPresent())) {
            return false;
        }
        int depth = heading.lastRow() - heading.row();
        return IntStream.rangeClosed(row + 1, row + MOST_ROWS_OF_HEAD).anyMatch(next -> isRepeated(table, next + depth))
                && captions.within(row, table.table()).stream()
                        .anyMatch(caption -> caption.type().quantity() == Quantity.NAME);
    }

    /** Whether the table's heading comes again before its next values, so that a caption here is the next table's. */
    private boolean isHeadingNear(int row, FoundTable table) {
        return IntStream.range(row + 1, grid.height())
                .takeWhile(next -> {
                    RowShape shape = new RowShape(table.table().row(next));
                    return !shape.isComplete() || beginsOtherwise(table, shape);
                })
                .anyMatch(next -> isRepeated(table, next));
    }
}
