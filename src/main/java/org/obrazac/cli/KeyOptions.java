package org.obrazac.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Options;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose a key. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class KeyOptions {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--keystore",
            paramLabel = "FILE.p12",
            description =
                    "Sign with a key in this file. Its password comes from " + Secrets.PASSWORD
                            + " or a prompt. With no key given, a self-signed one is used, which proves integrity and not identity.")
    private @Nullable Path keystore;

    @Option(
            names = "--pkcs11",
            paramLabel = "LIBRARY",
            description = "Sign with a smart card, through its maker's library. The PIN comes from " + Secrets.PIN
                    + " or a prompt, and is tried once.")
    private @Nullable Path library;

    @Option(names = "--slot", paramLabel = "N", description = "Which of several cards, counted from 0.")
    private @Nullable Integer slot;

    @Option(names = "--windows-store", description = "Sign with a key in the Windows certificate store (untested).")
    private boolean windows;

    @Option(names = "--key", paramLabel = "ALIAS", description = "Which of several keys.")
    private @Nullable String alias;

    Options apply(Options base) {
        if (Stream.of(keystore != null, library != null, windows)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new ParameterException(
                    spec.commandLine(), "Give only one of --keystore, --pkcs11 and --windows-store.");
        }
        Options options = keystore == null ? base : base.withKeystore(keystore, Secrets::password);
        options = library == null ? options : options.withPkcs11(library, Secrets::pin);
        options = windows ? options.withWindowsStore() : options;
        options = alias == null ? options : options.withKey(alias);
        try {
            return slot == null ? options : options.withSlot(slot);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }
}
