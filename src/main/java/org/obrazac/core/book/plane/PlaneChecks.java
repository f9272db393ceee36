package org.obrazac.core.book.plane;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.Comparisons;
import org.obrazac.core.book.Position;
import org.obrazac.core.book.Reading;
import org.obrazac.core.book.SetMeans;
import org.obrazac.core.book.SetUp;
import org.obrazac.core.book.Shot;
import org.obrazac.core.book.Sight;
import org.obrazac.core.book.Sights;
import org.obrazac.core.book.Source;

/** The controls that can be made only when all points are placed. Each compares what went into no position. */
public final class PlaneChecks {
    /** Rounding two coordinates to the millimetre moves a point by less than this. */
    private static final double ROUNDING = 0.001;

    private final Sights sights;
    private final boolean typedLengths;
    private final Placing placing;
    private final Comparisons checks;
    private final BookRules rules;

    /** The sights that a position was computed from. */
    private final Set<Sight> spent = new HashSet<>();

    /** The sights whose lengths a traverse has judged by its own limits. */
    private final Set<Sight> ofTraverses;

    /** @param typedLengths whether a horizontal length that is typed beside a slope length is compared with it */
    public PlaneChecks(
            Sights sights,
            Placing placing,
            BookRules rules,
            Comparisons checks,
            Set<Sight> ofTraverses,
            boolean typedLengths) {
        this.sights = sights;
        this.placing = placing;
        this.checks = checks;
        this.rules = rules;
        this.typedLengths = typedLengths;
        this.ofTraverses = ofTraverses;
        for (Placed point : placing.points()) {
            spent.addAll(point.from());
            Optional.ofNullable(point.fix()).ifPresent(fix -> fix.ties().forEach(tie -> spent.add(tie.sight())));
        }
    }

    public void run() {
        for (SetMeans means : sights.setUps()) {
            SetUp setUp = means.setUp();
            Oriented oriented = placing.orientationOf(setUp).orElse(null);
            placing.point(setUp.station()).ifPresent(station -> {
                checkOwnRow(setUp, station);
                means.sights().stream()
                        .filter(sight -> !spent.contains(sight))
                        .forEach(sight ->
                                checkAgainstKnown(sight, oriented == null ? station.at() : oriented.at(), oriented));
            });
            means.sights().forEach(this::checkRecorded);
        }
        placing.points().stream().filter(point -> point.from().size() == 1).forEach(this::checkWayBack);
    }

    private void checkOwnRow(SetUp setUp, Placed station) {
        Position own = setUp.recorded().position();
        if (own != null
                && placing.moved().isEmpty()
                && (station.method() == Placement.GIVEN || station.source().row() != setUp.row())) {
            checks.holds(
                    BookCheck.STATION,
                    setUp.ofPosition(),
                    own.distanceTo(station.at()),
                    rules.pointLimit(),
                    station.source());
        }
    }

    private void checkAgainstKnown(Sight sight, Position station, @Nullable Oriented oriented) {
        Placed target = placing.point(sight.target()).orElse(null);
        if (target == null) {
            return;
        }
        double length = station.distanceTo(target.at());
        boolean spentTheOtherWay = sights.isBothWays(sight)
                && sights.between(sight.station(), sight.target()).orElseThrow().sights().stream()
                        .anyMatch(spent::contains);
        if (sight.hasLength() && !spentTheOtherWay && !ofTraverses.contains(sight)) {
            checks.holds(
                    BookCheck.KNOWN_LENGTH,
                    sight.ofLength(),
                    placing.length(sight) - length,
                    rules.ofPosition(length),
                    target.source());
        }
        if (sight.hasDirection() && oriented != null && !oriented.on().contains(sight)) {
            checks.holds(
                    BookCheck.ORIENTATION,
                    sight.ofDirection(),
                    oriented.residual(sight, target.at()),
                    rules.ofOrientation(length),
                    target.source());
        }
    }

    /** In the instrument's own system where its station's row tells it, since the office may have given another. */
    private void checkRecorded(Sight sight) {
        SetUp setUp = sight.setUp();
        Position station = setUp.recorded().position();
        Double zero = setUp.orientation();
        Double height = setUp.recorded().height();
        for (Shot shot : sight.hasLength() ? sight.shots() : List.<Shot>of()) {
            Position recorded = shot.recorded().position();
            Double recordedHeight = shot.recorded().height();
            Double typed = shot.length();
            double limit = rules.ofPosition(sight.length());
            if (typed != null && shot.lengthPart().equals(Source.Part.SLOPE) && typedLengths) {
                compare(shot, Source.Part.LENGTH, typed - Objects.requireNonNull(shot.horizontal()), limit);
            }
            if (recorded != null && sight.hasDirection() && station != null && zero != null) {
                compare(
                        shot,
                        Source.Part.RECORDED_POSITION,
                        // The instrument may have reduced its lengths as the job does, or not at all.
                        Math.min(
                                recorded.distanceTo(station.toward(zero + sight.direction(), sight.length())),
                                recorded.distanceTo(station.toward(
                                        zero + sight.direction(),
                                        sight.length() * (placing.length(sight) / sights.length(sight))))),
                        limit);
            } else if (recorded != null
                    && sight.hasDirection()
                    && placing.moved().isEmpty()
                    && placing.orientationOf(setUp).isPresent()) {
                compare(shot, Source.Part.RECORDED_POSITION, recorded.distanceTo(placing.polar(sight)), limit);
            }
            if (recordedHeight != null && height != null && sight.carriesHeight()) {
                compare(
                        shot,
                        Source.Part.RECORDED_HEIGHT,
                        recordedHeight - height - sight.rise(sight.length(), rules.refraction()),
                        limit);
            }
        }
    }

    private void compare(Shot shot, Source.Part recorded, double misfit, double limit) {
        checks.holds(
                BookCheck.RECORDED,
                Reading.of(shot, recorded),
                misfit,
                limit,
                new Source(shot.row(), shot.lengthPart()));
    }

    private void checkWayBack(Placed point) {
        Sight sight = point.from().get(0);
        Oriented setUp = placing.orientationOf(sight.setUp()).orElseThrow();
        checks.holds(
                BookCheck.WAY_BACK,
                sight.ofTarget(),
                setUp.at().misfitOf(point.at(), setUp.bearing(sight), placing.length(sight)),
                ROUNDING,
                point.source());
    }
}
