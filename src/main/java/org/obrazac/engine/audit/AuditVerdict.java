package org.obrazac.engine.audit;

import java.util.List;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AuditMessages;

/** What an audit may claim. It never says more than it checked. */
public enum AuditVerdict {
    FAILED(AuditMessages.SUMMARY_AUDIT_FAILED, AuditMessages.AUDIT_VERDICT_FAILED),
    NOT_AUDITED(AuditMessages.AUDIT_NOT_AUDITED, AuditMessages.AUDIT_VERDICT_NOT_AUDITED),
    /** No error in what it compared, but some columns of figures were not compared. */
    IN_PART(AuditMessages.AUDIT_PASSED_IN_PART, AuditMessages.AUDIT_VERDICT_IN_PART),
    PASSED(AuditMessages.SUMMARY_AUDIT_PASSED, AuditMessages.AUDIT_VERDICT_PASSED);

    private final AuditMessages sentence;
    private final AuditMessages words;

    AuditVerdict(AuditMessages sentence, AuditMessages words) {
        this.sentence = sentence;
        this.words = words;
    }

    /** The verdict that follows from the codes of an audit's findings. */
    public static AuditVerdict of(boolean passed, List<String> codes) {
        if (!passed) {
            return FAILED;
        }
        return codes.contains(AuditMessages.NOTHING_TO_AUDIT.key())
                ? NOT_AUDITED
                : codes.contains(AuditMessages.FIGURES_NOT_COMPARED.key()) ? IN_PART : PASSED;
    }

    /** To follow a file's name. */
    public Text sentence() {
        return Message.of(sentence);
    }

    /** For a list of audits. */
    public Text words() {
        return Message.of(words);
    }
}
