package org.obrazac.input.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.obrazac.input.drawing.DxfFiles.file;
import static org.obrazac.input.drawing.DxfFiles.line;
import static org.obrazac.input.drawing.DxfFiles.rectangle;
import static org.obrazac.input.drawing.DxfFiles.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.core.Decimals;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;
import org.obrazac.job.Result;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;

class DrawingTest {
    /** 80 m by 40 m, with a number in its left and in its right part. */
    private static final String FRAME = line("0", 0, 0, 80, 0)
            + line("0", 80, 40, 80, 0)
            + line("0", 0, 40, 80, 40)
            + line("0", 0, 0, 0, 40)
            + text("0", 15, 20, "1/1")
            + text("0", 55, 20, "1/2");

    @TempDir
    Path folder;

    private Options options() {
        return Options.defaults().withHome(folder).withLanguage("en").withPdf(false);
    }

    private Result compute(String drawing, Options options) throws IOException {
        return new Obrazac(options)
                .compute(Files.write(folder.resolve("map.dxf"), drawing.getBytes(Charset.forName("windows-1250"))));
    }

    private Outcome read(String entities) throws IOException {
        return Outcome.of(compute(file(entities), options()));
    }

    private static String areas(Outcome outcome) {
        return outcome.list("/figures").stream()
                .map(each -> each.get("name") + "=" + each.get("roundedArea"))
                .collect(Collectors.joining(" "));
    }

    private static List<String> codes(Outcome outcome) {
        return outcome.findings().stream()
                .map(finding -> finding.split(" ", -1)[0])
                .filter(code -> !code.startsWith("drawing-layers"))
                .toList();
    }

    @Test
    void linesMayEndOnEachOtherOrNearlyAndBeDrawnTwice() throws IOException {
        Outcome outcome =
                read(FRAME + line("0", 30, 0.002, 30, 40) + line("0", 30, 40, 30, 10) + line("0", 0, 0, 50, 0));
        assertThat(areas(outcome)).isEqualTo("1/1=1200 1/2=2000");
        assertThat(codes(outcome)).isEmpty();
    }

    @Test
    void aLooseLineDividesAClosedPolyline() throws IOException {
        Outcome outcome = read(rectangle("0", 0, 0, 80, 40)
                + line("0", 30, -1, 30, 40)
                + text("0", 15, 20, "1/1")
                + text("0", 55, 20, "1/2"));
        assertThat(areas(outcome)).isEqualTo("1/1=1200 1/2=2000");
        assertThat(codes(outcome)).containsExactly("drawing-loose-end");
    }

    @Test
    void aBoundaryThatStopsShortFails() throws IOException {
        Outcome outcome = read(FRAME + line("0", 30, 0, 30, 39.9));
        assertThat(codes(outcome)).containsExactlyInAnyOrder("drawing-several-numbers", "drawing-loose-end");
        assertThat(outcome.passed()).isFalse();
    }

    @Test
    void facesAndNumbersWithoutEachOtherAreTold() throws IOException {
        Outcome outcome = read(FRAME + line("0", 30, 0, 30, 40) + line("0", 70, 0, 70, 40) + text("0", 100, 20, "2"));
        assertThat(areas(outcome)).isEqualTo("1/1=1200 1/2=1600 ?1=400");
        assertThat(codes(outcome)).containsExactly("drawing-no-number", "drawing-number-outside");
    }

    /** A half disc of radius 20 has 200π m², and a line from its centre at 60° parts it as two to one. */
    @Test
    void aLineMayEndOnAnArc() throws IOException {
        Outcome outcome = read(" 0 ARC 8 0 10 0 20 0 40 20 50 0 51 180" + line("0", -20, 0, 20, 0)
                + line("0", 0, 0, 10, 17.3205) + text("0", 12, 5, "1") + text("0", -8, 8, "2"));
        assertThat(codes(outcome)).isEmpty();
        assertThat(outcome.number("/figures/0/area").doubleValue()).isCloseTo(200 * Math.PI / 3, within(0.03));
        assertThat(outcome.number("/figures/1/area").doubleValue()).isCloseTo(400 * Math.PI / 3, within(0.03));
    }

