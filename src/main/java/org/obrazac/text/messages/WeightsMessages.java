package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/weights_*.properties}. */
public enum WeightsMessages implements MessageKey {
    BLANK_PLAN_TITLE("blank.plan.title"),
    DERIVED_SIDE_CONTROL("derived-side-control"),
    DERIVED_SIDE_ERRORLESS("derived-side-errorless"),
    DERIVED_SIDE_REPEATED("derived-side-repeated"),
    DERIVED_SIDE_TO_ITSELF("derived-side-to-itself"),
    DERIVED_SIDE_WITHOUT_NETWORK("derived-side-without-network"),
    DERIVED_SIDE_WITHOUT_SCALE("derived-side-without-scale"),
    HINT_PLANNED_VALUE("hint.planned-value"),
    HINT_SETS("hint.sets"),
    NETWORK_PLANNED("network-planned"),
    PLAN_BASE_DIFFERS("plan-base-differs"),
    PLAN_POINTS_COINCIDE("plan-points-coincide"),
    PLAN_WITHOUT_POSITION("plan-without-position"),
    SETS_TOO_FEW("sets-too-few"),
    WEIGHTS_ABRIDGED("weights.abridged"),
    WEIGHTS_ADJUSTED_ANGLE("weights.adjusted-angle"),
    WEIGHTS_ADVICE("weights.advice"),
    WEIGHTS_AGAINST_EQUAL("weights.against-equal"),
    WEIGHTS_A_POSTERIORI("weights.a-posteriori"),
    WEIGHTS_A_PRIORI("weights.a-priori"),
    WEIGHTS_BASIS("weights.basis"),
    WEIGHTS_BEST("weights.best"),
    WEIGHTS_BEST_WEIGHT("weights.best-weight"),
    WEIGHTS_BY_COORDINATES("weights.by-coordinates"),
    WEIGHTS_BY_TRIANGLES("weights.by-triangles"),
    WEIGHTS_COEFFICIENTS("weights.coefficients"),
    WEIGHTS_CONTROL_COORDINATES("weights.control.coordinates"),
    WEIGHTS_CONTROL_DUAL("weights.control.dual"),
    WEIGHTS_CONTROL_TWO_WAYS("weights.control.two-ways"),
    WEIGHTS_CONTROL_WAYS("weights.control.ways"),
    WEIGHTS_DIFFERENCE("weights.difference"),
    WEIGHTS_DISTRIBUTION("weights.distribution"),
    WEIGHTS_ERRORLESS("weights.errorless"),
    WEIGHTS_ERROR_A_PRIORI("weights.error-a-priori"),
    WEIGHTS_FACTOR("weights.factor"),
    WEIGHTS_GAIN("weights.gain"),
    WEIGHTS_HEADLINE("weights.headline"),
    WEIGHTS_HEADLINE_EXPECTED("weights.headline-expected"),
    WEIGHTS_INFLUENCES("weights.influences"),
    WEIGHTS_LABEL_SETS("weights.label-sets"),
    WEIGHTS_LABEL_WEIGHT("weights.label-weight"),
    WEIGHTS_NOT_REDUCED("weights.not-reduced"),
    WEIGHTS_NO_CONDITIONS("weights.no-conditions"),
    WEIGHTS_NO_REDUNDANCY("weights.no-redundancy"),
    WEIGHTS_NO_ROUTE("weights.no-route"),
    WEIGHTS_OBSERVATION("weights.observation"),
    WEIGHTS_ONE_SET("weights.one-set"),
    WEIGHTS_OVER("weights.over"),
    WEIGHTS_PLANNED("weights.planned"),
    WEIGHTS_PLANNED_ANGLE("weights.planned-angle"),
    WEIGHTS_PLAN_BEST("weights.plan.best"),
    WEIGHTS_PLAN_EQUAL("weights.plan.equal"),
    WEIGHTS_PLAN_HEADLINE("weights.plan-headline"),
    WEIGHTS_PLAN_SIZE("weights.plan-size"),
    WEIGHTS_PLAN_STATED("weights.plan.stated"),
    WEIGHTS_PLAN_TITLE("weights.plan-title"),
    WEIGHTS_PLAN_WHOLE("weights.plan.whole"),
    WEIGHTS_POINTS("weights.points"),
    WEIGHTS_PRECISION("weights.precision"),
    WEIGHTS_RATIO("weights.ratio"),
    WEIGHTS_REACHED("weights.reached"),
    WEIGHTS_RELATIVE("weights.relative"),
    WEIGHTS_ROUTE("weights.route"),
    WEIGHTS_SETS("weights.sets"),
    WEIGHTS_SHEET("weights.sheet"),
    WEIGHTS_SIDE("weights.side"),
    WEIGHTS_START("weights.start"),
    WEIGHTS_SUM("weights.sum"),
    WEIGHTS_TIMES("weights.times"),
    WEIGHTS_TITLE("weights.title"),
    WEIGHTS_TOO_LARGE("weights.too-large"),
    WEIGHTS_UNITS("weights.units"),
    WEIGHTS_UNSOLVED("weights.unsolved"),
    WEIGHTS_WAY("weights.way"),
    WEIGHTS_WAYS("weights.ways"),
    WEIGHTS_WAY_COEFFICIENTS("weights.way.coefficients"),
    WEIGHTS_WAY_COORDINATES("weights.way.coordinates"),
    WEIGHTS_WAY_REDUCTION("weights.way.reduction"),
    WEIGHTS_WAY_SQUARES("weights.way.squares"),
    WEIGHTS_WAY_UNADJUSTED("weights.way.unadjusted"),
    WEIGHTS_WITH_LENGTHS("weights.with-lengths");

    private final String key;

    WeightsMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
