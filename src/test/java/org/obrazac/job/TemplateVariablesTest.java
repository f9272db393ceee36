package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.obrazac.report.Cited;
import org.obrazac.report.Sketch;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/** An office's own template may use any member of a section's data, so each stays, as the same kind of value. */
class TemplateVariablesTest {
    private static void collect(String path, @Nullable Object value, Set<String> found) {
        if (value instanceof Supplier<?> costly) {
            collect(path, costly.get(), found);
        } else if (value instanceof Cited) {
            found.add(path + " cited");
        } else if (value instanceof Number) {
            found.add(path + " number");
        } else if (value instanceof String || value instanceof Text || value instanceof Enum<?>) {
            found.add(path + " string");
        } else if (value instanceof Boolean) {
            found.add(path + " boolean");
        } else if (value instanceof Sketch) {
            found.add(path + " sketch");
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> collect(path + "[]", item, found));
        } else if (value instanceof Map<?, ?> members) {
            members.forEach((name, member) -> collect(path + "." + name, member, found));
        } else if (value instanceof Record record) {
            Records.names(record).forEach(name -> collect(path + "." + name, Records.get(record, name), found));
        }
    }

    /** The file lists those that the release gave for the samples. */
    @Test
    void everyReleasedVariableIsStillThere() throws IOException {
        Set<String> found = new HashSet<>();
        for (String sample : Samples.names()) {
            Audits.compute(Workbooks.book(Workbooks.sample(sample)))
                    .report()
                    .sections()
                    .forEach(section -> collect(section.template(), section.data(), found));
        }
        assertThat(found).containsAll(Files.readAllLines(Path.of("src/test/resources/releases/1.2.0/variables.txt")));
    }
}
