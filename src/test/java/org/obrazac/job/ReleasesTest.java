package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.testing.Judges;
import org.obrazac.testing.OtherRelease;
import org.obrazac.text.Json;
import org.obrazac.verify.ResultDifferences;

/** What each release wrote must serve in every later one. */
class ReleasesTest {
    /** It takes Y for X and X for Y, and knows no heading of points, stations, lengths or corrections. */
    private static OtherRelease misreading;

    private static final Set<String> REWORDED = Set.of(
            "network-sopocko",
            "areas",
            "balancing",
            "control-group",
            "detail",
            "division",
            "field-book",
            "grids",
            "slip.audit",
            "transformation",
            "traverse",
            "traverse.audit");

    @BeforeAll
    static void changeTheReader(@TempDir Path folder) throws IOException {
        misreading = new OtherRelease(folder, "99.0.0")
                .withOtherWords("point", "station", "length", "correction", "from", "benchmark")
                .withAxesSwapped();
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.toList();
        }
    }

    static List<Path> protocols() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/releases"))) {
            return files.filter(file -> file.toString().endsWith(".pdf"))
                    .sorted()
                    .toList();
        }
    }

    /**
     * Each is signed by the {@code signer.pem} beside it. The pages of 1.2.0 are still those of today, but for those with parcels or a coordinate system, and one correction of a network, which it rounded twice. Stored format 1 can be verified
     * only in part once they are not.
     */
    @ParameterizedTest
    @MethodSource("protocols")
    void itsProtocolsVerify(Path protocol) {
        Result verified =
                new Obrazac(Options.defaults().withTrust(protocol.resolveSibling("signer.pem"))).verify(protocol);
        Outcome outcome = Outcome.of(verified);
        boolean ofTodaysPages = outcome.at("/protocol/program").equals("1.2.0")
                && !REWORDED.contains(protocol.getFileName().toString().replace(".pdf", ""));
        assertThat(outcome.at("/verdict"))
                .as(verified.summary())
                .isEqualTo(ofTodaysPages ? "verified" : "verifiedInPart");
        assertThat(outcome.findings()).doesNotContain("read-differently");
        assertThat(Stream.of("signatures", "identity", "unchanged", "recomputed", "printed")
                        .map(check -> outcome.at("/checks/" + check)))
                .containsOnly("holds");
        Path earlier = Path.of("src/test/resources/releases/1.1.0").resolve(protocol.getFileName());
        if (outcome.at("/protocol/program").equals("1.2.0") && !ofTodaysPages && Files.exists(earlier)) {
            assertThat(outcome.number("/printedFigures"))
                    .isPositive()
                    .isGreaterThanOrEqualTo(Outcome.of(new Obrazac(Options.defaults()).verify(earlier))
                            .number("/printedFigures"));
        }
    }

    /** Release 1.0.0 did not record its reading. */
    static List<Path> protocolsThatRecordTheirReading() throws IOException {
        return protocols().stream()
                .filter(file -> !file.toString().contains("1.0.0"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("protocolsThatRecordTheirReading")
    void theyStillVerifyWhenTheReaderTakesTheirHeadingsForOthers(Path protocol) throws Exception {
        Outcome outcome = misreading.verify(protocol);
        assertThat(outcome.at("/verdict")).as("%s", outcome.list("/findings")).isIn("verified", "verifiedInPart");
        assertThat(outcome.at("/checks/recomputed")).isEqualTo("holds");
    }

    @Test
    void todaysOtherReadingIsANote(@TempDir Path out) throws Exception {
        Path protocol = Path.of("src/test/resources/releases/1.2.0/traverse.pdf");
        Path input =
                Files.write(out.resolve("a.xlsx"), Judges.attachment(Files.readAllBytes(protocol), "traverse.xlsx"));
        assertThat(misreading.compute(input).passed()).isFalse();
        assertThat(misreading.verify(protocol).list("/findings"))
                .filteredOn(finding -> finding.get("code").equals("read-differently"))
                .singleElement()
                .matches(finding -> finding.get("severity").equals("note"));
    }

    /** Release 1.0.0 did not know offsets in a left and a right column, and computed nothing from this input. */
    @Test
    void aTableThatItsReleaseDidNotReadIsNoForgery() {
        Outcome outcome =
                Outcome.of(new Obrazac(Options.defaults()).verify(Path.of("src/test/resources/unread-by-1.0.0.pdf")));
        assertThat(outcome.at("/verdict")).isEqualTo("unconfirmed");
        assertThat(outcome.findings()).contains("release-reads-differently");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsFilledWorkbookComputesAgain(Path release, @TempDir Path out) throws Exception {
        Obrazac obrazac = new Obrazac(Options.defaults().withOutputFolder(out).withPdf(false));
        Result again = obrazac.compute(release.resolve("traverse.filled.xlsx"));
        byte[] attached = Judges.attachment(Files.readAllBytes(release.resolve("traverse.pdf")), "result.json");
        assertThat(again.status()).isEqualTo(Result.Status.PASSED);
        assertThat(new ResultDifferences(
                                Json.read(new String(attached, StandardCharsets.UTF_8)), Json.read(again.json()))
                        .values())
                .isEmpty();
    }

    /** Its title asks for an area, so the same sheet is read as a parcel where it has not been filled. */
    @Test
    void aSheetThatWasFilledAsAControlGroupStaysOne(@TempDir Path out) throws Exception {
        Result again = new Obrazac(Options.defaults().withOutputFolder(out).withPdf(false))
                .compute(Path.of("src/test/resources/releases/1.2.0/products.filled.xlsx"));
        assertThat(Json.read(again.json())).containsKey("controlGroups").doesNotContainKey("figures");
    }
}
