package org.obrazac.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description =
                "Check protocols: their signatures, and that their pages follow from the input inside them. A folder also gets a register.",
        exitCodeList = {
            "0:It is signed, and every check holds.",
            "1:A check fails, or there is no signature.",
            "2:The file is no readable PDF, or the call cannot be used."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProtocolFiles files;

    @Mixin
    private TrustOptions trust;

    @Option(names = "--extract", description = "Save the attached input, beside the PDF or into --out.")
    private boolean extract;

    @Option(names = "--render", description = "Write your own protocol of the attached input, as NAME.rendered.pdf.")
    private boolean render;

    @Option(names = "--no-register", description = "Write no register for a folder.")
    private boolean noRegister;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() throws IOException {
        Obrazac obrazac = new Obrazac(
                trust.apply(common.options(spec)).withExtraction(extract).withRendering(render));
        Map<Path, Result> verified = new ConcurrentSkipListMap<>();
        Function<Path, Result> job = file -> {
            Result result = obrazac.verify(file);
            verified.put(file, result);
            return result;
        };
        int status = Batch.run(files.places(), Batch.Kind.PDF, job, common.json, spec.commandLine());
        if (noRegister || files.folder().isEmpty()) {
            return status;
        }
        Result register = obrazac.register(verified, files.folder().get());
        boolean written = register.status() == Result.Status.PASSED;
        (written && !common.json
                        ? spec.commandLine().getOut()
                        : spec.commandLine().getErr())
                .println(register.summary());
        // An archive is often read-only, and its protocols are no worse for that.
        return common.namesOutputFolder() ? Math.max(status, register.status().exitCode()) : status;
    }
}
