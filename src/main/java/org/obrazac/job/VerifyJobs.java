package org.obrazac.job;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.Protocol;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.verify.Verification;
import org.obrazac.verify.Verifier;

/** Verifies protocols, and saves their inputs where that is asked for. Safe to share between threads. */
final class VerifyJobs {
    private final Options options;
    private final Verifier verifier;

    VerifyJobs(Options options) {
        this.options = options;
        this.verifier = new Verifier(options.language, options.trust);
    }

    /** Writes nothing. */
    Result verify(byte[] pdf) {
        return verify(pdf, null);
    }

    Result verify(Path pdf) {
        try {
            Path folder = Objects.requireNonNullElseGet(options.outputFolder, () -> pdf.resolveSibling(""));
            return verify(Obrazac.read(pdf).content(), options.extraction ? folder : null);
        } catch (Problem problem) {
            return refused(problem);
        }
    }

    private Result verify(byte[] pdf, @Nullable Path extractInto) {
        try {
            Verification.Outcome outcome = verifier.verify(pdf);
            Protocol.Input input = outcome.input();
            List<Path> files = extractInto == null || input == null ? List.of() : extract(input, extractInto);
            return new Result(outcome.findings(), files, outcome.lines()).worded(outcome.verdict(), outcome.json());
        } catch (Problem problem) {
            return refused(problem);
        }
    }

    private static List<Path> extract(Protocol.Input input, Path folder) throws Problem {
        String name = fileName(input.name());
        int dot = name.lastIndexOf('.');
        Outputs outputs = new Outputs();
        outputs.add(dot < 0 ? "" : name.substring(dot), input.content());
        return outputs.write(folder, dot < 0 ? name : name.substring(0, dot));
    }

    /** The last segment of a name that anyone may have written, as a plain, visible file on every system. */
    static String fileName(String untrusted) {
        String name = untrusted
                .substring(Math.max(untrusted.lastIndexOf('/'), untrusted.lastIndexOf('\\')) + 1)
                .replaceAll("[\\p{C}<>:\"|?*]", "_");
        name = name.substring(name.offsetByCodePoints(0, Math.max(0, name.codePointCount(0, name.length()) - 100)))
                .replaceAll("^[. ]+|[. ]+$", "");
        return name.isEmpty()
                ? "input"
                : name.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?") ? "_" + name : name;
    }

    private Result refused(Problem problem) {
        return Result.refused(problem, options.languageOr(Language.ENGLISH));
    }
}
