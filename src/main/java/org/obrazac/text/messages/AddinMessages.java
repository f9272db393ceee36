package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/addin_*.properties}. */
public enum AddinMessages implements MessageKey {
    ADDIN_CALC_NO_SERVER("addin.calc.no-server"),
    ADDIN_DESCRIPTION("addin.description"),
    ADDIN_KEY_UNUSABLE("addin-key-unusable"),
    ADDIN_LABEL_AUDIT("addin.label.audit"),
    ADDIN_PORT("addin-port"),
    ADDIN_STEP_CALC("addin.step.calc"),
    ADDIN_STEP_SERVE("addin.step.serve"),
    ADDIN_STEP_SIDELOAD("addin.step.sideload"),
    ADDIN_STEP_TRUST("addin.step.trust"),
    ADDIN_TIP("addin.tip"),
    ADDIN_WRITTEN("addin.written");

    private final String key;

    AddinMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
