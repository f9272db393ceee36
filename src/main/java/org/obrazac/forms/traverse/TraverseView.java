package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.Measured;
import org.obrazac.core.traverse.Nines;
import org.obrazac.core.traverse.SideControls;
import org.obrazac.core.traverse.Traverse;
import org.obrazac.engine.Results;
import org.obrazac.forms.traverse.TraverseResult.LegResult;
import org.obrazac.report.Cited;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ProtocolMessages;
import org.obrazac.text.messages.TraverseMessages;

/**
 * A traverse as the template sees it.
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
            @Nullable Text correction,
            @Nullable Integer nines) {}

    /** A point, and the side that leaves it. */
    record Line(
            String name,
            boolean given,
            @Nullable Entry angle,
            @Nullable Text bearing,
            @Nullable Side side,
            @Nullable Point position) {}

    /** @param offset ±δ ∓ 45° */
    record Side(Text offset, Entry length, Entry dy, Entry dx, BigDecimal sizes, Cited controlSum) {}

    record Total(
            Text label,
            @Nullable Text angle,
            @Nullable Entry length,
            @Nullable Entry dy,
            @Nullable Entry dx) {}

    /** Adds the traverse to the JSON result as well, which the view's figures cite. */
    static TraverseView of(ComputedTraverse computed, Results results) {
        TypedTraverse typed = computed.typed();
        Traverse traverse = computed.traverse();
        Point misclosure = traverse.misclosure();
        BigDecimal angular = traverse.angularMisclosure();
        TraverseResult result = TraverseResult.of(computed);
        String ref = results.add("traverses", result);
        List<Text> verdicts = new ArrayList<>();
        if (angular != null) {
            verdicts.add(TraverseControls.angularValue(computed, angular));
        }
        if (misclosure != null) {
            verdicts.add(TraverseControls.linearValue(computed));
            BigDecimal precision = computed.precision();
            results.add(new Headline(
                    Message.of(TraverseMessages.TRAVERSE_HEADLINE, typed.name(), traverse.length()),
                    new Cited(computed.linearMisclosure(), ref + "/fd"),
                    precision == null
                            ? Message.of(ProtocolMessages.UNIT_METRE)
                            : Message.of(TraverseMessages.TRAVERSE_PRECISION, precision)));
        } else {
            results.add(new Headline(
                    Message.of(TraverseMessages.TRAVERSE_HEADLINE_OPEN, typed.name()),
                    new Cited(traverse.length(), ref + "/length"),
                    Message.of(TraverseMessages.TRAVERSE_METRES_OPEN)));
        }
        results.sketch().add(TraverseSketch.ofJob(computed));
        return new TraverseView(
                typed.name(),
                Message.named("traverse.kind." + kind(computed)),
                misclosure == null,
                typed.rules().printed().contains(PrintedControl.SUM),
                rows(computed, result.legs(), ref),
                Footer.of(computed).stream()
                        .map(line -> total(line, computed, ref))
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

    private static List<Line> rows(ComputedTraverse computed, List<LegResult> legs, String ref) {
        TypedTraverse typed = computed.typed();
        Traverse traverse = computed.traverse();
        AngleFormat format = computed.format();
        Function<@Nullable BigDecimal, @Nullable Text> text = seconds -> seconds == null ? null : format.text(seconds);
        Function<@Nullable Point, @Nullable Point> padded =
                point -> point == null ? null : point.padded(computed.decimals());
        List<Line> rows = new ArrayList<>();
        Optional.ofNullable(typed.back())
                .ifPresent(back -> rows.add(new Line(
                        back.name(),
                        true,
                        null,
                        text.apply(traverse.backBearing()),
                        null,
                        padded.apply(computed.backPoint()))));
        for (int i = 0; i <= legs.size(); i++) {
            Station station = typed.course().get(i);
            TypedAngle angle = station.angle();
            BigDecimal correction = computed.angleCorrection(i);
            boolean last = i == legs.size();
            rows.add(new Line(
                    station.name(),
                    i == 0 || (last && traverse.misclosure() != null),
                    angle == null
                            ? null
                            : new Entry(
                                    format.text(angle.seconds()),
                                    correction == null ? null : format.smallText(correction),
                                    null),
                    text.apply(
                            last
                                    ? traverse.endBearing()
                                    : traverse.legs().get(i).bearing()),
                    last ? null : side(computed, traverse.legs().get(i), legs.get(i), ref + "/legs/" + i),
                    computed.position(i)));
        }
        Optional.ofNullable(typed.fore())
                .ifPresent(fore ->
                        rows.add(new Line(fore.name(), true, null, null, null, padded.apply(computed.forePoint()))));
        return rows;
    }

    /** Corrections are in units of the last decimal, as on the paper form. */
    private static Side side(ComputedTraverse computed, Traverse.Leg leg, LegResult result, String ref) {
        Function<BigDecimal, @Nullable Text> small =
                value -> computed.traverse().misclosure() == null
                        ? null
                        : language -> Numerals.signed(value.movePointRight(computed.decimals()), language);
        return new Side(
                computed.format()
                        .text(BigDecimal.valueOf(
                                SideControls.of(leg.bearing(), leg.length()).offset())),
                new Entry(new Cited(leg.length(), ref + "/length"), null, nines(leg.length(), computed)),
                new Entry(
                        new Cited(result.dy(), ref + "/dy"),
                        small.apply(leg.correction().y()),
                        nines(result.dy(), computed)),
                new Entry(
                        new Cited(result.dx(), ref + "/dx"),
                        small.apply(leg.correction().x()),
                        nines(result.dx(), computed)),
                result.dy().abs().add(result.dx().abs()),
                new Cited(Decimals.round(result.controlSum(), computed.decimals()), ref + "/controlSum"));
    }

    private static @Nullable Integer nines(BigDecimal value, ComputedTraverse computed) {
        return computed.typed().rules().printed().contains(PrintedControl.NINES) ? Nines.remainder(value) : null;
    }

    private static Total total(Footer line, ComputedTraverse computed, String ref) {
        boolean misclosure = line.label().equals(TraverseTable.MISCLOSURE);
        boolean sum = line.label().equals(TraverseTable.IS);
        BiFunction<@Nullable BigDecimal, String, @Nullable Entry> entry = (value, key) -> value == null
                ? null
                : new Entry(
                        misclosure ? new Cited(value, ref + key) : value, null, sum ? nines(value, computed) : null);
        Point difference = line.difference();
        return new Total(
                misclosure ? Message.of(TraverseMessages.TRAVERSE_MISCLOSURES) : line.label(),
                line.angle() == null ? null : computed.format().text(line.angle()),
                entry.apply(line.length(), "/fd"),
                entry.apply(difference == null ? null : difference.y(), "/fy"),
                entry.apply(difference == null ? null : difference.x(), "/fx"));
    }
}
