package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.Signer;
import org.obrazac.signature.SigningKey;
import org.obrazac.signature.TimeStamper;
import org.obrazac.testing.Judges;
import org.obrazac.testing.TestIssuer;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.TimeStampServer;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/** Signing and extending against authorities on loopback, with DSS's validator and veraPDF as the judges. */
class LongTermTest {
    @TempDir
    static Path inputs;

    @TempDir
    Path folder;

    private static Path input;
    private static byte[] unsigned;
    private TestIssuer issuer;
    private TestIssuer stampIssuer;
    private SigningKey stampKey;
    private TimeStampServer stamps;
    private SigningKey surveyor;

    @BeforeAll
    static void compute() throws Exception {
        input = Workbooks.write(inputs.resolve("a.xlsx"), "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n");
        unsigned = Files.readAllBytes(new Obrazac(Options.defaults().withSignature(false))
                .compute(input)
                .files()
                .get(1));
    }

    @BeforeEach
    void startAuthorities() throws Exception {
        issuer = new TestIssuer("People");
        stampIssuer = new TestIssuer("Clocks");
        stampKey = stampIssuer.stamper("Clock", -400, 1000);
        stamps = new TimeStampServer(stampKey);
        surveyor = issuer.person("Surveyor", -10, 300);
    }

    @AfterEach
    void stopAuthorities() {
        issuer.close();
        stampIssuer.close();
        stamps.close();
    }

    private Options stamping(TimeStampServer server) throws Exception {
        return Options.defaults()
                .withHome(folder)
                .withOutputFolder(folder.resolve("out"))
                .withTimeStamp(server.url("good"));
    }

    private Options signing(SigningKey key) throws Exception {
        return stamping(stamps)
                .withKeystore(TestKeys.store(folder.resolve("k.p12"), key), TestKeys.PASSWORD::toCharArray);
    }

    private Path saved(X509Certificate certificate) throws IOException {
        return Files.write(folder.resolve(Certificates.name(certificate) + ".pem"), Certificates.pem(certificate));
    }

    private Options trusting() throws IOException {
        return Options.defaults()
                .withTrust(saved(issuer.certificate()))
                .withTimeStampTrust(saved(stampIssuer.certificate()));
    }

    private static byte[] pdfOf(Result result) throws IOException {
        assertThat(result.status()).as(result.summary()).isEqualTo(Result.Status.PASSED);
        return Files.readAllBytes(result.files().get(result.files().size() - 1));
    }

    private Result extend(byte[] pdf, Options options) throws IOException {
        return new Obrazac(options).extend(Files.write(folder.resolve("p.pdf"), pdf));
    }

    private static Outcome verified(byte[] pdf, Options options) {
        return Outcome.of(new VerifyJobs(options).verify(pdf));
    }

    private List<String> judged(byte[] pdf) {
        return Judges.signatures(pdf, issuer.certificate(), stampIssuer.certificate());
    }

    private String refused(Result result, String code) {
        assertThat(Outcome.of(result).findings()).as(result.summary()).containsExactly(code);
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(result.summary()).doesNotContain("HTTP ", "PKIStatus");
        return result.summary() + result.json();
    }

    private static byte[] signed(SigningKey key, TimeStampServer server) throws Exception {
        return Signer.sign(
                unsigned,
                "computed",
                key,
                server == null ? null : TimeStamper.at(server.url("good")).orElseThrow(),
                Language.ENGLISH,
                ZonedDateTime.now(ZoneOffset.UTC).minusDays(server == null ? 0 : server.daysAgo));
    }

