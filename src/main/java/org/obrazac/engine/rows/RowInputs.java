package org.obrazac.engine.rows;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.VerticalAngle;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.messages.DetailMessages;

/** Reads the rows of a {@link RowForm}'s table by their columns' declarations, and refuses what they do not allow. */
final class RowInputs {
    /** One row whose inputs could all be read. A column that is empty has no entry. */
    record Values(
            Row row, Map<Column, String> names, Map<Column, BigDecimal> numbers, Map<Column, TypedAngle> angles) {}

    private final Table table;
    private final FormContext context;
    private final Map<Column, String> groups = new HashMap<>();

    RowInputs(Table table, FormContext context) {
        this.table = table;
        this.context = context;
    }

    /** Call it for the rows in their order. Empty for one that is refused, or that only names a group. */
    Optional<Values> read(Row row) {
        TableType type = table.type();
        List<Column> inputs = type.columns().stream().filter(Column::isRead).toList();
        for (Column group : inputs.stream().filter(Column::isGroup).toList()) {
            if (row.has(group) || !groups.containsKey(group)) {
                groups.put(group, Objects.requireNonNullElse(row.requiredName(group), ""));
            }
        }
        if (inputs.stream().noneMatch(column -> !column.isGroup() && row.has(column))) {
            return Optional.empty();
        }
        Values typed = new Values(row, new HashMap<>(groups), new HashMap<>(), new HashMap<>());
        boolean whole = true;
        for (List<Column> alternatives : type.requirements()) {
            if (alternatives.size() > 1
                    && alternatives.stream().filter(row::has).count() != 1) {
                Column present =
                        alternatives.stream().filter(table::has).findFirst().orElseThrow();
                context.findings().refuse(row.ref(present), DetailMessages.SLOPE_NEEDS_ONE, alternatives);
                whole = false;
            }
        }
        for (Column column : inputs) {
            boolean needed = type.requirements().contains(List.of(column));
            if (!column.isGroup() && (needed || row.has(column))) {
                whole &= read(column, typed);
            }
        }
        return whole ? Optional.of(typed) : Optional.empty();
    }

    private boolean read(Column column, Values typed) {
        Row row = typed.row();
        if (column.quantity() == Quantity.ANGLE) {
            return put(
                    typed.angles(),
                    column,
                    column.equals(CommonColumns.VERTICAL_ANGLE)
                            ? VerticalAngle.read(row, context)
                            : context.angles().required(row, column));
        }
        return column.quantity().isNumeric()
                ? put(typed.numbers(), column, row.requiredNumber(column))
                : put(typed.names(), column, row.requiredName(column));
    }

    private static <T> boolean put(Map<Column, T> values, Column column, @Nullable T value) {
        if (value != null) {
            values.put(column, value);
        }
        return value != null;
    }
}
