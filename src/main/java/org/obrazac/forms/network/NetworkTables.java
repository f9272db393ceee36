package org.obrazac.forms.network;

import java.util.List;
import java.util.stream.Stream;
import org.obrazac.core.network.Observation;
import org.obrazac.engine.CommonColumns;
import org.obrazac.table.AngleReader;
import org.obrazac.table.Row;
import org.obrazac.table.Table;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;

/** The headings and labels of a network's tables. */
final class NetworkTables {
    static final Term TARGET = Term.of(
            "Визура|Vizure|Vizura na|Vizurna tačka|Vizurna točka|Vizirana tačka|Vizirana točka|Opažana tačka|Opažana točka|Cilj"
                    + "|~Tačka|~Točka|~Do|~Na|~Ka",
            "Target|Targets|Target point|Sight|Sighted point|~Point|~To");
    static final Term LEFT = Term.of(
            "Лево|Lijevo|Leva|Lijeva|Leva vizura|Lijeva vizura|Leva tačka|Lijeva tačka|Leva točka|Lijeva točka|Levi krak|Lijevi krak|~Od",
            "Left|Left target|Backsight|~From");
    static final Term RIGHT = Term.of(
            "Десно|Desna|Desna vizura|Desna tačka|Desna točka|Desni krak|~Do", "Right|Right target|Foresight|~To");
    static final Term DIRECTION = Term.of(
            "Правац|Pravci|Opservirani pravac|Opservirani pravci|Opažani pravac|Opažani pravci|Mereni pravac|Mereni pravci"
                    + "|Mjereni pravac|Mjereni pravci|Horizontalni pravac|Smjer|Smjerovi|Opažani smjer|Smer|Smeri|Opazovana smer"
                    + "|Opazovane smeri|Merjena smer|Horizontalna smer|~Hz",
            "Direction|Directions|Observed direction|Observed directions|Measured direction|Horizontal direction|~Hz");
    static final Term ANGLE = Term.of(
            "Угао|Uglovi|Mereni ugao|Mereni uglovi|Mjereni ugao|Mjereni uglovi|Opažani ugao|Opservirani ugao|Horizontalni ugao"
                    + "|Kut|Kutovi|Mjereni kut|Mjereni kutovi|Horizontalni kut|Kot|Koti|Merjeni kot|Opazovani kot|Horizontalni kot",
            "Angle|Angles|Observed angle|Observed angles|Measured angle|Horizontal angle");
    static final Term WEIGHT = Term.of("Тежина|Težine|Težina p|Utež|Uteži|Utež p|~p", "Weight|Weights|Weight p|~p");
    static final Term DEVIATION = Term.of(
            "σ|Sigma|Srednja greška|Srednja pogreška|Srednji pogrešek|Standardno odstupanje|Standardna devijacija|Standardni odklon",
            "σ|Sigma|Standard deviation|Std. dev.|Mean error");
    static final Term BASE =
            Term.of("Основица|Osnovice|Osnovnica|Baza|Dužina osnovice", "Base|Bases|Baseline|Base length");
    static final Term DERIVED = Term.of("Изведена страна|Izvedena stranica|Izpeljana stranica", "Derived side");

    static final Term SET = Term.of("Гирус|Girusi|Broj girusa|Serija|Ponavljanje", "Set|Sets|Set no.|Round");
    static final Term AZIMUTH =
            Term.of("Азимут|Azimuti|Mereni azimut|Mjereni azimut|Merjeni azimut", "Azimuth|Azimuths|Observed azimuth");
    static final Term OFF = Term.of("Искључено|Isključen|Isključi|Izključeno|Izklopljeno", "Off|Switched off|Excluded");
    static final Term APPROXIMATE_Y = Term.of(
            "Приближно Y|Približna Y|Približni Y|Y približno|Približna ordinata|Približno E",
            "Approximate Y|Approx. Y|Approximate E");
    static final Term APPROXIMATE_X = Term.of(
            "Приближно X|Približna X|Približni X|X približno|Približna apscisa|Približno N",
            "Approximate X|Approx. X|Approximate N");
    static final Term DATUM = Term.of("Датумска тачка|Datumska točka|Datum mreže|Datum", "Datum|Datum point");
    static final Term YES = Term.of("да", "yes");
    static final Term NO = Term.of("не|0|netačno|netočno", "no|0|false");
    static final Term TRIANGLE_LIMIT = Term.of(
            "Дозвољено одступање троугла|Dozvoljeno odstupanje trokuta|Dopušteno odstupanje trokuta|Dopušteno odstupanje trougla"
                    + "|Dopustno odstopanje trikotnika|Dovoljeno odstopanje trikotnika",
            "Allowed triangle misclosure|Triangle limit|Triangle misclosure limit");
    static final Term RADIUS = Term.of(
            "Полупречник Земље|Polumjer Zemlje|Radijus Zemlje|Polmer Zemlje|Radij Zemlje",
            "Earth's radius|Earth radius|Radius of the Earth");

