package org.obrazac.testing;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.job.Obrazac;
import org.obrazac.verify.marks.Figures;

/** Writes this release's file for {@code resources/org/obrazac/releases}, by which later releases know what it had. */
public final class ReleaseFile {
    private ReleaseFile() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(
                Path.of("src/main/resources/org/obrazac/releases", Obrazac.version() + ".properties"),
                ofThisRelease(),
                StandardOpenOption.CREATE_NEW);
    }

    static String ofThisRelease() throws IOException {
        Map<String, Set<String>> lines = new TreeMap<>();
        for (Path file : filesIn("src/main/resources/org/obrazac/messages")) {
            Properties messages = new Properties();
            messages.load(new StringReader(Files.readString(file)));
            for (String key : messages.stringPropertyNames()) {
                lines.computeIfAbsent(key, any -> new TreeSet<>())
                        .addAll(Figures.numerals(messages.getProperty(key).replaceAll("\\{\\d}", " ")));
            }
        }
        for (Path template : filesIn("templates")) {
            lines.putIfAbsent(template.getFileName().toString().replace(".ftlx", ""), Set.of());
            String written = Files.readString(template)
                    .replaceAll("(?s)<#--.*?-->|<(?:[^>\"]|\"[^\"]*\")*+>|\\$\\{[^}]*}|&#\\d+;", " ");
            Stream.of(written.split("\\s+", -1))
                    .filter(word -> word.matches(".*\\d.*") && !word.matches("[\\d.,]+"))
                    .forEach(lines.computeIfAbsent("words-of-templates", any -> new TreeSet<>())::add);
        }
        // The manual lists every table's id, as ColumnsTest sees to.
        String ids = Files.readString(Path.of("docs/templates.md")).replaceFirst("(?s).*\n## Ids\n", "");
        Pattern.compile("(?m)(?<=^\\| |, )`(\\w+)`")
                .matcher(ids)
                .results()
                .forEach(id -> lines.putIfAbsent(id.group(1), Set.of()));
        StringBuilder text = new StringBuilder("# The messages, sections and listings of release " + Obrazac.version()
                + ", with the numerals in their fixed words. Never changed.\n");
        lines.forEach((key, numerals) -> text.append(key)
                .append(numerals.isEmpty() ? "" : "=" + String.join(" ", numerals))
                .append('\n'));
        return text.toString();
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.toList();
        }
    }
}
