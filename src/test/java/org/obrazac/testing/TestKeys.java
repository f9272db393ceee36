package org.obrazac.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.obrazac.signature.SigningKey;

/** Keys made for one test. */
public final class TestKeys {
    public static final String PASSWORD = "tajna";

    private TestKeys() {}

    /** A self-signed RSA key that is valid for a year, up to so many days from now. */
    public static SigningKey rsa(String name, int daysLeft) throws Exception {
        return make("RSA", name, daysLeft, forSigning());
    }

    public static SigningKey ec(String name) throws Exception {
        return make("EC", name, 30, forSigning());
    }

    public static SigningKey forServers(String name) throws Exception {
        KeyPurposeId[] purposes = {KeyPurposeId.id_kp_serverAuth, KeyPurposeId.id_kp_clientAuth};
        return make(
                "EC", name, 30, Extension.create(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(purposes)));
    }

    private static Extension forSigning() throws Exception {
        return Extension.create(Extension.keyUsage, true, new KeyUsage(KeyUsage.nonRepudiation));
    }

    public static SigningKey make(String kind, String name, int daysLeft, Extension purpose) throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(kind);
        generator.initialize(kind.equals("EC") ? 256 : 2048);
        KeyPair pair = generator.generateKeyPair();
        X500Name subject = new X500Name("CN=" + name);
        Instant end = Instant.now().plus(Duration.ofDays(daysLeft));
        X509Certificate certificate = new JcaX509CertificateConverter()
                .getCertificate(new JcaX509v3CertificateBuilder(
                                subject,
                                BigInteger.ONE,
                                Date.from(end.minus(Duration.ofDays(365))),
                                Date.from(end),
                                subject,
                                pair.getPublic())
                        .addExtension(purpose)
                        .build(new JcaContentSignerBuilder(kind.equals("EC") ? "SHA256withECDSA" : "SHA256withRSA")
                                .build(pair.getPrivate())));
        return new SigningKey(pair.getPrivate(), List.of(certificate));
    }

    public static Path store(Path file, SigningKey... keys) throws Exception {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        for (int i = 0; i < keys.length; i++) {
            store.setKeyEntry(
                    "key" + i,
                    keys[i].key(),
                    PASSWORD.toCharArray(),
                    keys[i].chain().toArray(X509Certificate[]::new));
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, PASSWORD.toCharArray());
        }
        return file;
    }

    /** A key file of Ana's as OpenSSL makes it, with {@code certificate.pem} beside it. */
    public static Path byOpenssl(Path folder, String cipher, String password) throws IOException, InterruptedException {
        Path openssl = Tools.program("openssl");
        Path pem = folder.resolve("key.pem");
        Path certificate = folder.resolve("certificate.pem");
        Path store = folder.resolve("key.p12");
        Path typed = Files.writeString(folder.resolve("password"), password + "\n");
        Tools.run(
                Map.of(),
                List.of(
                        openssl,
                        "req",
                        "-x509",
                        "-newkey",
                        "rsa:2048",
                        "-nodes",
                        "-subj",
                        "/CN=Ana",
                        "-keyout",
                        pem,
                        "-out",
                        certificate));
        Tools.run(
                Map.of(),
                List.of(
                        openssl,
                        "pkcs12",
                        "-export",
                        "-inkey",
                        pem,
                        "-in",
                        certificate,
                        "-keypbe",
                        cipher,
                        "-certpbe",
                        cipher,
                        "-passout",
                        "file:" + typed,
                        "-out",
                        store));
        return store;
    }
}
