package org.obrazac.input.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obrazac.input.instrument.InstrumentFormatTest.assertPoint;
import static org.obrazac.input.instrument.InstrumentFormatTest.codes;
import static org.obrazac.input.instrument.InstrumentFormatTest.compute;
import static org.obrazac.input.instrument.InstrumentFormatTest.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.job.Outcome;
import org.obrazac.text.Problem;

/**
 * Offsets, resections and an instrument's own curvature. S1 is at Y 1000, X 2000, H 100, and its circle's zero points east. So a prism
 * at the reading 0 and 11 m, with the point 1 m beyond, 5 m to the right and 0.5 m up, gives Y 1012, X 1995, and H 100 + 1.5 − 1.3 +
 * 0.5. The sight to that point is 13 m long on the level, and 13.00961 m on the slope, at 22° 37′ 11.5″ and 87° 47′ 50.6″.
 */
class OffsetsTest {
    private static final String BY_LENGTHS =
            "OF,AR0.0000,ZE90.0000,SD11\nOF,HD1\nOF,LR5,--Left / Right Offset\nOF,VD0.5\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"AR22.37115,ZE87.47506,SD13.0096", "AR0.0000,ZE90.0000,SD11"})
    void anRw5OffsetCountsOnceWhetherOrNotTheSightHoldsIt(String sight) throws Problem {
        Outcome outcome = compute(text("survey.rw5") + BY_LENGTHS + "SS,OPS1,FPQ," + sight);
        assertPoint(outcome, "Q", 1012, 1995, 100.7);
        assertThat(codes(outcome)).isEmpty();
    }

    @Test
    void anRw5OffsetByAnglesIsInItsSight() throws Problem {
        Outcome outcome = compute(text("survey.rw5")
                + "OF,AR20.0000,ZE90.0000,SD13\nOF,AR22.37115\nSS,OPS1,FPQ,AR22.37115,ZE90.0000,SD13");
        assertPoint(outcome, "Q", 1012, 1995, 100.2);
        assertThat(codes(outcome)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"SS,OPS1,FPQ,AR337.22485,ZE87.47506,SD13.0096", "SS,OPS1,FPQ,AR22.37115,ZE90.0000,SD13", "--"})
    void anRw5OffsetThatNoSightFollowsFromIsReported(String next) throws Problem {
        assertThat(codes(compute(text("survey.rw5") + BY_LENGTHS + next))).containsExactly("instrument-record-unread");
    }

    @Test
    void anRw5StationsKeyedHeightIsKnownAndNotTakenFromItsBacksight() throws Problem {
        Outcome outcome = compute(text("survey.rw5")
                        .replace(
                                "SP,PNB1,N 2000.0000,E 1100.0000,EL0.0000",
                                "SP,PNS1,N 2000.0000,E 1000.0000,EL0.0000,--\nSP,PNB1,N 2000.0000,E 1100.0000,EL100.220")
                + "SS,OPS1,FPB1,AR0.0000,ZE90.0000,SD100.000\nSS,OPS1,FPQ,AR0.0000,ZE90.0000,SD11");
        assertPoint(outcome, "Q", 1011, 2000, 100.2);
    }

    @Test
    void anRw5TraverseSaysThatBothWaysAreAveraged() throws Problem {
        Outcome outcome = compute(text("survey.rw5")
                + "TR,OPS1,FPT,AR0.0000,ZE90.0000,SD30.000\nOC,OPT,N 2000.0000,E 1030.0000,EL100.200,--\nLS,HI1.300,HR1.500\n"
                + "BK,OPT,BPS1,BS270.0000,BC0.0000\nSS,OPT,FPS1,AR0.0000,ZE90.0000,SD30.010");
        assertPoint(outcome, "T", 1030.005, 2000, 100.2);
        assertThat(codes(outcome)).containsExactly("instrument-carried-forward");
    }