    /** A square of 20 m with a semicircle on one side, outward or inward; three quarters of a disc; and a whole one. */
    @ParameterizedTest
    @CsvSource({
        "0 LWPOLYLINE 70 1 10 0 20 0 10 20 20 0 42 1 10 20 20 20 10 0 20 20, 400, 50",
        "0 LWPOLYLINE 70 1 10 0 20 0 10 0 20 20 10 20 20 20 42 1 10 20 20 0, 400, -50",
        "0 LWPOLYLINE 70 1 230 -1 10 0 20 0 10 -20 20 0 42 -1 10 -20 20 20 10 0 20 20, 400, 50",
        "0 POLYLINE 70 0 10 0 20 0 0 VERTEX 10 0 20 0 0 VERTEX 10 20 20 0 42 2.414213562373 0 VERTEX 10 0 20 -20 0 VERTEX 10 0 20 0 0 SEQEND, 0, 300",
        "0 CIRCLE 10 0 20 0 40 20, 0, 400"
    })
    void arcsKeepTheirAreas(String entity, int straight, int timesPi) throws IOException {
        Outcome outcome = read(entity + text("0", 5, 10, "7"));
        assertThat(codes(outcome)).isEmpty();
        assertThat(outcome.number("/figures/0/area").doubleValue())
                .isCloseTo(straight + timesPi * Math.PI, within(0.03));
    }

    @Test
    void aTextAtACornerNamesItOnlyWhereMostCornersHaveOne() throws IOException {
        String parcel = rectangle("0", 0, 0, 80, 40) + text("0", 40, 20, "12") + text("0", 1, 1, "13");
        assertThat(codes(read(parcel))).containsExactly("drawing-several-numbers");
        Outcome named = read(parcel + text("0", 81, 1, "14") + text("0", 79, 39, "15"));
        assertThat(codes(named)).isEmpty();
        assertThat(areas(named)).isEqualTo("12=3200");
    }

    @Test
    void anIslandIsAHoleAndAParcel() throws IOException {
        String both = rectangle("0", 0, 0, 80, 40) + rectangle("0", 10, 10, 20, 20) + text("0", 55, 20, "1");
        assertThat(areas(read(both + text("0", 15, 15, "2")))).isEqualTo("1=3100 2=100");
        assertThat(codes(read(both))).containsExactly("drawing-island");
    }

    @Test
    void layersAreChosenByTheirNamesOrByTheUser() throws IOException {
        String drawing = file(
                "0 SECTION 2 TABLES 0 LAYER 2 STARE_MEDJE 62 -7 0 ENDSEC",
                rectangle("KC_medje", 0, 0, 80, 40) + rectangle("STARE_MEDJE", 0, 0, 70, 40)
                        + rectangle("Zgrade", 10, 10, 20, 20) + line("Ograda", 0, 0, 9, 9)
                        + text("Brojevi", 55, 20, "1") + text("Brojevi", 50, 10, "njiva")
                        + text("Brojevi", 40, 1, "80.00") + rectangle("KC_medje", 0, 0, 297, 210) + " 67 1");
        assertThat(areas(Outcome.of(compute(drawing, options())))).isEqualTo("1=3200");
        Result chosen = compute(drawing, options().withLayers("stare_medje").withPdf(true));
        assertThat(areas(Outcome.of(chosen))).isEqualTo("1=2800");
        assertThat(new Obrazac(options()).verify(chosen.files().get(1)).status())
                .isEqualTo(Result.Status.PASSED);
        assertThat(codes(Outcome.of(compute(drawing, options().withLayers("Putevi")))))
                .containsExactly("drawing-layer-unknown");
    }

