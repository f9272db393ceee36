package org.obrazac.forms.conditions;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;

import java.util.List;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Row;
import org.obrazac.text.messages.ConditionsMessages;
import org.obrazac.text.messages.JobMessages;

/** The columns of a condition table and of a table of normal equations. */
final class EquationTables {
    static final Column CORRECTION = input("correction", Quantity.NAME).hint(ConditionsMessages.HINT_CONDITION_ROW);
    static final Column EQUATION = input("equation", Quantity.NAME).hint(ConditionsMessages.HINT_EQUATION);
    static final Column COEFFICIENTS =
            input("coefficients", Quantity.COEFFICIENT).usually(-999, 999).hint(ConditionsMessages.HINT_COEFFICIENT);
    static final Column FREE = input("free", Quantity.COEFFICIENT).orComputed().hint(ConditionsMessages.HINT_FREE_TERM);
    static final Column SUM = output("sum", Quantity.COEFFICIENT).hint(JobMessages.HINT_COMPUTED);
    static final Column PRODUCT_SUM = output("productSum", Quantity.COEFFICIENT);
    static final Column WEIGHT = CommonColumns.WEIGHT.hint(ConditionsMessages.HINT_CONDITION_WEIGHT);

    /** In the unit of the corrections, whichever that is. */
    static final Column DEVIATION = input("sigma", Quantity.COEFFICIENT).positive();

    /** On a table: it has no dot and no 0, and so leaves its zeros empty. */
    static final Decision EMPTY_IS_ZERO = new Decision("emptyIsZero");

    /** The row waits for the solution, or holds the weights of a table by rows. */
    static final Decision OWN_ROW = new Decision("ownRow");

    static final Term CORRECTIONS = Term.named("row.corrections");

    /** On a table of normal equations: its typed sums have the free term in them. */
    static final Decision SUMS_WITH_FREE_TERM = new Decision("sumsWithFreeTerm");

    /** The row holds the free terms, and is no observation. */
    static final Decision FREE_TERMS = new Decision("freeTerms");

    /** This and the next head a column, or label a row, that waits for the solution. */
    static final Column CORRELATE = output("correlate", Quantity.COEFFICIENT);

    static final Column SOLVED_CORRECTION = output("solvedCorrection", Quantity.COEFFICIENT);

    /** The reciprocal of a weight, in any unit. */
    static final Column COFACTOR = input("cofactor", Quantity.COEFFICIENT).positive();

    /** Gauss's control term, which has the free term in it. */
    static final Column CONTROL_TERM = output("controlTerm", Quantity.COEFFICIENT);

    /** One word finds it, so it gives way wherever another form's heading stands beside that word. */
    static final TableType CONDITIONS = TableType.named("conditions")
            .required(CORRECTION)
            .series(COEFFICIENTS, ".*")
            .optional(WEIGHT, DEVIATION, COFACTOR, SUM, SOLVED_CORRECTION, CommonColumns.REMARK)
            .rowLabels(List.of(FREE.term(), CORRELATE.term()))
            .pinnedBy(EquationReading::pinObservations)
            .readBy(EquationReading::decide)
            .recognisedIf(EquationReading::isOfConditions);

    /** The same turned over: a row for each condition, and a column for each correction, headed v1, (1) or 1. */
    static final TableType BY_ROWS = TableType.named("conditions-by-rows")
            .required(EQUATION)
            .series(COEFFICIENTS, "(?iu)(?:.* )?(?:[vв][ _]?\\(?[\\p{L}\\d]{1,3}\\)?|\\(?\\d{1,3}\\)?)")
            .required(FREE)
            .optional(SUM, CORRELATE, CommonColumns.REMARK)
            .rowLabels(List.of(CORRECTIONS, WEIGHT.term(), COFACTOR.term()))
            .pinnedBy(EquationReading::pinEquations)
            .readBy(EquationReading::decide)
            .recognisedIf(table -> table.series().size() > 2);

    /** Its coefficients are headed by their correlates, as K1 or ka, or by Gauss's brackets, as b]. */
    static final TableType NORMALS = TableType.named("normals")
            .required(EQUATION)
            .series(COEFFICIENTS, NormalsTable.CORRELATE.pattern())
            .optional(FREE, SUM, PRODUCT_SUM, CONTROL_TERM, CORRELATE)
            .rowLabels(List.of(CORRELATE.term()))
            .pinnedBy(EquationReading::pinEquations)
            .readBy(EquationReading::decide)
            .withTotals();

    /** Normal equations as Gauss's brackets, each after its label: [aa] =, [ab] =, and w1 = for a free term. */
    static final TableType BRACKETS = TableType.named("brackets")
            .madeOfLabels(SettingType.captionOf(COEFFICIENTS), Brackets.LABEL + " ?(?:[=:] ?(.+)?)?");

    private EquationTables() {}

    static boolean holdsEquationOrObservation(Row row) {
        return !row.is(FREE_TERMS) && !row.is(OWN_ROW);
    }
}
