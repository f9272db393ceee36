package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/network_*.properties}. */
public enum NetworkMessages implements MessageKey {
    ADJUSTED_BY_COORDINATES("adjusted-by-coordinates"),
    CONDITIONS_NOT_FOUND("conditions-not-found"),
    NETWORK_ABRIDGED("network.abridged"),
    NETWORK_AFTER("network.after"),
    NETWORK_ALLOWED("network.allowed"),
    NETWORK_ANGLE("network.angle"),
    NETWORK_ANGLE_CORRECTION("network.angle-correction"),
    NETWORK_BEFORE("network.before"),
    NETWORK_BY_COORDINATES_ALONE("network.by-coordinates-alone"),
    NETWORK_BY_COUNT("network.by-count"),
    NETWORK_CELL("network.cell"),
    NETWORK_CENTRAL_SYSTEMS("network.central-systems"),
    NETWORK_CENTRE("network.centre"),
    NETWORK_CONDITION("network.condition"),
    NETWORK_CONDITIONS("network.conditions"),
    NETWORK_CONTROL_AGREEMENT("network.control.agreement"),
    NETWORK_CONTROL_CLOSURE("network.control.closure"),
    NETWORK_CONTROL_COUNT("network.control.count"),
    NETWORK_CONTROL_LEAST("network.control.least"),
    NETWORK_CONTROL_RECOMPUTED("network.control.recomputed"),
    NETWORK_CONTROL_SCHEME("network.control.scheme"),
    NETWORK_CONTROL_SINES("network.control.sines"),
    NETWORK_CONTROL_TRIANGLES("network.control.triangles"),
    NETWORK_COUNTS("network.counts"),
    NETWORK_COUNT_BASES("network.count.bases"),
    NETWORK_COUNT_FIGURES("network.count.figures"),
    NETWORK_COUNT_FIXED("network.count.fixed"),
    NETWORK_COUNT_FIXED_ANGLES("network.count.fixed-angles"),
    NETWORK_COUNT_FIXED_SIDES("network.count.fixed-sides"),
    NETWORK_COUNT_GIVEN("network.count.given"),
    NETWORK_COUNT_LINES("network.count.lines"),
    NETWORK_COUNT_OBSERVATIONS("network.count.observations"),
    NETWORK_COUNT_POINTS("network.count.points"),
    NETWORK_COUNT_POLES("network.count.poles"),
    NETWORK_COUNT_TOTAL("network.count.total"),
    NETWORK_COUNT_TWO_WAY("network.count.two-way"),
    NETWORK_DENOMINATOR("network.denominator"),
    NETWORK_FERRERO("network.ferrero"),
    NETWORK_FORMING("network.forming"),
    NETWORK_FOUND("network.found"),
    NETWORK_FREE_TERM("network.free-term"),
    NETWORK_LEFT_RIGHT("network.left-right"),
    NETWORK_LENGTH("network.length"),
    NETWORK_M0("network.m0"),
    NETWORK_M0_UNIT("network.m0-unit"),
    NETWORK_MADE_OF("network.made-of"),
    NETWORK_MULTIPLIER("network.multiplier"),
    NETWORK_NOT_PLACED("network.not-placed"),
    NETWORK_NUMBER("network.number"),
    NETWORK_NUMERATOR("network.numerator"),
    NETWORK_OBSERVED("network.observed"),
    NETWORK_RATIO("network.ratio"),
    NETWORK_REDUNDANCY("network.redundancy"),
    NETWORK_RELATIVE_LENGTH("network.relative-length"),
    NETWORK_SHEET_CONDITIONS("network.sheet.conditions"),
    NETWORK_SHEET_OUTCOME("network.sheet.outcome"),
    NETWORK_SHEET_SOLUTION("network.sheet.solution"),
    NETWORK_SIDES("network.sides"),
    NETWORK_SIZE("network.size"),
    NETWORK_SOURCE("network.source"),
    NETWORK_SPHERICAL("network.spherical"),
    NETWORK_SWITCHED_OFF("network.switched-off"),
    NETWORK_TABLE_ONE("network.table-one"),
    NETWORK_TITLE("network.title"),
    NETWORK_TOO_LARGE("network-too-large"),
    NETWORK_TRIANGLE("network.triangle"),
    NETWORK_TRIANGLES("network.triangles"),
    NETWORK_TRIANGLE_COUNT("network.triangle-count"),
    NETWORK_VALUE_AGREEMENT("network.value.agreement"),
    NETWORK_VALUE_CLOSURE("network.value.closure"),
    NETWORK_VALUE_NO_LIMIT("network.value.no-limit"),
    NETWORK_VALUE_NO_REDUNDANCY("network.value.no-redundancy"),
    NETWORK_VALUE_NO_SCHEME("network.value.no-scheme"),
    NETWORK_VALUE_NO_TRIANGLES("network.value.no-triangles"),
    NETWORK_VALUE_TRIANGLES("network.value.triangles"),
    NETWORK_VALUE_WITHIN("network.value.within"),
    NETWORK_WITHOUT_REDUNDANCY("network-without-redundancy"),
    SPHERE_WITH_GIVEN_POINTS("sphere-with-given-points"),
    TRIANGLE_OUT_OF_LIMIT("triangle-out-of-limit");

    private final String key;

    NetworkMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
