package org.obrazac.job.files;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for the files that jobs write. */
public final class FileNames {
    private FileNames() {}

    /** Without its extension. */
    public static String stem(String fileName) {
        return fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** The last segment of a name that anyone may have written, as a plain, visible file on every system. */
    public static String harmless(String untrusted) {
        String name = untrusted
                .substring(Math.max(untrusted.lastIndexOf('/'), untrusted.lastIndexOf('\\')) + 1)
                .replaceAll("[\\p{C}<>:\"|?*]", "_");
        name = name.substring(name.offsetByCodePoints(0, Math.max(0, name.codePointCount(0, name.length()) - 100)))
                .replaceAll("^[. ]+|[. ]+$", "");
        return name.isEmpty()
                ? "input"
                : name.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?") ? "_" + name : name;
    }

    /** The stem without the marks of earlier outputs, so that those do not pile up. An audit's report stays known as one. */
    public static String unmarked(String fileName) {
        boolean pdf = fileName.toLowerCase(Locale.ROOT).endsWith(".pdf");
        return stem(fileName)
                .replaceAll(
                        pdf
                                ? "(?<=.)\\.(unsigned|signed|extended)(?=(-\\d+)?(\\.|$))"
                                : "(?<=.)(\\.(filled|audit|readings))+$",
                        "");
    }

    /** The same for each part of a name that begins with subfolders. It is for showing, and no file is written under it. */
    public static String harmlessPath(String untrusted) {
        return Stream.of(untrusted.split("/", -1)).map(FileNames::harmless).collect(Collectors.joining("/"));
    }
}
