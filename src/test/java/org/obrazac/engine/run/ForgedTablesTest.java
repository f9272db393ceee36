package org.obrazac.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.obrazac.engine.run.StoredJobs.CHOICES;
import static org.obrazac.engine.run.StoredJobs.ENGINE;
import static org.obrazac.engine.run.StoredJobs.bytes;
import static org.obrazac.engine.run.StoredJobs.codes;
import static org.obrazac.engine.run.StoredJobs.input;
import static org.obrazac.engine.run.StoredJobs.ofOtherRelease;
import static org.obrazac.engine.run.StoredJobs.replaced;
import static org.obrazac.engine.run.StoredJobs.tablesOf;
import static org.obrazac.engine.run.StoredJobs.worded;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Rereader;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.stored.StoredTables;
import org.obrazac.testing.Samples;
import org.obrazac.text.Json;
import org.obrazac.text.Problem;

/** Tables that do not match their input are told, whichever release they claim. */
class ForgedTablesTest {
    private static final String SHEET = """
            Jedinica dužine|m
            Službena površina|3460

            Parcela|Deo|Tačka|Y [m]|X [m]|R
            211/1||1|7456000.25|4962000.75
            ||2|7456003.15|4962048,60
            ||3|7456030.40|4962066.20|200
            ||4|7456061.42|4962052.10
            ||5|7456058.77|4961997.35
            |pripadak|6|0|0
            ||7|0|2
            ||8|2|2
            ||9|2|0
            """;

    private static final int ROUNDS = Integer.getInteger("fuzz", 1) * 25;

    private static final String ROW_2 = "[7,null,null,3,7456030.4,4962066.2,200]";
    private static final String ROW_3 = "[8,null,null,4,7456061.42,4962052.1]";
    private static final String LAST_ROW = "[13,null,null,9,2,0]";

    private static void assertTold(String forged, String sheet, String code) throws Problem {
        assertThat(codes(ENGINE.mismatches(bytes(forged), input(sheet))))
                .as("as this release's")
                .contains(code);
        assertThat(codes(ENGINE.mismatches(bytes(ofOtherRelease(forged)), input(sheet))))
                .as("as another's")
                .contains(code);
    }

    /** What a careful forger does after an edit: the values and the account are made to agree with it. */
    private static String madeConsistent(String edited, String sheet) throws Problem {
        Search search = CHOICES.search(Forms.ALL, false);
        StoredTables stored = StoredTables.parse(bytes(edited), search);
        Contents again = new Rereader(stored.contents(), input(sheet).book(), search).read();
        return new String(
                new StoredTables(stored.reader(), again, List.of(), List.of()).toJson(), StandardCharsets.UTF_8);
    }

    private static String edited(String old, String other) throws Problem {
        return replaced(tablesOf(ENGINE, input(SHEET)), old, other);
    }

    @Test
    void theTrueTablesMatchAlsoOnceTheyAreWrittenAnotherWay() throws Exception {
        String tables = tablesOf(ENGINE, input(SHEET));
        assertThat(ENGINE.mismatches(bytes(Json.write(Json.read(tables))), input(SHEET)))
                .isEmpty();
        assertThat(ENGINE.mismatches(bytes(ofOtherRelease(madeConsistent(tables, SHEET))), input(SHEET)))
                .isEmpty();
    }

    static Stream<Arguments> otherWorkbooks() {
        return Stream.of(
                Arguments.of("7456061.42", "7456061.24", "tables-cell-differs"),
                Arguments.of("211/1", "211/2", "tables-cell-differs"),
                Arguments.of("|3460", "|3406", "tables-setting-differs"),
                Arguments.of("Y [m]|X [m]", "X [m]|Y [m]", "tables-cell-differs"),
                Arguments.of("||4|7456061.42|4962052.10\n", "", "tables-cell-differs"),
                Arguments.of("||4|7456061.42|4962052.10", "", "tables-row-differs"),
                Arguments.of("||9|2|0\n", "", "tables-row-differs"),
                Arguments.of("||9|2|0\n", "||9|2|0\n||10|1|-1\n", "tables-row-differs"),
                Arguments.of("||7|0|2\n||8|2|2\n||9|2|0", "||9|2|0\n||8|2|2\n||7|0|2", "tables-cell-differs"),
                Arguments.of("Službena površina|3460", "", "tables-account-differs"),
                Arguments.of("3460\n\n", "3460\nDozvoljeno odstupanje površine|9\n", "tables-setting-differs"),
                Arguments.of("||9|2|0\n", "||9|2|0\n== T\nTačka|Y|X\nA|1|2\n", "tables-sheets-differ"));
    }

    /** The tables were honestly read, but from a workbook in which a value, a row, a column or a setting is another. */
    @ParameterizedTest
    @MethodSource("otherWorkbooks")
    void tablesOfAnotherWorkbook(String old, String other, String code) throws Problem {
        assertTold(tablesOf(ENGINE, input(replaced(SHEET, old, other))), SHEET, code);
    }

