package org.obrazac.table.stored;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Layout;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.layout.PlacedTable;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.HeadedTable;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Rereader;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ParsedLabel;
import org.obrazac.table.recognition.RowShape;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Glossary;
import org.obrazac.table.values.StateGrid;
import org.obrazac.text.Message;
import org.obrazac.text.messages.TableMessages;

/**
 * Tests what stored tables claim of their workbook's structure, by rules that hold for any release's words: a row of plain data
 * is never left out, a struck one never counts, a setting stands by its label, and a layout is obeyed.
 */
public final class ReadingClaims {
    private final Contents stored;
    private final Book book;
    private final Rereader rereader;
    private final boolean ownSheets;
    private final boolean recognising;
    private final Set<Message> faults = new LinkedHashSet<>();

    /** The cells of the settings' labels. */
    private final Set<CellRef> ofSettings = new HashSet<>();

    /** The first table of each type under each heading. */
    private final Map<List<Object>, Table> firstUnder = new HashMap<>();

    private ReadingClaims(Contents stored, Book book, Search search) {
        this.stored = stored;
        this.book = book;
        this.rereader = new Rereader(stored, book, search);
        this.recognising = search.recognises();
        this.ownSheets = book.layout() != null;
        stored.settings().all().stream()
                .filter(setting -> setting.source().place() != Setting.Place.IN_LAYOUT)
                .forEach(setting -> ofSettings.add(setting.label()));
    }

    /** One message for each claim that cannot be true. */
    public static List<Message> faults(Contents stored, Book book, Search search) {
        ReadingClaims claims = new ReadingClaims(stored, book, search);
        if (stored.manner().byLayout() != (search.layout() != null)
                || stored.manner().angles() != search.angles()) {
            claims.faults.add(Message.of(TableMessages.TABLES_OPTIONS_DIFFER));
        }
        stored.mentionedSettings().all().stream()
                .filter(setting -> !claims.standsByLabel(setting))
                .forEach(claims::tell);
        stored.cover().stream()
                .filter(line -> !claims.follows(line.labelRef(), line.value().ref()))
                .forEach(line -> claims.faults.add(
                        Message.of(TableMessages.TABLES_SETTING_DIFFERS, line.labelRef(), line.label())));
        claims.checkKeywords(search);
        claims.checkOrder();
        claims.checkLayout();
        for (int i = 0; i < stored.tables().size(); i++) {
            claims.checkHeading(stored.tables().get(i));
            claims.checkSettingsOf(stored.tables().get(i));
            claims.checkRows(stored.tables().get(i), claims.rereader.tables().get(i));
        }
        return List.copyOf(claims.faults);
    }

    private void tell(Setting setting) {
        faults.add(Message.of(TableMessages.TABLES_SETTING_DIFFERS, setting.label(), setting.type()));
    }

    private void tell(HeadedTable table) {
        faults.add(Message.of(
                TableMessages.TABLES_TABLE_DIFFERS, table.ref(), table.type().title()));
    }

    private void tell(Table table, Binding binding) {
        faults.add(Message.of(
                TableMessages.TABLES_COLUMN_DIFFERS,
                binding.spans().isEmpty()
                        ? table.ref()
                        : table.headingRef(binding.main().first()),
                binding.column()));
    }

    private Cell at(CellRef ref) {
        return book.grid(ref.sheet()).at(ref.row(), ref.column());
    }

