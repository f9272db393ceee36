package org.obrazac.forms.traverse;

import static org.obrazac.result.Expression.sum;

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
import org.obrazac.core.traverse.Sharing;
import org.obrazac.engine.trace.Trace;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.Column;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.AuditMessages;

/**
 * Tells an audit how a person worked one axis of a traverse: which of the differences, the corrections and the corrected differences
 * they wrote, where and in what unit, and how they shared the misclosure. The sheet itself shows that.
 */
final class AxisByHand {
    private static final Pattern UNCORRECTED = Pattern.compile("(?iu).*(?:[yx] ?[′'’]|nepopr|непопр|uncorr).*");

    private final TraverseResults form;
    private final ComputedTraverse computed;
    private final Axis axis;
    private final WrittenValues written;
    private final Trace trace;
    private final Column difference;
    private final int sides;
    private final List<Row> rows;
    private final List<ResultCell> uncorrected;
    private final List<ResultCell> corrections;
    private final List<ResultCell> corrected;
    private final List<ResultCell> coordinates;
    private final double unit;

    AxisByHand(TraverseResults form, Axis axis, WrittenValues written, Trace trace) {
        this.form = form;
        this.computed = form.computed();
        this.axis = axis;
        this.written = written;
        this.trace = trace;
        difference = axis.typedDifference();
        sides = form.sides().size();
        rows = computed.typed().course().stream()
                .limit(sides)
                .map(Station::sideRow)
                .toList();
        uncorrected = cells(form.sides(), axis.difference());
        corrections = cells(form.sides(), axis.correction());
        corrected = cells(form.sides(), axis.corrected());
        coordinates = cells(form.course(), axis.coordinate());
        unit = written.unitOf(uncorrected, Math.pow(10, -computed.decimals()));
    }

    private static List<ResultCell> cells(List<ResultRow> rows, ResultColumn column) {
        return rows.stream().map(row -> row.get(column)).toList();
    }

    private double ours(int side) {
        return uncorrected.get(side).number().doubleValue();
    }

    private double share(int side) {
        return corrections.get(side).number().doubleValue();
    }

    private double[] bySide(IntToDoubleFunction value) {
        return IntStream.range(0, sides).mapToDouble(value).toArray();
    }

    /** Between the typed coordinates of each side's ends. */
    private double[] steps() {
        IntToDoubleFunction off = point -> {
            double deviation = written.deviation(coordinates.get(point));
            return Double.isNaN(deviation) && (point == 0 || point == sides) ? 0 : deviation;
        };
        return bySide(i -> ours(i) + share(i) + off.applyAsDouble(i + 1) - off.applyAsDouble(i));
    }

    /** Δ′ as the person's own bearings give it. */
    private double[] fromTypedBearings() {
        return bySide(i -> {
            ResultCell bearing = form.sides().get(i).get(TraverseResults.BEARING);
            double off = written.deviation(bearing);
            return ours(i)
                    + Objects.requireNonNull(uncorrected.get(i).expression())
                            .deviation(source -> source.equals(bearing) && !Double.isNaN(off) ? off : 0);
        });
    }

    /** Above zero where the column of differences holds the corrected ones: they lead to the coordinates, and not from the bearings. */
    int signsOfCorrected() {
        if (computed.traverse().misclosure() == null) {
            return 0;
        }
        double[] typed = bySide(i -> written.number(uncorrected.get(i)));
        double[] plain = fromTypedBearings();
        double[] steps = steps();
        double sum = Arrays.stream(typed).sum();
        return 2
                        * (same(sum, sum(corrected).number().doubleValue())
                                - same(sum, Arrays.stream(plain).sum()))
                + IntStream.range(0, sides)
                        .filter(i -> !Double.isNaN(steps[i]))
                        .map(i -> same(typed[i], steps[i]) - same(typed[i], plain[i]))
                        .sum();
    }

    private int same(double value, double other) {
        return Math.abs(value - other) < 0.6 * unit ? 1 : 0;
    }

