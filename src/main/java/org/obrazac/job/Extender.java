package org.obrazac.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.obrazac.engine.FindingResult;
import org.obrazac.engine.ResultJson;
import org.obrazac.engine.WordedFindings;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.signature.longterm.LongTerm;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Sentences;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.KeysMessages;
import org.obrazac.text.messages.VerifyMessages;
import org.obrazac.verify.Verification;

/** Brings a protocol to PAdES B-LTA, or stamps one again that is. */
final class Extender {
    private final Options options;
    private final VerifyJobs verifier;
    private final Signatory signatory;

    private record Reply(int format, boolean passed, List<FindingResult> findings, String stampAgainBy) {}

    Extender(Options options, VerifyJobs verifier, Signatory signatory) {
        this.options = options;
        this.verifier = verifier;
        this.signatory = signatory;
    }

    Result extend(Path file) {
        try {
            // A missing authority is told before anything else.
            signatory.longTerm();
            return extend(Obrazac.read(file).content())
                    .written(verifier.folderFor(file), VerifyJobs.stem(file).replaceFirst("(?<=.)\\.extended$", ""));
        } catch (Problem problem) {
            return Result.refused(problem, options.languageOr(Language.ENGLISH));
        }
    }

    JobOutput extend(byte[] pdf) {
        Language language = options.languageOr(Language.ENGLISH);
        try {
            LongTerm longTerm = signatory.longTerm();

            Verification.Outcome verified = verifier.outcome(pdf);
            language = verified.findings().language();
            WordedFindings outcome = new WordedFindings(language);
            requireSound(verified, outcome);
            boolean unstamped =
                    verified.inspection().signatures().stream().anyMatch(signed -> "B".equals(signed.level()));
            LongTerm.Extended extended = longTerm.archived(pdf, unstamped);
            extended.warnings().forEach(warning -> Countersigner.warn(outcome, warning));
            String again = extended.inspection().stampAgainBy().orElseThrow().toString();
            OutputFiles outputs = new OutputFiles();
            outputs.add(".extended.pdf", extended.pdf());
            return new JobOutput(
                    new Result(outcome, List.of(), List.of())
                            .worded(
                                    Message.of(KeysMessages.SUMMARY_EXTENDED, again),
                                    Json.write(new Reply(ResultJson.FORMAT, true, outcome.results(), again))),
                    outputs);
        } catch (Problem problem) {
            return JobOutput.refused(problem, language);
        } catch (RuntimeException e) {
            return JobOutput.refused(new Problem(e, JobMessages.INTERNAL_FAULT, new Technical(e.toString())), language);
        }
    }

    /**
     * An archive must keep a signature alive even where a later release no longer comes to the same result, so that is only
     * a warning here. Revocation is judged once the new data is there.
     */
    private static void requireSound(Verification.Outcome verified, WordedFindings outcome) throws Problem {
        List<Message> faults = new ArrayList<>();
        for (Message error : verified.errors()) {
            if (Verification.isBetweenReleases(error)) {
                Countersigner.warn(outcome, error);
            } else if (!error.is(VerifyMessages.CERTIFICATE_REVOKED)) {
                faults.add(error);
            }
        }
        if (!faults.isEmpty()) {
            throw new Problem(KeysMessages.EXTEND_UNVERIFIED, new Sentences(faults));
        }
        verified.warnings().stream()
                .filter(warning ->
                        warning.is(VerifyMessages.TIME_STAMP_LAPSED) || warning.is(VerifyMessages.SIGNER_EXPIRED))
                .forEach(warning -> Countersigner.warn(outcome, warning));
    }
}
