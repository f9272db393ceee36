package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/instrument_*.properties}. */
public enum InstrumentMessages implements MessageKey {
    EXPORT_IN_METRES("export-in-metres"),
    EXPORT_RENAMED("export-renamed"),
    INSTRUMENT_ANGLES_UNSTATED("instrument-angles-unstated"),
    INSTRUMENT_AXES_UNSTATED("instrument-axes-unstated"),
    INSTRUMENT_BACKSIGHT("instrument.backsight"),
    INSTRUMENT_BEFORE_ORIENTING("instrument-before-orienting"),
    INSTRUMENT_CODE_BLOCK("instrument.code-block"),
    INSTRUMENT_CODE_LIKE_STATION("instrument-code-like-station"),
    INSTRUMENT_CODE_WITH_VALUES("instrument-code-with-values"),
    INSTRUMENT_DELETED("instrument.deleted"),
    INSTRUMENT_EMPTY("instrument-empty"),
    INSTRUMENT_FEET("instrument-feet"),
    INSTRUMENT_FORMAT("instrument.format"),
    INSTRUMENT_HEIGHT_CORRECTED("instrument-height-corrected"),
    INSTRUMENT_HEIGHT_DIFFERS("instrument-height-differs"),
    INSTRUMENT_LENGTHS_UNSTATED("instrument-lengths-unstated"),
    INSTRUMENT_LINE("instrument.line"),
    INSTRUMENT_MORE("instrument-more"),
    INSTRUMENT_NOTHING_READ("instrument-nothing-read"),
    INSTRUMENT_NOT_COMPUTED("instrument.not-computed"),
    INSTRUMENT_NOT_RAW("instrument-not-raw"),
    INSTRUMENT_OFFSET_UNKNOWN("instrument-offset-unknown"),
    INSTRUMENT_OTHER_SYSTEM("instrument-other-system"),
    INSTRUMENT_POSITION_STALE("instrument-position-stale"),
    INSTRUMENT_READING_REPEATED("instrument-reading-repeated"),
    INSTRUMENT_RECORD("instrument.record"),
    INSTRUMENT_RECORD_NEEDED("instrument-record-needed"),
    INSTRUMENT_RECORD_UNREAD("instrument-record-unread"),
    INSTRUMENT_SCALE("instrument-scale"),
    INSTRUMENT_SET_UP_ABANDONED("instrument-set-up-abandoned"),
    INSTRUMENT_SET_UP_UNFINISHED("instrument-set-up-unfinished"),
    INSTRUMENT_SHEET_BOOK("instrument.sheet.book"),
    INSTRUMENT_SHEET_COVER("instrument.sheet.cover"),
    INSTRUMENT_SHEET_LEVELLING("instrument.sheet.levelling"),
    INSTRUMENT_SHEET_POINTS("instrument.sheet.points"),
    INSTRUMENT_SHEET_UNREAD("instrument.sheet.unread"),
    INSTRUMENT_SIGHT_INCOMPLETE("instrument-sight-incomplete"),
    INSTRUMENT_START_NOT_GIVEN("instrument.start-not-given"),
    INSTRUMENT_START_ZERO("instrument-start-zero"),
    INSTRUMENT_STATIONING("instrument.stationing"),
    INSTRUMENT_STATION_IMPLIED("instrument-station-implied"),
    INSTRUMENT_STATION_UNNAMED("instrument-station-unnamed"),
    INSTRUMENT_TARGET_IS_STATION("instrument-target-is-station"),
    INSTRUMENT_TARGET_UNNAMED("instrument-target-unnamed"),
    INSTRUMENT_UNREAD("instrument.unread"),
    INSTRUMENT_WORD_UNKNOWN("instrument-word-unknown"),
    INSTRUMENT_ZENITH_DERIVED("instrument.zenith-derived"),
    POINTS_AT("points.at"),
    POINTS_NONE("points.none"),
    POINTS_TAKEN("points.taken"),
    POINTS_TWICE("points.twice"),
    POINTS_UNUSABLE("points-unusable");

    private final String key;

    InstrumentMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
