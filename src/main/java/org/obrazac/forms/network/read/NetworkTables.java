package org.obrazac.forms.network.read;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.obrazac.core.network.Observation;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.WeightsMessages;
import org.obrazac.workbook.blank.Blank;

/** The columns and settings of a network's tables. */
public final class NetworkTables {
    public static final Column NUMBER = Column.output("correctionNumber", Quantity.NUMBER);

    public static final Column CORRECTION = Column.output("angleCorrection", Quantity.SMALL_ANGLE);

    public static final Column LENGTH_CORRECTION =
            Column.output("lengthCorrection", Quantity.LENGTH).in(Quantity.LENGTH, Unit.MM);

    /** An adjusted angle goes under the same heading. */
    public static final Column ADJUSTED = Column.output("adjusted", Quantity.LENGTH);

    /** An office's own column for it, which may be in three cells. */
    public static final Column ADJUSTED_ANGLE = Column.output("adjustedAngle", Quantity.ANGLE);

    private static final Column STATION = CommonColumns.STATION.hint(ObservedMessages.HINT_NETWORK_STATION);
    private static final Column FROM = CommonColumns.FROM.hint(ObservedMessages.HINT_BASE_END);
    private static final Column TO = CommonColumns.TO.hint(ObservedMessages.HINT_BASE_END);
    static final Column TARGET = CommonColumns.TARGET.hint(ObservedMessages.HINT_TARGET);
    static final Column LEFT = input("left", Quantity.NAME).hint(ObservedMessages.HINT_LEFT_TARGET);
    static final Column RIGHT = input("right", Quantity.NAME).hint(ObservedMessages.HINT_RIGHT_TARGET);
    static final Column SET = CommonColumns.SET;

    static final Column DIRECTION = CommonColumns.DIRECTION.hint(SheetMessages.HINT_ANGLE);
    static final Column ANGLE = input("angle", Quantity.ANGLE).hint(SheetMessages.HINT_ANGLE);
    static final Column AZIMUTH = input("azimuth", Quantity.ANGLE).hint(SheetMessages.HINT_ANGLE);
    private static final Column LENGTH = CommonColumns.LENGTH.hint(ObservedMessages.HINT_MEASURED_LENGTH);
    static final Column BASE = input("base", Quantity.LENGTH).positive().hint(ObservedMessages.HINT_BASE);
    public static final Column DERIVED = output("derived", Quantity.LENGTH).hint(JobMessages.HINT_COMPUTED);

    static final Column WEIGHT = CommonColumns.WEIGHT.hint(ObservedMessages.HINT_OBSERVATION_WEIGHT);
    static final Column DEVIATION = CommonColumns.SIGMA.in(Quantity.SMALL_ANGLE, Unit.SEC);
    private static final Column LENGTH_DEVIATION =
            CommonColumns.SIGMA.in(Quantity.LENGTH, Unit.MM).hint(ObservedMessages.HINT_LENGTH_SIGMA);
    public static final Column OFF = CommonColumns.OFF.hint(ObservedMessages.HINT_OFF);

    private static final Term NO = Term.named("no");
    static final Column APPROXIMATE_Y = CommonColumns.APPROXIMATE_Y.hint(ObservedMessages.HINT_APPROXIMATE);
    static final Column APPROXIMATE_X = CommonColumns.APPROXIMATE_X.hint(ObservedMessages.HINT_APPROXIMATE);
    static final Column DATUM =
            input("datum", Quantity.KEYWORD).choices(Term.named("yes"), NO).hint(ObservedMessages.HINT_DATUM);

    static final SettingType TRIANGLE_LIMIT = SettingType.of(
                    "triangleLimit", Quantity.SMALL_ANGLE, ObservedMessages.HINT_TRIANGLE_LIMIT)
            .forWorkbook();
    static final SettingType RADIUS = SettingType.of("earthRadius", Quantity.LENGTH, ObservedMessages.HINT_EARTH_RADIUS)
            .forWorkbook();
    static final SettingType SETS = SettingType.of("totalSets", Quantity.COUNT, WeightsMessages.HINT_SETS)
            .forWorkbook();

    static final Term A_PRIORI = Term.named("aPriori");

    /** Asks for the points' σ from the stated weights, beside those from m₀. */
    static final SettingType ACCURACY = new SettingType(
            "accuracy",
            Quantity.KEYWORD,
            SettingType.Scope.WORKBOOK,
            null,
            List.of(Term.named("aPosteriori"), A_PRIORI),
            1,
            null);

