package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.UsualRange;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Setting;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Field;

/** Reads what is stated once for a whole table: the parcel in its title, or the station and the instrument's height in its head. */
final class CaptionReader {
    private static final int MOST_ROWS = 20;

    /** So many empty cells may stand between a label and its value. */
    private static final int WIDEST_GAP = 4;

    /** The names that spreadsheets give to new sheets. */
    private static final Pattern UNNAMED_SHEET = Pattern.compile("(?iu)(sheet|list|лист|tabelle|strana|страна) ?\\d*");

    /** It has a digit, and is no name. */
    static final Pattern SQUARE_METRES = Pattern.compile("[mм][2²]");

    /** As UP 14 or 211/1. */
    private static final Pattern BARE_NAME = Pattern.compile("\\p{Lu}{1,3}[ -]?\\d+(/\\d+)?|\\d+/\\d+");

    private static final Term DECIMAL_DEGREES = Term.named("title.decimalDegrees");

    private final Grid grid;
    private final Findings findings;
    private final boolean on;
    private final List<FoundTable> earlier;

    /** Reads among the tables that have been found on the sheet so far, a list which grows. */
    CaptionReader(Grid grid, ReadingContext context, List<FoundTable> earlier) {
        this.grid = grid;
        this.findings = context.findings();
        this.on = context.readsCaptions();
        this.earlier = earlier;
    }

    /** The nearest of each caption that the type takes and has no column for, since the last such table in these columns. */
    List<Setting> over(Heading heading, SettingScopes.Columns columns, TableType type, Set<Column> bound) {
        if (!on) {
            return List.of();
        }
        FoundTable previous = previous(heading, type);
        int top = Math.max(heading.row() - MOST_ROWS, previous == null ? 0 : lastData(previous) + 1);
        List<Setting> found = new ArrayList<>();
        for (SettingType caption : wanted(type, bound)) {
            IntStream.iterate(heading.row() - 1, row -> row >= Math.max(0, top), row -> row - 1)
                    .mapToObj(row -> inRow(row, columns, caption).or(() -> inListOfOne(row, caption)))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .or(() -> found.stream()
                            .filter(name -> name.type().quantity() == Quantity.NAME)
                            .skip(caption.quantity() == Quantity.ANGLE ? 1 : 0)
                            .limit(1)
                            .flatMap(name -> inRowOf(name, caption).or(() -> inBracketsAfter(name, caption)).stream())
                            .findFirst())
                    .or(() -> under(heading, caption))
                    .or(() -> previous == null ? inSheetName(heading, caption) : Optional.empty())
                    .ifPresent(found::add);
        }
        if (bound.stream().anyMatch(column -> column.quantity() == Quantity.ANGLE && column.isRead())) {
            unitOfAngles(heading).ifPresent(found::add);
        }
        return found;
    }

    /** The first block's caption may stand alone in the row under the heading, as those of the further blocks do between the data. */
    private Optional<Setting> under(Heading heading, SettingType caption) {
        int row = heading.lastRow() + 1;
        return ColumnValues.filled(grid, row, heading.firstColumn(), heading.lastColumn())
                                        .size()
                                == 1
                        && grid.at(row, heading.firstColumn()).text().matches(".*(=|, .*\\d).*")
                ? at(row, heading.firstColumn(), caption)
                : Optional.empty();
    }

