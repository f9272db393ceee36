package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/export_*.properties}. */
public enum ExportMessages implements MessageKey {
    EXPORT_HVATS("export.hvats"),
    EXPORT_NOT_PROJECTED("export.not-projected"),
    EXPORT_SEVERAL_SYSTEMS("export.several-systems"),
    EXPORT_STRIP_NOT_PLACED("export.strip-not-placed"),
    EXPORT_SYSTEM_TURNED("export.system-turned"),
    EXPORT_TURNED("export.turned");

    private final String key;

    ExportMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
