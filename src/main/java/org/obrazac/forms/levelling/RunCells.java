package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingLimits.millimetres;
import static org.obrazac.forms.levelling.LevellingTables.ADJUSTED;
import static org.obrazac.forms.levelling.LevellingTables.BACK;
import static org.obrazac.forms.levelling.LevellingTables.BACK_LENGTH;
import static org.obrazac.forms.levelling.LevellingTables.COLLIMATION;
import static org.obrazac.forms.levelling.LevellingTables.CORRECTION;
import static org.obrazac.forms.levelling.LevellingTables.FORE;
import static org.obrazac.forms.levelling.LevellingTables.FORE_LENGTH;
import static org.obrazac.forms.levelling.LevellingTables.HEIGHT;
import static org.obrazac.forms.levelling.LevellingTables.KILOMETRES;
import static org.obrazac.forms.levelling.LevellingTables.RISE;
import static org.obrazac.forms.levelling.LevellingTables.SECOND_BACK;
import static org.obrazac.forms.levelling.LevellingTables.SECOND_FORE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.Cells;
import org.obrazac.engine.Trace;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;

/** Fills the rows of the books and of form 3, and tells an audit how each value follows from those before it. */
final class RunCells {
    private final Solution solution;
    private final Set<Row> given;
    private final Cells cells;
    private final Trace trace;
    private final Map<Row, BigDecimal> corrections = new HashMap<>();
    private final Map<Row, Map<Column, BigDecimal>> summands = new HashMap<>();

    /** @param given the rows whose heights are typed */
    RunCells(Solution solution, Set<Row> given, Cells cells) {
        this.solution = solution;
        this.given = given;
        this.cells = cells;
        this.trace = cells.trace();
    }

    void fill(List<Run> runs) {
        runs.forEach(this::fillDifferences);
        for (Stretch stretch : solution.stretches()) {
            stretch.parts().forEach(this::fillCorrections);
        }
        runs.forEach(this::fillHeights);
        runs.stream()
                .flatMap(run -> run.stops().stream())
                .map(stop -> stop.row().table())
                .distinct()
                .forEach(this::fillTotals);
    }

    /** In metres. */
    BigDecimal correctionOf(Run.Leg leg) {
        return corrections.getOrDefault(leg.row(), BigDecimal.ZERO);
    }

    private void put(Row row, Column column, BigDecimal value) {
        cells.put(row, column, value);
        summands.computeIfAbsent(row, any -> new HashMap<>()).put(column, value);
    }

    private void fillDifferences(Run run) {
        if (run.isBook()) {
            run.legs().forEach(leg -> put(leg.row(), RISE, leg.rise()));
        }
    }

    private void fillCorrections(Stretch.Part part) {
        List<BigDecimal> shares = solution.of(part).corrections();
        double length = Decimals.sum(part.lengths(), each -> each).doubleValue();
        CellRef sum = trace.unwritten();
        trace.follows(
                sum,
                off -> part.legs().stream()
                        .mapToDouble(leg -> off.of(leg.row(), RISE))
                        .sum());
        for (int i = 0; i < shares.size(); i++) {
            Run.Leg leg = part.legs().get(i);
            double share = part.lengths().get(i).doubleValue() / length;
            corrections.put(leg.row(), shares.get(i));
            put(leg.row(), CORRECTION, millimetres(shares.get(i)));
            trace.refOf(leg.row(), CORRECTION).ifPresent(ref -> trace.chooses(ref, off -> -1000 * share * off.of(sum)));
            trace.allow(leg.row(), CORRECTION, 1, 0);
            if (!part.run().isBook()) {
                put(leg.row(), ADJUSTED, leg.rise().add(shares.get(i)));
                trace.follows(leg.row(), ADJUSTED, off -> off.of(leg.row(), CORRECTION) / 1000);
            }
        }
    }

    private void fillHeights(Run run) {
        for (int i = 0; i < run.stops().size(); i++) {
            Run.Stop stop = run.stops().get(i);
            Solution.Level level =
                    solution.of(stop).filter(Solution.Level::isShown).orElse(null);
            if (level == null) {
                continue;
            }
            stop.rows().stream()
                    .filter(row -> !given.contains(row))
                    .forEach(row -> cells.put(row, HEIGHT, level.value()));
            if (i > 0 && level.standing() != Solution.Standing.GIVEN) {
                Row behind = run.stops().get(i - 1).row();
                Row leg = run.legs().get(i - 1).row();
                trace.follows(
                        stop.row(),
                        HEIGHT,
                        off -> off.of(behind, HEIGHT)
                                + (run.isBook()
                                        ? off.of(leg, RISE) + off.of(leg, CORRECTION) / 1000
                                        : off.of(leg, ADJUSTED)));
                // Where the corrections are not written down, the odd unit may have gone to any set-up.
                trace.allow(stop.row(), HEIGHT, leg.table().has(CORRECTION) ? 0 : 1, 0);
            }
            stop.rows().stream().skip(1).forEach(row -> trace.follows(row, HEIGHT, off -> off.of(stop.row(), HEIGHT)));
            fillSights(stop, level.value());
        }
    }

    private void fillSights(Run.Stop stop, BigDecimal height) {
        Row back = stop.lastRow();
        boolean collimation = back.table().has(COLLIMATION) && back.has(BACK);
        if (collimation) {
            cells.put(back, COLLIMATION, height.add(Typed.metres(back, BACK)));
            trace.follows(back, COLLIMATION, off -> off.of(stop.row(), HEIGHT));
        }
        for (Run.Side side : stop.sides()) {
            if (!given.contains(side.row())) {
                cells.put(side.row(), HEIGHT, height.add(side.rise()));
                trace.follows(
                        side.row(),
                        HEIGHT,
                        off -> collimation ? off.of(back, COLLIMATION) : off.of(stop.row(), HEIGHT));
                // Some give an intermediate sight the correction of its set-up.
                trace.allow(side.row(), HEIGHT, 1, 0);
            }
        }
    }

    /** A row labelled Σ gets the sums of the rows since the last such row. */
    private void fillTotals(Table table) {
        List<Row> above = new ArrayList<>();
        for (Row row : table.rowsAndTotals()) {
            if (table.totals().contains(row)) {
                Stream.of(
                                BACK,
                                FORE,
                                SECOND_BACK,
                                SECOND_FORE,
                                BACK_LENGTH,
                                FORE_LENGTH,
                                KILOMETRES,
                                RISE,
                                CORRECTION,
                                ADJUSTED)
                        .forEach(column -> fillTotal(row, column, List.copyOf(above)));
                above.clear();
            } else if (!LevellingTables.isMarked(row, LevellingTables.OFF)) {
                above.add(row);
            }
        }
    }

    private void fillTotal(Row total, Column column, List<Row> rows) {
        boolean typed = total.table().has(column)
                && total.table().type().declared(column).isRead();
        List<BigDecimal> values = rows.stream()
                .flatMap(row -> typed
                        ? row.field(column).peek().stream()
                        : Stream.ofNullable(summands.getOrDefault(row, Map.of()).get(column)))
                .toList();
        if (!values.isEmpty()) {
            cells.put(total, column, Decimals.sum(values, value -> value));
            trace.sums(
                    total,
                    column,
                    off -> rows.stream().mapToDouble(row -> off.of(row, column)).sum());
        }
    }
}
