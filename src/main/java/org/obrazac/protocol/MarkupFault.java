package org.obrazac.protocol;

import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;

/** The markup that the templates wrote cannot be set in pages. */
final class MarkupFault extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    /** @param cause continues the sentence that a template cannot be used */
    MarkupFault(MessageKey cause, Object... arguments) {
        super(cause.key());
        this.reason = Message.of(cause, arguments);
    }

    Message reason() {
        return reason;
    }
}
