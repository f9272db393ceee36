package org.obrazac.text;

/** Names a message of the catalogue. The constants are in {@code org.obrazac.text.messages}. */
public interface MessageKey {
    /** Its key in the catalogue's files. A finding's key is also its code, which never changes once it is released. */
    String key();
}