    /** @param columnIsCorrected counts where the table has one column of differences */
    void amend(boolean columnIsCorrected) {
        Optional<Heading.Caption> second = secondColumn();
        boolean swapped = second.map(this::precedesColumn).orElse(columnIsCorrected);
        for (int i = 0; i < sides; i++) {
            if (swapped) {
                trace.writtenAt(
                        corrected.get(i), trace.cellsOf(uncorrected.get(i)).orElseThrow());
                trace.notWritten(uncorrected.get(i));
            }
            if (second.isPresent()) {
                trace.writtenAt((swapped ? uncorrected : corrected).get(i), inSecond(i, second.get()));
            }
            allowForRounding(i);
        }
        ResultCell is = form.footer().find(TraverseTable.IS, axis.difference()).orElseThrow();
        double sway =
                areTyped(uncorrected) ? 0 : Arrays.stream(bySide(written::sway)).sum() / 2;
        is.within(0.9 * Math.sqrt(sides), sway);
        if (!swapped) {
            written.balance(AuditMessages.AUDIT_OWN_TOTAL, difference, uncorrected, List.of(is), BigDecimal.ZERO);
        }
        form.footer().find(TraverseTable.MISCLOSURE, axis.difference()).ifPresent(misclosure -> {
            misclosure.within(!swapped && isTyped(is) ? 1 : is.byHand().units(), sway);
            findMisclosure(misclosure, is, swapped);
            share(misclosure);
            written.balance(
                    AuditMessages.AUDIT_OWN_SHARES,
                    "f" + axis.letter(),
                    corrections,
                    List.of(misclosure),
                    BigDecimal.ZERO);
            written.balance(
                    AuditMessages.AUDIT_OWN_CLOSURE,
                    difference,
                    isTyped(corrected.get(0))
                            ? corrected
                            : Stream.concat(uncorrected.stream(), corrections.stream())
                                    .toList(),
                    List.of(),
                    sum(corrected).number());
        });
    }

    private void allowForRounding(int side) {
        double sway = written.sway(side);
        boolean differenceTyped = isTyped(uncorrected.get(side));
        uncorrected.get(side).within(1, sway);
        corrected.get(side).within(1, differenceTyped ? 0 : sway);
        ResultCell next = coordinates.get(side + 1);
        if (side + 1 < sides || computed.traverse().misclosure() == null) {
            boolean stepTyped = isTyped(corrected.get(side));
            next.within(1, stepTyped || differenceTyped ? 0 : sway);
            if (stepTyped) {
                next.follows(coordinates.get(side).plus(corrected.get(side)));
            }
        }
    }

    private boolean isTyped(ResultCell result) {
        return trace.typed(result).isPresent();
    }

    private boolean areTyped(List<ResultCell> results) {
        return results.stream().allMatch(this::isTyped);
    }

