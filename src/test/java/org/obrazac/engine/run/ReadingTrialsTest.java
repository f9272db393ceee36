package org.obrazac.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.engine.Choices;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.job.Outcome;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.workbook.WorkbookFile;

/** Readings of tables whose headings no file of words has. */
class ReadingTrialsTest {
    private static final Engine ENGINE = new Engine(Forms.ALL, new Choices(Language.ENGLISH, null, any -> true));

    /** From B east, north and east again, by 100, 80 and 120 m. So 1 is at +100, 0 and 2 at +100, +80. */
    private static final String TRAVERSE = """
            Poligonski vlak
            Kolac|Očitano|Pantljika|Y|X
            A|||7456000|4961800
            B|270 00 00|100.01|7456000|4962000
            1|90 00 05|80.00
            2|270 00 00|119.99
            C|90 00 00||7456220|4962080
            D|||7456220|4962400
            """;

    /** It closes either way round, and the two ways give other heights. */
    private static final String LOOP = """
            Nivelman
            Reper: R|H =|100.000
            Od|Do|Prvo|Drugo
            R|a1|1.512|1.204
            a1|a2|0.833|2.410
            a2|R|1.921|0.651
            """;

    private static InputFile file(String sheet) throws Problem {
        return InputFile.open(WorkbookFile.create(Workbooks.sheets(sheet)));
    }

    private static Outcome outcome(String sheet) throws Problem {
        return Outcome.ofJson(ENGINE.compute(file(sheet)).json());
    }

    @Test
    void aTraverseThatClosesProvesItsReadingAndSaysHow() throws Problem {
        Outcome outcome = outcome(TRAVERSE);
        assertThat(outcome.findings()).containsExactly("reading-proved S!A2");
        assertThat(outcome.message(0)).contains("C “Pantljika” as Length, by its values");
        assertThat(outcome.list("/points"))
                .filteredOn(point -> point.get("name").equals("2"))
                .singleElement()
                .satisfies(point -> {
                    assertThat(((BigDecimal) point.get("y")).doubleValue()).isBetween(7456099.98, 7456100.02);
                    assertThat(((BigDecimal) point.get("x")).doubleValue()).isBetween(4962079.98, 4962080.02);
                });
    }

    @Test
    void aReadingWithARivalThatPassesTooIsOnlyProposed() throws Problem {
        assertThat(outcome(LOOP).findings()).containsExactly("reading-proposed S!A3");
        assertThat(ENGINE.propose(file(LOOP))
                        .orElseThrow()
                        .places()
                        .get(0)
                        .columns()
                        .get("backReading")
                        .get(0)
                        .first())
                .isEqualTo(2);
    }

    @Test
    void aGuessThatNoControlSeesIsOnlyProposed() throws Problem {
        String open = TRAVERSE.replace("C|90 00 00||7456220|4962080\nD|||7456220|4962400\n", "C\n");
        assertThat(outcome(open).findings()).containsExactly("reading-proposed S!A2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "100.01>110.01",
                "80.00>8.00",
                "119.99>191.99",
                "90 00 05>99 00 05",
                "270 00 00|119>90 00 00|119",
                "7456220|4962080>7456202|4962080"
            })
    void aBlunderNeverMakesAnotherReadingWin(String blunder) throws Problem {
        String[] change = blunder.split(">", -1);
        InputFile spoilt = file(TRAVERSE.replace(change[0], change[1]));
        Proposal proposal = ENGINE.propose(spoilt).orElseThrow();
        assertThat(proposal.proved()).isFalse();
        assertThat(proposal.places())
                .isEqualTo(ENGINE.propose(file(TRAVERSE)).orElseThrow().places());
        assertThat(new Engine(Forms.ALL, ENGINE.choices().assuming(proposal.places()))
                        .compute(spoilt)
                        .findings()
                        .passed())
                .isFalse();
    }

    @Test
    void aMistypedValueUnderKnownHeadingsIsToldAndNotReadAway() throws Problem {
        String known = TRAVERSE.replace("Kolac|Očitano|Pantljika", "Tačka|Prelomni ugao|Dužina")
                .replace("90 00 05", "90 75 05");
        assertThat(outcome(known).findings()).containsExactly("angle-part-impossible S!B5");
        assertThat(ENGINE.propose(file(known))).isEmpty();
    }
}