    @Test
    void aSignatureIsLongTermAndStaysSoThroughCountersigningAndTwoStamps() throws Exception {
        byte[] pdf = pdfOf(new Obrazac(signing(surveyor)).compute(input));
        assertThat(judged(pdf)).containsExactly("PAdES-BASELINE-LT TOTAL_PASSED");
        issuer.responder = TestIssuer.Manner.DOWN;
        pdf = pdfOf(new Obrazac(signing(issuer.person("Checker", -10, 300)))
                .sign(Files.write(folder.resolve("p.pdf"), pdf)));
        assertThat(judged(pdf)).containsExactly("PAdES-BASELINE-LT TOTAL_PASSED", "PAdES-BASELINE-LT TOTAL_PASSED");
        pdf = pdfOf(extend(pdf, stamping(stamps)));
        try (TimeStampServer later = new TimeStampServer(stampIssuer.stamper("Later clock", -1, 4000))) {
            pdf = pdfOf(extend(pdf, stamping(later)));
        }
        assertThat(judged(pdf)).containsExactly("PAdES-BASELINE-LTA TOTAL_PASSED", "PAdES-BASELINE-LTA TOTAL_PASSED");
        assertThat(Judges.archiveFaults(pdf)).isEmpty();

        int asked = issuer.requests.get() + stampIssuer.requests.get();
        Outcome outcome = verified(pdf, trusting());
        assertThat(issuer.requests.get() + stampIssuer.requests.get()).isEqualTo(asked);
        assertThat(outcome.findings()).isEmpty();
        assertThat(Stream.of(
                                "/checks/revocation",
                                "/checks/identity",
                                "/signatures/1/level",
                                "/signatures/1/timeProved",
                                "/documentStamps/1/authority",
                                "/stampAgainBy")
                        .map(outcome::at))
                .containsExactly(
                        "holds",
                        "holds",
                        "LTA",
                        true,
                        "Later clock",
                        LocalDate.now(ZoneOffset.UTC).plusDays(4000).toString());
    }

    @Test
    void aProtocolOfTheFirstReleaseAndOneWithoutAStampAreExtended() throws Exception {
        byte[] pdf = pdfOf(extend(signed(surveyor, null), stamping(stamps)));
        assertThat(judged(pdf)).containsExactly("PAdES-BASELINE-LTA TOTAL_PASSED");
        assertThat(new VerifyJobs(trusting()).verify(pdf).summary()).contains("no later than");

        byte[] old = pdfOf(extend(
                Files.readAllBytes(Path.of("src/test/resources/releases/1.0.0/traverse.pdf")), stamping(stamps)));
        assertThat(Judges.archiveFaults(old)).isEmpty();
        assertThat(Stream.of("/passed", "/signatures/0/level").map(verified(old, Options.defaults())::at))
                .containsExactly(true, "LTA");
    }

    @Test
    void trustInSignersProvesNoTimeAndTrustInClocksNoSigner() throws Exception {
        byte[] pdf = signed(surveyor, stamps);
        Path people = saved(issuer.certificate());
        Path clocks = saved(stampIssuer.certificate());
        Outcome outcome = verified(pdf, Options.defaults().withTrust(people, clocks));
        assertThat(outcome.findings()).containsExactly("time-stamp-untrusted");
        assertThat(outcome.at("/signatures/0/timeProved")).isEqualTo(false);
        assertThat(verified(pdf, Options.defaults().withTrust(clocks).withTimeStampTrust(people, clocks))
                        .findings())
                .containsExactly("signer-untrusted");
    }

    @Test
    void aRevokedKeyOrClockSignsNothing() throws Exception {
        issuer.revoke(surveyor, TestIssuer.day(-1).toInstant());
        assertThat(refused(new Obrazac(signing(surveyor)).compute(input), "key-revoked"))
                .contains("Surveyor");
        refused(extend(signed(surveyor, null), stamping(stamps)), "key-revoked");
        stampIssuer.revoke(stampKey, TestIssuer.day(-1).toInstant());
        assertThat(refused(extend(signed(TestKeys.ec("Own"), null), stamping(stamps)), "key-revoked"))
                .contains("Clock");
    }

