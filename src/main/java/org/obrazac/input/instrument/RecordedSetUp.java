package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Text;

/** One set-up of a total station, with its sights. Angles are in arc seconds, and lengths in metres. */
final class RecordedSetUp extends LogEntry {
    /** The point on which the circle was oriented, and its reading there. */
    record Backsight(String name, BigDecimal reading, Text place) {}

    /** Empty where the file names no station. */
    String station;

    @Nullable
    BigDecimal height;

    /** The bearing of the circle's zero, as the instrument had it. */
    @Nullable
    BigDecimal orientation;

    @Nullable
    Backsight backsight;

    /** Whether its own readings of a known backsight orient it better than the orientation that was set. */
    boolean inSets;

    Coordinates position = Coordinates.NONE;
    final List<Shot> shots = new ArrayList<>();

    RecordedSetUp(Text place, String station) {
        super(place);
        this.station = Fields.shortened(station);
    }

    /** The same station from another place in the file on, without sights. */
    RecordedSetUp again(Text from) {
        RecordedSetUp next = new RecordedSetUp(from, station);
        next.height = height;
        next.orientation = orientation;
        next.position = position;
        return next;
    }

    Stream<Shot> used() {
        return shots.stream().filter(shot -> !shot.off);
    }

    /** Its station, its backsight and its targets. */
    Stream<String> names() {
        return Stream.of(
                        Stream.of(station),
                        Stream.ofNullable(backsight).map(Backsight::name),
                        used().map(shot -> shot.target))
                .flatMap(names -> names);
    }

    boolean hasHeight(@Nullable BigDecimal other) {
        return Comparator.nullsFirst(BigDecimal::compareTo).compare(height, other) == 0;
    }
}
