package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Layout;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.account.Account;
import org.obrazac.table.account.Accountant;
import org.obrazac.table.account.UnknownTable;
import org.obrazac.table.account.UnreadCells;
import org.obrazac.table.layout.LayoutPlacer;
import org.obrazac.table.layout.PlacedTable;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.SettingChecks;
import org.obrazac.table.read.Settings;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.Language;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** Searches every sheet of a workbook for tables, settings and a cover, and refuses what could be misread. */
public final class WorkbookScan {
    private static final int MOST_UNKNOWN_TABLES = 5;

    /** One sheet, with its filled cells that nothing has read. */
    private record Sheet(SheetScan scan, List<SheetTable> tables, List<CellRef> unread, boolean isCover) {}

    private final ReadingContext context;
    private final boolean byLayout;

    /** The sheets on which the user has settled the meaning of a table, whatever the notes around it say. */
    private final Set<String> bySavedLayout;

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<SheetTable> tables;
    private final Settings settings;

    /** The cells of the cover's own lines: each value by its label. */
    private final Map<CellRef, CellRef> cover = new LinkedHashMap<>();

    /** Scans by the listed words, and where those leave something unread or unclear, again by all their forms. */
    public static WorkbookScan of(Book book, Search search) {
        WorkbookScan listed = new WorkbookScan(book, search, search.vocabulary());
        return listed.byLayout || listed.isUnderstood()
                ? listed
                : new WorkbookScan(book, search, search.looseVocabulary());
    }

    /** Whether any values stand outside the tables, or in a column of a list or a book that is not read. */
    public boolean leavesValues() {
        return !unknownTables().isEmpty()
                || tables.stream()
                        .anyMatch(table -> table.leftOut(Account.Reason.BELOW::equals)
                                        .findAny()
                                        .isPresent()
                                || ((table.type().isList() || table.type().isWary())
                                        && !table.isStated()
                                        && !UnreadColumns.of(table).isEmpty()));
    }

    private boolean isUnderstood() {
        return !tables.isEmpty()
                && !context.findings().refused()
                && unknownTables().isEmpty()
                && tables.stream()
                        .allMatch(table -> table.leftOut(Account.Reason.BELOW::equals)
                                        .findAny()
                                        .isEmpty()
                                && table.heading().captions().stream()
                                        .allMatch(caption -> table.reads(caption.first())
                                                || caption.wording().descriptive()
                                                || caption.wording().strength() > 0
                                                || !Term.allWrittenAs(caption.text())
                                                        .isEmpty()));
    }

    private WorkbookScan(Book book, Search search, Vocabulary vocabulary) {
        context = ReadingContext.of(book, search, vocabulary);
        book.remarks().forEach(context.findings()::add);
        byLayout = !search.recognises();
        List<Layout.TablePlace> places = Stream.concat(
                        Stream.ofNullable(search.layout() == null ? book.layout() : search.layout())
                                .flatMap(layout -> layout.tables().stream()),
                        search.assumed().stream())
                .toList();
        List<PlacedTable> placed = new LayoutPlacer(book, context).place(new Layout(places));
        bySavedLayout = search.layout() == null
                ? Set.of()
                : placed.stream().map(table -> table.grid().name()).collect(Collectors.toSet());
        List<SheetScan> scans = book.grids().stream()
                .map(grid -> new SheetScan(
                        grid,
                        placed.stream()
                                .filter(table -> table.grid().equals(grid))
                                .toList(),
                        !byLayout,
                        context))
                .toList();
        List<FoundTable> found =
                scans.stream().flatMap(scan -> scan.tables().stream()).toList();
        tables = found.stream().map(FoundTable::table).toList();
        settings = new Settings(
                scans.stream().flatMap(scan -> scan.settings().stream()).toList());
        context.doubts().confirm(settings);
        Settings onCovers = new Settings(scans.stream()
                .filter(scan -> scan.tables().isEmpty())
                .flatMap(scan -> scan.settings().stream())
                .toList());

        tables.forEach(table -> table.inherit(onCovers));
        found.forEach(table -> RowSorter.learnNames(table, context.knownNames()));
        found.forEach(RowSorter::sort);
        found.forEach(UnreadColumns::check);
        found.forEach(this::warnOfRowBeyond);
        scans.forEach(SheetScan::doubtBlocks);
        scans.forEach(scan -> sheets.add(finish(scan, search.general())));
    }

