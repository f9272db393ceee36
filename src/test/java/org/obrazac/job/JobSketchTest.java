package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.protocol.reading.TextRow;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Sketch;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Workbooks;

class JobSketchTest {
    private static final String PARCELS = "== P\nParcel|Point|Y|X\n";

    /** A right triangle with the sides 30, 40 and 50. */
    private static String triangle(String name, int y, int x) {
        return "%1$s|%1$s1|%2$d|%3$d\n|%1$s2|%2$d|%5$d\n|%1$s3|%4$d|%3$d\n".formatted(name, y, x, y + 40, x + 30);
    }

    private static Optional<JobSketch.Data> sketchOf(String workbook) {
        Outcome outcome = Outcome.of(workbook);
        assertThat(outcome.refused()).as("%s", outcome.findings()).isFalse();
        return outcome.computation().report().sections().stream()
                .filter(section -> section.template().equals(JobSketch.TEMPLATE))
                .map(section -> (JobSketch.Data) section.data())
                .findFirst();
    }

    private static List<String> names(JobSketch.View view) {
        return view.sketch().marks().stream().map(Sketch.Mark::name).toList();
    }

    @Test
    void oneDrawingHoldsAllTraversesAndTheParcel() throws IOException {
        List<JobSketch.View> views =
                sketchOf(Workbooks.sample("traverse")).orElseThrow().views();
        assertThat(views).hasSize(1);
        Sketch sketch = views.get(0).sketch();
        assertThat(names(views.get(0)))
                .contains("T101", "T102", "1", "2", "3", "4", "5", "6", "7")
                .doesNotHaveDuplicates();
        assertThat(sketch.shapes())
                .extracting(Sketch.Shape::pen)
                .containsExactly(Sketch.Pen.THIN, Sketch.Pen.BOLD, Sketch.Pen.BOLD);
        // The second traverse starts on point 2 of the first, which is no given point for that.
        assertThat(sketch.marks())
                .filteredOn(mark -> mark.symbol() == Sketch.Symbol.TRIANGLE)
                .allMatch(mark -> mark.name().startsWith("T"));
        assertThat(sketch.extent().width()).isCloseTo(7_456_688.54 - 7_456_010.26, within(0.01));
    }

    @Test
    void aFarGivenPointIsNamedAndDoesNotShrinkTheJob() {
        JobSketch.Data data = sketchOf("== L\nPoint|Y|X\nNear|7456045|4958010\nFar|7459000|4961000\n" + PARCELS
                        + triangle("A", 7_456_000, 4_958_000))
                .orElseThrow();
        assertThat(data.views())
                .singleElement()
                .satisfies(view -> assertThat(view.sketch().extent().size()).isEqualTo(45));
        assertThat(data.farPoints()).containsExactly("Far");
    }

    @Test
    void aStationIsDrawnWithItsDetailAndPointsToItsFarOrientation() throws Exception {
        String workbook = """
                == L
                Point|Y|X
                S|7456000|4958000
                Tower|7456000|4967000
                == B
                Station|Target|Direction|Length
                S|Tower|0 00 00
                |1|90 00 00|150
                |2|90 00 00|160
                """;
        JobSketch.View view = sketchOf(workbook).orElseThrow().views().get(0);
        assertThat(names(view)).containsExactly("S", "1", "2");
        assertThat(Rendered.of(workbook).text()).contains("to Tower");
    }

    @ParameterizedTest
    @ValueSource(strings = {"istok", "jug", "zapad"})
    void theGridNamesTheJobsOwnCoordinatesHoweverItsAxesAreTurned(String axis) throws Exception {
        assertThat(Rendered.of("== N\nSmer ose X|" + axis + "\n" + PARCELS + triangle("A", -42_500, 130_000))
                        .text())
                .contains("Y −42,480", "X 130,020")
                .doesNotContain("Y 42,", "X −130,");
    }

    @Test
    void placesFarApartGetADrawingEachAndNeighboursShareOne() {
        assertThat(sketchOf(PARCELS
                                + triangle("A", 7_456_000, 4_958_000)
                                + triangle("B", 7_456_100, 4_958_000)
                                + triangle("C", 7_459_000, 4_958_000)
                                + triangle("D", 7_462_000, 4_958_000))
                        .orElseThrow()
                        .views())
                .extracting(view -> view.sketch().shapes().size())
                .containsExactly(2, 1, 1);
    }

    @Test
    void parcelsInSystemsOfTheirOwnAreNotDrawnOverEachOther() throws Exception {
        String workbook = PARCELS + triangle("A", 0, 0) + triangle("B", 2, 1);
        assertThat(sketchOf(workbook)).isEmpty();
        assertThat(Rendered.of(workbook).lines()).contains("Sketches of the parcels", "A | B");
    }

    @Test
    void aNetworkAloneKeepsItsOwnSketchOnly() throws IOException {
        assertThat(sketchOf(Workbooks.sample("network-lengths"))).isEmpty();
    }

    @Test
    void theSidesTheGridAndTheScaleArePrinted() throws Exception {
        assertThat(Rendered.of(PARCELS + triangle("A", 7_456_000, 4_958_000)).pages().get(1).rows().stream()
                        .map(TextRow::text)
                        .collect(Collectors.joining("\n")))
                .contains("30.00", "40.00", "50.00", "Y 7,456,020", "X 4,958,020", "1 : 250");
    }

    /** The page is measured: 40 m at 1 : 250 are 160 mm, or 453.54 points. */
    @Test
    void theDrawingIsTrueToItsScale(@TempDir Path folder) throws Exception {
        Result result = new Obrazac(Options.defaults().withSignature(false))
                .compute(Workbooks.write(folder.resolve("a.xlsx"), PARCELS + triangle("A", 7_456_000, 4_958_000)));
        try (PDDocument document = Loader.loadPDF(result.files().get(1).toFile())) {
            String content = new String(document.getPage(1).getContents().readAllBytes(), StandardCharsets.ISO_8859_1);
            Matcher outline = Pattern.compile("(\\S+) \\S+ m\\s\\S+ \\S+ l\\s(\\S+) \\S+ l\\sh")
                    .matcher(content);
            assertThat(outline.find()).isTrue();
            assertThat(Double.parseDouble(outline.group(2)) - Double.parseDouble(outline.group(1)))
                    .isCloseTo(453.54, within(0.02));
        }
    }
}