    @Test
    void aChangedCellIsNamedWithBothContents() throws Problem {
        assertThat(worded(ENGINE.mismatches(bytes(edited("7456061.42", "7456061.24")), input(SHEET))))
                .containsExactly("At S!D8 the stored tables have “7456061.24”, and the input has “7456061.42”.");
    }

    @Test
    void aValueThatDoesNotFollowFromItsText() throws Problem {
        assertTold(edited("'number':4962048.60", "'number':4962084.60"), SHEET, "tables-value-differs");
        assertTold(
                edited(ROW_3, "{'row':" + ROW_3 + ",'values':{'y':{'at':'D','value':7456000}}}"),
                SHEET,
                "tables-value-differs");
        assertTold(edited(ROW_3, "{'row':" + ROW_3 + ",'meant':{'D':7456000}}"), SHEET, "tables-value-differs");
        assertTold(edited("'value':3460", "'value':3406"), SHEET, "tables-setting-differs");
    }

    /** 144° 07′ 35″ is 518855″. */
    @Test
    void anAngleThatDoesNotFollowFromItsText() throws Problem {
        String sheet = "Tačka|Prelomni ugao|Dužina\n{TRAVERSE}\n{GIVEN}";
        assertTold(
                replaced(tablesOf(ENGINE, input(sheet)), "'seconds':518855", "'seconds':518853"),
                sheet,
                "tables-value-differs");
    }

