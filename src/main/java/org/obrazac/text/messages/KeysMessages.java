package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/keys_*.properties}. */
public enum KeysMessages implements MessageKey {
    CARD_LIBRARY_UNUSABLE("card-library-unusable"),
    CARD_MISSING("card-missing"),
    CARD_NOT_CHOSEN("card-not-chosen"),
    CARD_UNREADABLE("card-unreadable"),
    KEYSTORE_NOT_ONE_KEY("keystore-not-one-key"),
    KEY_MISMATCHED("key-mismatched"),
    KEY_MISSING("key-missing"),
    KEY_NOT_FOR_SIGNING("key-not-for-signing"),
    KEY_OFFERED("key.offered"),
    KEY_UNKNOWN("key-unknown"),
    KEY_WITHOUT_STORE("key-without-store"),
    PIN_LOCKED("pin-locked"),
    PIN_MISSING("pin-missing"),
    PIN_WRONG("pin-wrong"),
    SIGN_FIELDS_FULL("sign-fields-full"),
    SIGN_FIELD_TAKEN("sign-field-taken"),
    SIGN_NO_FIELDS("sign-no-fields"),
    SIGN_PROTOCOL_FAILED("sign-protocol-failed"),
    SIGN_UNREADABLE("sign-unreadable"),
    SIGN_UNVERIFIED("sign-unverified"),
    SLOT_WITHOUT_CARD("slot-without-card"),
    SUMMARY_SIGNED_AS("summary.signed-as"),
    SUMMARY_SIGNERS_UNCHECKED("summary.signers-unchecked"),
    SUMMARY_STAMPED("summary.stamped"),
    TSA_ANSWER_INVALID("tsa-answer-invalid"),
    TSA_FAILED("tsa-failed"),
    TSA_REFUSED("tsa-refused"),
    TSA_SILENT("tsa-silent"),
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
