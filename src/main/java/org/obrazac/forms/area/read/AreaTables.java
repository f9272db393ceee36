package org.obrazac.forms.area.read;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.ParcelMessages;
import org.obrazac.text.messages.StateMessages;
import org.obrazac.workbook.blank.Blank;

/** The columns and settings of the three area forms. */
public final class AreaTables {
    public static final Term HOLE = Term.named("hole");
    static final Term ADDITION = Term.named("addition");
    static final Term DEDUCTION = Term.named("deduction");

    public static final Column PARCEL =
            input("parcel", Quantity.NAME).startsGroup().hint(AreaMessages.HINT_FIGURE);

    /** The 1 of 211/1, where it has a column of its own. */
    static final Column SUBNUMBER = input("subnumber", Quantity.NAME);

    static final Column PART =
            input("part", Quantity.KEYWORD).choices(HOLE, ADDITION, DEDUCTION).hint(AreaMessages.HINT_PART);
    public static final Column RADIUS = input("radius", Quantity.LENGTH).hint(AreaMessages.HINT_RADIUS);
    private static final Column POINT = CommonColumns.POINT.hint(AreaMessages.HINT_POINT);
    private static final Column Y = CommonColumns.Y.orComputed().hint(AreaMessages.HINT_Y_OR_LISTED);
    private static final Column X = CommonColumns.X.orComputed().hint(AreaMessages.HINT_X_OR_LISTED);

    public static final Column SPAN_Y = output("spanY", Quantity.LENGTH);
    public static final Column SPAN_X = output("spanX", Quantity.LENGTH);
    public static final Column BY_Y = output("byY", Quantity.AREA);

    /** Sirke's heading has the difference the other way round, while his sums have this sign. Both headings are known. */
    public static final Column BY_X = output("byX", Quantity.AREA);

    public static final Column DOUBLE_AREA = output("doubleArea", Quantity.AREA);
    public static final Column RING_BY_Y = output("ringByY", Quantity.AREA);
    public static final Column RING_BY_X = output("ringByX", Quantity.AREA);
    public static final Column SEGMENT = output("segment", Quantity.AREA);
    public static final Column AREA = output("area", Quantity.AREA).in(Quantity.AREA, Unit.M2);
    public static final Column REDUCED_Y = output("reducedY", Quantity.COORDINATE);
    public static final Column REDUCED_X = output("reducedX", Quantity.COORDINATE);

    public static final Column PAGE = input("page", Quantity.COUNT).hint(AreaMessages.HINT_PAGE);
    public static final Column ON_Y =
            input("restoredY", Quantity.AREA).orComputed().hint(AreaMessages.HINT_PAGE_SUM);
    public static final Column ON_X =
            input("restoredX", Quantity.AREA).orComputed().hint(AreaMessages.HINT_PAGE_SUM);
    public static final Column SUBGROUP =
            input("subgroup", Quantity.AREA).orComputed().hint(AreaMessages.HINT_PAGE_SUM);

    /** A parcel's own official area, and the limit of its difference. */
    public static final Column OWN_OFFICIAL =
            input("officialArea", Quantity.AREA).in(Quantity.AREA, Unit.M2).positive();

    public static final Column OWN_LIMIT = input("areaLimit", Quantity.AREA).in(Quantity.AREA, Unit.M2);
    public static final Column CORRECTION =
            output("areaCorrection", Quantity.AREA).in(Quantity.AREA, Unit.M2);
    public static final Column BALANCED = output("balancedArea", Quantity.AREA).in(Quantity.AREA, Unit.M2);

    /** It starts a part of the parcel above. */
    public static final Column PART_NUMBER = input("partNumber", Quantity.TEXT);

    public static final Column USE = input("use", Quantity.TEXT).onlyPrinted().incidental();

    /** Any mark keeps a parcel's rounded area as its final one. */
    public static final Column NO_CORRECTION = input("noCorrection", Quantity.KEYWORD);

    /** Old or new. Offices use the same word for the condition of a marker, so any other text is let be. */
    static final Column OWN_STATE = input("state", Quantity.TEXT).onlyPrinted().incidental();

    static final SettingType STATE = SettingType.of("state", Quantity.TEXT, null);

    /** The width of a strip that counts as neither an overlap nor a gap. */
    public static final SettingType SLIVER = SettingType.of("boundaryLimit", Quantity.LENGTH, null);

    /** That of all the parcels under it. */
    public static final SettingType OFFICIAL = SettingType.of("officialArea", Quantity.AREA, null);

