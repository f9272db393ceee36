package org.obrazac.forms.list;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.NonDataRows;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;

/** The reading step of form 25: tells the points that are listed beside a network or a survey, and are still to be determined by it. */
final class ListReading {
    /** The row's coordinates are only approximate. */
    static final Decision APPROXIMATE = new Decision("approximate");

    /** The row has only a name, and waits for its coordinates. */
    static final Decision WAITING = new Decision("waiting");

    private static final Set<String> NETWORKS = Set.of("directions", "angles", "named-angles", "lengths", "field-book");
    private static final Term SAYS_APPROXIMATE = Term.named("status.approximate");

    private ListReading() {}

    static void decide(List<Table> tables, Decider decider) {
        boolean network = decider.hasTableOf(NETWORKS);
        if (decider.isOfEarlierRelease()
                || !(network || decider.hasTableOf(Set.of("traverse", "traverse-stations", "transformation")))) {
            return;
        }
        for (Table table : tables.stream().filter(table -> !table.isStated()).toList()) {
            Set<Integer> approximate = network ? approximateRows(decider.onSheet(table)) : Set.of();
            for (Row row : table.rows()) {
                if (Stream.of(CommonColumns.Y, CommonColumns.X, CoordinateList.HEIGHT)
                                .noneMatch(row::has)
                        && row.has(CommonColumns.POINT)) {
                    decider.decide(row, WAITING);
                } else if (approximate.contains(row.index())) {
                    decider.decide(row, APPROXIMATE);
                }
            }
        }
    }

    /** A title over them or a remark beside them says so. A remark may also call them new, where it calls others given. */
    private static Set<Integer> approximateRows(SheetTable table) {
        boolean contrasted =
                table.remarksMentioning(Term.named("status.given")).findAny().isPresent();
        Set<Integer> rows = Stream.concat(
                        table.remarksMentioning(SAYS_APPROXIMATE),
                        contrasted ? table.remarksMentioning(Term.named("status.new")) : Stream.empty())
                .map(CellRef::row)
                .collect(Collectors.toCollection(HashSet::new));
        boolean titled = false;
        for (int row = Math.max(0, table.heading().row() - 2); row <= table.lastRow(); row++) {
            List<Cell> cells = ColumnValues.filled(
                    table.grid(),
                    row,
                    table.heading().firstColumn(),
                    table.heading().lastColumn());
            if (cells.size() == 1 && NonDataRows.hasSeveralWords(cells.get(0).text())) {
                String title = cells.get(0).text();
                titled =
                        Titles.mentions(title, SAYS_APPROXIMATE) && !Titles.mentions(title, Term.named("status.given"));
            } else if (titled) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** A list of one point may head its name by the point's role, as Stanica. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        Heading.Caption first = heading.captions().get(0);
        return heading.has(CommonColumns.Y)
                        && heading.has(CommonColumns.X)
                        && !heading.has(CommonColumns.POINT)
                        && !heading.has(CommonColumns.TARGET)
                        && Term.named("caption.point").matches(first.text())
                        && ColumnValues.rowsUnder(grid, heading).size() == 1
                ? Map.of(CommonColumns.POINT, first.first())
                : Map.of();
    }
}
