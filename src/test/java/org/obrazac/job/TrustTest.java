package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.signature.Signer;
import org.obrazac.signature.SigningKey;
import org.obrazac.signature.TimeStamper;
import org.obrazac.testing.Judges;
import org.obrazac.testing.Samples;
import org.obrazac.testing.TestKeys;
import org.obrazac.testing.TimeStampServer;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** Who signed, and when. */
class TrustTest {
    @TempDir
    static Path folder;

    private static byte[] unsigned;
    private static SigningKey root;

    @BeforeAll
    static void compute() throws Exception {
        Result result = new Obrazac(Options.defaults()
                        .withSignature(false)
                        .withOutputFolder(folder)
                        .withLanguage("en"))
                .compute(Samples.file("areas"));
        unsigned = Files.readAllBytes(result.files().get(1));
        root = TestKeys.make(
                "EC", "Root", 30, Extension.create(Extension.basicConstraints, true, new BasicConstraints(true)));
    }

    private static SigningKey issued(SigningKey issuer, String name, boolean authority, int daysLeft) throws Exception {
        SigningKey own = TestKeys.ec(name);
        X509Certificate certificate = new JcaX509CertificateConverter()
                .getCertificate(new JcaX509v3CertificateBuilder(
                                issuer.certificate(),
                                BigInteger.TWO,
                                Date.from(now().minusDays(100).toInstant()),
                                Date.from(now().plusDays(daysLeft).toInstant()),
                                new X500Name("CN=" + name),
                                own.certificate().getPublicKey())
                        .addExtension(Extension.basicConstraints, true, new BasicConstraints(authority))
                        .build(new JcaContentSignerBuilder("SHA256withECDSA").build(issuer.key())));
        return new SigningKey(
                own.key(),
                Stream.concat(Stream.of(certificate), issuer.chain().stream()).toList());
    }

    private static byte[] sign(SigningKey key, TimeStamper stamper, ZonedDateTime time) throws Problem {
        return Signer.sign(unsigned, "computed", key, stamper, Language.ENGLISH, time);
    }

    /** Trusts through the settings file. */
    private static Result verify(byte[] pdf, X509Certificate... trusted) throws Exception {
        StringJoiner names = new StringJoiner("; ", "format = 1\ntrust = ", "");
        for (int i = 0; i < trusted.length; i++) {
            Files.write(folder.resolve(i + ".der"), trusted[i].getEncoded());
            names.add(i + ".der");
        }
        Files.writeString(folder.resolve("settings.properties"), names.toString());
        return new VerifyJobs(Options.defaults().withHome(folder).withSettings(() -> new char[0], () -> new char[0]))
                .verify(pdf);
    }

    private static List<String> codes(byte[] pdf, X509Certificate... trusted) throws Exception {
        return verify(pdf, trusted).findings().stream().map(Result.Notice::code).toList();
    }

    @Test
    void aChainLeadsOnlyThroughAuthoritiesAndOnlyToTheSameKey() throws Exception {
        SigningKey surveyor = issued(issued(root, "Office", true, 9), "Surveyor", false, 9);
        byte[] pdf = sign(surveyor, null, now());
        assertThat(verify(pdf, root.certificate()).json())
                .contains("\"identity\": \"holds\"", "\"issuer\": \"CN=Office\"");
        SigningKey namesake = TestKeys.make(
                "EC", "Root", 30, Extension.create(Extension.basicConstraints, true, new BasicConstraints(true)));
        assertThat(codes(pdf, namesake.certificate())).containsExactly("signer-untrusted");
        assertThat(codes(
                        sign(issued(surveyor, "Friend", false, 9), null, now()),
                        root.certificate(),
                        surveyor.certificate()))
                .containsExactly("signer-untrusted");
    }

    @Test
    void aTimeThatOnlyTheSignerClaimsDoesNotSaveAnExpiredCertificate() throws Exception {
        SigningKey expired = issued(root, "Retired", false, -10);
        Result claimed = verify(sign(expired, null, now().minusDays(20)), root.certificate());
        assertThat(Outcome.of(claimed).findings()).containsExactly("signer-expired");
        assertThat(claimed.json()).contains("\"timeProved\": false", "\"identity\": \"unchecked\"");
        assertThat(claimed.summary()).doesNotContain("was valid");
        assertThat(codes(sign(expired, null, now()), root.certificate())).containsExactly("signer-untrusted");
        try (TimeStampServer server = new TimeStampServer()) {
            byte[] backdated = sign(expired, TimeStamper.at(server.url("good")).orElseThrow(), now().minusDays(20));
            assertThat(codes(backdated, root.certificate(), server.certificate()))
                    .containsExactly("signer-untrusted");
        }
    }

    @Test
    void aTimeStampIsChecked() throws Exception {
        SigningKey key = TestKeys.ec("Surveyor");
        try (TimeStampServer server = new TimeStampServer()) {
            byte[] pdf = sign(key, TimeStamper.at(server.url("good")).orElseThrow(), now());
            assertThat(Judges.signatures(pdf, key.certificate(), server.certificate()))
                    .containsExactly("PAdES-BASELINE-T TOTAL_PASSED");
            Result result = verify(pdf, key.certificate(), server.certificate());
            assertThat(result.findings()).isEmpty();
            assertThat(result.summary()).contains("by the time stamp of Test time stamps.");
            assertThat(codes(pdf, key.certificate())).containsExactly("time-stamp-untrusted");
            // The stamp's time is a GeneralizedTime of 15 characters, whose year 20xx becomes 21xx.
            byte[] moved = Forgeries.replaced(pdf, text -> text.replaceFirst("180f3230((3\\d){12}5a)", "180f3231$1"));
            assertThat(codes(moved, key.certificate(), server.certificate())).containsExactly("time-stamp-broken");
        }
    }

    @Test
    void aServersCertificateSignsNoProtocol() throws Exception {
        SigningKey server = TestKeys.forServers("www.example.org");
        assertThat(codes(sign(server, null, now()), server.certificate())).containsExactly("signer-not-for-signing");
    }

    @Test
    void aSignatureMustNameItsCertificate() throws Exception {
        SigningKey key = TestKeys.ec("Surveyor");
        byte[] pdf = OtherSigners.signedAsPlainCms(unsigned, key);
        assertThat(Judges.signatures(pdf, key.certificate())).noneMatch(verdict -> verdict.startsWith("PAdES"));
        assertThat(codes(pdf, key.certificate())).containsExactly("signature-unbound");
    }

    private static ZonedDateTime now() {
        return ZonedDateTime.now(ZoneOffset.UTC);
    }
}
