package org.obrazac.forms.book;

import static org.obrazac.table.Column.input;

import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.messages.BookMessages;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.SheetMessages;

/** The columns and settings of the field book. */
final class BookTable {
    static final Column STATION = CommonColumns.STATION.hint(BookMessages.HINT_BOOK_STATION);
    static final Column INSTRUMENT_HEIGHT =
            input("instrumentHeight", Quantity.LENGTH).metric().usually(0, 3).hint(BookMessages.HINT_INSTRUMENT_HEIGHT);
    static final Column TARGET =
            CommonColumns.TARGET.orHeadedAs(CommonColumns.POINT).hint(BookMessages.HINT_BOOK_TARGET);
    static final Column DIRECTION = CommonColumns.DIRECTION.hint(SheetMessages.HINT_ANGLE);

    /** As it was read, so that one over 180° tells the second face. */
    static final Column ZENITH =
            input("zenith", Quantity.ANGLE).usually(45, 135).hint(BookMessages.HINT_ZENITH);

    /** The paper forms 1 and 1V have both faces in one row. */
    static final Column FIRST_DIRECTION = input("firstDirection", Quantity.ANGLE);

    static final Column SECOND_DIRECTION = input("secondDirection", Quantity.ANGLE);
    static final Column SECOND_ZENITH = input("secondZenith", Quantity.ANGLE);

    /** Tells the face of a direction that has no zenith angle. */
    static final Column FACE = input("face", Quantity.KEYWORD);

    static final Column SLOPE = CommonColumns.SLOPE_LENGTH.hint(BookMessages.HINT_BOOK_SLOPE);
    static final Column LENGTH = CommonColumns.LENGTH.orComputed().hint(BookMessages.HINT_BOOK_LENGTH);
    static final Column TARGET_HEIGHT =
            input("targetHeight", Quantity.LENGTH).metric().usually(0, 12).hint(BookMessages.HINT_TARGET_HEIGHT);
    /** From the instrument's axis to the prism, as a display shows it beside the horizontal length. It stands for a zenith angle. */
    static final Column VERTICAL_DISTANCE =
            input("verticalDistance", Quantity.LENGTH).metric().usually(-900, 900);

    /** The staff's readings at the three hairs of an optical tacheometer. */
    static final Column UPPER_HAIR =
            input("upperHair", Quantity.LENGTH).metric().usually(0, 5);

    static final Column MIDDLE_HAIR =
            input("middleHair", Quantity.LENGTH).metric().usually(0, 5);
    static final Column LOWER_HAIR =
            input("lowerHair", Quantity.LENGTH).metric().usually(0, 5);

    /** The length of staff between the outer hairs, already multiplied by the constant. */
    static final Column STADIA_LENGTH =
            input("stadiaLength", Quantity.LENGTH).metric().positive();

    static final Column SET = CommonColumns.SET.hint(BookMessages.HINT_BOOK_SET);
    static final Column CODE = CommonColumns.CODE.hint(BookMessages.HINT_CODE);
    static final Column ORIENTATION = input("orientation", Quantity.ANGLE);
    static final Column ALONG = input("along", Quantity.LENGTH);
    static final Column ACROSS = input("across", Quantity.LENGTH);
    static final Column RISE = input("rise", Quantity.LENGTH).metric();
    static final Column RECORDED_Y = input("recordedY", Quantity.COORDINATE);
    static final Column RECORDED_X = input("recordedX", Quantity.COORDINATE);
    static final Column RECORDED_H = input("recordedH", Quantity.COORDINATE).metric();
    static final Column BEARING = CommonColumns.BEARING.computed();
    static final Column Y = CommonColumns.Y.computed().hint(JobMessages.HINT_COMPUTED);
    static final Column X = CommonColumns.X.computed().hint(JobMessages.HINT_COMPUTED);
    static final Column H = CommonColumns.HEIGHT.computed().hint(JobMessages.HINT_COMPUTED);

    static final Term YES = Term.named("yes");
    static final Term NO = Term.named("no");

    static final SettingType REDUCTION = SettingType.choice(
                    "lengthReduction", BookMessages.HINT_LENGTH_REDUCTION, YES, NO)
            .forWorkbook();
    static final SettingType NETWORK = SettingType.choice("asNetwork", BookMessages.HINT_AS_NETWORK, YES, NO)
            .forWorkbook();

    /** It serves the comparison with a controller, so the blank form does not offer it. */
    static final SettingType FORWARD = new SettingType(
            "forwardOnly", Quantity.KEYWORD, SettingType.Scope.WORKBOOK, null, List.of(YES, NO), 1, null);

