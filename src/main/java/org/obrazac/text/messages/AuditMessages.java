package org.obrazac.text.messages;

import org.obrazac.text.MessageKey;

/** The messages in {@code messages/audit_*.properties}. */
public enum AuditMessages implements MessageKey {
    AUDIT_AGREEING("audit.agreeing"),
    AUDIT_ASSUMING("audit.assuming"),
    AUDIT_AS_COMPUTED("audit.as-computed"),
    AUDIT_AS_TYPED("audit.as-typed"),
    AUDIT_COMPARED("audit.compared"),
    AUDIT_ERRORS("audit.errors"),
    AUDIT_FILE("audit.file"),
    AUDIT_FIRST_CELLS("audit.first-cells"),
    AUDIT_INPUT("audit.input"),
    AUDIT_LEFT("audit.left"),
    AUDIT_OWN_AXES("audit.own.axes"),
    AUDIT_OWN_CLOSURE("audit.own.closure"),
    AUDIT_OWN_CONTROLS("audit.own-controls"),
    AUDIT_OWN_OTHERS("audit.own-others"),
    AUDIT_OWN_RESTORED("audit.own.restored"),
    AUDIT_OWN_SHARES("audit.own.shares"),
    AUDIT_OWN_TOTAL("audit.own.total"),
    AUDIT_OWN_ZERO("audit.own.zero"),
    AUDIT_RIGHT("audit.right"),
    AUDIT_ROW_SKIPPED("audit.row-skipped"),
    AUDIT_SUMMARY("audit.summary"),
    AUDIT_WARNINGS("audit.warnings"),
    DIFFERS_BY_INPUT("differs-by-input"),
    FAILS_AFTER_CORRECTION("fails-after-correction"),
    FAILS_BY_INPUT("fails-by-input"),
    FIGURE_SLIP("figure-slip"),
    FIGURE_UNREADABLE("figure-unreadable"),
    FOLLOWS_FROM_SLIP("follows-from-slip"),
    GENERATED_FIGURE_CHANGED("generated-figure-changed"),
    INPUT_SLIP("input-slip"),
    INPUT_SLIP_UNCERTAIN("input-slip-uncertain"),
    NOTHING_TO_AUDIT("nothing-to-audit"),
    SEARCH_INCOMPLETE("search-incomplete"),
    SLIP_RIVAL("slip-rival"),
    SLIP_SKIPPED_CELL("slip.skipped-cell"),
    SUMMARY_AUDIT_FAILED("summary.audit.failed"),
    SUMMARY_AUDIT_PASSED("summary.audit.passed");

    private final String key;

    AuditMessages(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }
}
