package org.obrazac.job.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The settings file while it is being changed. Its comments and the order of its lines are kept. */
final class SettingsLines {
    private final Path home;
    private final BiConsumer<String, String> trial;
    private final List<String> lines = new ArrayList<>();

    /** @param trial takes a setting as reading the file would, and refuses what that would */
    SettingsLines(Path home, BiConsumer<String, String> trial) throws IOException {
        this.trial = trial;
        this.home = home;
        if (Files.exists(SettingsFile.in(home))) {
            new String(Files.readAllBytes(SettingsFile.in(home)), StandardCharsets.UTF_8)
                    .replace("\ufeff", "")
                    .lines()
                    .forEach(lines::add);
        }
    }

    /** Empty where it is not set. */
    String get(String key) {
        return lines.stream()
                .filter(line -> keyOf(line).equals(key))
                .map(line -> line.substring(line.indexOf('=') + 1).strip())
                .findFirst()
                .orElse("");
    }

    /** An empty value takes the setting away. Line breaks become spaces, so that a value can never add a setting. */
    void set(String key, String value) {
        String oneLine = value.replaceAll("[\\p{Cc}\\v]", " ").strip();
        int at = lines.stream().map(SettingsLines::keyOf).toList().indexOf(key);
        lines.removeIf(line -> keyOf(line).equals(key));
        if (!oneLine.isEmpty()) {
            lines.add(at < 0 ? lines.size() : at, key + " = " + oneLine);
        }
    }

    /** The lines that reading would refuse. */
    List<String> faulty() {
        SettingsFile reader = new SettingsFile(home, trial);
        List<String> faulty = new ArrayList<>();
        for (String line : lines) {
            if (!line.isBlank() && !line.strip().startsWith("#") && !reader.accepts(line.strip())) {
                faulty.add(line);
            }
        }
        return faulty;
    }

    /** Writes the file in one step. A faulty line stays in it as a comment. */
    void save() throws IOException {
        if (get("format").isEmpty()) {
            lines.removeIf(line -> keyOf(line).equals("format"));
            lines.add(0, "format = " + SettingsFile.FORMAT);
        }
        faulty().forEach(line -> lines.set(lines.lastIndexOf(line), "# " + line));
        Path draft = Files.createTempFile(Files.createDirectories(home), ".settings", null);
        Files.write(draft, lines);
        Files.move(draft, SettingsFile.in(home), StandardCopyOption.ATOMIC_MOVE);
    }

    static String keyOf(String line) {
        return line.contains("=") ? line.substring(0, line.indexOf('=')).strip() : "";
    }
}
