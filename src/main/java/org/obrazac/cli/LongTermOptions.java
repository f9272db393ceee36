package org.obrazac.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that make a signature last: the time-stamp authority, and the issuers' certificates. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class LongTermOptions {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--tsa",
            paramLabel = "URL",
            description =
                    "Add a time stamp from this RFC 3161 server, and the data on revocation; 'none' overrides the settings file.")
    private @Nullable String tsa;

    @Option(
            names = "--tsa-user",
            paramLabel = "NAME",
            description = "Log in to that server. The password comes from " + Secrets.TSA_PASSWORD + " or a prompt.")
    private @Nullable String user;

    @Option(
            names = "--tsa-keystore",
            paramLabel = "FILE.p12",
            description = "Show that server the client certificate in this file. Its password comes from "
                    + Secrets.TSA_KEYSTORE_PASSWORD + " or a prompt.")
    private @Nullable Path keystore;

    @Option(
            names = "--chain",
            paramLabel = "CERTIFICATE",
            description = "An issuer's certificate that the card or the signature lacks; repeat it for several.")
    private Path[] chain = {};

    Options apply(Options base) {
        Options options = base.withTimeStampPassword(Secrets::tsaPassword)
                .withTimeStampKeystorePassword(Secrets::tsaKeystorePassword);
        try {
            options = tsa == null ? options : options.withTimeStamp(tsa);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        options = user == null ? options : options.withTimeStampUser(user);
        options = keystore == null ? options : options.withTimeStampKeystore(keystore);
        return chain.length == 0 ? options : options.withChain(chain);
    }
}
