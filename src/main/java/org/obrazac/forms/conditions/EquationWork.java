package org.obrazac.forms.conditions;

import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.obrazac.core.conditions.Gauss;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.trace.Trace;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ConditionsMessages;

/**
 * How one system of equations is worked on paper: its normal equations from its conditions, its correlates from those, and its corrections
 * from the correlates. The values are the core's.
 */
final class EquationWork {
    /** Nobody eliminates more by hand. */
    private static final int MOST_BY_HAND = 40;

    private static final int DECIMALS = 4;
    private static final ResultColumn CORRELATE = named("correlate", "k").decimals(DECIMALS);
    private static final ResultColumn CORRECTION =
            named("solvedCorrection", "v").decimals(DECIMALS);

    private final NormalEquations normals;
    private final Results results;

    /** A coefficient by its row and its column; in the column after the last, the free term. */
    private final BiFunction<Integer, Integer, Expression> origin;

    /** The same as the person has them, by the upper half's places. */
    private final Map<List<Integer>, Expression> terms = new HashMap<>();

    EquationWork(NormalEquations normals, BiFunction<Integer, Integer, Expression> origin, Results results) {
        this.normals = normals;
        this.origin = origin;
        this.results = results;
    }

    /** [aa/p] and its like, from a condition table. */
    static EquationWork of(TypedConditions typed, NormalEquations normals, Results results) {
        return new EquationWork(
                normals,
                (row, column) -> column == normals.size() ? typed.freeTerm(row) : sum(products(typed, row, column)),
                results);
    }

    private static List<Expression> products(TypedConditions typed, int one, int other) {
        SparseRow first = typed.system().rows().get(one);
        return IntStream.range(0, first.size())
                .map(first::column)
                .filter(observation -> typed.system().rows().get(other).at(observation) != 0)
                .mapToObj(observation -> typed.overWeight(
                        typed.coefficient(one, observation).times(typed.coefficient(other, observation)), observation))
                .toList();
    }

    Expression origin(int row, int column) {
        return origin.apply(row, column);
    }

    /** The person goes on with this cell. Of two that mirror each other, the first counts. */
    void written(int row, int column, ResultCell cell) {
        terms.putIfAbsent(placeOf(row, column), cell);
    }

    private static List<Integer> placeOf(int row, int column) {
        return List.of(Math.min(row, column), Math.max(row, column));
    }

    Expression term(int row, int column) {
        return terms.computeIfAbsent(placeOf(row, column), place -> origin(place.get(0), place.get(1)));
    }

    /** An elimination by hand rounds every step. */
    List<ResultCell> correlates(List<Double> values) {
        List<ResultCell> correlates = values.stream()
                .map(value -> results.row().put(CORRELATE, value).within(2, 0))
                .toList();
        if (values.size() <= MOST_BY_HAND) {
            results.whenAudited(trace -> followElimination(correlates, trace));
        }
        return correlates;
    }

    /** States the checks of a solution for the workbook's formulas: each normal equation, with the correlates put in. */
    void checkNormals(List<ResultCell> correlates, Text subject) {
        for (int row = 0; row < correlates.size() && correlates.size() <= MOST_BY_HAND; row++) {
            int equation = row;
            List<Expression> products = IntStream.range(0, correlates.size())
                    .filter(column -> normals.rows().get(equation).at(column) != 0)
                    .mapToObj(column ->
                            term(equation, column).times(correlates.get(column).unrounded()))
                    .toList();
            results.addLive(
                    subject,
                    ConditionsMessages.CONDITIONS_SUBSTITUTION,
                    sum(products).plus(term(row, correlates.size())).rounded(DECIMALS),
                    constant(BigDecimal.ONE.movePointLeft(DECIMALS)));
        }
    }

    /** The same for each condition, with the corrections as they are printed. */
    void checkConditions(TypedConditions typed, List<ResultCell> corrections, Text subject) {
        for (int row = 0; row < normals.size() && normals.size() <= MOST_BY_HAND; row++) {
            int condition = row;
            SparseRow terms = typed.system().rows().get(row);
            List<Expression> products = IntStream.range(0, terms.size())
                    .map(terms::column)
                    .mapToObj(observation ->
                            typed.coefficient(condition, observation).times(corrections.get(observation)))
                    .toList();
            // Each correction is rounded, by up to half a unit.
            Expression sizes = sum(IntStream.range(0, terms.size())
                    .mapToObj(term ->
                            typed.coefficient(condition, terms.column(term)).abs())
                    .toList());
            results.addLive(
                    subject,
                    ConditionsMessages.CONDITIONS_CLOSURE,
                    sum(products).plus(typed.freeTerm(row)).rounded(DECIMALS),
                    sizes.half()
                            .plus(constant(BigDecimal.ONE))
                            .shifted(-DECIMALS)
                            .rounded(DECIMALS));
        }
    }

    /** Each is found from the person's own equations, and from their own correlates after it. */
    private void followElimination(List<ResultCell> correlates, Trace trace) {
        int size = correlates.size();
        List<List<Expression>> rows = IntStream.range(0, size)
                .mapToObj(row -> IntStream.rangeClosed(0, size)
                        .mapToObj(column -> term(row, column))
                        .toList())
                .toList();
        Map<List<List<Double>>, Gauss> last = new HashMap<>();
        for (int index = 0; index < size; index++) {
            int row = index;
            trace.follows(correlates.get(row), off -> {
                List<List<Double>> changes = rows.stream()
                        .map(each ->
                                each.stream().map(term -> term.deviation(off)).toList())
                        .toList();
                last.keySet().retainAll(List.of(changes));
                Gauss gauss = last.computeIfAbsent(changes, this::eliminated);
                double correlate = gauss.factor(row, size);
                for (int later = row + 1; later < size; later++) {
                    ResultCell known = correlates.get(later);
                    double deviation = known.deviation(off);
                    correlate += gauss.factor(row, later)
                            * (deviation == 0
                                    ? known.unrounded().number().doubleValue()
                                    : known.number().doubleValue() + deviation);
                }
                return correlate - correlates.get(row).unrounded().number().doubleValue();
            });
        }
    }

    private Gauss eliminated(List<List<Double>> changes) {
        int size = changes.size();
        List<SparseRow> rows = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            SparseRow.Builder changed = new SparseRow.Builder();
            for (int column = 0; column < size; column++) {
                changed.add(
                        column,
                        normals.rows().get(row).at(column) + changes.get(row).get(column));
            }
            rows.add(changed.build());
        }
        return new Gauss(new NormalEquations(
                rows,
                IntStream.range(0, size)
                        .mapToObj(row ->
                                normals.free().get(row) + changes.get(row).get(size))
                        .toList()));
    }

    /** v = (a·k₁ + b·k₂ + …)/p. */
    List<ResultCell> corrections(TypedConditions typed, List<ResultCell> correlates, List<Double> values) {
        List<SparseRow> byObservation = typed.system().byObservation();
        return IntStream.range(0, values.size())
                .mapToObj(observation -> {
                    SparseRow row = byObservation.get(observation);
                    Expression weighted = sum(IntStream.range(0, row.size())
                            .map(row::column)
                            .mapToObj(condition -> typed.coefficient(condition, observation)
                                    .times(correlates.get(condition).unrounded()))
                            .toList());
                    return results.row()
                            .put(CORRECTION, values.get(observation), typed.overWeight(weighted, observation))
                            .within(1, 0);
                })
                .toList();
    }
}