    /** A layout that was written for a shorter table would leave out the last rows. */
    private void warnOfRowBeyond(FoundTable found) {
        Integer last = found.lastRow();
        SheetRow next = found.table().row(last == null ? 0 : last + 1);
        RowShape shape = new RowShape(next);
        boolean other = tables.stream()
                .anyMatch(table -> table.grid().equals(next.table().grid())
                        && table.heading().lastRow() + 1 == next.index());
        if (last != null
                && !other
                && shape.isComplete()
                && shape.labels().stream()
                        .noneMatch(label -> NonDataRows.isTotal(label) || NonDataRows.isLabel(label))) {
            context.findings().warn(next.ref(), TableMessages.ROW_BEYOND_LAYOUT, next.index() + 1);
        }
    }

    private Sheet finish(SheetScan scan, List<SettingType> general) {
        Grid grid = scan.grid();
        List<SheetTable> own = scan.tables().stream().map(FoundTable::table).toList();
        if (grid.isHidden() && !own.isEmpty()) {
            context.findings().warn(own.get(0).ref(), SheetMessages.SHEET_HIDDEN);
        }
        for (Recogniser.Recognised heading : scan.recognised()) {
            FoundTable table = heading.table();
            if (!byLayout) {
                Recogniser.reportNear(heading, grid, context);
            } else if (table != null) {
                context.findings()
                        .warn(
                                table.table().ref(),
                                TableMessages.TABLE_NOT_IN_LAYOUT,
                                table.table().type().title());
            }
        }
        List<CellRef> unread = new ArrayList<>(UnreadCells.of(grid, own, scan.settings()));
        if (!byLayout) {
            scan.doubtUnreadCorners(unread);
        }
        // A title such as Datum: 1.2.2020 over a table that is no form of ours does not make a cover.
        boolean labelled = scan.settings().stream()
                .anyMatch(setting -> general.contains(setting.type())
                        && (setting.value().isEmpty()
                                || !setting.label().equals(setting.value().ref())));
        boolean isCover = own.isEmpty() && scan.recognised().isEmpty() && labelled;
        if (isCover) {
            readCover(grid, unread);
        }
        return new Sheet(scan, own, unread, isCover);
    }

    /** On a cover sheet, any other label with a value in the next cell is the office's own. */
    private void readCover(Grid grid, List<CellRef> unread) {
        Set<CellRef> left = new LinkedHashSet<>(unread);
        for (CellRef label : unread) {
            CellRef value = grid.ref(
                    label.row(), grid.mergeAt(label.row(), label.column()).lastColumn() + 1);
            Cell cell = grid.at(label.row(), label.column());
            if (cell.isText() && left.contains(label) && left.remove(value)) {
                left.remove(label);
                cover.put(label, value);
            }
        }
        unread.retainAll(left);
    }

    public List<SheetTable> tables() {
        return tables;
    }

    /** Every setting on every sheet, in the sheets' order. */
    public Settings settings() {
        return settings;
    }

    /** The types that have no table here among others that do, while a label of their {@linkplain TableType#settingsOnlyWithTable own} stands. */
    public List<TableType> typesOnlyMentioned() {
        return context.vocabulary().types().stream()
                .filter(type -> type.onlyWithTable().stream().anyMatch(settings::hasLabel))
                .filter(type -> !tables.isEmpty()
                        && tables.stream().noneMatch(table -> table.type().equals(type)))
                .toList();
    }

