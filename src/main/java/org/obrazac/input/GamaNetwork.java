package org.obrazac.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.messages.GamaMessages;

/** Gathers a Gama network, and lays it out as our forms: clockwise angles, and bearings from +X toward +Y. */
final class GamaNetwork {
    private static final BigDecimal SECONDS_IN_GON = BigDecimal.valueOf(3240);
    private static final BigDecimal SECONDS_IN_CC = new BigDecimal("0.324");
    private static final String COMPASS = "nesw";
    private static final int LONGEST_DESCRIPTION = 30_000;

    enum Kind {
        DIRECTION("Directions", "Station|Set|Target|Direction"),
        ANGLE("Angles", "Station|Left|Right|Angle"),
        LENGTH("Lengths", "From|To|Length"),
        AZIMUTH("Azimuths", "From|To|Azimuth");

        private final String sheet;
        private final String headings;

        Kind(String sheet, String headings) {
            this.sheet = sheet;
            this.headings = headings;
        }
    }

    private record Observed(
            List<String> points, int set, BigDecimal value, BigDecimal deviation, boolean sexagesimal) {}

    private final Map<Kind, List<Observed>> observations = new EnumMap<>(Kind.class);
    private final Map<String, List<BigDecimal>> positions = new LinkedHashMap<>();
    private final Set<String> fixed = new LinkedHashSet<>();
    private final Set<String> adjusted = new LinkedHashSet<>();
    private final Set<String> datum = new HashSet<>();
    private final StringBuilder description = new StringBuilder();
    private String axes = "ne";
    private boolean counterclockwise;
    private int heights;

    void orient(String fileAxes, boolean counterclockwiseAngles) {
        axes = fileAxes;
        counterclockwise = counterclockwiseAngles;
    }

    /** Where y is not clockwise from x, the two change places. */
    private boolean isExchanged() {
        return (COMPASS.indexOf(axes.charAt(0)) + 1) % 4 != COMPASS.indexOf(axes.charAt(1));
    }

    /** Quarter turns from north to our +X. */
    private int quarters() {
        return COMPASS.indexOf(axes.charAt(isExchanged() ? 1 : 0));
    }

    void describe(String text) {
        description.append(' ').append(text);
    }

    void place(String name, BigDecimal x, BigDecimal y) {
        positions.put(name, isExchanged() ? List.of(x, y) : List.of(y, x));
    }

    void noteHeight() {
        heights++;
    }

    /** False where a fixed point has no coordinates. Capitals in {@code adj} put a point into the free datum. */
    boolean declare(String name, boolean fix, String adjust) {
        if (fix) {
            fixed.add(name);
        } else if (!adjust.isEmpty()) {
            adjusted.add(name);
        }
        if (adjust.equals("XY")) {
            datum.add(name);
        }
        return !fix || positions.containsKey(name);
    }

    boolean isPlaced(String name) {
        return fixed.contains(name) || adjusted.contains(name);
    }

    Stream<String> unobserved(Set<String> observed) {
        return adjusted.stream().filter(name -> !observed.contains(name) && !fixed.contains(name));
    }

    /** The value is in seconds where it is sexagesimal; else in gon or metres. */
    void observe(Kind kind, List<String> points, int set, BigDecimal value, BigDecimal deviation, boolean sexagesimal) {
        observations
                .computeIfAbsent(kind, k -> new ArrayList<>())
                .add(new Observed(points, set, value, deviation, sexagesimal));
    }

    List<NewSheet> sheets() {
        List<NewSheet> sheets = new ArrayList<>(List.of(cover()));
        observations.forEach((kind, rows) -> sheets.add(table(kind, rows)));
        points("Form 25", "Point|Y|X", fixed.stream(), name -> List.of()).ifPresent(sheets::add);
        Stream<String> approximate =
                adjusted.stream().filter(name -> positions.containsKey(name) && !fixed.contains(name));
        points(
                        "Approximate",
                        "Point|Approximate Y|Approximate X|Datum",
                        approximate,
                        name -> List.of(datum.contains(name) ? "yes" : ""))
                .ifPresent(sheets::add);
        return sheets;
    }

