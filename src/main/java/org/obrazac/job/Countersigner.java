package org.obrazac.job;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.obrazac.engine.FindingResult;
import org.obrazac.engine.ResultJson;
import org.obrazac.engine.WordedFindings;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.sheet.Finding;
import org.obrazac.signature.Role;
import org.obrazac.signature.SignatureBlock;
import org.obrazac.signature.check.Concern;
import org.obrazac.signature.check.Inspection;
import org.obrazac.signature.check.Trust;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Sentences;
import org.obrazac.text.Technical;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.KeysMessages;
import org.obrazac.text.messages.VerifyMessages;
import org.obrazac.verify.Verification;

/** Adds a signature to a protocol that verifies. The bytes that were verified are the ones that are signed. */
final class Countersigner {
    private final Options options;
    private final VerifyJobs verifier;
    private final Signatory signatory;

    private record Reply(int format, boolean passed, List<FindingResult> findings, String field) {}

    Countersigner(Options options, VerifyJobs verifier, Signatory signatory) {
        this.options = options;
        this.verifier = verifier;
        this.signatory = signatory;
    }

    Result sign(Path file) {
        try {
            return sign(Obrazac.read(file).content()).written(verifier.folderFor(file), VerifyJobs.stem(file));
        } catch (Problem problem) {
            return Result.refused(problem, options.languageOr(Language.ENGLISH));
        }
    }

    JobOutput sign(byte[] pdf) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            Verification.Outcome verified = verifier.outcome(pdf);
            SignatureBlock block = SignatureBlock.of(pdf);
            // A signature is worded as its page is, whatever the language of the messages.
            Language own = verified.stored() == null
                    ? Language.ENGLISH
                    : verified.stored().language();
            language = options.languageOr(own);
            requireSound(verified, block);
            Role role = block.free(options.role);
            WordedFindings outcome = new WordedFindings(language);
            verified.warnings().forEach(warning -> warn(outcome, warning));
            byte[] signed = signatory.sign(
                    pdf,
                    role.field(),
                    own,
                    ZonedDateTime.now(ZoneId.systemDefault()),
                    warning -> warn(outcome, warning));
            Inspection.of(new Revisions(signed), Trust.inEveryStamp()).told(Concern.NOTE).stream()
                    .filter(note -> note.is(VerifyMessages.SIGNER_IN_SEVERAL_ROLES))
                    .forEach(note -> outcome.findings().add(new Finding(Finding.Severity.NOTE, note, null)));
            List<Text> remarks = new ArrayList<>(List.of(signatory.remark()));
            if (!block.taken().isEmpty() && options.trust.isEmpty()) {
                remarks.add(Message.of(KeysMessages.SUMMARY_SIGNERS_UNCHECKED));
            }
            OutputFiles outputs = new OutputFiles();
            outputs.add(".signed.pdf", signed);
            Reply reply = new Reply(ResultJson.FORMAT, true, outcome.results(), role.field());
            return new JobOutput(
                    new Result(outcome, List.of(), remarks)
                            .worded(Message.of(KeysMessages.SUMMARY_SIGNED_AS, role), Json.write(reply)),
                    outputs);
        } catch (Problem problem) {
            return JobOutput.refused(problem, language);
        } catch (RuntimeException e) {
            return JobOutput.refused(new Problem(e, JobMessages.INTERNAL_FAULT, new Technical(e.toString())), language);
        }
    }

    static void warn(WordedFindings outcome, Message warning) {
        outcome.findings().add(new Finding(Finding.Severity.WARNING, warning, null));
    }

    /** A protocol that was made without a signature may get its first one. */
    private static void requireSound(Verification.Outcome verified, SignatureBlock block) throws Problem {
        if (verified.isOfFailedComputation()) {
            throw new Problem(KeysMessages.SIGN_PROTOCOL_FAILED);
        }
        List<Message> faults = verified.errors().stream()
                .filter(error -> !error.is(VerifyMessages.SIGNATURE_MISSING)
                        || !block.taken().isEmpty())
                .toList();
        if (!faults.isEmpty()) {
            throw new Problem(KeysMessages.SIGN_UNVERIFIED, new Sentences(faults));
        }
    }
}
