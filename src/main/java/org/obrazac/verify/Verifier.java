package org.obrazac.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Choices;
import org.obrazac.engine.run.Engine;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.protocol.Fonts;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.reading.Printed;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.protocol.reading.Stored;
import org.obrazac.signature.check.Anchors;
import org.obrazac.signature.check.Inspection;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Lazy;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Release;
import org.obrazac.text.messages.VerifyMessages;

/** Verifies protocols from their bytes alone. Safe to share between threads. */
public final class Verifier {
    private final @Nullable Language language;
    private final Lazy<Anchors> anchors;

    /**
     * Prepares for any number of protocols.
     *
     * @param language of the findings; null for each protocol's own
     * @param trust the files of the certificates to which a signature must lead
     */
    public Verifier(@Nullable Language language, List<Path> trust) {
        this.language = language;
        this.anchors = new Lazy<>(() -> Anchors.read(trust));
    }

    /** Writes nothing. The only error of a sound protocol that is not signed is {@code signature-missing}. */
    public Verification.Outcome verify(byte[] pdf) throws Problem {
        try {
            Revisions revisions = new Revisions(pdf);
            Inspection inspection = Inspection.of(revisions, anchors.get());
            Stored stored;
            try {
                stored = Stored.read(revisions);
            } catch (Problem problem) {
                if (problem.reason().is(Stored.LATER)) {
                    throw problem;
                }
                Verification verification =
                        new Verification(Objects.requireNonNullElse(language, Language.ENGLISH), inspection);
                verification.recomputed(List.of(problem.reason()));
                return verification.outcome(null);
            }
            Verification verification =
                    new Verification(Objects.requireNonNullElse(language, stored.language()), inspection);
            boolean figures = recompute(stored, verification);
            readPages(revisions, stored, figures, verification);
            return verification.outcome(stored);
        } catch (RuntimeException e) {
            throw new Problem(e, VerifyMessages.PDF_UNREADABLE, Problem.detail(e));
        }
    }

    /** The JSON result that a protocol's input gives today; empty for a kind of protocol that is not known. */
    private static Optional<String> resultOf(Stored stored) throws Problem {
        Choices choices = Choices.fromRecord(stored.options(), stored.language(), Fonts::canPrint);
        return switch (stored.template()) {
            case Protocol.AUDIT ->
                Optional.of(new Engine(Forms.ALL, choices)
                        .audit(InputFile.open(stored.input().content()))
                        .json());
            case Protocol.COMPUTATION ->
                Optional.of(new Engine(Forms.ALL, choices)
                        .compute(InputFile.open(stored.input().content()))
                        .json());
            default -> Optional.empty();
        };
    }

    /** Returns whether the pages must have figures to show. */
    private static boolean recompute(Stored stored, Verification verification) throws Problem {
        List<Message> faults = new ArrayList<>();
        if (!stored.input().sha256().equals(stored.sha256())) {
            faults.add(Message.of(VerifyMessages.INPUT_SWAPPED, stored.input().sha256(), stored.sha256()));
        }
        boolean figures = PrintedValues.hasFigures(stored.result());
        boolean known = true;
        try {
            Optional<String> json = resultOf(stored);
            known = json.isPresent();
            Map<String, Object> today = Json.read(json.orElse("{}"));
            ResultDifferences differences = new ResultDifferences(stored.result(), today);
            faults.addAll(differences.found());
            verification.newFindings(differences.newFindings());
            // Within one release no key has been added, so a result without figures has had them taken out.
            figures |= stored.program().equals(Release.version()) && PrintedValues.hasFigures(today);
        } catch (Problem problem) {
            faults.add(Message.of(VerifyMessages.INPUT_UNUSABLE, problem.reason()));
        } catch (IOException | RuntimeException e) {
            faults.add(Message.of(VerifyMessages.INPUT_UNUSABLE, Problem.detail(e)));
        }
        if (!known) {
            throw new Problem(Stored.LATER, "template " + stored.template(), stored.program());
        }
        verification.recomputed(faults);
        return figures;
    }

    private static void readPages(Revisions revisions, Stored stored, boolean figures, Verification verification) {
        try {
            List<Printed> pages = Printed.read(revisions);
            List<Message> faults = PrintedValues.faults(pages, stored);
            int count = pages.stream().mapToInt(page -> page.figures().size()).sum();
            if (figures && count == 0) {
                faults.add(Message.of(VerifyMessages.PRINTED_UNMARKED));
            }
            verification.printed(faults, count);
            if (pages.stream().allMatch(page -> page.marginHashes().isEmpty())) {
                verification.noFooterHash();
            }
        } catch (Problem problem) {
            verification.printed(List.of(problem.reason()), 0);
        }
    }
}
