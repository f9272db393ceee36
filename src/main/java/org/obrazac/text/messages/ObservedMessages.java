package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/observed_*.properties}. */
public enum ObservedMessages implements MessageKey {
    ANGLE_ARMS_SAME("angle-arms-same"),
    APPROXIMATE_REPEATED("approximate-repeated"),
    APPROXIMATE_WITHOUT_NETWORK("approximate-without-network"),
    BASES_WITHOUT_NETWORK("bases-without-network"),
    BASE_CONTRADICTS("base-contradicts"),
    BASE_END_UNOBSERVED("base-end-unobserved"),
    BASE_HAS_WEIGHT("base-has-weight"),
    BASE_REPEATED("base-repeated"),
    BASE_TO_ITSELF("base-to-itself"),
    BLANK_LENGTHS("blank.lengths"),
    DIRECTION_REPEATED("direction-repeated"),
    EARTH_RADIUS_IMPOSSIBLE("earth-radius-impossible"),
    HINT_APPROXIMATE("hint.approximate"),
    HINT_BASE("hint.base"),
    HINT_BASE_END("hint.base-end"),
    HINT_DATUM("hint.datum"),
    HINT_EARTH_RADIUS("hint.earth-radius"),
    HINT_LEFT_TARGET("hint.left-target"),
    HINT_LENGTH_SIGMA("hint.length-sigma"),
    HINT_MEASURED_LENGTH("hint.measured-length"),
    HINT_NETWORK_STATION("hint.network-station"),
    HINT_OBSERVATION_WEIGHT("hint.observation-weight"),
    HINT_OFF("hint.off"),
    HINT_RIGHT_TARGET("hint.right-target"),
    HINT_TARGET("hint.target"),
    HINT_TRIANGLE_LIMIT("hint.triangle-limit"),
    LENGTHS_BESIDE_DIRECTIONS("lengths-beside-directions"),
    LENGTH_AND_BASE("length-and-base"),
    NETWORK_AMBIGUOUS("network-ambiguous"),
    NETWORK_DIVERGES("network-diverges"),
    NETWORK_IN_PIECES("network-in-pieces"),
    NETWORK_MORE_POINTS("network-more-points"),
    NETWORK_POINTS_COINCIDE("network-points-coincide"),
    NETWORK_SETTING_DIFFERS("network-setting-differs"),
    NETWORK_UNDETERMINED("network-undetermined"),
    OBSERVATIONS_ALL_OFF("observations-all-off"),
    OBSERVED_WEIGHTS_MISSING("observed-weights-missing"),
    OBSERVED_WEIGHT_AND_SIGMA("observed-weight-and-sigma"),
    OBSERVED_WEIGHT_EXTREME("observed-weight-extreme"),
    SIGHT_TO_ITSELF("sight-to-itself"),
    SIGMA_UNIT_WRONG("sigma-unit-wrong"),
    SPHERE_WITHOUT_SCALE("sphere-without-scale");

    private final String key;

    ObservedMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
