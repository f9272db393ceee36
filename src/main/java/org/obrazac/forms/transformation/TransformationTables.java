package org.obrazac.forms.transformation;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_BLANK_FIT;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_BLANK_GNSS;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_BLANK_GRIDS;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_DEGREES;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_FROM;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_LIMIT;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_MODEL;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_SOURCE;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_TARGET;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_TO;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.datums.ShiftReader;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.workbook.blank.Blank;

/** The columns, settings and blanks of a transformation. */
final class TransformationTables {
    static final Column POINT = CommonColumns.POINT.hint(AreaMessages.HINT_POINT);
    static final Column SOURCE_Y = input("sourceY", Quantity.COORDINATE).hint(TRANSFORMATION_HINT_SOURCE);
    static final Column SOURCE_X = input("sourceX", Quantity.COORDINATE).hint(TRANSFORMATION_HINT_SOURCE);
    static final Column LATITUDE = input("latitude", Quantity.ANGLE).hint(TRANSFORMATION_HINT_DEGREES);
    static final Column LONGITUDE = input("longitude", Quantity.ANGLE).hint(TRANSFORMATION_HINT_DEGREES);
    static final Column Y = CommonColumns.Y.orComputed().hint(TRANSFORMATION_HINT_TARGET);
    static final Column X = CommonColumns.X.orComputed().hint(TRANSFORMATION_HINT_TARGET);

    /** Marks the common points in a table whose other rows have been filled by hand. */
    static final Column COMMON = input("common", Quantity.KEYWORD).choices(Term.named("yes"), Term.named("no"));

    static final Column RESIDUAL_Y = output("vy", Quantity.LENGTH);
    static final Column RESIDUAL_X = output("vx", Quantity.LENGTH);

    static final SettingType MODEL = SettingType.choice(
            "transformation",
            TRANSFORMATION_HINT_MODEL,
            Term.named("transformation.helmert"),
            Term.named("transformation.affine"),
            Term.named("transformation.rigid"));

    static final SettingType FROM = SettingType.of("fromSystem", Quantity.TEXT, TRANSFORMATION_HINT_FROM);
    static final SettingType TO = SettingType.of("toSystem", Quantity.TEXT, TRANSFORMATION_HINT_TO);
    static final SettingType PARAMETERS = ShiftReader.PARAMETERS;
    static final SettingType ACCURACY = ShiftReader.ACCURACY;
    static final SettingType LIMIT = SettingType.of("residualLimit", Quantity.LENGTH, TRANSFORMATION_HINT_LIMIT);

    /** The letters under which offices write the two factors of a similarity. */
    static final List<Term> FACTORS = List.of(Term.named("row.factorA"), Term.named("row.factorB"));

    /** The settings that say which transformation it is. */
    static final List<SettingType> DEFINING = List.of(MODEL, FROM, TO, PARAMETERS);

    static final TableType TYPE = TableType.named("transformation", "grids", "gnss")
            .waryOfUnreadColumns()
            .required(POINT)
            .oneOf(SOURCE_Y, LONGITUDE)
            .oneOf(SOURCE_X, LATITUDE)
            .optional(Y, X, COMMON, CommonColumns.REMARK, RESIDUAL_Y, RESIDUAL_X)
            .settingsOnlyWithTable(MODEL, FROM, TO, PARAMETERS, ACCURACY, LIMIT)
            .captions(MODEL)
            .rowLabels(FACTORS)
            .pinnedBy(TwoSystemsReading::pins)
            .askedForIf(TwoSystemsReading::isAskedFor)
            .readBy(TransformationReading::decide)
            .recognisedIf(TransformationTables::isTransformation);

    private TransformationTables() {}

    /** Form 25 may show its points' latitudes or former coordinates beside them, and is still form 25, unless its own coordinates are yet to be computed. */
    private static boolean isTransformation(SheetTable table) {
        if (TwoSystemsReading.isToldByValues(table)) {
            return TwoSystemsReading.isAskedFor(table);
        }
        return table.span(Y)
                        .filter(span -> !ColumnValues.under(table.titles().grid(), table.heading(), span.first())
                                .cells()
                                .isEmpty())
                        .isEmpty()
                || DEFINING.stream().anyMatch(table.own()::hasLabel)
                || (table.titles().mention(Term.named("title.transformation"))
                        && table.span(Y)
                                .map(span -> table.valuesAt(span.first()))
                                .filter(given ->
                                        given.cells().size() < given.rows().size() || table.isHeadedElsewhere(SOURCE_Y))
                                .isPresent())
                || table.span(SOURCE_Y)
                        .filter(span ->
                                Stream.of(Language.values()).map(SOURCE_Y::in).anyMatch(span.heading()::startsWith))
                        .isPresent();
    }

    static List<Blank> blanks() {
        List<Column> plane = List.of(POINT, SOURCE_Y, SOURCE_X, Y, X, RESIDUAL_Y, RESIDUAL_X);
        return List.of(
                new Blank("transformation", Message.of(TRANSFORMATION_BLANK_FIT), List.of(MODEL, LIMIT), plane),
                new Blank(
                        "grids",
                        Message.of(TRANSFORMATION_BLANK_GRIDS),
                        List.of(FROM, TO, PARAMETERS, ACCURACY),
                        plane),
                new Blank(
                        "gnss",
                        Message.of(TRANSFORMATION_BLANK_GNSS),
                        List.of(FROM, TO, PARAMETERS, ACCURACY, SettingType.ANGLE_UNIT),
                        List.of(POINT, LATITUDE, LONGITUDE, Y, X, RESIDUAL_Y, RESIDUAL_X)));
    }

    /** Tells the label of the factor a, for 0, or of b. */
    static Predicate<String> namesFactor(int index) {
        return FACTORS.get(index)::matches;
    }
}
