package org.obrazac.forms.area;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.job.Audits;
import org.obrazac.job.Outcome;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Sketch;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/**
 * The ground is a rectangle of 80 m by 40 m with corners 1, 2, 3 and 4. The line 5–6 parts it into 1200 and 2000 m², and the line 7–8
 * into 1600 m² each. The house a to d has 120 m², of which 7–8 leaves 30 m² on its left.
 */
class CadastreTest {
    private static final String POINTS = """
            == K
            Tačka|Y|X
            1|0|0
            2|0|40
            3|80|40
            4|80|0
            5|30|0
            6|30|40
            7|40|0
            8|40|40
            9|41|0
            a|37|5
            b|37|15
            c|49|15
            d|49|5
            e|90|5
            """;
    private static final String LIMIT = "Dozvoljeno odstupanje površine|30\n";
    private static final String PARTS =
            "== P\nSlužbena površina|3216\n" + LIMIT + "Parcela|Broj dela|Način korišćenja|Tačka\n10|||1, 2, 3, 4\n";
    private static final String HOUSE = "|1|kuća|a, b, c, d\n";
    private static final String OLD = "== Staro stanje\n" + LIMIT + "Parcela|Tačka|Službena površina\n";
    private static final String NEW = "== Novo stanje\nParcela|Tačka\n";
    private static final String HALVES = "10/1|1, 2, 8, 7\n10/2|7, 8, 3, 4\n";
    private static final String CUT =
            "== D\nParcela|Nova parcela|Od|Do|Kroz tačku|Tražena površina|Konačna površina|Širina|Pravac deobne linije|Bez popravke\n";

    private static Outcome of(String sheets) {
        return Outcome.of(POINTS + sheets);
    }

    private static Outcome passing(String sheets) {
        Outcome outcome = of(sheets);
        assertThat(outcome.findings()).isEmpty();
        return outcome;
    }

    /** As in 10/1=1608 10/2=1608. */
    private static String figures(Outcome outcome, String pointer, String name, String area) {
        return outcome.list(pointer).stream()
                .map(each -> each.get(name) + "=" + each.get(area))
                .collect(Collectors.joining(" "));
    }

    private static String after(Outcome outcome) {
        return figures(outcome, "/changes/0/new", "name", "area");
    }

    private static String parts(Outcome outcome, int figure) {
        return figures(outcome, "/figures/" + figure + "/parts", "use", "finalArea");
    }

    @Test
    void theRestTakesTheCorrection() {
        assertThat(parts(passing(PARTS + HOUSE + "|2|dvorište"), 0)).isEqualTo("kuća=120 dvorište=3096");
    }

    @Test
    void partsWithoutARestAreBalanced() {
        assertThat(parts(passing(PARTS + "|1|njiva|1, 2, 6, 5\n|2|livada|5, 6, 3, 4"), 0))
                .isEqualTo("njiva=1206 livada=2010");
    }