    private boolean standsByLabel(Setting setting) {
        Cell label = at(setting.label());
        List<Cell> typed = setting.source().typed();
        return switch (setting.source().place()) {
            case IN_LAYOUT -> true;
            case UNDER_LABEL ->
                label.isText()
                        && setting.label().column() == setting.value().ref().column()
                        && setting.label().row() < setting.value().ref().row();
            case BY_SIZE ->
                label.isText()
                        && setting.label().row() == setting.value().ref().row()
                        && StateGrid.couldBe(
                                setting.type().id(), at(setting.value().ref()));
            case IN_SHEET_NAME ->
                typed.size() == 1
                        && setting.label().sheet().contains(typed.get(0).text().replaceFirst(" \\(\\d+\\)$", ""));
            case IN_LABEL ->
                label.isText()
                        && Pattern.compile(typed.stream()
                                        .map(cell -> Pattern.quote(cell.text()))
                                        .collect(Collectors.joining(
                                                "[ ;,]*",
                                                "(?:^|[ :=.(])",
                                                rereader.vocabulary().captions().anyMatch(setting::is)
                                                        ? "(?=[ :=,;()\\[\\]]|\\.?$)"
                                                        : setting.type()
                                                                        .choices()
                                                                        .isEmpty()
                                                                ? "$"
                                                                : "(?= ?[(;]|, |$)")))
                                .matcher(label.text())
                                .find();
            case BESIDE_LABEL ->
                label.isText()
                        && (typed.isEmpty()
                                || IntStream.range(0, setting.values().size())
                                        .allMatch(i -> follows(
                                                i == 0
                                                        ? setting.label()
                                                        : setting.values()
                                                                .get(i - 1)
                                                                .ref(),
                                                setting.values().get(i).ref())));
        };
    }

    /** Whether the second cell is the next filled one in the row of the first, but for a colon. */
    private boolean follows(CellRef first, CellRef second) {
        return first.row() == second.row()
                && first.column() < second.column()
                && !at(first).isEmpty()
                && !at(second).isEmpty()
                && IntStream.range(1, second.column() - first.column())
                        .allMatch(step -> at(first.right(step)).text().matches("[:=]?"));
    }

    /** A keyword may be unknown to this release, but no release takes it for another of the same choices, as a hole for an addition. */
    private void checkKeywords(Search search) {
        Glossary glossary = stored.context().glossary();
        List<List<Term>> choices = Stream.concat(
                        search.types().stream()
                                .flatMap(type -> type.columns().stream())
                                .map(Column::choices),
                        search.vocabulary().settings().stream().map(SettingType::choices))
                .toList();
        for (String text : glossary.entries().keySet()) {
            if (choices.stream()
                    .anyMatch(terms -> terms.stream().anyMatch(term -> term.matches(text))
                            && terms.stream().anyMatch(term -> glossary.means(text, term) && !term.matches(text)))) {
                faults.add(Message.of(TableMessages.TABLES_WORD_DIFFERS, text));
            }
        }
    }

    /** Tables and settings come as their sheets do, and from the top down; no form reads a row twice. */
    private void checkOrder() {
        List<String> sheets = book.sheetNames();
        Comparator<CellRef> order = Comparator.<CellRef>comparingInt(ref -> sheets.indexOf(ref.sheet()))
                .thenComparingInt(CellRef::row);
        Map<List<Object>, Integer> reached = new HashMap<>();
        int sheet = 0;
        for (Table table : stored.tables()) {
            List<Row> rows = table.allRows();
            // One cell may state several points.
            List<String> stated = table.own().all().stream()
                    .filter(setting -> table.isStated() && setting.type().quantity() == Quantity.NAME)
                    .map(setting -> setting.value().cell().text())
                    .toList();
            Integer above = reached.put(
                    List.of(table.sheet(), table.type(), table.heading().firstColumn(), stated),
                    rows.isEmpty()
                            ? table.heading().lastRow()
                            : rows.get(rows.size() - 1).index());
            if (sheets.indexOf(table.sheet()) < sheet
                    || (above != null && !rows.isEmpty() && rows.get(0).index() <= above)) {
                tell(table);
            }
            sheet = Math.max(sheet, sheets.indexOf(table.sheet()));
        }
        List<Setting> labelled = stored.settings().all().stream()
                .filter(setting -> setting.source().place() != Setting.Place.IN_LAYOUT)
                .toList();
        IntStream.range(1, labelled.size())
                .filter(i -> order.compare(
                                labelled.get(i - 1).label(), labelled.get(i).label())
                        > 0)
                .mapToObj(labelled::get)
                .forEach(this::tell);
    }

