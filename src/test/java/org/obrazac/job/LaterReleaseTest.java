package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.testing.Judges;
import org.obrazac.testing.OtherRelease;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;
import org.obrazac.text.Message;

/** A protocol of this release stays verified in later ones, which are simulated by this program with other files. */
class LaterReleaseTest {
    private static final String PARCEL = "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n";

    @TempDir
    static Path folder;

    private static OtherRelease changed;

    @BeforeAll
    static void release() throws IOException {
        changed = release("changed").withOtherWords().withOtherMessages().withOtherTemplates();
    }

    private static OtherRelease release(String name) throws IOException {
        return new OtherRelease(folder.resolve(name), "99.0.0").knowingThisOne();
    }

    private static Path signed(Path input, BiFunction<Obrazac, Path, Result> job, Options options) throws Exception {
        Result result = job.apply(new Obrazac(options.withSignature(false).withOutputFolder(folder)), input);
        Path pdf = result.files().get(1);
        return Files.write(pdf, Forgeries.signed(Files.readAllBytes(pdf)));
    }

    private static Path signed(String workbook) throws Exception {
        return signed(
                Workbooks.write(Files.createTempDirectory(folder, "input").resolve("a.xlsx"), workbook),
                Obrazac::compute,
                Options.defaults());
    }

    private static void assertVerifiedWithoutWording(Outcome outcome) {
        assertThat(outcome.at("/verdict")).as("%s", outcome.list("/findings")).isEqualTo("verified");
        assertThat(outcome.at("/wording")).isEqualTo("notCompared");
        assertThat(outcome.at("/pages/values")).isEqualTo(true);
    }