    private static final List<Term> SETTINGS = List.of(TRIANGLE_LIMIT, RADIUS, AngleReader.UNIT);

    static final TableType DIRECTIONS = new TableType(
            Term.of("Списак праваца|Pravci|Popis pravaca|Popis smjerova|Seznam smeri", "List of directions|Directions"),
            List.of(CommonColumns.STATION, TARGET, DIRECTION),
            List.of(SET, WEIGHT, DEVIATION, OFF),
            SETTINGS,
            NetworkTables::isNoDetailSurvey);
    static final TableType ANGLES = new TableType(
            Term.of("Списак углова|Uglovi|Popis kutova|Kutovi|Seznam kotov", "List of angles|Angles"),
            List.of(CommonColumns.STATION, LEFT, RIGHT, ANGLE),
            List.of(WEIGHT, DEVIATION, OFF),
            SETTINGS);
    static final TableType LENGTHS = new TableType(
            Term.of("Основице|Osnovica|Osnovnice|Dužine|Duljine|Dolžine", "Bases|Lengths"),
            List.of(CommonColumns.FROM, CommonColumns.TO),
            List.of(BASE, DERIVED, CommonColumns.LENGTH, WEIGHT, DEVIATION, OFF),
            List.of(),
            table -> table.has(BASE)
                    || table.has(DERIVED)
                    || (table.has(CommonColumns.LENGTH) && isOfLengthsAlone(table)));
    static final TableType AZIMUTHS = new TableType(
            Term.of("Списак азимута|Azimuti|Popis azimuta|Seznam azimutov", "List of azimuths|Azimuths"),
            List.of(CommonColumns.FROM, CommonColumns.TO, AZIMUTH),
            List.of(WEIGHT, DEVIATION, OFF),
            List.of(AngleReader.UNIT));
    static final TableType APPROXIMATE = new TableType(
            Term.of("Приближне координате", "Approximate coordinates"),
            List.of(CommonColumns.POINT, APPROXIMATE_Y, APPROXIMATE_X),
            List.of(DATUM),
            List.of());

    static final List<TableType> LAYOUTS = List.of(DIRECTIONS, ANGLES, LENGTHS, AZIMUTHS, APPROXIMATE);

    private NetworkTables() {}

    static Term valueOf(Observation.Kind kind) {
        return switch (kind) {
            case DIRECTION -> DIRECTION;
            case ANGLE -> ANGLE;
            case LENGTH -> CommonColumns.LENGTH;
            case AZIMUTH -> AZIMUTH;
        };
    }

    static List<Term> targetsOf(Observation.Kind kind) {
        return switch (kind) {
            case DIRECTION -> List.of(TARGET);
            case ANGLE -> List.of(LEFT, RIGHT);
            case LENGTH, AZIMUTH -> List.of(CommonColumns.TO);
        };
    }

    /** Any mark counts, but for a word that says no. */
    static boolean isMarked(Row row, Term term) {
        return row.has(term) && !NO.matches(row.field(term).cell().text());
    }

    /** Whether a row of the table of lengths is an observation, and neither a base nor a derived side. */
    static boolean isMeasuredLength(Row row) {
        return row.has(CommonColumns.LENGTH)
                || !(row.table().has(BASE) || row.table().has(DERIVED));
    }

    /** Form 8 and the reduction of slope lengths have From, To and Length too. */
    private static boolean isOfLengthsAlone(Table table) {
        return !hasCaption(table, AZIMUTH)
                && (table.has(WEIGHT)
                        || table.has(DEVIATION)
                        || Stream.of(
                                        CommonColumns.BEARING,
                                        CommonColumns.SLOPE_LENGTH,
                                        CommonColumns.HEIGHT_DIFFERENCE,
                                        CommonColumns.VERTICAL_ANGLE)
                                .noneMatch(term -> hasCaption(table, term)));
    }

    /** A tacheometric field book has a station, a point and a direction too. */
    private static boolean isNoDetailSurvey(Table table) {
        boolean ofPoints = table.column(TARGET)
                .filter(c -> CommonColumns.POINT.matches(c.heading()))
                .isPresent();
        return !ofPoints || !hasCaption(table, CommonColumns.VERTICAL_ANGLE);
    }

    /** Whether any column is headed so, though the table's layout may not name it. */
    static boolean hasCaption(Table table, Term term) {
        return table.heading().captions().stream()
                .anyMatch(caption -> caption.terms().contains(term));
    }
}
