package org.obrazac.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.verify.marks.Figures;

/**
 * Compares an attached result with today's. Values are compared at the precision that was recorded, and apart from the
 * judgements on them. Wording does not count, nor does the account of the reading, nor do keys and controls that were
 * added since.
 */
public final class ResultDifferences {
    private static final List<String> OF_FINDING = List.of("severity", "code", "sheet", "cell");
    private static final List<String> OF_CONTROL = List.of("verdict");

    /** The keys that tell what a release makes of the values. */
    private static final Set<String> JUDGEMENTS = Set.of("passed", "controlled", "audit");

    /** What the two results have at a JSON pointer, as a message names it. */
    public record Difference(String at, String attached, String computed) {}

    private final List<Difference> values = new ArrayList<>();
    private final List<Difference> judgements = new ArrayList<>();
    private final List<String> newFindings;

    public ResultDifferences(Map<String, Object> attached, Map<String, Object> computed) {
        compare("/passed", attached.get("passed"), computed.get("passed"), judgements);
        attached.forEach((key, value) -> {
            if (!Set.of("format", "passed", "findings", "controls", "reading").contains(key)) {
                compare("/" + escaped(key), value, computed.get(key), JUDGEMENTS.contains(key) ? judgements : values);
            }
        });
        match("controls", OF_CONTROL, attached, computed);
        newFindings = match("findings", OF_FINDING, attached, computed);
    }

    /** In numbers and names. */
    public List<Difference> values() {
        return values;
    }

    /** In verdicts, and in the findings that today's run does not give. */
    List<Difference> judgements() {
        return judgements;
    }

    /** The findings of today's run that the attached result lacks. */
    List<String> newFindings() {
        return newFindings;
    }

    /** Strikes each attached item off today's, and returns those that remain. */
    private List<String> match(
            String key, List<String> members, Map<String, Object> attached, Map<String, Object> computed) {
        List<String> before = essence(attached.get(key), members);
        List<String> today = essence(computed.get(key), members);
        Map<String, Integer> left = new LinkedHashMap<>();
        today.forEach(item -> left.merge(item, 1, Integer::sum));
        for (int i = 0; i < before.size(); i++) {
            if (left.merge(before.get(i), -1, Integer::sum) < 0) {
                judgements.add(new Difference("/" + key + "/" + i, before.get(i), shown(null)));
            }
        }
        return left.entrySet().stream()
                .filter(item -> item.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static List<String> essence(@Nullable Object list, List<String> members) {
        List<String> essence = new ArrayList<>();
        for (Object item : list instanceof List<?> items ? items : List.of()) {
            Map<?, ?> object = item instanceof Map<?, ?> map ? map : Map.of();
            essence.add(members.stream()
                    .filter(object::containsKey)
                    .map(member -> String.valueOf(object.get(member)))
                    .collect(Collectors.joining(" ")));
        }
        return essence;
    }

    private static void compare(
            String at, @Nullable Object attached, @Nullable Object computed, List<Difference> found) {
        if (attached instanceof Map<?, ?> before && computed instanceof Map<?, ?> today) {
            before.forEach((key, value) -> {
                if (!isWording(at, key)) {
                    compare(at + "/" + escaped(key.toString()), value, today.get(key), found);
                }
            });
        } else if (attached instanceof List<?> before && computed instanceof List<?> today) {
            for (int i = 0; i < Math.max(before.size(), today.size()); i++) {
                compare(
                        at + "/" + i,
                        i < before.size() ? before.get(i) : null,
                        i < today.size() ? today.get(i) : null,
                        found);
            }
        } else if ((attached instanceof BigDecimal recorded && computed instanceof BigDecimal today)
                ? !Figures.isRounded(recorded, today)
                : !Objects.equals(attached, computed)) {
            found.add(new Difference(at, shown(attached), shown(computed)));
        }
    }

    private static boolean isWording(String object, Object key) {
        return key.equals("message")
                || (object.startsWith("/audit/ownControls/") && (key.equals("subject") || key.equals("name")));
    }

    private static String escaped(String key) {
        return key.replace("~", "~0").replace("/", "~1");
    }

    /** A value as a message names it. */
    static String shown(@Nullable Object value) {
        if (value instanceof BigDecimal number && Math.abs(number.scale()) < 100) {
            return number.toPlainString();
        }
        return value == null ? "—" : value instanceof Map ? "{…}" : value instanceof List ? "[…]" : value.toString();
    }
}
