package org.obrazac.text;

import org.jspecify.annotations.Nullable;

/** A job cannot go on, for a reason that its user can fix. The message gives the cause and the remedy. */
public final class Problem extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    public Problem(MessageKey code, Object... arguments) {
        this(null, code, arguments);
    }

    public Problem(@Nullable Throwable cause, MessageKey code, Object... arguments) {
        super(code.key(), cause);
        this.reason = Message.of(code, arguments);
    }

    public Message reason() {
        return reason;
    }

    /** What a library said of a failure. Where that is no help to a user, make it {@link Technical}. */
    public static String detail(Throwable failure) {
        String message = failure.getMessage();
        return message == null || message.isBlank()
                ? failure.getClass().getSimpleName()
                : message.strip().replaceAll("\\s+", " ");
    }
}
