package org.obrazac.forms.traverse;

import static org.obrazac.forms.traverse.TraverseResults.ANGLE;
import static org.obrazac.forms.traverse.TraverseResults.ANGLE_CORRECTION;
import static org.obrazac.forms.traverse.TraverseResults.BEARING;
import static org.obrazac.forms.traverse.TraverseResults.CONTROL_SUM;
import static org.obrazac.forms.traverse.TraverseResults.LENGTH;
import static org.obrazac.forms.traverse.TraverseResults.POINT;
import static org.obrazac.forms.traverse.TraverseResults.SIZES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.Measured;
import org.obrazac.core.traverse.Nines;
import org.obrazac.core.traverse.SideControls;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.Term;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TraverseMessages;

/**
 * The results of a traverse, arranged as the template and the generated sheet show them.
 *
 * @param sums whether columns 14 and 15 are printed
 * @param verdicts the misclosures against their limits, in words
 */
record TraverseView(
        String name,
        Text kind,
        boolean uncontrolled,
        boolean sums,
        List<Line> rows,
        List<Total> footer,
        List<Text> verdicts,
        List<Listing> controls,
        Sketch sketch) {
    /**
     * A figure of the form.
     *
     * @param correction written small above it
     * @param nines its remainder by nine, where those are printed
     */
    record Entry(
            Object value,
            @Nullable Object correction,
            @Nullable Integer nines) {}

    /** A point, and the side that leaves it. */
    record Line(
            String name,
            boolean given,
            @Nullable Entry angle,
            @Nullable Object bearing,
            @Nullable Side side,
            @Nullable Point position) {}

    /** @param offset ±δ ∓ 45° */
    record Side(Text offset, Entry length, Entry dy, Entry dx, BigDecimal sizes, Object controlSum) {}

    record Total(
            Text label,
            @Nullable Object angle,
            @Nullable Entry length,
            @Nullable Entry dy,
            @Nullable Entry dx) {}

    static TraverseView of(TraverseResults form) {
        ComputedTraverse computed = form.computed();
        boolean open = computed.traverse().misclosure() == null;
        List<Text> verdicts = new ArrayList<>();
        Optional.ofNullable(computed.traverse().angularMisclosure())
                .ifPresent(angular -> verdicts.add(TraverseControls.angularValue(computed, angular)));
        if (!open) {
            verdicts.add(TraverseControls.linearValue(computed));
        }
        List<Line> rows = new ArrayList<>();
        form.back().ifPresent(back -> rows.add(line(back, true, null)));
        for (int i = 0; i < form.course().size(); i++) {
            boolean last = i == form.sides().size();
            rows.add(line(
                    form.course().get(i),
                    i == 0 || (last && !open),
                    last ? null : side(form.course().get(i), computed)));
        }
        form.fore().ifPresent(fore -> rows.add(line(fore, true, null)));
        return new TraverseView(
                computed.typed().name(),
                Message.named("traverse.kind." + kind(computed)),
                open,
                computed.typed().rules().printed().contains(PrintedControl.SUM),
                rows,
                form.footer().rows().entrySet().stream()
                        .map(row -> total(row.getKey(), row.getValue(), computed))
                        .toList(),
                verdicts,
                TraverseControls.listings(computed),
                TraverseSketch.of(computed));
    }

    private static String kind(ComputedTraverse computed) {
        Measured measured = computed.traverse().measured();
        if (measured.end() == null || computed.typed().isLoop()) {
            return measured.end() == null ? "open" : "loop";
        }
        return measured.closesInAngle()
                ? "both"
                : measured.isOrientedAtStart() ? "start" : measured.endAngle() != null ? "end" : "neither";
    }

    private static @Nullable Object printed(ResultRow row, ResultColumn column) {
        return row.find(column).map(ResultCell::printed).orElse(null);
    }

    private static Line line(ResultRow row, boolean given, @Nullable Side side) {
        return new Line(
                (String) row.get(POINT).value(),
                given,
                row.has(ANGLE) ? new Entry(row.printed(ANGLE), printed(row, ANGLE_CORRECTION), null) : null,
                printed(row, BEARING),
                side,
                row.has(CommonResults.Y) ? new Point(row.number(CommonResults.Y), row.number(CommonResults.X)) : null);
    }

    /** Corrections are in units of the last decimal, as on the paper form. */
    private static Side side(ResultRow row, ComputedTraverse computed) {
        Function<Axis, Entry> difference = axis -> entry(
                row.get(axis.difference()),
                computed.traverse().misclosure() == null
                        ? null
                        : language -> Numerals.signed(
                                row.number(axis.correction()).movePointRight(computed.decimals()), language),
                hasNines(computed));
        return new Side(
                computed.format()
                        .text(BigDecimal.valueOf(SideControls.of(row.number(BEARING), row.number(LENGTH))
                                .offset())),
                entry(row.get(LENGTH), null, hasNines(computed)),
                difference.apply(Axis.Y),
                difference.apply(Axis.X),
                row.number(SIZES),
                row.printed(CONTROL_SUM));
    }

    private static boolean hasNines(ComputedTraverse computed) {
        return computed.typed().rules().printed().contains(PrintedControl.NINES);
    }

    private static Entry entry(ResultCell figure, @Nullable Text correction, boolean nines) {
        return new Entry(figure.printed(), correction, nines ? Nines.remainder(figure.number()) : null);
    }

    private static Total total(Term label, ResultRow row, ComputedTraverse computed) {
        Function<ResultColumn, @Nullable Entry> entry = column -> row.find(column)
                .map(figure -> entry(figure, null, label.equals(TraverseTable.IS) && hasNines(computed)))
                .orElse(null);
        return new Total(
                label.equals(TraverseTable.MISCLOSURE) ? Message.of(TraverseMessages.TRAVERSE_MISCLOSURES) : label,
                printed(row, ANGLE),
                entry.apply(LENGTH),
                entry.apply(Axis.Y.difference()),
                entry.apply(Axis.X.difference()));
    }
}
