package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/keys_*.properties}. */
public enum KeysMessages implements MessageKey {
    CARD_LIBRARY_UNUSABLE("card-library-unusable"),
    CARD_MISSING("card-missing"),
    CARD_NOT_CHOSEN("card-not-chosen"),
    CARD_PIN_EACH_TIME("card-pin-each-time"),
    CARD_UNREADABLE("card-unreadable"),
    CHAIN_INCOMPLETE("chain-incomplete"),
    CHAIN_UNAVAILABLE("chain-unavailable"),
    CHAIN_UNRELATED("chain-unrelated"),
    EXTEND_NEEDS_TSA("extend-needs-tsa"),
    EXTEND_UNVERIFIED("extend-unverified"),
    KEYSTORE_NOT_ONE_KEY("keystore-not-one-key"),
    KEY_MISMATCHED("key-mismatched"),
    KEY_MISSING("key-missing"),
    KEY_NOT_FOR_SIGNING("key-not-for-signing"),
    KEY_OFFERED("key.offered"),
    KEY_OFFERED_EXPIRED("key.offered-expired"),
    KEY_REVOKED("key-revoked"),
    KEY_UNKNOWN("key-unknown"),
    KEY_WITHOUT_STORE("key-without-store"),
    LONG_TERM_FAILED("long-term-failed"),
    PIN_LOCKED("pin-locked"),
    PIN_MISSING("pin-missing"),
    PIN_WRONG("pin-wrong"),
    REVOCATION_NOT_PUBLISHED("revocation-not-published"),
    REVOCATION_UNAVAILABLE("revocation-unavailable"),
    SIGN_FIELDS_FULL("sign-fields-full"),
    SIGN_FIELD_TAKEN("sign-field-taken"),
    SIGN_NO_FIELDS("sign-no-fields"),
    SIGN_PROTOCOL_FAILED("sign-protocol-failed"),
    SIGN_UNREADABLE("sign-unreadable"),
    SIGN_UNVERIFIED("sign-unverified"),
    SLOT_WITHOUT_CARD("slot-without-card"),
    SUMMARY_CERTIFICATE("summary.certificate"),
    SUMMARY_EXTENDED("summary.extended"),
    SUMMARY_FINGERPRINT("summary.fingerprint"),
    SUMMARY_SIGNED_AS("summary.signed-as"),
    SUMMARY_SIGNERS_UNCHECKED("summary.signers-unchecked"),
    SUMMARY_STAMPED("summary.stamped"),
    TSA_ANSWER_INVALID("tsa-answer-invalid"),
    TSA_FAILED("tsa-failed"),
    TSA_LOGIN_REFUSED("tsa-login-refused"),
    TSA_REFUSED("tsa-refused"),
    TSA_SILENT("tsa-silent"),
    TSA_USER_WITHOUT_TSA("tsa-user-without-tsa"),
    USE_OTHER("use.other"),
    USE_SERVICES("use.services"),
    USE_SIGNING("use.signing"),
    USE_SIGNING_OR_LOGIN("use.signing-or-login"),
    WINDOWS_STORE_UNAVAILABLE("windows-store-unavailable");

    private final String key;

    KeysMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