    private void checkLayout() {
        for (PlacedTable placed : rereader.placed()) {
            if (stored.tables().stream().noneMatch(table -> isPlacedBy(table, placed))) {
                faults.add(Message.of(
                        TableMessages.TABLES_TABLE_DIFFERS,
                        placed.grid()
                                .ref(
                                        Math.max(0, placed.heading().row()),
                                        placed.heading().firstColumn()),
                        placed.type().title()));
            }
            placed.settings().stream()
                    .filter(setting -> stored.settings().all().stream()
                            .noneMatch(kept ->
                                    kept.is(setting.type()) && kept.label().equals(setting.label())))
                    .forEach(this::tell);
        }
        stored.tables().stream()
                .filter(table ->
                        !recognising && !table.isStated() && placing(table).isEmpty())
                .forEach(this::tell);
    }

    private Optional<PlacedTable> placing(Table table) {
        return rereader.placed().stream()
                .filter(placed -> isPlacedBy(table, placed))
                .findFirst();
    }

    private static boolean isPlacedBy(Table table, PlacedTable placed) {
        return table.sheet().equals(placed.grid().name())
                && table.type().equals(placed.type())
                && table.heading().lastRow() + 1 == placed.firstRow()
                && placesOf(table.bindings()).equals(placesOf(placed.bindings()));
    }

    private static Map<Column, List<Layout.ColumnPlace>> placesOf(Map<Column, Binding> bindings) {
        return bindings.values().stream()
                .collect(Collectors.toMap(
                        Binding::column,
                        binding -> binding.spans().stream().map(Span::place).toList()));
    }

    /** Each column has a place of its own, under the heading that it quotes. */
    private void checkHeading(Table table) {
        BitSet taken = new BitSet();
        boolean byWords = placing(table).isEmpty();
        for (Binding binding : table.bindings().values()) {
            for (Span span : binding.spans()) {
                boolean quoted = ownSheets || quotesHeading(table, span);
                if (!quoted
                        || (!binding.sharesCell(table.bindings().values())
                                && !taken.get(span.first(), span.last() + 1).isEmpty())
                        || (byWords && contradictsHeading(table, binding, span))) {
                    tell(table, binding);
                }
                taken.set(span.first(), span.last() + 1);
            }
        }
    }

    /** Its heading must hold the lowest words over its cells. A dash there says only that it has no unit, and a number under words counts their columns. */
    private boolean quotesHeading(Table table, Span span) {
        Heading heading = table.heading();
        int column = heading.over(span.first())
                .or(() -> heading.over(span.signColumn()))
                .map(Heading.Caption::first)
                .orElse(span.first());
        List<String> texts = IntStream.rangeClosed(heading.row(), heading.lastRow())
                .filter(row -> !book.grid(table.sheet()).isCovered(row, column))
                .filter(row -> row == heading.row()
                        || !at(table.ref(row, column)).text().matches("\\d{1,2}\\.?"))
                .mapToObj(row -> at(table.ref(row, column)))
                .filter(cell -> !cell.isEmpty()
                        && !CellShapes.isDash(cell)
                        && !cell.text().matches("\\(\\d+\\)"))
                .map(Cell::text)
                .toList();
        return texts.isEmpty() || span.heading().contains(texts.get(texts.size() - 1));
    }

    /**
     * A word may be unknown to this release, or have come to mean something else. But no release takes two columns each for the
     * other, or reads one in another unit than its heading's brackets state.
     */
    private boolean contradictsHeading(Table table, Binding binding, Span span) {
        Column column = binding.column();
        ParsedLabel own = rereader.vocabulary().read(span.heading());
        boolean exchanged = !own.is(column.term())
                && table.bindings().values().stream()
                        .anyMatch(other -> own.is(other.column().term())
                                && other.spans().stream()
                                        .map(each -> rereader.vocabulary().read(each.heading()))
                                        .anyMatch(theirs -> theirs.is(column.term())
                                                && !theirs.is(other.column().term())));
        Optional<Unit> stated = Stream.of(Unit.values())
                .filter(unit -> column.quantity().units().contains(unit)
                        && span.heading().endsWith("[" + unit.id() + "]"))
                .findFirst();
        return exchanged || (stated.isPresent() && span.width() == 1 && !stated.equals(span.unit()));
    }

