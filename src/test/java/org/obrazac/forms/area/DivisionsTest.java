package org.obrazac.forms.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.core.Point;
import org.obrazac.core.area.Cut;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.core.area.ParcelShape;
import org.obrazac.core.area.Ring;
import org.obrazac.forms.area.geometry.DividedParcel;
import org.obrazac.forms.area.read.TypedDivision;
import org.obrazac.job.Audits;
import org.obrazac.job.Outcome;
import org.obrazac.report.Control;
import org.obrazac.report.Plan;
import org.obrazac.result.Check;
import org.obrazac.sheet.Findings;
import org.obrazac.testing.Workbooks;

/** Expected values are worked by hand from rectangles, triangles and trapezia. */
class DivisionsTest {
    private static final String HEADING =
            "== D\nParcela|Nova parcela|Tražena površina|Udeo|Od|Do|Kroz tačku|Nove tačke\n";
    private static final String RECTANGLE = parcel("1:0:0 2:0:40 3:60:40 4:60:0");
    private static final String ELL = parcel("1:0:0 2:0:50 3:20:50 4:20:20 5:60:20 6:60:0");
    private static final String YOU = parcel("1:0:0 2:0:50 3:20:50 4:20:20 5:40:20 6:40:50 7:60:50 8:60:0");

    private static String parcel(String corners) {
        return "== P\nParcela|Tačka|Y|X|R|Deo\n9"
                + Stream.of(corners.split(" ", -1))
                        .map(corner -> "|" + corner.replace(':', '|') + "\n")
                        .collect(Collectors.joining());
    }

    private static Outcome divide(String parcel, String rows) {
        return Outcome.of(parcel + HEADING + rows.replace(" / ", "\n"));
    }

    private static String told(Outcome outcome, String list, Function<Map<?, ?>, String> item) {
        assertThat(outcome.passed()).as("%s", outcome.findings()).isTrue();
        return outcome.at(list) == null
                ? ""
                : outcome.list(list).stream()
                        .filter(one -> !one.containsKey("area") || one.containsKey("partOf"))
                        .map(item)
                        .collect(Collectors.joining(" "));
    }

    private static String plain(Object number) {
        return ((BigDecimal) number).stripTrailingZeros().toPlainString();
    }

    private static String corners(Outcome outcome) {
        return told(
                outcome,
                "/points",
                point -> point.get("name") + ":" + plain(point.get("y")) + ":" + plain(point.get("x")));
    }

    private static String areas(Outcome outcome) {
        return told(outcome, "/figures", figure -> plain(figure.get("area")));
    }

