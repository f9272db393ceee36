package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/job_*.properties}. */
public enum JobMessages implements MessageKey {
    CERTIFICATE_NOT_VALID("certificate-not-valid"),
    CHARACTER_UNPRINTABLE("character-unprintable"),
    CONTROL_FAILS("control-fails"),
    DEFAULT_KEY_UNUSABLE("default-key-unusable"),
    FILE_LOCKED("file-locked"),
    FILE_MISSING("file-missing"),
    FINDING_LINE("finding.line"),
    FINDING_LINE_AT("finding.line-at"),
    FORMULA_DIFFERS("formula-differs"),
    FORM_SKIPPED("form-skipped"),
    FORM_UNKNOWN("form-unknown"),
    GENERATED_SHEET_EDITED("generated-sheet-edited"),
    HINT_COMPUTED("hint.computed"),
    HINT_COVER("hint.cover"),
    HINT_X_AXIS("hint.x-axis"),
    IMAGE_UNUSABLE("image-unusable"),
    INTERNAL_FAULT("internal-fault"),
    KEYSTORE_PASSWORD_WRONG("keystore-password-wrong"),
    KEYSTORE_UNREADABLE("keystore-unreadable"),
    LIMIT_LINEAR("limit.linear"),
    LINEAR_LIMIT_INCOMPLETE("linear-limit-incomplete"),
    NO_FORM("no-form"),
    NO_ROWS("no-rows"),
    OUTPUT_UNWRITABLE("output-unwritable"),
    POINTS_IN_CIRCLE("points-in-circle"),
    POINT_TWO_POSITIONS("point-two-positions"),
    POINT_UNKNOWN("point-unknown"),
    SHEET_GENERATED("sheet.generated"),
    SIGNATURE_FIELD_MISSING("signature-field-missing"),
    SIGNING_FAILED("signing-failed"),
    SUMMARY_ARITHMETIC("summary.arithmetic"),
    SUMMARY_HEADLINE("summary.headline"),
    SUMMARY_PASSED("summary.passed"),
    SUMMARY_SIGNING_NONE("summary.signing.none"),
    SUMMARY_UNCONTROLLED("summary.uncontrolled"),
    SUMMARY_WARNINGS("summary.warnings"),
    SUMMARY_WRITTEN("summary.written"),
    TEMPLATES_MISSING("templates-missing"),
    TEMPLATE_FAULTY("template-faulty"),
    TYPED_REPLACED("typed-replaced");

    private final String key;

    JobMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
