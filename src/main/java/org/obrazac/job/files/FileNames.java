package org.obrazac.job.files;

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
}
