package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/table_*.properties}. */
public enum TableMessages implements MessageKey {
    AXES_UNITS_DIFFER("axes-units-differ"),
    CELL_STRUCK("cell-struck"),
    CELL_UNIT_DIFFERS("cell-unit-differs"),
    COLUMN_HOLDS_KEYWORD("column-holds-keyword"),
    COLUMN_MAY_SPLIT_VALUE("column-may-split-value"),
    COLUMN_NOT_READ("column-not-read"),
    COLUMN_SPLITS_GROUP("column-splits-group"),
    COORDINATES_GEOGRAPHIC("coordinates-geographic"),
    COORDINATES_ZERO("coordinates-zero"),
    COORDINATE_IMPLAUSIBLE("coordinate-implausible"),
    COORDINATE_TOO_LARGE("coordinate-too-large"),
    DASH_OR_SIGN("dash-or-sign"),
    DOUBT_CONFIRMED("doubt.confirmed"),
    DOUBT_NO_REMEDY("doubt.no-remedy"),
    DOUBT_REMEDY("doubt.remedy"),
    HEADINGS_SEEN("headings-seen"),
    HEADING_NOT_UNDERSTOOD("heading-not-understood"),
    HINT_CONFIRMED("hint.confirmed"),
    LAYOUTS_RIVAL("layouts-rival"),
    LAYOUT_APPLIED("layout.applied"),
    LAYOUT_COLUMN_MISSING("layout-column-missing"),
    LAYOUT_COLUMN_TWICE("layout-column-twice"),
    LAYOUT_DRAFTED("layout.drafted"),
    LAYOUT_DRAFTED_UNDECIDED("layout.drafted-undecided"),
    LAYOUT_FAULTY("layout-faulty"),
    LAYOUT_FORMAT("layout-format"),
    LAYOUT_HEADINGS_ALIKE("layout-headings-alike"),
    LAYOUT_HEADINGS_DIFFER("layout-headings-differ"),
    LAYOUT_MISSING("layout-missing"),
    LAYOUT_NOT_APPLICABLE("layout.not-applicable"),
    LAYOUT_ROWS_EMPTY("layout-rows-empty"),
    LAYOUT_SAVED("layout.saved"),
    LAYOUT_SAVED_FAULTY("layout-saved-faulty"),
    LAYOUT_TABLES_OVERLAP("layout-tables-overlap"),
    LAYOUT_UNDECIDED("layout-undecided"),
    LAYOUT_UNREADABLE("layout-unreadable"),
    LAYOUT_WITHOUT_HEADINGS("layout-without-headings"),
    LAYOUT_WORD_UNKNOWN("layout-word-unknown"),
    LENGTH_IMPLAUSIBLE("length-implausible"),
    MEAN_OUTSIDE("mean-outside"),
    MEASUREMENTS_DIFFER("measurements-differ"),
    NAMES_ONLY_COUNT("names-only-count"),
    NAMES_TWINS("names-twins"),
    NOTE_STATES_MEANING("note-states-meaning"),
    OFF_NOT_READ("off-not-read"),
    READING_AS("reading.as"),
    READING_BY_LAYOUT("reading.by-layout"),
    READING_DETAILS("reading.details"),
    READING_LEFT_OUT("reading.left-out"),
    READING_MORE("reading.more"),
    READING_NOT_READ("reading.not-read"),
    READING_PLACE("reading.place"),
    READING_QUOTED("reading.quoted"),
    READING_REASON_BELOW("reading.reason.below"),
    READING_REASON_COLUMN_NUMBERS("reading.reason.columnNumbers"),
    READING_REASON_NOTE("reading.reason.note"),
    READING_REASON_STRUCK("reading.reason.struck"),
    READING_REASON_TOTAL("reading.reason.total"),
    READING_REASON_UNREAD("reading.reason.unread"),
    READING_TITLE("reading.title"),
    ROWS_AFTER_GAP("rows-after-gap"),
    ROWS_AFTER_NOTE("rows-after-note"),
    ROWS_BELOW_LEFT_OUT("rows-below-left-out"),
    ROW_BEYOND_LAYOUT("row-beyond-layout"),
    ROW_CALLED_CANCELLED("row-called-cancelled"),
    ROW_NAME_OR_AREA("row-name-or-area"),
    ROW_NAME_OR_NOTE("row-name-or-note"),
    ROW_POINT_OR_NOT("row-point-or-not"),
    ROW_STRUCK("row-struck"),
    SETTING_CONTRADICTS("setting-contradicts"),
    SETTING_NOT_UNDERSTOOD("setting-not-understood"),
    SETTING_OVER_NEIGHBOUR("setting-over-neighbour"),
    SETTING_UNUSED("setting-unused"),
    TABLE_NOT_IN_LAYOUT("table-not-in-layout"),
    UNIT_UNSUITED("unit-unsuited"),
    VALUE_PARTS_UNHEADED("value-parts-unheaded");

    private final String key;

    TableMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
