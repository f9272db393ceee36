package org.obrazac.protocol.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.Fonts;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;

/** Words the templates' data in one language, and keeps apart what is a value and what is a message's fixed words. */
final class Phrases {
    /** Stands for an argument while a message is taken apart. It is no character, so no message has it. */
    private static final String GAP = "\ufdd3";

    private static final List<Object> GAPS =
            IntStream.range(0, 10).<Object>mapToObj(index -> GAP + index + GAP).toList();

    private static final Phrase COMMA = Phrase.of(", ", null);

    private final Language language;

    /** By a message's key: its fixed words, and between each two the number of an argument. */
    private final Map<String, String[]> patterns = new HashMap<>();

    Phrases(Language language) {
        this.language = language;
    }

    /** As {@link Text#of} words it. */
    Phrase of(Datum datum) {
        if (datum.value() instanceof Message message) {
            return message(message.key(), datum.place(), index -> of(Objects.requireNonNull(datum.argument(index))));
        }
        if (datum.value() instanceof List) {
            return listed(IntStream.range(0, datum.size())
                    .mapToObj(index -> of(Objects.requireNonNull(datum.item(index))))
                    .toList());
        }
        return Phrase.of(Fonts.printable(Text.of(datum.value(), language)), Mark.of(datum.place()));
    }

    /** @param place of the message, or of the value that chose it; null where a template did */
    Phrase message(String key, @Nullable Place place, IntFunction<Phrase> arguments) {
        String[] pattern = patterns.computeIfAbsent(
                key, any -> new Message(key, GAPS).in(language).split(GAP, -1));
        List<Phrase> parts = new ArrayList<>(pattern.length);
        for (int i = 0; i < pattern.length; i++) {
            Phrase part = i % 2 == 0 ? Phrase.of(pattern[i], null) : arguments.apply(Integer.parseInt(pattern[i]));
            // What a template has put into a message by itself counts among the message's words.
            boolean isWording = part.mark() == null && part.parts().isEmpty();
            if (!part.text().isEmpty()) {
                parts.add(isWording ? Phrase.of(part.text(), new Mark(place, key, null)) : part);
            }
        }
        return Phrase.of(parts);
    }

    /** With commas between them. */
    static Phrase listed(List<Phrase> items) {
        List<Phrase> parts = new ArrayList<>();
        for (Phrase item : items) {
            if (!parts.isEmpty()) {
                parts.add(COMMA);
            }
            parts.add(item);
        }
        return Phrase.of(parts);
    }
}
