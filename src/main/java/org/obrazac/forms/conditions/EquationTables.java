package org.obrazac.forms.conditions;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;

import java.util.List;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.text.messages.ConditionsMessages;
import org.obrazac.text.messages.JobMessages;

/** The columns of a condition table and of a table of normal equations. */
final class EquationTables {
    static final Column CORRECTION = input("correction", Quantity.NAME).hint(ConditionsMessages.HINT_CONDITION_ROW);
    static final Column EQUATION = input("equation", Quantity.NAME).hint(ConditionsMessages.HINT_EQUATION);
    static final Column COEFFICIENTS =
            input("coefficients", Quantity.COEFFICIENT).hint(ConditionsMessages.HINT_COEFFICIENT);
    static final Column FREE = input("free", Quantity.COEFFICIENT).orComputed().hint(ConditionsMessages.HINT_FREE_TERM);
    static final Column SUM = output("sum", Quantity.COEFFICIENT).hint(JobMessages.HINT_COMPUTED);
    static final Column PRODUCT_SUM = output("productSum", Quantity.COEFFICIENT);
    static final Column WEIGHT = CommonColumns.WEIGHT.hint(ConditionsMessages.HINT_CONDITION_WEIGHT);

    /** In the unit of the corrections, whichever that is. */
    static final Column DEVIATION = input("sigma", Quantity.COEFFICIENT).positive();

    /** The row holds the free terms, and is no observation. */
    static final Decision FREE_TERMS = new Decision("freeTerms");

    /** One word finds it, so it gives way wherever another form's heading stands beside that word. */
    static final TableType CONDITIONS = TableType.named("conditions")
            .required(CORRECTION)
            .series(COEFFICIENTS, ".*")
            .optional(WEIGHT, DEVIATION, SUM, CommonColumns.REMARK)
            .rowLabels(List.of(FREE.term()))
            .readBy(EquationTables::findFreeTerms)
            .recognisedIf(EquationTables::isOfConditions);

    /** Its coefficients are headed by their correlates: K1, K2 and so on. */
    static final TableType NORMALS = TableType.named("normals")
            .required(EQUATION)
            .series(COEFFICIENTS, NormalsTable.CORRELATE.pattern())
            .optional(FREE, SUM, PRODUCT_SUM)
            .withTotals();

    private EquationTables() {}

    private static void findFreeTerms(List<Table> tables, Decider decider) {
        tables.stream()
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.has(CORRECTION)
                        && FREE.term().matches(row.field(CORRECTION).cell().text()))
                .forEach(row -> decider.decide(row, FREE_TERMS));
    }

    private static boolean isOfConditions(SheetTable table) {
        List<Heading.Caption> captions = table.heading().captions();
        boolean labelWithValue = captions.size() == 2
                && table.grid()
                                .at(table.heading().row(), table.heading().lastColumn())
                                .number()
                        != null;
        List<Integer> series = table.series();
        return !labelWithValue
                && captions.stream().noneMatch(caption -> series.contains(caption.first()) && caption.isKnownWord());
    }
}
