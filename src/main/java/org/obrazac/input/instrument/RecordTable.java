package org.obrazac.input.instrument;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * What becomes of each record and field of one format. It is a resource with a rule on each line: a use, a record, a field, and
 * perhaps the values for which the rule holds. The last three are regular expressions, and the field {@code -} is the record as a
 * whole. The first rule that fits counts, and whatever none fits gets a warning. A reader is handed only what is applied.
 */
final class RecordTable {
    enum Use {
        /** It goes into the workbook. Where it is damaged, that is a warning. */
        APPLIED,
        /** Applied, and other records depend on it. Where it is damaged, the job fails. */
        NEEDED,
        /** It changes no result. */
        HARMLESS,
        /** It is not applied, and may matter. */
        WARNING,
        /** It is not applied, and results are wrong without it. */
        ERROR;

        boolean isApplied() {
            return this == APPLIED || this == NEEDED;
        }

        boolean failsTheJob() {
            return this == NEEDED || this == ERROR;
        }
    }

    private record Rule(Use use, Pattern record, Pattern field, Pattern value) {}

    private static final String WHOLE = "-";

    private final List<Rule> rules;
    private final Map<List<String>, List<Rule>> byField = new HashMap<>();

    RecordTable(String name) {
        try (InputStream in = Objects.requireNonNull(
                RecordTable.class.getResourceAsStream("/org/obrazac/instruments/" + name + ".txt"))) {
            rules = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(RecordTable::rule)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Rule rule(String line) {
        String[] parts = line.split("\\s+", 4);
        return new Rule(
                Use.valueOf(parts[0].toUpperCase(Locale.ROOT)),
                Pattern.compile(parts[1]),
                Pattern.compile(parts[2]),
                Pattern.compile(parts.length > 3 ? parts[3] : ".*", Pattern.CASE_INSENSITIVE | Pattern.DOTALL));
    }

    Use of(String record) {
        return of(record, WHOLE, "");
    }

    Use of(String record, String field, String value) {
        return byField
                .computeIfAbsent(
                        List.of(record, field),
                        any -> rules.stream()
                                // A pattern for any field does not declare the record itself.
                                .filter(rule -> rule.record.matcher(record).matches()
                                        && (field.equals(WHOLE)
                                                ? rule.field.pattern().equals(WHOLE)
                                                : rule.field.matcher(field).matches()))
                                .toList())
                .stream()
                .filter(rule -> rule.value.matcher(value).matches())
                .map(Rule::use)
                .findFirst()
                .orElse(Use.WARNING);
    }
}
