package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.Sharing;
import org.obrazac.core.traverse.Traverse;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.OwnControls;
import org.obrazac.engine.Trace;
import org.obrazac.engine.TypedValue;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Binding;
import org.obrazac.table.Column;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.Unit;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AuditMessages;

/**
 * Tells an audit how one axis of a traverse is worked: the differences, their misclosure, the corrections, the corrected
 * differences and the coordinates. A person writes some of these, and the sheet itself shows which and in what unit.
 */
final class AxisTrace {
    enum Axis {
        Y,
        X
    }

    private static final Pattern UNCORRECTED = Pattern.compile("(?iu).*(?:[yx] ?[′'’]|nepopr|непопр|uncorr).*");

    private final ComputedTraverse computed;
    private final WrittenValues written;
    private final Trace trace;
    private final boolean isY;
    private final Column difference;
    private final List<Station> course;
    private final List<Traverse.Leg> legs;
    private final List<Row> rows;
    private final int sides;
    private final List<CellRef> inColumn;
    private final List<CellRef> coordinates;
    private final double unit;

    /** Δ′ and the misclosure that the person went on with, once {@link #write} has placed them. */
    private List<CellRef> uncorrected = List.of();

    private CellRef misclosure;

    AxisTrace(ComputedTraverse computed, Axis axis, WrittenValues written, Trace trace) {
        this.computed = computed;
        this.written = written;
        this.trace = trace;
        isY = axis == Axis.Y;
        difference = isY ? CommonColumns.DY : CommonColumns.DX;
        course = computed.typed().course();
        legs = computed.traverse().legs();
        sides = legs.size();
        rows = course.stream().limit(sides).map(Station::sideRow).toList();
        inColumn = rows.stream().map(row -> written.at(row, difference)).toList();
        coordinates = course.stream()
                .map(station -> written.at(station.row(), isY ? CommonColumns.Y : CommonColumns.X))
                .toList();
        unit = written.unitOf(inColumn, Math.pow(10, -computed.decimals()));
        misclosure = trace.unwritten();
    }

    private BigDecimal of(Point point) {
        return isY ? point.y() : point.x();
    }

    private double ours(int side) {
        return of(legs.get(side).difference()).doubleValue();
    }

    private double share(int side) {
        return of(legs.get(side).correction()).doubleValue();
    }

    private double[] bySide(IntToDoubleFunction value) {
        return IntStream.range(0, sides).mapToDouble(value).toArray();
    }

    private CellRef bearing(int side) {
        return written.at(course.get(side).bearingRow(), CommonColumns.BEARING);
    }

    /** Δ′ from a bearing that is so much off. The cosine is the sine a right angle further on. */
    private double turned(int side, double off) {
        Traverse.Leg leg = legs.get(side);
        return off == 0 || Double.isNaN(off)
                ? ours(side)
                : Decimals.round(
                                leg.length().doubleValue()
                                        * Angles.sin(leg.bearing().doubleValue() + off + (isY ? 0 : Angles.RIGHT)),
                                computed.decimals())
                        .doubleValue();
    }

    /** How far a side's end moves if its bearing is rounded otherwise, or is not written and was corrected otherwise. */
    double sway(int side) {
        double seconds = written.typed(bearing(side))
                .map(TypedValue::step)
                .orElse(trace.values().containsKey(bearing(side)) ? 1 + (sides + 1) / 4.0 : 0);
        return legs.get(side).length().doubleValue() * seconds / Angles.RHO;
    }

    /** Between the typed coordinates of each side's ends. */
    private double[] steps() {
        IntToDoubleFunction off = point -> {
            double deviation = written.deviation(coordinates.get(point));
            return Double.isNaN(deviation) && (point == 0 || point == sides) ? 0 : deviation;
        };
        return bySide(i -> ours(i) + share(i) + off.applyAsDouble(i + 1) - off.applyAsDouble(i));
    }

    private double[] fromTypedBearings() {
        return bySide(i -> turned(i, written.deviation(bearing(i))));
    }

