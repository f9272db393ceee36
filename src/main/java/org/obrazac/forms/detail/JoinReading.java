package org.obrazac.forms.detail;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.CellShapes;

/** Finds the coordinates that stand in the rows of form 8. */
final class JoinReading {
    /** Its rows are the ends of one line after another, and no chain. */
    static final Decision IN_PAIRS = new Decision("inPairs");

    /** Its names are headed as those of ends, so they are no chain, and each needs the point that it is reached from. */
    static final Decision ONLY_ENDS = new Decision("onlyEnds");

    /** In each pair of rows, the end stands over the start. */
    static final Decision END_FIRST = new Decision("endFirst");

    private static final Term START = Term.named("end.start");
    private static final Term END = Term.named("end.end");

    /** As Yb − Ya, which is written so whichever end stands first. */
    private static final Pattern DIFFERENCE = Pattern.compile("(?i)[yxen][abаб] ?[-−–] ?[yxen][abаб]");

    private JoinReading() {}

    /** Two headings that begin with Y and two with X, such as Ya, Xa, Yb and Xb, are those of the two points in their order. One pair just after the end's name is the end's. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        if (!heading.has(Joins.BEARING)) {
            return Map.of();
        }
        List<List<Integer>> axes = Stream.of(CommonColumns.Y, CommonColumns.X)
                .map(axis -> heading.captions().stream()
                        .filter(caption -> !caption.text().startsWith("Δ")
                                && !caption.is(CommonColumns.TO)
                                && !caption.is(Joins.BEARING))
                        .filter(caption -> caption.holdsWordOf(axis)
                                || axis.term()
                                        .matches(caption.text()
                                                .replaceFirst("(?iu)(?:.* )?(?!na|на)(\\p{L})_?[ab12аб]\\b.*", "$1")))
                        .map(Heading.Caption::first)
                        .toList())
                .toList();
        if (axes.stream().allMatch(columns -> columns.size() == 1)) {
            if (heading.has(CommonColumns.FROM)
                    && heading.over(Math.min(axes.get(0).get(0), axes.get(1).get(0)) - 1)
                            .filter(name -> name.is(CommonColumns.TO))
                            .isPresent()) {
                List<Column> ofEnd = Joins.positions().skip(2).toList();
                return Map.of(
                        ofEnd.get(0),
                        axes.get(0).get(0),
                        ofEnd.get(1),
                        axes.get(1).get(0));
            }
            return pinOneEnd(grid, heading, axes.get(0).get(0), axes.get(1).get(0));
        }
        if (axes.stream().anyMatch(columns -> columns.size() != 2)) {
            return Map.of();
        }
        List<Column> columns = Joins.positions().toList();
        return IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toMap(columns::get, i -> axes.get(i % 2).get(i / 2)));
    }

    /** A list of points with empty columns of bearings and lengths, or of bearings under the title of form 8, and nothing measured, has a row for each end. */
    private static Map<Column, Integer> pinOneEnd(Grid grid, Heading heading, int y, int x) {
        List<Heading.Caption> names = heading.captions().stream()
                .filter(caption -> caption.first() < Math.min(y, x))
                .filter(caption ->
                        !saysWhichEnd(ColumnValues.under(grid, heading, caption.first())) || caption.width() > 1)
                .dropWhile(caption -> caption.last() + 1 < Math.min(y, x)
                        && countsLines(ColumnValues.under(grid, heading, caption.first()), heading))
                .toList();
        Titles titles = new Titles(grid, heading);
        if (names.size() != 1
                || !(titles.mention(Term.named("subject.joins"))
                        || (heading.has(CommonColumns.LENGTH)
                                && !heading.has(Column.input("traverseAngle", Quantity.ANGLE))))
                || titles.mention(Term.named("subject.traverse"))
                || heading.captions().stream()
                        .anyMatch(caption -> caption.first() > Math.max(y, x)
                                && !caption.is(CommonColumns.HEIGHT)
                                && !caption.wording().descriptive()
                                && !caption.is(Column.input("chainage", Quantity.LENGTH))
                                && !ColumnValues.under(grid, heading, caption.first())
                                        .isOfFormulas()
                                && ColumnValues.under(grid, heading, caption.first()).cells().stream()
                                        .anyMatch(CellShapes::isValue))) {
            return Map.of();
        }
        List<Column> positions = Joins.positions().toList();
        return Map.of(
                CommonColumns.FROM,
                names.get(0).first(),
                CommonColumns.TO,
                names.get(0).first(),
                positions.get(0),
                y,
                positions.get(1),
                x);
    }

