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

@Command(
        name = "sign",
        description = "Verify protocols and add your signature: write NAME.signed.pdf.",
        exitCodeList = {"0:It is signed.", "2:It fails verification, or cannot be signed. Nothing is written."})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SignCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "PDF", description = "A protocol, or a folder of them.")
    private List<Path> inputs;

    @Option(
            names = "--as",
            paramLabel = "computed|checked|certified",
            description = "The field to sign; also racunao, kontrolisao or overio. By default the first empty one.")
    private @Nullable String role;

    @Mixin
    private KeyOptions key;

    @Mixin
    private LongTermOptions longTerm;

    @Mixin
    private TrustOptions trust;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() throws IOException {
        Options options = trust.apply(longTerm.apply(key.apply(common.options(spec))));
        try {
            options = role == null ? options : options.withRole(role);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        return Batch.run(inputs, Batch.Kind.PDF, new Obrazac(options)::sign, common.json, spec.commandLine());
    }
}
