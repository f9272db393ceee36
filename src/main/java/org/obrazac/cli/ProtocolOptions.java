package org.obrazac.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Options;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that render and sign a protocol. */
final class ProtocolOptions {

    @Option(names = "--no-pdf", description = "Write no protocol.")
    private boolean noPdf;

    @Option(names = "--no-sign", description = "Leave the protocol unsigned.")
    private boolean noSign;

    @Mixin
    private KeyOptions key = new KeyOptions();

    @Mixin
    private LongTermOptions longTerm = new LongTermOptions();

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "Templates that replace the built-in ones of the same name.")
    private @Nullable Path templates;

    @Option(names = "--complements", description = "Print negative sums as decadic complements.")
    private boolean complements;

    Options apply(Options base) {
        Options options = base.withPdf(!noPdf).withSignature(!noSign).withComplements(complements);
        options = templates == null ? options : options.withTemplates(templates);
        return longTerm.apply(key.apply(options));
    }
}
