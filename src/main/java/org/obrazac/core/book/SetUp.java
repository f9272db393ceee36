package org.obrazac.core.book;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instrument over one station, from when it was levelled until it was moved. Each is equal only to itself. */
public final class SetUp {
    private final String station;
    private final int row;
    private final List<Shot> shots = new ArrayList<>();
    private @Nullable Double instrumentHeight;
    private @Nullable Double orientation;
    private Shot.Recorded recorded = new Shot.Recorded(null, null);

    public SetUp(String station, int row) {
        this.station = station;
        this.row = row;
    }

    public String station() {
        return station;
    }

    /** Its first row. */
    public int row() {
        return row;
    }

    public Source source() {
        return new Source(row, Source.Part.STATION);
    }

    public List<Shot> shots() {
        return shots;
    }

    @Nullable
    public Double instrumentHeight() {
        return instrumentHeight;
    }

    /** The typed bearing of the circle's zero, in arc seconds. */
    @Nullable
    public Double orientation() {
        return orientation;
    }

    /** The station's coordinates on its own row. */
    public Shot.Recorded recorded() {
        return recorded;
    }

    public Reading ofPosition() {
        return new Reading(station, station, row, Source.Part.STATION_POSITION);
    }

    public Reading ofHeight() {
        return new Reading(station, station, row, Source.Part.STATION_HEIGHT);
    }

    public void record(Shot.Recorded coordinates) {
        recorded = coordinates;
    }

    /** Whether a row with these values can belong to it. */
    public boolean admits(@Nullable Double height, @Nullable Double zero) {
        return (height == null || instrumentHeight == null || height.equals(instrumentHeight))
                && (zero == null || orientation == null || zero.equals(orientation));
    }

    public void take(@Nullable Double height, @Nullable Double zero) {
        instrumentHeight = height == null ? instrumentHeight : height;
        orientation = zero == null ? orientation : zero;
    }
}
