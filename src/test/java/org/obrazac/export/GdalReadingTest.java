package org.obrazac.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Result;
import org.obrazac.testing.Tools;
import org.obrazac.testing.Workbooks;

/** The exports as GDAL's ogrinfo reads them. */
class GdalReadingTest {
    private static final String TRIANGLE = "== P\nParcel|Point|Y|X\nA|a|10|20\n|b|10|60\n|c|40|20\n";

    @TempDir
    Path folder;

    private Result export(String text) throws Exception {
        Options options = Options.defaults().withPdf(false).withLanguage("en").withExports("dxf", "geojson", "csv");
        Result result = new Obrazac(options).compute(Workbooks.write(folder.resolve("job.xlsx"), text));
        assertThat(result.status()).as("%s", result.summary()).isEqualTo(Result.Status.PASSED);
        return result;
    }

    private String read(String format, String... options) throws Exception {
        List<Object> command = new ArrayList<>(List.of(Tools.program("ogrinfo"), "-ro", "-al"));
        command.addAll(List.of(options));
        command.add(folder.resolve("job." + format));
        Tools.Run run = Tools.run(Map.of(), command);
        assertThat(run.output()).doesNotContain("ERROR", "Warning");
        assertThat(run.status()).isZero();
        return run.output().replaceAll("\\.0\\b", "");
    }

    @ParameterizedTest
    @CsvSource({"Č1, Šuma đ", "Ђ1, Њива ћ", "Č1, Њива ћ у потесу Велике ливаде под Старим виноградима", "a\\P{1}, ^Ж"})
    void namesShowInEitherScriptAndInBoth(String point, String parcel) throws Exception {
        export(TRIANGLE.replace("A|a", parcel + "|" + point));
        assertThat(read("dxf"))
                .contains("Text (String) = " + point + "\n", "Text (String) = " + parcel + "\n", "10 60");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MGI 1901 (EPSG:3906) / Balkans zone 7 (EPSG:6316)|m|MGI 1901 / Balkans zone 7|",
                "EPSG:4258/25834|m|ETRS89 / UTM zone 34N|",
                "heights EPSG:5610, HTRS96/TM EPSG 3765|m|HTRS96 / Croatia TM|",
                "EPSG:4326|m||no projected one",
                "EPSG:6316 or EPSG:8682|m||several",
                "EPSG:6316|hvat||hvats"
            })
    void onlyAProjectedSystemThatFitsIsNamed(String cover, String unit, String system, String remark) throws Exception {
        Result result = export("== C\nCoordinate system|" + cover + "\nLength unit|" + unit + "\n" + TRIANGLE);
        if (system == null) {
            assertThat(folder.resolve("job.geojson")).content().doesNotContain("crs");
            assertThat(result.summary()).contains(remark);
        } else {
            assertThat(read("geojson", "-so")).contains("PROJCRS[\"" + system + "\"");
        }
    }

    @Test
    void aListOfPointsInHvatsNamesNoSystemEither() throws Exception {
        export("== C\nCoordinate system|EPSG:6316\nLength unit|hvat\n== L\nPoint|Y|X\na|10|20\n");
        assertThat(folder.resolve("job.geojson")).content().doesNotContain("crs");
    }

    /** Y lies a quarter turn clockwise from X. The point b has Y = 10 and X = 60. */
    @ParameterizedTest
    @CsvSource({"east, 60 -10", "south, -10 -60", "west, -60 10"})
    void drawingsHaveNorthUpAndListsKeepTheirCoordinates(String direction, String eastAndNorth) throws Exception {
        export("== C\nCoordinate system|EPSG:6316\nDirection of X|" + direction + "\n" + TRIANGLE);
        assertThat(read("dxf")).contains("POINT Z (" + eastAndNorth + " 0)");
        assertThat(read("geojson")).contains("POINT (" + eastAndNorth + ")").doesNotContain("Balkans");
        assertThat(folder.resolve("job.points.csv")).content().contains("b,10.00,60.00");
    }

    /** The side from b to c is 50 m long, and (0.8, 0.6) points out of the triangle across it. */
    @ParameterizedTest
    @CsvSource({"-5, 2", "5, -2"})
    void stripsLieAlongTheirSidesWhicheverSignTheirOffsetsHave(int outward, int inward) throws Exception {
        Result result = export("""
                Parcel|Part|Point|Y|X
                A||a|10|20
                ||b|10|60
                ||c|40|20
                |pripadak|b|0|0
                ||m|%d|25
                ||c|0|50
                |otpadak|a|0|0
                ||n|%d|10
                ||b|0|40
                |pripadak|u|0|0
                ||v|1|5
                ||w|0|10
                """.replaceFirst("%d", String.valueOf(outward)).replace("%d", String.valueOf(inward)));
        assertThat(read("dxf", "-where", "Layer = 'ADDITIONS'")).contains("(10 60,29 43,40 20,10 60)", "Count: 1");
        assertThat(read("geojson", "-where", "kind = 'deduction'")).contains("12 30", "= 40\n");
        assertThat(read("geojson", "-where", "kind = 'addition'")).contains("Count: 2", "= 125\n", "= 5\n");
        assertThat(result.summary()).containsOnlyOnce("is not drawn");
    }

    @Test
    void aControlGroupIsDrawnInItsFullCoordinates() throws Exception {
        export("Control group|K1\nPoint|Y|X\nReduction|1000|2000\na|10|20\nb|10|60\nc|40|20\n");
        assertThat(read("dxf", "-where", "Layer = 'CONTROL_GROUPS'"))
                .contains("(1010 2020,1010 2060,1040 2020,1010 2020)");
        assertThat(read("geojson", "-where", "kind = 'control-group'")).contains("= K1\n", "= 600\n", "1040 2020");
    }
}
