package org.obrazac.cli;

import java.io.Console;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.obrazac.job.Office;

/** Passwords and PINs. They are never arguments, which other users and the shell's history can see. */
final class Secrets implements Office.Secrets {
    static final String PASSWORD = "OBRAZAC_KEYSTORE_PASSWORD";

    /** A variable of its own, so that a file's password is never sent to a card. */
    static final String PIN = "OBRAZAC_PIN";

    static final String TSA_PASSWORD = "OBRAZAC_TSA_PASSWORD";
    static final String TSA_KEYSTORE_PASSWORD = "OBRAZAC_TSA_KEYSTORE_PASSWORD";

    @Override
    public char[] get(Office.Secret secret) {
        return switch (secret) {
            case PASSWORD -> password();
            case PIN -> pin();
            case TSA_PASSWORD -> tsaPassword();
            case TSA_KEYSTORE_PASSWORD -> tsaKeystorePassword();
        };
    }

    @Override
    public boolean has(Office.Secret secret) {
        String variable = switch (secret) {
            case PASSWORD -> PASSWORD;
            case PIN -> PIN;
            case TSA_PASSWORD -> TSA_PASSWORD;
            case TSA_KEYSTORE_PASSWORD -> TSA_KEYSTORE_PASSWORD;
        };
        return System.getenv(variable) != null;
    }

    @Override
    @SuppressWarnings("SystemConsoleNull") // On Java 17 there is no console where input or output is redirected.
    public boolean canAsk() {
        return System.console() != null;
    }

    static char[] password() {
        return ask(PASSWORD, "Keystore password: ");
    }

    static char[] pin() {
        return ask(PIN, "PIN: ");
    }

    static char[] tsaKeystorePassword() {
        return ask(TSA_KEYSTORE_PASSWORD, "Password of the time-stamp server's keystore: ");
    }

    static char[] tsaPassword() {
        return ask(TSA_PASSWORD, "Time-stamp server's password: ");
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 17 there is no console where input or output is redirected.
    private static char[] ask(String variable, String prompt) {
        String given = System.getenv(variable);
        if (given != null) {
            return given.toCharArray();
        }
        Console console = System.console();
        AtomicReference<char[]> typed = new AtomicReference<>();
        if (console != null) {
            Progress.aside(() -> typed.set(console.readPassword("%s", prompt)));
        }
        return Objects.requireNonNullElse(typed.get(), new char[0]);
    }
}
