package org.obrazac.text;

import org.obrazac.text.messages.JobMessages;

/**
 * What a library said of a failure, as an argument of a message. It is in English and names Java's classes, so the sentence leaves it
 * out, with the parentheses around it. {@link Message#technical} gives it to whoever asks.
 */
public record Technical(String text) implements Text {
    public static Technical of(Throwable failure) {
        return new Technical(Problem.detail(failure));
    }

    /** For a sentence that cannot do without it. */
    @Override
    public String in(Language language) {
        return Message.of(JobMessages.FAULT_UNEXPECTED).in(language);
    }
}
