package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.testing.Judges;
import org.obrazac.text.Json;
import org.obrazac.verify.ResultDifferences;

/** What each release wrote must serve in every later one. */
class ReleasesTest {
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

    /** Each is signed by the {@code signer.pem} beside it. */
    @ParameterizedTest
    @MethodSource("protocols")
    void itsProtocolsVerify(Path protocol) {
        Result verified =
                new Obrazac(Options.defaults().withTrust(protocol.resolveSibling("signer.pem"))).verify(protocol);
        assertThat(verified.status()).as(verified.summary()).isEqualTo(Result.Status.PASSED);
        assertThat(Stream.of("signatures", "unchanged", "recomputed", "printed")
                        .map(check -> Outcome.of(verified).at("/checks/" + check)))
                .containsOnly("holds");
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
}
