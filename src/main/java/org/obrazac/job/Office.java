package org.obrazac.job;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.settings.KeyPlace;
import org.obrazac.job.settings.SettingsFile;
import org.obrazac.signature.Certificates;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;

/**
 * The options, the templates and the key that a running server works with. They follow the settings file as it changes,
 * and the key stays open until then.
 */
public final class Office {
    /** What may have to be typed before a signature. */
    public enum Secret {
        PASSWORD,
        PIN,
        TSA_PASSWORD,
        TSA_KEYSTORE_PASSWORD;

        boolean isForTimeStamps() {
            return this == TSA_PASSWORD || this == TSA_KEYSTORE_PASSWORD;
        }
    }

    /** Where secrets come from, unless they are typed on the page. */
    public interface Secrets {
        char[] get(Secret secret);

        /** Whether it is to be had without asking anyone, as from a variable. */
        boolean has(Secret secret);

        /** Whether it can be asked for away from the page, as at a terminal. */
        boolean canAsk();
    }

    /**
     * What is in force for one job.
     *
     * @param fault why the settings cannot be used; no job runs then, since it might miss the office's limits
     * @param unlocked whether the key has been opened from the page
     */
    record State(
            Options options,
            Signatory signatory,
            ProtocolMaker protocols,
            @Nullable String fault,
            boolean unlocked) {
        static State of(Options options, @Nullable String fault, boolean unlocked) {
            Signatory signatory = new Signatory(options);
            return new State(options, signatory, new ProtocolMaker(options, signatory), fault, unlocked);
        }
    }

    private final Options base;
    private final UnaryOperator<Options> overrides;
    private final @Nullable Secrets secrets;
    private State state;
    private String settingsStamp = "";

    /** With options that no settings change. */
    public Office(Options options) {
        this.base = options;
        this.overrides = UnaryOperator.identity();
        this.secrets = null;
        this.state = State.of(options, null, false);
    }

    /**
     * With the settings in the user's folder.
     *
     * @param overrides applies the choices that go before the settings
     */
    public Office(Options base, UnaryOperator<Options> overrides, Secrets secrets) {
        this.base = base;
        this.overrides = overrides;
        this.secrets = secrets;
        this.state = State.of(base, null, false);
    }

    public Path home() {
        return base.home;
    }

    /**
     * This office, if its settings can be used.
     *
     * @throws IllegalArgumentException naming every faulty line
     */
    public Office requireUsable() {
        String fault = state().fault();
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
        return this;
    }

    boolean followsSettings() {
        return secrets != null;
    }

    synchronized State state() {
        Secrets given = secrets;
        File settings = SettingsFile.in(base.home).toFile();
        String stamp = settings.lastModified() + " " + settings.length();
        if (given != null && !stamp.equals(settingsStamp)) {
            settingsStamp = stamp;
            try {
                Options settled = base.withSettings(() -> given.get(Secret.PASSWORD), () -> given.get(Secret.PIN))
                        .withTimeStampPassword(() -> given.get(Secret.TSA_PASSWORD))
                        .withTimeStampKeystorePassword(() -> given.get(Secret.TSA_KEYSTORE_PASSWORD));
                state = State.of(overrides.apply(settled), null, false);
            } catch (IllegalArgumentException e) {
                state = State.of(base, String.valueOf(e.getMessage()), false);
            }
        }
        return state;
    }

    /** Forgets the key and the templates, so that both are read again. */
    synchronized void reload() {
        settingsStamp = "";
    }

    /** What the page must ask for before it signs. */
    List<Secret> missing(State now) {
        Secrets given = secrets;
        Options options = now.options();
        if (given == null || now.unlocked() || !options.sign) {
            return List.of();
        }
        return Stream.of(Secret.values())
                .filter(secret -> switch (secret) {
                    case PASSWORD -> options.keys instanceof KeyPlace.Keystore;
                    case PIN -> options.keys instanceof KeyPlace.Card;
                    case TSA_PASSWORD -> options.stamperUser != null;
                    case TSA_KEYSTORE_PASSWORD -> options.stamperKey != null;
                })
                .filter(secret -> !given.has(secret))
                .toList();
    }

    /** Whether a signature would fail for want of a secret that only the page can ask for. */
    boolean isLocked(State now) {
        return secrets != null && !secrets.canAsk() && !missing(now).isEmpty();
    }

    /**
     * Opens the key with what was typed. Each call tries a PIN once, and a wrong one is not kept.
     *
     * @param typed as {@code password}, {@code pin}, {@code tsaPassword} and {@code tsaKeystorePassword}
     * @return the name in the key's certificate
     */
    synchronized String unlock(Map<String, Object> typed) throws Problem {
        State now = state();
        Options options = now.options();
        for (Secret secret : missing(now)) {
            char[] letters = String.valueOf(typed.getOrDefault(Records.nameOf(secret), ""))
                    .toCharArray();
            options = switch (secret) {
                case PASSWORD, PIN -> options.withKeySecret(letters);
                case TSA_PASSWORD -> options.withTimeStampPassword(letters::clone);
                case TSA_KEYSTORE_PASSWORD -> options.withTimeStampKeystorePassword(letters::clone);
            };
        }
        State opened = State.of(options, now.fault(), true);
        opened.signatory().unlock();
        String name = Certificates.name(opened.signatory().certificate());
        state = opened;
        return name;
    }
}
