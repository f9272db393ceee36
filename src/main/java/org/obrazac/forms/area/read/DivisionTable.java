package org.obrazac.forms.area.read;

import static org.obrazac.table.Column.input;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_DIRECTION;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_FINAL;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_NEW_PARCEL;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_NEW_POINTS;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_PARCEL;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_SHARE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_SIDE;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_THROUGH;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_WANTED;
import static org.obrazac.text.messages.ParcelMessages.DIVISION_HINT_WIDTH;

import java.util.List;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.text.messages.ParcelMessages;
import org.obrazac.text.messages.StateMessages;
import org.obrazac.workbook.blank.Blank;

/** The columns of a division: a row for each new parcel. */
public final class DivisionTable {
    static final Column PARCEL = AreaTables.PARCEL;
    public static final Column NEW_PARCEL = input("newParcel", Quantity.NAME).hint(DIVISION_HINT_NEW_PARCEL);
    static final Column WANTED = input("wantedArea", Quantity.AREA)
            .in(Quantity.AREA, Unit.M2)
            .positive()
            .hint(DIVISION_HINT_WANTED);
    static final Column SHARE = input("share", Quantity.TEXT).hint(DIVISION_HINT_SHARE);
    public static final Column FROM = CommonColumns.FROM.hint(DIVISION_HINT_SIDE);
    public static final Column TO = CommonColumns.TO.hint(DIVISION_HINT_SIDE);
    public static final Column THROUGH = input("through", Quantity.NAME).hint(DIVISION_HINT_THROUGH);
    /** The area after balancing, which a contract fixes. */
    public static final Column FINAL = input("finalArea", Quantity.AREA)
            .in(Quantity.AREA, Unit.M2)
            .positive()
            .hint(DIVISION_HINT_FINAL);

    static final Column WIDTH = input("width", Quantity.LENGTH)
            .in(Quantity.LENGTH, Unit.M)
            .positive()
            .hint(DIVISION_HINT_WIDTH);
    static final Term PERPENDICULAR = Term.named("cut.perpendicular");
    static final Column DIRECTION = input("cutDirection", Quantity.KEYWORD)
            .choices(Term.named("cut.parallel"), PERPENDICULAR)
            .hint(DIVISION_HINT_DIRECTION);
    public static final Column NEW_POINTS = input("newPoints", Quantity.TEXT).hint(DIVISION_HINT_NEW_POINTS);

    /** Wanted areas under a plain Površina are not read. The table is recognised even so, to be refused and not passed over. */
    public static final TableType TYPE = TableType.named("division")
            .waryOfUnreadColumns()
            .readBy((tables, decider) -> tables.forEach(table -> decider.doubtRemarks(
                    table, Term.named("remark.perpendicular"), ParcelMessages.REMARK_PERPENDICULAR)))
            .required(PARCEL, NEW_PARCEL)
            .oneOf(WANTED, SHARE, THROUGH, FINAL, WIDTH, AreaTables.AREA)
            .required(FROM, TO)
            .optional(DIRECTION, NEW_POINTS, AreaTables.NO_CORRECTION, AreaTables.CORRECTION, AreaTables.BALANCED);

    private DivisionTable() {}

    /** On the blank, the point through which a cut passes follows the side. */
    public static Blank blank() {
        return new Blank(
                TYPE.name(),
                TYPE.title(),
                List.of(),
                List.of(
                        PARCEL.hint(DIVISION_HINT_PARCEL),
                        NEW_PARCEL,
                        WANTED,
                        FINAL,
                        SHARE,
                        WIDTH,
                        FROM,
                        TO,
                        DIRECTION,
                        THROUGH,
                        NEW_POINTS,
                        AreaTables.NO_CORRECTION.hint(StateMessages.STATE_HINT_NO_CORRECTION),
                        AreaTables.AREA,
                        AreaTables.CORRECTION,
                        AreaTables.BALANCED));
    }
}
