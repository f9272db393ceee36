package org.obrazac.forms.occupations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Audits;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;
import org.obrazac.job.Result;
import org.obrazac.report.Plan;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Ntv2Files;
import org.obrazac.testing.Workbooks;

class OccupationsTest {
    private static final String HEAD = "Tačka|Y|X|H|Rešenje|PDOP|Isključeno\n";
    private static final String FIRST = "A|100.000|200.000|50.000|Fixed|2\n";

    @Test
    void aPointIsTheMeanOfItsOccupations() {
        Outcome outcome = Outcome.of(Workbooks.sample("occupations"));
        assertThat(outcome.findings()).containsExactly("occupation-off GNSS!I5");
        assertThat(outcome.number("/points/0/y")).isEqualByComparingTo("455581.486");
        assertThat(outcome.number("/points/1/h")).isEqualByComparingTo("119.003");
        assertThat(outcome.at("/points/0/code")).isEqualTo("bolcna");
        // 12 mm by 5 mm.
        assertThat(outcome.number("/occupations/0/spread")).isEqualByComparingTo("0.013");
        assertThat(outcome.number("/occupations/0/positions/1/vy")).isEqualByComparingTo("-0.006");
        assertThat(outcome.at("/controlled")).isEqualTo(true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "A|100.030|200.041|50.000|Fixed|2; occupation-two-apart S!C3",
                "A|100.300|200.000|50.000|Fixed|2\\nA|100.004|200.003|50.000|Fixed|2; occupation-apart S!B3",
                "A|100.010|200.000|50.101|Fixed|2; occupation-heights-apart S!D3",
                "A|100.010|200.000|50.000|RTK Float|2; occupation-not-fixed S!E3",
                "A|100.010|200.000|50.000|single|2; occupation-not-fixed S!E3",
                "A|100.010|200.000|50.000|Fixed|2\\n== K\\nTačka|Y|X\\nA|100.005|200.06; occupation-off-given S!C2",
                "A|100.010|200.000|50.000|Fixed|2\\n== K\\nTačka|Y|X|H\\nA|100|200|50.2; occupation-off-given S!D2",
                "A|100.010|200.000|50.000|good|2; word-unknown S!E3"
            })
    void eachControlFailsAtItsCell(String rows, String finding) {
        Outcome outcome = Outcome.of(HEAD + FIRST + rows.replace("\\n", "\n"));
        assertThat(outcome.findings()).containsExactly(finding);
        assertThat(outcome.passed()).isFalse();
    }

    @Test
    void limitsAreSettings() {
        String rows = HEAD + FIRST + "A|100.030|200.040|50.000|Fixed|6";
        assertThat(Outcome.of(rows).passed()).isTrue();
        assertThat(Outcome.of("Dozvoljena razlika merenja|3 cm\nNajveći PDOP|5\n" + rows)
                        .findings())
                .containsExactlyInAnyOrder("occupation-two-apart S!C5", "occupation-beyond-bound S!F5");
    }

    @Test
    void aSingleOrCopiedOccupationControlsNothing() {
        assertThat(Outcome.of(HEAD + FIRST).at("/uncontrolledPoints")).isEqualTo(List.of("A"));
        assertThat(Outcome.of(HEAD + FIRST + FIRST).at("/uncontrolledPoints")).isEqualTo(List.of("A"));
    }

