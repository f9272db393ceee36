package org.obrazac.forms.list;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Workbooks;

/** A hvat is 1.896484 m. The point 1 lies 50 hvats east of S. */
class ListUnitTest {
    private static final String IN_HVATS = "== K\nTačka|Y [hvat]|X [hvat]\nS|1000|1000\nA|1000|1100\n";
    private static final String BOOK = "== B\nStanica|Vizura|Pravac|Dužina\nS|A|0 00 00\n|1|90 00 00|%s\n";

    @TempDir
    Path folder;

    private List<String> exported(String workbook, String format, String file) throws Exception {
        Options options = Options.defaults().withPdf(false).withLanguage("en").withExports(format);
        new Obrazac(options).compute(Workbooks.write(folder.resolve("job.xlsx"), workbook));
        return Files.readAllLines(folder.resolve(file));
    }

    @Test
    void anOfficeThatWritesHvatsGetsItsNewPointsInThem() throws Exception {
        String workbook =
                "== C\nJedinica dužine|hvat\n" + IN_HVATS + BOOK.formatted("50") + "== P\nParcela|Tačka\n7|S\n|A\n|1\n";
        assertThat(Rendered.of(workbook).text())
                .contains("Y [hvat]", "S | 1000.000 | 1000.000", "1 | 1050.000 | 1000.000");
        assertThat(exported(workbook, "csv", "job.points.csv"))
                .filteredOn(line -> line.startsWith("1,"))
                .singleElement()
                .asString()
                .matches("1,(1050\\.000|1049\\.999).*");
        assertThat(Outcome.of(workbook).number("/points/0/y")).isEqualByComparingTo("1991.308");
    }

    @Test
    void settingOutConvertsAPointOnce() {
        Outcome outcome = Outcome.of("== C\nJedinica dužine|hvat\n" + IN_HVATS + BOOK.formatted("50")
                + "== I\nStanica|Orijentaciona tačka|Tačka\nS|A|1\n");
        assertThat(outcome.number("/settingOut/0/direction")).isEqualByComparingTo("90");
        assertThat(outcome.number("/settingOut/0/length").doubleValue()).isCloseTo(94.824, within(0.001));
    }

    @Test
    void heightsAndStaffReadingsStayInMetres() {
        Outcome outcome = Outcome.of("""
                == C
                Jedinica dužine|hvat
                == K
                Tačka|Y|X|H
                S|1000|1000|100
                A|1000|1100
                == B
                Stanica|Visina instrumenta|Vizura|Pravac|Zenit|Kosa dužina|Visina signala
                S|1.5|A|0 00 00
                ||1|90 00 00|90 00 00|5|0.5
                == N
                Tačka|Zadnja letva|Prednja letva
                S|2.5
                R||0.5
                """);
        assertThat(outcome.number("/points/0/h")).isEqualByComparingTo("101");
        assertThat(outcome.number("/heights/1/h")).isEqualByComparingTo("102");
    }

    @Test
    void hvatsBesideMetresAreListedInMetres() throws Exception {
        String workbook = IN_HVATS + BOOK.formatted("94.824");
        assertThat(Rendered.of(workbook).text()).contains("S | 1896.48", "1 | 1991.308 | 1896.484");
        assertThat(exported(workbook, "csv", "job.points.csv"))
                .anyMatch(line -> line.startsWith("S,1896.484"))
                .anyMatch(line -> line.startsWith("1,1991.308"));
    }

    @Test
    void aParcelInHvatsIsExportedInTheMetresOfItsList() throws Exception {
        String workbook = """
                == K
                Tačka|Y [m]|X [m]
                S|189.6484|0
                == P
                Parcela|Tačka|Y [hvat]|X [hvat]
                7|S
                |a|0|0
                |b|0|10
                """;
        assertThat(exported(workbook, "csv", "job.points.csv"))
                .hasSize(4)
                .anyMatch(line -> line.startsWith("b,0.0000,18.9648"));
    }
}
