package org.obrazac.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;
import org.obrazac.job.Result;

/** P is truly 300 m east and 400 m north of A, and B 1000 m east of it. */
class GamaReaderTest {
    @TempDir
    Path folder;

    private Result compute(String attributes, String body) throws IOException {
        String xml = "<?xml version='1.0'?>\n<gama-local xmlns='http://www.gnu.org/software/gama/gama-local'><network "
                + attributes + ">\n" + body + "</network></gama-local>";
        return new Obrazac(Options.defaults().withPdf(false)).compute(Files.writeString(folder.resolve("n.gkf"), xml));
    }

    private static int along(char axis, int east, int north) {
        return List.of(north, east, -north, -east).get("nesw".indexOf(axis));
    }

    private static String gon(double east, double north, int sense) {
        return String.format(Locale.ROOT, "%.8f", sense * Math.atan2(east, north) * 200 / Math.PI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ne", "sw", "es", "wn", "en", "nw", "se", "ws"})
    void everyAxisConventionAndBothSensesFindThePoint(String axes) throws IOException {
        for (int sense : new int[] {1, -1}) {
            Outcome outcome = Outcome.of(compute(
                    "axes-xy='%s' angles='%s-handed'".formatted(axes, sense > 0 ? "left" : "right"), """
                    <points-observations direction-stdev='10' distance-stdev='2 3' azimuth-stdev='20'>
                    <point id='A' x='0' y='0' fix='xy'/><point id='B' x='%s' y='%s' fix='xy'/><point id='P' adj='xy'/>
                    <obs from='A'><direction to='B' val='%s'/><direction to='P' val='%s'/><distance to='P' val='500'/></obs>
                    <obs><azimuth from='B' to='P' val='%s'/><angle from='B' bs='A' fs='P' val='%s29-44-41.573' stdev='3'/></obs>
                    </points-observations>""".formatted(
                                    along(axes.charAt(0), 1000, 0),
                                    along(axes.charAt(1), 1000, 0),
                                    gon(1000, 0, sense),
                                    gon(300, 400, sense),
                                    gon(-700, 400, sense),
                                    sense > 0 ? "" : "-")));
            boolean exchanged = Set.of("en", "nw", "se", "ws").contains(axes);
            assertThat(outcome.number("/points/0/y").doubleValue())
                    .isCloseTo(along(axes.charAt(exchanged ? 0 : 1), 300, 400), within(2e-4));
            assertThat(outcome.number("/points/0/x").doubleValue())
                    .isCloseTo(along(axes.charAt(exchanged ? 1 : 0), 300, 400), within(2e-4));
            assertThat(outcome.number("/network/pvv").doubleValue()).isLessThan(1e-3);
        }
    }

    /** Two lengths 10 mm apart, with σ = 2 + 3·0.5² = 2.75 mm each, give [pvv] = 2·(5/2.75)². */
    @Test
    void aDefaultDeviationGrowsWithTheLengthAndTheFilledWorkbookGivesTheSameResult() throws IOException {
        Result result = compute("", """
                <points-observations distance-stdev='2 3 2'><point id='A' x='0' y='0' fix='xy'/><point id='P' adj='xy'/>
                <obs from='A'><distance to='P' val='499.995'/><distance to='P' val='500.005'/><azimuth to='P' val='10' stdev='5'/></obs>
                </points-observations>""");
        assertThat(Outcome.of(result).number("/network/pvv").doubleValue())
                .isCloseTo(2 * Math.pow(5 / 2.75, 2), within(1e-3));
        assertThat(new Obrazac(Options.defaults().withPdf(false))
                        .compute(result.files().get(0))
                        .json())
                .isEqualTo(result.json());
    }

    @Test
    void whatIsNotSupportedIsRefusedByName() throws IOException {
        Result result = compute("", """
                <points-observations><point id='A' x='0' y='0' z='1' fix='xyz'/><point id='Q' adj='xy'/>
                <obs from='A'><z-angle to='P' val='99'/><direction to='P' val='1,5'/><cov-mat dim='1' band='0'>1</cov-mat></obs>
                <vectors/><height-differences/></points-observations>""");
        assertThat(result.status()).isEqualTo(Result.Status.REFUSED);
        assertThat(result.findings().get(0).message())
                .contains(
                        "Line 3: fix/adj=\"z\"",
                        "Line 4: <z-angle>",
                        "<cov-mat>",
                        "<vectors>",
                        "<height-differences>",
                        "val=\"1,5\"",
                        "no stdev",
                        "point P",
                        "Point Q");
    }

    @Test
    void noEntityIsExpanded() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private words");
        Path file = Files.writeString(
                folder.resolve("e.gkf"),
                "<!DOCTYPE gama-local [<!ENTITY e SYSTEM '" + other.toUri()
                        + "'>]><gama-local><network><description>&e;</description></network></gama-local>");
        Result result = new Obrazac(Options.defaults()).compute(file);
        assertThat(Outcome.of(result).findings()).containsExactly("xml-unreadable");
        assertThat(result.json()).doesNotContain("private words");
    }
}
