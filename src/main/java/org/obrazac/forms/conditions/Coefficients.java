package org.obrazac.forms.conditions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.obrazac.result.Expression;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.ConditionsMessages;

/** Reads the cells of one table's coefficients, where a dot is zero and an empty cell is not. */
final class Coefficients {
    private static final Set<String> ZEROS = Set.of(".", "·", "-", "−", "–", "—");

    private final List<CellRef> empty = new ArrayList<>();

    static boolean isDot(Field field) {
        return field.cell().isText() && ZEROS.contains(field.cell().text());
    }

    /** A cell that has been read, as a part of an expression. */
    static Expression input(Field field, double value) {
        return field.peek().isEmpty()
                ? Expression.constant(value)
                : Expression.input(field.ref(), BigDecimal.valueOf(value));
    }

    /** Zero too for a cell that is refused. */
    double read(Field field) {
        if (field.isEmpty()) {
            empty.add(field.ref());
        }
        BigDecimal value = isDot(field) ? null : field.number();
        return value == null ? 0 : value.doubleValue();
    }

    /** One finding for all of them, since a table that lacks its dots lacks hundreds. */
    void refuseEmpty(Findings findings) {
        if (!empty.isEmpty()) {
            findings.refuse(
                    empty.get(0),
                    ConditionsMessages.COEFFICIENT_MISSING,
                    empty.size(),
                    empty.stream().limit(12).map(CellRef::a1).toList());
        }
    }
}