    private double chord() {
        return Arrays.stream(bySide(i -> ours(i) + share(i))).sum();
    }

    /** Above zero where the column of differences holds the corrected ones: they lead to the coordinates, and not from the bearings. */
    int signsOfCorrected() {
        if (computed.traverse().misclosure() == null) {
            return 0;
        }
        double[] typed = bySide(i -> written.number(inColumn.get(i)));
        double[] plain = fromTypedBearings();
        double[] steps = steps();
        double sum = Arrays.stream(typed).sum();
        return 2 * (same(sum, chord()) - same(sum, Arrays.stream(plain).sum()))
                + IntStream.range(0, sides)
                        .filter(i -> !Double.isNaN(steps[i]))
                        .map(i -> same(typed[i], steps[i]) - same(typed[i], plain[i]))
                        .sum();
    }

    private int same(double value, double other) {
        return Math.abs(value - other) < 0.6 * unit ? 1 : 0;
    }

    /** @param columnIsCorrected counts where the table has one column of differences */
    void write(boolean columnIsCorrected) {
        Optional<Heading.Caption> second = secondColumn();
        List<CellRef> other = IntStream.range(0, sides)
                .mapToObj(i ->
                        second.map(caption -> trace.add(inSecond(i, caption))).orElseGet(trace::unwritten))
                .toList();
        boolean swapped = second.map(this::precedesColumn).orElse(columnIsCorrected);
        uncorrected = swapped ? other : inColumn;
        List<CellRef> corrected = swapped ? inColumn : other;
        for (int i = 0; i < sides; i++) {
            int side = i;
            CellRef bearing = bearing(i);
            trace.follows(uncorrected.get(i), off -> turned(side, off.of(bearing)) - ours(side));
            trace.allow(uncorrected.get(i), 1, sway(i));
            BigDecimal value = of(legs.get(i).difference()).add(of(legs.get(i).correction()));
            Optional.ofNullable(trace.values().get(corrected.get(i)))
                    .ifPresent(placed -> trace.add(placed.holding(value)));
        }
        footer(swapped ? corrected : List.of());
        List<CellRef> corrections = corrections(corrected);
        for (int i = 0; i < sides; i++) {
            int side = i;
            Trace.Rule step = off -> off.of(uncorrected.get(side)) + off.of(corrections.get(side));
            boolean isWritten = written.typed(corrected.get(i)).isPresent();
            trace.follows(corrected.get(i), step);
            trace.allow(corrected.get(i), 1, written.typed(uncorrected.get(i)).isPresent() ? 0 : sway(i));
            if (i + 1 < sides || computed.traverse().misclosure() == null) {
                trace.follows(
                        coordinates.get(i + 1),
                        off -> off.of(coordinates.get(side))
                                + (isWritten ? off.of(corrected.get(side)) : step.deviation(off)));
                trace.allow(
                        coordinates.get(i + 1),
                        1,
                        isWritten || written.typed(uncorrected.get(i)).isPresent() ? 0 : sway(i));
            }
        }
        if (computed.traverse().misclosure() != null) {
            BigDecimal chord = of(computed.position(sides).minus(computed.position(0)));
            balance(
                    AuditMessages.AUDIT_OWN_SHARES,
                    isY ? "fy" : "fx",
                    corrections,
                    List.of(misclosure),
                    BigDecimal.ZERO);
            balance(
                    AuditMessages.AUDIT_OWN_CLOSURE,
                    difference,
                    written.typed(corrected.get(0)).isPresent()
                            ? corrected
                            : Stream.concat(uncorrected.stream(), corrections.stream())
                                    .toList(),
                    List.of(),
                    chord);
        }
    }

    private boolean areTyped(List<CellRef> cells) {
        return cells.stream().allMatch(cell -> written.typed(cell).isPresent());
    }

    private void balance(AuditMessages name, Object what, List<CellRef> left, List<CellRef> right, BigDecimal given) {
        trace.ownControls().add(new OwnControls.Balance(written.subject(), Message.of(name, what), left, right, given));
    }

