package org.obrazac.forms.detail;

import org.obrazac.table.recognition.Vocabulary;
import java.util.List;
import java.util.Map;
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
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.Titles;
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

    private JoinReading() {}

    /** Two headings that begin with Y and two with X, such as Ya, Xa, Yb and Xb, are those of the two points in their order. One pair just after the end's name is the end's. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        if (!heading.has(Joins.BEARING)) {
            return Map.of();
        }
        List<List<Integer>> axes = Stream.of(CommonColumns.Y, CommonColumns.X)
                .map(axis -> heading.captions().stream()
                        .filter(caption -> !caption.text().startsWith("Δ") && !caption.is(CommonColumns.TO) && !caption.is(Joins.BEARING))
                        .filter(caption -> caption.holdsWordOf(axis)
                                || axis.term()
                                        .matches(caption.text()
                                                .replaceFirst("(?iu)(?:.* )?(\\p{L})_?[ab12аб]\\b.*", "$1")))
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
                .filter(caption -> !saysWhichEnd(ColumnValues.under(grid, heading, caption.first())) || caption.width() > 1)
                .dropWhile(caption -> caption.last() + 1 < Math.min(y, x) && countsLines(ColumnValues.under(grid, heading, caption.first()), heading))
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
        return column.column() == heading.firstColumn() && (column.countsRows() || column.cells().size() <= 2);
    }

    /** Beside the names, a column may say which end each row is, as Ta and Tb do. */
    private static boolean saysWhichEnd(ColumnValues column) {
        return column.cells().size() > 3 && column.cells().stream().limit(2).allMatch(cell -> START.matches(cell.text()) || END.matches(cell.text()))
                && column.cells().stream().map(Cell::text).distinct().count() <= 3;
    }

    /** The paper form has Tb over Ta. A mark in the first row tells, or else the order of the two in a heading. */
    private static boolean hasEndFirst(Table table, Grid grid) {
        int names = table.span(CommonColumns.FROM).orElseThrow().first();
        Stream<String> marks = table.rows().stream().limit(1)
                .flatMap(row -> IntStream.rangeClosed(table.heading().firstColumn(), table.heading().lastColumn())
                        .filter(column -> column != names || row.cells(CommonColumns.FROM).size() > 1)
                        .mapToObj(column -> grid.at(row.index(), column).text()));
        Stream<String> headed = table.heading().texts().stream()
                .flatMap(text -> Vocabulary.wordsOf(text).stream())
                .filter(word -> word.matches("\\p{Lu}[abаб]"))
                .map(word -> word.substring(1));
        return Stream.concat(marks, headed).filter(text -> START.matches(text) || END.matches(text)).findFirst().filter(END::matches).isPresent();
    }

    /** Where a column before the names numbers only every other row, each number begins a line of its own. */
    static void decide(List<Table> tables, Decider decider) {
        for (Table table : tables) {
            List<Row> rows = table.rows();
            int counter = table.heading().firstColumn();
            Grid grid = decider.onSheet(table).grid();
            if (hasRowForEachEnd(table)
                    && !table.reads(counter)
                    && IntStream.range(0, rows.size())
                            .allMatch(i -> grid.at(rows.get(i).index(), counter).isEmpty() == (i % 2 == 1))) {
                decider.decide(table, IN_PAIRS); }
            if (hasRowForEachEnd(table) && table.heading().has(CommonColumns.TO) && !table.heading().has(CommonColumns.FROM)) {
                decider.decide(table, ONLY_ENDS); }
            if (hasRowForEachEnd(table) && hasEndFirst(table, grid)) {
                decider.decide(table, END_FIRST);
            }
        }
    }

    static boolean hasRowForEachEnd(Table table) {
        return table.span(CommonColumns.TO)
                .filter(to -> to.qualifiers().isEmpty())
                .flatMap(to -> table.span(CommonColumns.FROM).filter(from -> from.first() == to.first()))
                .isPresent();
    }
}