    static final TableType DIRECTIONS = TableType.named("directions")
            .required(
                    STATION.orHeadedAs(CommonColumns.FROM),
                    TARGET.orHeadedAs(CommonColumns.POINT, CommonColumns.TO),
                    DIRECTION)
            .captioned(STATION)
            .optional(SET, WEIGHT, DEVIATION, OFF, CORRECTION, ADJUSTED_ANGLE)
            .settings(TRIANGLE_LIMIT, RADIUS, ACCURACY, SettingType.ANGLE_UNIT)
            .pinnedBy(NetworkTables::pinDirections)
            .readBy(NetworkReading::decide)
            .recognisedIf(NetworkTables::isNoDetailSurvey);

    public static final TableType ANGLES = TableType.named("angles", "plan")
            .required(
                    STATION.orHeadedAs(input("vertex", Quantity.NAME), CommonColumns.POINT),
                    LEFT.orHeadedAs(CommonColumns.FROM),
                    RIGHT.orHeadedAs(CommonColumns.TO),
                    ANGLE)
            .optional(WEIGHT, DEVIATION, OFF, CORRECTION, ADJUSTED_ANGLE)
            .settings(TRIANGLE_LIMIT, RADIUS, ACCURACY, SettingType.ANGLE_UNIT)
            .pinnedBy(NetworkTables::pinAngles)
            .recognisedIf(NetworkTables::isNoTraverse)
            .readBy(NetworkReading::decide);

    static final Column ANGLE_NAME = input("angleName", Quantity.NAME);
    static final Column TRIANGLE = input("triangle", Quantity.NAME).startsGroup();
    static final Column VERTEX = input("vertex", Quantity.NAME).orHeadedAs(CommonColumns.POINT, CommonColumns.STATION);

    /** Each angle is named by its three points, as A-S-B with the vertex in the middle. */
    static final TableType NAMED_ANGLES = TableType.named("named-angles")
            .required(ANGLE_NAME, ANGLE)
            .optional(WEIGHT, DEVIATION, OFF, CORRECTION, ADJUSTED_ANGLE)
            .settings(TRIANGLE_LIMIT, RADIUS, ACCURACY, SettingType.ANGLE_UNIT)
            .pinnedBy(NetworkReading::pinNames)
            .readBy(NetworkReading::decide);

    /** Three rows for each triangle, one for the angle at each vertex. */
    static final TableType TRIANGLES = TableType.named("triangles")
            .required(TRIANGLE, VERTEX, ANGLE)
            .optional(WEIGHT, DEVIATION, OFF, CORRECTION, ADJUSTED_ANGLE)
            .settings(TRIANGLE_LIMIT, RADIUS, ACCURACY, SettingType.ANGLE_UNIT)
            .readBy(NetworkReading::decideTriangles);

    /** Measured lengths, bases and derived sides may share a table. */
    static final TableType LENGTHS = TableType.named("lengths", "bases")
            .required(FROM, TO)
            .oneOf(LENGTH, BASE)
            .optional(DERIVED, WEIGHT, LENGTH_DEVIATION, OFF)
            .recognisedIf(table -> table.has(BASE)
                    || table.has(DERIVED)
                    || (isOfLengthsAlone(table) && !table.follows("traverse-stations")));

    static final TableType DERIVED_SIDES =
            TableType.named("derived-sides").required(FROM, TO, DERIVED).settings(SETS);

    static final TableType AZIMUTHS = TableType.named("azimuths")
            .required(FROM, TO, AZIMUTH)
            .optional(WEIGHT, DEVIATION, OFF)
            .settings(SettingType.ANGLE_UNIT)
            .readBy(NetworkReading::decide);

    static final TableType APPROXIMATE = TableType.named("approximate")
            .required(CommonColumns.POINT.hint(ObservedMessages.HINT_BASE_END), APPROXIMATE_Y, APPROXIMATE_X)
            .optional(DATUM);

    public static final List<TableType> ALL =
            List.of(DERIVED_SIDES, DIRECTIONS, ANGLES, NAMED_ANGLES, TRIANGLES, LENGTHS, AZIMUTHS, APPROXIMATE);

    public static final List<Blank> BLANKS = List.of(
            withResults(Blank.of(DIRECTIONS)),
            withResults(Blank.of(ANGLES)),
            new Blank("bases", LENGTHS.title(), List.of(), List.of(FROM, TO, BASE)),
            new Blank(
                            "lengths",
                            Message.of(ObservedMessages.BLANK_LENGTHS),
                            List.of(),
                            List.of(FROM, TO, LENGTH, LENGTH_DEVIATION, OFF))
                    .with(NUMBER, LENGTH_CORRECTION, ADJUSTED),
            withResults(Blank.of(AZIMUTHS)),
            Blank.of(APPROXIMATE),
            Blank.of(DERIVED_SIDES),
            new Blank(
                    "plan",
                    Message.of(WeightsMessages.BLANK_PLAN_TITLE),
                    List.of(),
                    List.of(STATION, LEFT, RIGHT, ANGLE.hint(WeightsMessages.HINT_PLANNED_VALUE), WEIGHT)));