    /** A title may say that the angles are packed, in gons or in decimal degrees. That counts for bare numbers, where no heading states any unit of angles. */
    private Optional<Setting> unitOfAngles(Heading heading) {
        Titles titles = new Titles(grid, heading);
        // The Št. of Št. točke is no degree.
        boolean stated = heading.captions().stream()
                .filter(caption -> !caption.wording().is(Term.named("point")))
                .flatMap(caption -> caption.wording().extras().units().stream())
                .anyMatch(word -> Quantity.ANGLE.unitNamed(word).isPresent());
        ColumnValues values = ColumnValues.under(grid, heading, heading.firstColumn());
        boolean bare = heading.captions().stream()
                .map(caption -> values.at(caption.first()))
                .noneMatch(column -> column.beginsAngleInParts()
                        || column.cells().stream()
                                .anyMatch(cell -> cell.isText()
                                        && CellShapes.number(cell).isEmpty()
                                        && AngleText.parse(cell.text()).isPresent()));
        return titles.above().stream()
                .filter(title -> bare
                        && !stated
                        && Vocabulary.wordsOf(titles.textAt(title)).size() > 1)
                .flatMap(title -> Titles.mentions(titles.textAt(title), DECIMAL_DEGREES)
                        ? Stream.of(titles.textAt(title).split("[ ,;:.()\\[\\]]+", -1))
                                .filter(word ->
                                        word.length() > 3 && Unit.DEG.term().matches(word))
                                .map(word -> inLabel(SettingType.ANGLE_UNIT, title, word))
                        : Stream.of(titles.textAt(title).split("[ ,;:()\\[\\]]+", -1))
                                .filter(word -> Unit.DMMSS.term().matches(word)
                                        ? word.contains(".")
                                        : Unit.GON.term().matches(word)
                                                && Folding.key(word).startsWith("gon"))
                                .map(word -> inLabel(SettingType.ANGLE_UNIT, title, word)))
                .findFirst();
    }

    /** Those in one row amid a table's data. */
    List<Setting> within(int row, SheetTable table) {
        SettingScopes.Columns columns = new SettingScopes.Columns(
                table.heading().firstColumn(), table.heading().lastColumn());
        return wanted(table.type(), table.bindings().keySet()).stream()
                .flatMap(caption -> IntStream.rangeClosed(columns.first(), columns.last())
                        .mapToObj(column -> at(row, column, caption))
                        .flatMap(Optional::stream)
                        .limit(1))
                .toList();
    }

    private static List<SettingType> wanted(TableType type, Set<Column> bound) {
        return type.allCaptions().stream()
                .filter(caption ->
                        bound.stream().noneMatch(column -> column.term().equals(caption.term())))
                .toList();
    }

    private @Nullable FoundTable previous(Heading heading, TableType type) {
        for (int i = earlier.size() - 1; i >= 0; i--) {
            FoundTable table = earlier.get(i);
            if (table.table().type().equals(type) && table.heading().overlaps(heading)) {
                return table;
            }
        }
        return null;
    }

    /** The one that was found last on the sheet. */
    Optional<SheetTable> lastTable() {
        return earlier.isEmpty()
                ? Optional.empty()
                : Optional.of(earlier.get(earlier.size() - 1).table());
    }

    private static int lastData(FoundTable table) {
        return table.rows().stream()
                .filter(RowShape::isComplete)
                .mapToInt(shape -> shape.row().index())
                .max()
                .orElse(table.heading().lastRow());
    }

    private Optional<Setting> inRow(int row, SettingScopes.Columns columns, SettingType caption) {
        return IntStream.range(columns.first(), Math.min(grid.width(row) - 1, columns.last()) + 1)
                .filter(column -> grid.at(row, column).isText()
                        && !isInTable(row, column)
                        && !givesValueOfPoint(row, column, caption))
                .mapToObj(column -> at(row, column, caption))
                .flatMap(Optional::stream)
                .filter(found -> !isHeightOfPoint(found))
                .findFirst();
    }

    /** Kota stanice has the stems of Visina stanice. A value that no tripod has, and that a stated point has taken, is that point's. */
    private boolean isHeightOfPoint(Setting found) {
        UsualRange usual = found.type().usual();
        return usual != null
                && found.value().peek().filter(number -> !usual.holds(number)).isPresent()
                && earlier.stream()
                        .filter(table -> table.table().isStated())
                        .flatMap(table -> table.table().own().all().stream())
                        .anyMatch(stated -> stated.value()
                                        .ref()
                                        .equals(found.value().ref())
                                && stated.value().cell().equals(found.value().cell()));
    }

