package org.obrazac.forms.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.weights.BestWeights;
import org.obrazac.core.network.weights.DerivedSide;
import org.obrazac.forms.network.read.DerivedSides;
import org.obrazac.sheet.Findings;
import org.obrazac.text.messages.WeightsMessages;

/**
 * All that is computed for one derived side.
 *
 * @param m0 null in a plan, and where nothing is redundant
 * @param best null for an errorless side, and where the programme is not solved
 * @param sets of each observation; null where there are no best weights, or the sets are too few
 */
record SideStudy(
        AdjustedNetwork adjusted,
        DerivedSides.Asked asked,
        DerivedSide side,
        @Nullable Double m0,
        @Nullable BestWeights best,
        int totalSets,
        @Nullable List<Integer> sets) {
    /** Where no total is stated, so many sets are counted for each observation. */
    private static final int USUAL_SETS = 6;

    /** None where the network has no scale, which is refused. */
    static List<SideStudy> allOf(AdjustedNetwork adjusted, @Nullable Double m0, Findings findings) {
        DerivedSides sides = adjusted.typed().derived();
        if (!adjusted.coordinates().scaled()) {
            sides.asked()
                    .forEach(asked -> findings.refuse(asked.row().ref(), WeightsMessages.DERIVED_SIDE_WITHOUT_SCALE));
            return List.of();
        }
        Network network = adjusted.network();
        double total = network.weights().stream().mapToDouble(p -> p).sum();
        DerivedSides.Sets stated = sides.sets();
        int count = stated == null ? USUAL_SETS * network.observations().size() : stated.count();
        List<SideStudy> studies = new ArrayList<>();
        for (DerivedSides.Asked asked : sides.asked()) {
            DerivedSide side =
                    DerivedSide.of(asked.from(), asked.to(), network, adjusted.coordinates(), adjusted.correlates());
            BestWeights best = side.isErrorless()
                    ? null
                    : BestWeights.of(adjusted.coordinates().equations(), side.coordinateF(), total)
                            .orElse(null);
            List<Integer> sets = best == null ? null : best.sets(count).orElse(null);
            SideStudy study = new SideStudy(adjusted, asked, side, m0, best, count, sets);
            if (side.isErrorless()) {
                findings.warn(asked.row().ref(), WeightsMessages.DERIVED_SIDE_ERRORLESS, study.name());
            } else if (best != null && sets == null && stated != null) {
                findings.warn(
                        stated.ref(),
                        WeightsMessages.SETS_TOO_FEW,
                        study.name(),
                        best.measured().size());
            }
            studies.add(study);
        }
        return studies;
    }

    String name() {
        return adjusted.names(List.of(asked.from(), asked.to()));
    }

    /** The side's mean error in millimetres. */
    double error(double ofUnitWeight, double inverseWeight) {
        return 1000 * side.length() * DerivedSide.relativeError(ofUnitWeight, inverseWeight);
    }

    /** With so many decimals, and more where it would keep fewer than that many digits: weights come in any size. */
    static BigDecimal figure(double value, int places) {
        int zeros = value == 0 ? 0 : (int) Math.floor(-StrictMath.log10(Math.abs(value)));
        return Decimals.round(value, places + Math.max(0, zeros));
    }
}
