package org.obrazac.signature.check;

/** What a message about a file's signatures bears on. */
public enum Concern {
    BROKEN,
    UNTRUSTED,
    REVOKED,
    /** What happened after the first signature, besides signing and stamping. */
    CHANGED,
    WARNING,
    NOTE
}
