package org.obrazac.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Options;
import picocli.CommandLine.Option;

/** The option of the commands that read workbooks. */
final class LayoutOption {
    @Option(
            names = "--layout",
            paramLabel = "FILE",
            description = "Read the tables that this layout names, whatever their headings say.")
    private @Nullable Path file;

    Options apply(Options options) {
        return file == null ? options : options.withLayout(file);
    }
}
