package org.obrazac.core.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A map grid, or latitude and longitude on a datum. In the latter, {@link Coordinates} hold degrees: y is the longitude and
 * x the latitude.
 *
 * @param grid null for latitude and longitude
 */
public record ReferenceSystem(
        String code,
        String name,
        GeodeticDatum datum,
        @Nullable MapGrid grid) {
    /** With the codes of the three-dimensional systems, and of the states' realisations of ETRS89. */
    private static final Map<GeodeticDatum, List<Integer>> GEOGRAPHIC = Map.of(
            GeodeticDatum.MGI_1901, List.of(3906),
            GeodeticDatum.ETRS89, List.of(4258, 4937, 4761, 4889, 4765, 4883, 8685, 8684, 9140, 10328, 10327),
            GeodeticDatum.WGS_84, List.of(4326, 4979));

    public static ReferenceSystem of(MapGrid grid) {
        return new ReferenceSystem(grid.code(), grid.name(), grid.datum(), grid);
    }

    /** The one grid whose code stands in the text, or else the geographic system whose code stands there alone. */
    public static Optional<ReferenceSystem> named(String text) {
        List<Integer> codes = EpsgCodes.in(text);
        return MapGrid.named(text)
                .map(ReferenceSystem::of)
                .or(() -> GEOGRAPHIC.entrySet().stream()
                        .filter(datum -> codes.size() == 1 && datum.getValue().containsAll(codes))
                        .findFirst()
                        .map(datum -> new ReferenceSystem(
                                EpsgCodes.written(codes.get(0)), datum.getKey().title(), datum.getKey(), null)));
    }

    public boolean covers(Coordinates position) {
        return grid == null
                ? Math.abs(position.x()) <= 90 && Math.abs(position.y()) <= 180
                : grid.covers(position.y(), position.x());
    }

    public Geographic geographic(Coordinates position) {
        return grid == null ? new Geographic(position.x(), position.y()) : grid.geographic(position);
    }

    Coordinates coordinates(Geographic position) {
        return grid == null ? new Coordinates(position.longitude(), position.latitude()) : grid.projected(position);
    }

    @Override
    public String toString() {
        return name + " (" + code + ")";
    }
}
