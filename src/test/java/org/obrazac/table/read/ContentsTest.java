package org.obrazac.table.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.forms.area.Areas;
import org.obrazac.job.Outcome;
import org.obrazac.table.recognition.Search;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/** Each sheet holds a rectangle of 4 by 5. */
class ContentsTest {
    private static final String ROWS = "A|a|0|0\n|b|0|5\n|c|4|5\n|d|4|0\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Grupa|Tačka|Y|X\n" + ROWS,
                "ПАРЦЕЛА | број тачке|у (m)|х (m)\n" + ROWS,
                "Čestica|Broj tocke|Ordinata Y [m]|Apscisa X [m]\n" + ROWS,
                "Parcela|Št. točke|E|N\n" + ROWS,
                "Parcel|Point|Easting|Northing\n" + ROWS,
                "Broj|Broj|Koordinate\nparcele|tačke|Y|X\n" + ROWS,
                "Parcela|Tačka|Koordinate\n||Y|X\n" + ROWS,
                "Parcela|Tačka|Y|X\n||m|m\n" + ROWS,
                "Geodetski biro\n\nGrupa|Tačka|Y|X\n" + ROWS + "Ukupno\nNapomena: snimljeno 1938.\nRačunao|N. N.",
                "Grupa|Tačka|Y|X\nA|a|0|0\n|b|0|5\n\nRačunanje površina\nGrupa|Tačka|Y|X\n|c|4|5\n|d|4|0",
                "Br.|X|Tačka|Primedba|Y|Grupa\n1|0|a||0|A\n2|5|b|datum|0|A\n3|5|c||4|A\n4|0|d||4|A",
                "Grupa|Tačka||Tačka|Y|X\nA|a||d|4|0\n|b||c|4|5\n|c||b|0|5\n|d||a|0|0",
                "Grupa|Tačka\nA|N\n|E\n|X\n|Y\n\nSpisak koordinata\nTačka|Y|X\nN|0|0\nE|0|5\nX|4|5\nY|4|0",
                "Grupa|Tačka|Y||X\n||+|−|+|−\nA|a||2|1\n|b||2||4\n|c|2|||4\n|d|2||1"
            })
    void findsTheTable(String sheet) {
        Outcome outcome = Outcome.of(sheet);
        assertThat(outcome.findings()).isEmpty();
        assertThat(outcome.list("/figures")).hasSize(1);
        assertThat(outcome.number("/figures/0/area")).isEqualByComparingTo("20");
    }

    @Test
    void aNearMissNamesTheHeadingThatItLacks() {
        Outcome outcome = Outcome.of("Grupa|Vrsta|Y|X\n" + ROWS);
        assertThat(outcome.findings()).containsExactly("heading-missing S!A1", "headings-seen S!A1");
        assertThat(outcome.refused()).isTrue();
        assertThat(outcome.message(0)).contains("no column Point");
    }

    @Test
    void twoDifferentColumnsUnderOneHeadingAreRefused() {
        assertThat(Outcome.of("Grupa|Tačka|Y|X|Y\nA|a|0|0|1\n|b|0|5|1\n|c|4|5|5")
                        .findings())
                .containsExactly("heading-twice S!E1");
    }

    @Test
    void theLanguageFollowsTheHeadings() {
        Map.of(
                        "Grupa|Tačka",
                        Language.SERBIAN_LATIN,
                        "Група|Тачка|Yn|Xn|",
                        Language.SERBIAN_CYRILLIC,
                        "Parcel|Point",
                        Language.ENGLISH)
                .forEach((headings, language) -> assertThat(new TableReader(
                                        Workbooks.book(headings + (headings.endsWith("|") ? "\n" : "|Y|X\n") + ROWS),
                                        Search.of(new Areas().tables()))
                                .read()
                                .language())
                        .isEqualTo(language));
    }
}
