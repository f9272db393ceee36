package org.obrazac.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.forms.Forms;
import org.obrazac.job.Outcome;
import org.obrazac.sheet.Book;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Resources;

/** Which language a workbook's headings choose, and that each has words of its own. */
class LanguagesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "; Parcela|Tačka|Y|X; sr-Latn",
                "; Парцела|Тачка|Y|X; sr-Cyrl",
                "; Čestica|Točka|Y|X; hr",
                "; Parcela|Točka|Y|X; hr",
                "Katastarska općina|Trnje; Parcela|Točka|Y|X; hr",
                "Katastrska občina|Bežigrad; Parcela|Točka|Y|X; sl",
                "; Številka parcele|Točka|Y|X; sl",
                "; Stajalište|Vizura|Pravac; sr-Latn",
                "; Stojišče|Vizura|Smer; sl",
                "; Točka|Prijelomni kut|Duljina; hr",
                "; Točka|Lomni kot|Dolžina; sl",
                "Katastarska opština|Vračar; Parcel|Point|Y|X; en"
            })
    void theLanguageFollowsTheHeadings(String above, String heading, String tag) {
        Book book = Workbooks.book((above == null ? "" : above + "\n") + heading);
        assertThat(Computation.run(book, Forms.ALL, new Choices(null, null, any -> true))
                        .language()
                        .tag())
                .isEqualTo(tag);
    }

    /** A missing word would be written as its key. Some words are only read. */
    @ParameterizedTest
    @ValueSource(strings = {"sr", "hr", "sl"})
    void eachLanguageWritesEveryWord(String file) {
        assertThat(Resources.properties("words/" + file).stringPropertyNames())
                .containsAll(Resources.properties("words/en").stringPropertyNames().stream()
                        .filter(key -> !key.matches(
                                        "(related|title|status|caption|answer|remark|subject|same)\\..*|row\\.(result|corrections)")
                                && !Resources.properties("words/symbols").containsKey(key))
                        .toList());
    }

    @Test
    void apscisaAndOrdinataAreAlongALineOnlyInForm22() {
        String rows = "A|0|0|100|200\n1|30|5\nB|100|0|100|300";
        assertThat(Outcome.of("Tačka|Apscisa|Ordinata|Y|X\n" + rows).number("/points/0/y"))
                .isEqualByComparingTo("105");
        assertThat(Outcome.of("Tačka|Odstojanje|Upravna|Ordinata|Apscisa\n" + rows)
                        .number("/points/0/x"))
                .isEqualByComparingTo("230");
        assertThat(Outcome.of("Tačka|Apscisa|Ordinata\nA|100|200\nB|130|240").at("/reading/tables/0/form"))
                .isEqualTo("coordinates");
    }
}
