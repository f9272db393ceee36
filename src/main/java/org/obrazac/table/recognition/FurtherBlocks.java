package org.obrazac.table.recognition;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.TableMessages;

/**
 * Decides whether a block without a caption, under or beside one with the same heading, goes on with that figure or is another. Either
 * mistake gives an area that looks right, so the job stops where the sheet does not tell.
 */
final class FurtherBlocks {
    private static final Term AREA = Term.named("answer.area");
    private static final Term POINT = Term.named("point");
    private static final int LEAST_CORNERS = 3;
    private static final double LEAST_STATE_COORDINATE = 30_000;

    /** In metres. */
    private static final double NEIGHBOURHOOD = 5000;

    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})\\.?");

    /** The letter or the number of a section before a title, and a remark in brackets after it. */
    private static final Pattern AROUND_TITLE = Pattern.compile("^(\\d{1,2}\\.|[\\d\\p{L}]\\)) | ?\\(.*|:$");

    private final Grid grid;
    private final ReadingContext context;
    private final CaptionReader captions;

    FurtherBlocks(Grid grid, ReadingContext context, CaptionReader captions) {
        this.grid = grid;
        this.context = context;
        this.captions = captions;
    }

    /** The captions of a table whose heading comes again without any. Once the figure above is closed, a title names another. So does one that speaks of a group. */
    List<Setting> under(SheetTable above, Heading again) {
        Optional<CellRef> title = titleOver(again, above)
                .filter(ref -> isClosed(above, again.row()) || Titles.mentions(textAt(ref), Term.named("same.group")));
        return above.type().captionedColumns().values().stream()
                .flatMap(caption -> above.own().get(caption).stream())
                .map(kept -> title.map(ref -> captions.inLabel(
                                kept.type(),
                                ref,
                                AROUND_TITLE.matcher(textAt(ref)).replaceAll("")))
                        .orElse(kept))
                .toList();
    }

    /** The captions of a list of sights that goes on to the right under the same headings: its numbers run on, and nothing stands over it. */
    List<Setting> beside(SheetTable left, SheetTable right) {
        Heading own = right.heading();
        List<Setting> captioning = left.type().allCaptions().stream()
                .flatMap(caption -> left.own().get(caption).stream())
                .toList();
        boolean goesOn = left.type().equals(right.type())
                && !left.type().isSequence()
                && left.heading().row() == own.row()
                && left.heading().texts().equals(own.texts())
                && captioning.stream()
                        .flatMapToInt(caption -> IntStream.range(caption.label().row(), own.row()))
                        .allMatch(row -> ColumnValues.filled(grid, row, own.firstColumn(), own.lastColumn())
                                .isEmpty())
                && Stream.of(left, right)
                        .noneMatch(block -> dataRows(block, grid.height()).isEmpty())
                && runsOn(left, right);
        return goesOn ? captioning : List.of();
    }

    /** A text between two blocks of figures that is no label, no note, no page's number and no title that every page has. */
    private Optional<CellRef> titleOver(Heading again, SheetTable above) {
        return IntStream.iterate(again.row() - 1, row -> row > above.heading().lastRow(), row -> row - 1)
                .takeWhile(row -> context.readsCaptions()
                        && above.type().isSequence()
                        && !new RowShape(above.row(row)).isPlainData())
                .filter(row -> ColumnValues.filled(grid, row, again.firstColumn(), again.lastColumn())
                                .size()
                        == 1)
                .mapToObj(row -> new RowShape(above.row(row)).firstCell())
                .filter(ref -> CellShapes.isWords(grid.at(ref.row(), ref.column()))
                        && textAt(ref).length() > 3
                        && !NonDataRows.isOfFootOrPage(textAt(ref))
                        && !AREA.labels(textAt(ref))
                        && new RowShape(above.row(ref.row()))
                                .labelsAmong(above.type().rowLabels())
                                .isEmpty()
                        && IntStream.range(0, above.heading().row())
                                .noneMatch(
                                        row -> grid.at(row, ref.column()).text().equals(textAt(ref))))
                .findFirst();
    }

    /** Whether its first point comes again as its last, or a label of its area stands under it before this row. */
    private boolean isClosed(SheetTable figure, int before) {
        List<String> names = namesIn(figure, before);
        return (names.size() > 3 && names.get(0).equals(names.get(names.size() - 1)))
                || hasAreaLabel(figure.heading(), before);
    }

    private boolean hasAreaLabel(Heading heading, int before) {
        Titles titles = new Titles(grid, heading);
        return titles.below().stream()
                .anyMatch(ref -> ref.row() < before
                        && Vocabulary.wordsOf(textAt(ref)).stream().limit(2).anyMatch(AREA::matches));
    }

    private List<String> namesIn(SheetTable table, int before) {
        return dataRows(table, before).stream()
                .map(row -> grid.at(row, namesColumn(table)).text())
                .toList();
    }

    /** Its first run of rows with names and values. */
    private static List<Integer> dataRows(SheetTable table, int before) {
        return IntStream.range(table.heading().lastRow() + 1, before)
                .dropWhile(row -> !new RowShape(table.row(row)).isPlainData())
                .takeWhile(row -> new RowShape(table.row(row)).isPlainData())
                .boxed()
                .toList();
    }

    private static int namesColumn(SheetTable table) {
        return table.bindings().values().stream()
                .filter(binding -> binding.column().term().equals(POINT)
                        && !binding.spans().isEmpty())
                .mapToInt(binding -> binding.main().first())
                .findFirst()
                .orElse(table.heading().firstColumn());
    }

    /** A table as the rest of the figure to its left, where one name or one label serves both and the numbers run on. */
    FoundTable joined(SheetTable left, FoundTable found) {
        SheetTable right = found.table();
        if (!mayGoOnIn(left, right)
                || !runsOn(left, right)
                || (namesOf(left).stream().allMatch(name -> name.source().place() == Setting.Place.IN_SHEET_NAME)
                        && !hasAreaLabel(left.heading(), grid.height()))) {
            return found;
        }
        Settings names = new Settings(namesOf(left));
        if (found.byLayout()) {
            return right.type().equals(left.type())
                    ? new FoundTable(right.next(names), List.of(), true, found.lastRow())
                    : found;
        }
        ColumnBinder.Fit fit = ColumnBinder.bind(grid, right.heading(), left.type());
        return new FoundTable(
                new SheetTable(grid, left.type(), right.heading(), fit.bindings(), names, context),
                fit.objections(),
                false,
                null);
    }

    /** The captions that name its figure. */
    private static List<Setting> namesOf(SheetTable table) {
        return table.type().allCaptions().stream()
                .filter(caption -> table.type().isSequence() && caption.quantity() == Quantity.NAME)
                .flatMap(caption -> table.own().get(caption).stream())
                .toList();
    }

    /** Whether an open figure has a block with its headings to its right, which has neither a title nor a label of its own. */
    private boolean mayGoOnIn(SheetTable left, SheetTable right) {
        Heading own = right.heading();
        List<String> names = namesIn(left, grid.height());
        return context.readsCaptions()
                && own.row() == left.heading().row()
                && own.firstColumn() > left.heading().lastColumn()
                && left.type().keepsHvats()
                && !namesOf(left).isEmpty()
                && left.heading().texts().containsAll(own.texts())
                && right.own().all().stream()
                        .allMatch(setting -> setting.source().place() == Setting.Place.IN_SHEET_NAME
                                || setting.label().row() < own.row() - 2
                                || !setting.type().bearsOnResult()
                                || namesOf(left).contains(setting))
                && ColumnValues.filled(grid, own.row() - 1, left.heading().lastColumn() + 1, own.lastColumn())
                        .isEmpty()
                && !names.isEmpty()
                && !names.get(0).equals(names.get(names.size() - 1))
                && !dataRows(right, grid.height()).isEmpty()
                && !(hasAreaLabel(own, grid.height()) && hasAreaLabel(left.heading(), grid.height()));
    }

    /** Whether the points' names, or the rows' numbers before them, go on from the foot of one block to the top of the other. */
    private boolean runsOn(SheetTable left, SheetTable right) {
        List<Integer> rows = dataRows(left, grid.height());
        List<Integer> further = dataRows(right, grid.height());
        int shift = namesColumn(right) - namesColumn(left);
        return further.size() <= rows.size() + 1
                && IntStream.rangeClosed(left.heading().firstColumn(), namesColumn(left))
                        .anyMatch(column -> follows(
                                grid.at(rows.get(rows.size() - 1), column), grid.at(further.get(0), column + shift)));
    }

    private static boolean follows(Cell earlier, Cell later) {
        Matcher one = NUMBERED.matcher(earlier.text());
        Matcher next = NUMBERED.matcher(later.text());
        return one.matches()
                && next.matches()
                && one.group(1).equals(next.group(1))
                && Integer.parseInt(one.group(2)) + 1 == Integer.parseInt(next.group(2));
    }

    /** Stops at each block that was read one way, and could as well be meant the other. */
    void doubt(List<FoundTable> tables) {
        IntStream.range(0, tables.size())
                .forEach(i -> doubtRowsBeyond(tables.get(i), tables.subList(i + 1, tables.size())));
        for (int i = 1; i < tables.size(); i++) {
            SheetTable earlier = tables.get(i - 1).table();
            SheetTable later = tables.get(i).table();
            boolean joined = !namesOf(later).isEmpty() && namesOf(later).equals(namesOf(earlier));
            if (tables.get(i).byLayout()) {
                continue;
            }
            if (joined && later.heading().overlaps(earlier.heading())) {
                titleOver(later.heading(), earlier)
                        .ifPresent(title -> context.doubts()
                                .unlessComputedBefore(
                                        title, TableMessages.BLOCK_UNDER_FIGURE, textAt(title), nameOf(earlier)));
            } else if (!joined && mayGoOnIn(earlier, later)) {
                context.doubts().unlessComputedBefore(later.ref(), TableMessages.BLOCK_BESIDE_FIGURE, nameOf(earlier));
            }
        }
    }

    /** Whatever ended a figure's table, further rows of corners in its columns must not be left out, unless a heading of their own stands over them. */
    private void doubtRowsBeyond(FoundTable found, List<FoundTable> later) {
        SheetTable table = found.table();
        int end = later.stream()
                .filter(next -> next.heading().overlaps(table.heading()))
                .findFirst()
                .map(next -> next.heading().row())
                .orElse(grid.height());
        IntPredicate corner = row -> row < end
                && new RowShape(table.row(row)).holdsNumbers()
                && new RowShape(table.row(row))
                        .valued().stream().anyMatch(column -> column.quantity() == Quantity.COORDINATE);
        IntStream.range(found.reached() + 1, table.type().isSequence() && found.lastRow() == null ? end : 0)
                .takeWhile(row -> corner.test(row)
                        || new RowShape(table.row(row))
                                        .inputs().stream()
                                                .filter(CellShapes::isWords)
                                                .count()
                                < LEAST_CORNERS)
                .filter(row -> IntStream.range(row, row + LEAST_CORNERS).allMatch(corner))
                .findFirst()
                .ifPresent(row -> context.doubts()
                        .unlessComputedBefore(
                                new RowShape(table.row(row)).firstCell(),
                                TableMessages.ROWS_OF_NO_TABLE,
                                table.lastRow() + 1));
    }

    /** On a sheet of figures that captions name, three more points in the same neighbourhood are a figure that was not found. */
    void doubtUnreadCorners(List<SheetTable> own, List<CellRef> unread) {
        own.stream()
                .filter(table -> !unread.isEmpty()
                        && (table.type().keepsHvats() || table.type().series().isPresent())
                        && table.type().captionedColumns().keySet().stream()
                                .anyMatch(column -> table.caption(column).isPresent()))
                .flatMap(table -> table.rows().stream().limit(1).flatMap(row -> new RowShape(row).inputs().stream()))
                .flatMap(cell -> CellShapes.number(cell).stream())
                .filter(number -> number.doubleValue() > LEAST_STATE_COORDINATE)
                .findFirst()
                .map(coordinate -> unread.stream()
                        .filter(ref -> grid.at(ref.row(), ref.column()).origin() != Cell.Origin.FORMULA
                                && CellShapes.number(grid.at(ref.row(), ref.column()))
                                        .filter(number -> number.subtract(coordinate)
                                                        .abs()
                                                        .doubleValue()
                                                < NEIGHBOURHOOD)
                                        .isPresent())
                        .toList())
                .filter(alike -> alike.size() > 2)
                .ifPresent(
                        alike -> context.doubts().unlessComputedBefore(alike.get(0), TableMessages.CORNERS_NOT_READ));
    }

    private static String nameOf(SheetTable figure) {
        return namesOf(figure).get(0).value().cell().shown();
    }

    private String textAt(CellRef ref) {
        return grid.at(ref.row(), ref.column()).text();
    }
}
