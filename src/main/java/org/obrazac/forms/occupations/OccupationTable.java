package org.obrazac.forms.occupations;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_CODE;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_HEIGHT_LIMIT;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_LIMIT;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_OFF;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_PDOP_LIMIT;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_POINT;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_POSITION;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_PRINTED;
import static org.obrazac.text.messages.OccupationMessages.OCCUPATION_HINT_SOLUTION;

import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.datums.ShiftReader;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.text.messages.JobMessages;

/** The columns and settings of repeated GNSS positions. */
final class OccupationTable {
    static final Term FIXED = Term.named("solution.fixed");

    static final Column POINT = CommonColumns.POINT.hint(OCCUPATION_HINT_POINT);
    static final Column Y = CommonColumns.Y.orComputed().hint(OCCUPATION_HINT_POSITION);
    static final Column X = CommonColumns.X.orComputed().hint(OCCUPATION_HINT_POSITION);
    static final Column LATITUDE = input("latitude", Quantity.ANGLE);
    static final Column LONGITUDE = input("longitude", Quantity.ANGLE);
    static final Column HEIGHT = CommonColumns.HEIGHT.hint(OCCUPATION_HINT_POSITION);
    static final Column TIME = input("time", Quantity.TEXT).onlyPrinted().hint(OCCUPATION_HINT_PRINTED);
    static final Column SOLUTION = input("solution", Quantity.KEYWORD)
            .choices(FIXED, Term.named("solution.float"), Term.named("solution.autonomous"))
            .hint(OCCUPATION_HINT_SOLUTION);
    static final Column PDOP = input("pdop", Quantity.NUMBER).onlyPrinted().hint(OCCUPATION_HINT_PRINTED);
    static final Column SATELLITES = input("satellites", Quantity.NUMBER).onlyPrinted();
    static final Column SIGMA_Y = printedLength("sigmaY");
    static final Column SIGMA_X = printedLength("sigmaX");
    static final Column SIGMA_PLANE = printedLength("sigmaPlane");
    static final Column SIGMA_H = printedLength("sigmaH");
    /** Receivers list these two beside the height. They are told from it, and only printed. */
    static final Column ELLIPSOIDAL_HEIGHT = printedLength("ellipsoidalHeight");

    static final Column ANTENNA_HEIGHT = printedLength("antennaHeight");
    static final Column CODE = CommonColumns.CODE.incidental().hint(OCCUPATION_HINT_CODE);
    static final Column OFF = CommonColumns.OFF.hint(OCCUPATION_HINT_OFF);
    static final Column MEAN_Y = output("meanY", Quantity.COORDINATE).hint(JobMessages.HINT_COMPUTED);
    static final Column MEAN_X = output("meanX", Quantity.COORDINATE).hint(JobMessages.HINT_COMPUTED);
    static final Column MEAN_H =
            output("meanH", Quantity.LENGTH).in(Quantity.LENGTH, Unit.M).hint(JobMessages.HINT_COMPUTED);
    static final Column RESIDUAL_Y = output("vy", Quantity.LENGTH).hint(JobMessages.HINT_COMPUTED);
    static final Column RESIDUAL_X = output("vx", Quantity.LENGTH).hint(JobMessages.HINT_COMPUTED);
    static final Column RESIDUAL_H = output("vh", Quantity.LENGTH).hint(JobMessages.HINT_COMPUTED);

    static final SettingType LIMIT = SettingType.of("occupationLimit", Quantity.LENGTH, OCCUPATION_HINT_LIMIT);
    static final SettingType HEIGHT_LIMIT =
            SettingType.of("occupationHeightLimit", Quantity.LENGTH, OCCUPATION_HINT_HEIGHT_LIMIT);
    static final SettingType PDOP_LIMIT = SettingType.of("pdopLimit", Quantity.NUMBER, OCCUPATION_HINT_PDOP_LIMIT);
    static final SettingType LEAST_SATELLITES = SettingType.of("leastSatellites", Quantity.NUMBER, null);
    static final SettingType FROM = SettingType.of("fromSystem", Quantity.TEXT, null);
    static final SettingType TO = SettingType.of("toSystem", Quantity.TEXT, null);

    /** Without their hints, like the two above, so that the blank for grid coordinates has no boxes for them. */
    static final SettingType PARAMETERS =
            SettingType.of(ShiftReader.PARAMETERS.id(), Quantity.TEXT, null).list();

    private static final SettingType ACCURACY = SettingType.of(ShiftReader.ACCURACY.id(), Quantity.LENGTH, null);

    static final TableType TYPE = TableType.named("occupations")
            .required(POINT)
            .oneOf(Y, LONGITUDE)
            .oneOf(X, LATITUDE)
            .optional(
                    HEIGHT,
                    TIME,
                    SOLUTION,
                    PDOP,
                    SATELLITES,
                    SIGMA_Y,
                    SIGMA_X,
                    SIGMA_PLANE,
                    SIGMA_H,
                    CODE,
                    OFF,
                    CommonColumns.REMARK)
            .optional(ELLIPSOIDAL_HEIGHT, ANTENNA_HEIGHT)
            .optional(MEAN_Y, MEAN_X, MEAN_H, RESIDUAL_Y, RESIDUAL_X, RESIDUAL_H)
            .settingsOnlyWithTable(LIMIT, HEIGHT_LIMIT, PDOP_LIMIT, LEAST_SATELLITES, FROM, TO, PARAMETERS, ACCURACY)
            .pinnedBy(OccupationReading::means)
            .proposedOnlyUnderTitle()
            .recognisedIf(OccupationReading::isOfOccupations);

    private OccupationTable() {}

    private static Column printedLength(String id) {
        return input(id, Quantity.LENGTH).in(Quantity.LENGTH, Unit.M).onlyPrinted();
    }
}
