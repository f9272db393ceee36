package org.obrazac.forms.book;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Row;

/** The instrument over one station, from when it was levelled until it was moved. Each is equal only to itself. */
final class SetUp {
    private final String station;
    private final Row row;
    private final List<Shot> shots = new ArrayList<>();
    private @Nullable Double instrumentHeight;
    private @Nullable Double orientation;
    private Shot.Recorded recorded = new Shot.Recorded(null, null);

    SetUp(String station, Row row) {
        this.station = station;
        this.row = row;
    }

    String station() {
        return station;
    }

    /** Its first row. */
    Row row() {
        return row;
    }

    CellRef ref() {
        return row.ref(BookTable.STATION);
    }

    List<Shot> shots() {
        return shots;
    }

    @Nullable
    Double instrumentHeight() {
        return instrumentHeight;
    }

    /** The typed bearing of the circle's zero, in arc seconds. */
    @Nullable
    Double orientation() {
        return orientation;
    }

    /** The station's coordinates on its own row. */
    Shot.Recorded recorded() {
        return recorded;
    }

    /** The cell of its own Y, which may stand under either heading. */
    Checks.Reading ofPosition() {
        return new Checks.Reading(station, station, row, row.has(BookTable.Y) ? BookTable.Y : BookTable.RECORDED_Y);
    }

    Checks.Reading ofHeight() {
        return new Checks.Reading(station, station, row, row.has(BookTable.H) ? BookTable.H : BookTable.RECORDED_H);
    }

    void record(Shot.Recorded coordinates) {
        recorded = coordinates;
    }

    /** Whether a row with these values can belong to it. */
    boolean admits(@Nullable Double height, @Nullable Double zero) {
        return (height == null || instrumentHeight == null || height.equals(instrumentHeight))
                && (zero == null || orientation == null || zero.equals(orientation));
    }

    void take(@Nullable Double height, @Nullable Double zero) {
        instrumentHeight = height == null ? instrumentHeight : height;
        orientation = zero == null ? orientation : zero;
    }
}
