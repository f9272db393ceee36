package org.obrazac.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.protocol.reading.PrintedPage;
import org.obrazac.text.Message;
import org.obrazac.text.messages.VerifyMessages;
import org.obrazac.verify.marks.Figures;

/** Holds the marked values and the hashes on a page against the attachments. This needs no knowledge of its templates. */
final class PrintedValues {
    private PrintedValues() {}

    /** @param today the result of computing again, for values that are printed with more decimals than were recorded */
    static List<Message> faults(
            int page, List<PrintedPage.Citation> citations, Attachments stored, Map<String, Object> today) {
        List<Message> faults = new ArrayList<>();
        for (PrintedPage.Citation cited : citations) {
            Object value = at(stored.result(), cited.ref());
            Optional<BigDecimal> printed = Figures.number(cited.text(), stored.language());
            if (value instanceof BigDecimal recorded
                    && printed.filter(number -> number.scale() > recorded.scale())
                            .isPresent()) {
                value = Objects.requireNonNullElse(at(today, cited.ref()), value);
            }
            if (!cited.hasTrueGlyphs()) {
                faults.add(Message.of(VerifyMessages.PRINTED_GLYPHS_FALSE, page, cited.ref()));
            } else if (!(value instanceof BigDecimal number
                    && Figures.shows(cited.text(), number, stored.language()))) {
                faults.add(differs(page, cited.ref(), cited.text(), value));
            } else if (!cited.visible()) {
                faults.add(Message.of(VerifyMessages.PRINTED_HIDDEN, page, cited.ref()));
            }
        }
        return faults;
    }

    static Message differs(int page, String ref, String shown, @Nullable Object value) {
        return Message.of(VerifyMessages.PRINTED_DIFFERS, page, ref, shown, ResultDifferences.shown(value));
    }

    /** Whether the footer, or the first page's body, names another input than the attached one. */
    static boolean namesOtherInput(PrintedPage page, String sha256) {
        List<String> inBody = page.number() == 1 ? page.bodyHashes() : List.of();
        return !page.marginHashes().stream().allMatch(sha256::equals)
                || (!inBody.isEmpty() && !inBody.contains(sha256));
    }

    /** What a result has at a JSON pointer. */
    static @Nullable Object at(Map<String, Object> result, String pointer) {
        Object value = pointer.startsWith("/") ? result : null;
        String[] steps = pointer.split("/", -1);
        for (int i = 1; i < steps.length; i++) {
            if (value instanceof List<?> items && steps[i].matches("\\d{1,9}")) {
                int index = Integer.parseInt(steps[i]);
                value = index < items.size() ? items.get(index) : null;
            } else {
                value = value instanceof Map<?, ?> members
                        ? members.get(steps[i].replace("~1", "/").replace("~0", "~"))
                        : null;
            }
        }
        return value;
    }
}
