package org.obrazac.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Outcome;

/** Each sheet holds a rectangle of 30 m by 10 m; a slash parts its rows. */
class PaperHabitsTest {
    private static final String HEAD = "Parcela|Tačka|Y|X/";
    private static final String FIRST = "1|a|100|100/|b|100|110/";
    private static final String LAST = "|c|130|110/|d|130|100/";
    private static final String SIGNED = "1|a|-|10|-|5/|b|−|10|+|5/|c|+|20||5/|d||20|-|5";

    private static Outcome of(String sheet) {
        return Outcome.of(sheet.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEAD + FIRST + "/Strana 2/" + HEAD + LAST,
                HEAD + FIRST + "|||Страна 1 од 2/K.O. Stari Grad/" + HEAD + LAST,
                HEAD + FIRST + "- 1 -/" + HEAD + LAST,
                HEAD + FIRST + "Prenos||200|210/" + HEAD + "Donos||200|210/" + LAST,
                HEAD + FIRST + LAST + "Ukupno tačaka|4/UKUPNA POVRŠINA|||300",
                HEAD + FIRST + LAST + "|Svega parcela 1|460|420",
                HEAD + FIRST + LAST + "/Geodeta: Petar/U Nišu,||M.P./|||________",
                HEAD + "Šuma|a|100|100/|b|100|110/" + LAST,
                "Parcela|Tačka|Koordinate/||Y|X/||m|m/" + FIRST + LAST,
                "Parcela|Tačka|Y +|Y -|X +|X -/1|a||10||5/|b||10|5/|c|20||5/|d|20|||5",
                "Parcela|Tačka|−Y|+Y|−X|+X/1|a|10||5/|b|10|||5/|c||20||5/|d||20|5",
                "Parcela|Tačka|Y|X|Primedba/" + FIRST + "|c|130,0|110,0|_____/|d|130|100",
                "Parcela|Tačka|±|Y|±|X/" + SIGNED,
                "Parcela|Tačka||Y||X/" + SIGNED,
                "Parcela|Tačka|Y||X/||±|m|±|m/" + SIGNED,
                "Parcela|Tačka|Primedba|Y|X/1|a|-|100|100/|b||100|110/|c||130|110/|d||130|100",
                "Parcela|Tačka|Y||X/||m|cm|m|cm/1|a|-0|0|-4|50/|b|0|0|5|50/|c|30|0|5|50/|d|30||-4|50"
            })
    void givesTheCleanSheetsArea(String sheet) {
        Outcome outcome = of(sheet);
        assertThat(outcome.passed()).as("%s", outcome.findings()).isTrue();
        assertThat(outcome.list("/figures")).hasSize(1);
        assertThat(outcome.number("/figures/0/area")).isEqualByComparingTo("300");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Parcela|Tačka|Y [cm]|X/" + FIRST + LAST + ";axes-units-differ S!C1",
                "Parcela|Tačka|Y|X (ft)/" + FIRST + LAST + ";unit-not-metre S!D1",
                "Parcela|Tačka|Y||X/||m|cm|m|cm/1|a|1.5|5|0|0;number-unreadable S!C3",
                "Parcela|Tačka|Y||X/||m|cm|m|cm/1|a|1|150|0|0;number-unreadable S!C3",
                "Parcela|Tačka|Y|Iks/" + FIRST + LAST + ";axis-column-missing S!C1",
                "Stanica|Vizura|Pravac|Težna/A|B|0 0 0|2;heading-misspelt S!D1",
                "Parcla|Tačka|Y|X/" + FIRST + LAST + ";heading-misspelt S!A1",
                "Tačka|Prelomni ugao|Duljna|Y|X/a|||100|100;heading-missing S!A1",
                HEAD + FIRST + LAST + "|Svega parcela 1|460|420;row-taken-for-total S!B6"
            })
    void namesTheCause(String sheet, String finding) {
        assertThat(of(sheet).findings()).contains(finding);
    }

    @Test
    void hvatsInAHeadingAgreeWithTheSetting() {
        assertThat(of("Jedinica dužine|hvat/Parcela|Tačka|Y [hv]|X [hv]/" + FIRST + LAST)
                        .findings())
                .isEmpty();
    }
}
