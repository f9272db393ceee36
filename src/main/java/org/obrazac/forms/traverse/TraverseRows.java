package org.obrazac.forms.traverse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.TraverseMessages;

/** The rows of one traverse, sorted into its points and its footer by what {@link TraverseReading} decided about each. */
final class TraverseRows {
    private final String name;
    private final Findings findings;
    private final List<PointRows> points = new ArrayList<>();
    private final Map<Term, Row> footer = new HashMap<>();
    private final List<CellRef> corrections = new ArrayList<>();
    private int lastRow;

    private TraverseRows(String name, Findings findings) {
        this.name = name;
        this.findings = findings;
    }

    /**
     * Cuts the tables of form 19 into traverses.
     *
     * @param completing gives a row the values that another table holds for it
     * @param before is shown each row, with the rows of its traverse above it, before it is sorted
     * @param whole gets each traverse when its last row has been sorted; it may have no point
     */
    static void cut(
            List<Table> tables,
            UnaryOperator<Row> completing,
            Findings findings,
            BiConsumer<Row, TraverseRows> before,
            Consumer<TraverseRows> whole) {
        TraverseRows current = new TraverseRows("", findings);
        for (int t = 0; t < tables.size(); t++) {
            Table table = tables.get(t);
            if (t == 0 || !table.continues(tables.get(t - 1)) || !current.isUnfinished()) {
                current = current.endBefore(table.own().name(TraverseTable.NAME).orElse(""), whole);
            }
            for (Row row : table.rowsAndTotals().stream().map(completing).toList()) {
                String named = row.name(TraverseTable.TRAVERSE);
                if (named != null && !named.equals(current.name)) {
                    current = current.endBefore(named, whole);
                }
                if (named == null
                        || row.role() == RowRole.TOTAL
                        || Stream.of(
                                        CommonColumns.POINT,
                                        CommonColumns.BEARING,
                                        CommonColumns.LENGTH,
                                        TraverseTable.ANGLE)
                                .anyMatch(row::has)) {
                    before.accept(row, current);
                    current.add(row);
                }
            }
        }
        current.end(whole);
    }

    private TraverseRows endBefore(String next, Consumer<TraverseRows> whole) {
        end(whole);
        return new TraverseRows(next, findings);
    }

    /** A last side that names its far end gives the last point. */
    private void end(Consumer<TraverseRows> whole) {
        if (!points.isEmpty()) {
            last().leadsTo().ifPresent(side -> points.add(PointRows.farEndOf(side)));
        }
        whole.accept(this);
    }

    private void add(Row row) {
        CellRef first = row.ref(CommonColumns.POINT);
        Optional<Term> label =
                row.role() == RowRole.TOTAL ? Optional.of(TraverseTable.IS) : TraverseReading.footerLabel(row);
        if (label.isEmpty() || !row.is(TraverseReading.WRITTEN_BY_US)) {
            lastRow = row.index();
        }
        if (label.isPresent()) {
            footer.putIfAbsent(label.get(), row);
        } else if (row.is(TraverseReading.FOOTNOTE)) {
            return;
        } else if (footer.isEmpty()) {
            addToPoint(row);
        } else if (row.has(CommonColumns.POINT)) {
            findings.refuse(first, TraverseMessages.ROW_AFTER_FOOTER);
        }
    }

    /** Under a repeated heading the traverse goes on if its last row still leads somewhere. */
    boolean isUnfinished() {
        return !points.isEmpty() && footer.isEmpty() && (last().hasLength() || last().has(TraverseTable.ANGLE));
    }

    PointRows last() {
        return points.get(points.size() - 1);
    }

    /** A row names a point, or belongs to the one above. Where rows name each side's far end, that is the next point. */
    private void addToPoint(Row row) {
        if (PointRows.holdsCorrection(row)) {
            corrections.add(row.ref(TraverseTable.ANGLE));
            if (Stream.of(CommonColumns.BEARING, CommonColumns.LENGTH, CommonColumns.SLOPE_LENGTH)
                    .noneMatch(row::has)) {
                return;
            }
        }
        if (points.isEmpty() && row.has(TraverseTable.BACKSIGHT) && row.has(TraverseTable.ANGLE)) {
            points.add(PointRows.behind(row));
        }
        Row side = points.isEmpty() ? null : last().leadsTo().orElse(null);
        if (row.has(CommonColumns.POINT) || points.isEmpty()) {
            points.add(PointRows.of(row));
            if (side != null && !last().name().equals(PointRows.farEndOf(side).name())) {
                findings.refuse(
                        side.ref(CommonColumns.TO),
                        TraverseMessages.SIDE_ENDS_ELSEWHERE,
                        PointRows.farEndOf(side).name(),
                        last().name());
            }
            return;
        }
        if (side != null && row.has(CommonColumns.TO)) {
            points.add(PointRows.farEndOf(side));
        }
        last().rows().add(row);
    }

    /** Empty where it has none. */
    String name() {
        return name;
    }

    List<PointRows> points() {
        return points;
    }

    Map<Term, Row> footer() {
        return Map.copyOf(footer);
    }

    /** The cells that hold the corrections of angles on rows of their own. */
    List<CellRef> corrections() {
        return corrections;
    }

    /** The index of the last row that the user wrote. */
    int lastRow() {
        return lastRow;
    }
}
