package org.obrazac.job.settings;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.engine.limits.Limits;
import org.obrazac.text.Problem;

/**
 * The office's defaults. Lines are read here and not by {@code Properties}, which tells no line numbers and would take
 * the backslashes out of a Windows path.
 */
public final class SettingsFile {
    private static final String NAME = "settings.properties";
    static final String FORMAT = "1";
    static final List<String> PLACES = List.of("keystore", "pkcs11", "windows-store");
    private static final List<String> KEYS = Stream.of(
                    List.of("format"),
                    PLACES,
                    List.of(
                            "slot",
                            "key",
                            "language",
                            "formulas",
                            "templates",
                            "chain",
                            "tsa",
                            "tsa-user",
                            "tsa-keystore",
                            "trust",
                            "trust-tsa"),
                    Limits.KEYS)
            .flatMap(List::stream)
            .toList();
    private static final Pattern SECRET = Pattern.compile("(?i)pass|pwd|secret|lozink|(?<![a-z])pin(?![a-z])");

    private final Path home;
    private final BiConsumer<String, String> settings;
    private final Map<String, Integer> seen = new HashMap<>();

    /** @param settings takes each name and value, and throws an {@link IllegalArgumentException} with the remedy if it cannot use one */
    public SettingsFile(Path home, BiConsumer<String, String> settings) {
        this.home = home;
        this.settings = settings;
    }

    public static Path in(Path home) {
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
    public void read() {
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
        require(
                !key.equals("format") || parts[1].equals(FORMAT),
                "This release reads format " + FORMAT + ". Use a later release.");
        require(
                !key.equals("windows-store") || parts[1].equals("true"),
                "Write 'windows-store = true', or delete the line.");
        require(
                !key.equals("formulas") || parts[1].matches("true|false"),
                "Write 'formulas = true' or 'formulas = false'.");
        if (!key.equals("format")) {
            settings.accept(key, parts[1]);
        }
    }

    private static void require(boolean holds, String remedy) {
        if (!holds) {
            throw new IllegalArgumentException(remedy);
        }
    }
}
