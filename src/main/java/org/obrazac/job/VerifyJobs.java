package org.obrazac.job;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Computation;
import org.obrazac.engine.WordedFindings;
import org.obrazac.job.files.FileNames;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.protocol.Enclosures;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.Templates;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.signature.check.Trust;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.VerifyMessages;
import org.obrazac.verify.Verification;
import org.obrazac.verify.Verifier;

/** Verifies protocols, and saves their inputs and our own renderings where that is asked for. Safe to share between threads. */
final class VerifyJobs {
    private final Options options;
    private final Verifier verifier;

    VerifyJobs(Options options) {
        this.options = options;
        this.verifier = new Verifier(
                options.language,
                () -> Trust.read(options.trust, options.stampTrust, options.online),
                options.gridFolders());
    }

    /** Writes nothing. */
    Result verify(byte[] pdf) {
        return verify(pdf, null);
    }

    Result verify(Path pdf) {
        try {
            return verify(Obrazac.read(pdf).content(), pdf);
        } catch (Problem problem) {
            return refused(problem);
        }
    }

    /** This release's own pages of a protocol's input. */
    JobOutput rendering(byte[] pdf) throws Problem {
        Verification.Outcome outcome = verifier.verify(pdf);
        if (outcome.stored() == null || outcome.today() == null) {
            throw new Problem(VerifyMessages.VERIFY_NOT_RENDERED);
        }
        return new JobOutput(
                new Result(new WordedFindings(outcome.findings().language()), List.of(), List.of()),
                render(outcome.stored(), outcome.today()));
    }

    /** For the jobs that go on to sign or stamp what they have verified. */
    Verification.Outcome outcome(byte[] pdf) throws Problem {
        return verifier.verify(pdf);
    }

    Path folderFor(Path pdf) {
        return Objects.requireNonNullElseGet(options.outputFolder, () -> pdf.resolveSibling(""));
    }

    static String stem(Path pdf) {
        return String.valueOf(pdf.getFileName()).replaceFirst("(?i)(?<=.)\\.pdf$", "");
    }

    private Result verify(byte[] pdf, @Nullable Path file) {
        try {
            Verification.Outcome outcome = verifier.verify(pdf);
            Attachments stored = outcome.stored();
            List<Path> files = new ArrayList<>();
            List<Text> lines = new ArrayList<>(outcome.lines());
            if (file != null && stored != null && options.extraction) {
                files.addAll(extract(stored.input(), folderFor(file)));
            }
            if (file != null && options.rendering) {
                if (stored != null && outcome.today() != null) {
                    files.addAll(render(stored, outcome.today()).write(folderFor(file), stem(file)));
                } else {
                    lines.add(Message.of(VerifyMessages.VERIFY_NOT_RENDERED));
                }
            }
            return new Result(outcome.findings(), files, lines).worded(outcome.headline(), outcome.json());
        } catch (Problem problem) {
            return refused(problem);
        }
    }

    /** By the built-in templates, whatever the office's are, and unsigned. */
    private static OutputFiles render(Attachments stored, Computation today) throws Problem {
        Map<String, Object> recorded = new TreeMap<>();
        stored.options().forEach((key, value) -> recorded.put(String.valueOf(key), value));
        OutputFiles outputs = new OutputFiles();
        outputs.add(
                ".rendered.pdf",
                Templates.builtIn()
                        .render(
                                new Protocol(
                                        Protocol.FORMAT,
                                        stored.template(),
                                        today.report(),
                                        stored.input(),
                                        Protocol.Signing.NONE,
                                        stored.complements(),
                                        Obrazac.version(),
                                        ZonedDateTime.now(ZoneId.systemDefault())),
                                new Enclosures(today.json(), today::readTables, recorded)));
        return outputs;
    }

    private static List<Path> extract(Protocol.Input input, Path folder) throws Problem {
        String name = FileNames.harmless(input.name());
        int dot = name.lastIndexOf('.');
        OutputFiles outputs = new OutputFiles();
        outputs.add(dot < 0 ? "" : name.substring(dot), input.content());
        return outputs.write(folder, dot < 0 ? name : name.substring(0, dot));
    }

    private Result refused(Problem problem) {
        return Result.refused(problem, options.languageOr(Language.ENGLISH));
    }
}
