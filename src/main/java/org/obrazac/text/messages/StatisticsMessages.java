package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/statistics_*.properties}. */
public enum StatisticsMessages implements MessageKey {
    APPROXIMATE_UNOBSERVED("approximate-unobserved"),
    DATUM_NOT_NEEDED("datum-not-needed"),
    DATUM_POINT_FAR("datum-point-far"),
    DATUM_TOO_SMALL("datum-too-small"),
    GROSS_ERROR("gross-error"),
    M0_TOO_LARGE("m0-too-large"),
    M0_TOO_SMALL("m0-too-small"),
    OBSERVATIONS_SUSPECT("observations-suspect"),
    OBSERVATION_SUSPECT("observation-suspect"),
    STATISTICS_BETWEEN("statistics.between"),
    STATISTICS_BOUNDS("statistics.bounds"),
    STATISTICS_CONTROL_GLOBAL("statistics.control.global"),
    STATISTICS_CONTROL_GROSS("statistics.control.gross"),
    STATISTICS_CONTROL_SUM("statistics.control.sum"),
    STATISTICS_ELLIPSES("statistics.ellipses"),
    STATISTICS_ELLIPSES_A_PRIORI("statistics.ellipses-a-priori"),
    STATISTICS_ELLIPSE_LEGEND("statistics.ellipse-legend"),
    STATISTICS_ERROR("statistics.error"),
    STATISTICS_FAILED("statistics.failed"),
    STATISTICS_FREE("statistics.free"),
    STATISTICS_GLOBAL("statistics.global"),
    STATISTICS_LARGEST("statistics.largest"),
    STATISTICS_LIMIT("statistics.limit"),
    STATISTICS_NONE("statistics.none"),
    STATISTICS_PARTLY_FREE("statistics.partly-free"),
    STATISTICS_PASSED("statistics.passed"),
    STATISTICS_SUSPECT("statistics.suspect"),
    STATISTICS_TESTS("statistics.tests"),
    STATISTICS_TOO_FEW("statistics.too-few"),
    STATISTICS_UNCONTROLLED("statistics.uncontrolled"),
    STATISTICS_VALUE_ABOVE("statistics.value.above"),
    STATISTICS_VALUE_GROSS("statistics.value.gross"),
    STATISTICS_VALUE_NO_GROSS("statistics.value.no-gross"),
    STATISTICS_VALUE_SUM("statistics.value.sum"),
    STATISTICS_VALUE_WITHIN("statistics.value.within"),
    STATISTICS_WITHOUT("statistics.without");

    private final String key;

    StatisticsMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
