package org.obrazac.engine.output;

import java.util.List;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.CellRef;

/**
 * How one result stands in the user's sheet.
 *
 * @param cells in the order that the manner gives
 * @param unit how many of the result's units make one of its cell's, or of its last part's. It is negative where a cell counts the other way
 * @param decimals of that cell or part
 * @param sizes of the parts, in units of the last
 */
public record Writing(
        ResultCell result, Manner manner, List<CellRef> cells, double unit, int decimals, List<Long> sizes) {
    /** The ways in which a value is laid out. */
    public enum Manner {
        NUMBER,
        /** As ha, a and m², or degrees, minutes and seconds. */
        PARTS,
        /** Its sign in the first cell, and its size in the second. */
        SIGN_AND_SIZE,
        /** Its size in the first cell if it is positive, and in the second if it is negative. */
        PLUS_AND_MINUS,
        /** An angle as the number D.MMSS. Its unit is the second. */
        PACKED,
        /** An angle as one text. Its unit is the second, the degree or the gon. */
        TEXT
    }

    Writing(ResultCell result, Manner manner, List<CellRef> cells, double unit, int decimals) {
        this(result, manner, cells, unit, decimals, List.of());
    }
}
