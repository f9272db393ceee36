package org.obrazac.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.security.cert.X509Certificate;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponseGenerator;
import org.bouncycastle.tsp.TimeStampTokenGenerator;
import org.obrazac.signature.Algorithms;
import org.obrazac.signature.SigningKey;
import org.obrazac.signature.net.ClientKey;

/** An RFC 3161 server on loopback. The path of the address says how it behaves. */
public final class TimeStampServer implements AutoCloseable {
    /** What the path {@code login} wants. */
    public static final String LOGIN = "biro:tajna";

    private final SigningKey key;
    private final HttpServer server;
    public final AtomicInteger requests = new AtomicInteger();

    /** How far its clock is behind. */
    public volatile int daysAgo;

    /** Where the path {@code moved} redirects to. */
    public volatile String movedTo = "/good";

    /** With a self-signed key. */
    public TimeStampServer() throws Exception {
        this(TestKeys.make(
                "EC",
                "Test time stamps",
                30,
                Extension.create(
                        Extension.extendedKeyUsage, true, new ExtendedKeyUsage(KeyPurposeId.id_kp_timeStamping))));
    }

    public TimeStampServer(SigningKey key) throws Exception {
        this(key, HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));
    }

    /** Over TLS with the site's key, and only for the client that shows this certificate. */
    public static TimeStampServer forClient(SigningKey key, SigningKey site, X509Certificate client) throws Exception {
        HttpsServer https = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        https.setHttpsConfigurator(new HttpsConfigurator(ClientKey.context(site.key(), site.chain(), List.of(client))) {
            @Override
            public void configure(HttpsParameters parameters) {
                var wanted = getSSLContext().getDefaultSSLParameters();
                wanted.setNeedClientAuth(true);
                parameters.setSSLParameters(wanted);
            }
        });
        return new TimeStampServer(key, https);
    }

    private TimeStampServer(SigningKey key, HttpServer server) {
        this.key = key;
        this.server = server;
        server.createContext("/", exchange -> {
            try {
                answer(exchange);
            } catch (Exception e) {
                throw new IOException(e);
            }
        });
        server.start();
    }

    public String url(String manner) throws Exception {
        InetSocketAddress at = server.getAddress();
        if (server instanceof HttpsServer) {
            return "https://localhost:" + at.getPort() + "/" + manner;
        }
        return new java.net.URI("http", null, at.getAddress().getHostAddress(), at.getPort(), "/" + manner, null, null)
                .toString();
    }

    public X509Certificate certificate() {
        return key.certificate();
    }

    private void answer(HttpExchange exchange) throws Exception {
        TimeStampRequest request =
                new TimeStampRequest(exchange.getRequestBody().readAllBytes());
        String manner = exchange.getRequestURI().getPath().substring(1);
        requests.incrementAndGet();
        String login = "Basic " + Base64.getEncoder().encodeToString(LOGIN.getBytes(StandardCharsets.UTF_8));
        if (manner.equals("moved")
                || (manner.equals("login")
                        && !login.equals(exchange.getRequestHeaders().getFirst("Authorization")))) {
            exchange.getResponseHeaders().add("Location", movedTo);
            exchange.sendResponseHeaders(manner.equals("moved") ? 302 : 401, -1);
            exchange.close();
            return;
        }
        if (manner.equals("hanging")) {
            return;
        }
        byte[] body = switch (manner) {
            case "garbage" -> "<html>Welcome</html>".getBytes(StandardCharsets.US_ASCII);
            case "long" -> new byte[200_000];
            case "refusing" -> respond(request, key, Set.of(TSPAlgorithms.SHA512));
            case "other-nonce" -> grant(request(request.getMessageImprintDigest(), BigInteger.ONE), key);
            case "other-hash" -> grant(request(new byte[32], request.getNonce()), key);
            case "other-key" ->
                grant(request, new SigningKey(TestKeys.ec("Other").key(), key.chain()));
            default -> grant(request, key);
        };
        boolean stalls = manner.equals("stalling");
        exchange.sendResponseHeaders(manner.equals("forbidden") ? 403 : 200, body.length + (stalls ? 1 : 0));
        exchange.getResponseBody().write(body);
        exchange.getResponseBody().flush();
        if (!stalls) {
            exchange.close();
        }
    }

    private static TimeStampRequest request(byte[] hash, BigInteger nonce) {
        TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
        generator.setCertReq(true);
        return generator.generate(TSPAlgorithms.SHA256, hash, nonce);
    }

    private byte[] grant(TimeStampRequest request, SigningKey signer) throws Exception {
        return respond(request, signer, Set.of(TSPAlgorithms.SHA256));
    }

    private byte[] respond(TimeStampRequest request, SigningKey signer, Set<ASN1ObjectIdentifier> accepted)
            throws Exception {
        TimeStampTokenGenerator tokens = new TimeStampTokenGenerator(
                new JcaSimpleSignerInfoGeneratorBuilder()
                        .setProvider(Algorithms.bouncyCastle())
                        .build("SHA256withECDSA", signer.key(), signer.certificate()),
                new JcaDigestCalculatorProviderBuilder().build().get(new AlgorithmIdentifier(TSPAlgorithms.SHA256)),
                new ASN1ObjectIdentifier("2.999.1"));
        tokens.addCertificates(new JcaCertStore(signer.chain()));
        return new TimeStampResponseGenerator(tokens, accepted)
                .generate(request, BigInteger.valueOf(requests.get()), TestIssuer.day(-daysAgo))
                .getEncoded();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