    @Test
    void aPartInTheParcelsFirstRowIsItsRest() {
        assertThat(parts(
                        passing(
                                "== P\nParcela|Broj dela|Način korišćenja|Tačka\n10|2|njiva|1\n10|2|njiva|2\n10|2|njiva|3\n10|2|njiva|4\n"
                                        + HOUSE),
                        0))
                .isEqualTo("njiva=3080 kuća=120");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "|1|kuća|a, b, c, e\\n|2|dvorište; part-outside P!B5",
                "|1|kuća|a, b, c, d\\n|2|njiva|1, 2, 8, 7\\n|3|dvorište; parts-overlap P!B6",
                "|1|kuća|a, b, c, d; parts-leave-gap P!A4",
                "|1|njiva\\n|2|livada; part-rest-twice P!B6",
                "|1|kuća|a, b, c, d\\n|2|njiva\\n|1|livada; part-twice P!B7",
                "|1|kuća|a\\n|||b\\n|||c\\n||šupa|d; name-missing P!B8"
            })
    void faultyPartsFail(String rows, String finding) {
        Outcome outcome = of(PARTS + rows.replace("\\n", "\n"));
        assertThat(outcome.findings()).containsExactly(finding);
        assertThat(outcome.passed()).isFalse();
    }

    @Test
    void aRestThatIsLeftNothingFails() {
        assertThat(of(PARTS.replace("3216", "3190") + "|1|njiva|1, 2, 3, 4\n|2|dvorište")
                        .findings())
                .containsExactly("part-rest-empty P!B6");
    }

    @Test
    void aCutMayPassThroughAPart() {
        Outcome outcome = passing(PARTS + HOUSE + "|2|dvorište\n" + CUT + "10|10/1|1|2|7; 8\n|10/2");
        assertThat(parts(outcome, 1)).isEqualTo("kuća=30 dvorište=1578");
        assertThat(parts(outcome, 2)).isEqualTo("kuća=90 dvorište=1518");
    }

    @Test
    void aBuildingTypedAsAParcelIsNeverAddedToIt() {
        String table = "Parcela|Tačka\n10|1, 2, 3, 4\n10a|a, b, c, d";
        Outcome balanced = of("== P\nSlužbena površina|3330\n" + LIMIT + table);
        assertThat(balanced.findings()).containsExactly("parcels-overlap P!A5");
        assertThat(balanced.at("/figures/0/balancedArea")).isNull();
        Outcome listed = of("== P\n" + table);
        assertThat(listed.findings()).containsExactly("parcels-overlap-not-summed P!A3");
        assertThat(listed.computation().headlines())
                .noneMatch(headline -> headline.value().toString().contains("3320"));
    }

    @Test
    void figuresInSystemsOfTheirOwnAreStillBalanced() {
        String head = "Službena površina|203\n" + LIMIT + "Parcela|Tačka|Y|X\n";
        assertThat(Outcome.of(head + "A|1|0|0\n|2|0|10\n|3|20|0\nB|4|0|0\n|5|0|20\n|6|10|0")
                        .findings())
                .isEmpty();
        String unclear = head + "A|1|1|1\n|2|1|11\n|3|21|1\nB|4|1|1\n|5|1|21\n|6|11|1";
        assertThat(Outcome.of(unclear).passed()).isFalse();
        assertThat(Outcome.of("Potvrđeno|B\n" + unclear).number("/figures/0/balancedArea"))
                .isEqualByComparingTo("102");
    }

    @Test
    void aChangedBoundaryIsOneChange() {
        Outcome outcome = Outcome.of(Workbooks.sample("states"));
        assertThat(outcome.findings()).isEmpty();
        // Trapezia of 38 m and 42 m by 40 m share 16 m².
        assertThat(after(outcome)).isEqualTo("71=1528 72=1688");
        assertThat(parts(outcome, 2)).isEqualTo("zemljište pod zgradom=120 njiva=1408");
    }

    @Test
    void separateChangesAreBalancedApart() {
        Outcome outcome = passing(OLD + "10|1, 2, 6, 5|1210\n11|5, 6, 3, 4|1990\n" + NEW
                + "20|1, 2, 6, 5\n11/1|5, 6, 8, 7\n11/2|7, 8, 3, 4");
        assertThat(after(outcome)).isEqualTo("20=1210");
        assertThat(figures(outcome, "/changes/1/new", "name", "area")).isEqualTo("11/1=398 11/2=1592");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "== P\nStaro stanje\n%sParcela|Tačka|Službena površina\n10|1, 2, 3, 4|3216\n\nNOVO STANJE:\nParcela|Tačka\n%s",
                "== P\n%sParcela|Tačka|Službena površina\nStaro stanje\n10|1, 2, 3, 4|3216\nNovo stanje\n%s",
                "== A\nStanje|staro\nParcela|Tačka|Službena površina\n10|1, 2, 3, 4|3216\n== B\nStanje|novo\n%sParcela|Tačka\n%s",
                "== N\nSlužbena površina|3216\n%s== Staro stanje\nParcela|Tačka\n10|1, 2, 3, 4\n== Novo stanje\nParcela|Tačka\n%s",
                "== Staro stanje\nParcela|Površina\n10|32 a 16 m²\n== Novo stanje\n%sParcela|Tačka\n%s",
                "== Staro stanje\nParcela|Broj dela|Način korišćenja|Službena površina\n10|1|kuća|120\n|2|njiva|3096\n== Novo stanje\n%sParcela|Tačka\n%s",
                "== Postojeće stanje\nParcela|Tačka|Službena površina\n10||3000\n11||216\n== Novo stanje\n%sParcela|Tačka\n%s"
            })
    void theStatesMayBeToldInManyWays(String sheets) {
        Outcome outcome = of(sheets.formatted(LIMIT, HALVES));
        assertThat(outcome.passed()).as("%s", outcome.findings()).isTrue();
        assertThat(after(outcome)).isEqualTo("10/1=1608 10/2=1608");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10/1|1, 2, 8, 9\\n10/2|7, 8, 3, 4; state-overlap Novo stanje!A3",
                "10/1|1, 2, 8, 7\\n10/2|9, 8, 3, 4; state-gap Staro stanje!A3",
                "10/1|1, 2, 8, 7\\n10/2|7, 8, 3, e, 4; state-outside Novo stanje!A3"
            })
    void overlapsAndGapsFailAndAreDrawn(String rows, String finding) {
        Outcome outcome = of(OLD + "10|1, 2, 3, 4|3216\n" + NEW + rows.replace("\\n", "\n"));
        assertThat(outcome.findings()).contains(finding);
        assertThat(outcome.at("/figures/1/balancedArea")).isNull();
        assertThat(jobSketch(outcome).shapes()).anyMatch(shape -> shape.pen() == Sketch.Pen.FLAW);
    }

    private static Sketch jobSketch(Outcome outcome) {
        return ((JobSketch.Data)
                        outcome.computation().report().sections().get(0).data())
                .views()
                .get(0)
                .sketch();
    }

    @Test
    void aListedParcelUnderANoteIsNotLostSilently() {
        assertThat(of("== P\nParcela|Tačka\n10|1, 2, 6, 5\nsusedne parcele su ispod\n11/1|5, 6, 3, 4")
                        .findings())
                .anyMatch(finding -> finding.endsWith("P!A4"));
    }

    @Test
    void theStatesMayStandSideBySide() {
        assertThat(
                        after(
                                of(
                                        "== P\n" + LIMIT
                                                + "\nSTARO STANJE||||NOVO STANJE\nParcela|Kultura|Površina||Parcela|Tačka\n10|njiva|3216||10/1|1, 2, 8, 7\n||||10/2|7, 8, 3, 4")))
                .isEqualTo("10/1=1608 10/2=1608");
    }

    @Test
    void totalsThatNoLimitLetsBeBalancedFail() {
        assertThat(of(OLD.replace(LIMIT, "") + "10||3216\n" + NEW + HALVES).findings())
                .containsExactly("state-no-limit Staro stanje!A2");
    }

    @Test
    void anAuditFollowsASlipInAPartIntoTheRest() {
        String sheet =
                PARTS.replace("Tačka\n10|||1, 2, 3, 4", "Tačka|Površina|Izravnata površina\n10|||1, 2, 3, 4|3200|3216")
                        + "|1|kuća|a, b, c, d|102|102\n|2|njiva||3098|3114";
        assertThat(Audits.findings(Audits.audit(Workbooks.book(POINTS + sheet)), "error"))
                .singleElement()
                .asString()
                .contains("E5");
    }

    @Test
    void aJobInHvatsIsSketchedOnceAndInHvats() {
        Outcome outcome = Outcome.of(
                "== N\nJedinica dužine|hvat\n== K\nTačka|Y|X\nS|1000|1000\nA|1000|1100\n== B\nStanica|Vizura|Pravac|Dužina\nS|A|0 00 00\n|1|90 00 00|50\n== P\nParcela|Tačka\n7|S, 1, A");
        assertThat(((JobSketch.Data)
                                outcome.computation().report().sections().get(0).data())
                        .views())
                .singleElement()
                .satisfies(view -> {
                    assertThat(view.sketch().unit()).isEqualTo(LengthUnit.HVAT);
                    assertThat(view.sketch().marks())
                            .extracting(Sketch.Mark::name)
                            .containsExactlyInAnyOrder("S", "A", "1");
                });
    }

    @ParameterizedTest
    @CsvSource({"1|4, 0", "2|3, 40"})
    void theCornersOfASquareCutAreNamedFromItsSide(String side, int x) {
        Outcome outcome =
                passing(PARTS + "== D\nParcela|Nova parcela|Od|Do|Širina|Pravac deobne linije|Nove tačke\n10|A|" + side
                        + "|11|upravno|p; q\n|B");
        assertThat(outcome.at("/points/0/name")).isEqualTo("p");
        assertThat(outcome.number("/points/0/x")).isEqualByComparingTo(BigDecimal.valueOf(x));
    }

    @Test
    void theSheetsNameTheJobAndListTheNewFronts() {
        List<NewSheet> sheets =
                Outcome.of(Workbooks.sample("states")).computation().edits().sheets();
        assertThat(sheets).allMatch(sheet -> sheet.grid().at(0, 0).text().contains("Izmena međe"));
        // The new boundary runs 4 m aside over 40 m.
        assertThat(sheets.stream()
                        .filter(sheet -> sheet.name().equals("Corners and fronts"))
                        .flatMap(sheet -> sheet.lines().stream())
                        .flatMap(line -> line.cells().stream())
                        .map(Content::number))
                .contains(new BigDecimal("40.20"));
    }

    @Test
    void aCoordinateSystemHasItsNameBesideItsCode() throws Problem {
        assertThat(Rendered.of(Workbooks.sample("occupations")).text()).contains("EPSG:8682", "SRB_ETRS89 / UTM 34N");
    }

    @Test
    void anOldAreaThatTheNewParcelsDoNotHaveFails() {
        assertThat(of(OLD + "10||3240\n" + NEW + HALVES).findings())
                .containsExactly("balancing.beyond-limit Staro stanje!A3");
    }

    @Test
    void onlyWhatIsNewIsRed() {
        Sketch sketch = jobSketch(passing(OLD + "10|1, 2, 3, 4|3216\n" + NEW + HALVES));
        assertThat(sketch.shapes().stream().filter(shape -> shape.pen() == Sketch.Pen.ACCENT))
                .singleElement()
                .satisfies(line -> assertThat(line.spots())
                        .containsExactlyInAnyOrder(new Sketch.Spot(40, 0), new Sketch.Spot(40, 40)));
        assertThat(sketch.labels().stream().map(label -> label.text().in(Language.ENGLISH) + " " + label.ink()))
                .containsExactly("10/1 ACCENT", "10/2 ACCENT", "10 STRUCK");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "10|A|1|2|5; 6\\n|B # A=1206 B=2010",
                "10|A|4|1|5; 6\\n|B # A=2010 B=1206",
                "10|A|1|4||800|||upravno\\n|B||||400\\n|C # A=804 B=402 C=2010",
                "10|A|4|1|a||||upravno\\n|B # A=1729 B=1487",
                "10|A|1|4||||5\\n|B||||||15\\n|C # A=402 B=1206 C=1608",
                "10|A|1|4||||10|upravno\\n|B||||||20\\n|C # A=402 B=804 C=2010",
                "10|A|1|2|||1000\\n|B # A=1000 B=2216",
                "10|A|1|2|||1000\\n|B|||||2216 # A=1000 B=2216",
                "10|A|1|2|5|||||x\\n|B # A=1200 B=2016",
                "10|A|1|2|7\\n|B\\nB|B1|3|4||||10\\n|B2 # A=1608 B1=402 B2=1206"
            })
    void eachKindOfCutGivesItsAreas(String rows, String areas) {
        assertThat(after(passing(PARTS + CUT + rows.replace("\\n", "\n")))).isEqualTo(areas);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "10|A|1|2|5; 6|1200\\n|B # division.overdetermined D!F2",
                "10|A|1|2||||90\\n|B # division.cut-misses D!H2",
                "10|A|1|2|||1000\\n|B|||||2200 # balancing.all-fixed D!A2",
                "10|A|1|2|5; 6||1300\\n|B # division.final-too-far D!G2"
            })
    void aCutThatCannotBeMetFails(String rows, String finding) {
        assertThat(of(PARTS + CUT + rows.replace("\\n", "\n")).findings()).containsExactly(finding);
    }

    @Test
    void aStripIsCutOffAndMergedWithTheNeighbour() {
        Outcome outcome = passing(OLD + "10|1, 2, 6, 5|1206\n11|5, 6, 3, 4|2010\n" + NEW + "12|1, 2, 8, 7\n" + CUT
                + "11|11/1|5|6|7; 8\n|11/2");
        assertThat(after(outcome)).isEqualTo("11/2=1608 12=1608");
    }

    @Test
    void aMergedParcelIsDividedAnew() {
        Outcome outcome = passing(OLD + "10|1, 2, 6, 5|1206\n11|5, 6, 3, 4|2010\n" + NEW + "10|1, 2, 3, 4\n" + CUT
                + "10|10/1|1|2|7\n|10/2");
        assertThat(after(outcome)).isEqualTo("10/1=1608 10/2=1608");
    }

    @Test
    void aMarkedParcelTakesNoCorrection() {
        String table =
                "== P\nSlužbena površina|3216\n" + LIMIT + "Parcela|Tačka|Bez popravke\nA|1, 2, 6, 5|x\nB|5, 6, 3, 4|";
        assertThat(figures(passing(table), "/figures", "name", "balancedArea")).isEqualTo("A=1200 B=2016");
        assertThat(of(table + "da").findings()).containsExactly("balancing.all-fixed P!B1");
    }
}
