package org.obrazac.engine;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.TypedAngle;

/**
 * What a field book offers to other forms: means of its readings, with lengths reduced as the job asks. Ask for values
 * only once every form has been read, since the reduction needs the given points.
 */
public interface Measurements {
    /** A horizontal length in metres, with the cell of its first reading. */
    record Length(BigDecimal metres, CellRef ref) {}

    /**
     * A mean direction or length.
     *
     * @param setUp directions with the same number share one orientation
     * @param value in arc seconds or metres
     * @param sigma in arc seconds or millimetres
     * @param angle null for a length
     * @param row that of its first reading, whose cell is {@code ref}
     */
    record Measured(
            String station,
            String target,
            int setUp,
            double value,
            double sigma,
            @Nullable TypedAngle angle,
            Row row,
            CellRef ref) {}

    /** Whether the book is to be adjusted as one network. This is known as soon as it is read. */
    boolean isNetwork();

    /** All but those of the points that only one polar sight reaches. */
    List<Measured> forNetwork();

    /** Clockwise from the back point to the fore point, for a traverse. */
    Optional<TypedAngle> angle(String station, String back, String fore);

    /** For a traverse: the mean of both ways, where it was measured so. */
    Optional<Length> length(String from, String to);

    /** Asks for the heights of a traverse's points, by a height traverse where its ends have heights. */
    void carryHeights(String traverse, List<String> course);
}
