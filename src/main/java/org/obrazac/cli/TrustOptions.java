package org.obrazac.cli;

import java.nio.file.Path;
import org.obrazac.job.Options;
import picocli.CommandLine.Option;

/** The options that say whom to trust when a protocol is verified. */
final class TrustOptions {
    @Option(
            names = "--trust",
            paramLabel = "CERTIFICATE",
            description = "A signer's or an issuer's certificate, as PEM or DER, to which the signatures must lead;"
                    + " repeat it for several. Without it, identity is not checked.")
    private Path[] signers = {};

    @Option(
            names = "--trust-tsa",
            paramLabel = "CERTIFICATE",
            description = "The same for time-stamp authorities. Without it, no time is proved.")
    private Path[] authorities = {};

    @Option(names = "--online", description = "Also ask the certificates' issuers whether they are revoked.")
    private boolean online;

    Options apply(Options base) {
        Options options = base.withOnlineRevocation(online);
        options = signers.length == 0 ? options : options.withTrust(signers);
        return authorities.length == 0 ? options : options.withTimeStampTrust(authorities);
    }
}
