package org.obrazac.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A key of the catalogue with the arguments for its placeholders {0}, {1}, and so on. */
public record Message(String key, List<Object> arguments) implements Text {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

    public static Message of(MessageKey key, Object... arguments) {
        return named(key.key(), arguments);
    }

    /** For a key that is put together at run time, such as a prefix with the name of an enum's constant. */
    public static Message named(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Whether the catalogue has its key, and it has an argument for each placeholder. Ask it of one that comes from a file. */
    public boolean canBeWorded() {
        String pattern = Catalogue.patterns(Language.ENGLISH).get(key);
        return pattern != null
                && PLACEHOLDER
                        .matcher(pattern)
                        .results()
                        .allMatch(m -> Integer.parseInt(m.group(1)) < arguments.size());
    }

    public boolean is(MessageKey other) {
        return key.equals(other.key());
    }

    @Override
    public String in(Language language) {
        String pattern = Catalogue.pattern(key, language);
        if (pattern.indexOf('{') < 0) {
            return pattern;
        }
        return PLACEHOLDER
                .matcher(pattern)
                .replaceAll(
                        m -> Matcher.quoteReplacement(Text.of(arguments.get(Integer.parseInt(m.group(1))), language)));
    }
}
