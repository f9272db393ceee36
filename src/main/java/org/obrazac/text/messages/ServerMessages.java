package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/server_*.properties}. */
public enum ServerMessages implements MessageKey {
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
