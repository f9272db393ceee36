package org.obrazac.job.files;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.report.Listing;
import org.obrazac.signature.PrivateFiles;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.workbook.WorkbookFile;

/** A job's files, which appear together and whole, or not at all. No existing file is replaced. */
public final class OutputFiles {
    private final Map<String, byte[]> bySuffix = new LinkedHashMap<>();
    private final Set<String> privateSuffixes = new HashSet<>();

    /** A workbook of one sheet, which holds one table. */
    public static OutputFiles workbookOf(Listing listing, Language language) {
        OutputFiles outputs = new OutputFiles();
        outputs.add(
                ".xlsx",
                WorkbookFile.create(
                        List.of(new SheetBuilder(language).listing(listing).named(listing.title()))));
        return outputs;
    }

    /** Adds a file by what follows its name, such as {@code .filled.xlsx}. */
    public void add(String suffix, byte[] content) {
        bySuffix.put(suffix, content);
    }

    /** A file that only its owner can read. */
    public void addPrivate(String suffix, byte[] content) {
        add(suffix, content);
        privateSuffixes.add(suffix);
    }

    /** The same files, with the PDFs named as unsigned. */
    public OutputFiles namedUnsigned() {
        OutputFiles named = new OutputFiles();
        bySuffix.forEach((suffix, content) -> named.add(suffix.replaceFirst("\\.pdf$", ".unsigned.pdf"), content));
        return named;
    }

    public Map<String, byte[]> bySuffix() {
        return bySuffix;
    }

    /** Writes under NAME, or else under the first of NAME-2, NAME-3 … that is free for all the files. */
    public List<Path> write(Path folder, String name) throws Problem {
        Map<String, Path> drafts = new LinkedHashMap<>();
        List<Path> written = new ArrayList<>();
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, byte[]> output : bySuffix.entrySet()) {
                Path draft = folder.resolve(".obrazac-" + UUID.randomUUID() + ".tmp");
                drafts.put(output.getKey(), draft);
                // For Ctrl+C while it is being written.
                draft.toFile().deleteOnExit();
                if (privateSuffixes.contains(output.getKey())) {
                    PrivateFiles.createIfAbsent(draft, output.getValue());
                } else {
                    Files.write(draft, output.getValue(), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
                }
            }
            // Jobs in this process take their names one at a time.
            synchronized (OutputFiles.class) {
                String free = freeName(folder, name);
                for (Map.Entry<String, Path> draft : drafts.entrySet()) {
                    Path file = folder.resolve(free + draft.getKey());
                    if (!PrivateFiles.publish(draft.getValue(), file)) {
                        throw new FileAlreadyExistsException(file.toString());
                    }
                    written.add(file);
                }
            }
            return written;
        } catch (IOException e) {
            written.forEach(OutputFiles::discard);
            throw new Problem(e, JobMessages.OUTPUT_UNWRITABLE, folder.toString(), Technical.of(e));
        } finally {
            drafts.values().forEach(OutputFiles::discard);
        }
    }

    private String freeName(Path folder, String name) {
        return Stream.concat(Stream.of(name), IntStream.iterate(2, n -> n + 1).mapToObj(n -> name + "-" + n))
                .filter(free -> bySuffix.keySet().stream()
                        .noneMatch(s -> Files.exists(folder.resolve(free + s), LinkOption.NOFOLLOW_LINKS)))
                .findFirst()
                .orElseThrow();
    }

    private static void discard(Path file) {
        file.toFile().delete();
    }
}