    private static Line line(Style style, List<?> cells) {
        return Line.of(style, Language.ENGLISH, cells);
    }

    private NewSheet cover() {
        String text = Cell.of(description.toString()).text();
        List<Line> lines = new ArrayList<>(List.of(
                line(Style.SETTING, List.of("Job", text.substring(0, Math.min(text.length(), LONGEST_DESCRIPTION)))),
                line(
                        Style.SETTING,
                        List.of(
                                "Direction of X",
                                List.of("north", "east", "south", "west").get(quarters()))),
                line(
                        Style.SETTING,
                        List.of(
                                "Read from",
                                Message.of(
                                        isExchanged() ? GamaMessages.GAMA_SOURCE_EXCHANGED : GamaMessages.GAMA_SOURCE,
                                        axes)))));
        if (counterclockwise) {
            lines.add(line(Style.SETTING, List.of("Sense", Message.of(GamaMessages.GAMA_COUNTERCLOCKWISE))));
        }
        if (heights > 0) {
            lines.add(line(Style.SETTING, List.of("Not used", Message.of(GamaMessages.GAMA_HEIGHTS, heights))));
        }
        return new NewSheet("Cover", lines);
    }

    private Optional<NewSheet> points(
            String sheet, String headings, Stream<String> names, Function<String, List<String>> more) {
        List<Line> lines = new ArrayList<>(List.of(line(Style.HEADING, List.of(headings.split("\\|")))));
        names.forEach(name -> lines.add(line(
                Style.BODY,
                Stream.of(List.of(name), positions.get(name), more.apply(name))
                        .flatMap(List::stream)
                        .toList())));
        return lines.size() > 1 ? Optional.of(new NewSheet(sheet, lines)) : Optional.empty();
    }

    /** A table in which any angle has degrees is written in degrees throughout. */
    private NewSheet table(Kind kind, List<Observed> rows) {
        boolean degrees = rows.stream().anyMatch(Observed::sexagesimal);
        String units = kind == Kind.LENGTH ? "|σ [mm]" : degrees ? "|σ [″]" : " [gon]|σ [cc]";
        List<Line> lines = new ArrayList<>(List.of(line(Style.HEADING, List.of((kind.headings + units).split("\\|")))));
        for (Observed row : rows) {
            List<Object> cells = new ArrayList<>(row.points());
            if (kind == Kind.DIRECTION) {
                cells.add(1, row.set());
            } else if (kind == Kind.ANGLE && counterclockwise) {
                Collections.swap(cells, 1, 2);
            }
            cells.add(kind == Kind.LENGTH ? row.value() : angle(kind, row, degrees));
            cells.add(degrees && !row.sexagesimal() ? row.deviation().multiply(SECONDS_IN_CC) : row.deviation());
            lines.add(line(Style.BODY, cells));
        }
        return new NewSheet(kind.sheet, lines);
    }

    /** Gama counts an azimuth from north, and we from +X. */
    private Object angle(Kind kind, Observed row, boolean degrees) {
        BigDecimal value = degrees && !row.sexagesimal() ? row.value().multiply(SECONDS_IN_GON) : row.value();
        BigDecimal quarter = BigDecimal.valueOf(degrees ? 324_000 : 100);
        BigDecimal turn = quarter.multiply(BigDecimal.valueOf(4));
        value = counterclockwise && kind != Kind.ANGLE ? value.negate() : value;
        value = kind == Kind.AZIMUTH ? value.subtract(quarter.multiply(BigDecimal.valueOf(quarters()))) : value;
        value = value.subtract(value.divide(turn, 0, RoundingMode.FLOOR).multiply(turn));
        return degrees
                ? new AngleFormat(AngleUnit.SEXAGESIMAL, Math.max(0, Math.min(value.scale(), 10))).text(value)
                : value;
    }
}
