package org.obrazac.forms.area.read;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.NonDataRows;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.ParcelMessages;

/** The reading step of parcels: finds the rows that list all their corners in one cell, and the members of a control group. */
public final class ParcelReading {
    /** On a row: its cell of points names several, as 21, 24, 25 or 1-2-3-4. */
    public static final Decision CORNERS_LISTED = new Decision("cornersListed");

    /** On a table: its title says that its parcels make up the control group that it names. */
    public static final Decision MEMBERS_OF_GROUP = new Decision("membersOfGroup");

    /** On a row: the figure that it names is the outline of a control group, whose members stand on the same sheet. */
    public static final Decision OUTLINE_OF_GROUP = new Decision("outlineOfGroup");

    /** On the table of a sole figure: the one label under it that says whose area it is waits for the figure's. */
    public static final Decision LABELLED_IN_OWN_WORDS = new Decision("labelledInOwnWords");

    private static final Pattern SHORT_GROUP = Pattern.compile("(?u)(K\\.? ?G|К\\.? ?Г)\\.?[ -]?[\\dIVX]+");

    private static final Term MEMBERSHIP = Term.named("title.members");

    /** A dash or a space separates names only where no comma does, since T-1 and R 12 are names too. */
    private static final List<Pattern> SEPARATORS = Stream.of(" *[,;] *", " +[-–—→>]+ +", " *[-–—→>]+ *", " +")
            .map(Pattern::compile)
            .toList();

    private static final int LEAST_CORNERS = 3;

    private ParcelReading() {}

    /** Only a row that is all of its parcel is a list. Among other corners, 12-3-1 is one point's name. */
    static void decide(List<Table> tables, Decider decider) {
        decideCaptionedOutline(tables, decider);
        for (Table table : tables) {
            if (decider.onSheet(table).titles().mention(MEMBERSHIP)
                    && (table.own().hasLabel(AreaTables.GROUP)
                            || (!decider.isOfEarlierRelease()
                                    && decider.onSheet(table).titles().mention(Term.named("same.group"))))) {
                decider.decide(table, MEMBERS_OF_GROUP);
            }
            if (table.setting(AreaTables.OFFICIAL).isPresent()) {
                decider.doubtRemarks(table, Term.named("remark.finalArea"), ParcelMessages.REMARK_FINAL_AREA);
            }
            StateReading.decide(table, decider);
            decideOutlines(table, decider);
            if (tables.size() == 1
                    && table.caption(AreaTables.PARCEL).isPresent()
                    && AreaRequestReading.isAskedForByOneLabel(decider.onSheet(table))) {
                decider.decide(table, LABELLED_IN_OWN_WORDS);
            }
            List<Row> rows = table.rows();
            for (int i = 0; i < rows.size(); i++) {
                Row row = rows.get(i);
                if (!row.has(CommonColumns.Y)
                        && standsAlone(rows, i, AreaTables.PARCEL, AreaTables.PART_NUMBER)
                        && cornersIn(row).size() >= LEAST_CORNERS) {
                    decider.decide(row, CORNERS_LISTED);
                }
            }
        }
    }

    /** Among parcels, a name may call its figure a control group. The bare word for a group does so only where no other name has it. */
    private static void decideOutlines(Table table, Decider decider) {
        List<Row> worded = table.rows().stream()
                .filter(row -> row.has(AreaTables.PARCEL)
                        && row.field(AreaTables.PARCEL).cell().isText()
                        && Character.isLetter(nameIn(row).charAt(0)))
                .toList();
        List<Row> controlling = worded.stream()
                .filter(row -> Titles.mentions(nameIn(row), AreaTables.GROUP.term())
                        || SHORT_GROUP.matcher(nameIn(row)).matches())
                .toList();
        List<Row> groups = worded.stream()
                .filter(row -> Titles.mentions(nameIn(row), Term.named("same.group")))
                .toList();
        (decider.isOfEarlierRelease()
                        ? List.<Row>of()
                        : controlling.isEmpty()
                                        && groups.stream()
                                                        .map(ParcelReading::nameIn)
                                                        .distinct()
                                                        .count()
                                                == 1
                                ? groups
                                : controlling)
                .forEach(row -> decider.decide(row, OUTLINE_OF_GROUP));
    }

