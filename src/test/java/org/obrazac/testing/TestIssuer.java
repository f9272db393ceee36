package org.obrazac.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AccessDescription;
import org.bouncycastle.asn1.x509.AuthorityInformationAccess;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.cert.ocsp.BasicOCSPRespBuilder;
import org.bouncycastle.cert.ocsp.CertificateID;
import org.bouncycastle.cert.ocsp.CertificateStatus;
import org.bouncycastle.cert.ocsp.OCSPReq;
import org.bouncycastle.cert.ocsp.OCSPRespBuilder;
import org.bouncycastle.cert.ocsp.RespID;
import org.bouncycastle.cert.ocsp.RevokedStatus;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.obrazac.signature.Algorithms;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.SigningKey;

/** A certification authority on loopback, with an OCSP responder and a revocation list. */
public final class TestIssuer implements AutoCloseable {
    /** How a service behaves. */
    public enum Manner {
        GOOD,
        DOWN,
        SILENT,
        /** It answers with another key than the issuer's. */
        IMPOSTOR
    }

    private static final AtomicLong SERIALS = new AtomicLong(100);

    private final String curve;
    private final SigningKey root;
    private final HttpServer server;
    private final Map<BigInteger, Instant> revoked = new ConcurrentHashMap<>();
    public final AtomicInteger requests = new AtomicInteger();
    public volatile Manner responder = Manner.GOOD;
    public volatile Manner list = Manner.GOOD;

    /** Whether what it issues from now on names the address of its own certificate. */
    public boolean publishesItself;

    /** How long ago its answers claim to be made. */
    public volatile int daysAgo;