    static final SettingType MEAN_HEIGHT = number("meanHeight", Quantity.NUMBER);
    static final SettingType SCALE = number("scaleFactor", Quantity.NUMBER).usually(0.9985, 1.0015);
    static final SettingType REFRACTION = number("refraction", Quantity.NUMBER);
    static final SettingType FACE_LIMIT = number("faceLimit", Quantity.SMALL_ANGLE);
    static final SettingType SET_LIMIT = number("setLimit", Quantity.SMALL_ANGLE);
    static final SettingType ORIENTATION_LIMIT = number("orientationLimit", Quantity.SMALL_ANGLE);
    static final SettingType LENGTH_LIMIT = number("repeatedLengthLimit", Quantity.LENGTH);
    static final SettingType POINT_LIMIT = SettingType.of("pointLimit", Quantity.LENGTH, BookMessages.HINT_POINT_LIMIT)
            .forWorkbook();
    static final SettingType HEIGHT_LIMIT = number("trigonometricLimit", Quantity.LENGTH);
    static final SettingType DIRECTION_SIGMA = number("directionSigma", Quantity.SMALL_ANGLE);
    static final SettingType LENGTH_SIGMA = number("lengthSigma", Quantity.LENGTH);

    /** It is the setting of the tacheometry form, and may stand over a book too. */
    static final SettingType STADIA_CONSTANT = SettingType.of("constant", Quantity.NUMBER, null);

    /** The point on which a station in a caption was oriented. */
    static final SettingType BACKSIGHT = SettingType.of("backsight", Quantity.NAME, null);

    /** The same in a column, beside the sights that count from it. */
    static final Column BACKSIGHT_POINT = input("backsight", Quantity.NAME).incidental();

    /** What the circle showed there. */
    static final SettingType BACKSIGHT_READING =
            SettingType.of("backsightReading", Quantity.ANGLE, null).forTable();

    static final TableType TYPE = TableType.named("field-book")
            .required(STATION)
            .optional(INSTRUMENT_HEIGHT)
            .required(TARGET)
            .oneOf(DIRECTION, FIRST_DIRECTION)
            .optional(ZENITH, CommonColumns.VERTICAL_ANGLE, SLOPE, TARGET_HEIGHT, SET, CODE, LENGTH, Y, X, H)
            .optional(
                    VERTICAL_DISTANCE,
                    SECOND_DIRECTION,
                    SECOND_ZENITH,
                    FACE,
                    BEARING,
                    CommonColumns.DY,
                    CommonColumns.DX)
            .optional(UPPER_HAIR, MIDDLE_HAIR, LOWER_HAIR, STADIA_LENGTH, BACKSIGHT_POINT)
            .optional(ORIENTATION, ALONG, ACROSS, RISE, RECORDED_Y, RECORDED_X, RECORDED_H)
            .optional(CommonColumns.APPROXIMATE_Y, CommonColumns.APPROXIMATE_X, CommonColumns.OFF, CommonColumns.REMARK)
            .settings(SettingType.ANGLE_UNIT)
            .settingsOnlyWithTable(
                    REDUCTION,
                    NETWORK,
                    FORWARD,
                    MEAN_HEIGHT,
                    SCALE,
                    REFRACTION,
                    FACE_LIMIT,
                    SET_LIMIT,
                    ORIENTATION_LIMIT,
                    LENGTH_LIMIT,
                    POINT_LIMIT,
                    HEIGHT_LIMIT,
                    DIRECTION_SIGMA,
                    LENGTH_SIGMA)
            .captioned(STATION, INSTRUMENT_HEIGHT, TARGET_HEIGHT)
            .captions(BACKSIGHT, BACKSIGHT_READING)
            .pinnedBy(BookColumnsReading::pins)
            .waryOfUnreadColumns()
            .readBy(BookReading::decide)
            .recognisedIf(BookTable::isFieldBook);

    private BookTable() {}

    private static SettingType number(String id, Quantity quantity) {
        return SettingType.of(id, quantity, null).forWorkbook();
    }

    /** Directions alone, or with weights, are a network's. With staff intercepts they are a tacheometry's. */
    private static boolean isFieldBook(SheetTable table) {
        boolean ofOtherForm = table.heading().has(CommonColumns.WEIGHT)
                || table.heading().has(CommonColumns.SIGMA)
                || (table.heading().has(input("intercept", Quantity.LENGTH)) && !table.has(INSTRUMENT_HEIGHT));
        return table.has(SLOPE)
                || table.has(UPPER_HAIR)
                || table.has(STADIA_LENGTH)
                || !table.has(DIRECTION)
                || (!ofOtherForm
                        && (hasZenith(table)
                                || (table.has(ORIENTATION) && holds(table, DIRECTION))
                                || holds(table, LENGTH)));
    }

    /** The column of a row's direction, or of the first where it has both faces. */
    static Column directionOf(Row row) {
        return row.table().has(FIRST_DIRECTION) ? FIRST_DIRECTION : DIRECTION;
    }

    /** An empty column v waits for the corrections of a network's directions. */
    private static boolean hasZenith(SheetTable table) {
        return table.span(ZENITH)
                .filter(span -> !span.heading().matches("v( ?[\\[(].*)?")
                        || table.valuesAt(span.first()).cells().stream().anyMatch(CellShapes::isValue))
                .isPresent();
    }

    private static boolean holds(SheetTable table, Column column) {
        return table.has(column)
                && IntStream.range(table.heading().lastRow() + 1, table.grid().height())
                        .anyMatch(row -> table.row(row).has(column));
    }
}
