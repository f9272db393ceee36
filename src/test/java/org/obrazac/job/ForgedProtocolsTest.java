package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.run.Engine;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.protocol.Fonts;
import org.obrazac.protocol.Protocol;
import org.obrazac.testing.OtherRelease;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** Forgeries under a sound signature fail, whichever release and templates the file claims, and whichever release verifies it. */
class ForgedProtocolsTest {
    private static final String PARCELS = "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\nB|2|0|10\n|4|30|40\n|3|12|0\n";
    private static final String TRAVERSE = Workbooks.sample("traverse");
    private static final String NEXT_HEADLINE = "headlines[(headline?index + 1) % headlines?size]";

    @TempDir
    static Path folder;

    private static OtherRelease later;
    private static OtherRelease laterInOtherWords;

    @BeforeAll
    static void release() throws IOException {
        later = new OtherRelease(folder.resolve("later"), "99.0.0")
                .knowingThisOne()
                .withOtherTemplates();
        laterInOtherWords = new OtherRelease(folder.resolve("reworded"), "99.0.0")
                .knowingThisOne()
                .withOtherTemplates()
                .withOtherMessages()
                .withOtherWords();
    }

    /** The workbook, a built-in template, a piece of it, what replaces that, and the error. */
    static Stream<Arguments> forgeries() {
        return Stream.of(
                // A value beside the wrong name.
                arguments(PARCELS, "job", "${headline.what}", "${" + NEXT_HEADLINE + ".what}", "printed-misplaced"),
                arguments(PARCELS, "job", "${headline.value}", "${" + NEXT_HEADLINE + ".value}", "printed-misplaced"),
                arguments(
                        PARCELS,
                        "areas",
                        "figure\", figure.name",
                        "figure\", data.figures[1 - figure?index].name",
                        "printed-misplaced"),
                arguments(
                        PARCELS,
                        "area-form",
                        "${row.name}",
                        "${of.rows[of.rows?size - 1 - row?index].name}",
                        "printed-misplaced"),
                arguments(
                        PARCELS,
                        "area-form",
                        "${row.y}",
                        "${of.rows[of.rows?size - 1 - row?index].y}",
                        "printed-misplaced"),
                arguments(
                        TRAVERSE,
                        "traverse",
                        "row.bearing!",
                        "data.rows[(row?index + 1) % data.rows?size].bearing!",
                        "printed-misplaced"),
                // A typed value.
                arguments(PARCELS, "job", "${headline.value}", "9999.99", "printed-typed"),
                arguments(
                        PARCELS,
                        "area-form",
                        "${row.y}",
                        "<#if row.name == '4'>31.00<#else>${row.y}</#if>",
                        "printed-typed"),
                arguments(PARCELS, "area-form", "${row.y}", "${row.y + 1}", "printed-typed"),
                arguments(PARCELS, "area-form", "${row.x}", "−${row.x}", "printed-differs"),
                arguments(TRAVERSE, "traverse", "row.bearing!\"\"", "'12° 00′ 00.0″'", "printed-typed"),
                arguments(PARCELS, "area-form", "${row.y}", "<span class='hidden'>${row.y}</span>", "printed-hidden"),
                // A section left out.
                arguments(PARCELS, "protocol", "<#list sections as", "<#list [] as", "printed-part-missing"),
                arguments(
                        TRAVERSE,
                        "protocol",
                        "<#list sections as",
                        "<#list sections[0..1] + sections[3..] as",
                        "printed-part-missing"));
    }

    @ParameterizedTest
    @MethodSource("forgeries")
    void aForgeryFailsWhateverItClaims(String workbook, String template, String piece, String replacement, String code)
            throws Exception {
        Path templates = changed(template, piece, replacement);
        byte[] pdf = made(workbook, Obrazac.version(), Protocol.FORMAT, templates);
        for (byte[] claim : List.of(pdf, asBuiltIn(pdf))) {
            assertFails(verifiedNow(claim), code);
            assertFails(laterInOtherWords.verify(saved(claim)), code);
        }
        for (String release : List.of("1.2.0", "7.7")) {
            assertFails(verifiedNow(asBuiltIn(made(workbook, release, Protocol.FORMAT, templates))), code);
        }
    }

