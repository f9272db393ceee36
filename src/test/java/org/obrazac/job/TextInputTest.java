package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TextInputTest {
    /** A rectangle of 30.5 m by 20.25 m. */
    private static final String PARCEL = """
            Parcela;Broj tačke;Y;X
            Šid 1;007;7456000,00;4962000,00
            ;1.10;7456000,00;4962020,25
            ;1.1;7456030,50;4962020,25
            ;4;7456030,50;4962000,00
            """;

    @TempDir
    private Path folder;

    private Result compute(String text, String charset) throws IOException {
        Path file = Files.write(folder.resolve("job.csv"), text.getBytes(Charset.forName(charset)));
        return new Obrazac(Options.defaults().withPdf(false).withLanguage("en").withExports("txt")).compute(file);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,Šid",
        "UTF-16,Šid",
        "x-UTF-16LE-BOM,Шид",
        "UTF-16LE,Šid",
        "UTF-16BE,Шид",
        "windows-1250,Šid",
        "windows-1250,Čačić",
        "windows-1251,Шид"
    })
    void everyEncodingGivesTheSameNamesAndArea(String charset, String name) throws IOException {
        String text = PARCEL.replace("Šid", name).replace("\n", "\r\n");
        Outcome outcome = Outcome.of(
                compute(name.equals("Шид") ? text.replace("Parcela;Broj tačke", "Парцела;Број тачке") : text, charset));
        assertThat(outcome.at("/figures/0/name")).isEqualTo(name + " 1");
        assertThat(outcome.number("/figures/0/doubleArea")).isEqualByComparingTo("1235.25");
        assertThat(outcome.findings().contains("text-code-page")).isEqualTo(charset.startsWith("windows"));
    }

    static Stream<String> dialects() {
        return Stream.of(
                PARCEL.replace(';', '\t'),
                PARCEL.replace(',', '.').replace(';', ','),
                PARCEL.replaceAll("(\\d+,\\d+)", "\"$1\"").replace(';', ','),
                "sep=|\n" + PARCEL.replace(';', '|'),
                "Spisak parcela, 2024\n\n" + PARCEL.replace("7456", "7 456 "),
                "\ufeff" + PARCEL.replace('\n', '\r'));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void everyDialectKeepsTheNamesApart(String text) throws IOException {
        Result result = compute(text, "UTF-8");
        assertThat(Outcome.of(result).number("/figures/0/doubleArea")).isEqualByComparingTo("1235.25");
        assertThat(Files.readAllLines(result.files().get(1)).stream().map(line -> line.split(" ", -1)[0]))
                .containsExactly("007", "1.10", "1.1", "4");
        Result again = new Obrazac(Options.defaults().withPdf(false))
                .compute(result.files().get(0));
        assertThat(Outcome.of(again).number("/figures/0/doubleArea")).isEqualByComparingTo("1235.25");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "a1  7456000,5 4962000,25/a2 7456001,5 4962001,25#text-heading-added CSV!A1",
                "a1, 7456000.5, 4962000.25/a2, 7456001.5, 4962001.25#text-heading-added CSV!A1",
                "K.O. Niš, 2024/a1,7456000.5,4962000.25/a2,7456001.5,4962001.25#text-heading-added CSV!A2",
                "a1\t\t7456000.5\t4962000.25/a2\t7456001.5\t4962001.25#text-heading-added CSV!A1",
                "KO Stari Grad/a1 7456000.5 4962000.25/a2 7456001.5 4962001.25#text-heading-added CSV!A2",
                "Broj tacke X [m] Y [m]/a1 4962000.25 7456000.5#''"
            })
    void aListOfPointsNeedsNoHeadings(String text, String findings) throws IOException {
        Result result = compute(text.replace('/', '\n'), "UTF-8");
        assertThat(String.join(",", Outcome.of(result).findings())).isEqualTo(findings);
        assertThat(result.files().get(1)).content().matches("(?s)a1 7456000.50* 4962000.250*\r\n.*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Point,Y,X/1,7456000,50,4962000,25#text-decimal-commas",
                "1,7456000,50,4962000,25#text-decimal-commas",
                "Point;Y;X/\"1;10;20/2;11;21#text-quote-open",
                "Point;Y;X/1;1.234;20#number-doubtful CSV!B2",
                "1 10 20/2 11#value-missing CSV!C3",
                "''#file-empty"
            })
    void whatIsDoubtfulIsRefused(String text, String finding) throws IOException {
        Result result = compute(text.replace('/', '\n'), "UTF-8");
        assertThat(result.status()).isEqualTo(Result.Status.REFUSED);
        assertThat(Outcome.of(result).findings()).contains(finding);
    }

    @Test
    void aLineInAnotherEncodingIsNamed() throws IOException {
        String mixed = new String(PARCEL.getBytes(Charset.forName("UTF-8")), Charset.forName("ISO-8859-1")) + "è";
        assertThat(Outcome.of(compute(mixed, "ISO-8859-1")).message(0)).contains("line 6");
    }

    @Test
    void anyColumnProvesTheDecimalMark() throws IOException {
        assertThat(compute("Point;Y;X\n1;1,234;20,5\n", "UTF-8").files().get(1))
                .content()
                .startsWith("1 1.234 20.5");
    }

    @Test
    void aNameWithASpaceShiftsItsFieldsAndStopsTheJob() throws IOException {
        Result result = compute(
                "Point Y X\na1 7456000.5 4962000.25\na2 7456001.5 4962001.25\na 3 7456002.5 4962002.25", "UTF-8");
        assertThat(Outcome.of(result).findings())
                .containsExactly("coordinate-implausible CSV!B4", "text-fields-uneven CSV!A4");
    }
}