    public TestIssuer(String name, String curve) throws Exception {
        this.curve = curve;
        KeyPair pair = pair();
        X500Name subject = new X500Name("CN=" + name);
        X509v3CertificateBuilder builder = builder(subject, subject, pair, -3000, 9000)
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(true))
                .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign));
        root = new SigningKey(pair.getPrivate(), List.of(signed(builder, pair.getPrivate())));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            try {
                answer(exchange);
            } catch (Exception e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    public TestIssuer(String name) throws Exception {
        this(name, "secp256r1");
    }

    public X509Certificate certificate() {
        return root.certificate();
    }

    /** A surveyor's key, valid between two days that are counted from today. */
    public SigningKey person(String name, int from, int to) throws Exception {
        return issue(name, from, to, Extension.create(Extension.keyUsage, true, new KeyUsage(KeyUsage.nonRepudiation)));
    }

    /** For a key that was made elsewhere, given as a SubjectPublicKeyInfo. */
    public X509Certificate certify(String name, byte[] publicKey) throws Exception {
        return signed(
                new X509v3CertificateBuilder(
                        rootName(),
                        BigInteger.ONE,
                        day(-1),
                        day(9),
                        new X500Name("CN=" + name),
                        SubjectPublicKeyInfo.getInstance(publicKey)),
                root.key());
    }

    public SigningKey stamper(String name, int from, int to) throws Exception {
        return issue(
                name,
                from,
                to,
                Extension.create(
                        Extension.extendedKeyUsage, true, new ExtendedKeyUsage(KeyPurposeId.id_kp_timeStamping)));
    }

    private SigningKey issue(String name, int from, int to, Extension purpose) throws Exception {
        KeyPair pair = pair();
        List<AccessDescription> services =
                new ArrayList<>(List.of(new AccessDescription(AccessDescription.id_ad_ocsp, address("ocsp"))));
        if (publishesItself) {
            services.add(new AccessDescription(AccessDescription.id_ad_caIssuers, address("issuer")));
        }
        X509v3CertificateBuilder builder = builder(rootName(), new X500Name("CN=" + name), pair, from, to)
                .addExtension(purpose)
                .addExtension(
                        Extension.authorityInfoAccess,
                        false,
                        new AuthorityInformationAccess(services.toArray(AccessDescription[]::new)))
                .addExtension(Extension.cRLDistributionPoints, false, new CRLDistPoint(new DistributionPoint[] {
                    new DistributionPoint(new DistributionPointName(new GeneralNames(address("crl"))), null, null)
                }));
        return new SigningKey(pair.getPrivate(), List.of(signed(builder, root.key()), certificate()));
    }

    public void revoke(SigningKey key, Instant time) {
        revoked.put(key.certificate().getSerialNumber(), time);
    }

    private void answer(HttpExchange exchange) throws Exception {
        requests.incrementAndGet();
        boolean ocsp = exchange.getRequestURI().getPath().equals("/ocsp");
        Manner manner = ocsp ? responder : list;
        if (manner == Manner.SILENT) {
            return;
        }
        SigningKey key = manner == Manner.IMPOSTOR ? TestKeys.ec("Impostor") : root;
        byte[] body = switch (exchange.getRequestURI().getPath()) {
            case "/ocsp" -> response(new OCSPReq(exchange.getRequestBody().readAllBytes()), key);
            case "/crl" -> revocationList(key);
            default -> certificate().getEncoded();
        };
        exchange.sendResponseHeaders(manner == Manner.DOWN ? 503 : 200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private byte[] response(OCSPReq request, SigningKey key) throws Exception {
        X509CertificateHolder own = new X509CertificateHolder(key.certificate().getEncoded());
        BasicOCSPRespBuilder builder = new BasicOCSPRespBuilder(new RespID(own.getSubject()));
        CertificateID asked = request.getRequestList()[0].getCertID();
        Instant time = revoked.get(asked.getSerialNumber());
        builder.addResponse(
                asked,
                time == null ? CertificateStatus.GOOD : new RevokedStatus(Date.from(time), CRLReason.keyCompromise),
                day(-daysAgo),
                day(1));
        return new OCSPRespBuilder()
                .build(
                        OCSPRespBuilder.SUCCESSFUL,
                        builder.build(signer(key.key()), new X509CertificateHolder[] {own}, day(-daysAgo)))
                .getEncoded();
    }

    private byte[] revocationList(SigningKey key) throws Exception {
        X509v2CRLBuilder builder = new X509v2CRLBuilder(rootName(), day(-daysAgo)).setNextUpdate(day(1));
        revoked.forEach((serial, time) -> builder.addCRLEntry(serial, Date.from(time), CRLReason.keyCompromise));
        return builder.build(signer(key.key())).getEncoded();
    }

    private X500Name rootName() {
        return X500Name.getInstance(certificate().getSubjectX500Principal().getEncoded());
    }

    private GeneralName address(String path) {
        return new GeneralName(
                GeneralName.uniformResourceIdentifier,
                "http://127.0.0.1:" + server.getAddress().getPort() + "/" + path);
    }

    private KeyPair pair() throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC", Algorithms.bouncyCastle());
        generator.initialize(new ECGenParameterSpec(curve));
        return generator.generateKeyPair();
    }

    private static X509v3CertificateBuilder builder(X500Name issuer, X500Name subject, KeyPair pair, int from, int to) {
        return new JcaX509v3CertificateBuilder(
                issuer, BigInteger.valueOf(SERIALS.incrementAndGet()), day(from), day(to), subject, pair.getPublic());
    }

    private static X509Certificate signed(X509v3CertificateBuilder builder, PrivateKey key) throws Exception {
        return Certificates.parse(builder.build(signer(key)).getEncoded()).get(0);
    }

    private static ContentSigner signer(PrivateKey key) throws Exception {
        return new JcaContentSignerBuilder("SHA256withECDSA")
                .setProvider(Algorithms.bouncyCastle())
                .build(key);
    }

    /** So many days from now. */
    @SuppressWarnings("JavaUtilDate") // Bouncy Castle takes no other.
    public static Date day(int days) {
        return Date.from(Instant.now().plus(Duration.ofDays(days)));
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
