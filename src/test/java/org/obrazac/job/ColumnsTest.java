package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.report.Listing;
import org.obrazac.report.Sketch;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;

/** Empty columns are left out, and an office changes the others by their ids. */
class ColumnsTest {
    private static final String LIST = "Point|Y|X|H|Remark\nA|10.00|20.00\nB|30.00|45.00\n";
    private static final String TRIANGLE = "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n";

    @TempDir
    Path folder;

    private List<String> lines(String workbook, String columns) throws Exception {
        return Rendered.of(workbook, folder, "columns", columns).lines();
    }

    @Test
    void anEmptyColumnIsLeftOutAndOneEntryKeepsIt() throws Exception {
        assertThat(Rendered.of(LIST).lines()).contains("Point | Y | X | Taken from");
        assertThat(Rendered.of(LIST + "C|1.00|2.00|7.50\n").lines()).contains("Point | Y | X | H | Taken from");
    }

    @Test
    void columnsAreRenamedReorderedAndDropped() throws Exception {
        assertThat(
                        lines(
                                LIST,
                                "<columns of='coordinates' order='x h y' drop='source'><heading of='point'>No.</heading></columns>"))
                .containsSequence("No. | X | Y", "A | 20.00 | 10.00", "B | 45.00 | 30.00");
    }

    @Test
    void aCellThatSpansColumnsFollowsThem() throws Exception {
        assertThat(lines(TRIANGLE, "<columns of='products' order='point y x byY byX' drop='spanY spanX'/>"))
                .contains("2 | 0.00 | 10.00 | 0.0000 | −120.0000", "2P | −120.0000 | −120.0000");
    }

    @Test
    void aChangeWithoutItsTableIsRefused() {
        assertThatThrownBy(() -> lines(LIST, "<columns drop='y'/>"))
                .isInstanceOf(Problem.class)
                .hasMessage("template-faulty");
    }

    @Test
    void aLongListOfGivenPointsStandsInStripsAndLosesNone() throws Exception {
        String points = IntStream.range(0, 301)
                .mapToObj(i -> "P" + i + "|" + (1000 + i) + "|" + (2000 + i % 17) + "\n")
                .collect(Collectors.joining());
        String text = Rendered.of("Point|Y|X\n" + points).text();
        assertThat(text).contains("Point | Y | X | Taken from | Point");
        for (int i = 0; i < 301; i++) {
            assertThat(text).containsOnlyOnce("P" + i + " | " + (1000 + i) + ".00 | " + (2000 + i % 17) + ".00");
        }
    }

    /** The ids are released with the manual, so this also keeps them from changing. */
    @Test
    void theManualListsTheIdsOfEveryTableOfTheSamples() throws Exception {
        List<String> manual = Files.readAllLines(Path.of("docs/templates.md"));
        for (String sample : Samples.names()) {
            Outcome.of(Workbooks.sample(sample)).computation().report().sections().stream()
                    .flatMap(ColumnsTest::listingsIn)
                    .forEach(listing -> {
                        String row = manual.stream()
                                .filter(line -> line.startsWith("| ")
                                        && line.split("\\|", -1)[1].contains("`" + listing.id() + "`"))
                                .collect(Collectors.joining());
                        assertThat(row.split("[^\\w…]+", -1))
                                .as(listing.id())
                                .containsAll(listing.columns().stream()
                                        .map(id -> id.replaceFirst("\\d+$", "1…"))
                                        .toList());
                    });
        }
    }

    private static Stream<Listing> listingsIn(Object data) {
        if (data instanceof Listing listing) {
            return Stream.of(listing);
        }
        if (data instanceof Collection<?> items) {
            return items.stream().flatMap(ColumnsTest::listingsIn);
        }
        if (data instanceof Map<?, ?> members) {
            return listingsIn(members.values());
        }
        return data instanceof Record record && !(data instanceof Sketch)
                ? Records.names(record).stream().flatMap(name -> listingsIn(Records.get(record, name)))
                : Stream.empty();
    }
}
