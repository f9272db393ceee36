package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/detail_*.properties}. */
public enum DetailMessages implements MessageKey {
    DETAIL_ROWS_AGREE("detail.rows-agree"),
    ENDS_COINCIDE("ends-coincide"),
    EXPORT_CORNER("export.corner"),
    EXPORT_EMPTY("export.empty"),
    EXPORT_FAILED("export.failed"),
    EXPORT_NO_SYSTEM("export.no-system"),
    HINT_INTERCEPT("hint.intercept"),
    HINT_KNOWN_POINT("hint.known-point"),
    HINT_LINE("hint.line"),
    HINT_LINE_COORDINATE("hint.line-coordinate"),
    HINT_LINE_DISTANCE("hint.line-distance"),
    HINT_LINE_LIMIT("hint.line-limit"),
    HINT_LINE_OFFSET("hint.line-offset"),
    HINT_SLOPE_HEIGHT("hint.slope-height"),
    HINT_SLOPE_LENGTH("hint.slope-length"),
    HINT_STADIA_CONSTANT("hint.stadia-constant"),
    HINT_STADIA_STATION("hint.stadia-station"),
    HINT_VERTICAL_ANGLE("hint.vertical-angle"),
    INTERCEPT_LONG("intercept-long"),
    JOIN_CONTROL("join.control"),
    JOIN_FORMULAS("join.formulas"),
    JOIN_TITLE("join.title"),
    LINE_CLOSURE("line.closure"),
    LINE_CONTROL_BACK("line.control.back"),
    LINE_CONTROL_LENGTH("line.control.length"),
    LINE_END_OFFSET("line-end-offset"),
    LINE_EXTENDED("line-extended"),
    LINE_FACTORS("line.factors"),
    LINE_NAME("line.name"),
    LINE_OFFSET_EMPTY("line-offset-empty"),
    LINE_OVER_LIMIT("line-over-limit"),
    LINE_SIDE_UNCLEAR("line-side-unclear"),
    LINE_SOURCE("line.source"),
    LINE_START_NOT_ZERO("line-start-not-zero"),
    LINE_TOO_SHORT("line-too-short"),
    LINE_VALUE("line.value"),
    LIST_NEW_POINTS("list.new-points"),
    LIST_SHEET("list.sheet"),
    LIST_SOURCE("list.source"),
    SIGHT_CONTROL("sight.control"),
    SIGHT_FORMULAS("sight.formulas"),
    SIGHT_TITLE("sight.title"),
    SLOPE_CONTROL("slope.control"),
    SLOPE_FORMULAS("slope.formulas"),
    SLOPE_NEEDS_ONE("slope-needs-one"),
    SLOPE_REDUCTION("slope.reduction"),
    SLOPE_TITLE("slope.title"),
    SLOPE_TOO_STEEP("slope-too-steep"),
    VERTICAL_ANGLE_IMPOSSIBLE("vertical-angle-impossible"),
    VERTICAL_ANGLE_STEEP("vertical-angle-steep");

    private final String key;

    DetailMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
