package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.FREE;
import static org.obrazac.forms.conditions.EquationTables.PRODUCT_SUM;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_NO_SUMS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_SO_MANY;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_SYMMETRY;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_TYPED_SUMS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_UPPER_HALF;
import static org.obrazac.text.messages.ConditionsMessages.NORMALS_ASYMMETRIC;
import static org.obrazac.text.messages.ConditionsMessages.NORMALS_SUM_DIFFERS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.conditions.Agreement;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.adjustment.Roundings;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.Text;

/**
 * Normal equations that stand alone, and so are an input.
 *
 * @param upper whether only the upper half is typed; the lower is then its mirror image
 */
record TypedNormals(NormalsTable cells, NormalEquations normals, boolean free, boolean upper) {
    static TypedNormals read(NormalsTable cells, Findings findings) {
        int size = cells.rows().size();
        boolean upper = IntStream.range(0, size)
                .allMatch(r ->
                        IntStream.range(0, r).allMatch(c -> cells.field(r, c).isEmpty()));
        boolean free = cells.rows().stream().anyMatch(row -> row.has(FREE));
        Coefficients coefficients = new Coefficients();
        List<SparseRow> rows = new ArrayList<>();
        List<Double> misclosures = new ArrayList<>();
        for (int r = 0; r < size; r++) {
            SparseRow.Builder terms = new SparseRow.Builder();
            for (int c = 0; c < size; c++) {
                terms.add(c, upper && c < r ? rows.get(c).at(r) : coefficients.read(cells.field(r, c)));
            }
            rows.add(terms.build());
            misclosures.add(free ? coefficients.read(cells.rows().get(r).field(FREE)) : 0);
        }
        coefficients.refuseEmpty(findings);
        return new TypedNormals(cells, new NormalEquations(rows, misclosures), free, upper);
    }

    /** A typed coefficient; in the column after the last, the free term. */
    Expression term(int row, int column) {
        if (column == normals.size()) {
            return Coefficients.input(
                    cells.rows().get(row).field(FREE), normals.free().get(row));
        }
        return Coefficients.input(
                upper && column < row ? cells.field(column, row) : cells.field(row, column),
                normals.rows().get(row).at(column));
    }

    /** Compares the two halves. */
    Check symmetry(Text subject) {
        Check check = Check.measurement(subject, CONDITIONS_SYMMETRY);
        if (upper) {
            return check.saying(CONDITIONS_UPPER_HALF);
        }
        for (int r = 0; r < normals.size(); r++) {
            for (int c = 0; c < r; c++) {
                BigDecimal below = Roundings.precise(normals.rows().get(r).at(c));
                BigDecimal above = Roundings.precise(normals.rows().get(c).at(r));
                check.that(Decimals.same(below, above))
                        .elseError(
                                cells.field(r, c).ref(),
                                NORMALS_ASYMMETRIC,
                                below,
                                cells.field(c, r).ref().a1(),
                                above);
            }
        }
        return check.counting(CONDITIONS_SO_MANY);
    }

    /** Compares the sums s, p and Σ that are typed, and fills those that are not. */
    Check sums(Text subject, FormContext context) {
        Check check = Check.measurement(subject, CONDITIONS_TYPED_SUMS);
        Table table = cells.table();
        int size = normals.size();
        for (int index = 0; index < size; index++) {
            int i = index;
            Row row = cells.rows().get(i);
            Expression across = sum(
                    IntStream.range(0, size).mapToObj(column -> term(i, column)).toList());
            Expression down = sum(
                    IntStream.range(0, size).mapToObj(other -> term(other, i)).toList());
            NormalsTable.typedSum(row)
                    .ifPresentOrElse(
                            typed -> compare(
                                    row,
                                    typed,
                                    table.is(EquationTables.SUMS_WITH_FREE_TERM) ? across.plus(term(i, size)) : across,
                                    check,
                                    context),
                            () -> NormalsTable.putSum(
                                    context.results().row(row), across.number().doubleValue(), across));
            if (row.has(PRODUCT_SUM)) {
                compare(row, row.field(PRODUCT_SUM), across, check, context);
            }
            for (Row total : table.totals()) {
                Field field = table.field(total.index(), cells.columns().get(i));
                if (field.isEmpty()) {
                    NormalsTable.put(
                                    context.results().row(total),
                                    field,
                                    down.number().doubleValue())
                            .follows(down);
                } else {
                    compare(total, field, down, check, context);
                }
            }
        }
        return check.isMade() ? check.counting(CONDITIONS_SO_MANY) : check.saying(CONDITIONS_NO_SUMS);
    }

    /** A typed sum is a control, and stays as it is. An audit compares it as a figure too. */
    private static void compare(Row row, Field field, Expression sum, Check check, FormContext context) {
        double typed = new Coefficients().read(field);
        double value = sum.number().doubleValue();
        double size = Math.sqrt(sum.parts().stream()
                .mapToDouble(term -> Math.pow(term.number().doubleValue(), 2))
                .sum());
        check.that(Agreement.of(typed, value, size).holds())
                .elseError(field.ref(), NORMALS_SUM_DIFFERS, Roundings.precise(typed), Roundings.precise(value));
        if (context.isAudit()) {
            NormalsTable.putSum(context.results().row(row), value, sum).at(field.ref());
        }
    }
}