    /** Where one figure alone is called a group by its caption, it is the control group. Several are the members of one. */
    static void decideCaptionedOutline(List<Table> tables, Decider decider) {
        List<Table> called = tables.stream()
                .filter(table ->
                        !decider.isOfEarlierRelease() && isCalledGroup(decider.onSheet(table), tables.size() == 1))
                .toList();
        if (called.size() == 1) {
            called.get(0).rows().stream().limit(1).forEach(row -> decider.decide(row, OUTLINE_OF_GROUP));
        }
    }

    /** @param alone whether it is the only figure, for which the title that asks for its area may speak in place of a caption */
    private static boolean isCalledGroup(SheetTable table, boolean alone) {
        Titles titles = table.titles();
        return table.own()
                .get(SettingType.captionOf(AreaTables.PARCEL))
                .flatMap(name -> name.source().place() == Setting.Place.IN_SHEET_NAME
                        ? titles.naming(AreaTables.AREA.term()).filter(any -> alone)
                        : Optional.of(name.label()))
                .map(titles::textAt)
                .filter(caption -> Titles.mentions(caption, Term.named("same.group"))
                        && !Titles.mentions(caption, Term.named("same.parcel")))
                .isPresent();
    }

    private static String nameIn(Row row) {
        return row.field(AreaTables.PARCEL).cell().text();
    }

    /** Whether a row begins a parcel or a part, and the next row begins another. */
    private static boolean standsAlone(List<Row> rows, int own, Column... naming) {
        IntPredicate begins = i -> Stream.of(naming)
                .anyMatch(column -> rows.get(i).has(column)
                        && (i == 0
                                || !rows.get(i)
                                        .field(column)
                                        .cell()
                                        .text()
                                        .equals(rows.get(i - 1)
                                                .field(column)
                                                .cell()
                                                .text())));
        return begins.test(own) && (own + 1 == rows.size() || begins.test(own + 1));
    }

    /** A column in which each cell lists corners is that of the points, whatever heads it. Where areas are asked for, the names before it are the parcels'. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        Optional<Integer> listing = heading.captions().stream()
                // A setting over the table is not its heading, and neither is a row of its data.
                .filter(caption -> !CellShapes.isWords(grid.at(heading.lastRow() + 1, caption.first()))
                        && !caption.text().matches("(?:\\p{L}{0,2}\\d+\\p{L}?[^\\p{L}\\d]*+)++"))
                .filter(caption -> !heading.has(CommonColumns.Y)
                        && listsCorners(ColumnValues.under(grid, heading, caption.first())))
                .map(Heading.Caption::first)
                .findFirst();
        if (listing.isEmpty() || heading.has(AreaTables.PARCEL)) {
            return listing.map(column -> Map.of(CommonColumns.POINT, column))
                    .or(() -> pinByNames(grid, heading))
                    .or(() -> pinSides(grid, heading))
                    .orElseGet(() -> pinParcelBesideGroup(heading));
        }
        boolean asked = heading.captions().stream()
                        .anyMatch(caption -> caption.holdsWordOf(AreaTables.AREA) || caption.is(AreaTables.DOUBLE_AREA))
                || new Titles(grid, heading).mention(AreaTables.AREA.term());
        List<Heading.Caption> names = heading.captions().stream()
                .filter(caption -> asked
                        && caption.first() < listing.get()
                        && (!caption.wording().descriptive() || listing.get() == heading.firstColumn() + 1))
                .filter(caption ->
                        !ColumnValues.under(grid, heading, caption.first()).countsRows())
                .toList();
        List<Heading.Caption> worded = names.stream()
                .filter(caption -> names.size() == 1 || caption.holdsWordOf(AreaTables.PARCEL))
                .toList();
        return worded.size() == 1
                ? Map.of(AreaTables.PARCEL, worded.get(0).first(), CommonColumns.POINT, listing.get())
                : Map.of();
    }

    /** A column whose first cell calls itself a parcel, as k.č. 1530 does, names the figures whatever heads it. */
    private static Optional<Map<Column, Integer>> pinByNames(Grid grid, Heading heading) {
        return heading.captions().stream()
                .filter(caption -> heading.has(CommonColumns.Y)
                        && !heading.has(AreaTables.PARCEL)
                        && caption.first() == heading.firstColumn())
                .map(caption -> ColumnValues.under(grid, heading, caption.first()))
                .filter(names -> !names.isEmpty()
                        && 3 * names.cells().size() <= names.rows().size()
                        && NonDataRows.bandName(names.cells().get(0).text(), AreaTables.PARCEL)
                                .isPresent())
                .map(names -> Map.of(AreaTables.PARCEL, names.column()))
                .findFirst();
    }

