package org.obrazac.job;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.obrazac.job.settings.SettingsFile;

/** What each line of the settings file means for the options. */
final class OptionsFromSettings implements BiConsumer<String, String> {
    private final Path home;
    private final Supplier<char[]> password;
    private final Supplier<char[]> pin;
    private Options options;

    OptionsFromSettings(Options base, Supplier<char[]> password, Supplier<char[]> pin) {
        this.home = base.home;
        this.options = base;
        this.password = password;
        this.pin = pin;
    }

    /** @throws IllegalArgumentException naming every faulty line */
    Options read() {
        new SettingsFile(home, this).read();
        return options;
    }

    @Override
    public void accept(String key, String value) {
        options = apply(key, value);
    }

    private Options apply(String key, String value) {
        return switch (key) {
            case "keystore" -> options.withKeystore(home.resolve(value), password);
            case "pkcs11" -> options.withPkcs11(home.resolve(value), pin);
            case "windows-store" -> options.withWindowsStore();
            case "slot" -> options.withSlot(value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1);
            case "key" -> options.withKey(value);
            case "formulas" -> options.withFormulas(Boolean.parseBoolean(value));
            case "language" -> options.withLanguage(value);
            case "templates" -> options.withTemplates(home.resolve(value));
            case "tsa" -> options.withTimeStamp(value);
            case "tsa-user" -> options.withTimeStampUser(value);
            case "tsa-keystore" -> options.withTimeStampKeystore(home.resolve(value));
            case "chain" -> options.withChain(files(value));
            case "trust" -> options.withTrust(files(value));
            case "trust-tsa" -> options.withTimeStampTrust(files(value));
            default -> options.withLimits(options.limits.with(key, value));
        };
    }

    private Path[] files(String list) {
        return Stream.of(list.split(";", -1))
                .map(file -> home.resolve(file.strip()))
                .toArray(Path[]::new);
    }
}
