package org.obrazac.forms.book;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.engine.FormContext;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.values.Field;
import org.obrazac.table.read.Setting;
import org.obrazac.table.SettingType;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.BookMessages;

/**
 * The book's settings, and the limits that follow from them. The defaults are customary, and come from no rulebook.
 * Angles are in arc seconds and lengths in metres.
 *
 * @param reduction the cell that asks for the reduction of lengths; null where none does
 * @param scale the office's own factor for lengths, in its place
 */
record Rules(
        @Nullable CellRef reduction,
        boolean network,
        @Nullable Double meanHeight,
        double scale,
        double refraction,
        double faceLimit,
        double setLimit,
        double orientationLimit,
        double lengthLimit,
        double pointLimit,
        double heightLimit,
        double directionSigma,
        double lengthSigma) {
    /** How far beside the middle of a near prism a careful observer may point. */
    private static final double POINTING = 0.003;

    /** How far a given point's mark may lie from its coordinates. */
    private static final double CENTRING = 0.02;

    /** Refraction near the ground swings widely, but a mean beyond this is a slip, such as 13 for 0.13. */
    private static final double MOST_REFRACTION = 2;

    /** No grid and no height changes a length by a larger part. */
    private static final double MOST_SCALE = 0.005;

    static Rules read(FormContext context) {
        Optional<Setting> refraction = single(context, BookTable.REFRACTION);
        double k = refraction
                .map(setting -> setting.value().number())
                .map(BigDecimal::doubleValue)
                .orElse(0.13);
        if (Math.abs(k) > MOST_REFRACTION) {
            context.findings().refuse(refraction.orElseThrow().value().ref(), BookMessages.REFRACTION_IMPOSSIBLE);
        }
        return new Rules(
                askedAt(context, BookTable.REDUCTION).orElse(null),
                askedAt(context, BookTable.NETWORK).isPresent(),
                meanHeight(context).orElse(null),
                scale(context),
                k,
                positive(context, BookTable.FACE_LIMIT, 30),
                positive(context, BookTable.SET_LIMIT, 20),
                positive(context, BookTable.ORIENTATION_LIMIT, 30),
                positive(context, BookTable.LENGTH_LIMIT, 0.02),
                positive(context, BookTable.POINT_LIMIT, 0.05),
                positive(context, BookTable.HEIGHT_LIMIT, 0.02),
                positive(context, BookTable.DIRECTION_SIGMA, 5),
                positive(context, BookTable.LENGTH_SIGMA, 0.003));
    }

    private static double scale(FormContext context) {
        double scale = positive(context, BookTable.SCALE, 1);
        if (Math.abs(scale - 1) > MOST_SCALE
                || (scale != 1 && askedAt(context, BookTable.REDUCTION).isPresent())) {
            context.findings()
                    .refuse(
                            single(context, BookTable.SCALE)
                                    .orElseThrow()
                                    .value()
                                    .ref(),
                            BookMessages.SCALE_UNUSABLE,
                            BookTable.REDUCTION);
        }
        return scale;
    }

    private static Optional<Double> meanHeight(FormContext context) {
        return single(context, BookTable.MEAN_HEIGHT)
                .map(setting -> setting.value().number())
                .map(BigDecimal::doubleValue);
    }

    private static Optional<CellRef> askedAt(FormContext context, SettingType type) {
        return single(context, type)
                .filter(setting -> BookTable.YES.equals(setting.choice()))
                .map(setting -> setting.value().ref());
    }

    private static double positive(FormContext context, SettingType type, double usual) {
        return single(context, type)
                .map(setting -> setting.value().positive(type))
                .map(BigDecimal::doubleValue)
                .orElse(usual);
    }

    /** A setting holds for the whole book, wherever it stands. Another value elsewhere is refused. */
    private static Optional<Setting> single(FormContext context, SettingType type) {
        List<Setting> typed = context.contents().settings().all().stream()
                .filter(setting -> setting.is(type) && !setting.value().isEmpty())
                .toList();
        for (Setting setting : typed) {
            context.contents().markApplied(setting);
            Field first = typed.get(0).value();
            if (!setting.value().cell().text().equalsIgnoreCase(first.cell().text())) {
                context.findings().refuse(setting.value().ref(), BookMessages.BOOK_SETTING_DIFFERS, type, first.ref());
            }
        }
        return typed.stream().findFirst();
    }

    /** For 2c and for twice the index error. Like the next two, it is wider for a near target. */
    double betweenFaces(@Nullable Double length) {
        return faceLimit + asAngle(POINTING, length);
    }

    double betweenSets(@Nullable Double length) {
        return setLimit + asAngle(POINTING, length);
    }

    double ofOrientation(@Nullable Double length) {
        return orientationLimit + asAngle(CENTRING, length);
    }

    /** Between two measurements of one length. */
    double betweenLengths(double length) {
        return lengthLimit + length / 20_000;
    }

    /** Between two positions of a point, or a length and its coordinates. */
    double ofPosition(double length) {
        return pointLimit + length / 5000;
    }

    /** Between the two ways of a height difference. */
    double bothWays(double length) {
        return heightLimit + 0.0004 * length;
    }

    /** Between two heights of a point, on which a pole is not set twice alike. */
    double ofHeight(double length) {
        return Math.max(pointLimit, bothWays(length));
    }

    /** In arc seconds, with a millimetre of centring. */
    double sigmaOfDirection(@Nullable Double length) {
        return Math.hypot(directionSigma, asAngle(0.001, length));
    }

    /** In millimetres, with 2 mm for each kilometre. */
    double sigmaOfLength(double length) {
        return 1000 * lengthSigma + length / 500;
    }

    private static double asAngle(double across, @Nullable Double length) {
        return length == null ? 0 : Angles.RHO * across / Math.max(1, length);
    }

    /** All the limits in words, for the protocol. */
    Text formulas() {
        return Message.of(
                BookMessages.BOOK_LIMITS,
                DoubleStream.of(faceLimit, setLimit, orientationLimit, lengthLimit, pointLimit, heightLimit)
                        .mapToObj(Rules::shown)
                        .toArray());
    }

    static BigDecimal shown(double setting) {
        return new BigDecimal(Decimals.round(setting, 4).stripTrailingZeros().toPlainString());
    }
}
