package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;

/** The fields of one record that its format's table declares as applied. A value that is damaged is reported, and read as missing. */
final class FileRecord {
    /** A record as it was cut from the file: its kind, and its fields by their names. */
    record Raw(String kind, Map<String, String> fields) {
        /** With the names in the order of the values. A value beyond them is named by its position. */
        static Raw of(String kind, List<String> values, String... names) {
            Map<String, String> fields = new LinkedHashMap<>();
            for (int i = 0; i < values.size(); i++) {
                fields.put(
                        i < names.length ? names[i] : Integer.toString(i + 1),
                        values.get(i).strip());
            }
            return new Raw(kind, fields);
        }
    }

    /** Reads the text of one field. */
    interface Parser<T> {
        @Nullable
        T parse(String text) throws BadRecord, Problem;
    }

    private final Log log;
    private final Text place;
    private final String kind;
    private final Map<String, String> fields = new HashMap<>();
    private final Set<String> needed = new HashSet<>();

    /** Reports the fields that are neither applied nor harmless. */
    FileRecord(Raw raw, RecordTable table, Log log) {
        this.log = log;
        this.place = log.place();
        this.kind = raw.kind;
        raw.fields.forEach((field, text) -> {
            String value = Fields.shortened(text);
            RecordTable.Use use = table.of(kind, field, value);
            if (use.isApplied()) {
                fields.put(field, value);
            } else if (use != RecordTable.Use.HARMLESS && !value.isEmpty()) {
                report(Log.Loss.FIELD, field, value, use.failsTheJob());
            }
            if (use == RecordTable.Use.NEEDED) {
                needed.add(field);
            }
        });
    }

    private void report(Log.Loss loss, String field, String value, boolean misleading) {
        log.unread.add(new Log.Unread(
                loss,
                kind + " " + field,
                place,
                Fields.shortened(field.equals("text") ? kind + " " + value : kind + ", " + field + ": " + value),
                misleading));
    }

    /** For a field that is applied as a rule, and cannot be here. */
    void passOver(String field) {
        if (has(field)) {
            report(Log.Loss.FIELD, field, text(field), needed.contains(field));
        }
    }

    String kind() {
        return kind;
    }

    Text place() {
        return place;
    }

    /** Empty where the field is missing. */
    String text(String field) {
        return fields.getOrDefault(field, "");
    }

    boolean has(String field) {
        return !text(field).isEmpty();
    }

    /** Null where the field is empty or damaged, as in the methods below. */
    <T> @Nullable T value(String field, Parser<T> parser) throws Problem {
        try {
            return has(field) ? parser.parse(text(field)) : null;
        } catch (BadRecord e) {
            report(Log.Loss.VALUE, field, text(field), needed.contains(field));
            return null;
        }
    }

    @Nullable
    BigDecimal number(String field) throws Problem {
        return value(field, Fields::required);
    }

    /** In metres. */
    @Nullable
    BigDecimal length(String field, @Nullable Measure measure) throws Problem {
        return log.length(number(field), measure);
    }

    /** The length of a sight in metres, which is not negative, and not measured where it is zero. */
    @Nullable
    BigDecimal distance(String field, @Nullable Measure measure) throws Problem {
        return value(field, text -> Shot.measured(log.length(Fields.required(text), measure)));
    }

    /** In arc seconds. */
    @Nullable
    BigDecimal angle(String field, @Nullable Notation notation) throws Problem {
        return value(field, text -> log.angle(Fields.required(text), notation));
    }

    /** The record with these of its fields, as it is reported if it turns out that it cannot be used. */
    Log.Unread unread(String... shown) {
        return new Log.Unread(
                Log.Loss.RECORD,
                kind,
                place,
                Stream.of(shown)
                        .filter(this::has)
                        .map(field -> field + text(field))
                        .collect(Collectors.joining(",", kind + ",", "")),
                false);
    }
}