    /** An unread column whose heading names this difference too, and whose values are of its size. */
    private Optional<Heading.Caption> secondColumn() {
        Table table = computed.typed().table();
        Pattern symbol = Pattern.compile("(?iu)(?:[Δ∆]|\\bd) ?" + axis.letter());
        return table.heading().captions().stream()
                .filter(caption ->
                        caption.is(difference) || symbol.matcher(caption.text()).find())
                .filter(caption -> table.bindings().values().stream()
                        .flatMap(binding -> binding.spans().stream())
                        .noneMatch(span -> span.first() == caption.first()))
                .filter(caption -> 2
                                * IntStream.range(0, sides)
                                        .filter(i -> trace.typed(inSecond(i, caption))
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
                uncorrected.get(side).number(),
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
    private void findMisclosure(ResultCell misclosure, ResultCell is, boolean ofCorrected) {
        double ours = misclosure.number().doubleValue();
        ResultCell shouldBe =
                form.footer().find(TraverseTable.SHOULD_BE, axis.difference()).orElseThrow();
        if (ofCorrected) {
            misclosure.follows(shouldBe.minus(sum(uncorrected)));
            trace.orFollows(is, off -> ours + sum(corrected).deviation(off));
        }
        Optional<ResultCell> asWritten = written.misclosures(misclosure, difference, axis.letter());
        if (ofCorrected && asWritten.filter(cell -> written.number(cell) == 0).isPresent()) {
            trace.orFollows(asWritten.get(), off -> -ours);
            misclosure.follows(Objects.requireNonNull(shouldBe.expression()).minus(sum(uncorrected)));
        }
    }

    private void share(ResultCell misclosure) {
        double[] plain = fromTypedBearings();
        double[] own = bySide(i -> isTyped(uncorrected.get(i)) ? written.number(uncorrected.get(i)) : plain[i]);
        double[] steps = steps();
        double[] byCoordinates = bySide(i -> steps[i] - own[i]);
        double[] byDifferences = bySide(i -> written.number(corrected.get(i)) - own[i]);
        findCorrections(List.of(bySide(this::share), byCoordinates, byDifferences));
        Sharing sharing = new Sharing(
                List.of(
                        bySide(i -> form.sides()
                                .get(i)
                                .number(TraverseResults.LENGTH)
                                .doubleValue()),
                        bySide(i -> 1),
                        bySide(i -> Math.abs(own[i]))),
                Sharing.Evidence.of(
                        bySide(i -> written.number(corrections.get(i))),
                        List.of(byDifferences, byCoordinates),
                        unit,
                        areTyped(uncorrected)),
                computed.linearLimit().doubleValue());
        double ours = misclosure.number().doubleValue();
        for (int i = 0; i < sides; i++) {
            int side = i;
            trace.follows(
                    corrections.get(i).within(0.45, 0),
                    off -> sharing.share(side, ours + off.applyAsDouble(misclosure)) - share(side));
        }
    }

    /**
     * In their own column, or beside their differences. Unless a heading states it, their unit is the one in which they agree
     * most with what else shows them; of two that do as well, whole numbers are units of the last decimal.
     */
    private void findCorrections(List<double[]> shown) {
        Column column = Objects.requireNonNull(axis.correction().filled());
        Table table = computed.typed().table();
        List<Row> beside = table.has(column) ? List.of() : written.correctionRows(rows, difference);
        Optional<Binding> cells = table.binding(beside.isEmpty() ? column : difference);
        if (cells.isEmpty() || (beside.isEmpty() && cells.get().main().unit().isPresent())) {
            return;
        }
        Function<Unit, List<Trace.Value>> in = typed -> IntStream.range(0, sides)
                .mapToObj(i -> written.length(
                        beside.isEmpty() ? rows.get(i) : beside.get(i),
                        cells.get(),
                        corrections.get(i).number(),
                        typed))
                .toList();
        boolean whole = in.apply(Unit.M).stream()
                .flatMap(value -> trace.typed(value).stream())
                .allMatch(typed -> typed.value().stripTrailingZeros().scale() <= 0);
        List<Unit> units = !whole
                ? List.of(Unit.M, Unit.CM, Unit.MM)
                : unit < 0.005 ? List.of(Unit.MM, Unit.CM, Unit.M) : List.of(Unit.CM, Unit.MM, Unit.M);
        List<Trace.Value> best = Collections.max(
                units.stream().map(in).toList(), Comparator.comparingInt(values -> agreement(values, shown)));
        for (int i = 0; i < sides; i++) {
            if (beside.isEmpty() || written.holdsCorrection(beside.get(i), difference)) {
                trace.writtenAt(corrections.get(i), best.get(i));
            } else {
                trace.notWritten(corrections.get(i));
            }
        }
    }

    private int agreement(List<Trace.Value> corrections, List<double[]> shown) {
        double[] typed = bySide(i -> trace.typed(corrections.get(i))
                .map(value -> value.value().doubleValue())
                .orElse(Double.NaN));
        return shown.stream()
                .mapToInt(other -> IntStream.range(0, sides)
                        .filter(i -> Math.abs(other[i]) > unit / 2)
                        .map(i -> same(typed[i], other[i]))
                        .sum())
                .sum();
    }
}
