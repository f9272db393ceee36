package org.obrazac.signature.check;

import org.jspecify.annotations.Nullable;

/**
 * What was found of one signature. A part that could not be read is null. Times are in UTC.
 *
 * @param signer the common name in its certificate
 * @param certificateSha256 the certificate's fingerprint
 * @param time the earliest trusted stamp's; or else its own intact stamp's; or else the one that the signer claims
 * @param timeProved whether a trusted time stamp vouches for that time
 * @param trusted null also if no certificate is trusted, or if it has expired and the time is not proved
 * @param revocation null for a self-signed certificate, which nobody can revoke
 * @param level the PAdES baseline level whose parts it has: B, T, LT or LTA
 */
public record CheckedSignature(
        String field,
        boolean intact,
        @Nullable String signer,
        @Nullable String subject,
        @Nullable String issuer,
        @Nullable String certificateSha256,
        @Nullable String certificateExpires,
        @Nullable String time,
        boolean timeProved,
        @Nullable Stamp timeStamp,
        @Nullable Boolean trusted,
        @Nullable Revocation revocation,
        @Nullable String level) {
    /** An RFC 3161 time stamp, on a signature or on the whole file. */
    public record Stamp(
            boolean intact,
            @Nullable String authority,
            @Nullable String time,
            @Nullable Boolean trusted) {}

    /** Of the signer's certificate and its issuers', at the proved time or else today. */
    public enum Revocation {
        GOOD,
        REVOKED,
        /** Only after the time that a trusted stamp proves. */
        REVOKED_LATER,
        UNKNOWN
    }

    static CheckedSignature unreadable(String field) {
        return new CheckedSignature(field, false, null, null, null, null, null, null, false, null, null, null, null);
    }
}
