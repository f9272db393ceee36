package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/filling_*.properties}. */
public enum FillingMessages implements MessageKey {
    COMPUTED_COLUMN_HIDDEN("computed-column-hidden"),
    COMPUTED_OUTSIDE_PRINT_AREA("computed-outside-print-area"),
    FORMULA_LINK_CIRCULAR("formula-link-circular"),
    FORMULA_LINK_GONE("formula-link-gone"),
    FORMULA_LINK_MOVED("formula-link-moved"),
    FORMULA_LINK_NOT_EVALUATED("formula-link-not-evaluated"),
    FORMULA_LINK_THROUGH_ANOTHER("formula-link-through-another"),
    RESULT_READ_AS_TYPED("result-read-as-typed");

    private final String key;

    FillingMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
