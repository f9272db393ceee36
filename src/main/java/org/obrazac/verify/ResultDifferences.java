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
import org.obrazac.text.Message;
import org.obrazac.text.messages.VerifyMessages;

/** Compares an attached result with today's. Wording does not count, nor do keys, findings and controls added since. */
public final class ResultDifferences {
    private static final List<String> OF_FINDING = List.of("severity", "code", "sheet", "cell");
    private static final List<String> OF_CONTROL = List.of("verdict");

    private final List<Message> found = new ArrayList<>();
    private final List<String> newFindings = new ArrayList<>();

    public ResultDifferences(Map<String, Object> attached, Map<String, Object> computed) {
        compare("/passed", attached.get("passed"), computed.get("passed"));
        attached.forEach((key, value) -> {
            if (!Set.of("format", "passed", "findings", "controls").contains(key)) {
                compare("/" + escaped(key), value, computed.get(key));
            }
        });
        match("controls", OF_CONTROL, attached, computed);
        match("findings", OF_FINDING, attached, computed).forEach(newFindings::add);
    }

    public List<Message> found() {
        return found;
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
                differ("/" + key + "/" + i, before.get(i), i < today.size() ? today.get(i) : null);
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

    private void compare(String at, @Nullable Object attached, @Nullable Object computed) {
        if (attached instanceof Map<?, ?> before && computed instanceof Map<?, ?> today) {
            before.forEach((key, value) -> {
                if (!"message".equals(key)) {
                    compare(at + "/" + escaped(key.toString()), value, today.get(key));
                }
            });
        } else if (attached instanceof List<?> before && computed instanceof List<?> today) {
            for (int i = 0; i < Math.max(before.size(), today.size()); i++) {
                compare(at + "/" + i, i < before.size() ? before.get(i) : null, i < today.size() ? today.get(i) : null);
            }
        } else if ((attached instanceof BigDecimal a && computed instanceof BigDecimal b)
                ? a.compareTo(b) != 0
                : !Objects.equals(attached, computed)) {
            differ(at, attached, computed);
        }
    }

    private void differ(String at, @Nullable Object attached, @Nullable Object computed) {
        found.add(Message.of(VerifyMessages.RESULT_DIFFERS, at, shown(attached), shown(computed)));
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
