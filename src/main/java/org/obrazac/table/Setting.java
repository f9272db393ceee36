package org.obrazac.table;

import java.util.List;
import org.obrazac.sheet.CellRef;

/**
 * A label with its value in the next cell.
 *
 * @param values the cells after the label, up to the first empty one; never an empty list
 */
public record Setting(Term term, CellRef label, List<Field> values) {
    public Field value() {
        return values.get(0);
    }
}
