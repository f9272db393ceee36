package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.messages.InstrumentMessages;

/** Lays a log out as the field book, form 25 and the GNSS occupations. Angles keep the file's unit, and become degrees, minutes and seconds where it has several. */
final class FieldBookSheet {
    private static final List<String> COLUMNS = List.of(
            "station",
            "instrumentHeight",
            "orientation?",
            "target",
            "direction",
            "zenith",
            "face?",
            "slopeLength",
            "length?",
            "targetHeight",
            "code?",
            "along?",
            "across?",
            "rise?",
            "recordedY?",
            "recordedX?",
            "recordedH?",
            "off",
            "remark");

    /** Of a second, or of 0.0001 of a degree or a gon. */
    private static final int MOST_DECIMALS = 4;

    private final AngleUnit unit;

    /** Whether the sights without a zenith angle must state their face. */
    private final boolean withFaces;

    private FieldBookSheet(AngleUnit unit, boolean withFaces) {
        this.unit = unit;
        this.withFaces = withFaces;
    }

    static void write(Log log, Sheets sheets) {
        AngleUnit unit = log.notations.equals(Set.of(Notation.GON))
                ? AngleUnit.GON
                : log.notations.equals(Set.of(Notation.DEGREES)) ? AngleUnit.DEG : AngleUnit.SEXAGESIMAL;
        FieldBookSheet sheet = new FieldBookSheet(unit, needsFaces(log));
        List<Sheets.Line> rows = new ArrayList<>();
        for (RecordedSetUp setUp : log.setUps) {
            rows.add(recorded(new Sheets.Line(setUp), setUp.position)
                    .with("station", setUp.station)
                    .with("instrumentHeight", setUp.height)
                    .with("orientation", sheet.angle(setUp.orientation)));
            setUp.shots.forEach(shot -> rows.add(sheet.row(shot)));
        }
        Unit stated = unit == AngleUnit.GON ? Unit.GON : Unit.DEG;
        sheets.addTable(
                "field-book",
                InstrumentMessages.INSTRUMENT_SHEET_BOOK,
                COLUMNS,
                unit.isDecimal() ? Map.of("orientation", stated, "direction", stated, "zenith", stated) : Map.of(),
                rows);
        sheets.addTable(
                "coordinates",
                InstrumentMessages.INSTRUMENT_SHEET_POINTS,
                List.of("point", "y", "x", "h", "code?", "remark"),
                Map.of(),
                log.points.stream()
                        .map(point -> new Sheets.Line(point)
                                .with("point", point.name)
                                .with("y", point.at.y())
                                .with("x", point.at.x())
                                .with("h", point.at.h())
                                .with("code", point.code))
                        .toList());
        sheets.addTable(
                "occupations",
                InstrumentMessages.INSTRUMENT_SHEET_OCCUPATIONS,
                List.of(
                        "point",
                        "y",
                        "x",
                        "h?",
                        "time?",
                        "solution",
                        "pdop?",
                        "satellites?",
                        "sigmaPlane?",
                        "sigmaH?",
                        "code?",
                        "off",
                        "remark"),
                Map.of(),
                log.occupations.stream().map(FieldBookSheet::row).toList());
    }

    /** A direction alone needs its face where that is the second, or where others are. It is written only if the file tells it. */
    private static boolean needsFaces(Log log) {
        List<Shot> used = log.setUps.stream()
                .flatMap(RecordedSetUp::used)
                .filter(shot -> shot.direction != null)
                .toList();
        List<Shot> alone = used.stream().filter(shot -> shot.zenith == null).toList();
        return alone.stream().anyMatch(shot -> shot.faceTwo)
                || (alone.stream().allMatch(shot -> shot.setting)
                        && used.stream().anyMatch(Shot::isInFaceTwo));
    }

    private static Sheets.Line row(Occupation occupation) {
        Occupation.Solution solution = occupation.solution;
        return new Sheets.Line(occupation)
                .with("point", occupation.name)
                .with("y", rounded(occupation.at.y(), 3))
                .with("x", rounded(occupation.at.x(), 3))
                .with("h", rounded(occupation.at.h(), 3))
                .with("time", occupation.time)
                .with(
                        "solution",
                        solution == null
                                ? null
                                : Term.named("solution." + solution.name().toLowerCase(Locale.ROOT)))
                .with("pdop", rounded(occupation.pdop, 1))
                .with("satellites", rounded(occupation.satellites, 0))
                .with("sigmaPlane", rounded(occupation.sigmaPlane, 3))
                .with("sigmaH", rounded(occupation.sigmaHeight, 3))
                .with("code", occupation.code)
                .with("off", occupation.off ? "x" : null);
    }

    private static @Nullable BigDecimal rounded(@Nullable BigDecimal value, int decimals) {
        return value == null ? null : value.setScale(decimals, RoundingMode.HALF_UP);
    }

    private static Sheets.Line recorded(Sheets.Line line, Coordinates at) {
        return line.with("recordedY", at.y()).with("recordedX", at.x()).with("recordedH", at.h());
    }

    private Sheets.Line row(Shot shot) {
        return recorded(new Sheets.Line(shot), shot.recorded)
                .with("target", shot.target.isEmpty() ? "?" : shot.target)
                .with("direction", angle(shot.direction))
                .with("zenith", angle(shot.zenith))
                .with(
                        "face",
                        withFaces && shot.zenith == null && shot.direction != null
                                ? Term.named(shot.faceTwo ? "faceTwo" : "faceOne")
                                : null)
                .with("slopeLength", shot.slope)
                .with("length", shot.slope != null && shot.zenith != null ? null : shot.horizontal)
                .with("targetHeight", shot.targetHeight)
                .with("code", shot.code)
                .with("along", shot.along)
                .with("across", shot.across)
                .with("rise", shot.up)
                .with("off", shot.off ? "x" : null);
    }

    /** With the decimals that it was recorded with. */
    private @Nullable Object angle(@Nullable BigDecimal seconds) {
        if (seconds == null) {
            return null;
        }
        AngleFormat format = new AngleFormat(
                unit,
                Fields.trimmed(new AngleFormat(unit, MOST_DECIMALS).small(seconds), 0, MOST_DECIMALS)
                        .scale());
        return unit.isDecimal() ? format.number(format.bearing(seconds)) : format.text(format.bearing(seconds));
    }
}