    private static boolean countsLines(ColumnValues column, Heading heading) {
        return column.column() == heading.firstColumn()
                && (column.countsRows() || column.cells().size() <= 2);
    }

    /** Beside the names, a column may say which end each row is, as Ta and Tb do. */
    private static boolean saysWhichEnd(ColumnValues column) {
        return column.cells().size() > 3
                && column.cells().stream()
                        .limit(2)
                        .allMatch(cell -> START.matches(cell.text()) || END.matches(cell.text()))
                && column.cells().stream().map(Cell::text).distinct().count() <= 3;
    }

    static void decide(List<Table> tables, Decider decider) {
        for (Table table : tables.stream().filter(JoinReading::hasRowForEachEnd).toList()) {
            List<List<String>> beside =
                    columnsBesideNames(table, decider.onSheet(table).grid());
            Optional<List<String>> marks =
                    beside.stream().filter(JoinReading::marksEnds).findFirst();
            if (marks.isPresent() || beside.stream().anyMatch(JoinReading::numbersPairs)) {
                decider.decide(table, IN_PAIRS);
            }
            if (table.heading().has(CommonColumns.TO) && !table.heading().has(CommonColumns.FROM)) {
                decider.decide(table, ONLY_ENDS);
            }
            // The paper form has Tb over Ta. The first mark tells, or else the order of the two over the names or
            // coordinates.
            Stream<String> headed = table.heading().captions().stream()
                    .filter(caption ->
                            caption.first() <= coordinateColumns(table).max().orElse(0))
                    .map(caption -> DIFFERENCE.matcher(caption.text()).replaceAll(" "))
                    .flatMap(text -> Vocabulary.wordsOf(text).stream())
                    .filter(word -> word.matches("[\\p{Lu}yx][abаб]"))
                    .map(word -> word.substring(1));
            if (marks.map(List::stream).orElse(headed).limit(1).anyMatch(END::labels)) {
                decider.decide(table, END_FIRST);
            }
        }
    }

    /** What its rows have in each column before their coordinates. A layout places no column that is not read, so those just to its left count. */
    private static List<List<String>> columnsBesideNames(Table table, Grid grid) {
        int coordinates = coordinateColumns(table).min().orElse(0);
        return IntStream.range(Math.max(0, table.heading().firstColumn() - 2), coordinates)
                .mapToObj(column -> table.rows().stream()
                        .map(row -> grid.at(row.index(), column).text())
                        .toList())
                .toList();
    }

    private static IntStream coordinateColumns(Table table) {
        return Joins.positions().flatMap(axis -> table.span(axis).stream()).mapToInt(Span::first);
    }

    private static boolean numbersPairs(List<String> column) {
        return IntStream.range(0, column.size()).allMatch(i -> column.get(i).isEmpty() == (i % 2 == 1));
    }

    private static boolean marksEnds(List<String> column) {
        return column.size() > 1
                && column.stream().limit(2).filter(START::labels).count() == 1
                && column.stream().limit(2).filter(END::labels).count() == 1
                && IntStream.range(2, column.size()).allMatch(i -> column.get(i).equals(column.get(i - 2)))
                && (column.size() > 2 || column.get(0).length() > 1);
    }

    static boolean hasRowForEachEnd(Table table) {
        return table.span(CommonColumns.TO)
                .filter(to -> to.qualifiers().isEmpty())
                .flatMap(to -> table.span(CommonColumns.FROM).filter(from -> from.first() == to.first()))
                .isPresent();
    }
}
