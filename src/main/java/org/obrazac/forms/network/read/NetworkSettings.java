package org.obrazac.forms.network.read;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.FormContext;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Setting;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.ObservedMessages;

/**
 * The settings of a network, wherever in the workbook they stand.
 *
 * @param triangleLimit in arc seconds
 * @param radius in metres
 * @param aPriori whether σ from the stated weights is asked for too
 */
record NetworkSettings(
        @Nullable BigDecimal triangleLimit, @Nullable Value radius, boolean aPriori) {
    /** Every radius of curvature of the ellipsoid lies well between these. */
    private static final double LEAST_RADIUS = 6_000_000;

    private static final double MOST_RADIUS = 7_000_000;

    record Value(BigDecimal number, CellRef ref) {}

    static NetworkSettings read(FormContext context) {
        Value radius = single(context, NetworkTables.RADIUS);
        if (radius != null
                && (radius.number().doubleValue() < LEAST_RADIUS
                        || radius.number().doubleValue() > MOST_RADIUS)) {
            context.findings().refuse(radius.ref(), ObservedMessages.EARTH_RADIUS_IMPOSSIBLE, radius.number());
        }
        Value limit = single(context, NetworkTables.TRIANGLE_LIMIT);
        return new NetworkSettings(
                limit == null ? context.limits().triangle() : limit.number(), radius, asksAPriori(context));
    }

    private static boolean asksAPriori(FormContext context) {
        boolean asked = false;
        for (Setting setting : context.contents().settings().all()) {
            if (setting.is(NetworkTables.ACCURACY) && !setting.value().isEmpty()) {
                context.contents().markApplied(setting);
                asked |= NetworkTables.A_PRIORI.equals(setting.choice());
            }
        }
        return asked;
    }

    private static @Nullable Value single(FormContext context, SettingType type) {
        Value first = null;
        for (Setting setting : context.contents().settings().all()) {
            Field field = setting.value();
            BigDecimal number = setting.is(type) && !field.isEmpty() ? field.positive(type) : null;
            if (number == null) {
                continue;
            }
            context.contents().markApplied(setting);
            if (first == null) {
                first = new Value(number, field.ref());
            } else if (first.number().compareTo(number) != 0) {
                context.findings()
                        .refuse(
                                field.ref(),
                                ObservedMessages.NETWORK_SETTING_DIFFERS,
                                type,
                                number,
                                first.number(),
                                first.ref());
            }
        }
        return first;
    }
}