    /** An unread column whose heading names this difference too, and whose values are of its size. */
    private Optional<Heading.Caption> secondColumn() {
        Table table = computed.typed().table();
        Pattern symbol = Pattern.compile("(?iu)(?:[Δ∆]|\\bd) ?" + (isY ? "y" : "x"));
        return table.heading().captions().stream()
                .filter(caption ->
                        caption.is(difference) || symbol.matcher(caption.text()).find())
                .filter(caption -> table.bindings().values().stream()
                        .flatMap(binding -> binding.spans().stream())
                        .noneMatch(span -> span.first() == caption.first()))
                .filter(caption -> 2
                                * IntStream.range(0, sides)
                                        .filter(i -> written.typed(inSecond(i, caption))
                                                .filter(typed ->
                                                        Math.abs(typed.value().doubleValue()) > Math.abs(ours(i)) / 20)
                                                .isPresent())
                                        .count()
                        > sides)
                .filter(caption -> !caption.text().matches(".*[-+−|].*"))
                .findFirst();
    }

    private Trace.Value inSecond(int side, Heading.Caption caption) {
        return written.length(
                rows.get(side),
                new Binding(difference, List.of(Span.of(caption.first()))),
                of(legs.get(side).difference()),
                Unit.M);
    }

    /** Whether the second column holds the uncorrected differences, and the one that we read the corrected. */
    private boolean precedesColumn(Heading.Caption second) {
        return UNCORRECTED.matcher(second.text()).matches()
                && computed.typed()
                        .table()
                        .span(difference)
                        .filter(span -> UNCORRECTED.matcher(span.heading()).matches())
                        .isEmpty();
    }

    /** Under corrected differences, the footer may sum those, and so find no misclosure. */
    private void footer(List<CellRef> corrected) {
        Trace.Rule sum = off -> uncorrected.stream().mapToDouble(off::of).sum();
        CellRef is = written.inFooter(TraverseTable.IS, difference);
        CellRef shouldBe = written.inFooter(TraverseTable.SHOULD_BE, difference);
        double rounding = 0.9 * Math.sqrt(sides);
        boolean allTyped = areTyped(uncorrected);
        double sway = allTyped ? 0 : Arrays.stream(bySide(this::sway)).sum() / 2;
        trace.follows(is, sum);
        trace.allow(is, rounding, sway);
        balance(
                AuditMessages.AUDIT_OWN_TOTAL,
                difference,
                corrected.isEmpty() ? uncorrected : List.of(trace.unwritten()),
                List.of(is),
                BigDecimal.ZERO);
        Point whole = computed.traverse().misclosure();
        if (whole == null) {
            return;
        }
        double ours = of(whole).doubleValue();
        List<CellRef> cells = written.misclosures(difference, isY ? "y" : "x", of(whole));
        for (CellRef cell : cells) {
            trace.follows(cell, off -> off.of(shouldBe) - (corrected.isEmpty() ? off.of(is) : sum.deviation(off)));
            trace.allow(cell, corrected.isEmpty() && written.typed(is).isPresent() ? 1 : rounding, sway);
            trace.eitherSign(cell, computed.typed().ref());
        }
        misclosure = cells.get(0);
        if (!corrected.isEmpty()) {
            trace.orFollows(
                    is, off -> ours + corrected.stream().mapToDouble(off::of).sum());
            if (written.number(misclosure) == 0) {
                trace.orFollows(misclosure, off -> -ours);
                misclosure = trace.unwritten();
                trace.follows(misclosure, off -> -sum.deviation(off));
            }
        }
    }

    double ownMisclosure(Trace.Deviations off) {
        return of(Objects.requireNonNull(computed.traverse().misclosure())).doubleValue() + off.of(misclosure);
    }