    public boolean hasCover() {
        return sheets.stream().anyMatch(Sheet::isCover);
    }

    public Map<CellRef, CellRef> cover() {
        return cover;
    }

    /** Refuses the notes that look like settings, since the office believes that they have an effect. */
    public void checkNotes() {
        SettingChecks checks = new SettingChecks(tables, context.findings(), context.doubts());
        if (byLayout) {
            return;
        }
        checks.checkNeighbours();
        for (Sheet sheet : sheets) {
            Grid grid = sheet.scan().grid();
            if (bySavedLayout.contains(grid.name()) || (sheet.isCover() && !bySavedLayout.isEmpty())) {
                continue;
            }
            textsNotRead(sheet)
                    .filter(ref -> CellShapes.isWords(grid.at(ref.row(), ref.column()))
                            && !headsScratchColumn(sheet, ref)
                            && !isUnitInFooter(sheet, ref)
                            && !isUnitOfSetting(sheet, ref))
                    .forEach(ref -> {
                        String text = grid.at(ref.row(), ref.column()).text();
                        checks.checkUnread(ref, text, sheet.scan().settingReader());
                        Cell beside = grid.at(
                                ref.row(), grid.mergeAt(ref.row(), ref.column()).lastColumn() + 1);
                        CellShapes.number(beside)
                                .or(() -> CellShapes.number(Cell.of(text.replaceFirst(".*[ :=]", ""))))
                                .ifPresent(number -> checks.checkNumber(ref, text, number));
                    });
        }
    }

    /** Under a table, a lone word after a label and the place for its value, as in f = … mm, is the unit of that value alone. */
    private static boolean isUnitInFooter(Sheet sheet, CellRef ref) {
        Grid grid = sheet.scan().grid();
        return !grid.at(ref.row(), ref.column()).text().contains(" ")
                && sheet.tables().stream().anyMatch(table -> table.heading().lastRow() < ref.row())
                && !grid.at(ref.row(), ref.column() - 1).isText()
                && !grid.isCovered(ref.row(), ref.column() - 1)
                && ColumnValues.filled(grid, ref.row(), 0, ref.column() - 1).stream()
                        .anyMatch(cell -> cell.text().matches(".+[=:]"));
    }

    private static boolean isUnitOfSetting(Sheet sheet, CellRef ref) {
        return sheet.scan().settings().stream()
                .anyMatch(setting ->
                        setting.source().typed().size() > setting.values().size()
                                && setting.values()
                                        .get(setting.values().size() - 1)
                                        .ref()
                                        .right(1)
                                        .equals(ref));
    }

    /** A lone word over two numbers that no table reads says nothing of the tables. */
    private static boolean headsScratchColumn(Sheet sheet, CellRef ref) {
        Grid grid = sheet.scan().grid();
        return !grid.at(ref.row(), ref.column()).text().contains(" ")
                && sheet.tables().stream().noneMatch(table -> table.heading().spans(ref.column()))
                && Stream.of(1, 2)
                        .allMatch(below ->
                                grid.at(ref.row() + below, ref.column()).number() != null);
    }

    /** The cells around a sheet's tables, the notes within them, and all of a cover that is no setting. */
    private Stream<CellRef> textsNotRead(Sheet sheet) {
        Grid grid = sheet.scan().grid();
        List<CellRef> cells =
                new ArrayList<>(sheet.isCover() || !sheet.tables().isEmpty() ? sheet.unread() : List.of());
        for (SheetTable table : sheet.tables()) {
            table.leftOut(any -> true)
                    .forEach(row -> new RowShape(row)
                            .filledColumns()
                            .forEach(column -> cells.add(grid.ref(row.index(), column))));
            // A setting that stands beside a heading is taken for the heading of an empty column.
            table.heading().captions().stream()
                    .filter(caption -> !table.reads(caption.first())
                            && sheet.scan()
                                    .settingReader()
                                    .resembled(caption.text())
                                    .isPresent())
                    .forEach(caption -> cells.add(table.headingRef(caption.first())));
        }
        cover.values().stream()
                .filter(ref -> ref.sheet().equals(grid.name()))
                .forEach(ref -> cells.addAll(List.of(ref.right(-1), ref)));
        return cells.stream();
    }

