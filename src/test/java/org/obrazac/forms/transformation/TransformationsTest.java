package org.obrazac.forms.transformation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.core.grid.GeodeticDatum;
import org.obrazac.core.grid.ReferenceSystem;
import org.obrazac.job.Audits;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;
import org.obrazac.job.Result;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;

/** The fits turn by the angle of the 3-4-5 triangle, so they can be followed by hand. The grids' values are PROJ's. */
class TransformationsTest {
    private static final String HEADING = "Tačka|Polazno Y|Polazno X|Y|X\n";
    private static final String TWO = "a|0|0|7456000|4962000\nb|400|0|7456320|4961760\n";
    private static final String FIVE =
            TWO + "c|400|300|7456500|4962000\nd|0|300|7456180|4962240\ne|200|100|7456220|4961960\n";
    private static final String NEW = "n|100|50\n";
    private static final String FIT = "Transformacija|Helmert\n" + HEADING + FIVE + NEW;
    private static final String SERBIA = "577.84843 165.45019 390.43652 -4.93131 0.96052 13.05072 7.86546";
    private static final String UTM = "455581.578 4961018.699";
    private static final String GNSS = "455632.594 4961108.552";

    private static String grids(String from, String to, String parameters, String rows) {
        return "Iz sistema|%s\nU sistem|%s\nParametri|%s\n%s%s\n".formatted(from, to, parameters, HEADING, rows);
    }

    private static String toUtm(String parameters) {
        return grids("EPSG:6316", "EPSG:8682", parameters, "n|7456000|4962000");
    }

    private static String position(Outcome outcome) {
        return outcome.number("/transformations/0/points/0/y") + " " + outcome.number("/transformations/0/points/0/x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Helmert", "afina", "kruta", "affine", "Хелмертова"})
    void eachFitCarriesAPoint(String model) {
        Outcome outcome = Outcome.of("Transformacija koordinata\n" + FIT.replace("Helmert", model));
        assertThat(outcome.findings()).isEmpty();
        assertThat(position(outcome)).isEqualTo("7456110.00 4961980.00");
        assertThat(outcome.cell("S!D9")).isEqualTo("7456110.00");
        assertThat(outcome.list("/points")).hasSize(1);
        assertThat(outcome.at("/controlled")).isEqualTo(true);
    }

    /** From a general least-squares solution of the sample's ten equations. */
    @Test
    void theSample() {
        Outcome outcome = Outcome.of(Workbooks.sample("transformation"));
        assertThat(Stream.of("a", "b", "m0", "rotation")
                        .map(key -> outcome.number("/transformations/0/" + key)
                                .stripTrailingZeros()
                                .toString()))
                .containsExactly("0.800102", "0.600048", "0.0246", "36.86859145");
        assertThat(outcome.cell("Transformacija!F5")).isEqualTo("-0.033");
    }

