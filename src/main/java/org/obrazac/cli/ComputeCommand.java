package org.obrazac.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "compute", description = "Compute workbooks: write NAME.filled.xlsx and the signed protocol NAME.pdf.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ComputeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A workbook, an instrument's file, or a folder of them.")
    private List<Path> inputs;

    @Mixin
    private CommonOptions common;

    @Mixin
    private ProtocolOptions protocol;

    @Mixin
    private InputOptions layout;

    @Option(
            names = "--export",
            split = ",",
            paramLabel = "csv|txt|dxf|geojson|gsi|sdr",
            description = "Also write the points and figures for CAD, GIS or an instrument, if every control holds.")
    private String[] exports = {};

    @Option(
            names = "--formulas",
            negatable = true,
            description = "Write the computed cells as formulas, so that the workbook follows its inputs.")
    private @Nullable Boolean formulas;

    @Override
    public Integer call() throws IOException {
        Options options = protocol.apply(layout.apply(common.options(spec)));
        options = formulas == null ? options : options.withFormulas(formulas);
        try {
            options = options.withExports(exports);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        Obrazac obrazac = new Obrazac(options);
        return Batch.run(inputs, obrazac::compute, common.json, spec.commandLine());
    }
}
