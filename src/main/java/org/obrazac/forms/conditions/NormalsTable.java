package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.EQUATION;
import static org.obrazac.forms.conditions.EquationTables.FREE;
import static org.obrazac.forms.conditions.EquationTables.PRODUCT_SUM;
import static org.obrazac.forms.conditions.EquationTables.SUM;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.filling;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.engine.adjustment.Roundings;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.ConditionsMessages;

/**
 * The cells of a table of normal equations.
 *
 * @param columns those of K1, K2 and so on, one for each row
 */
record NormalsTable(Table table, List<Row> rows, List<String> names, List<Integer> columns) {
    static final Pattern CORRELATE = Pattern.compile(
            "(?iu)(?:\\p{L}{4,} )?[kк][ _]?(\\d{1,5})|(?:\\p{L}{4,} )?[kк][ _]?(?:[a-j]|[IVX]{1,4})|\\[?[^ ]?[a-j](?:/p)?\\](?: ?·? ?k[ _]?\\w)?|[a-j]");

    private static final ResultColumn TERM = named("term");
    private static final ResultColumn ROW_SUM = filling(SUM);

    static NormalsTable read(Table table, Findings findings) {
        Map<Integer, Integer> headed = new TreeMap<>();
        for (Span span :
                table.binding(EquationTables.COEFFICIENTS).orElseThrow().spans()) {
            // Under a layout the headings may be any, and then the columns are in order.
            Matcher number = CORRELATE.matcher(Normalizer.normalize(span.heading(), Normalizer.Form.NFKC));
            Integer earlier = headed.putIfAbsent(
                    number.matches() && number.group(1) != null ? Integer.parseInt(number.group(1)) : headed.size() + 1,
                    span.first());
            if (earlier != null) {
                findings.refuse(
                        table.headingRef(span.first()),
                        ConditionsMessages.CONDITION_NAME_TWICE,
                        span.heading(),
                        table.headingRef(earlier).a1());
            }
        }
        List<Row> rows = table.rows().stream()
                .filter(EquationTables::holdsEquationOrObservation)
                .toList();
        List<Integer> columns = IntStream.rangeClosed(1, rows.size())
                .mapToObj(headed::get)
                .filter(Objects::nonNull)
                .toList();
        boolean surplus = headed.values().stream()
                .filter(c -> !columns.contains(c))
                .anyMatch(c -> rows.stream()
                        .anyMatch(row -> !table.field(row.index(), c).isEmpty()));
        if (surplus || columns.size() != rows.size()) {
            findings.refuse(table.ref(), ConditionsMessages.NORMALS_NOT_SQUARE, rows.size());
        }
        List<Field> names = rows.stream().map(row -> row.field(EQUATION)).toList();
        return new NormalsTable(table, rows, TypedConditions.uniqueNames(names, EQUATION, findings), columns);
    }

    Field field(int row, int column) {
        return table.field(rows.get(row).index(), columns.get(column));
    }

    boolean isSquare() {
        return rows.size() == columns.size();
    }

    /** Whether any coefficient is typed. */
    boolean isTyped() {
        return IntStream.range(0, rows.size())
                .anyMatch(r -> IntStream.range(0, columns.size())
                        .anyMatch(c -> !field(r, c).isEmpty()));
    }

    /** Fills every cell from a condition table. Rows go by their names where those are the conditions', else by order. */
    void fill(TypedConditions source, NormalEquations normals, List<Double> p, EquationWork work, Results results) {
        boolean byName = source.names().containsAll(names);
        List<Double> sums = normals.rowSums();
        List<List<ResultCell>> coefficients = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            int place = r;
            int equation = byName ? source.names().indexOf(names.get(r)) : r;
            Row typed = rows.get(r);
            ResultRow row = results.row(typed);
            List<ResultCell> terms = new ArrayList<>();
            for (int c = 0; c < columns.size(); c++) {
                ResultCell term = put(
                                row, field(r, c), normals.rows().get(equation).at(c))
                        .follows(work.origin(equation, c));
                // Under the diagonal, people leave the cells empty and add the mirror images.
                terms.add(c >= r ? term : term.mayBeLeftOut());
                work.written(equation, c, term);
            }
            coefficients.add(terms);
            if (table.has(FREE) && source.free()) {
                work.written(
                        equation,
                        columns.size(),
                        put(row, typed.field(FREE), normals.free().get(equation))
                                .follows(source.freeTerm(equation)));
            }
            ResultCell sum = putSum(
                    row,
                    sums.get(equation),
                    sum(IntStream.range(0, columns.size())
                            .mapToObj(c -> field(place, c).isEmpty() ? work.term(equation, c) : terms.get(c))
                            .toList()));
            if (table.is(EquationTables.SUMS_WITH_FREE_TERM)) {
                results.whenAudited(trace -> trace.workedAs(
                        sum, Objects.requireNonNull(sum.expression()).plus(work.term(equation, columns.size()))));
            }
            if (table.has(PRODUCT_SUM)) {
                put(row, typed.field(PRODUCT_SUM), p.get(equation))
                        .follows(sum(IntStream.range(0, columns.size())
                                .mapToObj(c -> work.origin(equation, c))
                                .toList()));
            }
        }
        List<Double> columnSums = normals.columnSums();
        for (Row total : table.totals()) {
            ResultRow row = results.row(total);
            IntStream.range(0, columns.size())
                    .forEach(c -> put(row, table.field(total.index(), columns.get(c)), columnSums.get(c))
                            .follows(sum(coefficients.stream()
                                    .map(terms -> terms.get(c))
                                    .toList())));
        }
    }

    /** What is typed in the column s, also where an earlier run added that. */
    static Optional<Field> typedSum(Row row) {
        Table table = row.table();
        return table.span(SUM)
                .map(Span::first)
                .or(() -> table.placeAddedFor(SUM))
                .map(column -> table.field(row.index(), column))
                .filter(field -> !field.isEmpty());
    }

    /** States a sum in the column s, which is added where the table has none. */
    static ResultCell putSum(ResultRow row, double value, Expression how) {
        Row typed = Objects.requireNonNull(row.source());
        BigDecimal figure = Roundings.precise(value);
        return row.put(ROW_SUM, figure, how)
                .exact()
                .filledIf(figure.signum() != 0
                        || typedSum(typed).filter(Coefficients::isDot).isEmpty());
    }

    /** States a number in one cell. A dot that rightly stands for zero stays. */
    static ResultCell put(ResultRow row, Field field, double value) {
        BigDecimal figure = Roundings.precise(value);
        return row.put(TERM, figure)
                .exact()
                .at(field.ref())
                .filledIf(figure.signum() != 0 || !Coefficients.isDot(field));
    }
}
