package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Stems;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.StateGrid;

/**
 * Reads a row that states a point outside any table, as Stajalište: P10, E = 462103.42, N = 5074889.59 or Reper R7, H = 96.734. It becomes a
 * list of one row, whose every column is a caption.
 */
final class StatedPoints {
    /** The roles under which a head names a point. */
    private static final SettingType ROLE = SettingType.of("caption.point", Quantity.NAME, null);

    private static final Pattern HEIGHT_OF =
            Pattern.compile("[HН](?: \\p{Ll}{3,}){0,2} ?\\((?!m\\))([^()]{1,12})\\) ?[:=]?");

    /** A word for a height, a name and its metres, as Kota R 7 = 116,237 m. */
    private static final Pattern WORD_AND_NAME = Pattern.compile("(\\p{L}+) (\\p{Lu}\\p{L}?[ -]?\\d+\\p{L}?) ?[:=].*");
    /** The digits of a heading such as 2P or Y D96 are none of a measure. */
    private static final Pattern MEASURE = Pattern.compile("\\d[\\d.,]\\d|[=:] ?\\d|^\\d+$");

    /** Between a name and its metres, as in R150 z višino 129,449 m. */
    private static final Pattern WORD_FOR_HEIGHT = Pattern.compile(
            "(?iu)(?<=\\d),? \\(?(?:\\p{L}{1,3} )?(?:vi[sš]in|kot|висин|кот)\\p{L}{1,2} ?[:=]? ?(?=\\d+[.,]\\d)");

    /** The name of a benchmark with its millimetres, as R-21 = 196,744. */
    private static final Pattern BENCHMARK_EQUALS =
            Pattern.compile("((?<!\\p{L})[RР]\\p{L}?[ .-]?\\d+) ?= ?(?=\\d+[.,]\\d{3}(?!\\d))");

    private static final Pattern LETTERS_AND_NUMBER = Pattern.compile("\\p{L}{1,3}[ .-]*\\d+\\p{L}?");
    private static final Pattern BARE_NAME = Pattern.compile("\\p{Lu}{0,3}[ -]?\\d+\\p{L}?|\\p{Lu}{1,2}");

    /** A name and the run of values after it, as Rp 7 H = 628,940 m or A (Y = 100,00; X = 200,00). */
    private static final Pattern POINT_WITH_VALUES =
            Pattern.compile("(?<![\\p{L}\\d.,])((?:\\p{Lu}\\p{L}?[ .-]{0,2})?\\d+\\p{L}?|\\p{Lu})[ ,:(]+"
                    + "((?:[YXHENyxhХН] ?= ?-?\\d+(?: \\d{3})*(?:[.,]\\d+)*(?: ?[mм])?[ ,;]*)+)");

    private static final int MOST_CELLS_OF_NAME = 4;
    private static final int MOST_ROWS_OF_HEIGHTS = 30;
    private static final int MOST_ROWS_OF_POINT = 4;

    private final Grid grid;
    private final ReadingContext context;
    private final CaptionReader captions;
    private final @Nullable TableType list;

    StatedPoints(Grid grid, ReadingContext context, CaptionReader captions) {
        this.grid = grid;
        this.context = context;
        this.captions = captions;
        this.list = context.vocabulary().types().stream()
                .filter(type -> !type.statedColumns().isEmpty())
                .findFirst()
                .orElse(null);
    }