    /** T lies 30 m north of S1, and so 104.403 m from B1, at an angle of 73° 18′ 03″ between the two. */
    @Test
    void theReadingsOfAnRw5ResectionControlItsStation() throws Problem {
        String file = text("survey.rw5") + "RS,PNB1,CR10.0000,HD104.403\nRS,PNS1,CR83.1803,HD30\n";
        assertThat(codes(compute(file + "SP,PNT,N 2030,E 1000,EL0"))).isEmpty();
        assertThat(codes(compute(file + "SP,PNT,N 2030.3,E 1000,EL0"))).contains("length-against-coordinates");
        assertThat(codes(compute(file + "OC,OPS1,N 2000,E 1000,EL100\nSP,PNT,N 5,E 5")))
                .contains("instrument-record-unread")
                .doesNotContain("length-against-coordinates");
    }

    private static Outcome jobXml(String method, String elements) throws Problem {
        return compute(
                text("survey.jxl")
                        .replace(
                                "</FieldBook>",
                                "<PointRecord><Name>Q</Name><Method>" + method + "</Method>" + elements
                                        + "<StationID>3</StationID><BackBearingID>4</BackBearingID><TargetID>5</TargetID></PointRecord></FieldBook>"));
    }

    /** The length is before the job's 100 ppm and the prism's −30 mm. */
    private static String circle(String element, String direction, String length) {
        return "<%s><HorizontalCircle>%s</HorizontalCircle><VerticalCircle>90</VerticalCircle><EDMDistance>%s</EDMDistance></%1$s>"
                .formatted(element, direction, length);
    }

    private static String grid(String north) {
        return "<ComputedGrid><North>" + north + "</North><East>1012</East></ComputedGrid>";
    }

    @Test
    void aJobXmlOffsetByLengthsIsAppliedAndControlled() throws Problem {
        String offset =
                circle("Circle", "22.619865", "13.0287") + "<DistanceOffset>" + circle("RawObservation", "0", "11.0289")
                        + "<LeftRightOffset>5</LeftRightOffset><InOutOffset>1</InOutOffset><DownUpOffset>0.5</DownUpOffset></DistanceOffset>";
        Outcome outcome = jobXml("DistanceOffset", offset + grid("1995"));
        assertPoint(outcome, "Q", 1012, 1995, 100.7);
        assertThat(codes(outcome)).isEmpty();
        assertThat(codes(jobXml("DistanceOffset", offset + grid("2005")))).contains("recorded-differs");
    }

    @Test
    void anyOtherJobXmlOffsetCountsOnlyIfItGivesTheControllersCoordinates() throws Problem {
        String sight = circle("Circle", "22.619865", "13.0287");
        assertPoint(jobXml("AngleOffset", sight + grid("1995")), "Q", 1012, 1995, 100.2);
        assertThat(codes(jobXml("CircularObject", sight + grid("1995.01")))).contains("instrument-offset-unknown");
        assertThat(codes(jobXml("AngleOffset", sight))).contains("instrument-offset-unknown");
    }

    /** At 500 m, d²/2R is 19.6 mm: 17 mm with k = 0.13, and 1.4 mm less with 0.20. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "survey.rw5; EC1; EC0; SD50.000; SD500; instrument-no-curvature; 17 mm",
                "survey.sdr; 121111; 121111; P150.000; P1500.00; instrument-no-curvature; 17 mm",
                "survey.sdr; 121111; 121221; P150.000; P1500.00; instrument-other-refraction; 1 mm",
                "survey.jxl; <PPM>; <ApplyEarthCurvatureCorrection>false</ApplyEarthCurvatureCorrection><PPM>; 50.025; 500; instrument-no-curvature; 17 mm"
            })
    void anotherCurvatureIsToldWhereAHeightShowsIt(
            String name, String setting, String other, String near, String far, String code, String change)
            throws Problem {
        String file = text(name).replace(setting, other);
        assertThat(codes(compute(file))).isEmpty();
        Outcome outcome = compute(file.replace(near, far));
        assertThat(codes(outcome)).containsExactly(code);
        assertThat(outcome.message(0)).contains(change);
    }
}