    static Stream<Arguments> findings() {
        String affine = "Transformacija|afina\n" + HEADING;
        String helmert = "Transformacija|Helmert\n" + HEADING;
        String three = TWO + "c|400|300|7456500|4962000\n";
        return Stream.of(
                Arguments.of(FIT.replace("4962240", "4962240.4"), "fit.point-misfits S!E6"),
                Arguments.of(FIT.replace("d|0|300", "d|0|3000"), "fit.point-misfits S!E6"),
                Arguments.of(FIT.replace("4962240", "4962240.04"), ""),
                Arguments.of(
                        "Dozvoljeno odstupanje tačke [cm]|2\n" + FIT.replace("4962240", "4962240.04"),
                        "fit.point-misfits S!E7"),
                Arguments.of(
                        helmert + three.replace("4961760", "4961761.5") + "d|0|300|7456180.01|4962240",
                        "fit.point-misfits S!E4"),
                Arguments.of(
                        helmert + three.replace("4961760", "4961763").replace("7456500", "7456500.5"),
                        "fit.beyond-limit S!E4"),
                Arguments.of(
                        helmert + three.replace("4961760", "4961761").replace("7456500", "7456500.2"),
                        "fit.beyond-limit S!E4"),
                Arguments.of(FIT.replace("Polazno Y|Polazno X", "Polazno X|Polazno Y"), "fit.mirrored S!C3"),
                Arguments.of(affine.replace("Polazno Y|Polazno X", "Polazno X|Polazno Y") + FIVE, "fit.mirrored S!B1"),
                Arguments.of(
                        helmert + "a|0|0|1000|2000\nb|100|0|1100|2000\nc|0|80|1000.5|2080\nn|10|10",
                        "fit.residual-large S!D3"),
                Arguments.of(
                        helmert.stripTrailing() + "|Težina\n" + FIVE.stripTrailing() + "|0\n" + NEW,
                        "column-not-read S!F2"),
                Arguments.of(
                        helmert.stripTrailing() + "|Isključeno\n" + FIVE.stripTrailing() + "|x\n" + NEW,
                        "off-not-read S!F2"),
                Arguments.of(FIT + "f|2000|50", "fit.point-outside S!B9"),
                Arguments.of(helmert + TWO + NEW, "fit.no-redundancy S!B1 fit.on-one-line S!B1"),
                Arguments.of(
                        helmert + TWO.replace("b|400", "b|410") + NEW,
                        "fit.no-redundancy S!B1 fit.scale-strange S!B1 fit.on-one-line S!B1"),
                Arguments.of(affine + TWO + NEW, "fit.too-few S!B1"),
                Arguments.of(helmert + "a|0|0|5|5\nb|0|0|6|6\n" + NEW, "fit.too-few S!B1"),
                Arguments.of(affine + TWO + "c|200|1|7456160.6|4961880.8\n" + NEW, "fit.collinear S!B1"),
                Arguments.of(FIT + "a|5|5", "transformation.point-twice S!A9"),
                Arguments.of(FIT + "f|5|5|7456000", "value-missing S!E9"),
                Arguments.of(FIT.replace("Helmert", "polinom"), "word-unknown S!B1"),
                Arguments.of(HEADING + FIVE, "transformation.not-named S!A1"),
                Arguments.of("Parametri|EPSG:9495\n" + FIT, "fit.with-grids S!B2"),
                Arguments.of(
                        FIT.replace("Polazno Y|Polazno X", "Polazno Y [hv]|Polazno X [hv]"),
                        "axes-units-differ S!B2 axes-units-differ S!C2"),
                Arguments.of(toUtm(""), "shift.missing S!B2"),
                Arguments.of(toUtm("EPSG:3963"), "shift.point-outside S!B5"),
                Arguments.of(toUtm("EPSG:1149"), "shift.unknown S!B3"),
                Arguments.of(toUtm("1 2 3"), "shift.unreadable S!B3"),
                Arguments.of(toUtm(SERBIA + " PV"), "shift.numbers-implausible S!B3"),
                Arguments.of(toUtm(SERBIA.replace("165.", "615.")), "shift.numbers-implausible S!B3"),
                Arguments.of(toUtm("682 -203 480 0.01 0 0.1 0"), "shift.convention-missing S!B3"),
                Arguments.of(toUtm("srbija.gsb"), "grid-file-missing S!B3"),
                Arguments.of(toUtm("EPSG:9495").replace("8682", "8678"), "shift.needless S!B3"),
                Arguments.of(toUtm("EPSG:9495").replace("8682", "3794"), "system.point-outside S!B5"),
                Arguments.of(toUtm("EPSG:9495").replace("6316", "8678"), "system.point-outside S!B5"),
                Arguments.of(
                        toUtm("EPSG:9495").replace("7456000|4962000", "4962000|7456000"), "system.point-outside S!B5"),
                Arguments.of(toUtm("EPSG:9495").replace("EPSG:8682", "UTM"), "system.unknown S!B2"),
                Arguments.of(
                        toUtm("EPSG:9495") + "k|7456000|4962000|455583.5|4961018.7",
                        "system.point-misfits S!D6 shift.not-for-cadastre S!B3"),
                Arguments.of(
                        gnss("", "44.802|20.439"), "transformation.degrees-unit S!B3 transformation.degrees-unit S!C3"),
                Arguments.of(
                        gnss("", "44.802|20.439") + "== N\nJedinica ugla|D.MMSS",
                        "transformation.degrees-unit S!B3 transformation.degrees-unit S!C3"),
                Arguments.of(gnss(" [°]", "20.439|44.802"), "system.point-outside S!B4"),
                Arguments.of(gnss("", "44°48′07″S|20 26 20"), "angle-unreadable S!B4"),
                Arguments.of(gnss("", "44°68′07″N|20 26 20"), "angle-unreadable S!B4"),
                Arguments.of(gnss(" [°]", "44.802|20.439").replace("4258", "4326"), "shift.missing-wgs S!B2"),
                Arguments.of(gnss(" [°]", "44.802|20.439").replace("4258", "6316"), "system.not-geographic S!B1"));
    }