    /** Stored format 1 marks only the figures of the result, so that is where a forger would go back to. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "job; ${headline.what}; ${" + NEXT_HEADLINE + ".what}; printed-misplaced",
                "job; ${headline.value}; 9999.99; printed-differs",
                "protocol; <#list sections as; <#list [] as; printed-part-missing"
            })
    void soDoesOneInTheOldFormat(String template, String piece, String replacement, String code) throws Exception {
        for (String release : List.of("1.0.0", "1.2.0")) {
            assertFails(verifiedNow(asBuiltIn(made(PARCELS, release, 1, changed(template, piece, replacement)))), code);
        }
    }

    /** This needs the two headings to be the same in both releases. */
    @Test
    void swappedHeadingsFail() throws Exception {
        Path templates = changed("traverse", "<td>Y</td><td>X</td>", "<td>X</td><td>Y</td>");
        assertFails(
                later.verify(saved(asBuiltIn(made(TRAVERSE, Obrazac.version(), Protocol.FORMAT, templates)))),
                "printed-mislabelled");
    }

    @Test
    void twoValuesThatTradePlacesInASentenceFail() throws Exception {
        Path templates = changed("areas", "${figure.doubleArea}", "${figure.perimeter}");
        assertFails(verifiedNow(made(PARCELS, Obrazac.version(), Protocol.FORMAT, templates)), "printed-mislabelled");
    }

    /** An office may leave these out with its own templates, and is warned. The built-in ones never do. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "areas; <#list data.figures as; <#list data.figures[0..0] as; printed-left-out; printed-part-missing",
                "areas; <@parts.listings [data.list]/>; ''; printed-left-out; printed-part-missing",
                "first-page; <@parts.controlList arithmetic/>; ''; printed-left-out; printed-part-missing",
                "parts; t(\"verdict.\" + control.verdict); t(\"verdict.holds\"); printed-left-out; printed-part-missing",
                "job; </table>; </table><p>In all 9999.99 m²</p>; printed-numbers-unmarked; printed-typed"
            })
    void whatOnlyAnOfficesTemplatesMayDoIsReported(
            String template, String piece, String replacement, String warning, String error) throws Exception {
        byte[] pdf = made(PARCELS, Obrazac.version(), Protocol.FORMAT, changed(template, piece, replacement));
        for (Outcome outcome : List.of(verifiedNow(pdf), laterInOtherWords.verify(saved(pdf)))) {
            assertThat(outcome.at("/verdict")).as("%s", outcome.findings()).isEqualTo("verifiedInPart");
            assertThat(outcome.at("/pages/values")).isEqualTo(false);
            assertThat(outcome.findings()).contains(warning);
        }
        assertFails(laterInOtherWords.verify(saved(asBuiltIn(pdf))), error);
    }

    /** Another program can put any glyphs under a true mark. The codes are those of 4 and 5, and of A and B. */
    @ParameterizedTest
    @CsvSource({
        "'/name\\)>>BDC\\n\\(\\x00\\x17', 24",
        "'/name\\)>>BDC\\n\\(\\x00\\x24', 37",
        "'/x\\)>>BDC\\n\\(\\x00\\x17', 24"
    })
    void otherGlyphsUnderATrueMarkFail(String ending, int glyph) throws Exception {
        Pattern marked = Pattern.compile(ending);
        byte[] pdf = Forgeries.rewritten(made(PARCELS, Obrazac.version(), Protocol.FORMAT, null), document -> {
            for (int page = 0; page < document.getNumberOfPages(); page++) {
                Forgeries.edit(
                        Forgeries.content(document, page),
                        text -> marked.matcher(text)
                                .replaceFirst(found -> Matcher.quoteReplacement(
                                        found.group().substring(0, found.group().length() - 1) + (char) glyph)));
            }
        });
        assertFails(laterInOtherWords.verify(saved(pdf)), "printed-differs");
    }

