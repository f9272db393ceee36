package org.obrazac.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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
        String pattern = Catalogue.find(key, Language.ENGLISH).orElse(null);
        return pattern != null
                && PLACEHOLDER
                        .matcher(pattern)
                        .results()
                        .allMatch(m -> Integer.parseInt(m.group(1)) < arguments.size());
    }

    /** As the page says it: where the command line's wording names an option, this names the control. */
    public Message onPage() {
        String own = "page." + key;
        return new Message(
                Catalogue.find(own, Language.ENGLISH).isPresent() ? own : key,
                arguments.stream().map(Message::argumentOnPage).toList());
    }

    private static Object argumentOnPage(Object argument) {
        if (argument instanceof Sentences sentences) {
            return new Sentences(
                    sentences.messages().stream().map(Message::onPage).toList());
        }
        return argument instanceof Message message ? message.onPage() : argument;
    }

    /** The {@link Technical} text that its wording leaves out; null where there is none. */
    public @Nullable String technical() {
        for (Object argument : arguments) {
            for (Object part : argument instanceof Sentences sentences ? sentences.messages() : List.of(argument)) {
                String found = part instanceof Technical technical
                        ? technical.text()
                        : part instanceof Message message ? message.technical() : null;
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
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
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof Technical) {
                pattern = pattern.replace(" ({" + i + "})", "");
            }
        }
        return PLACEHOLDER
                .matcher(pattern)
                .replaceAll(
                        m -> Matcher.quoteReplacement(Text.of(arguments.get(Integer.parseInt(m.group(1))), language)));
    }
}
