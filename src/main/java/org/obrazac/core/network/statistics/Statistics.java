package org.obrazac.core.network.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.coordinates.Cofactors;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;

/**
 * What an adjustment says of its own quality.
 *
 * @param test null where nothing is redundant
 * @param ellipses a posteriori, by the new points' indexes; none without redundancy, or where the network is not placed
 * @param aPriori the same from the stated weights alone, which needs no redundancy
 * @param uncontrolled the new points that no redundant observations hold
 */
public record Statistics(
        @Nullable GlobalTest test,
        Residuals residuals,
        Map<Integer, Ellipse> ellipses,
        Map<Integer, Ellipse> aPriori,
        List<Integer> uncontrolled,
        @Nullable GrossError grossError) {
    public static Statistics of(Network network, CoordinateAdjustment adjustment) {
        Cofactors cofactors = adjustment.cofactors();
        GlobalTest test =
                adjustment.redundancy() == 0 ? null : GlobalTest.of(adjustment.pvv(), adjustment.redundancy());
        Map<Integer, Ellipse> ellipses = new LinkedHashMap<>();
        Map<Integer, Ellipse> aPriori = new LinkedHashMap<>();
        for (int point = 0; adjustment.placed() && point < network.points().size(); point++) {
            if (!network.given().containsKey(point)) {
                Cofactors.Block block = cofactors.of(point);
                aPriori.put(point, Ellipse.of(block, 1));
                if (test != null) {
                    ellipses.put(point, Ellipse.of(block, test.m0()));
                }
            }
        }
        Residuals residuals = new Residuals(network, adjustment, cofactors);
        return new Statistics(
                test,
                residuals,
                ellipses,
                aPriori,
                UncontrolledPoints.of(network, adjustment.geometry(), residuals),
                test == null
                        ? null
                        : GrossError.find(network, adjustment, test, residuals).orElse(null));
    }
}
