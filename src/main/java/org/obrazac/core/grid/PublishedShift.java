package org.obrazac.core.grid;

import static org.obrazac.core.grid.SevenParameters.Convention.COORDINATE_FRAME;
import static org.obrazac.core.grid.SevenParameters.Convention.POSITION_VECTOR;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** A change of datum from the EPSG dataset, with its stated accuracy and its area. */
public final class PublishedShift {
    /** A point may lie this many degrees outside the area for which a shift was determined. */
    private static final double MARGIN = 0.25;

    private static final Extent SERBIA = new Extent(42.23, 46.19, 18.81, 23.01);

    private static final Extent MACEDONIA = new Extent(40.85, 42.36, 20.45, 23.04);

    private static final List<PublishedShift> ALL = List.of(
            fromMgi(
                    9495,
                    "RS",
                    "0.46",
                    SERBIA,
                    COORDINATE_FRAME,
                    "577.84843 165.45019 390.43652 -4.93131 0.96052 13.05072 7.86546"),
            fromMgi(
                    7675,
                    "RS",
                    "0.5",
                    SERBIA,
                    COORDINATE_FRAME,
                    "577.88891 165.22205 391.18289 -4.9145 0.94729 13.05098 7.78664"),
            fromMgi(
                    3963,
                    "HR",
                    "1",
                    new Extent(42.34, 46.54, 13.43, 19.43),
                    POSITION_VECTOR,
                    "551.7 162.9 467.9 6.04 1.96 -11.38 -4.82"),
            fromMgi(
                    8680,
                    "BA",
                    "1",
                    new Extent(42.56, 45.27, 15.74, 19.62),
                    POSITION_VECTOR,
                    "489.88 183.912 533.711 5.76545 4.69994 -12.58211 1.00646"),
            fromMgi(
                    8689,
                    "SI",
                    "1",
                    new Extent(45.42, 46.88, 13.38, 16.61),
                    COORDINATE_FRAME,
                    "476.08 125.947 417.81 -4.610862 -2.388137 11.942335 9.896638"),
            fromMgi(
                    6205,
                    "MK",
                    "1",
                    MACEDONIA,
                    COORDINATE_FRAME,
                    "517.4399 228.7318 579.7954 -4.045 -4.304 15.612 -8.312"),
            // Its 2 m cover the difference between WGS 84 and ETRS89, so it serves for both.
            new PublishedShift(
                    6206,
                    "MK",
                    "2",
                    MACEDONIA,
                    new SevenParameters(
                            GeodeticDatum.MGI_1901,
                            GeodeticDatum.WGS_84,
                            numbers("521.748 229.489 590.921 -4.029 -4.488 15.521 -9.78"),
                            COORDINATE_FRAME)),
            fromMgi(
                    9142,
                    "KOSOVAREF01",
                    "1",
                    new Extent(41.85, 43.25, 19.97, 21.8),
                    POSITION_VECTOR,
                    "628.54052 192.2538 498.43507 -13.79189 -0.81467 41.21533 -17.40368"),
            new PublishedShift(
                    1149,
                    "ETRS89 = WGS 84",
                    "1",
                    new Extent(34, 84, -16, 40),
                    new SevenParameters(
                            GeodeticDatum.ETRS89, GeodeticDatum.WGS_84, numbers("0 0 0 0 0 0 0"), POSITION_VECTOR)));

    private final int code;
    private final String label;
    private final BigDecimal accuracy;
    private final Extent area;
    private final SevenParameters parameters;

    private PublishedShift(int code, String label, String accuracy, Extent area, SevenParameters parameters) {
        this.code = code;
        this.label = label;
        this.accuracy = new BigDecimal(accuracy);
        this.area = area;
        this.parameters = parameters;
    }

    private static PublishedShift fromMgi(
            int code,
            String label,
            String accuracy,
            Extent area,
            SevenParameters.Convention convention,
            String values) {
        return new PublishedShift(
                code,
                label,
                accuracy,
                area,
                new SevenParameters(GeodeticDatum.MGI_1901, GeodeticDatum.ETRS89, numbers(values), convention));
    }

    private static List<BigDecimal> numbers(String text) {
        return Stream.of(text.split(" ", -1)).map(BigDecimal::new).toList();
    }

    /** Those between two different datums. A shift from MGI 1901 to ETRS89 also serves for WGS 84, less accurately. */
    public static List<PublishedShift> between(GeodeticDatum one, GeodeticDatum other) {
        boolean old = one == GeodeticDatum.MGI_1901 || other == GeodeticDatum.MGI_1901;
        return ALL.stream()
                .filter(shift -> (shift.parameters.from() == GeodeticDatum.MGI_1901) == old)
                .toList();
    }

    public String code() {
        return EpsgCodes.written(code);
    }

    public SevenParameters parameters() {
        return parameters;
    }

    /** In metres. WGS 84 itself is known in Europe only to a metre. */
    public BigDecimal accuracyBetween(GeodeticDatum one, GeodeticDatum other) {
        return one == GeodeticDatum.WGS_84 || other == GeodeticDatum.WGS_84 ? accuracy.max(BigDecimal.ONE) : accuracy;
    }

    public boolean covers(Geographic position) {
        return area.contains(position, MARGIN);
    }

    /** Its code, and in brackets the state or the datum for which it is. */
    @Override
    public String toString() {
        return code() + " (" + label + ")";
    }
}
