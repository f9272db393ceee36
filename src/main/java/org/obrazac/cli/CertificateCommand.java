package org.obrazac.cli;

import java.util.concurrent.Callable;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "certificate",
        description = "Write the certificate of your key as certificate.pem, for others to give to --trust.",
        exitCodeList = {"0:It is written.", "2:The key cannot be used. Where there are several, they are listed."})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CertificateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private KeyOptions key;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        Result result = new Obrazac(key.apply(common.options(spec))).certificate();
        if (common.json) {
            spec.commandLine().getOut().print(result.json());
        } else {
            (result.files().isEmpty()
                            ? spec.commandLine().getErr()
                            : spec.commandLine().getOut())
                    .println(result.summary());
        }
        return result.status().exitCode();
    }
}