    @Test
    void aSettingThatIsNotWhatItsOwnCellSays() throws Problem {
        String sheet = replaced(SHEET, "Službena površina|3460", "Službena površina: 3460");
        String forged = replaced(tablesOf(ENGINE, input(sheet)), "'typed':['3460']", "'typed':['460']");
        assertTold(madeConsistent(forged, sheet), sheet, "tables-setting-differs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"note", "total", "otherTotal", "unread", "struck", "columnNumbers", "below"})
    void aCornerWithAnotherRole(String role) throws Problem {
        assertTold(
                madeConsistent(edited(ROW_3, "{'row':" + ROW_3 + ",'role':'" + role + "'}"), SHEET),
                SHEET,
                "tables-row-differs");
    }

    @Test
    void aCornerThatIsLabelledAsOneOfTheFormsOwnRowsOrAsABand() throws Problem {
        assertTold(
                madeConsistent(edited(ROW_3, "{'row':" + ROW_3 + ",'labels':['doubleArea']}"), SHEET),
                SHEET,
                "tables-row-differs");
        assertTold(
                madeConsistent(edited(ROW_3, "{'row':" + ROW_3 + ",'band':'4'}"), SHEET), SHEET, "tables-row-differs");
    }

    @ParameterizedTest
    @ValueSource(strings = {ROW_3, LAST_ROW})
    void aDroppedRowThatTheAccountCallsUnread(String row) throws Problem {
        assertTold(madeConsistent(edited("," + row, ""), SHEET), SHEET, "tables-row-differs");
    }

    @Test
    void rowsOutOfOrderOrTwice() throws Problem {
        assertTold(edited(ROW_2 + "," + ROW_3, ROW_3 + "," + ROW_2), SHEET, "tables-unreadable");
        assertTold(edited(ROW_3, ROW_3 + "," + ROW_3), SHEET, "tables-unreadable");
    }

    @Test
    void columnsThatAreExchangedOrInAnotherUnit() throws Problem {
        String exchanged =
                replaced(replaced(edited("'id':'y'", "'id':'z'"), "'id':'x'", "'id':'y'"), "'id':'z'", "'id':'x'");
        assertTold(madeConsistent(exchanged, SHEET), SHEET, "tables-column-differs");
        assertTold(madeConsistent(edited("'units':['m']", "'units':['dm']"), SHEET), SHEET, "tables-column-differs");
        assertTold(madeConsistent(edited("'heading':'R'", "'heading':'Opis'"), SHEET), SHEET, "tables-column-differs");
    }

    @Test
    void aKeywordWithAnotherMeaning() throws Problem {
        assertTold(edited("['addition']", "['deduction']"), SHEET, "tables-word-differs");
    }

    @Test
    void anAccountThatSaysSomethingElseThanTheTables() throws Problem {
        assertTold(edited("'range':'A4:F13'", "'range':'A4:F12'"), SHEET, "tables-account-differs");
    }

    /** A release that lacked the word would have stored just this, so only this release's name makes it a forgery. */
    @Test
    void aColumnThatIsLeftUnreadIsAnotherReadingUnlessThisReleaseIsClaimed() throws Problem {
        String without = edited(",{'id':'radius','valuesIn':'m','places':[{'at':'F','heading':'R'}]}", "");
        String forged = madeConsistent(without, SHEET);
        assertThat(codes(ENGINE.mismatches(bytes(forged), input(SHEET)))).containsExactly("tables-column-differs");
        assertThat(ENGINE.mismatches(bytes(ofOtherRelease(forged)), input(SHEET)))
                .isEmpty();
        assertThat(codes(ENGINE.otherReadings(bytes(ofOtherRelease(forged)), input(SHEET))))
                .containsExactly("tables-column-differs");
    }

    @Test
    void soIsAnotherDecision() throws Problem {
        String forged = edited(ROW_3, "{'row':" + ROW_3 + ",'decisions':['footnote']}");
        assertThat(codes(ENGINE.mismatches(bytes(forged), input(SHEET)))).containsExactly("tables-row-differs");
        assertThat(codes(ENGINE.otherReadings(bytes(ofOtherRelease(forged)), input(SHEET))))
                .containsExactly("tables-row-differs");
    }

    @Test
    void aFindingOfTheReadingThatIsLeftOut() throws Problem {
        String sheet = replaced(SHEET, "4961997.35", "4961997.35||poništeno");
        String forged = replaced(tablesOf(ENGINE, input(sheet)), "'cancelled':[", "'ignored':[");
        assertThat(codes(ENGINE.mismatches(bytes(forged), input(sheet)))).containsExactly("tables-not-as-read");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'format':1|'format':2|tables-format-unknown",
                "'format':1|'format':|tables-unreadable",
                "'form':'areas'|'form':'acres'|tables-unreadable",
                "'id':'radius'|'id':'y'|tables-unreadable",
                "'valuesIn':'m'|'valuesIn':'cm'|tables-unreadable",
                "7456061.42|1e999999999|tables-unreadable",
                "'ownSettings':[0,1]|'ownSettings':[0,7]|tables-unreadable",
                "'headingRows':[4,4]|'headingRows':[4,9999999]|tables-unreadable",
                "'account':|'findings':{'tables':[{'severity':'note','code':'no-such-code'}]},'account':|tables-unreadable"
            })
    void damagedTablesAreRefusedWithAReason(String old, String other, String code) throws Problem {
        String damaged = edited(old, other);
        assertThatThrownBy(() -> ENGINE.computeFrom(bytes(damaged))).hasMessage(code);
        assertThat(codes(ENGINE.mismatches(bytes(damaged), input(SHEET)))).containsExactly(code);
    }

    /** Whatever is changed, it is told or changes no result; and nothing is thrown. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "balancing",
                "conditions-drahany",
                "control-group-paged",
                "detail",
                "field-book",
                "grids",
                "levelling",
                "traverse"
            })
    void noChangeOfOneMemberAltersAResultInSilence(String sample) throws Exception {
        InputFile input = InputFile.open(Files.readAllBytes(Samples.file(sample)));
        String tables = ofOtherRelease(tablesOf(ENGINE, input));
        Map<String, Object> original =
                Json.read(ENGINE.computeFrom(bytes(tables)).json());
        Random random = new Random(sample.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            Map<String, Object> forged = Json.read(tables);
            String change = changeOneMember(forged, random);
            byte[] json = Json.compact(forged);
            if (ENGINE.mismatches(json, input).isEmpty()
                    && ENGINE.otherReadings(json, input).isEmpty()) {
                Map<String, Object> result = Json.read(ENGINE.computeFrom(json).json());
                assertThat(result).as(change).isEqualTo(original);
            }
        }
    }

    /** Walks down at random, and removes or alters what it comes to. Stored findings are another release's own, and are spared. */
    @SuppressWarnings("unchecked")
    private static String changeOneMember(Object node, Random random) {
        List<Object> items = node instanceof List<?> ? (List<Object>) node : null;
        Map<String, Object> members = items == null ? (Map<String, Object>) node : Map.of();
        List<String> keys = members.keySet().stream()
                .filter(key -> !key.equals("findings"))
                .flatMap(key -> Collections.nCopies(key.matches("tables|rows") ? 10 : 1, key).stream())
                .toList();
        int position = random.nextInt(items == null ? keys.size() : items.size());
        String step = "/" + (items == null ? keys.get(position) : position);
        Object old = items == null ? members.get(keys.get(position)) : items.get(position);
        boolean branches =
                old instanceof List<?> list ? !list.isEmpty() : old instanceof Map<?, ?> map && !map.isEmpty();
        if (branches && random.nextInt(8) > 0) {
            return step + changeOneMember(old, random);
        }
        Object other = old instanceof BigDecimal number
                ? number.add(BigDecimal.ONE)
                : old instanceof String text ? text.substring(0, Math.max(0, text.length() - 1)) + "D" : null;
        if (items == null) {
            members.put(keys.get(position), other);
        } else if (other == null) {
            items.remove(position);
        } else {
            items.set(position, other);
        }
        return step + ": " + other;
    }
}