    @Test
    void aRoversExportIsReadWithItsFurtherHeights() {
        Outcome outcome = Outcome.of(
                "Name|Code|Easting|Northing|Elevation|Ellipsoidal height|Lateral RMS|Antenna height|Solution status|Samples\n1|MB|100.000|200.000|50.000|94.5|0.015|1.934|FIX|5\n|MB|100.010|200.000|50.010|94.5|0.015|1.934|FIX|5");
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.number("/points/0/h")).isEqualByComparingTo("50.005");
    }

    @Test
    void anAuditTellsASlipInAMeanFromItsResiduals() {
        assertThat(Audits.findings(
                        Audits.audit(
                                Workbooks.book(
                                        "Tačka|Y|X|Rešenje|Y sredina|vy\nA|181.480|200|Fixed|181.458|-0.022\nA|181.490|200|Fixed||-0.032")),
                        "error"))
                .singleElement()
                .asString()
                .contains("E2");
    }

    @Test
    void aPlainListWithOneNameInTwoPlacesStillFails() {
        String rows = "Tačka|Y|X\nA|100.000|200.000\nA|100.012|200.005";
        assertThat(Outcome.of(rows).findings()).containsExactly("point-two-positions S!B3");
        assertThat(Outcome.of("== RTK\n" + rows).number("/points/0/y")).isEqualByComparingTo("100.006");
    }

    /** On the central meridian of UTM 34, the northing of 45° is 0.9996 of GRS80's meridian arc of 4,984,944.378 m. */
    @Test
    void latitudesAreCarriedIntoTheGrid() {
        String rows =
                "Tačka|Geografska širina|Geografska dužina\nA|44°59′59.9998″N|21°00′00″E\nA|45°00′00.0002″N|21°00′00″E";
        Outcome outcome = Outcome.of("U sistem|EPSG:8682\n" + rows);
        assertThat(outcome.number("/points/0/y")).isEqualByComparingTo("500000");
        assertThat(outcome.number("/points/0/x").doubleValue()).isCloseTo(0.9996 * 4984944.378, within(0.0011));
        assertThat(outcome.number("/occupations/0/spread").doubleValue()).isCloseTo(0.012, within(0.0011));
        assertThat(Outcome.of(rows).findings()).containsExactly("occupation-grid-missing S!A1");
        assertThat(Outcome.of("U sistem|EPSG:6316\n" + rows).findings()).containsExactly("shift.missing S!B1");
    }

    @Test
    void theHeightsAndCodesOfAListWithoutHeadingsReachTheExports(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(
                folder.resolve("rover.txt"), "1,7456000.10,4962000.20,101.35,MB\n2,7456010.10,4962000.20,101.45,12\n");
        Options options =
                Options.defaults().withHome(folder).withLanguage("en").withExports("csv", "sdr", "gsi", "dxf");
        new Obrazac(options.withPdf(false)).compute(list);
        assertThat(folder.resolve("rover.points.csv")).content().contains("101.35,given,MB", "101.45,given,12");
        assertThat(folder.resolve("rover.points.sdr")).content().contains("101.3500        MB");
        assertThat(folder.resolve("rover.dxf")).content().contains("POINT_CODES");
        assertThat(folder.resolve("rover.points.gsi"))
                .content()
                .contains("83..16+0000000001013500 71....+00000000000000MB ");
        for (String back : List.of("rover.points.gsi", "rover.points.sdr")) {
            Path out = Files.createTempDirectory(folder, "back");
            new Obrazac(options.withPdf(false).withOutputFolder(out)).compute(folder.resolve(back));
            assertThat(out.resolve("rover.points.points.csv")).content().contains("101.35,given,MB");
        }
        Result job = new Obrazac(options.withPoints(list))
                .compute(Workbooks.write(folder.resolve("job.xlsx"), "Od|Do|Mereno\n1|2|10.01"));
        assertThat(folder.resolve("job.points.csv")).content().contains("101.35,given,MB");
        assertThat(new Obrazac(options).verify(job.files().get(1)).status()).isEqualTo(Result.Status.PASSED);
    }

    @Test
    void theCodesOfAPlainListReachTheExports() {
        assertThat(Outcome.of("Tačka|Y|X|H|Kod\nA|100|200|50.5|šaht\nB|110|200|50.7")
                        .computation()
                        .plan()
                        .places()
                        .get(0))
                .extracting(Plan.Place::code, Plan.Place::height)
                .containsExactly("šaht", new BigDecimal("50.5"));
    }

    private static final String IN_BELGRADE = "Tačka|Geografska širina|Geografska dužina\nA|44°48′00″N|20°27′00″E\n";

    /** A transformation's table, which PROJ judges, is the measure. */
    @ParameterizedTest
    @ValueSource(strings = {"577.84843 165.45019 390.43652 -4.93131 0.96052 13.05072 7.86546", "city.gsb"})
    void latitudesTakeOwnParametersAndGridFiles(String parameters, @TempDir Path folder) throws IOException {
        Files.write(folder.resolve("city.gsb"), Ntv2Files.belgrade(ByteOrder.LITTLE_ENDIAN));
        String head = "Iz sistema|EPSG:4258\nU sistem|EPSG:6316\nParametri|" + parameters
                + "\nTačnost parametara|0.05\n" + IN_BELGRADE;
        Options options = Options.defaults().withHome(folder).withLanguage("en");
        Outcome once = Outcome.of(
                new Obrazac(options.withPdf(false)).compute(Workbooks.write(folder.resolve("once.xlsx"), head)));
        Result twice = new Obrazac(options)
                .compute(Workbooks.write(folder.resolve("twice.xlsx"), head + "A|44°48′00.0004″N|20°27′00″E"));
        Outcome outcome = Outcome.of(twice);
        assertThat(outcome.findings()).isEmpty();
        for (String axis : List.of("y", "x")) {
            assertThat(outcome.number("/occupations/0/positions/0/" + axis))
                    .isEqualByComparingTo(once.number("/points/0/" + axis));
        }
        assertThat(Judges.text(Files.readAllBytes(twice.files().get(1))))
                .contains(parameters.split(" ", -1)[0]);
        Files.delete(folder.resolve("city.gsb"));
        assertThat(Outcome.of(new Obrazac(options).verify(twice.files().get(1))).at("/checks/recomputed"))
                .isEqualTo("holds");
    }

    @Test
    void parametersThatLeadElsewhereAreRefused() {
        assertThat(Outcome.of("U sistem|EPSG:6316\nParametri|77 90 463 5.137 1.474 5.297 2.4\n" + IN_BELGRADE
                                + "A|44°48′00.0004″N|20°27′00″E")
                        .findings())
                .containsExactly("shift.numbers-implausible S!B2");
    }

    @Test
    void heightsArePrintedToTheMillimetreThoughCellsKeepNoZeros(@TempDir Path folder) throws IOException {
        Result result = new Obrazac(Options.defaults().withHome(folder).withLanguage("en"))
                .compute(Workbooks.write(
                        folder.resolve("job.xlsx"), HEAD + "A|100|200|50.38|Fixed|2\nA|100.01|200|50.42|Fixed|2"));
        assertThat(Judges.text(Files.readAllBytes(result.files().get(1))))
                .contains("50.380", "50.420", "50.400")
                .doesNotContainPattern("50\\.\\d\\d?\\b");
    }
}
