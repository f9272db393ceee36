package org.obrazac.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.reading.Printed;
import org.obrazac.protocol.reading.Stored;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.messages.VerifyMessages;

/** Holds what the pages show against the attachments. */
public final class PrintedValues {
    private static final Pattern ENGLISH = Pattern.compile("([+−×]?)(\\d+|\\d{1,3}(?:,\\d{3})+)(?:\\.(\\d+))?");
    private static final Pattern SERBIAN = Pattern.compile("([+−×]?)(\\d+|\\d{1,3}(?:\\u00a0\\d{3})+)(?:,(\\d+))?");

    private PrintedValues() {}

    static List<Message> faults(List<Printed> pages, Stored stored) {
        List<Message> faults = new ArrayList<>();
        String hash = stored.input().sha256();
        for (Printed page : pages) {
            for (Printed.Citation figure : page.figures()) {
                Object value = at(stored.result(), figure.ref());
                if (!figure.hasTrueGlyphs()) {
                    faults.add(Message.of(VerifyMessages.PRINTED_GLYPHS_FALSE, page.page(), figure.ref()));
                } else if (!(value instanceof BigDecimal number && shows(figure.text(), number, stored.language()))) {
                    faults.add(Message.of(
                            VerifyMessages.PRINTED_DIFFERS,
                            page.page(),
                            figure.ref(),
                            figure.text(),
                            ResultDifferences.shown(value)));
                } else if (!figure.visible()) {
                    faults.add(Message.of(VerifyMessages.PRINTED_HIDDEN, page.page(), figure.ref()));
                }
            }
        }
        pages.stream()
                .filter(page -> !page.marginHashes().stream().allMatch(hash::equals)
                        || (page.page() == 1
                                && !page.bodyHashes().isEmpty()
                                && !page.bodyHashes().contains(hash)))
                .findFirst()
                .ifPresent(page -> faults.add(0, Message.of(VerifyMessages.PRINTED_HASH_DIFFERS, page.page(), hash)));
        return faults;
    }

    /**
     * Whether a text is the value rounded to the text's decimals. A value that ends in exactly a half may have been
     * rounded itself, up from just below it, so there either neighbour is right.
     */
    public static boolean shows(String text, BigDecimal value, Language language) {
        Matcher parts = (language == Language.ENGLISH ? ENGLISH : SERBIAN).matcher(text);
        if (!parts.matches()) {
            return false;
        }
        String whole = parts.group(2).replaceAll("\\D", "");
        BigDecimal digits = new BigDecimal(parts.group(3) == null ? whole : whole + "." + parts.group(3));
        BigDecimal printed = switch (parts.group(1)) {
            case "−" -> digits.negate();
            case "×" -> digits.subtract(BigDecimal.TEN.pow(whole.length()));
            default -> digits;
        };
        BigDecimal half = BigDecimal.valueOf(5, printed.scale() + 1);
        return value.compareTo(printed.subtract(half)) >= 0 && value.compareTo(printed.add(half)) <= 0;
    }

    private static @Nullable Object at(Map<String, Object> result, String pointer) {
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

    /** Whether a result holds any number besides its format. */
    static boolean hasFigures(Map<String, Object> result) {
        return result.entrySet().stream()
                .anyMatch(member -> !member.getKey().equals("format") && hasNumber(member.getValue()));
    }

    private static boolean hasNumber(@Nullable Object value) {
        Collection<?> inner =
                value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : List.of();
        return value instanceof BigDecimal || inner.stream().anyMatch(PrintedValues::hasNumber);
    }
}
