package org.obrazac.input.instrument;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/** One sight of a total station. Angles are in arc seconds, and lengths in metres. */
final class Shot extends LogEntry {
    String target;
    String code = "";

    @Nullable
    BigDecimal direction;

    @Nullable
    BigDecimal zenith;

    @Nullable
    BigDecimal slope;

    @Nullable
    BigDecimal horizontal;

    @Nullable
    BigDecimal targetHeight;

    /** From the prism to the point: away from the instrument, to the right, and up. */
    @Nullable
    BigDecimal along;

    @Nullable
    BigDecimal across;

    @Nullable
    BigDecimal up;

    /** From the station's mark to the point. It stands for a zenith angle that is missing. */
    @Nullable
    BigDecimal heightDifference;

    /** Whether the file states the second face. */
    boolean faceTwo;

    /** Whether it is no reading, but the value that the circle was set to, in the first face. */
    boolean setting;

    /** Whether it was stored only as a check of a point. */
    boolean check;

    /** What the instrument multiplied the horizontal length by. */
    double scale = 1;

    /** The k of the instrument's (1 − k)·d²/2R; 1 where it left the curvature out. */
    double refraction = ImpliedStations.REFRACTION;

    /** What the instrument computed for the target. */
    Coordinates recorded = Coordinates.NONE;

    /** Whether it is listed, and left out of the computation. */
    boolean off;

    Shot(Text place, String target) {
        super(place);
        this.target = Fields.shortened(target);
    }

    /** Instruments write a length that was not measured as zero. */
    static @Nullable BigDecimal measured(@Nullable BigDecimal length) throws BadRecord {
        if (length != null && length.signum() < 0) {
            throw new BadRecord();
        }
        return length == null || length.signum() == 0 ? null : length;
    }

    /** To the prism, in metres; NaN where it was not measured. */
    double horizontalLength() {
        if (slope != null && zenith != null) {
            return slope.doubleValue() * Math.abs(Angles.sin(seconds(zenith)));
        }
        return horizontal == null ? Double.NaN : horizontal.doubleValue();
    }

    /** From the instrument's axis to the prism, without the earth's curvature; NaN where it was not measured. */
    double rise() {
        return horizontalLength() * Angles.cos(seconds(zenith)) / Math.abs(Angles.sin(seconds(zenith)));
    }

    /** In arc seconds, from the bearing of the circle's zero; NaN without a direction. */
    double bearing(BigDecimal orientation) {
        return seconds(direction) + seconds(orientation) + (isInFaceTwo() ? Angles.HALF_TURN : 0);
    }

    private static double seconds(@Nullable BigDecimal angle) {
        return angle == null ? Double.NaN : angle.doubleValue();
    }

    boolean hasLength() {
        return slope != null || horizontal != null;
    }

    /** Leaves it out, with a warning that says why. */
    void switchOff(MessageKey why) {
        off = true;
        warn(why, place, target);
    }

    /** Whether the circle had this reading, in either face, to three minutes of arc. */
    boolean isAimedAt(BigDecimal reading) {
        return direction != null
                && Math.abs(Math.IEEEremainder(direction.subtract(reading).doubleValue(), 180 * 3600)) <= 180;
    }

    boolean isInFaceTwo() {
        return zenith == null ? faceTwo : Angles.sin(seconds(zenith)) < 0;
    }

    /**
     * Gives it the zenith angle that its length and a rise from the instrument's axis to the prism imply, to a tenth of a second.
     *
     * @param recorded the figure in the file that the rise follows from
     */
    void deriveZenith(double rise, BigDecimal recorded) {
        double length = horizontal != null
                ? horizontal.doubleValue()
                : slope != null ? Math.sqrt(Math.pow(slope.doubleValue(), 2) - rise * rise) : Double.NaN;
        if (Double.isFinite(length)) {
            double angle = Angles.bearing(length, rise);
            zenith = BigDecimal.valueOf(Math.round(10 * (faceTwo ? Angles.TURN - angle : angle)), 1);
            remark(Message.of(InstrumentMessages.INSTRUMENT_ZENITH_DERIVED, recorded));
        }
    }
}
