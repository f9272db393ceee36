package org.obrazac.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "layout",
        description =
                "Draft NAME.layout, which says where a workbook's columns are; or save a layout for later workbooks.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class LayoutCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A workbook.")
    private Path input;

    @Option(
            names = "--save",
            description =
                    "Save the layout that --layout names, or else the draft, in the user's folder. It then applies by itself to workbooks with these headings.")
    private boolean save;

    @Option(
            names = "--propose",
            description = "Write the likeliest reading of headings that are not known, and say what speaks for it.")
    private boolean propose;

    @Mixin
    private InputOptions layout;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        Obrazac obrazac = new Obrazac(layout.apply(common.options(spec)));
        if (save && propose) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(),
                    "Look at a proposed layout before you save it: use --propose first, and then --layout with --save.");
        }
        Result result =
                save ? obrazac.saveLayout(input) : propose ? obrazac.proposeLayout(input) : obrazac.draftLayout(input);
        if (common.json) {
            spec.commandLine().getOut().print(result.json());
        } else {
            (result.status() == Result.Status.REFUSED
                            ? spec.commandLine().getErr()
                            : spec.commandLine().getOut())
                    .println(input + ": " + result.summary());
        }
        return result.status().exitCode();
    }
}
