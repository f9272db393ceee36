package org.obrazac.forms.traverse;

import static org.obrazac.text.messages.AreaMessages.AREA_VALUE_AXES;
import static org.obrazac.text.messages.AreaMessages.AREA_VALUE_COUNT;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_CONTROL_ANGULAR;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_CONTROL_LINEAR;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_CONTROL_NINES;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_TITLE;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_VALUE_NOT_ORIENTED;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_VALUE_OPEN;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.obrazac.core.Decimals;
import org.obrazac.core.traverse.Nines;
import org.obrazac.core.traverse.SideControls;
import org.obrazac.core.traverse.Traverse;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.report.Listing;
import org.obrazac.result.Check;
import org.obrazac.result.ResultTable;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TraverseMessages;

/** A traverse's controls for the first page, and the table of those that the setting has printed. */
final class TraverseControls {
    private TraverseControls() {}

    static List<Check> of(ComputedTraverse computed) {
        Traverse traverse = computed.traverse();
        Text subject = Message.of(TRAVERSE_TITLE, computed.typed().name());
        Check angular = Check.measurement(subject, TRAVERSE_CONTROL_ANGULAR).saying(TRAVERSE_VALUE_NOT_ORIENTED);
        Optional.ofNullable(traverse.angularMisclosure())
                .ifPresent(misclosure ->
                        angular.saying(angularValue(computed, misclosure)).that(computed.angularHolds()));
        Check linear = Check.measurement(subject, TRAVERSE_CONTROL_LINEAR).saying(TRAVERSE_VALUE_OPEN);
        if (traverse.misclosure() != null) {
            linear.saying(linearValue(computed)).that(computed.linearHolds());
        }
        List<Check> checks = new ArrayList<>(List.of(angular, linear));
        for (SideControls.Kind kind : SideControls.Kind.values()) {
            Check check = Check.arithmetic(subject, Message.named("traverse.control." + Records.nameOf(kind)));
            double largest = 0;
            for (Traverse.Leg leg : traverse.legs()) {
                SideControls.Check side =
                        SideControls.of(leg.bearing(), leg.length()).check(kind, leg.length(), leg.difference());
                check.that(side.holds());
                largest = Math.max(largest, side.difference());
            }
            checks.add(check.counting(AREA_VALUE_AXES, Decimals.round(largest, computed.decimals() + 1)));
        }
        Check nines = Check.arithmetic(subject, TRAVERSE_CONTROL_NINES).counting(AREA_VALUE_COUNT);
        Nines.of(traverse).forEach(nines::that);
        checks.add(nines);
        return checks;
    }

    static Text angularValue(ComputedTraverse computed, BigDecimal misclosure) {
        AngleFormat format = computed.format();
        return Message.of(
                TraverseMessages.TRAVERSE_VALUE_ANGULAR,
                format.smallText(misclosure),
                computed.typed().rules().angularFactor(),
                computed.traverse().closingAngles(),
                format.small(computed.angularLimit()),
                format.smallSymbol());
    }

    static Text linearValue(ComputedTraverse computed) {
        return Message.of(
                TraverseMessages.TRAVERSE_VALUE_LINEAR,
                computed.linearMisclosure(),
                computed.typed().rules().linearLimit().formula(),
                computed.linearLimit());
    }

    /** The first control stands in the form itself, and the remainders by nine beside its figures. */
    static List<Listing> listings(ComputedTraverse computed) {
        List<Listing> listings = new ArrayList<>();
        int decimals = computed.decimals();
        Function<Double, BigDecimal> shown = value -> Decimals.round(value, decimals);
        Function<Double, BigDecimal> finer = value -> Decimals.round(value, decimals + 1);
        add(
                listings,
                computed,
                PrintedControl.LOGARITHMS,
                List.of("log √2", "log d", "log cos(±δ ∓ 45°)", "Σ log", "N", "|Δy′| + |Δx′|"),
                (leg, c) -> List.of(
                        SideControls.Logarithms.ROOT_TWO,
                        c.logarithms().length(),
                        c.logarithms().cosine(),
                        c.logarithms().total(),
                        shown.apply(c.logarithms().number()),
                        leg.difference().y().abs().add(leg.difference().x().abs())));
        add(
                listings,
                computed,
                PrintedControl.BERKOVIC,
                List.of("p₁", "p₂", "p₁ − p₂", "Δy′", "p₁ + p₂", "Δx′"),
                (leg, c) -> List.of(
                        finer.apply(c.p1()),
                        finer.apply(c.p2()),
                        finer.apply(c.p1()).subtract(finer.apply(c.p2())),
                        leg.difference().y(),
                        finer.apply(c.p1()).add(finer.apply(c.p2())),
                        leg.difference().x()));
        add(
                listings,
                computed,
                PrintedControl.CZECH,
                List.of("d·(1 + sin ν + cos ν)", "d + Δy′ + Δx′"),
                (leg, c) -> List.of(
                        shown.apply(c.czech()),
                        leg.length()
                                .add(leg.difference().y())
                                .add(leg.difference().x())));
        add(
                listings,
                computed,
                PrintedControl.SIGNED,
                List.of("d·√2·sin(ν + 45°)", "Δx′ + Δy′", "d·√2·cos(ν + 45°)", "Δx′ − Δy′"),
                (leg, c) -> List.of(
                        shown.apply(c.signedSum()),
                        leg.difference().x().add(leg.difference().y()),
                        shown.apply(c.signedDifference()),
                        leg.difference().x().subtract(leg.difference().y())));
        return listings;
    }

    private static void add(
            List<Listing> listings,
            ComputedTraverse computed,
            PrintedControl kind,
            List<String> headings,
            BiFunction<Traverse.Leg, SideControls, List<Object>> cells) {
        if (!computed.typed().rules().printed().contains(kind)) {
            return;
        }
        ResultTable table = new ResultTable(
                        Records.nameOf(kind) + "Control",
                        Message.named("traverse.control." + Records.nameOf(kind)),
                        CommonResults.FROM,
                        CommonResults.TO)
                .column("value", headings);
        List<Station> course = computed.typed().course();
        for (int i = 0; i < course.size() - 1; i++) {
            Traverse.Leg leg = computed.traverse().legs().get(i);
            table.add(
                    course.get(i).name(),
                    course.get(i + 1).name(),
                    cells.apply(leg, SideControls.of(leg.bearing(), leg.length())));
        }
        listings.add(table.listing());
    }
}