    @Test
    void theSimulatedReleaseCannotReadOurHeadings() throws Exception {
        Path copy = Files.copy(Samples.file("traverse"), folder.resolve("unread.xlsx"));
        assertThat(changed.compute(copy).passed()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("org.obrazac.testing.Samples#names")
    void otherHeadingsWordingAndTemplatesLeaveEverySampleVerified(String sample) throws Exception {
        Outcome outcome = changed.verify(signed(
                Samples.file(sample), Obrazac::compute, Options.defaults().withComplements(true)));
        assertVerifiedWithoutWording(outcome);
        assertThat(outcome.findings()).containsExactly("read-differently");
    }

    @Test
    void soTheyDoAnAuditsReportAndAnInstrumentsFile() throws Exception {
        Path slip = Workbooks.write(folder.resolve("slip.xlsx"), "Parcel|Point|Y|X|P\nA|1|0|0|61\n|2|0|10\n|3|12|0\n");
        assertVerifiedWithoutWording(changed.verify(signed(slip, Obrazac::audit, Options.defaults())));
        Path filled = Path.of("src/test/resources/releases/1.2.0/traverse.filled.xlsx");
        Path withOwnControls = signed(filled, Obrazac::audit, Options.defaults().withLanguage("en"));
        assertThat(Judges.text(Files.readAllBytes(withOwnControls)))
                .contains(Message.named("audit.own-controls").in(Language.ENGLISH));
        assertVerifiedWithoutWording(changed.verify(withOwnControls));
        Path survey = Files.write(
                folder.resolve("survey.gt7"),
                Judges.attachment(
                        Files.readAllBytes(Path.of("src/test/resources/releases/1.2.0/survey.pdf")), "survey.gt7"));
        Path points =
                Files.writeString(folder.resolve("given.csv"), "Point;Y;X;H\nS1;1000;2000;100\nB1;1100;2000;100\n");
        assertVerifiedWithoutWording(changed.verify(
                signed(survey, Obrazac::compute, Options.defaults().withPoints(points))));
    }

    @Test
    void withTheSameWordingThatIsComparedToo() throws Exception {
        Outcome outcome = release("same").verify(signed(PARCEL));
        assertThat(outcome.findings()).isEmpty();
        assertThat(List.of(outcome.at("/verdict"), outcome.at("/wording"))).containsExactly("verified", "compared");
    }

    /** Five lengths of one side, of which one is 30 mm off at a σ of 1 mm. */
    @Test
    void aBannerThatTellsOfAFailedTestIsComparedAsItStands() throws Exception {
        Path protocol = signed(
                "From|To|Length|σ [cm]\nA|B|100.001|0.1\nA|B|99.999|0.1\nB|A|100.030|0.1\nA|B|100.001|0.1\nA|B|99.999|0.1");
        assertThat(Judges.text(Files.readAllBytes(protocol)))
                .contains("the global test")
                .doesNotContain("very control holds");
        Outcome outcome = release("test").verify(protocol);
        assertThat(List.of(outcome.at("/verdict"), outcome.at("/wording"))).containsExactly("verified", "compared");
    }

    @Test
    void aValueThatOnlyTheLaterReleasePrintsIsANote() throws Exception {
        Outcome outcome = release("more")
                .withTemplate(
                        "areas",
                        "${figure.doubleArea}",
                        "${figure.doubleArea} ${figure.name} ${figure.rings[0].straight}")
                .verify(signed(PARCEL));
        assertVerifiedWithoutWording(outcome);
        assertThat(outcome.findings()).containsExactly("printed-since");
    }

    /** To the later release, a protocol whose pages and list lack a check is one from before that check was added. */
    @Test
    void aCheckThatOnlyTheLaterReleaseMakesIsANote() throws Exception {
        Path templates = Files.createDirectory(folder.resolve("fewer"));
        Files.writeString(
                templates.resolve("first-page.ftlx"),
                Files.readString(Path.of("templates/first-page.ftlx"))
                        .replace("controlList arithmetic", "controlList arithmetic[0..1]"));
        Path pdf = new Obrazac(Options.defaults().withSignature(false).withTemplates(templates))
                .compute(Workbooks.write(templates.resolve("a.xlsx"), PARCEL))
                .files()
                .get(1);
        byte[] earlier = Forgeries.edited(
                Files.readAllBytes(pdf),
                "protocol.json",
                json -> json.replace("\"own\"", "\"builtIn\"").replaceFirst(", \\{[^{}]*} ]\\s*}\\s*$", " ] }"));
        Files.write(pdf, Forgeries.signed(earlier));
        Outcome outcome = new OtherRelease(folder.resolve("checking"), "99.0.0")
                .knowingThisOne("area.control.simple")
                .verify(pdf);
        assertThat(outcome.at("/verdict")).isEqualTo("verified");
        assertThat(outcome.findings()).containsExactly("checks-new");
        // A check that the release is known to have had may have been struck out.
        assertThat(changed.verify(pdf).at("/verdict")).isEqualTo("verifiedInPart");
    }

    @Test
    void aSectionIsMissedUnlessTheProtocolsReleaseLackedIt() throws Exception {
        Path templates = Files.createDirectory(folder.resolve("shorter"));
        Files.writeString(templates.resolve("areas.ftlx"), "");
        Path pdf = signed(
                Workbooks.write(templates.resolve("b.xlsx"), PARCEL),
                Obrazac::compute,
                Options.defaults().withTemplates(templates));
        assertThat(changed.verify(pdf).findings()).contains("printed-part-missing");
        Outcome outcome = new OtherRelease(folder.resolve("longer"), "99.0.0")
                .knowingThisOne("areas")
                .verify(pdf);
        assertThat(outcome.passed()).isTrue();
        assertThat(outcome.findings()).contains("printed-since");
    }

    /** Nobody answers for an office's wording, nor can a release know that of one after it. */
    @Test
    void anOfficesTemplatesAndAReleaseStillToComeAreVerifiedInPart() throws Exception {
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(
                own.resolve("columns.ftlx"),
                "<columns of='areas'><heading of='parcel'>Lot</heading></columns><style name='h1' size='15'/>");
        Outcome office = changed.verify(signed(
                Samples.file("traverse"), Obrazac::compute, Options.defaults().withTemplates(own)));
        Path input = Workbooks.write(own.resolve("a.xlsx"), PARCEL);
        release("coming").withTemplate("areas", "2P =", "Twice the area is").compute(input);
        Path pdf = own.resolve("a.pdf");
        Outcome coming = Outcome.of(
                new Obrazac(Options.defaults()).verify(Files.write(pdf, Forgeries.signed(Files.readAllBytes(pdf)))));
        assertThat(List.of(office.at("/verdict"), coming.at("/verdict"))).containsOnly("verifiedInPart");
        assertThat(coming.at("/pages/values")).isEqualTo(true);
    }
}
