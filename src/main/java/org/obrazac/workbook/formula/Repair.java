package org.obrazac.workbook.formula;

import org.obrazac.sheet.CellRef;

/**
 * A formula as it may have been meant.
 *
 * @param cell where it stands
 * @param was the part that is wrong, and {@code meant} what takes its place; both may be the whole formula
 * @param text the whole formula, without its equals sign
 */
public record Repair(CellRef cell, Kind kind, String was, String meant, String text) {
    /** What is wrong with a formula. */
    public enum Kind {
        /** A sum is too short or too long. */
        RANGE,
        /** It reads a wrong cell, or has lost an anchor. */
        REFERENCE,
        /** A value is typed over it, or over one of its references. */
        CONSTANT,
        /** It has degrees where radians are meant, or the reverse. */
        UNIT,
        /** It passes over a number that is stored as text. */
        TEXT,
        /** It works otherwise than its neighbours do. */
        OTHER
    }
}
