package org.obrazac.text;

import java.util.List;
import java.util.stream.Collectors;

/** Messages that follow each other, as the argument of another. */
public record Sentences(List<Message> messages) implements Text {
    @Override
    public String in(Language language) {
        return messages.stream().map(message -> message.in(language)).collect(Collectors.joining(" "));
    }
}