    /** One for each point that the row states, outside the columns that are taken. */
    List<SheetTable> in(int row, BitSet taken) {
        List<Integer> labels = new ArrayList<>();
        boolean digits = false;
        for (int column = taken.nextClearBit(0); column < grid.width(row); column = taken.nextClearBit(column + 1)) {
            Cell cell = grid.at(row, column);
            if (CellShapes.isWords(cell) || cell.text().indexOf('=') > 0) {
                labels.add(column);
            }
            digits |= cell.number() != null || MEASURE.matcher(cell.text()).find();
        }
        TableType type = list;
        if (type != null && context.readsCaptions() && taken.isEmpty() && isUnderLabelOfHeights(row)) {
            int first = IntStream.range(0, grid.width(row))
                    .filter(column -> !grid.at(row, column).isEmpty())
                    .findFirst()
                    .orElseThrow();
            Setting name = captions.inLabel(
                    SettingType.captionOf(type.statedColumns().get(0)),
                    grid.ref(row, first),
                    grid.at(row, first).shown());
            return type.statedColumns().stream()
                    .filter(column -> column.quantity() == Quantity.LENGTH)
                    .flatMap(height -> captions.beside(name.label(), SettingType.captionOf(height)).stream())
                    .map(height -> tableOf(type, List.of(name, height), row, row, grid, context))
                    .toList();
        }
        if (type == null
                || !context.readsCaptions()
                || labels.isEmpty()
                || (!digits
                        && !grid.at(row + 1, labels.get(0)).text().matches("(?iu)[yxh].*")
                        && ColumnValues.filled(grid, row, 0, grid.width(row)).size() > 2)) {
            return List.of();
        }
        List<Setting> names = labels.stream()
                .flatMap(column -> captions
                        .at(row, column, ROLE)
                        .or(() -> inBrackets(row, column))
                        .or(() -> beforeLabel(type, row, column))
                        .stream())
                .toList();
        names = names.stream()
                .filter(name -> !isValueOfPointAbove(name)
                        && !name.value().cell().text().matches("[YX]"))
                .toList();
        List<SheetTable> tables = new ArrayList<>();
        if (names.isEmpty()) {
            labels.forEach(column -> tables.addAll(listedInCell(type, grid.ref(row, column), 1)));
        }
        for (int i = 0; i < names.size(); i++) {
            int end = i + 1 < names.size() ? names.get(i + 1).label().column() : grid.width(row);
            List<SheetTable> listed = listedInCell(type, names.get(i).label(), 2);
            if (listed.isEmpty()) {
                stated(type, names.get(i), end).ifPresent(tables::add);
            } else {
                tables.addAll(listed);
            }
        }
        return tables;
    }

    /** Whether it is one of a run of rows with a name and a number, under a text such as Kote repera, or under such a row that is labelled as a benchmark's. */
    private boolean isUnderLabelOfHeights(int row) {
        int above = row;
        while (above > row - MOST_ROWS_OF_HEIGHTS && isNameAndNumber(above)) {
            above--;
        }
        List<Cell> label = above == row ? List.of() : ColumnValues.filled(grid, above, 0, grid.width(above));
        return (label.size() == 3
                        && Titles.mentions(label.get(0).text(), Term.named("benchmark"))
                        && CellShapes.number(label.get(2)).isPresent()
                        && grid.width(above) == grid.width(row))
                || (label.size() == 1
                        && Stream.of("benchmark", "h", "remark.given")
                                        .map(Term::named)
                                        .filter(term ->
                                                Titles.mentions(label.get(0).text(), term))
                                        .count()
                                > 1);
    }

    private boolean isNameAndNumber(int row) {
        if (grid.width(row) > MOST_CELLS_OF_NAME) {
            return false;
        }
        List<Cell> cells = ColumnValues.filled(grid, row, 0, grid.width(row));
        return (cells.size() == 2
                        || (cells.size() == 3
                                && Unit.M.term().matches(cells.get(2).text())))
                && cells.get(0).isText()
                && LETTERS_AND_NUMBER.matcher(cells.get(0).text()).matches()
                && CellShapes.number(cells.get(1)).isPresent();
    }

    /** The points of a cell that states at least so many, each with the values that follow its own name. */
    private List<SheetTable> listedInCell(TableType type, CellRef label, int least) {
        List<MatchResult> points = POINT_WITH_VALUES
                .matcher(BENCHMARK_EQUALS
                        .matcher(WORD_FOR_HEIGHT
                                .matcher(grid.at(label.row(), label.column()).text())
                                .replaceAll(" H = "))
                        .replaceAll("$1 H = "))
                .results()
                .toList();
        return points.stream()
                .filter(point -> points.size() >= least
                        && (points.size() > 1 || point.group(1).matches("\\p{L}.*\\d.*")))
                .map(point -> type.statedColumns().stream()
                        .map(SettingType::captionOf)
                        .flatMap(caption -> (caption.quantity() == Quantity.NAME
                                        ? Optional.of(point.group(1))
                                        : new CaptionText(point.group(2))
                                                .find(caption)
                                                .map(CaptionText.Statement::value))
                                .map(value -> captions.inLabel(caption, label, value)).stream())
                        .toList())
                .map(own -> tableOf(type, own, label.row(), label.row(), grid, context))
                .toList();
    }