    /** A list of one point is a head too, and its headings are labels. */
    private Optional<Setting> inListOfOne(int row, SettingType caption) {
        return earlier.stream()
                .filter(list -> list.table().type().isList()
                        && list.heading().lastRow() == row - 1
                        && ColumnValues.rowsUnder(grid, list.heading()).equals(List.of(row)))
                .flatMap(list -> under(list, row, caption))
                .findFirst();
    }

    private Stream<Setting> under(FoundTable list, int row, SettingType caption) {
        return list.heading().captions().stream()
                .filter(over -> (over.wording().is(caption.term()) || Titles.saysOnly(over.text(), caption.term()))
                        && (caption.quantity() == Quantity.NAME || !list.table().reads(over.first()))
                        && suits(grid.at(row, over.first()), caption))
                .map(over -> settingAt(
                        caption,
                        list.table().headingRef(over.first()),
                        Setting.Place.UNDER_LABEL,
                        grid.ref(row, over.first())));
    }

    /** A station that is named in a row of a list may have its instrument's height in a further column of that list, and its backsight the reading. */
    private Optional<Setting> inRowOf(Setting name, SettingType caption) {
        int row = name.label().row();
        return earlier.stream()
                .filter(list -> caption.quantity().isNumeric()
                        && list.table().type().isList()
                        && list.heading().lastRow() < row
                        && row <= list.reached())
                .flatMap(list -> under(list, row, caption))
                .findFirst();
    }

    /** The reading on a backsight may follow its name or its label, as in Orijentacija: T15 (0°00′00″). */
    private Optional<Setting> inBracketsAfter(Setting name, SettingType caption) {
        CellRef cell = name.label();
        Matcher bracket = Pattern.compile(
                        (cell.equals(name.value().ref())
                                        ? Pattern.quote(name.value().cell().shown())
                                        : "") + " ?\\(([^()]+°[^()]*)\\)")
                .matcher(grid.at(cell.row(), cell.column()).text());
        return caption.quantity() == Quantity.ANGLE
                        && bracket.find()
                        && AngleText.parse(bracket.group(1)).isPresent()
                ? Optional.of(inLabel(caption, cell, bracket.group(1)))
                : Optional.empty();
    }

    /** Visina stajališta names no station. */
    private boolean givesValueOfPoint(int row, int column, SettingType caption) {
        return caption.quantity() == Quantity.NAME
                && Vocabulary.wordsOf(grid.at(row, column).text()).stream()
                        .limit(1)
                        .anyMatch(word ->
                                Stream.of("y", "x", "h").map(Term::named).anyMatch(axis -> axis.matches(word)));
    }

    /** A heading or a value of another table is no label. A word beside its row may be, as Stanica before a point's name. */
    private boolean isInTable(int row, int column) {
        for (int i = earlier.size() - 1; i >= 0 && earlier.get(i).reached() >= row - MOST_ROWS; i--) {
            FoundTable table = earlier.get(i);
            Heading heading = table.heading();
            if (heading.spans(column)
                    && heading.row() <= row
                    && row <= table.reached()
                    && (row <= heading.lastRow()
                            || (table.table().reads(column)
                                    && new RowShape(table.table().row(row)).holdsNumbers()))) {
                return true;
            }
        }
        return false;
    }

    /** The caption whose label is in this cell. */
    Optional<Setting> at(int row, int column, SettingType caption) {
        Cell cell = grid.at(row, column);
        CellRef label = grid.ref(row, column);
        return (cell.isText() ? new CaptionText(cell.text()).find(caption) : Optional.<CaptionText.Statement>empty())
                .flatMap(statement -> statement.value().isEmpty()
                        ? beside(label, caption)
                        : Optional.of(inLabel(caption, label, statement.value())));
    }

    Setting inLabel(SettingType caption, CellRef label, String value) {
        return setting(caption, label, Setting.Place.IN_LABEL, Cell.of(value), label);
    }

