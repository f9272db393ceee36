package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;

/** The cells of one filling that hold results, and the inputs that their formulas read. */
final class Slots {
    private final Workings workings;
    private final Map<CellRef, Slot> byCell = new HashMap<>();
    private final Set<CellRef> inputs = new HashSet<>();

    /** Writing a formula may call for further cells, whose own formulas then wait their turn. */
    private final Deque<Runnable> unwritten = new ArrayDeque<>();

    Slots(Workings workings) {
        this.workings = workings;
    }

    /** @param formula gives its formula later on; null for a value that the core solved */
    Slot add(CellRef ref, double unit, int decimals, @Nullable Function<Slot, String> formula) {
        Slot slot = new Slot(ref, unit, decimals);
        byCell.put(ref, slot);
        if (formula == null) {
            slot.restsOnSolved();
        } else {
            unwritten.add(() -> slot.setFormula(formula.apply(slot)));
        }
        return slot;
    }

    /** The same on the sheet of workings, for a number or a text. */
    Slot addWorking(
            Object what, @Nullable CellRef place, Object value, double unit, @Nullable Function<Slot, String> formula) {
        Object worded = what instanceof MessageKey key ? Message.of(key) : what;
        return add(
                workings.add(worded, place, value),
                unit,
                value instanceof BigDecimal number ? number.scale() : Slot.UNROUNDED,
                formula);
    }

    /** The address of an input, which formulas then follow. */
    String input(CellRef cell, Slot reader) {
        inputs.add(cell);
        return reader.addressOf(cell);
    }

    void writeAll() {
        while (!unwritten.isEmpty()) {
            unwritten.remove().run();
        }
    }

    Map<CellRef, Slot> byCell() {
        return byCell;
    }

    Set<CellRef> inputs() {
        return inputs;
    }
}