    /** The texts outside all tables and settings, and those in the rows that tables leave out. */
    public Map<CellRef, String> unreadTexts() {
        Map<CellRef, String> texts = new LinkedHashMap<>();
        for (Sheet sheet : sheets) {
            Stream.concat(sheet.unread().stream(), textsNotRead(sheet)).forEach(ref -> {
                Cell cell = sheet.scan().grid().at(ref.row(), ref.column());
                if (cell.isText()) {
                    texts.put(ref, cell.text());
                }
            });
        }
        return texts;
    }

    /** What looks like a table, and was not read. */
    public List<UnknownTable> unknownTables() {
        return sheets.stream()
                .flatMap(sheet -> UnknownTable.among(sheet.scan().grid(), sheet.unread()).stream())
                .toList();
    }

    public Account account(AngleReader angles) {
        Accountant accountant = new Accountant(angles);
        sheets.forEach(sheet -> accountant.addSheet(sheet.scan().grid(), sheet.tables(), sheet.unread()));
        return accountant.account();
    }

    /** That of most headings. Of several, that of the settings, and then the first; English where nothing tells. */
    public Language language() {
        return statedLanguage().orElse(Language.ENGLISH);
    }

    /** The same, and empty where nothing tells. */
    public Optional<Language> statedLanguage() {
        Map<Language, Integer> votes = new EnumMap<>(Language.class);
        Map<Language, Integer> ofLabels = new EnumMap<>(Language.class);
        for (Sheet sheet : sheets) {
            Stream.concat(
                            sheet.scan().recognised().stream().map(Recogniser.Recognised::heading),
                            sheet.scan().tables().stream()
                                    .filter(FoundTable::byLayout)
                                    .map(FoundTable::heading))
                    .flatMap(heading -> heading.captions().stream())
                    .flatMap(caption -> caption.wording().meanings().entrySet().stream()
                            .map(meaning ->
                                    meaning.getKey().votesOf(meaning.getValue().phrase()))
                            .filter(told -> !told.isEmpty())
                            .limit(1))
                    .forEach(told -> told.forEach((language, count) -> votes.merge(language, count, Integer::sum)));
            for (Setting setting : sheet.scan().settings()) {
                String label = sheet.scan()
                        .grid()
                        .at(setting.label().row(), setting.label().column())
                        .text();
                // Točka, Y and X are both Croatian and Slovene, and a label may tell which.
                setting.type()
                        .term()
                        .votesOf(label)
                        .forEach((language, count) -> ofLabels.merge(language, count, Integer::sum));
            }
        }
        return votes.entrySet().stream()
                .max(Map.Entry.<Language, Integer>comparingByValue()
                        .thenComparing(vote -> ofLabels.getOrDefault(vote.getKey(), 0)))
                .map(Map.Entry::getKey);
    }

    public List<SheetScan> scans() {
        return sheets.stream().map(Sheet::scan).toList();
    }

    public ReadingContext context() {
        return context;
    }

    /** For a workbook without a form: says what stands over its values, and how to teach it. */
    public void tellHeadingsSeen() {
        unknownTables().stream()
                .filter(table -> table.words().size() > 1)
                .limit(MOST_UNKNOWN_TABLES)
                .forEach(table -> context.findings()
                        .note(
                                new CellRef(
                                        table.sheet(),
                                        Math.max(0, table.firstRow() - 1),
                                        Collections.min(table.headings().keySet())),
                                TableMessages.HEADINGS_SEEN,
                                table.words()));
    }
}