    private Optional<SheetTable> stated(TableType type, Setting name, int end) {
        int row = name.label().row();
        int first = name.label().column();
        List<Setting> own = new ArrayList<>();
        for (Column column : type.statedColumns()) {
            SettingType caption = SettingType.captionOf(column);
            if (column.quantity() == Quantity.NAME) {
                own.add(new Setting(caption, name.label(), name.values(), name.source()));
            } else {
                IntStream.range(first, end)
                        .mapToObj(at -> captions.at(row, at, caption))
                        .flatMap(Optional::stream)
                        .filter(value ->
                                !value.value().ref().equals(name.value().ref())
                                        || value.source().place() == Setting.Place.IN_LABEL)
                        .findFirst()
                        .or(() -> column.quantity() == Quantity.LENGTH ? heightAfter(name, caption) : Optional.empty())
                        .or(() -> below(name, caption))
                        .or(() -> bySize(name, column, end))
                        .ifPresent(own::add);
            }
        }
        if (own.size() < 2) {
            return Optional.empty();
        }
        return Optional.of(tableOf(type, own, row, row, grid, context));
    }

    /** A table without a heading, which covers its labels and their values in these rows. */
    static SheetTable tableOf(
            TableType type, List<Setting> own, int firstRow, int lastRow, Grid grid, ReadingContext context) {
        IntSummaryStatistics columns = own.stream()
                .flatMapToInt(value ->
                        IntStream.of(value.label().column(), value.value().ref().column()))
                .summaryStatistics();
        Heading none = new Heading(
                firstRow,
                firstRow - 1,
                List.of(new Heading.Caption(
                        columns.getMin(),
                        columns.getMax() - columns.getMin() + 1,
                        context.vocabulary().read(""))));
        SheetTable table = new SheetTable(grid, type, none, Map.of(), new Settings(own), context);
        IntStream.rangeClosed(firstRow, lastRow)
                .filter(row -> grid.width(row) > 0)
                .forEach(row -> table.add(table.row(row), RowRole.DATA));
        return table;
    }

    /** The name in H (BV 11) =, or in Kota R 7 =. */
    private Optional<Setting> inBrackets(int row, int column) {
        Matcher height = HEIGHT_OF.matcher(grid.at(row, column).text());
        Matcher worded = WORD_AND_NAME.matcher(grid.at(row, column).text());
        if (worded.matches() && Term.named("h").matches(worded.group(1))) {
            return Optional.of(captions.inLabel(ROLE, grid.ref(row, column), worded.group(2)));
        }
        return height.matches()
                ? Optional.of(captions.inLabel(ROLE, grid.ref(row, column), height.group(1)))
                : Optional.empty();
    }

    /** The name that begins a row such as R17, H =, 412.338. */
    private Optional<Setting> beforeLabel(TableType type, int row, int column) {
        Cell name = grid.at(row, column - 1);
        boolean labelled = grid.at(row, column).text().contains("=")
                && type.statedColumns().stream()
                        .anyMatch(stated -> stated.quantity().isNumeric()
                                && captions.at(row, column, SettingType.captionOf(stated))
                                        .isPresent());
        return labelled
                        && ColumnValues.filled(grid, row, 0, column - 1).equals(List.of(name))
                        && BARE_NAME.matcher(name.text()).matches()
                ? Optional.of(captions.inLabel(ROLE, grid.ref(row, column - 1), name.text()))
                : Optional.empty();
    }

    /** Under a label that speaks of a height or a benchmark, the one number after the name, in its cell or beside it, is its height. */
    private Optional<Setting> heightAfter(Setting name, SettingType height) {
        CellRef label = name.label();
        String text = grid.at(label.row(), label.column()).text();
        boolean speaks = HEIGHT_OF.matcher(text).matches()
                || Stream.of(height.term(), Term.named("benchmark")).anyMatch(term -> Titles.mentions(text, term));
        Matcher stated = Pattern.compile(
                        Pattern.quote(name.value().cell().shown()) + " ?[=:] ?(\\d+[.,]\\d+)(?: ?[mм])?\\.?$")
                .matcher(text);
        if (speaks && stated.find()) {
            return Optional.of(captions.inLabel(height, label, stated.group(1)));
        }
        CellRef named = name.value().ref();
        List<Cell> after =
                ColumnValues.filled(grid, label.row(), named.column() + 1, named.column() + MOST_CELLS_OF_NAME);
        if (!speaks
                || after.stream()
                                .filter(cell -> CellShapes.number(cell).isPresent())
                                .count()
                        != 1) {
            return Optional.empty();
        }
        return captions.beside(named, height)
                .filter(value -> value.value()
                        .peek()
                        .filter(number -> !CellShapes.isWhole(number)
                                || Titles.mentions(text, height.term())
                                || HEIGHT_OF.matcher(text).matches())
                        .isPresent());
    }

