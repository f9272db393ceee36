package org.obrazac.job;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.obrazac.engine.Computation;
import org.obrazac.protocol.Protocol;
import org.obrazac.signature.Role;
import org.obrazac.signature.SignatureBlock;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.KeysMessages;
import org.obrazac.text.messages.VerifyMessages;

/** Adds a signature to a protocol that verifies. The bytes that were verified are the ones that are signed. */
final class Countersigner {
    private final Options options;
    private final VerifyJobs verifier;
    private final Signatory signatory;

    Countersigner(Options options, VerifyJobs verifier, Signatory signatory) {
        this.options = options;
        this.verifier = verifier;
        this.signatory = signatory;
    }

    Result sign(Path file) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            Protocol.Input source = Obrazac.read(file);
            byte[] pdf = source.content();
            Result verified = verifier.verify(pdf);
            if (verified.status() == Result.Status.REFUSED) {
                return verified;
            }
            SignatureBlock block = SignatureBlock.of(pdf);
            Language own = languageOf(verified);
            language = options.languageOr(own);
            requireSound(verified, block);
            Role role = block.free(options.role);
            Outputs outputs = new Outputs();
            outputs.add(
                    ".signed.pdf", signatory.sign(pdf, role.field(), own, ZonedDateTime.now(ZoneId.systemDefault())));
            List<Text> remarks = new ArrayList<>(List.of(signatory.remark()));
            if (!block.taken().isEmpty() && options.trust.isEmpty()) {
                remarks.add(Message.of(KeysMessages.SUMMARY_SIGNERS_UNCHECKED));
            }
            Path folder = Objects.requireNonNullElseGet(options.outputFolder, () -> file.resolveSibling(""));
            List<Path> files = outputs.write(folder, source.name().replaceFirst("(?i)(?<=.)\\.pdf$", ""));
            Computation outcome = Computation.empty(language);
            Reply reply = new Reply(Computation.FORMAT, true, List.of(), role.field());
            return new Result(outcome, files, remarks)
                    .worded(Message.of(KeysMessages.SUMMARY_SIGNED_AS, role), Json.write(reply));
        } catch (Problem problem) {
            return refused(problem, language);
        } catch (IOException | RuntimeException e) {
            return refused(new Problem(e, JobMessages.INTERNAL_FAULT, e.toString()), language);
        }
    }

    private record Reply(int format, boolean passed, List<Result.Notice> findings, String field) {}

    /** A signature is worded as its page is, whatever the language of the messages. */
    private static Language languageOf(Result verified) throws IOException {
        return Json.read(verified.json()).get("protocol") instanceof Map<?, ?> facts
                ? Language.ofTag(String.valueOf(facts.get("language"))).orElse(Language.ENGLISH)
                : Language.ENGLISH;
    }

    /** A protocol that was made without a signature may get its first one. */
    private static void requireSound(Result verified, SignatureBlock block) throws Problem {
        String faults = verified.findings().stream()
                .filter(finding -> finding.severity().equals("error"))
                .filter(finding -> !finding.code().equals(VerifyMessages.SIGNATURE_MISSING.key())
                        || !block.taken().isEmpty())
                .map(Result.Notice::message)
                .collect(Collectors.joining(" "));
        if (!faults.isEmpty()) {
            throw new Problem(KeysMessages.SIGN_UNVERIFIED, faults);
        }
        if (block.prepared().isEmpty()
                && verified.findings().stream()
                        .anyMatch(finding -> finding.code().equals(VerifyMessages.PROTOCOL_REPORTS_ERRORS.key()))) {
            throw new Problem(KeysMessages.SIGN_PROTOCOL_FAILED);
        }
    }

    private static Result refused(Problem problem, Language language) {
        return new Result(Computation.refused(problem.reason(), language), List.of(), List.of());
    }
}
