package org.obrazac.forms.area;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.CommonColumns;
import org.obrazac.table.Setting;
import org.obrazac.table.Table;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;

/** The headings and labels of the three area forms. */
final class AreaTables {
    static final Term PARCEL = Term.of(
            "Група|Parcela|Broj grupe|Broj parcele|Br. parcele|Katastarska parcela|Kat. parcela|Čestica|Katastarska čestica|Broj čestice"
                    + "|k.č.|k.č. br.|k.p.|Skupina|Številka parcele|Parcelna številka|Figura",
            "Parcel|Group|Figure|Parcel number|Parcel no.|Plot|Lot");
    static final Term PART = Term.of("Део|Dio|Del", "Part|Ring");
    static final Term RADIUS = Term.of("R|Poluprečnik|Polumjer|Radijus|Polmer|Radij", "R|Radius");
    static final Term SPAN_Y = symbol("Yn+1 − Yn−1");
    static final Term SPAN_X = symbol("Xn+1 − Xn−1");
    static final Term BY_Y = symbol("Yn(Xn+1 − Xn−1)");

    /** Sirke's heading has the difference the other way round, while his sums have this sign. */
    static final Term BY_X = symbol("Xn(Yn−1 − Yn+1)|Xn(Yn+1 − Yn−1)");

    static final Term DOUBLE_AREA = Term.of("2P|Dvostruka površina|Dvojna površina", "2P|Double area");
    static final Term RING_BY_Y = Term.of("2P по y", "2P by y");
    static final Term RING_BY_X = Term.of("2P по x", "2P by x");
    static final Term SEGMENT = Term.of("2P одсечка", "2P of segment");
    static final Term AREA = Term.of("Површина [m²]|P", "Area [m²]");
    static final Term REDUCED_Y = Term.of("Y редуковано", "Y reduced");
    static final Term REDUCED_X = Term.of("X редуковано", "X reduced");

    static final Term HOLE = Term.of("отвор|rupa|odprtina|luknja|enklava", "hole");
    static final Term ADDITION = Term.of("припадак|pripadek", "addition");
    static final Term DEDUCTION = Term.of("отпадак|odpadek", "deduction");

    static final Term UNIT =
            Term.of("Јединица дужине|Jedinica duljine|Dolžinska enota|Enota dolžine", "Length unit|Unit of length");
    static final Term METRE = Term.of("m|metar|metri|meter", "m|metre|metres|meter|meters");
    static final Term HVAT = Term.of("хват|hvati|hv|seženj|klaftra", "hvat|fathom|klafter");

    static final Term GROUP = Term.of("Контролна група|Kontrolna skupina", "Control group");
    static final Term MEMBERS = Term.of("Групе|Parcele|Čestice|Skupine|Članovi", "Members|Groups|Parcels");
    static final Term PAGE_SIZE = Term.of(
            "Тачака по страни|Točaka po stranici|Točaka po strani|Tačaka po stranici|Točk na stran", "Points per page");
    static final Term PAGE = Term.of("Страна|Stranica|Stran|Str.", "Page");
    static final Term REDUCTION = Term.of("Редукција|Redukcioni brojevi", "Reduction");
    static final Term RESTORED =
            Term.of("Васпостављени број|Uspostavljeni broj|Vzpostavljeno število", "Restored number");
    static final Term ON_Y = Term.of("по осовини y|po osi y", "by y|by axis y|by the y axis|on the y axis");
    static final Term ON_X = Term.of("по осовини x|po osi x", "by x|by axis x|by the x axis|on the x axis");
    static final Term SUBGROUP = Term.of("2P подгрупе|2P podskupine", "2P of subgroup|Subgroup 2P");

    static final List<Term> COMPUTED = List.of(SPAN_Y, SPAN_X, BY_Y, BY_X);

    static final TableType PARCELS = new TableType(
            Term.of("Рачунање површина из координата|Računanje površina|Površine", "Areas from coordinates|Areas"),
            List.of(PARCEL, CommonColumns.POINT),
            List.of(CommonColumns.Y, CommonColumns.X, PART, RADIUS, SPAN_Y, SPAN_X, BY_Y, BY_X, DOUBLE_AREA, AREA),
            List.of(UNIT));
    static final TableType OUTLINE = new TableType(
            GROUP,
            List.of(CommonColumns.POINT),
            List.of(CommonColumns.Y, CommonColumns.X, SPAN_Y, SPAN_X, BY_Y, BY_X),
            List.of(GROUP, MEMBERS, PAGE_SIZE, PAGE, UNIT),
            AreaTables::isOutline);
    static final TableType RECAPITULATION = new TableType(
            Term.of(
                    "Рекапитулација васпостављених бројева|Rekapitulacija",
                    "Recapitulation of restored numbers|Recapitulation"),
            List.of(PAGE, ON_Y, ON_X),
            List.of(SUBGROUP),
            List.of(GROUP, UNIT));

    private AreaTables() {}

    private static Term symbol(String words) {
        return Term.of(words, words);
    }

    /** Tačka, Y and X alone are form 25; a control group shows itself by something more. */
    private static boolean isOutline(Table table) {
        int first = table.heading().lastRow() + 1;
        return Stream.of(GROUP, MEMBERS, PAGE_SIZE).anyMatch(table.own()::hasLabel)
                || COMPUTED.stream().anyMatch(table::has)
                || IntStream.rangeClosed(first, first + 1)
                        .anyMatch(row -> table.row(row).isLabelled(REDUCTION))
                || (table.own().hasLabel(PAGE) && table.setting(GROUP).isPresent());
    }

    static LengthUnit unitOf(Optional<Setting> setting) {
        return setting.map(s -> s.value().choice(List.of(METRE, HVAT)))
                        .filter(HVAT::equals)
                        .isPresent()
                ? LengthUnit.HVAT
                : LengthUnit.METRE;
    }
}
