package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.engine.Computation;
import org.obrazac.engine.columns.CommonColumns;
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
record TypedInput(Row row, CellRef ref, int width, BigDecimal value, Notation notation, List<BigDecimal> column) {

    /** In a longer column, any value may stand twice by chance. */
    private static final int SHORT_COLUMN = 60;

    /** Every input in a computation's tables, by its first cell. */
    static Map<CellRef, TypedInput> allOf(Computation computation) {
        Map<CellRef, TypedInput> inputs = new LinkedHashMap<>();
        Set<CellRef> computed = computation.trace().values().keySet();
        for (Table table : computation.tables()) {

            List<Span> spans = table.bindings().values().stream()
                    .filter(binding -> binding.column().quantity().isNumeric()
                            && binding.column().isRead())
                    .flatMap(binding -> binding.spans().stream())
                    .sorted(Comparator.comparingInt(Span::first))
                    .toList();
            for (Span span : spans) {
                List<Row> rows = table.rows().stream()
                        .filter(row -> !computed.contains(table.ref(row.index(), span.first())))
                        .toList();
                inColumn(rows, span, computation.trace().angles()).forEach(input -> inputs.put(input.ref, input));
            }
        }
        return inputs;
    }

    private static List<TypedInput> inColumn(List<Row> rows, Span span, Map<CellRef, TypedAngle> angles) {
        List<TypedInput> inputs = new ArrayList<>();
        for (Row row : rows) {
            TypedAngle angle = angles.get(row.table().ref(row.index(), span.first()));
            if (angle != null) {
                double step = TypedAngle.formatOf(List.of(angle), 0).step().doubleValue();
                inputs.add(new TypedInput(
                        row, angle.ref(), span.width(), angle.seconds(), new Notation(angle.unit(), step), List.of()));
            }
            for (int c = span.first(); angle == null && c < span.first() + span.width(); c++) {
                Field field = row.table().field(row.index(), c);
                field.peek()
                        .ifPresent(value -> inputs.add(new TypedInput(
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
        List<BigDecimal> values =
                inputs.stream().map(TypedInput::value).sorted().toList();
        return inputs.stream()
                .map(i -> new TypedInput(i.row, i.ref, i.width, i.value, new Notation(i.notation.unit(), step), values))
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
        return column.size() <= SHORT_COLUMN && count(other) > 1 && count(value) == 1;
    }

    private long count(BigDecimal size) {
        return column.stream()
                .filter(each -> Decimals.same(each.abs(), size.abs()))
                .count();
    }

    Slip slipFrom(BigDecimal right) {
        return Slip.between(notation.digits(value), notation.digits(right));
    }

    /** The cells that hold these values. An angle goes into its first cell as text, which tells its own unit. */
    static Map<CellRef, Cell> cellsOf(Map<TypedInput, BigDecimal> values) {
        Map<CellRef, Cell> cells = new HashMap<>();
        values.forEach((input, value) -> {
            cells.put(
                    input.ref,
                    input.notation.unit() == null
                            ? Cell.of(value)
                            : Cell.of(input.notation.text(value).in(Language.ENGLISH)));
            IntStream.range(1, input.width).forEach(i -> cells.put(input.ref.right(i), Cell.EMPTY));
        });
        return cells;
    }

    /** The cells of its table's row, with nothing in them. */
    Map<CellRef, Cell> rowEmptied() {
        Table table = row.table();
        return IntStream.rangeClosed(
                        table.heading().firstColumn(), table.heading().lastColumn())
                .boxed()
                .collect(Collectors.toMap(column -> table.ref(row.index(), column), column -> Cell.EMPTY));
    }

    /** The cell of its point's X, if it is a Y. */
    Optional<CellRef> xBeside() {
        return row.has(CommonColumns.Y) && row.has(CommonColumns.X) && ref.equals(row.ref(CommonColumns.Y))
                ? Optional.of(row.ref(CommonColumns.X))
                : Optional.empty();
    }

    /** Its cell alone tells it from the others, and its column may be long. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedInput input && ref.equals(input.ref);
    }

    @Override
    public int hashCode() {
        return ref.hashCode();
    }

    /** A change large enough to show through every rounding, and small enough to act in proportion. */
    BigDecimal probe() {
        return BigDecimal.valueOf(notation.unit() == null ? 1 : value.doubleValue() > Angles.HALF_TURN ? -324 : 324);
    }
}
