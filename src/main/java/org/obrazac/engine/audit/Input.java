package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.engine.Computation;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.Language;

/**
 * A number or an angle from which figures are computed.
 *
 * @param width how many cells it takes
 * @param column the values of its whole column, in order of size
 */
record Input(Row row, CellRef ref, int width, BigDecimal value, Notation notation, List<BigDecimal> column) {

    /** Every input in a computation's tables, by its row. */
    static Map<Row, List<Input>> allOf(Computation computation) {
        Map<Row, List<Input>> inputs = new LinkedHashMap<>();
        Set<CellRef> computed = computation.trace().values().keySet();
        for (Table table : computation.tables()) {

            table.rows().forEach(row -> inputs.put(row, new ArrayList<>()));
            List<Span> spans = table.bindings().values().stream()
                    .filter(binding -> binding.column().quantity().isNumeric()
                            && binding.column().bearsOnResult())
                    .flatMap(binding -> binding.spans().stream())
                    .sorted(Comparator.comparingInt(Span::first))
                    .toList();
            for (Span span : spans) {
                List<Row> rows = table.rows().stream()
                        .filter(row -> !computed.contains(table.ref(row.index(), span.first())))
                        .toList();
                inColumn(rows, span, computation.trace().angles())
                        .forEach(input -> inputs.computeIfAbsent(input.row, row -> new ArrayList<>())
                                .add(input));
            }
        }
        return inputs;
    }

    private static List<Input> inColumn(List<Row> rows, Span span, Map<CellRef, TypedAngle> angles) {
        List<Input> inputs = new ArrayList<>();
        for (Row row : rows) {
            TypedAngle angle = angles.get(row.table().ref(row.index(), span.first()));
            if (angle != null) {
                double step = TypedAngle.formatOf(List.of(angle), 0).step().doubleValue();
                inputs.add(new Input(
                        row, angle.ref(), span.width(), angle.seconds(), new Notation(angle.unit(), step), List.of()));
            }
            for (int c = span.first(); angle == null && c < span.first() + span.width(); c++) {
                Field field = row.table().field(row.index(), c);
                field.peek()
                        .ifPresent(value -> inputs.add(new Input(
                                row,
                                field.ref(),
                                1,
                                value,
                                new Notation(null, Math.pow(10, -Math.max(0, value.scale()))),
                                List.of())));
            }
        }
        // What it should have been has the decimals of its column, which the slip itself may have changed.
        double[] steps = inputs.stream()
                .mapToDouble(input -> input.notation.step())
                .sorted()
                .toArray();
        double step = steps.length == 0 ? 1 : steps[Math.min(steps.length - 1, steps.length / 5)];
        List<BigDecimal> values = inputs.stream().map(Input::value).sorted().toList();
        return inputs.stream()
                .map(i -> new Input(i.row, i.ref, i.width, i.value, new Notation(i.notation.unit(), step), values))
                .toList();
    }

    /** Whether it lies far outside the rest of its column. */
    boolean isOutlier() {
        int last = column.size() - 1;
        boolean highest = last >= 2 && Decimals.same(value, column.get(last));
        if (last < 2 || notation.unit() != null || !(highest || Decimals.same(value, column.get(0)))) {
            return false;
        }
        double spread = column.get(highest ? last - 1 : last)
                .subtract(column.get(highest ? 0 : 1))
                .doubleValue();
        return Math.abs(value.subtract(column.get(highest ? last - 1 : 1)).doubleValue()) > spread;
    }

    /** Whether another value is usual in its column while its own is not, as 1 is among coefficients. */
    boolean wouldBeUsual(BigDecimal other) {
        ToLongFunction<BigDecimal> count = wanted -> column.stream()
                .filter(v -> Decimals.same(v.abs(), wanted.abs()))
                .count();
        return count.applyAsLong(other) > 1 && count.applyAsLong(value) == 1;
    }

    /** The workbook with another value here. An angle goes into its first cell as text, which tells its own unit. */
    Book replaced(BigDecimal other, Book book) {
        Book changed = book.with(
                ref,
                notation.unit() == null
                        ? Cell.of(other)
                        : Cell.of(notation.text(other).in(Language.ENGLISH)));
        for (int i = 1; i < width; i++) {
            changed = changed.with(ref.right(i), Cell.EMPTY);
        }
        return changed;
    }

    /** A change large enough to show through every rounding, and small enough to act in proportion. */
    BigDecimal probe() {
        return BigDecimal.valueOf(notation.unit() == null ? 1 : value.doubleValue() > Angles.HALF_TURN ? -324 : 324);
    }
}
