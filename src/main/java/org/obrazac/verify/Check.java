package org.obrazac.verify;

/** What verifying gives a verdict on, in the order of the JSON. */
enum Check {
    SIGNATURES,
    IDENTITY,
    REVOCATION,
    UNCHANGED,
    RECOMPUTED,
    PRINTED
}
