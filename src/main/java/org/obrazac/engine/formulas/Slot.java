package org.obrazac.engine.formulas;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.workbook.formula.FormulaText;

/** A cell that holds a result, as a formula if it can. Each is equal only to itself. */
final class Slot {
    /** For a value that keeps all its digits. */
    static final int UNROUNDED = -1;

    private final CellRef ref;
    private final double unit;
    private final int decimals;
    private final List<Slot> dependents = new ArrayList<>(0);
    private @Nullable String formula;
    private boolean follows = true;
    private boolean readsCells;

    /** @param unit how many of the result's units make one of the cell's */
    Slot(CellRef ref, double unit, int decimals) {
        this.ref = ref;
        this.unit = unit;
        this.decimals = decimals;
    }

    CellRef ref() {
        return ref;
    }

    double unit() {
        return unit;
    }

    int decimals() {
        return decimals;
    }

    /** Null where it stays a value. A formula that reads no cell would say no more than that. */
    @Nullable
    String formula() {
        return readsCells ? formula : null;
    }

    void setFormula(String text) {
        formula = text;
    }

    /** Whether it is still right after any of the inputs that formulas read has been edited. */
    boolean follows() {
        return follows;
    }

    /** Its address as another cell's formula has it. */
    String readBy(Slot reader) {
        if (follows) {
            dependents.add(reader);
        } else {
            reader.restsOnSolved();
        }
        return reader.addressOf(ref);
    }

    /** How its formula refers to a cell, which it then reads. */
    String addressOf(CellRef other) {
        readsCells = true;
        return other.sheet().equals(ref.sheet()) ? other.a1() : FormulaText.onSheet(other.sheet()) + other.a1();
    }

    /** It holds a value that the core solved, or reads one; and so do all that read it. */
    void restsOnSolved() {
        Deque<Slot> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Slot slot = open.remove();
            if (slot.follows) {
                slot.follows = false;
                open.addAll(slot.dependents);
            }
        }
    }
}