    @ParameterizedTest(name = "{index} {1}")
    @MethodSource
    void findings(String sheet, String findings) {
        assertThat(String.join(" ", Outcome.of(sheet).findings())).isEqualTo(findings);
    }

    /** 100 hvats are 189.6484 m, and here X counts south and Y west. */
    @Test
    void anOldSystemInHvatsIsFittedToMetres() {
        Outcome outcome = Outcome.of("Transformacija|kruta\nTačka|Polazno Y [hv]|Polazno X [hv]|Y [m]|X [m]\n"
                + "a|0|0|7456000|4962000\nb|100|0|7455810.35|4962000\nc|0|100|7456000|4961810.35\nn|50|25");
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.number("/points/0/y").doubleValue()).isCloseTo(7_455_905.176, within(0.002));
        assertThat(outcome.number("/points/0/x").doubleValue()).isCloseTo(4_961_952.588, within(0.002));
    }

    @Test
    void aTraversesGivenPointsAreCheckedToo() {
        String traverse = "== V\nTačka|Direkcioni ugao|Dužina|Y|X\np|90 00 00|50|10|10\nq";
        assertThat(Outcome.of(FIT + traverse).findings()).contains("systems.mixed V!D2");
        String slight = "Transformacija|kruta\n" + HEADING + "a|0|0|1|0\nb|400|0|401|0\nc|0|300|1|300\n" + NEW;
        assertThat(Outcome.of(slight + traverse).findings()).contains("systems.unclear S!A2");
    }

    @Test
    void commonAndNewPointsMayStandInTwoTables() {
        assertThat(position(Outcome.of(FIT.replace(NEW, "\nTačka|Polazno Y|Polazno X\n" + NEW))))
                .isEqualTo("7456110.00 4961980.00");
    }

    @Test
    void anOfficeRenamesReordersAndDropsColumns(@TempDir Path folder) throws IOException {
        String template = Files.readString(Path.of("templates/transformation.ftlx"));
        Files.writeString(
                folder.resolve("transformation.ftlx"),
                template.replaceFirst(
                        "(?s)\"y\": \"Y\",\\s*\"x\": \"X\",\\s*\"remark\": t\\(.*?\\)",
                        "\"x\": \"North\", \"y\": \"East\""));
        Result result = new Obrazac(Options.defaults()
                        .withHome(folder)
                        .withOutputFolder(folder)
                        .withTemplates(folder)
                        .withSignature(false)
                        .withLanguage("en"))
                .compute(Samples.file("transformation"));
        assertThat(Judges.text(Files.readAllBytes(result.files().get(1))).replaceAll("\\s+", " "))
                .contains("Source x North East 1 1100.00 1050.00 4,962,279.99 7,456,310.01");
    }

    @Test
    void bothMeasurementControlsCanFail() {
        assertThat(Outcome.of(FIT.replace("4962240", "4962243")).controls("fails"))
                .hasSize(2);
        assertThat(Outcome.of("Transformacija|Helmert\n" + HEADING + TWO + NEW).at("/uncontrolledPoints"))
                .isEqualTo(List.of("n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EPSG:9495",
                SERBIA,
                SERBIA + " CF",
                "577.84843 165.45019 390.43652 -4.93131 0.96052 13.05072 1.00000786546",
                "577,84843; 165,45019; 390,43652; 4,93131; −0,96052; −13,05072; 7,86546; position vector",
                "577.84843,165.45019,390.43652,4.93131,-0.96052,-13.05072,7.86546",
                "577.84843|165.45019|390.43652|-4.93131|0.96052|13.05072|7.86546|CF"
            })
    void aShiftInAnySpelling(String parameters) {
        Outcome there = Outcome.of(toUtm(parameters));
        assertThat(position(there)).isEqualTo(UTM);
        assertThat(there.at("/controlled")).isEqualTo(false);
        assertThat(position(Outcome.of(grids("8682", "6316", parameters, "n|" + UTM.replace(' ', '|')))))
                .isEqualTo("7456000.000 4962000.000");
    }

    @Test
    void theAccuracyIsToldWithEveryChangeOfDatum() {
        assertThat(Outcome.of(toUtm("EPSG:9495")).number("/transformations/0/accuracy"))
                .isEqualTo("0.46");
        assertThat(Outcome.of(toUtm("EPSG:9495").replace("8682", "32634")).number("/transformations/0/accuracy"))
                .isEqualTo("1");
        assertThat(Outcome.of(toUtm(SERBIA)).findings()).containsExactly("shift.accuracy-missing S!B3");
        assertThat(Outcome.of("Tačnost parametara|5 cm\n" + toUtm(SERBIA)).number("/transformations/0/accuracy"))
                .isEqualTo("0.05");
    }

    private static String gnss(String unit, String angles) {
        return "Iz sistema|EPSG:4258\nU sistem|EPSG:8682\nTačka|Geografska širina%s|Geografska dužina%1$s\nn|%s\n"
                .formatted(unit, angles);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "[°] # 44.802|20.439",
                "[D.MMSS] # 44.48072|20.26204",
                "`` # 44 48 07,2|20 26 20,4",
                "`` # 44°48'07.2\"N|20°26'20.4\"E",
                "`` # N 44° 48.12'|E 20° 26.34'",
                "[°] # 44,802N|20,439E",
                "`` # 44.802°|20.439°"
            })
    void aLatitudeInAnySpelling(String unit, String angles) {
        Outcome outcome = Outcome.of(gnss(" " + unit, angles));
        assertThat(outcome.findings()).isEmpty();
        assertThat(position(outcome)).isEqualTo(GNSS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Transformacija|Helmert\nTočka|Polazno E|Polazno N|E|N\n",
                        "Transformacija|podobnostna\nTočka|Izhodiščni Y|Izhodiščni X|Y|X\n",
                "Трансформација: афина\nТачка|Полазно Y|Полазно X|Y|X\n",
                        "Transformation|rigid\nPoint|Local Y|Local X|Easting|Northing\n",
                "Transformacija|Helmert\nTačka|Lokalni sistem|<|Državni sistem|<\n^|Y|X|Y|X\n"
            })
    void headingsInOtherWords(String heading) {
        assertThat(position(Outcome.of(heading + FIVE + NEW))).isEqualTo("7456110.00 4961980.00");
    }

    @Test
    void form25WithLatitudesOrANoteIsStillForm25() {
        Outcome outcome = Outcome.of(
                "Transformacija: Helmert\n\nTačka|Y|X\n1|7456000|4962000\n== G\nTačka|Y|X|φ|λ\n2|7456010|4962000|44.8|20.4");
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.computation().plan().places()).hasSize(2);
    }

    static Stream<Arguments> systems() {
        String cover = "== N\nKoordinatni sistem|";
        String list = "\n== L\nTačka|Y|X\n";
        String utm = toUtm(SERBIA).replace("Iz sistema", "Tačnost parametara|0.1\nIz sistema");
        String kosovo = "Tačnost parametara|1\n"
                + grids(
                        "EPSG:6316",
                        "EPSG:9141",
                        "628.54052 192.2538 498.43507 -13.79189 -0.81467 41.21533 -17.40368",
                        "n|7510000|4720000");
        return Stream.of(
                Arguments.of(utm + cover + "EPSG:25834" + list + "p|455000|4961000", true, ""),
                Arguments.of(utm + list + "p|455000|4961000", true, "systems.taken-as-one S!A5"),
                Arguments.of(utm + cover + "EPSG:6316", false, "systems.apart-named S!B3"),
                Arguments.of(utm + "== N\nSmer ose X|jug", false, "systems.apart-named S!B3"),
                Arguments.of(utm + list + "p|7456100|4962000", false, "systems.apart S!A5"),
                Arguments.of(
                        utm + "== P\nParcela|Tačka|Y|X\n1|p|7456100|4962000\n|q|7456100|4962050\n|r|7456150|4962000",
                        false,
                        "systems.apart S!A5"),
                Arguments.of(utm + cover + "EPSG:8682" + list + "p|7456100|4962000", false, "systems.mixed L!B2"),
                Arguments.of(utm + list + "p|7456100|4962000\nq|455000|4961000", false, "systems.mixed L!B2"),
                Arguments.of(kosovo + list + "p|7510000|4723000", false, "systems.unclear S!A5"),
                Arguments.of(kosovo + list + "p|7510000|4723000\n" + cover + "EPSG:9141", true, ""),
                Arguments.of(kosovo + list + "p|7510000|4720000\n" + cover + "EPSG:9141", false, "systems.mixed L!B2"),
                Arguments.of(gnss(" [°]", "44.802|20.439") + list + "p|455000|4961000", false, "systems.unclear S!A3"),
                Arguments.of(FIT + list + "a|7456000|4962000", true, ""),
                Arguments.of(FIT + list + "a|0|0", false, "systems.apart S!A2"),
                Arguments.of(FIT + cover + "EPSG:3765", false, "systems.apart-named S!A2"),
                Arguments.of(
                        "Iz sistema|gradilište\nU sistem|državni\n" + FIT + cover + "Gradilište",
                        false,
                        "systems.apart-named S!B2"),
                Arguments.of("U sistem|državni\n" + FIT + cover + "Državni" + list + "p|7456100|4962000", true, ""));
    }

    @ParameterizedTest(name = "{index} {2}")
    @MethodSource
    void systems(String sheets, boolean listed, String finding) {
        Outcome outcome = Outcome.of(sheets);
        assertThat(String.join(" ", outcome.findings())).isEqualTo(finding);
        assertThat(outcome.computation().plan().places().stream()
                        .anyMatch(place -> place.name().equals("n")))
                .isEqualTo(listed);
    }

    @Test
    void ofTwoTargetsOnlyTheFirstIsTheJobs() {
        Outcome outcome =
                Outcome.of(toUtm("EPSG:9495") + "\n" + grids("EPSG:6316", "EPSG:8678", "", "n|7400000|4962000"));
        assertThat(outcome.findings()).containsExactly("shift.not-for-cadastre S!B3", "systems.apart-named S!B8");
        assertThat(outcome.list("/points")).hasSize(1);
        assertThat(outcome.cell("S!D11")).startsWith("66");
        assertThat(outcome.computation().plan().system()).isEqualTo("EPSG:8682");
    }

    @Test
    void aParcelCannotUsePointsThatWereKeptApart() {
        Outcome outcome = Outcome.of(FIT + "== P\nParcela|Tačka|Y|X\n1|n\n|q|10|10\n|r|50|10");
        assertThat(outcome.findings()).containsExactly("point-unknown P!B2", "systems.apart S!A2");
    }

    @Test
    void aSheetFilledByHandMarksItsCommonPoints() {
        String sheet = "Transformacija|Helmert\n" + HEADING.replace("\n", "|Zajednička\n") + FIVE.replace("\n", "|da\n")
                + "m|200|200|7456280.01|4962040.00\nn|100|50|";
        assertThat(Audits.findings(Audits.audit(Workbooks.book(sheet + "7456110.00|4961980.00")), "error"))
                .isEmpty();
        assertThat(Audits.findings(Audits.audit(Workbooks.book(sheet + "7456110.00|4961890.00")), "error"))
                .containsExactly("figure-slip S!E9>4961980");
    }

    @Test
    void aScaleOfExactlyOneIsDoubted() {
        assertThat(Outcome.of(toUtm(SERBIA.replace("390.43652", "421")
                                .replace("577.84843", "607")
                                .replace("165.45019", "176")
                                .replace("7.86546", "1")))
                        .findings())
                .anyMatch(finding -> finding.startsWith("shift.scale-one"));
    }

    @Test
    void bosniasOwnCodeOfEtrs89IsKnown() {
        assertThat(ReferenceSystem.named("EPSG:10328").orElseThrow().datum()).isEqualTo(GeodeticDatum.ETRS89);
    }
}
