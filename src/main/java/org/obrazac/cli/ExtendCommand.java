package org.obrazac.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.obrazac.job.Obrazac;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "extend",
        description =
                "Verify protocols and stamp them for the archive (PAdES B-LTA), or stamp them again: write NAME.extended.pdf.",
        exitCodeList = {"0:It is stamped.", "2:It fails verification, or a service does not answer. Nothing is written."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExtendCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ProtocolFiles files;

    @Mixin
    private LongTermOptions longTerm;

    @Mixin
    private TrustOptions trust;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() throws IOException {
        Obrazac obrazac = new Obrazac(trust.apply(longTerm.apply(common.options(spec))));
        return Batch.run(
                files.places(), Batch.Kind.PDF, files.superseded(), obrazac::extend, common.json, spec.commandLine());
    }
}
