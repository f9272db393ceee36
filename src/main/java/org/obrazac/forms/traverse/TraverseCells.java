package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.SideControls;
import org.obrazac.core.traverse.Traverse;
import org.obrazac.engine.Cells;
import org.obrazac.engine.CommonColumns;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.Term;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;

/** Fills the user's own form 19. No row can be inserted there, so corrections get columns of their own. */
final class TraverseCells {
    private TraverseCells() {}

    static void fill(ComputedTraverse computed, Cells cells) {
        TypedTraverse typed = computed.typed();
        Traverse traverse = computed.traverse();
        AngleFormat format = computed.format();
        Station back = typed.back();
        BigDecimal backBearing = traverse.backBearing();
        if (back != null && backBearing != null && !computed.backBearingGiven()) {
            cells.putAngle(back.bearingRow(), CommonColumns.BEARING, backBearing, format);
        }
        for (int i = 0; i < traverse.legs().size(); i++) {
            Traverse.Leg leg = traverse.legs().get(i);
            Row row = typed.course().get(i).sideRow();
            if (traverse.measured().sides().get(i).bearing() == null) {
                cells.putAngle(typed.course().get(i).bearingRow(), CommonColumns.BEARING, leg.bearing(), format);
            }
            if (!row.has(CommonColumns.LENGTH)) {
                cells.put(row, CommonColumns.LENGTH, leg.length());
            }
            cells.put(row, CommonColumns.DY, leg.difference().y());
            cells.put(row, CommonColumns.DX, leg.difference().x());
        }
        BigDecimal endBearing = traverse.endBearing();
        if (endBearing != null
                && typed.end().hasOwnRow()
                && (computed.forePoint() != null || typed.end().bearing() == null)) {
            cells.putAngle(typed.end().bearingRow(), CommonColumns.BEARING, endBearing, format);
        }
        typed.stations().filter(Station::hasAngleFromBook).forEach(station -> {
            BigDecimal left = Objects.requireNonNull(station.angle()).seconds();
            cells.putAngle(
                    station.row(),
                    TraverseTable.ANGLE,
                    format.bearing(TraverseTable.isRightHanded(station.row()) ? left.negate() : left),
                    format);
        });
        coordinates(computed, cells);
        corrections(computed, cells);
        Map<Term, Row> footer = footer(computed, cells);
        if (cells.trace().isOn()) {
            TraverseTrace.write(computed, footer, cells.trace());
        }
    }

    private static void coordinates(ComputedTraverse computed, Cells cells) {
        TypedTraverse typed = computed.typed();
        for (int i = 0; i < typed.course().size(); i++) {
            if (typed.course().get(i).hasOwnRow()) {
                cells.putCoordinates(typed.course().get(i).point(), computed.position(i));
            }
        }
        BiConsumer<@Nullable Station, @Nullable Point> orientation = (station, position) -> {
            if (station != null && position != null && station.hasOwnRow()) {
                cells.putCoordinates(station.point(), position.padded(computed.decimals()));
            }
        };
        orientation.accept(typed.back(), computed.backPoint());
        orientation.accept(typed.fore(), computed.forePoint());
    }

    private static void corrections(ComputedTraverse computed, Cells cells) {
        List<Station> course = computed.typed().course();
        for (int i = 0; i < course.size(); i++) {
            BigDecimal correction = computed.angleCorrection(i);
            if (correction != null) {
                Row row = course.get(i).row();
                cells.putSmallAngle(
                        row,
                        TraverseTable.V_BETA,
                        TraverseTable.isRightHanded(row) ? correction.negate() : correction,
                        computed.format());
            }
        }
        for (int i = 0; i < course.size() - 1; i++) {
            Traverse.Leg leg = computed.traverse().legs().get(i);
            Row row = course.get(i).sideRow();
            if (computed.traverse().misclosure() != null) {
                cells.put(row, TraverseTable.V_Y, leg.correction().y());
                cells.put(row, TraverseTable.V_X, leg.correction().x());
            }
            if (computed.typed().rules().printed().contains(PrintedControl.SUM)) {
                cells.put(
                        row,
                        TraverseTable.SIZES,
                        leg.difference().y().abs().add(leg.difference().x().abs()));
                cells.put(
                        row,
                        TraverseTable.CONTROL_SUM,
                        Decimals.round(
                                SideControls.of(leg.bearing(), leg.length()).sum(), computed.decimals()));
            }
        }
    }

    /** Into the user's own footer rows, and else under the traverse if those rows are free. */
    private static Map<Term, Row> footer(ComputedTraverse computed, Cells cells) {
        TypedTraverse typed = computed.typed();
        Table table = typed.end().row().table();
        List<Footer> rows = Footer.of(computed);
        Predicate<Footer> own = line -> typed.footer().containsKey(line.label())
                && typed.footer().get(line.label()).has(CommonColumns.POINT);
        Set<Integer> ours = typed.footer().values().stream().map(Row::index).collect(Collectors.toSet());
        boolean room = IntStream.rangeClosed(
                        1, (int) rows.stream().filter(own.negate()).count())
                .map(below -> typed.lastRow() + below)
                .allMatch(row -> ours.contains(row)
                        || cells.gridOf(table).freeColumn(row) <= table.heading().firstColumn());
        Map<Term, Row> written = new HashMap<>(typed.footer());
        int next = typed.lastRow() + 1;
        for (Footer line : rows) {
            if (own.test(line)) {
                put(line, Objects.requireNonNull(typed.footer().get(line.label())), computed, cells);
            } else if (room) {
                Row row = table.row(next++);
                cells.label(row.ref(CommonColumns.POINT), line.label());
                put(line, row, computed, cells);
                written.put(line.label(), row);
            }
        }
        return written;
    }

    /** Under angles on the right of the way, the sums are theirs, and the misclosure has the other sign. */
    private static BigDecimal asTyped(Footer line, BigDecimal angle, Row row, ComputedTraverse computed) {
        if (!TraverseTable.isRightHanded(row) || line.label().equals(TraverseTable.ALLOWED)) {
            return angle;
        }
        long count = computed.typed().course().stream()
                .filter(station -> station.angle() != null)
                .count();
        return AngleUnit.TURN
                .multiply(BigDecimal.valueOf(line.label().equals(TraverseTable.MISCLOSURE) ? 0 : count))
                .subtract(angle);
    }

    private static void put(Footer line, Row row, ComputedTraverse computed, Cells cells) {
        if (line.angle() != null) {
            cells.putAngle(row, TraverseTable.ANGLE, asTyped(line, line.angle(), row, computed), computed.format());
        }
        if (line.length() != null) {
            cells.put(row, CommonColumns.LENGTH, line.length());
        }
        if (line.difference() != null) {
            cells.put(row, CommonColumns.DY, line.difference().y());
            cells.put(row, CommonColumns.DX, line.difference().x());
        }
    }
}