    private NetworkTables() {}

    private static Blank withResults(Blank blank) {
        return blank.with(NUMBER, CORRECTION, ADJUSTED);
    }

    static Column valueOf(Observation.Kind kind) {
        return switch (kind) {
            case DIRECTION -> DIRECTION;
            case ANGLE -> ANGLE;
            case LENGTH -> LENGTH;
            case AZIMUTH -> AZIMUTH;
        };
    }

    public static List<Column> targetsOf(Observation.Kind kind) {
        return switch (kind) {
            case DIRECTION -> List.of(TARGET);
            case ANGLE -> List.of(LEFT, RIGHT);
            case LENGTH, AZIMUTH -> List.of(TO);
        };
    }

    /** Any mark counts, but for a dash and a word that says no. */
    static boolean isMarked(Row row, Column column) {
        return row.has(column) && !row.field(column).is(NO);
    }

    /** Whether a row of the table of lengths is an observation, and neither a base nor a derived side. */
    static boolean isMeasuredLength(Row row) {
        return row.has(LENGTH) || !(row.table().has(BASE) || row.table().has(DERIVED));
    }

    /** Form 8 and the reduction of slope lengths have From, To and Length too. */
    private static boolean isOfLengthsAlone(SheetTable table) {
        return !table.heading().has(AZIMUTH)
                && (table.has(WEIGHT)
                        || table.has(DEVIATION)
                        || Stream.of(
                                        CommonColumns.BEARING,
                                        CommonColumns.SLOPE_LENGTH,
                                        CommonColumns.HEIGHT_DIFFERENCE,
                                        CommonColumns.VERTICAL_ANGLE)
                                .noneMatch(table.heading()::has));
    }

    /** A tacheometric field book has a station, a point and a direction too. */
    private static boolean isNoDetailSurvey(SheetTable table) {
        boolean ofPoints = table.span(TARGET)
                .filter(span -> CommonColumns.POINT.term().matches(span.heading()))
                .isPresent();
        return !ofPoints || !table.heading().has(CommonColumns.VERTICAL_ANGLE);
    }

    /** Under the heading of our blanks it is a spare column like its neighbours, and released protocols record it as one. */
    private static Map<Column, Integer> leaveOurCorrectionSpare(Heading heading) {
        return heading.captions().stream()
                        .anyMatch(caption -> Stream.of(Language.values())
                                .map(CORRECTION.term()::in)
                                .anyMatch(caption.text()::equals))
                ? Map.of(CORRECTION, TableType.NOWHERE)
                : Map.of();
    }

    /** Beside lengths, a column From that repeats the station begins the sides of a traverse. */
    private static boolean isNoTraverse(SheetTable table) {
        ColumnValues left = table.valuesAt(table.span(LEFT).orElseThrow().first());
        return !table.heading().has(CommonColumns.LENGTH)
                || left.isEmpty()
                || !left.repeats(LEFT, table.span(STATION).orElseThrow());
    }

    /** Where the word for an angle only heads their numbers, the angles need nothing but their units for a heading. */
    private static Map<Column, Integer> pinAngles(Grid grid, Heading heading) {
        Map<Column, Integer> pins = new HashMap<>(leaveOurCorrectionSpare(heading));
        if (heading.has(LEFT)
                && heading.captions().stream()
                        .filter(caption -> caption.is(ANGLE))
                        .allMatch(caption -> ColumnValues.under(grid, heading, caption.first())
                                .countsRows())) {
            ColumnValues.soleBareAngle(grid, heading).ifPresent(column -> pins.put(ANGLE, column));
        }
        return pins;
    }

    /** Beside targets, and under a title that speaks of directions, they need nothing but their units for a heading. */
    private static Map<Column, Integer> pinDirections(Grid grid, Heading heading) {
        Map<Column, Integer> pins = new HashMap<>(leaveOurCorrectionSpare(heading));
        if (heading.has(TARGET) && !heading.has(DIRECTION)) {
            ColumnValues.soleBareAngle(grid, heading)
                    .filter(column -> new Titles(grid, heading).mention(Term.named("subject.directions")))
                    .ifPresent(column -> pins.put(DIRECTION, column));
        }
        return pins;
    }
}