    /** A row for each side of a ring, where each begins at the end of the one above, lists its corners under From. One pair of coordinates is typed, that of the start. */
    private static Optional<Map<Column, Integer>> pinSides(Grid grid, Heading heading) {
        if (heading.has(CommonColumns.POINT) || !heading.captions().get(0).is(CommonColumns.FROM)) {
            return Optional.empty();
        }
        ColumnValues starts = ColumnValues.under(grid, heading, heading.firstColumn());
        List<Cell> ends = starts.at(heading.firstColumn() + 1).cells();
        List<List<Heading.Caption>> axes = Stream.of(CommonColumns.Y, CommonColumns.X)
                .map(axis -> heading.captions().stream()
                        .filter(caption -> caption.holdsWordOf(axis)
                                && !caption.holdsWordOf(CommonColumns.TO)
                                && !starts.at(caption.first()).isOfFormulas())
                        .toList())
                .toList();
        boolean ring = ends.size() >= LEAST_CORNERS
                && ends.size() <= starts.cells().size()
                && IntStream.range(0, ends.size())
                        .allMatch(i -> ends.get(i)
                                .text()
                                .equals(starts.cells()
                                        .get((i + 1) % ends.size())
                                        .text()));
        return ring && axes.stream().allMatch(captions -> captions.size() == 1)
                ? Optional.of(Map.of(
                        CommonColumns.POINT,
                        starts.column(),
                        CommonColumns.Y,
                        axes.get(0).get(0).first(),
                        CommonColumns.X,
                        axes.get(1).get(0).first()))
                : Optional.empty();
    }

    /** Grupa alone names the figures. Beside Parcela it only says where each belongs. */
    private static Map<Column, Integer> pinParcelBesideGroup(Heading heading) {
        List<Heading.Caption> both = heading.captions().stream()
                .filter(caption -> caption.is(AreaTables.PARCEL))
                .toList();
        return both.size() == 2
                        && Titles.mentions(both.get(0).text(), Term.named("same.group"))
                        && !Titles.mentions(both.get(1).text(), Term.named("same.group"))
                ? Map.of(AreaTables.PARCEL, both.get(1).first())
                : Map.of();
    }

    /** A date has only three parts. */
    private static boolean listsCorners(ColumnValues column) {
        IntSummaryStatistics corners = column.cells().stream()
                .mapToInt(ParcelReading::cornersCounted)
                .takeWhile(count -> count > 0)
                .summaryStatistics();
        return corners.getMin() >= LEAST_CORNERS && corners.getMax() > LEAST_CORNERS;
    }

    /** How many points a cell lists; 0 where it holds anything else. */
    static int cornersCounted(Cell cell) {
        List<String> names = cornersIn(cell.text());
        return names.stream().allMatch(name -> name.matches("\\p{L}{0,2}\\d+\\p{L}?")) ? names.size() : 0;
    }

    static List<String> cornersIn(Row row) {
        return cornersIn(row.field(CommonColumns.POINT).cell().text());
    }

    private static List<String> cornersIn(String text) {
        return SEPARATORS.stream()
                .map(separator -> separator.splitAsStream(text).toList())
                .filter(names -> names.size() >= LEAST_CORNERS)
                .findFirst()
                .orElse(List.of());
    }
}
