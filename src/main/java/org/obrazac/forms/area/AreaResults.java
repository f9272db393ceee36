package org.obrazac.forms.area;

import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.geometry.Measures;
import org.obrazac.forms.area.read.AreaRequestReading;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.ParcelReading;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.Titles;
import org.obrazac.text.Text;

/** The results that a parcel, a part of one and a control group have alike. Areas are in m², and lengths in metres. */
final class AreaResults {
    static final ResultColumn UNIT = named("unit");

    /** In the coordinates' own unit. */
    static final ResultColumn DOUBLE_AREA = filling(AreaTables.DOUBLE_AREA);

    static final ResultColumn AREA = filling(AreaTables.AREA).inJson().cited();

    /** The whole m² that the cadastre records. */
    static final ResultColumn ROUNDED = named("roundedArea").inJson().cited();

    /** What follows the area: the same in ha a m², and in jutros. */
    static final ResultColumn OTHER_UNITS = named("otherUnits");

    static final ResultColumn PERIMETER =
            named("perimeter").decimals(2).inJson().cited();
    /** For the pages of a parcel in hvats, whose sides are given in hvats too. */
    static final ResultColumn PERIMETER_IN_HVATS = named("perimeterInHvats").decimals(2);

    static final ResultColumn OFFICIAL = named("officialArea").inJson().cited();
    static final ResultColumn CORRECTION =
            filling(AreaTables.CORRECTION).id("correction").signed();
    static final ResultColumn BALANCED = filling(AreaTables.BALANCED).inJson().cited();
    private static final ResultColumn DOUBLE_AREA_IN_METRES =
            named("doubleAreaInMetres").inJson("doubleArea");
    private static final ResultColumn SQUARE_HVATS = named("squareHvats").inJson();

    private AreaResults() {}

    /**
     * States an area from its 2P.
     *
     * @param doubleArea above zero, in the coordinates' unit
     */
    static ResultCell putArea(ResultRow row, Expression doubleArea, LengthUnit unit) {
        BigDecimal twice = doubleArea.number();
        row.put(DOUBLE_AREA_IN_METRES, unit.toSquareMetres(twice));
        row.put(OTHER_UNITS, Measures.inOtherUnits(twice, unit));
        BigDecimal area = Measures.squareMetres(twice, unit);
        ResultCell cell = row.put(AREA, area, inSquareMetres(doubleArea, unit));
        return unit == LengthUnit.METRE
                ? cell
                : cell.decimals(Measures.shown(area, unit).scale());
    }

    static Expression inSquareMetres(Expression doubleArea, LengthUnit unit) {
        return (unit == LengthUnit.METRE ? doubleArea : doubleArea.times(constant(unit.toSquareMetres(BigDecimal.ONE))))
                .half();
    }

    /** Adds a parcel to the JSON result. */
    static ResultRow figure(ResultRow row, String name, Results results) {
        return results.add("figures", row).with(CommonResults.NAME, name);
    }

    /** States what follows from a shape and its 2P. */
    static ResultRow measure(ResultRow row, ParcelShape shape, Expression doubleArea, LengthUnit unit) {
        ResultCell area = putArea(row, doubleArea, unit);
        // From 2P, since the printed area may be rounded already.
        row.put(ROUNDED, Decimals.round((BigDecimal) area.value(), 0), area.rounded(0))
                .inFormulas((unit == LengthUnit.METRE ? area : inSquareMetres(doubleArea, unit)).rounded(0));
        return row.with(UNIT, unit)
                .with(PERIMETER, Decimals.round(unit.toMetres(BigDecimal.valueOf(shape.perimeter())), 6))
                .with(PERIMETER_IN_HVATS, unit == LengthUnit.HVAT ? shape.perimeter() : null)
                .with(SQUARE_HVATS, unit == LengthUnit.HVAT ? doubleArea.half() : null);
    }

    /** Writes the area of a table's only parcel or group after the labels that wait for it. */
    static void answerLabels(Table table, ResultRow whole, Results results) {
        answerArea(table, whole, results);
        ResultCell size = results.row()
                .put(named(DOUBLE_AREA.id()), whole.get(DOUBLE_AREA).abs());
        results.answer(
                table,
                text -> Titles.saysOnly(text, AreaTables.ANSWER_DOUBLE_AREA),
                size.eitherSign(size),
                table.wantedUnit(AreaTables.DOUBLE_AREA));
    }

    static void answerArea(Table table, ResultRow whole, Results results) {
        results.answer(
                table,
                text -> Titles.saysOnly(Titles.subjectOf(text), AreaTables.ANSWER_AREA)
                        || Titles.saysOnly(text, AreaTables.ANSWER_AREA)
                        || (table.is(ParcelReading.LABELLED_IN_OWN_WORDS) && AreaRequestReading.saysWhoseArea(text)),
                whole.get(AREA),
                Unit.M2);
    }

    /** Gives a parcel's area on the first page: the whole m² that the cadastre records. */
    static void addHeadline(Text what, Lot lot, Results results) {
        Expression area = lot.finalArea();
        boolean computed = Decimals.same(area.number(), lot.row().number(ROUNDED));
        results.addHeadline(
                what,
                computed ? lot.row().get(ROUNDED) : area instanceof ResultCell ? area : area.number(),
                lot.finalUnits());
    }
}
