package org.obrazac.job.settings;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.obrazac.job.files.FileNames;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.table.layout.LayoutJson;
import org.obrazac.table.layout.SavedLayouts;
import org.obrazac.text.Json;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.TableMessages;
import org.obrazac.workbook.Bounds;

/** The layouts that are saved in the user's folder. */
public final class LayoutFolder {
    public static final String SUFFIX = ".layout";

    private final Path home;

    public LayoutFolder(Path home) {
        this.home = home;
    }

    public Path folder() {
        return home.resolve("layouts");
    }

    /**
     * The tables of those that fit a workbook, if any do.
     *
     * @param remarks is told which saved layouts apply
     */
    public Optional<Layout> forBook(Book book, List<Text> remarks) throws Problem {

        // A format that says itself what its columns mean needs no saved layout.
        Map<String, Layout> saved = book.layout() == null ? saved() : Map.of();
        saved.forEach((name, layout) -> {
            if (layout.tables().stream().allMatch(table -> table.headings().isEmpty())) {
                remarks.add(Message.of(TableMessages.LAYOUT_NOT_APPLICABLE, name));
            }
        });
        Optional<SavedLayouts.Applied> chosen = SavedLayouts.choose(book, saved);
        chosen.ifPresent(applied ->
                applied.names().forEach(name -> remarks.add(Message.of(TableMessages.LAYOUT_APPLIED, name))));
        return chosen.map(SavedLayouts.Applied::layout);
    }

    /** The names of the saved layouts that apply to a workbook. */
    public List<String> namesFor(Book book) throws Problem {
        return SavedLayouts.choose(book, saved())
                .map(SavedLayouts.Applied::names)
                .orElse(List.of());
    }

    /** What would apply to a workbook if one more layout were saved. */
    public Optional<Layout> forBookWith(Book book, Layout further) throws Problem {
        Map<String, Layout> saved = saved();
        saved.put("", further);
        return SavedLayouts.choose(book, saved).map(SavedLayouts.Applied::layout);
    }

    /** Saves a layout under this name, or under the next that is free. */
    public void save(String stem, Layout layout) throws Problem {
        OutputFiles file = new OutputFiles();
        file.add(SUFFIX, Json.write(LayoutJson.write(layout)).getBytes(StandardCharsets.UTF_8));
        file.write(folder(), stem);
    }

    /** Withdraws what a newer layout, saved on this workbook, has changed in an older one. The rest still serves other workbooks. */
    public void supersede(String name, Book book, Layout newer) throws Problem {
        Layout older = read(folder().resolve(name));
        List<Layout.TablePlace> left = SavedLayouts.outliving(book, older, newer);
        if (left.equals(older.tables())) {
            return;
        }
        withdraw(name);
        if (left.stream().anyMatch(table -> !table.headings().isEmpty())) {
            save(FileNames.stem(name), new Layout(left, older.recognisesOthers()));
        }
    }

    /** The saved layouts' file names. */
    List<String> names() throws Problem {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> listed = Files.list(folder())) {
            return listed.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.matches("(?i)[^.].*\\.(layout|json)"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw notOpened(folder(), e);
        }
    }

    /** Moves one of {@link #names} into the folder {@code withdrawn}, where it applies to nothing and is not lost. */
    public void withdraw(String name) throws Problem {
        try {
            OutputFiles kept = new OutputFiles();
            kept.add(SUFFIX, Files.readAllBytes(folder().resolve(name)));
            kept.write(folder().resolve("withdrawn"), FileNames.stem(name));
            Files.delete(folder().resolve(name));
        } catch (IOException e) {
            throw new Problem(e, JobMessages.OUTPUT_UNWRITABLE, folder().toString(), Technical.of(e));
        }
    }

    public static Layout read(Path file) throws Problem {
        try {
            Bounds.checkFile(Files.size(file));
            return LayoutJson.parse(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            throw new Problem(e, TableMessages.LAYOUT_MISSING, file.toString());
        } catch (IOException e) {
            throw notOpened(file, e);
        }
    }

    /** One that cannot be read stops every job: it might be the one that keeps this workbook from being misread. */
    private Map<String, Layout> saved() throws Problem {
        Map<String, Layout> saved = new TreeMap<>();
        for (String name : names()) {
            Path file = folder().resolve(name);
            try {
                saved.put(name, read(file));
            } catch (Problem problem) {
                throw new Problem(problem, TableMessages.LAYOUT_SAVED_FAULTY, file.toString(), problem.reason());
            }
        }
        return saved;
    }

    private static Problem notOpened(Path path, IOException e) {
        return new Problem(
                e,
                TableMessages.LAYOUT_UNREADABLE,
                Message.of(TableMessages.LAYOUT_NOT_OPENED, path.toString(), Technical.of(e)));
    }
}
