package org.obrazac.job;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.engine.Limits;
import org.obrazac.text.Problem;

/**
 * The office's defaults. Lines are read here and not by {@code Properties}, which tells no line numbers and would take
 * the backslashes out of a Windows path.
 */
final class SettingsFile {
    private static final String NAME = "settings.properties";
    static final String FORMAT = "1";
    static final List<String> PLACES = List.of("keystore", "pkcs11", "windows-store");
    private static final List<String> KEYS = Stream.of(
                    List.of("format"),
                    PLACES,
                    List.of("slot", "key", "language", "templates", "chain", "tsa", "tsa-user", "trust", "trust-tsa"),
                    Limits.KEYS)
            .flatMap(List::stream)
            .toList();
    private static final Pattern SECRET = Pattern.compile("(?i)pass|pwd|secret|lozink|(?<![a-z])pin(?![a-z])");

    private final Path home;
    private final Supplier<char[]> password;
    private final Supplier<char[]> pin;
    private final Map<String, Integer> seen = new HashMap<>();
    private Options options;

    SettingsFile(Options base, Supplier<char[]> password, Supplier<char[]> pin) {
        this.home = base.home;
        this.options = base;
        this.password = password;
        this.pin = pin;
    }

    static Path in(Path home) {
        return home.resolve(NAME);
    }

    /** Whether a line would be read without a fault, after those that this has been given before. */
    boolean accepts(String line) {
        try {
            take(line, seen.size() + 1);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Every fault is told at once, each with its line. */
    Options read() {
        Path file = in(home);
        List<String> lines = linesOf(file);
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace("\ufeff", "").strip();
            try {
                if (!line.isEmpty() && !line.startsWith("#")) {
                    take(line, i + 1);
                }
            } catch (IllegalArgumentException e) {
                faults.add(file + ", line " + (i + 1) + ": " + e.getMessage());
            }
        }
        if (!seen.isEmpty() && !seen.containsKey("format")) {
            faults.add(file + ": Add the line 'format = " + FORMAT + "'.");
        }
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException(String.join("\n", faults));
        }
        return options;
    }

    private static List<String> linesOf(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException(file + ": Save it as UTF-8.", e);
        } catch (IOException e) {
            if (!Files.exists(file)) {
                return List.of();
            }
            throw new IllegalArgumentException(file + " cannot be read (" + Problem.detail(e) + ").", e);
        }
    }

    private void take(String line, int number) {
        String[] parts = line.split("\\s*=\\s*", 2);
        String key = parts[0];
        require(parts.length == 2, "Write 'name = value', or start a comment with #.");
        require(
                !SECRET.matcher(key).find(),
                "No password or PIN may stand in this file. Delete the line; a prompt or a variable gives it.");
        require(KEYS.contains(key), "Unknown setting '" + key + "'. Use one of: " + String.join(", ", KEYS) + ".");
        Integer earlier = seen.putIfAbsent(key, number);
        require(earlier == null, "'" + key + "' is set in line " + earlier + " too. Keep one.");
        require(!parts[1].isEmpty(), "'" + key + "' has no value. Give one, or delete the line.");
        require(
                !PLACES.contains(key)
                        || PLACES.stream().filter(seen::containsKey).count() == 1,
                "Keep only one of: " + String.join(", ", PLACES) + ".");
        options = apply(key, parts[1]);
    }

    private Options apply(String key, String value) {
        return switch (key) {
            case "format" -> {
                require(value.equals(FORMAT), "This release reads format " + FORMAT + ". Use a later release.");
                yield options;
            }
            case "keystore" -> options.withKeystore(home.resolve(value), password);
            case "pkcs11" -> options.withPkcs11(home.resolve(value), pin);
            case "windows-store" -> {
                require(value.equals("true"), "Write 'windows-store = true', or delete the line.");
                yield options.withWindowsStore();
            }
            case "slot" -> options.withSlot(value.matches("\\d{1,9}") ? Integer.parseInt(value) : -1);
            case "key" -> options.withKey(value);
            case "language" -> options.withLanguage(value);
            case "templates" -> options.withTemplates(home.resolve(value));
            case "tsa" -> options.withTimeStamp(value);
            case "tsa-user" -> options.withTimeStampUser(value);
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

    private static void require(boolean holds, String remedy) {
        if (!holds) {
            throw new IllegalArgumentException(remedy);
        }
    }
}