    private static String shape(String name) {
        return Map.of("rectangle", RECTANGLE, "ell", ELL, "you", YOU).getOrDefault(name, parcel(name));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "rectangle # 9|9/1|600||1|2 / |9/2 # 600 1800 # N1:15:0 N2:15:40",
                "rectangle # 9|9/2 / |9/1|6 a||2|1 # 1800 600 # N1:15:40 N2:15:0",
                "rectangle # 9|a||1/3|1|2 / |b||1/3 / |c||1/3 # 800 800 800 # N1:20:0 N2:20:40 N3:40:0 N4:40:40",
                "rectangle # 9|a||25%|1|2 / 9|b||0.25|3|4 / 9|9 # 600 600 1200 # N1:15:0 N2:15:40 N3:45:40 N4:45:0",
                "rectangle # 9|a|800||1|2||p; q / |b|400||1|4 / |c # 800 400 1200 # p:20:0 q:20:40 N1:20:10 N2:60:10",
                "rectangle # 9|a|800||1|2||p; q / |b|400||p|q / |c # 800 400 1200 # p:20:0 q:20:40 N1:30:0 N2:30:40",
                "rectangle # 9|a|600||1|2|2 / |b # 600 1800 # N1:30:0",
                "rectangle # 9|a||1/2|1|2|3 / |b # 1200 1200 # ''",
                "rectangle # 9|a|1800||1|2|2 / |b # 1800 600 # N1:60:20",
                "ell # 9|a|600||2|3 / |b # 600 1200 # N1:0:20",
                "ell # 9|a|900||2|3 / |b # 900 900 # N1:0:15 N2:60:15",
                "ell # 9|a|||1|6|4 / |b # 1200 600 # N1:0:20",
                "ell # 9|a|700||5|6|4 / |b # 700 1100 # N1:30:0",
                "you # 9|a|400||2|3 / |b # 400 2000 # N1:0:30 N2:20:30",
                "you # 9|a|400||2|3 / |b|100 / |c # 400 100 1900 # N1:0:30 N2:20:30 N3:0:25 N4:20:25",
                "1:0:0 m:-1:20 2:0:40 3:60:40 4:60:0 # 9|a|620||1|2 / |b # 620 1800 # N1:15:0 N2:15:40",
                "1:0:0 2:0:40 3:60:40 4:60:0 5:10:10::otvor 6:10:30 7:30:30 8:30:10 # 9|a|600||1|2 / |b # 600 1400 # N1:20:0 N2:20:10 N3:20:30 N4:20:40",
                "1:0:0 2:0:40 3:60:40 4:60:0 5:10:10::otvor 6:10:30 7:30:30 8:30:10 # 9|a|1200||1|2 / |b # 1200 800 # N1:40:0 N2:40:40",
            })
    void cuts(String parcel, String rows, String areas, String corners) {
        Outcome outcome = divide(shape(parcel), rows);
        assertThat(areas(outcome)).isEqualTo(areas);
        assertThat(corners(outcome)).isEqualTo(corners);
        assertThat(outcome.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "you # 9|a|1600||1|8 / |b # division.falls-apart D!C2",
                "you # 9|a|1000||2|3 / |b # division.out-of-reach D!C2",
                "ell # 9|a|100||4|5 / |b # division.out-of-reach D!C2",
                "rectangle # 9|a|2400||1|2 / |b # division.too-large D!C2",
                "rectangle # 9|a|600||1|2 / |b|700 # division.rest-missing D!C3",
                "rectangle # 9|a|600||1|2 # division.one-part D!A2",
                "rectangle # 9|a|600||1|2 / |b / |c # division.rest-twice D!B4",
                "rectangle # 9|a|600||1|3 / |b # division.no-side D!E2",
                "rectangle # 9|a|600||1|1 / |b # division.no-side D!E2",
                "rectangle # 9|a|600||1|7 / |b # division.no-corner D!F2",
                "rectangle # 9|a|600||1 / |b # name-missing D!F2",
                "rectangle # 8|a|600||1|2 / |b # division.parcel-unknown D!A2",
                "rectangle # 9|a|600||1|2 / |a # division.name-taken D!B3",
                "rectangle # 9|a|0.5||1|2 / |b # division.area-or-share D!C2",
                "rectangle # 9|a|600|1/4|1|2 / |b # division.area-or-share D!C2",
                "rectangle # 9|a||25|1|2 / |b # division.share-unreadable D!D2",
                "rectangle # 9|a|600||1|2||p / |b # division.point-count D!H2",
                "rectangle # 9|a|600||1|2||p;3 / |b # division.point-taken D!H2",
                "rectangle # 9|a|600||1|2|3 / |b # division.point-out-of-reach D!C2",
                "rectangle # 9|a|||1|2|3 / |b # division.point-out-of-reach D!G2",
                "rectangle # 9|a|600||1|2|z / |b # point-unknown D!G2",
                "1:0:0 2:0:40:50 3:60:40 4:60:0 # 9|a|600||1|2 / |b # division.crosses-arc D!C2",
                "1:0:0 2:0:40 3:60:40:-21 4:60:0 # 9|a|1850||1|2 / |b # division.crosses-arc D!C2",
                "1:0:0 2:0:40 3:60:40 4:60:0 1:0:0::pripadak a:2:9 2:0:40 # 9|a|600||1|2 / |b # division.with-strips D!A2",
                "1:0:0 2:0:40 3:60:0 4:60:30 # 9|a|60||1|2 / |b # outline-crosses P!B3",
            })
    void refuses(String parcel, String rows, String finding) {
        assertThat(divide(shape(parcel), rows).findings()).containsExactly(finding);
    }

    @Test
    void wantedAreasUnderAPlainHeadingAreNotPassedOver() {
        assertThat(Outcome.of(RECTANGLE + "== D\nParcela|Nova parcela|Površina|Od|Do\n9|a|600|1|2\n9|b")
                        .findings())
                .containsExactly("division.rest-twice D!B3");
    }

    /** A semicircle of radius 20 adds 628.32 m². */
    @Test
    void anArcStaysWithItsPart() {
        Outcome outcome = divide(parcel("1:0:0:20 2:0:40 3:60:40 4:60:0"), "9|a|1028.32||1|2 / |b");
        assertThat(corners(outcome)).isEqualTo("N1:10:0 N2:10:40");
        assertThat(areas(outcome)).isEqualTo("1028.31855 2000");
    }

    @Test
    void aGivenPointOnASideBecomesACornerAndOtherFormsUseTheNewOnes() {
        Outcome outcome = divide(
                "== L\nTačka|Y|X\nk|10|40.01\n" + RECTANGLE + "10|1|0|0\n|n\n|s|30|-20\n"
                        + "== J\nOd|Do|Direkcioni ugao\nk|n\n",
                "9|a|800||1|2|k|n / |b");
        assertThat(corners(outcome)).isEqualTo("n:29.99:0");
        assertThat(outcome.number("/figures/1/area")).isEqualByComparingTo("299.9");
        assertThat(outcome.number("/joins/0/length").doubleValue()).isCloseTo(Math.hypot(19.99, 40.01), within(1e-6));
        assertThat(outcome.number("/divisions/0/difference")).isEqualByComparingTo("0.3");
    }

    @Test
    void aPointOppositeTheSideGivesTwoCutsAndAWarning() {
        Outcome outcome = divide("== L\nTačka|Y|X\nk|60|10\n" + RECTANGLE, "9|a|2250||1|2|k / |b");
        assertThat(corners(outcome)).isEqualTo("N1:50:40");
        assertThat(outcome.findings()).containsExactly("division.ambiguous D!G2");
    }

    @Test
    void neighboursShareTheirNewCornerAndTheExportsHaveTheParts() {
        Outcome outcome = divide(
                RECTANGLE + "N1|2|0|40\n|N1|0|80\n|6|60|80\n|3|60|40\n", "9|a|600||1|2 / |b / N1|c|600||2|N1 / |d");
        assertThat(corners(outcome)).isEqualTo("N2:15:0 N3:15:40 N4:15:80");
        Plan plan = outcome.computation().plan();
        assertThat(plan.areas()).extracting(Plan.Area::name).containsExactly("a", "b", "c", "d");
        assertThat(plan.places())
                .extracting(Plan.Place::name)
                .containsExactlyInAnyOrder("1", "2", "3", "4", "6", "N1", "N2", "N3", "N4");
    }

    /** 1000 m² are 278.04 square hvats, which a side of 40 hvats reaches at 6.95. The result has them times 1.896484. */
    @Test
    void aParcelInHvatsIsCutToSquareMetres() {
        Outcome outcome = divide(RECTANGLE.replace("Parcela|", "Jedinica dužine|hvat\nParcela|"), "9|a|1000||1|2 / |b");
        assertThat(corners(outcome)).isEqualTo("N1:13.1805638:0 N2:13.1805638:75.85936");
        assertThat(outcome.findings()).contains("division.area-in-metres D!C1");
    }

    @Test
    void roundingThatCostsAWholeMetreIsTold() {
        Outcome outcome = divide(parcel("1:0:0 2:0:400 3:60:400 4:60:0"), "9|a|1001||1|2 / |b");
        assertThat(areas(outcome)).isEqualTo("1000 23000");
        assertThat(outcome.findings()).containsExactly("division.area-differs D!C2");
    }

    /** 100h − 0.4h² = 1500 gives h = 16.028, and a triangle of 975 m² and height 33.97 has a base of 57.40. */
    @Test
    void theSample() {
        Outcome outcome = Outcome.of(Workbooks.sample("division"));
        assertThat(corners(outcome))
                .isEqualTo("11:7456003.21:4962016.03 12:7456090.38:4962016.03 13:7456032.98:4962016.03");
        assertThat(told(outcome, "/figures", figure -> plain(figure.get("balancedArea"))))
                .isEqualTo("1502 976 1427");
    }

    @Test
    void anAuditFindsAWrongArea() {
        String sheet =
                RECTANGLE + "== D\nParcela|Nova parcela|Tražena površina|Od|Do|Površina\n9|a|600|1|2|600\n|b||||";
        assertThat(Audits.findings(Audits.audit(Workbooks.book(sheet + "1800")), "error"))
                .isEmpty();
        assertThat(Audits.findings(Audits.audit(Workbooks.book(sheet + "1080")), "error"))
                .containsExactly("figure-slip D!F3>1800");
    }

    @Test
    void theControlsFailForPartsThatAreNotTheParcels() {
        List<Point> square = Stream.of("0 0", "0 10", "10 10", "10 0")
                .map(corner ->
                        new Point(new BigDecimal(corner.split(" ", -1)[0]), new BigDecimal(corner.split(" ", -1)[1])))
                .toList();
        ParcelShape whole = new ParcelShape(List.of(Ring.of(Ring.Kind.OUTLINE, square, List.of())));
        ParcelShape half = new ParcelShape(List.of(Ring.of(Ring.Kind.OUTLINE, square.subList(0, 3), List.of())));
        TypedDivision.Part typed =
                new TypedDivision.Part("a", null, null, null, null, null, "", "", false, List.of(), List.of());
        DividedParcel divided = new DividedParcel(
                null,
                whole,
                LengthUnit.METRE,
                List.of(new DividedParcel.Part(
                        typed,
                        half,
                        new BigDecimal("51"),
                        new BigDecimal("0.5"),
                        new Cut(
                                whole.outline().points().get(0),
                                whole.outline().points().get(1),
                                null,
                                List.of(),
                                new BigDecimal("77"),
                                false))),
                Map.of(),
                BigDecimal.ONE);
        assertThat(DivisionControls.of(divided, language -> "", new Findings()))
                .filteredOn(Check::fails)
                .hasSize(4);
        assertThat(Balancing.addsUp(language -> "", BigDecimal.ONE, BigDecimal.TEN, null)
                        .verdict())
                .isEqualTo(Control.Verdict.FAILS);
    }
}
