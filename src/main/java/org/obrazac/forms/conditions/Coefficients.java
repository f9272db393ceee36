package org.obrazac.forms.conditions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Field;
import org.obrazac.table.Row;
import org.obrazac.table.Table;
import org.obrazac.table.Term;
import org.obrazac.text.messages.ConditionsMessages;

/** Reads the cells of one table's coefficients, where a dot is zero and an empty cell is not. */
final class Coefficients {
    private static final Set<String> ZEROS = Set.of(".", "·", "-", "−", "–", "—");

    private final List<CellRef> empty = new ArrayList<>();

    static boolean isDot(Field field) {
        return field.cell().isText() && ZEROS.contains(field.cell().text());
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

    /**
     * A table's rows. The finder passes over one that has only coefficients; it is taken in here, so that its missing
     * name is refused.
     */
    static List<Row> rowsOf(Table table, Term name, List<Integer> columns) {
        Set<Integer> found = table.rows().stream().map(Row::index).collect(Collectors.toSet());
        List<Row> rows = new ArrayList<>();
        int last = table.lastRow();
        for (int r = table.heading().lastRow() + 1; r <= last + 1; r++) {
            Row row = table.row(r);
            boolean nameless = !row.has(name)
                    && columns.stream()
                            .map(c -> table.field(row.index(), c))
                            .allMatch(field -> isDot(field) || field.peek().isPresent());
            if (found.contains(r) || (nameless && !columns.isEmpty())) {
                rows.add(row);
            }
        }
        return rows;
    }
}