    @ParameterizedTest
    @CsvSource({"GOOD, DOWN", "DOWN, GOOD"})
    void revocationIsReadFromTheFileAndAskedForOnlyOnRequest(TestIssuer.Manner responder, TestIssuer.Manner list)
            throws Exception {
        issuer.responder = responder;
        issuer.list = list;
        byte[] pdf = signed(surveyor, stamps);
        issuer.revoke(surveyor, TestIssuer.day(-1).toInstant());
        assertThat(verified(pdf, trusting()).at("/checks/revocation")).isEqualTo("unchecked");
        assertThat(issuer.requests).hasValue(0);
        assertThat(verified(pdf, trusting().withOnlineRevocation(true)).findings())
                .containsExactly("certificate-revoked");

        byte[] embedded = OtherSigners.withRevocationData(pdf, issuer.certificate(), stampIssuer.certificate());
        assertThat(judged(embedded)).noneMatch(verdict -> verdict.endsWith("TOTAL_PASSED"));
        issuer.close();
        assertThat(verified(embedded, trusting()).findings()).containsExactly("certificate-revoked");
        assertThat(verified(pdf, trusting().withOnlineRevocation(true)).findings())
                .containsExactly("revocation-unanswered");
    }

    @Test
    void aRevocationAfterAProvedTimeDoesNoHarm() throws Exception {
        stamps.daysAgo = 5;
        byte[] pdf = signed(surveyor, stamps);
        issuer.revoke(surveyor, TestIssuer.day(-1).toInstant());
        stamps.daysAgo = 0;
        pdf = pdfOf(extend(pdf, stamping(stamps)));
        assertThat(judged(pdf)).containsExactly("PAdES-BASELINE-LTA TOTAL_PASSED");
        assertThat(verified(pdf, trusting()).findings()).containsExactly("certificate-revoked-later");
        assertThat(verified(pdf, Options.defaults()).findings()).containsExactly("certificate-revoked");
    }

    @Test
    void anExpiredCertificateCountsAsLongAsEachStampIsRenewedInTime() throws Exception {
        SigningKey retired = issuer.person("Retired", -400, -150);
        issuer.daysAgo = 200;
        stampIssuer.daysAgo = 200;
        byte[] once;
        try (TimeStampServer old = new TimeStampServer(stampIssuer.stamper("Old clock", -400, -50))) {
            old.daysAgo = 200;
            once = pdfOf(extend(signed(retired, old), stamping(old)));
        }
        Outcome lapsed = verified(once, trusting());
        assertThat(lapsed.findings()).containsOnly("time-stamp-lapsed", "signer-expired");
        assertThat(lapsed.at("/signatures/0/timeProved")).isEqualTo(false);
        assertThat(judged(once)).noneMatch(verdict -> verdict.endsWith("TOTAL_PASSED"));
        assertThat(verified(pdfOf(extend(once, stamping(stamps))), trusting()).findings())
                .contains("signer-expired");

        stamps.daysAgo = 60;
        stampIssuer.daysAgo = 0;
        issuer.close();
        byte[] twice = pdfOf(extend(once, stamping(stamps)));
        Outcome renewed = verified(twice, trusting());
        assertThat(renewed.findings()).isEmpty();
        assertThat(Stream.of("/signatures/0/timeProved", "/signatures/0/trusted", "/signatures/0/revocation")
                        .map(renewed::at))
                .containsExactly(true, true, "good");
        assertThat(Judges.signatures(
                        OtherSigners.withRevocationData(twice, issuer.certificate(), stampIssuer.certificate()),
                        issuer.certificate(),
                        stampIssuer.certificate()))
                .containsExactly("PAdES-BASELINE-LTA TOTAL_PASSED");
    }

    @ParameterizedTest
    @CsvSource({"DOWN, HTTP 503", "SILENT, > 1 s", "IMPOSTOR, /ocsp"})
    void anIssuerThatGivesNoUsableAnswerLeavesNothing(TestIssuer.Manner manner, String cause) throws Exception {
        issuer.responder = manner;
        issuer.list = manner;
        Options options = signing(surveyor);
        options.stamper = new TimeStamper(
                URI.create(stamps.url("good")), Duration.ofSeconds(manner == TestIssuer.Manner.SILENT ? 1 : 30));
        Obrazac obrazac = new Obrazac(options);
        assertThat(refused(obrazac.compute(input), "revocation-unavailable"))
                .contains("Surveyor", "/ocsp", "/crl", cause);
        refused(obrazac.extend(Files.write(folder.resolve("p.pdf"), signed(surveyor, null))), "revocation-unavailable");
    }

