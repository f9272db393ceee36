package org.obrazac.table.stored;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Term;
import org.obrazac.table.Worded;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** A finding in stored tables: its code with its arguments, so that any release words it in its own way. */
final class FindingJson {
    private FindingJson() {}

    /** @param language in which an argument is worded that is no message, word or number, such as an angle */
    static List<Map<String, Object>> write(List<Finding> findings, Language language) {
        return findings.stream()
                .map(finding -> {
                    CellRef cell = finding.cell();
                    return StoredObject.written(
                            "severity", finding.severity(),
                            "sheet", cell == null ? null : cell.sheet(),
                            "cell", cell == null ? null : cell.a1(),
                            "code", finding.message().key(),
                            "arguments", argument(finding.message().arguments(), language));
                })
                .toList();
    }

    private static Object argument(Object value, Language language) {
        if (value instanceof Message message) {
            return StoredObject.written("code", message.key(), "arguments", argument(message.arguments(), language));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> argument(item, language)).toList();
        }
        if (value instanceof Worded worded) {
            return Map.of("word", worded.term().key());
        }
        return value instanceof BigDecimal ? value : Text.of(value, language);
    }

    static List<Finding> read(List<StoredObject> findings) {
        return findings.stream()
                .map(stored -> new Finding(
                        stored.constant("severity", Finding.Severity.class),
                        messageOf(stored),
                        stored.has("cell") ? stored.ref("cell") : null))
                .toList();
    }

    private static Message messageOf(StoredObject stored) {
        Message message = new Message(stored.text("code"), argumentsOf(stored.list("arguments")));
        if (!message.canBeWorded()) {
            throw new IllegalArgumentException(message.key() + " is unknown");
        }
        return message;
    }

    private static List<Object> argumentsOf(List<?> json) {
        return json.stream().map(FindingJson::argumentOf).toList();
    }

    private static Object argumentOf(@Nullable Object json) {
        if (json instanceof List<?> items) {
            return argumentsOf(items);
        }
        if (json instanceof Map<?, ?>) {
            StoredObject stored = StoredObject.of(json);
            return stored.has("word") ? Term.named(stored.text("word")) : messageOf(stored);
        }
        return json instanceof String ? json : StoredObject.numberOf(json);
    }
}
