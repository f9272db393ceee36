package org.obrazac.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Options;
import picocli.CommandLine.Option;

/** The options of the commands that compute or audit. */
final class InputOptions {
    @Option(
            names = "--layout",
            paramLabel = "FILE",
            description = "Read the tables that this layout names, whatever their headings say.")
    private @Nullable Path file;

    @Option(
            names = "--points",
            paramLabel = "LIST",
            description = "Add the points of this list, workbook or instrument's file as given ones.")
    private @Nullable Path points;

    @Option(
            names = "--layers",
            paramLabel = "NAMES",
            description = "Read the parcels of a DXF drawing from these layers, separated by commas.")
    private String layers = "";

    Options apply(Options options) {
        Options laidOut = (file == null ? options : options.withLayout(file)).withLayers(layers.split(",", -1));
        return points == null ? laidOut : laidOut.withPoints(points);
    }
}