    public static final SettingType LIMIT = SettingType.of("areaLimit", Quantity.AREA, null);
    public static final SettingType GROUP = SettingType.of("group", Quantity.NAME, AreaMessages.HINT_GROUP);
    public static final SettingType MEMBERS = SettingType.of("members", Quantity.NAME, AreaMessages.HINT_MEMBERS)
            .forWorkbook()
            .list();
    static final SettingType PAGE_SIZE = SettingType.of("pageSize", Quantity.COUNT, AreaMessages.HINT_PAGE_SIZE);
    static final SettingType PAGE_NUMBER =
            SettingType.of("page", Quantity.COUNT, null).forTable();

    /** The labels after which an office waits for an area. */
    public static final Term ANSWER_AREA = Term.named("answer.area");

    public static final Term ANSWER_DOUBLE_AREA = Term.named("answer.doubleArea");

    /** The labels of a control group's own rows. */
    public static final Term REDUCTION = Term.named("reduction");

    public static final Term RESTORED = Term.named("restored");

    /** One parcel, with a column for each corner. */
    public static final TableType ACROSS = TableType.named("areas-across")
            .required(POINT)
            .series(Column.input("corners", Quantity.COORDINATE), "\\S{1,12}")
            .captioned(PARCEL)
            .rowLabels(CornersAcrossReading.AXES)
            .proposedOnlyUnderTitle()
            .recognisedIf(CornersAcrossReading::isParcel)
            .askedForIf(CornersAcrossReading::isParcel)
            .readBy(CornersAcrossReading::decide);

    /** The office's own summary of the parcels, whose areas wait to be filled. */
    public static final TableType LISTED = TableType.named("listed-areas")
            .required(PARCEL, AREA)
            .withTotals()
            .proposedOnlyUnderTitle()
            .recognisedIf(table -> !table.heading().has(POINT)
                    && (table.isHeadedElsewhere(PARCEL, POINT)
                            || table.heading().firstColumn() > 2)
                    && table.span(AREA)
                            .filter(span -> table.valuesAt(span.first()).isEmpty())
                            .isPresent()
                    && table.heading().captions().stream()
                            .noneMatch(caption -> !caption.is(PARCEL)
                                    && !table.valuesAt(caption.first())
                                            .numbers()
                                            .isEmpty()));

    public static final TableType PARCELS = TableType.named("areas", "balancing", "parts", "old-state", "new-state")
            .required(PARCEL)
            .optional(SUBNUMBER, PART_NUMBER, PART, USE, OWN_STATE)
            .required(POINT)
            .optional(Y, X, RADIUS, SPAN_Y, SPAN_X, BY_Y, BY_X, DOUBLE_AREA, AREA)
            .optional(OWN_OFFICIAL, OWN_LIMIT, NO_CORRECTION, CORRECTION, BALANCED)
            .settings(SettingType.LENGTH_UNIT)
            .settingsOnlyWithTable(OFFICIAL, LIMIT, STATE, SLIVER)
            .captioned(PARCEL)
            .captions(GROUP)
            .recognisedIf(table -> table.binding(PARCEL).isPresent())
            .pinnedBy(ParcelReading::pins)
            .askedForIf(AreaRequestReading::isParcel)
            .readBy(ParcelReading::decide)
            .rowLabels(List.of(DOUBLE_AREA.term(), StateReading.OLD, StateReading.NEW))
            .inSequence()
            .withTotals()
            .keepingHvats();

    /** The old state as the register has it: numbers and areas, and no corners. With a column of limits, a row of settings would look like its heading. */
    public static final TableType REGISTERED = TableType.named("official-areas")
            .required(PARCEL)
            .optional(SUBNUMBER, PART_NUMBER, USE)
            .required(OWN_OFFICIAL.orHeadedAs(AREA))
            .settingsOnlyWithTable(LIMIT, STATE)
            .proposedOnlyUnderTitle()
            .recognisedIf(StateReading::isRegistered)
            .readBy(StateReading::decideRegistered);

    public static final TableType OUTLINE = TableType.named("control-group")
            .required(POINT)
            .optional(Y, X, SPAN_Y, SPAN_X, BY_Y, BY_X)
            .settings(GROUP, MEMBERS, PAGE_SIZE, PAGE_NUMBER, SettingType.LENGTH_UNIT)
            .rowLabels(List.of(REDUCTION, RESTORED, DOUBLE_AREA.term(), SUBGROUP.term()))
            .captions(GROUP)
            .recognisedIf(AreaTables::isOutline)
            .askedForIf(AreaRequestReading::isControlGroup)
            .proposedOnlyUnderTitle()
            .readBy(GroupReading::decide)
            .inSequence()
            .withTotals()
            .keepingHvats();

