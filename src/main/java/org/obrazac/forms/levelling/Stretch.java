package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingLimits.millimetres;
import static org.obrazac.forms.levelling.LevellingTables.FORE;
import static org.obrazac.forms.levelling.LevellingTables.RISE;
import static org.obrazac.forms.levelling.LevellingTables.RISE_THERE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/**
 * A levelled section between two named points: a row of form 2 or of a network, or a part of a run, or two such parts.
 *
 * @param rise from the first point to the second; the mean where it was levelled twice
 * @param kilometres null only in a network whose row states its weight otherwise
 * @param row where it is typed, or where its first part ends
 * @param parts the legs that it consists of; none for a row
 * @param twice null where it was levelled once
 */
record Stretch(
        String from,
        String to,
        BigDecimal rise,
        @Nullable BigDecimal kilometres,
        Row row,
        List<Part> parts,
        @Nullable Twice twice) {
    /**
     * The legs of a run between two of its stops.
     *
     * @param number the run's, among all runs
     * @param lengths of these legs, in kilometres
     */
    record Part(LevellingRun run, int number, int first, int last, List<BigDecimal> lengths) {
        List<LevellingRun.Leg> legs() {
            return run.legs().subList(first, last);
        }

        List<LevellingRun.Stop> stops() {
            return run.stops().subList(first, last + 1);
        }
    }

    /**
     * Both differences of a section.
     *
     * @param back counted from the second point to the first
     * @param ref the cell that is named when they disagree
     */
    record Twice(BigDecimal there, BigDecimal back, CellRef ref) {
        BigDecimal mean() {
            return Decimals.half(there.subtract(back));
        }

        /** In millimetres. */
        BigDecimal discrepancy() {
            return millimetres(there.add(back));
        }
    }

    static Stretch of(Part part) {
        LevellingRun.Stop end = part.run.stops().get(part.last);
        return new Stretch(
                part.stops().get(0).name(),
                end.name(),
                Decimals.sum(part.legs(), LevellingRun.Leg::rise),
                Decimals.sum(part.lengths, length -> length),
                part.run.legs().get(part.last - 1).row(),
                List.of(part),
                null);
    }

    /** This and another levelling of the same section, in either direction. */
    Stretch with(Stretch other) {
        Twice both = new Twice(rise, other.from.equals(from) ? other.rise.negate() : other.rise, other.ref());
        return new Stretch(
                from,
                to,
                both.mean(),
                Decimals.half(length().add(other.length())),
                row,
                List.of(parts.get(0), other.parts.get(0)),
                both);
    }

    BigDecimal length() {
        return Objects.requireNonNull(kilometres);
    }

    String name() {
        return from + "–" + to;
    }

    /** The cell of its last measured value. */
    CellRef ref() {
        return row.ref(
                Stream.of(FORE, RISE_THERE).filter(row.table()::has).findFirst().orElse(RISE));
    }

    LevellingLimits limits() {
        return LevellingLimits.of(row.table());
    }
}