    private List<CellRef> corrections(List<CellRef> corrected) {
        if (computed.traverse().misclosure() == null) {
            return rows.stream().map(row -> trace.unwritten()).toList();
        }
        double[] plain = fromTypedBearings();
        double[] own = bySide(
                i -> Double.isNaN(written.number(uncorrected.get(i))) ? plain[i] : written.number(uncorrected.get(i)));
        double[] steps = steps();
        double[] byCoordinates = bySide(i -> steps[i] - own[i]);
        double[] byDifferences = bySide(i -> written.number(corrected.get(i)) - own[i]);
        List<CellRef> cells = placeCorrections(List.of(bySide(this::share), byCoordinates, byDifferences));
        Sharing sharing = new Sharing(
                List.of(bySide(i -> legs.get(i).length().doubleValue()), bySide(i -> 1), bySide(i -> Math.abs(own[i]))),
                Sharing.Evidence.of(
                        bySide(i -> written.number(cells.get(i))),
                        List.of(byDifferences, byCoordinates),
                        unit,
                        areTyped(uncorrected)),
                computed.linearLimit().doubleValue());
        for (int i = 0; i < sides; i++) {
            int side = i;
            trace.chooses(cells.get(i), off -> sharing.share(side, ownMisclosure(off)) - share(side));
            trace.allow(cells.get(i), 0.45, 0);
        }
        return cells;
    }

    /**
     * In their own column, or beside their differences. Unless a heading states it, their unit is the one in which they agree
     * most with what else shows them; of two that do as well, whole numbers are units of the last decimal.
     */
    private List<CellRef> placeCorrections(List<double[]> shown) {
        Column column = isY ? TraverseTable.V_Y : TraverseTable.V_X;
        Table table = computed.typed().table();
        List<Row> beside = table.has(column) ? List.of() : written.correctionRows(rows, difference);
        Optional<Binding> cells = table.binding(beside.isEmpty() ? column : difference);
        if (cells.isEmpty() || (beside.isEmpty() && cells.get().main().unit().isPresent())) {
            return rows.stream().map(row -> written.at(row, column)).toList();
        }
        Function<Unit, List<Trace.Value>> in = typed -> IntStream.range(0, sides)
                .mapToObj(i -> written.length(
                        beside.isEmpty() ? rows.get(i) : beside.get(i),
                        cells.get(),
                        of(legs.get(i).correction()),
                        typed))
                .toList();
        boolean whole = in.apply(Unit.M).stream()
                .flatMap(value -> written.typed(value).stream())
                .allMatch(typed -> typed.value().stripTrailingZeros().scale() <= 0);
        List<Unit> units = !whole
                ? List.of(Unit.M, Unit.CM, Unit.MM)
                : unit < 0.005 ? List.of(Unit.MM, Unit.CM, Unit.M) : List.of(Unit.CM, Unit.MM, Unit.M);
        return Collections.max(
                        units.stream().map(in).toList(), Comparator.comparingInt(values -> agreement(values, shown)))
                .stream()
                .map(value -> beside.isEmpty()
                                || written.holdsCorrection(table.row(value.ref().row()), difference)
                        ? trace.add(value)
                        : trace.unwritten())
                .toList();
    }

    private int agreement(List<Trace.Value> corrections, List<double[]> shown) {
        double[] typed = bySide(i -> written.typed(corrections.get(i))
                .map(value -> value.value().doubleValue())
                .orElse(Double.NaN));
        return shown.stream()
                .mapToInt(other -> IntStream.range(0, sides)
                        .filter(i -> Math.abs(other[i]) > unit / 2)
                        .map(i -> same(typed[i], other[i]))
                        .sum())
                .sum();
    }

    /** By how much the person's |Δ′| exceeds ours. */
    double growth(int side, Trace.Deviations off) {
        return Math.abs(ours(side) + off.of(uncorrected.get(side))) - Math.abs(ours(side));
    }

    /** The same, if it is taken from their bearing. */
    double growthByBearing(int side, Trace.Deviations off) {
        return Math.abs(turned(side, off.of(course.get(side).bearingRow(), CommonColumns.BEARING)))
                - Math.abs(ours(side));
    }
}
