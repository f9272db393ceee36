package org.obrazac.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.obrazac.workbook.blank.FormWriter;

/** Writes sample-workbooks/ from the texts in src/test/resources/samples. docs/development.md has the command. */
public final class Samples {
    private Samples() {}

    public static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/samples"))) {
            return files.map(file -> file.getFileName().toString().replace(".txt", ""))
                    .sorted()
                    .toList();
        }
    }

    public static Path file(String name) {
        return Path.of("sample-workbooks", name + ".xlsx");
    }

    /** Writes the named samples, or all. */
    public static void main(String[] names) throws IOException {
        for (String name : names.length > 0 ? List.of(names) : names()) {
            Files.write(file(name), FormWriter.write(SampleForms.of(Workbooks.sample(name), null)));
        }
    }
}