    /** The pages, the result and the tables all agree with each other here. Only the attached input tells. */
    @ParameterizedTest
    @CsvSource({"|4|30|40, |4|31|40", "'\nB|2|0|10\n|4|30|40\n|3|12|0', ''", "Y|X, X|Y", "B|2, C|2"})
    void tablesThatDoNotMatchTheInputFail(String piece, String replacement) throws Exception {
        assertThat(PARCELS).contains(piece);
        Computation other = computed(inputOf(PARCELS.replace(piece, replacement)));
        for (String release : List.of(Obrazac.version(), "1.2.0", "7.7")) {
            byte[] pdf = Forgeries.rendered(other, inputOf(PARCELS), release, Protocol.FORMAT, null);
            // Tables that name another reader are held against the cells alone.
            byte[] renamed =
                    Forgeries.edited(pdf, "tables.json", json -> json.replace("\"reader\":\"", "\"reader\":\"0"));
            assertFails(verifiedNow(pdf), "tables-differ");
            assertFails(verifiedNow(renamed), "tables-differ");
            assertFails(later.verify(saved(pdf)), "tables-differ");
        }
    }

    @Test
    void missingOrDamagedTablesFail() throws Exception {
        byte[] pdf = made(PARCELS, Obrazac.version(), Protocol.FORMAT, null);
        byte[] damaged = Forgeries.edited(pdf, "tables.json", json -> json.substring(0, json.length() / 2));
        assertFails(verifiedNow(damaged), "tables-differ");
        assertFails(later.verify(saved(damaged)), "tables-differ");
        assertFails(
                later.verify(saved(Forgeries.replaced(pdf, text -> text.replace("tables.json", "tablet.json")))),
                "attachments-damaged");
    }

    @Test
    void aCheckThatIsStruckFromTheListFailsInItsOwnRelease() throws Exception {
        byte[] pdf = made(PARCELS, Obrazac.version(), Protocol.FORMAT, null);
        assertFails(
                verifiedNow(Forgeries.edited(pdf, "protocol.json", json -> json.replaceFirst("@0", "@7"))),
                "result-differs");
    }

    private static void assertFails(Outcome outcome, String code) {
        assertThat(outcome.findings()).contains(code).doesNotContain("signature-broken", "signature-missing");
        assertThat(outcome.at("/verdict")).isEqualTo("failed");
    }

    private static Path changed(String template, String piece, String replacement) throws IOException {
        Path own = Files.createTempDirectory(folder, "templates");
        String text = Files.readString(Path.of("templates", template + ".ftlx"));
        assertThat(text).contains(piece);
        Files.writeString(own.resolve(template + ".ftlx"), text.replace(piece, replacement));
        Files.writeString(own.resolve("columns.ftlx"), "<style name='hidden' color='#ffffff'/>");
        return own;
    }

    private static Protocol.Input inputOf(String workbook) throws IOException {
        return new Protocol.Input(
                "a.xlsx",
                Files.readAllBytes(Workbooks.write(
                        Files.createTempDirectory(folder, "input").resolve("a.xlsx"), workbook)));
    }

    private static Computation computed(Protocol.Input input) throws Problem {
        return new Engine(Forms.ALL, new Choices(Language.ENGLISH, null, Fonts::canPrint))
                .compute(InputFile.open(input.content()));
    }

    private static byte[] made(String workbook, String release, int format, Path templates) throws Exception {
        Protocol.Input input = inputOf(workbook);
        return Forgeries.rendered(computed(input), input, release, format, templates);
    }

    private static byte[] asBuiltIn(byte[] pdf) throws Exception {
        return Forgeries.edited(pdf, "protocol.json", json -> json.replace("\"own\"", "\"builtIn\""));
    }

    private static Path saved(byte[] unsigned) throws Exception {
        return Files.write(Files.createTempFile(folder, "forged", ".pdf"), Forgeries.signed(unsigned));
    }

    private static Outcome verifiedNow(byte[] unsigned) throws Exception {
        return Outcome.of(new Obrazac(Options.defaults()).verify(saved(unsigned)));
    }
}
