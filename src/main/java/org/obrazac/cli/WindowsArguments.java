package org.obrazac.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The arguments of a call on Windows. Java's own launcher turns each letter that the system's code page lacks into a question
 * mark, and then expands that as a wildcard, so that one file's name comes to mean other files. Our launchers therefore give
 * Java no arguments. They leave the command line, as it was typed, in an environment variable, which Java reads in Unicode.
 *
 * <p>obrazac.exe runs Java in its own process, whose code page is UTF-8, and obrazacw.exe runs that without a window. A direct call of
 * the jar is refused if it holds a question mark. Some builds of Java put a similar letter instead, c for ć, which cannot be detected.
 */
final class WindowsArguments {
    /** The system property in which a launcher names that variable. */
    static final String VARIABLE_PROPERTY = "obrazac.arguments";

    private WindowsArguments() {}

    /** The arguments of a command line, with its wildcards expanded. */
    static List<String> of(String commandLine) {
        return split(commandLine).stream()
                .flatMap(word -> expand(word).stream())
                .toList();
    }

    /**
     * Whether Java's own launcher may have lost letters. No file's name on Windows holds a question mark; an address may.
     *
     * @param javaCommand the property {@code sun.java.command}, which holds the arguments before wildcards were expanded
     */
    static boolean mayHaveLostLetters(String javaCommand) {
        return javaCommand.replaceAll("\\bhttps?://\\S+", "").contains("?");
    }

    /** By the rules of Microsoft's C library, in which backslashes are special only before a quotation mark. */
    private static List<String> split(String commandLine) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        int next = 0;
        while (next < commandLine.length()) {
            char letter = commandLine.charAt(next++);
            if (!quoted && (letter == ' ' || letter == '\t')) {
                if (begun) {
                    words.add(word.toString());
                }
                word.setLength(0);
                begun = false;
            } else if (letter == '"') {
                begun = true;
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(letter);
                } else if (quoted && commandLine.startsWith("\"", next)) {
                    word.append(commandLine.charAt(next++));
                } else {
                    quoted = !quoted;
                }
            } else {
                begun = true;
                word.append(letter);
            }
            backslashes = letter == '\\' ? backslashes + 1 : 0;
        }
        if (begun) {
            words.add(word.toString());
        }
        return words;
    }

    /** The files that the last part of a path matches, in either case, or else the word itself. */
    private static List<String> expand(String word) {
        int nameStart = Math.max(word.lastIndexOf('\\'), Math.max(word.lastIndexOf('/'), word.lastIndexOf(':'))) + 1;
        String folder = word.substring(0, nameStart);
        String name = word.substring(nameStart);
        if (!name.contains("*") && !name.contains("?")) {
            return List.of(word);
        }
        Pattern pattern = Pattern.compile(
                name.codePoints().mapToObj(WindowsArguments::asRegex).collect(Collectors.joining()),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        try (Stream<Path> entries = Files.list(Path.of(folder))) {
            List<String> matches = entries.map(entry -> String.valueOf(entry.getFileName()))
                    .filter(pattern.asMatchPredicate())
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .map(folder::concat)
                    .toList();
            return matches.isEmpty() ? List.of(word) : matches;
        } catch (IOException | InvalidPathException noSuchFolder) {
            return List.of(word);
        }
    }

    private static String asRegex(int letter) {
        return switch (letter) {
            case '*' -> ".*";
            case '?' -> ".";
            default -> Pattern.quote(Character.toString(letter));
        };
    }
}