    @Test
    void extendingNeedsAnAuthorityThatAnswersAndASoundProtocol() throws Exception {
        byte[] pdf = signed(surveyor, null);
        refused(extend(pdf, stamping(stamps).withTimeStamp("none")), "extend-needs-tsa");
        refused(extend(unsigned, stamping(stamps)), "extend-unverified");
        refused(
                extend(Forgeries.replaced(pdf, text -> text.replaceFirst("595 842", "596 842")), stamping(stamps)),
                "extend-unverified");
        Options slow = stamping(stamps);
        slow.stamper = new TimeStamper(URI.create(stamps.url("hanging")), Duration.ofMillis(300));
        refused(extend(pdf, slow), "tsa-silent");
        stampIssuer.close();
        assertThat(refused(extend(pdf, stamping(stamps)), "revocation-unavailable"))
                .contains("Clock");
        Options down = stamping(stamps);
        stamps.close();
        refused(extend(pdf, down), "tsa-failed");
    }

    @Test
    void aKeyWithoutItsChainIsWarnedOfAndCanBeGivenIt() throws Exception {
        Options bare = signing(new SigningKey(surveyor.key(), List.of(surveyor.certificate())));
        refused(new Obrazac(bare.withChain(saved(stampIssuer.certificate()))).compute(input), "chain-unrelated");
        Result without = new Obrazac(bare).compute(input);
        assertThat(without.summary()).contains("People", "--chain");
        Options supplied = bare.withChain(saved(issuer.certificate()));
        assertThat(judged(pdfOf(new Obrazac(supplied).compute(input))))
                .containsExactly("PAdES-BASELINE-LT TOTAL_PASSED");
        byte[] completed = pdfOf(extend(pdfOf(without), supplied));
        assertThat(verified(completed, Options.defaults()).at("/checks/revocation"))
                .isEqualTo("holds");
        assertThat(judged(completed)).containsExactly("PAdES-BASELINE-LTA TOTAL_PASSED");
    }

    @Test
    void anIssuersCertificateIsFetchedWhereItIsPublished() throws Exception {
        issuer.publishesItself = true;
        SigningKey key = issuer.person("Bare", -1, 9);
        Options bare = signing(new SigningKey(key.key(), List.of(key.certificate())));
        issuer.list = TestIssuer.Manner.DOWN;
        assertThat(refused(new Obrazac(bare).compute(input), "chain-unavailable"))
                .contains("HTTP 503", "--chain");
        issuer.list = TestIssuer.Manner.GOOD;
        assertThat(verified(pdfOf(new Obrazac(bare).compute(input)), Options.defaults())
                        .at("/signatures/0/level"))
                .isEqualTo("LT");
    }

    @Test
    void brainpoolServesAtEveryLink() throws Exception {
        issuer.close();
        issuer = new TestIssuer("Brainpool people", "brainpoolP256r1");
        try (TimeStampServer clock = new TimeStampServer(issuer.stamper("Brainpool clock", -1, 100))) {
            byte[] pdf =
                    pdfOf(new Obrazac(signing(issuer.person("Brain", -1, 9)).withTimeStamp(clock.url("good")))
                            .compute(input));
            assertThat(judged(pdf)).containsExactly("PAdES-BASELINE-LT TOTAL_PASSED");
            Outcome outcome = verified(pdf, trusting().withTimeStampTrust(saved(issuer.certificate())));
            assertThat(outcome.findings()).isEmpty();
            assertThat(Stream.of("/checks/identity", "/checks/revocation", "/signatures/0/timeProved")
                            .map(outcome::at))
                    .containsExactly("holds", "holds", true);
        }
    }
}