    /** The value in the next filled cell, if it suits the caption. A number before m² is no name. */
    Optional<Setting> beside(CellRef label, SettingType caption) {
        int first = grid.mergeAt(label.row(), label.column()).lastColumn() + 1;
        return IntStream.rangeClosed(first, first + WIDEST_GAP)
                .filter(column -> !grid.at(label.row(), column).text().matches("[:=]?"))
                .limit(1)
                .filter(column -> suits(grid.at(label.row(), column), caption)
                        && (caption.quantity().isNumeric()
                                || !SQUARE_METRES
                                        .matcher(
                                                grid.at(label.row(), column + 1).text())
                                        .matches()))
                .mapToObj(
                        column -> settingAt(caption, label, Setting.Place.BESIDE_LABEL, grid.ref(label.row(), column)))
                .findFirst();
    }

    /** With its value at this cell. An angle may take the next two as well. */
    Setting settingAt(SettingType caption, CellRef label, Setting.Place place, CellRef first) {
        List<CellRef> refs = List.of(first, first.right(1), first.right(2));
        List<Cell> cells =
                refs.stream().map(ref -> grid.at(ref.row(), ref.column())).toList();
        return caption.quantity() == Quantity.ANGLE && AngleText.ofParts(cells).isPresent()
                ? new Setting(
                        caption,
                        label,
                        IntStream.range(0, refs.size())
                                .mapToObj(i -> Field.alone(cells.get(i), refs.get(i), findings))
                                .toList(),
                        new Setting.Source(place, cells, null))
                : setting(caption, label, place, cells.get(0), first);
    }

    private static boolean suits(Cell cell, SettingType caption) {
        String text = cell.text();
        return caption.quantity().isNumeric()
                ? CellShapes.isValue(cell)
                : !NonDataRows.isLabel(text)
                        && !SQUARE_METRES.matcher(text).matches()
                        && NonDataRows.wordCount(text) <= 1
                        && cell.kind() != Cell.Kind.DATE
                        && (cell.number() == null || CellShapes.isWhole(cell.number()))
                        && (text.matches("\\p{Lu}{1,3}") || text.chars().anyMatch(Character::isDigit));
    }

    private Optional<Setting> inSheetName(Heading heading, SettingType caption) {
        return new CaptionText(grid.name())
                .find(caption)
                .map(CaptionText.Statement::value)
                .filter(value -> !value.isEmpty() && caption.quantity() == Quantity.NAME)
                .map(value -> ofSheet(heading, caption, value));
    }

    /** For a table that no label names: a bare name just over it, or else its sheet's name with its number among its like. */
    Setting bySheet(Heading heading, SettingType caption, TableType type) {
        List<CellRef> over = IntStream.rangeClosed(heading.firstColumn(), heading.lastColumn())
                .filter(column -> !grid.at(heading.row() - 1, column).isEmpty())
                .mapToObj(column -> grid.ref(heading.row() - 1, column))
                .toList();
        String text = over.size() == 1
                ? grid.at(heading.row() - 1, over.get(0).column()).text()
                : "";
        if (on && BARE_NAME.matcher(text).matches()) {
            return inLabel(caption, over.get(0), text);
        }
        long before = earlier.stream()
                .filter(table -> table.table().type().equals(type))
                .count();
        return ofSheet(heading, caption, before == 0 ? grid.name() : grid.name() + " (" + (before + 1) + ")");
    }

    /** Whether the sheet's whole name could be that of a point. */
    boolean isNamedAsPoint() {
        return grid.name().matches("\\p{L}{0,3}[ -]?\\d+\\p{L}?")
                && !UNNAMED_SHEET.matcher(grid.name()).matches();
    }

    private Setting ofSheet(Heading heading, SettingType caption, String value) {
        CellRef ref = grid.ref(Math.max(0, heading.row()), heading.firstColumn());
        return setting(caption, ref, Setting.Place.IN_SHEET_NAME, Cell.of(value), ref);
    }

    private Setting setting(SettingType caption, CellRef label, Setting.Place place, Cell typed, CellRef at) {
        Unit unit = caption.quantity().isLength() || caption.usual() != null ? Unit.M : null;
        Field value = Setting.converted(Field.alone(typed, at, findings), caption, unit, false);
        return new Setting(caption, label, List.of(value), new Setting.Source(place, List.of(typed), unit));
    }
}
