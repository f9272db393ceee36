package org.obrazac.forms.levelling;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.levelling.StaffReadings;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/** The points and differences of one line as it is written down, in a book or in form 3. It has one stop more than it has legs. */
record LevellingRun(List<Stop> stops, List<Leg> legs) {
    /**
     * A point on which the staff stood between two legs, or at an end.
     *
     * @param name empty for a turning point that has none
     * @param rows one, or two where its fore and its back reading each have their own
     * @param sides the intermediate sights from the set-up that looks back at it
     */
    record Stop(String name, List<Row> rows, List<Side> sides) {
        Stop(String name, Row row) {
            this(name, new ArrayList<>(List.of(row)), new ArrayList<>());
        }

        Row row() {
            return rows.get(0);
        }

        /** The row of its back reading. */
        Row lastRow() {
            return rows.get(rows.size() - 1);
        }

        CellRef ref() {
            return row().ref(LevellingTables.names(row()));
        }
    }

    /**
     * An intermediate sight.
     *
     * @param rise from the point of the back reading
     */
    record Side(String name, Row row, BigDecimal rise) {}

    /**
     * One set-up, or one row of form 3.
     *
     * @param row where its difference stands
     * @param kilometres null where it is not typed
     * @param readings null in form 3
     */
    record Leg(
            Row row,
            BigDecimal rise,
            @Nullable BigDecimal kilometres,
            @Nullable StaffReadings readings) {}

    static LevellingRun from(Stop first) {
        return new LevellingRun(new ArrayList<>(List.of(first)), new ArrayList<>());
    }

    Stop first() {
        return stops.get(0);
    }

    Stop last() {
        return stops.get(stops.size() - 1);
    }

    boolean isBook() {
        return !first().row().table().type().equals(LevellingTables.LINE);
    }

    boolean hasLengths() {
        return legs.stream().allMatch(leg -> leg.kilometres != null);
    }

    /** Of each leg, in kilometres. Unless all are typed, all count alike. */
    List<BigDecimal> lengths() {
        return hasLengths()
                ? legs.stream()
                        .map(leg -> Objects.requireNonNull(leg.kilometres))
                        .toList()
                : Collections.nCopies(legs.size(), LevellingLimits.SET_UP_LENGTH);
    }

    String name() {
        return legs.isEmpty() ? first().name : first().name + "–" + last().name;
    }
}