    /** Two numbers just after the name need no labels where their sizes tell the axes of a state grid. A third is the height. */
    private Optional<Setting> bySize(Setting name, Column wanted, int end) {
        CellRef named = name.value().ref();
        List<CellRef> after = IntStream.range(named.column() + 1, end)
                .mapToObj(column -> grid.ref(named.row(), column))
                .takeWhile(ref ->
                        CellShapes.number(grid.at(ref.row(), ref.column())).isPresent())
                .toList();
        Function<String, List<CellRef>> sized = axis -> after.stream()
                .filter(ref -> StateGrid.couldBe(axis, grid.at(ref.row(), ref.column())))
                .toList();
        boolean told = sized.apply("y").size() == 1
                && sized.apply("x").size() == 1
                && (after.size() == 3 || !wanted.id().equals("h"));
        return sized.apply(wanted.id()).stream()
                .filter(any -> told)
                .findFirst()
                .map(ref ->
                        captions.settingAt(SettingType.captionOf(wanted), name.label(), Setting.Place.BY_SIZE, ref));
    }

    /** The rows under a name may each give one of its values, as y stajališta does under Stajalište. */
    private Optional<Setting> below(Setting name, SettingType value) {
        CellRef label = name.label();
        Set<String> role = Vocabulary.wordsOf(
                        grid.at(label.row(), label.column()).text())
                .stream()
                .map(Stems::of)
                .collect(Collectors.toSet());
        return IntStream.rangeClosed(label.row() + 1, label.row() + MOST_ROWS_OF_POINT)
                .mapToObj(row -> grid.ref(row, label.column()))
                .takeWhile(ref -> grid.at(ref.row(), ref.column()).isText()
                        && captions.at(ref.row(), ref.column(), ROLE)
                                .filter(other ->
                                        CellShapes.number(other.value().cell()).isEmpty())
                                .isEmpty())
                .filter(ref -> {
                    List<String> words =
                            Vocabulary.wordsOf(grid.at(ref.row(), ref.column()).text());
                    return !words.isEmpty()
                            && value.term()
                                    .matches(words.get(0)
                                            .replaceFirst(
                                                    "(?iu)^([yxh])(?:[s0oс]|"
                                                            + Pattern.quote(name.value()
                                                                    .cell()
                                                                    .shown()) + ")$",
                                                    "$1"))
                            && ColumnValues.filled(grid, ref.row(), ref.column() + 1, grid.width(ref.row())).stream()
                                            .takeWhile(cell -> !cell.text().matches("(?iu).*[:=]|[yxh]\\p{L}"))
                                            .filter(cell ->
                                                    CellShapes.number(cell).isPresent())
                                            .count()
                                    == 1
                            && words.stream()
                                    .skip(1)
                                    .allMatch(word -> Unit.M.term().matches(word) || role.contains(Stems.of(word)));
                })
                .flatMap(ref -> captions.beside(ref, value).stream())
                .filter(found -> !isInstrumentHeight(found))
                .findFirst();
    }

    /** Visina stanice, with a value that a tripod has, is the instrument's. */
    private boolean isInstrumentHeight(Setting found) {
        return Term.named("instrumentHeight")
                        .labels(grid.at(found.label().row(), found.label().column())
                                .text())
                && !StateGrid.couldBe("h", found.value().cell());
    }

    /** In y stajališta, 1000, the number is no name. */
    private boolean isValueOfPointAbove(Setting name) {
        return name.source().place() == Setting.Place.BESIDE_LABEL
                && CellShapes.number(name.value().cell()).isPresent()
                && grid.at(name.label().row(), name.label().column()).text().matches("(?iu)[yxhen] .*");
    }
}
