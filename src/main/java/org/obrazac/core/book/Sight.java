package org.obrazac.core.book;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Point;

/**
 * The mean of a set-up's readings with one aim. Angles are in arc seconds and lengths in metres; what was not read is
 * null. Each is equal only to itself.
 */
public final class Sight {
    private final SetUp setUp;
    private final List<Shot> shots;
    private final @Nullable Double direction;
    private final @Nullable Double zenith;
    private final @Nullable Double slope;
    private final @Nullable Double toPrism;

    Sight(
            SetUp setUp,
            List<Shot> shots,
            @Nullable Double direction,
            @Nullable Double zenith,
            @Nullable Double slope,
            @Nullable Double length) {
        this.setUp = setUp;
        this.shots = shots;
        this.direction = direction;
        this.zenith = zenith;
        this.slope = slope;
        this.toPrism = slope != null && zenith != null ? Double.valueOf(slope * Angles.sin(zenith)) : length;
    }

    public SetUp setUp() {
        return setUp;
    }

    public List<Shot> shots() {
        return shots;
    }

    public Shot.Aim aim() {
        return shots.get(0).aim();
    }

    public String station() {
        return setUp.station();
    }

    public String target() {
        return aim().target();
    }

    public int row() {
        return shots.get(0).row();
    }

    public boolean hasDirection() {
        return direction != null;
    }

    public boolean hasLength() {
        return toPrism != null;
    }

    /** To the point, on the circle of the first set. */
    public double direction() {
        return Angles.positive(Objects.requireNonNull(direction) + (toPrism == null ? 0 : aim().turn(toPrism)));
    }

    @Nullable
    public Double zenith() {
        return zenith;
    }

    @Nullable
    public Double slope() {
        return slope;
    }

    /** Horizontal, on the ground, to the point. */
    public double length() {
        return aim().reach(Objects.requireNonNull(toPrism));
    }

    @Nullable
    public Double lengthIfAny() {
        return hasLength() ? length() : null;
    }

    /** Its point in a local system, whose origin is the station and whose X axis is the circle's zero. */
    public Point local() {
        return new Position(0, 0).toward(direction(), length()).rounded();
    }

    /** Whether both its direction and its length, if it has one, were read more than once. */
    public boolean isRepeated() {
        return shots.stream().filter(shot -> shot.direction() != null).count() > 1
                && shots.stream().filter(shot -> shot.horizontal() != null).count() != 1;
    }

    /** Whether it has all that a height difference needs but a length. A plumb sight needs its slope length. */
    public boolean carriesHeight() {
        return zenith != null
                && (slope != null || zenith % Angles.HALF_TURN != 0)
                && setUp.instrumentHeight() != null
                && aim().targetHeight() != null;
    }

    /**
     * The height of the point over the station's mark: s·cos z + i − l + (1 − k)·d²/2R.
     *
     * @param length horizontal; it counts only where none was measured
     */
    public double rise(double length, double refraction) {
        double z = Objects.requireNonNull(zenith);
        double horizontal = Objects.requireNonNullElse(toPrism, length);
        double ofSight = slope != null ? slope * Angles.cos(z) : horizontal * Angles.cos(z) / Angles.sin(z);
        return ofSight
                + Objects.requireNonNull(setUp.instrumentHeight())
                - Objects.requireNonNull(aim().targetHeight())
                + aim().rise()
                + Earth.curvature(horizontal, refraction);
    }

    public Reading ofDirection() {
        Shot shot = firstWith(Shot::direction);
        return Reading.of(shot, shot.directionPart());
    }

    public Reading ofLength() {
        Shot shot = firstWith(Shot::horizontal);
        return Reading.of(shot, shot.lengthPart());
    }

    public Reading ofZenith() {
        Shot shot = firstWith(Shot::zenith);
        return Reading.of(shot, shot.zenithPart());
    }

    public Reading ofTarget() {
        return Reading.of(shots.get(0), Source.Part.TARGET);
    }

    private Shot firstWith(Function<Shot, @Nullable Double> value) {
        return shots.stream()
                .filter(shot -> value.apply(shot) != null)
                .findFirst()
                .orElse(shots.get(0));
    }

    /** From the instrument's axis to the prism, in metres; 0 where no slope length was measured. */
    public double slopeRise() {
        return slope == null || zenith == null ? 0 : slope * Angles.cos(zenith);
    }
}
