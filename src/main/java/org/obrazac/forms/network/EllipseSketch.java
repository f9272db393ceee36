package org.obrazac.forms.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.network.statistics.Ellipse;
import org.obrazac.report.Sketch;
import org.obrazac.report.Sketch.Spot;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.StatisticsMessages;

/** The network with its error ellipses, and the words that give their scale. */
record EllipseSketch(Sketch sketch, Text legend) {
    /** The longest semi-axis is drawn at most as this share of the median line. */
    private static final double SHARE = 0.4;

    /** In millimetres: ellipses that are all smaller are listed as zero. */
    private static final double LEAST = 0.005;

    /** With more ellipses than this, the lines would hide them. */
    private static final int MOST_WITH_LINES = 300;

    static @Nullable EllipseSketch of(AdjustedNetwork adjusted, NetworkSketches sketches) {
        Map<Integer, Ellipse> ellipses = adjusted.statistics().ellipses();
        double largest =
                ellipses.values().stream().mapToDouble(Ellipse::major).max().orElse(0);
        if (largest < LEAST) {
            return null;
        }
        double[] lengths = adjusted.network().observations().stream()
                .mapToDouble(o -> adjusted.geometry().distance(o.station(), o.target()))
                .sorted()
                .toArray();
        BigDecimal metres = roundDown(SHARE * lengths[lengths.length / 2] / largest);
        boolean few = ellipses.size() <= MOST_WITH_LINES;
        List<Sketch.Shape> shapes = few ? sketches.lines() : new ArrayList<>();
        ellipses.forEach((point, ellipse) -> shapes.add(Sketch.Shape.ring(
                outline(sketches.spot(point), ellipse, metres.doubleValue(), few ? 48 : 12), Sketch.Pen.ACCENT, 0)));
        return new EllipseSketch(
                sketches.sketch(shapes, List.of()),
                Message.of(
                        StatisticsMessages.STATISTICS_ELLIPSE_LEGEND,
                        metres,
                        Decimals.round(largest, NetworkTests.PLACES)));
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static BigDecimal roundDown(double value) {
        BigDecimal rough = new BigDecimal(value, new MathContext(1, RoundingMode.DOWN));
        int digit = rough.unscaledValue().intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(2, digit), rough.scale())
                .setScale(Math.max(0, rough.scale()), RoundingMode.UNNECESSARY);
    }

    /** The scale is in metres of the sketch for a millimetre of the ellipse. */
    static List<Spot> outline(Spot centre, Ellipse ellipse, double scale, int corners) {
        double sine = Angles.sin(ellipse.bearing());
        double cosine = Angles.cos(ellipse.bearing());
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            double along = scale * ellipse.major() * Angles.cos(Angles.TURN * i / corners);
            double across = scale * ellipse.minor() * Angles.sin(Angles.TURN * i / corners);
            spots.add(
                    new Spot(centre.y() + along * sine + across * cosine, centre.x() + along * cosine - across * sine));
        }
        return spots;
    }
}
