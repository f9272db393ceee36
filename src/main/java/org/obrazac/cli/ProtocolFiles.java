package org.obrazac.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The protocols that a call names. */
final class ProtocolFiles {
    @Parameters(arity = "1..*", paramLabel = "PDF", description = "A protocol, or a folder of them.")
    private List<Path> named = List.of();

    @Option(
            names = {"-r", "--recursive"},
            description = "Take a folder's subfolders too.")
    private boolean recursive;

    /** The first folder among them. */
    Optional<Path> folder() {
        return named.stream().filter(Files::isDirectory).findFirst();
    }

    /** The files and folders, and on request the folders inside those. Hidden folders and links are not entered. */
    List<Path> places() throws IOException {
        List<Path> places = new ArrayList<>();
        for (Path place : named) {
            add(place, places);
        }
        return places;
    }

    private void add(Path place, List<Path> places) throws IOException {
        places.add(place);
        if (recursive && Files.isDirectory(place)) {
            for (Path inner : listed(place)) {
                if (Files.isDirectory(inner, LinkOption.NOFOLLOW_LINKS)
                        && !nameOf(inner).startsWith(".")) {
                    add(inner, places);
                }
            }
        }
    }

    /**
     * The files in the folders that were signed or stamped further under a name that starts alike. Signing only appends, so
     * the later file begins with all of the earlier one.
     */
    Set<Path> superseded() throws IOException {
        Set<Path> superseded = new HashSet<>();
        for (Path folder : places().stream().filter(Files::isDirectory).toList()) {
            Map<String, List<Path>> families = listed(folder).stream()
                    .filter(file -> Files.isRegularFile(file)
                            && nameOf(file).toLowerCase(Locale.ROOT).endsWith(".pdf"))
                    .collect(Collectors.groupingBy(
                            file -> nameOf(file).replaceFirst("(?i)(-\\d|\\.signed|\\.extended|-\\d\\d)*\\.pdf$", "")));
            for (List<Path> family : families.values()) {
                for (Path file : family) {
                    if (isStartOfAnother(file, family)) {
                        superseded.add(file);
                    }
                }
            }
        }
        named.forEach(superseded::remove);
        return superseded;
    }

    private static boolean isStartOfAnother(Path file, List<Path> family) throws IOException {
        long size = Files.size(file);
        for (Path other : family) {
            if (size > 0 && Files.size(other) > size && Files.mismatch(file, other) == size) {
                return true;
            }
        }
        return false;
    }

    private static List<Path> listed(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
