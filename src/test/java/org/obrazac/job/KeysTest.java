package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.signature.DefaultKey;
import org.obrazac.signature.SigningKey;
import org.obrazac.signature.TimeStamper;
import org.obrazac.testing.Judges;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.TimeStampServer;
import org.obrazac.testing.Tools;
import org.obrazac.testing.Workbooks;

class KeysTest {
    @TempDir
    Path folder;

    private Path input;
    private Options options;

    @BeforeEach
    void useOwnFolders() throws IOException {
        input = Workbooks.write(folder.resolve("in.xlsx"), "Parcel|Point|Y|X\nA|1|0|0\n|2|0|10\n|3|12|0\n");
        options = Options.defaults().withOutputFolder(folder.resolve("out")).withHome(folder.resolve("home"));
    }

    private Options with(SigningKey... keys) throws Exception {
        return options.withKeystore(TestKeys.store(folder.resolve("k.p12"), keys), TestKeys.PASSWORD::toCharArray);
    }

    private String refused(Options chosen, String code) {
        Result result = new Obrazac(chosen).compute(input);
        assertThat(Outcome.of(result).findings()).as(result.summary()).containsExactly(code);
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(result.summary()).doesNotContain("HTTP ", "PKIStatus");
        return result.summary() + result.json();
    }

    private byte[] pdf(Options chosen) throws IOException {
        Result result = new Obrazac(chosen).compute(input);
        assertThat(result.files()).as(result.summary()).hasSize(2);
        return Files.readAllBytes(result.files().get(1));
    }

    @Test
    void severalKeysAreListedAndOneIsChosen() throws Exception {
        SigningKey second = TestKeys.ec("Second");
        Options both = with(TestKeys.ec("First"), second);
        assertThat(refused(both, "keystore-not-one-key")).contains("“key0” (First", "“key1” (Second");
        assertThat(refused(both.withKey("key2"), "key-unknown")).contains("“key1” (Second");
        assertThat(Judges.signatures(pdf(both.withKey("KEY1")), second.certificate()))
                .containsExactly("PAdES-BASELINE-B TOTAL_PASSED");
    }

    @Test
    void theListTellsEachKeysNameUseAndExpiry() throws Exception {
        assertThat(refused(
                        with(TestKeys.rsa("Ana+SERIALNUMBER=7,O=Biro", -3), TestKeys.forServers("Web")),
                        "keystore-not-one-key"))
                .contains(
                        "(Ana; signing; EXPIRED on "
                                + LocalDate.now(ZoneOffset.UTC).minusDays(3),
                        "(Web; servers or services; valid until ");
    }

    @Test
    void theExportedCertificateServesForTrust() throws Exception {
        Obrazac own = new Obrazac(options);
        Path certificate = own.certificate().files().get(0);
        assertThat(certificate).content().doesNotContain("PRIVATE");
        Result verified = new Obrazac(options.withTrust(certificate))
                .verify(own.compute(input).files().get(1));
        assertThat(Outcome.of(verified).at("/checks/identity")).isEqualTo("holds");
    }

    @Test
    void aLoginGoesToItsOwnServerOnlyAndIsNotTriedTwice() throws Exception {
        try (TimeStampServer server = new TimeStampServer();
                TimeStampServer other = new TimeStampServer()) {
            Options user = options.withTimeStamp(server.url("moved")).withTimeStampUser("biro");
            server.movedTo = "/login";
            Obrazac mistaken = new Obrazac(user.withTimeStampPassword("guess"::toCharArray));
            for (int i = 0; i < 2; i++) {
                assertThat(Outcome.of(mistaken.compute(input)).findings()).containsExactly("tsa-login-refused");
                assertThat(server.requests).hasValue(2);
            }
            user = user.withTimeStampPassword("tajna"::toCharArray);
            refused(user.withTimeStamp(other.url("login")), "tsa-login-refused");
            server.movedTo = other.url("login");
            refused(user, "tsa-login-refused");
            server.movedTo = "/moved";
            assertThat(refused(user, "tsa-refused")).contains("HTTP 302");
            server.movedTo = "/login";
            assertThat(Judges.signatures(
                            pdf(user), DefaultKey.in(folder.resolve("home")).certificate(), server.certificate()))
                    .containsExactly("PAdES-BASELINE-T TOTAL_PASSED");
        }
    }

    /** The proxy is read from the environment, so this is a process of its own. The stamp server itself acts as the proxy. */
    @Test
    void aStampIsAskedForThroughTheProxy() throws Exception {
        try (TimeStampServer proxy = new TimeStampServer();
                TimeStampServer named = new TimeStampServer()) {
            Tools.Run run = Tools.obrazac(
                    Map.of("http_proxy", proxy.url(""), "no_proxy", "example.org", "OBRAZAC_TSA_PASSWORD", "tajna"),
                    List.of("compute", input, "--tsa", named.url("login"), "--tsa-user", "biro"));
            assertThat(run.status()).as(run.output()).isZero();
            assertThat(proxy.requests).hasValue(1);
            assertThat(named.requests).hasValue(0);
        }
    }

    @Test
    void aKeyThatCannotServeIsNamed() throws Exception {
        refused(with(), "key-missing");
        refused(
                with(TestKeys.make(
                        "EC",
                        "Mail",
                        30,
                        Extension.create(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyAgreement)))),
                "key-not-for-signing");
        assertThat(refused(with(TestKeys.forServers("Web")), "key-not-for-signing"))
                .contains("servers");
        refused(with(new SigningKey(TestKeys.ec("A").key(), TestKeys.ec("B").chain())), "key-mismatched");
        refused(with(new SigningKey(TestKeys.rsa("A", 9).key(), TestKeys.ec("B").chain())), "key-mismatched");
        refused(options.withKey("a"), "key-without-store");
        refused(options.withTimeStampUser("a"), "tsa-user-without-tsa");
        refused(options.withSlot(0), "slot-without-card");
    }

    @Test
    void withoutALibraryNoPinIsAskedFor() {
        for (Path library : List.of(folder.resolve("none.so"), input)) {
            refused(
                    options.withPkcs11(library, () -> {
                        throw new AssertionError("asked");
                    }),
                    "card-library-unusable");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theWindowsStoreIsOnlyOnWindows() {
        refused(options.withWindowsStore(), "windows-store-unavailable");
    }

    @Test
    void selfSignedKeysHaveNoRevocationDataAndStayAtBaselineT() throws Exception {
        SigningKey key = TestKeys.ec("Signer");
        try (TimeStampServer server = new TimeStampServer()) {
            byte[] pdf = pdf(with(key).withTimeStamp(server.url("good")));
            assertThat(Judges.signatures(pdf, key.certificate(), server.certificate()))
                    .containsExactly("PAdES-BASELINE-T TOTAL_PASSED");
            assertThat(Judges.archiveFaults(pdf)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "refusing, tsa-refused",
        "forbidden, tsa-refused",
        "garbage, tsa-answer-invalid",
        "other-nonce, tsa-answer-invalid",
        "other-hash, tsa-answer-invalid",
        "other-key, tsa-answer-invalid",
        "long, tsa-failed",
        "hanging, tsa-silent",
        "stalling, tsa-silent"
    })
    void aFailedTimeStampLeavesNothing(String manner, String code) throws Exception {
        try (TimeStampServer server = new TimeStampServer()) {
            Options stamped = options.withTimeStamp(server.url(manner));
            if (code.equals("tsa-silent")) {
                stamped.stamper = new TimeStamper(URI.create(server.url(manner)), Duration.ofMillis(500));
            }
            refused(stamped, code);
        }
    }
}