    public static final TableType RECAPITULATION = TableType.named("recapitulation")
            .required(PAGE, ON_Y, ON_X)
            .optional(SUBGROUP)
            .settings(GROUP, SettingType.LENGTH_UNIT)
            .withTotals()
            .keepingHvats();

    private AreaTables() {}

    public static Blank areasBlank() {
        return withProducts(Blank.of(PARCELS)).withAfter(RING_BY_X, SEGMENT);
    }

    private static Blank withProducts(Blank blank) {
        return blank.with(SPAN_Y, SPAN_X, BY_Y, BY_X, RING_BY_Y, RING_BY_X, DOUBLE_AREA, AREA);
    }

    public static Blank outlineBlank() {
        return Blank.of(OUTLINE)
                .titled(AreaMessages.BLANK_CONTROL_GROUP_TITLE)
                .with(REDUCED_Y, REDUCED_X, SPAN_Y, SPAN_X, BY_Y, BY_X);
    }

    /** The form for areas, with the places for official ones. */
    public static Blank balancingBlank() {
        return withProducts(new Blank(
                        "balancing",
                        Message.of(ParcelMessages.BALANCING_TITLE),
                        List.of(
                                OFFICIAL.hint(ParcelMessages.BALANCING_HINT_OFFICIAL),
                                LIMIT.hint(ParcelMessages.BALANCING_HINT_LIMIT)),
                        List.of(PARCEL, PART, POINT, Y, X, RADIUS, OWN_OFFICIAL.hint(ParcelMessages.OFFICIAL_HINT))))
                .with(CORRECTION, BALANCED);
    }

    /** Parcels with their parts by land use, and the same under the title of either state. */
    public static List<Blank> cadastralBlanks() {
        SettingType limit = LIMIT.hint(ParcelMessages.BALANCING_HINT_LIMIT);
        return List.of(
                withParts(
                        "parts",
                        Message.of(StateMessages.PARTS_TITLE),
                        List.of(OFFICIAL.hint(ParcelMessages.BALANCING_HINT_OFFICIAL), limit),
                        NO_CORRECTION.hint(StateMessages.STATE_HINT_NO_CORRECTION)),
                withParts(
                        "old-state",
                        StateReading.OLD,
                        List.of(limit),
                        OWN_OFFICIAL.hint(StateMessages.STATE_HINT_OFFICIAL)),
                withParts(
                        "new-state",
                        StateReading.NEW,
                        List.of(limit, SLIVER.hint(StateMessages.STATE_HINT_SLIVER)),
                        NO_CORRECTION.hint(StateMessages.STATE_HINT_NO_CORRECTION)));
    }

    /** Without the sums of each ring, which would push a job in a state grid onto a second page across. */
    private static Blank withParts(String name, Text title, List<SettingType> settings, Column further) {
        return new Blank(
                        name,
                        title,
                        settings,
                        List.of(
                                PARCEL,
                                PART_NUMBER.hint(StateMessages.PARTS_HINT_NUMBER),
                                USE.hint(StateMessages.PARTS_HINT_USE),
                                POINT,
                                Y,
                                X,
                                further))
                .with(SPAN_Y, SPAN_X, BY_Y, BY_X, DOUBLE_AREA, AREA, CORRECTION, BALANCED);
    }

    /** Tačka, Y and X alone are form 25; a control group shows itself by something more. */
    private static boolean isOutline(SheetTable table) {
        int first = table.heading().lastRow() + 1;
        boolean ofMembers = table.own()
                .get(GROUP)
                .filter(name -> AreaRequestReading.isOfMembers(name.label(), table.grid()))
                .isPresent();
        return (!ofMembers
                        && Stream.of(GROUP, MEMBERS, PAGE_SIZE).anyMatch(table.own()::hasLabel)
                        && !(table.has(Y) && AreaRequestReading.hasOutlineListedElsewhere(table)))
                || (Stream.of(SPAN_Y, SPAN_X, BY_Y, BY_X).anyMatch(table::has)
                        && !(table.has(Y) && AreaRequestReading.namesOnlyParcel(table)))
                || IntStream.rangeClosed(first, first + 1)
                        .anyMatch(row -> table.row(row).isLabelled(REDUCTION))
                || (table.own().hasLabel(PAGE_NUMBER) && table.setting(GROUP).isPresent());
    }

    public static LengthUnit unitOf(Unit unit) {
        return unit == Unit.HVAT ? LengthUnit.HVAT : LengthUnit.METRE;
    }
}
