package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.obrazac.engine.trace.Factors;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Quantity;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Table;

/** Finds the cell of an input, as a formula reads it. */
final class InputCells {
    private final Book book;
    private final Slots slots;
    private final TypedAngles angles;
    private final Map<String, NavigableMap<Integer, List<Table>>> tables = new HashMap<>();

    InputCells(Book book, List<Table> all, Slots slots) {
        this.book = book;
        this.slots = slots;
        this.angles = new TypedAngles(book, slots);
        all.forEach(table -> tables.computeIfAbsent(table.sheet(), any -> new TreeMap<>())
                .computeIfAbsent(table.heading().row(), any -> new ArrayList<>())
                .add(table));
    }

    /** Empty where the number is not what its cell holds. */
    Optional<Term> of(CellRef cell, BigDecimal number, Slot reader) {
        NavigableMap<Integer, List<Table>> byRow = tables.get(cell.sheet());
        Map.Entry<Integer, List<Table>> above = byRow == null ? null : byRow.floorEntry(cell.row());
        for (Table table : above == null ? List.<Table>of() : above.getValue()) {
            for (Binding binding : table.bindings().values()) {
                if (binding.column().quantity() == Quantity.ANGLE
                        && binding.covers(cell.column())
                        && cell.row() <= table.lastRow()) {
                    return angles.of(table, binding.column(), cell, number, reader)
                            .or(() -> angles.reads(cell) ? Optional.empty() : inText(cell, number));
                }
            }
        }
        Cell stored = book.stored(cell);
        BigDecimal standing = stored.number();
        Double factor = standing != null && stored.kind() == Cell.Kind.NUMBER && stored.origin() != Cell.Origin.COMPUTED
                ? Factors.ofLength(number, standing).orElse(null)
                : null;
        return factor == null
                ? inText(cell, number)
                : Optional.of(new Term(slots.input(cell, reader), Term.WHOLE, factor, Double.NaN, cell));
    }

    /** A number within a text, as in "i = 1.623", is written into the formula. No formula follows that text, so the guard tells when it changes. */
    private Optional<Term> inText(CellRef cell, BigDecimal number) {
        Cell stored = book.stored(cell);
        return stored.isText() && stored.origin() == Cell.Origin.TYPED
                ? Optional.of(Term.of(number.doubleValue()))
                : Optional.empty();
    }
}