    @Test
    void blocksStandWhereTheyAreInsertedAndSymbolsOnlyNamePoints() throws IOException {
        String blocks =
                "0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1250 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 P 10 0 20 0"
                        + rectangle("0", 0, 0, 10, 5) + " 0 ENDBLK 0 BLOCK 2 STONE 10 0 20 0"
                        + line("0", -0.5, 0, 0.5, 0) + " 0 ENDBLK 0 ENDSEC";
        Result result = compute(
                file(
                        blocks,
                        "0 INSERT 2 P 10 100 20 200 41 2 42 2 50 90 0 INSERT 2 STONE 10 100 20 200 0 ATTRIB 10 101 20 199 40 1 1 Č7 0 SEQEND"
                                + " 0 MTEXT 10 95 20 210 40 1 1 {\\fArial|b0;\\S12#3;}\\P200m2"),
                options().withExports("txt"));
        assertThat(areas(Outcome.of(result))).isEqualTo("12/3=200");
        assertThat(codes(Outcome.of(result))).isEmpty();
        assertThat(Files.readAllLines(folder.resolve("map.points.txt")))
                .contains("Č7 100.00 200.00")
                .anyMatch(point -> point.endsWith(" 90.00 220.00"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"areas", "division", "states", "cadastral-job"})
    void ourOwnExportGivesItsParcelsAgainAndSoDoesItsWorkbook(String sample) throws IOException {
        Outcome first = Outcome.of(
                new Obrazac(options().withOutputFolder(folder).withExports("dxf")).compute(Samples.file(sample)));
        Result again = new Obrazac(options()).compute(folder.resolve(sample + ".dxf"));
        assertThat(codes(Outcome.of(again))).isEmpty();
        assertThat(described(Outcome.of(again))).isNotEmpty().isEqualTo(described(first));
        Outcome filled = Outcome.of(new Obrazac(options()).compute(again.files().get(0)));
        assertThat(areas(filled)).isEqualTo(areas(Outcome.of(again)));
        assertThat(filled.findings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theParcelsOfAMapAddUpToIt(long seed) throws IOException {
        Outcome outcome = Outcome.of(compute(DxfFiles.map(7, 5, seed), options()));
        assertThat(codes(outcome)).isEmpty();
        assertThat(outcome.list("/figures")).hasSize(35);
        assertThat(Decimals.sum(outcome.list("/figures"), parcel -> (BigDecimal) parcel.get("area")))
                .isEqualByComparingTo("21000");
    }

    @Test
    void whatCannotBeReadIsTold() throws IOException {
        String whole = file(FRAME);
        assertThat(codes(Outcome.of(compute(whole.substring(0, whole.indexOf("TEXT")), options()))))
                .containsExactly("drawing-damaged");
        assertThat(codes(read("0 LINE 10 1,5 20 0 11 1 21 1"))).containsExactly("drawing-damaged");
        assertThat(codes(Outcome.of(compute("AC1032\0\0\0\0\0", options())))).containsExactly("drawing-binary");
        assertThat(codes(read(line("0", 0, 0, 5, 5)))).containsExactly("drawing-not-closed");
        assertThat(codes(read(text("0", 0, 0, "1")))).containsExactly("drawing-no-parcels");
        assertThat(codes(read(rectangle("0", 0, 0, 9, 9) + text("0", 5, 5, "1") + " 0 SPLINE 8 0")))
                .containsExactly("drawing-curve-unread");
        assertThat(codes(Outcome.of(compute(
                        file(
                                "0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 INSERT 2 A 10 0 20 0 0 ENDBLK 0 ENDSEC",
                                "0 INSERT 2 A 10 0 20 0"),
                        options()))))
                .containsExactly("drawing-too-large");
    }

    /** The parcels that a job leaves, with their areas and their parts. */
    private static Set<String> described(Outcome outcome) {
        Set<Object> divided = outcome.list("/figures").stream()
                .map(each -> each.get("partOf"))
                .collect(Collectors.toSet());
        Set<String> lines = new TreeSet<>();
        for (Map<?, ?> parcel : outcome.list("/figures")) {
            if (!"old".equals(parcel.get("state")) && !divided.contains(parcel.get("name"))) {
                lines.add(parcel.get("name") + " " + Decimals.round((BigDecimal) parcel.get("area"), 2));
                if (parcel.get("parts") instanceof List<?> parts) {
                    parts.stream()
                            .map(part -> (Map<?, ?>) part)
                            .forEach(part -> lines.add(parcel.get("name") + " (" + part.get("number") + ") "
                                    + part.get("use") + " " + Decimals.round((BigDecimal) part.get("area"), 2)));
                }
            }
        }
        return lines;
    }

    private String exported(String workbook) throws IOException {
        Result result = new Obrazac(options().withExports("dxf"))
                .compute(Workbooks.write(folder.resolve("job.xlsx"), workbook));
        assertThat(result.status()).as(result.summary()).isEqualTo(Result.Status.PASSED);
        return Files.readString(folder.resolve("job.dxf"), Charset.forName("windows-1250"));
    }

    /** 40 by 30, with a strip of 40.2 by 2 that is drawn 0.5% smaller, and a deduction of 6 that cannot be drawn at all. */
    private static final String WITH_STRIPS = """
    Parcela|Deo|Tačka|Y|X
    7||1|100|100
    ||2|140|100
    ||3|140|130
    ||4|100|130
    |pripadak|1|0|0
    ||a|2|0
    ||b|2|40.2
    ||2|0|40.2
    |otpadak|c|0|0
    ||d|3|0
    ||e|0|4
    """;

    @ParameterizedTest
    @CsvSource({"m, 1274.40", "hvat, 4583.57"})
    void stripsComeBackAsTheyWereMeasuredAndInTheirUnit(String unit, String area) throws IOException {
        Result result = compute(exported("Jedinica dužine|" + unit + "\n" + WITH_STRIPS), options());
        assertThat(described(Outcome.of(result))).containsExactly("7 " + area);
        assertThat(codes(Outcome.of(result))).isEmpty();
        assertThat(described(
                        Outcome.of(new Obrazac(options()).compute(result.files().get(0)))))
                .containsExactly("7 " + area);
    }

    @Test
    void aDrawnStripWithoutItsMeasurementsFailsTheJob() throws IOException {
        Outcome outcome = Outcome.of(compute(exported(WITH_STRIPS).replace("OBRAZAC", "OTHER"), options()));
        assertThat(codes(outcome)).containsExactly("drawing-strips-unread");
        assertThat(outcome.passed()).isFalse();
    }

    @Test
    void aPartComesBackWithItsHoleAndOneThatLostItsNameIsTold() throws IOException {
        String drawing = exported("""
    Parcela|Broj dela|Način korišćenja|Deo|Tačka|Y|X
    7||||1|100|100
    ||||2|140|100
    ||||3|140|130
    ||||4|100|130
    |1|dvorište (staro)||1|100|100
    ||||5|120|100
    ||||6|120|130
    ||||4|100|130
    |||otvor|7|105|105
    ||||8|115|105
    ||||9|115|110
    |2|kuća||7|105|105
    ||||8|115|105
    ||||9|115|110
    |3|njiva
    """);
        assertThat(described(Outcome.of(compute(drawing, options()))))
                .containsExactlyInAnyOrder(
                        "7 1200.00", "7 (1) dvorište (staro) 575.00", "7 (2) kuća 25.00", "7 (3) njiva 600.00");
        assertThat(codes(Outcome.of(compute(drawing.replace("7 (1)", "8 (1)"), options()))))
                .containsExactly("drawing-part-stray");
        assertThat(codes(Outcome.of(compute(drawing.replaceFirst("PART_NAMES", "NOTES"), options()))))
                .containsExactly("drawing-part-unnamed");
    }
}
