package org.obrazac.job.settings;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the PKCS#11 libraries that card makers have installed, so that one can be chosen without naming a path. */
final class CardLibraries {
    private static final Pattern NAME =
            Pattern.compile("(?i).*(pkcs11|pkss|cryptoki|personal64|softhsm2).*\\.(dll|so|dylib)");

    /** Makers put theirs as deep as MAKER/PRODUCT/PART/x64/NAME.dll. */
    private static final int DEPTH = 5;

    private CardLibraries() {}

    /** In the folders that only an administrator can write to. */
    static List<Path> installed() throws IOException {
        List<Path> found = new ArrayList<>();
        String windows = System.getenv("SystemRoot");
        if (windows != null) {
            search(Path.of(windows, "System32"), 1, found);
        }
        List<String> folders = Stream.concat(
                        Stream.of("ProgramFiles", "ProgramFiles(x86)")
                                .map(System::getenv)
                                .filter(Objects::nonNull),
                        Stream.of("/usr/lib", "/usr/lib64", "/usr/local/lib", "/Library/OpenSC")
                                .filter(folder -> windows == null))
                .toList();
        for (String folder : folders) {
            search(Path.of(folder), DEPTH, found);
        }
        return found.stream().sorted().toList();
    }

    private static void search(Path folder, int depth, List<Path> found) throws IOException {
        Files.walkFileTree(folder, Set.of(), depth, new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()
                        && NAME.matcher(String.valueOf(file.getFileName())).matches()) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException closedToThisUser) {
                return FileVisitResult.CONTINUE;
            }
        });
    }
}
