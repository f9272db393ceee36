package org.obrazac.forms.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.network.Geometry;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.coordinates.Attempt;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;
import org.obrazac.core.network.coordinates.Unsolvable;
import org.obrazac.core.network.statistics.Ellipse;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Measurements;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.schedule.Step;
import org.obrazac.forms.network.read.NetworkReader;
import org.obrazac.forms.network.read.NetworkTables;
import org.obrazac.forms.network.read.TypedNetwork;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Unit;
import org.obrazac.text.Message;
import org.obrazac.text.messages.NetworkMessages;

/** The workbook's one network, from its directions, angles and lengths. */
public final class Networks extends Form {
    /** Adjusted coordinates have tenths of a millimetre. */
    private static final int DECIMALS = 4;

    public Networks() {
        super(NetworkTables.ALL, NetworkTables.BLANKS);
    }

    @Override
    public void read(FormContext context) {
        if (context.fieldBook().get().filter(Measurements::isNetwork).isPresent()) {
            readWithBook(context);
            return;
        }
        NetworkReader.read(context).ifPresent(typed -> {
            if (typed.isPlan()) {
                context.schedule().finish(() -> NetworkPlan.write(typed, context));
                return;
            }
            List<AdjustedNetwork> adjusted = new ArrayList<>();
            context.schedule().whenRead(() -> context.schedule().add(step(typed, context, adjusted::add)));
            context.schedule().finish(() -> adjusted.forEach(network -> NetworkResults.write(network, context)));
        });
    }

    /** The book's lengths can be reduced only when the given points have been read. */
    private static void readWithBook(FormContext context) {
        List<AdjustedNetwork> adjusted = new ArrayList<>();
        context.schedule()
                .whenRead(() -> NetworkReader.read(context)
                        .ifPresent(typed -> context.schedule().add(step(typed, context, adjusted::add))));
        context.schedule().finish(() -> adjusted.forEach(network -> NetworkResults.write(network, context)));
    }

    /** A point that another form lists or computes is given; the network gives all the others. */
    private static Step step(TypedNetwork typed, FormContext context, Consumer<AdjustedNetwork> done) {
        Map<String, CellRef> needs = new LinkedHashMap<>();
        Set<String> gives = new HashSet<>();
        for (int p = 0; p < typed.points().size(); p++) {
            String name = typed.points().get(p);
            if (context.points().isListed(name) || context.schedule().isPromised(name)) {
                needs.put(name, typed.refOfPoint(p));
            } else {
                gives.add(name);
            }
        }
        return new Step(needs, gives, () -> {
            Network network = typed.network(context.points());
            Attempt attempt = Attempt.of(network);
            if (attempt instanceof CoordinateAdjustment coordinates) {
                AdjustedNetwork adjusted = AdjustedNetwork.of(typed, network, coordinates);
                publish(adjusted, context);
                done.accept(adjusted);
            } else {
                typed.refuse((Unsolvable) attempt, context.findings());
            }
        });
    }

    private static void publish(AdjustedNetwork adjusted, FormContext context) {
        Geometry geometry = adjusted.geometry();
        for (int p = 0; adjusted.coordinates().placed() && p < geometry.size(); p++) {
            if (!adjusted.network().given().containsKey(p)) {
                Point position =
                        new Point(Decimals.round(geometry.y(p), DECIMALS), Decimals.round(geometry.x(p), DECIMALS));

                context.points()
                        .add(new KnownPoint(
                                adjusted.name(p),
                                position,
                                Unit.M,
                                adjusted.typed().row(0),
                                Message.of(NetworkMessages.NETWORK_SOURCE),
                                true,
                                sigmaOf(adjusted.statistics().ellipses().get(p)),
                                sigmaOf(adjusted.aPrioriEllipses().get(p))));
            }
        }
    }

    private static KnownPoint.@Nullable Sigma sigmaOf(@Nullable Ellipse ellipse) {
        return ellipse == null
                ? null
                : new KnownPoint.Sigma(
                        Decimals.round(ellipse.sigmaY(), NetworkTests.PLACES),
                        Decimals.round(ellipse.sigmaX(), NetworkTests.PLACES));
    }
}
