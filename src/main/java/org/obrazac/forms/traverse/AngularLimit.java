package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Setting;

/** The factor k of the allowed angular misclosure, typed as a number or as the whole rule k″·√n. */
final class AngularLimit {

    private static final Pattern RULE = Pattern.compile("±?(\\d+) ?(?:[\"″]|'') ?[·*×]? ?√ ?n");

    private AngularLimit() {}

    /** Null where it is refused. */
    static @Nullable BigDecimal factorIn(Setting setting) {
        BigDecimal inRule = inRule(setting).orElse(null);
        return inRule == null ? setting.value().positive(TraverseTable.ANGULAR_LIMIT) : inRule;
    }

    private static Optional<BigDecimal> inRule(Setting setting) {
        Matcher rule = RULE.matcher(setting.text());
        return rule.matches()
                ? Optional.of(new BigDecimal(rule.group(1))).filter(k -> k.signum() > 0)
                : Optional.empty();
    }

    /** A footer may quote the rule that holds anyway. A bare number there could be the limit itself, and so still stops the job. */
    static void acceptQuotations(List<BigDecimal> inForce, Contents contents) {
        contents.settings().all().stream()
                .filter(setting -> setting.is(TraverseTable.ANGULAR_LIMIT) && !inForce.isEmpty())
                .filter(setting -> inRule(setting)
                        .filter(k -> inForce.stream().allMatch(own -> own.compareTo(k) == 0))
                        .isPresent())
                .forEach(contents::markApplied);
    }
}