    /** A setting reaches a table from above it, or from a sheet that has no table. */
    private void checkSettingsOf(Table table) {
        int first = table.allRows().isEmpty()
                ? table.heading().lastRow()
                : table.allRows().get(0).index();
        Stream.concat(table.own().all().stream(), table.inherited().all().stream())
                .filter(setting -> setting.source().place() != Setting.Place.IN_LAYOUT)
                .filter(setting -> setting.label().sheet().equals(table.sheet())
                        ? setting.label().row() > first && !table.isStated()
                        : stored.tables().stream()
                                .anyMatch(other ->
                                        other.sheet().equals(setting.label().sheet())))
                .forEach(this::tell);
    }

    private void checkRows(Table table, SheetTable onSheet) {
        List<Row> rows = table.allRows();
        int last = rows.isEmpty()
                ? table.heading().lastRow()
                : rows.get(rows.size() - 1).index();
        int end = placing(table).map(PlacedTable::lastRow).orElse(Integer.MAX_VALUE);
        boolean ended = false;
        // Several tables may share one heading. The rows above this one's first are then another's, which checks them.
        for (int index = firstRowToCheck(table);
                index <= Math.max(last, Math.min(end, onSheet.grid().height()));
                index++) {
            Row row = table.row(index);
            RowShape shape = new RowShape(onSheet.row(index));
            boolean taken = row.role() == RowRole.NONE
                    && !shape.filledColumns().isEmpty()
                    && (!shape.isPlainData() || isAnothers(table, shape));
            if (taken && index > last) {
                return;
            }
            if (!taken && (!suits(row, shape, ended) || index > end)) {
                faults.add(Message.of(TableMessages.TABLES_ROW_DIFFERS, table.sheet(), index + 1));
            }
            ended |= row.role() == RowRole.BELOW && !shape.isPlainData();
        }
    }

    private int firstRowToCheck(Table table) {
        boolean first = firstUnder
                .computeIfAbsent(List.of(table.ref(), table.type()), any -> table)
                .equals(table);
        return first || table.allRows().isEmpty()
                ? table.heading().lastRow() + 1
                : table.allRows().get(0).index();
    }

    /** Whether a row that the table does not list is a setting's, or another table's. */
    private boolean isAnothers(Table table, RowShape shape) {
        int index = shape.row().index();
        return shape.filledColumns().stream().anyMatch(column -> ofSettings.contains(table.ref(index, column)))
                || stored.tables().stream()
                        .anyMatch(other -> !other.equals(table)
                                && other.sheet().equals(table.sheet())
                                && other.heading().overlaps(table.heading())
                                && (other.row(index).role() != RowRole.NONE
                                        || (other.heading().row() <= index
                                                && index <= other.heading().lastRow())));
    }

    /** @param ended whether another small table has begun above it */
    private static boolean suits(Row row, RowShape shape, boolean ended) {
        boolean anyStruck = shape.isStruck();
        boolean plain = shape.isPlainData() && !anyStruck;
        String band = row.band();
        return switch (row.role()) {
            case DATA ->
                !anyStruck
                        && (band == null
                                || (shape.filledColumns().size() == 1
                                        && shape.cell(shape.filledColumns().get(0))
                                                .shown()
                                                .contains(band)))
                        && (row.labels().isEmpty() || !shape.labels().isEmpty());
            case STRUCK -> anyStruck && shape.inputs().stream().allMatch(Cell::struck);
            case COLUMN_NUMBERS -> row.index() == row.table().heading().lastRow() + 1 && shape.countsColumns();
            case BELOW -> !plain || ended;
            case TOTAL, OTHER_TOTAL, NOTE, UNREAD, NONE -> !plain;
        };
    }
}
