package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.FREE;
import static org.obrazac.forms.conditions.EquationTables.PRODUCT_SUM;
import static org.obrazac.forms.conditions.EquationTables.SUM;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.conditions.Agreement;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.engine.FormContext;
import org.obrazac.report.Control;
import org.obrazac.sheet.Findings;
import org.obrazac.table.values.Field;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ConditionsMessages;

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

    /** Compares the two halves, and gives the number of pairs that differ. */
    int checkSymmetry(Findings findings) {
        int faults = 0;
        for (int r = 0; r < normals.size(); r++) {
            for (int c = 0; c < r; c++) {
                BigDecimal below = Roundings.precise(normals.rows().get(r).at(c));
                BigDecimal above = Roundings.precise(normals.rows().get(c).at(r));
                if (!Decimals.same(below, above)) {
                    findings.error(
                            cells.field(r, c).ref(),
                            ConditionsMessages.NORMALS_ASYMMETRIC,
                            below,
                            cells.field(c, r).ref().a1(),
                            above);
                    faults++;
                }
            }
        }
        return faults;
    }

    /** Compares the sums s, p and Σ that are typed, and fills those that are not. */
    Control sums(Text subject, FormContext context) {
        Table table = cells.table();
        List<Double> s = normals.rowSums();
        List<Double> columnSums = normals.columnSums();
        List<Boolean> compared = new ArrayList<>();
        for (int i = 0; i < normals.size(); i++) {
            Row row = cells.rows().get(i);
            double size = normals.rows().get(i).norm();
            Optional<Field> typed = NormalsTable.typedSum(row);
            if (typed.isPresent()) {
                sum(typed.get(), s.get(i), size, context).ifPresent(compared::add);
            } else {
                NormalsTable.putSum(row, s.get(i), context.cells());
            }
            if (row.has(PRODUCT_SUM)) {
                sum(row.field(PRODUCT_SUM), s.get(i), size, context).ifPresent(compared::add);
            }
            for (Row total : table.totals()) {
                sum(table.field(total.index(), cells.columns().get(i)), columnSums.get(i), size, context)
                        .ifPresent(compared::add);
            }
        }
        Text name = Message.of(ConditionsMessages.CONDITIONS_TYPED_SUMS);
        int agreeing = Collections.frequency(compared, true);
        return compared.isEmpty()
                ? new Control(
                        Control.Kind.MEASUREMENT,
                        subject,
                        name,
                        Message.of(ConditionsMessages.CONDITIONS_NO_SUMS),
                        Control.Verdict.UNCHECKED)
                : new Control(
                        Control.Kind.MEASUREMENT,
                        subject,
                        name,
                        Message.of(ConditionsMessages.CONDITIONS_SO_MANY, agreeing, compared.size()),
                        agreeing == compared.size());
    }

    /** Whether a typed sum agrees; empty where none is typed. */
    private static Optional<Boolean> sum(Field field, double value, double size, FormContext context) {
        if (field.isEmpty()) {
            NormalsTable.put(field, value, context.cells());
            return Optional.empty();
        }
        double typed = new Coefficients().read(field);
        boolean agrees = Agreement.of(typed, value, size).holds();
        if (!agrees) {
            context.findings()
                    .error(
                            field.ref(),
                            ConditionsMessages.NORMALS_SUM_DIFFERS,
                            Roundings.precise(typed),
                            Roundings.precise(value));
        }
        return Optional.of(agrees);
    }
}
