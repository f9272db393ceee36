package org.obrazac.forms.traverse;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;

import java.util.List;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.limits.LinearLimit;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Row;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TraverseMessages;
import org.obrazac.workbook.blank.Blank;

/** The columns and settings of form 19. */
final class TraverseTable {
    static final Column TRAVERSE = input("traverse", Quantity.NAME).startsGroup();

    /** On the left of the way, unless its heading says right. */
    static final Column ANGLE = input("traverseAngle", Quantity.ANGLE)
            .id("angle")
            .accepting(Qualifier.LEFT, Qualifier.RIGHT)
            .hint(SheetMessages.HINT_ANGLE);

    /** In a table that names the back point, the station and the fore point in each row. */
    static final Column BACKSIGHT = input("backPoint", Quantity.NAME)
            .orHeadedAs(CommonColumns.FROM, input("left", Quantity.NAME), input("backReading", Quantity.LENGTH));

    static final Column V_BETA = output("vAngle", Quantity.SMALL_ANGLE);
    static final Column V_Y = output("vy", Quantity.LENGTH);
    static final Column V_X = output("vx", Quantity.LENGTH);
    static final Column SIZES = output("sizes", Quantity.LENGTH);
    static final Column CONTROL_SUM = output("controlSum", Quantity.LENGTH);

    static final Term WHOLE = Term.named("wholeSeconds");
    static final SettingType NAME = SettingType.of("traverse", Quantity.NAME, TraverseMessages.HINT_TRAVERSE);
    static final SettingType ANGULAR_LIMIT =
            SettingType.of("angularLimit", Quantity.SMALL_ANGLE, TraverseMessages.HINT_ANGULAR_LIMIT);
    static final SettingType ROUNDING =
            SettingType.choice("rounding", TraverseMessages.HINT_ROUNDING, Term.named("tenths"), WHOLE);
    static final SettingType PRINTED = SettingType.of("printed", Quantity.TEXT, TraverseMessages.HINT_PRINTED)
            .list();

    static final SettingType START_BEARING =
            SettingType.of("caption.startBearing", Quantity.ANGLE, null).forTable();
    static final SettingType END_BEARING =
            SettingType.of("caption.endBearing", Quantity.ANGLE, null).forTable();

    /** All its points in their order, as A - B - 1 - 2 - C - D. */
    static final SettingType COURSE =
            SettingType.of("caption.course", Quantity.TEXT, null).forTable().list();

    static final Term IS = Term.named("footer.is");
    static final Term SHOULD_BE = Term.named("footer.shouldBe");
    static final Term MISCLOSURE = Term.named("footer.misclosure");
    static final Term ALLOWED = Term.named("footer.allowed");
    static final Term PRECISION = Term.named("footer.precision");

    /** The footer's rows, in their order. */
    static final List<Term> FOOTER = List.of(IS, SHOULD_BE, MISCLOSURE, ALLOWED, PRECISION);

    private static final Column POINT =
            CommonColumns.POINT.orHeadedAs(CommonColumns.STATION).hint(AreaMessages.HINT_POINT);
    private static final Column BEARING = CommonColumns.BEARING.orComputed().hint(TraverseMessages.HINT_BEARING);

    static final TableType TYPE = ofForm19(TableType.named("traverse")
                    .required(POINT)
                    .oneOf(ANGLE, BEARING)
                    .oneOf(
                            CommonColumns.LENGTH.orComputed().hint(TraverseMessages.HINT_SIDE),
                            CommonColumns.SLOPE_LENGTH))
            .pinnedBy(SideListReading::pins)
            .recognisedIf(TraverseReading::isNoFieldBook);

    /** This and the next are the two tables of {@link SeparateSides}. */
    static final TableType STATIONS = ofForm19(
                    TableType.named("traverse-stations").required(POINT, ANGLE).optional(BEARING))
            .proposedOnlyUnderTitle()
            .recognisedIf(SideListReading::isOfStations);

    static final TableType SIDES = TableType.named("traverse-sides")
            .required(CommonColumns.FROM, CommonColumns.TO, CommonColumns.LENGTH)
            .proposedOnlyUnderTitle()
            .recognisedIf(SideListReading::isOfSides);

    private TraverseTable() {}

    /** With all that the form has besides its angles and its sides. */
    private static TableType ofForm19(TableType type) {
        return type.optional(
                        CommonColumns.DY.hint(JobMessages.HINT_COMPUTED),
                        CommonColumns.DX.hint(JobMessages.HINT_COMPUTED))
                .optional(
                        CommonColumns.Y.orComputed().hint(AreaMessages.HINT_Y_OR_LISTED),
                        CommonColumns.X.orComputed().hint(AreaMessages.HINT_X_OR_LISTED))
                .optional(
                        TRAVERSE,
                        BACKSIGHT,
                        CommonColumns.TO.orHeadedAs(
                                input("right", Quantity.NAME), input("foreReading", Quantity.LENGTH)),
                        CommonColumns.HEIGHT_DIFFERENCE,
                        CommonColumns.VERTICAL_ANGLE,
                        V_BETA,
                        V_Y,
                        V_X)
                .settings(
                        NAME,
                        SettingType.ANGLE_UNIT,
                        ANGULAR_LIMIT,
                        LinearLimit.SETTING.hint(TraverseMessages.HINT_TRAVERSE_LINEAR_LIMIT),
                        ROUNDING,
                        PRINTED)
                .captions(START_BEARING, END_BEARING, COURSE)
                .rowLabels(FOOTER)
                .readBy(TraverseReading::decide)
                .numbered(19)
                .withTotals()
                .inSequence();
    }

    static Blank blank() {
        return Blank.of(TYPE)
                .titled(TraverseMessages.BLANK_TRAVERSE_TITLE)
                .withAfter(ANGLE, V_BETA)
                .withAfter(CommonColumns.DY, V_Y)
                .withAfter(CommonColumns.DX, V_X)
                .with(SIZES, CONTROL_SUM)
                .withFooter(FOOTER);
    }

    /** Whether a row's angle is typed as the one on the right of the way. We compute with the one on the left. */
    static boolean isRightHanded(Row row) {
        return row.table()
                .binding(ANGLE)
                .filter(binding -> binding.has(Qualifier.RIGHT))
                .isPresent();
    }
}
