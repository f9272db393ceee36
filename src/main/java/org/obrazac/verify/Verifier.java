package org.obrazac.verify;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.protocol.reading.Pages;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.signature.check.Inspection;
import org.obrazac.signature.check.Trust;
import org.obrazac.text.Language;
import org.obrazac.text.Lazy;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.VerifyMessages;

/** Verifies protocols from their bytes alone. Safe to share between threads. */
public final class Verifier {
    private final @Nullable Language language;
    private final Lazy<Trust> trust;
    private final List<Path> gridFolders;

    /**
     * Prepares for any number of protocols.
     *
     * @param language of the findings; null for each protocol's own
     * @param trust is asked once, when the first protocol needs it
     * @param gridFolders where the NTv2 files that protocols were made with may lie
     */
    public Verifier(@Nullable Language language, Lazy.Maker<Trust> trust, List<Path> gridFolders) {
        this.gridFolders = gridFolders;
        this.language = language;
        this.trust = new Lazy<>(trust);
    }

    /** Writes nothing. The only error of a sound protocol that is not signed is {@code signature-missing}. */
    public Verification.Outcome verify(byte[] pdf) throws Problem {
        try {
            Revisions revisions = new Revisions(pdf);
            Inspection inspection = Inspection.of(revisions, trust.get());
            Attachments stored;
            try {
                stored = Attachments.read(revisions);
            } catch (Problem problem) {
                if (problem.reason().is(Attachments.LATER)) {
                    throw problem;
                }
                Verification verification = begin(Language.ENGLISH, inspection);
                verification.settle(Check.RECOMPUTED, List.of(problem.reason()));
                return verification.outcome(inspection, null, null);
            }
            Verification verification = begin(stored.language(), inspection);
            Recomputation recomputation = new Recomputation(stored, verification, gridFolders);
            new PageComparison(stored, recomputation, verification).run(Pages.of(revisions));
            return verification.outcome(inspection, stored, recomputation);
        } catch (RuntimeException e) {
            throw new Problem(e, VerifyMessages.PDF_UNREADABLE, Technical.of(e));
        }
    }

    private Verification begin(Language own, Inspection inspection) {
        Verification verification = new Verification(Objects.requireNonNullElse(language, own));
        new SignatureVerdicts(inspection, verification).settle();
        return verification;
    }
}
