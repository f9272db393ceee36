package org.obrazac.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.table.LayoutJson;
import org.obrazac.table.SavedLayouts;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TableMessages;
import org.obrazac.workbook.Bounds;

/** The layouts of a job: the one that its options name, or else those that are saved in the user's folder. */
final class Layouts {
    static final String SUFFIX = ".layout";

    private final Options options;

    Layouts(Options options) {
        this.options = options;
    }

    Path folder() {
        return options.home.resolve("layouts");
    }

    /**
     * The layout by which a workbook is to be read, if any.
     *
     * @param remarks is told which saved layout applies
     */
    Optional<Layout> forBook(Book book, List<Text> remarks) throws Problem {
        if (options.layout != null) {
            return Optional.of(read(options.layout));
        }
        // A format that says itself what its columns mean needs no saved layout.
        Map<String, Layout> saved = book.layout() == null ? saved() : Map.of();
        saved.forEach((name, layout) -> {
            if (layout.tables().stream().allMatch(table -> table.headings().isEmpty())) {
                remarks.add(Message.of(TableMessages.LAYOUT_NOT_APPLICABLE, name));
            }
        });
        Optional<Map.Entry<String, Layout>> chosen = SavedLayouts.choose(book, saved);
        chosen.ifPresent(entry -> remarks.add(Message.of(TableMessages.LAYOUT_APPLIED, entry.getKey())));
        return chosen.map(Map.Entry::getValue);
    }

    static Layout read(Path file) throws Problem {
        try {
            Bounds.checkFile(Files.size(file));
            return LayoutJson.parse(Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            throw new Problem(e, TableMessages.LAYOUT_MISSING, file.toString());
        } catch (IOException e) {
            throw new Problem(e, TableMessages.LAYOUT_UNREADABLE, Problem.detail(e));
        }
    }

    /** One that cannot be read stops every job: it might be the one that keeps this workbook from being misread. */
    private Map<String, Layout> saved() throws Problem {
        Map<String, Layout> saved = new TreeMap<>();
        if (!Files.isDirectory(folder())) {
            return saved;
        }
        List<Path> files;
        try (Stream<Path> listed = Files.list(folder())) {
            files = listed.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.(layout|json)"))
                    .toList();
        } catch (IOException e) {
            throw new Problem(e, TableMessages.LAYOUT_UNREADABLE, Problem.detail(e));
        }
        for (Path file : files) {
            try {
                saved.put(String.valueOf(file.getFileName()), read(file));
            } catch (Problem problem) {
                throw new Problem(problem, TableMessages.LAYOUT_SAVED_FAULTY, file.toString(), problem.reason());
            }
        }
        return saved;
    }
}
