package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/server_*.properties}. */
public enum ServerMessages implements MessageKey {
    SERVER_BATCH_GONE("server.batch-gone"),
    SERVER_KEY_LOCKED("server.key-locked"),
    SERVER_KEY_OPEN("server.key-open"),
    SERVER_LAYOUT_RUNS_ON("server.layout-runs-on"),
    SERVER_SETTINGS_FAULTY("server.settings-faulty"),
    SERVER_SIGNER_CHOSEN("server.signer.chosen"),
    SERVER_SIGNER_NONE("server.signer.none"),
    SERVER_SIGNER_OWN("server.signer.own");

    private final String key;

    ServerMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
