package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/verify_*.properties}. */
public enum VerifyMessages implements MessageKey {
    ADDED_AFTER_SIGNING("added-after-signing"),
    ATTACHMENTS_DAMAGED("attachments-damaged"),
    CHANGED_AFTER_SIGNING("changed-after-signing"),
    FINDINGS_NEW("findings-new"),
    INPUT_SWAPPED("input-swapped"),
    INPUT_UNUSABLE("input-unusable"),
    MORE_DIFFERENCES("more-differences"),
    PAGE_UNREADABLE("page-unreadable"),
    PDF_UNREADABLE("pdf-unreadable"),
    PRINTED_DIFFERS("printed-differs"),
    PRINTED_GLYPHS_FALSE("printed-glyphs-false"),
    PRINTED_HASH_DIFFERS("printed-hash-differs"),
    PRINTED_HASH_MISSING("printed-hash-missing"),
    PRINTED_HIDDEN("printed-hidden"),
    PRINTED_UNMARKED("printed-unmarked"),
    PROTOCOL_LATER("protocol-later"),
    PROTOCOL_MISSING("protocol-missing"),
    PROTOCOL_REPORTS_ERRORS("protocol-reports-errors"),
    RESULT_DIFFERS("result-differs"),
    SIGNATURE_BROKEN("signature-broken"),
    SIGNATURE_MISSING("signature-missing"),
    SIGNATURE_PARTIAL("signature-partial"),
    SIGNER_UNTRUSTED("signer-untrusted"),
    TIME_STAMP_BROKEN("time-stamp-broken"),
    TIME_STAMP_UNTRUSTED("time-stamp-untrusted"),
    TRUST_UNREADABLE("trust-unreadable"),
    VERIFY_CLAIMED("verify.claimed"),
    VERIFY_FAILED("verify.failed"),
    VERIFY_INPUT("verify.input"),
    VERIFY_INTACT("verify.intact"),
    VERIFY_NOT_INTACT("verify.not-intact"),
    VERIFY_NO_FIGURES("verify.no-figures"),
    VERIFY_NO_IDENTITY("verify.no-identity"),
    VERIFY_NO_REVOCATION("verify.no-revocation"),
    VERIFY_NO_TIME("verify.no-time"),
    VERIFY_NO_TRUST("verify.no-trust"),
    VERIFY_PASSED("verify.passed"),
    VERIFY_PRINTED("verify.printed"),
    VERIFY_RECOMPUTED("verify.recomputed"),
    VERIFY_STAMPED("verify.stamped"),
    VERIFY_STAMPED_UNKNOWN("verify.stamped-unknown"),
    VERIFY_TRUSTED("verify.trusted"),
    VERIFY_UNCHANGED("verify.unchanged");

    private final String key;

    VerifyMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
