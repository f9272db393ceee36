package org.obrazac.signature;

import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponse;
import org.bouncycastle.tsp.TimeStampToken;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.KeysMessages;

/**
 * Asks a time-stamping authority (RFC 3161), which sees only a hash of the signature.
 *
 * @param patience for the whole exchange
 */
public record TimeStamper(URI address, Duration patience) {
    /** A stamp with its chain of certificates takes about a quarter of this. */
    static final int MOST_BYTES = 24 * 1024;

    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final SecureRandom NONCES = new SecureRandom();

    /** Empty unless it is an http or https address with no password in it. */
    public static Optional<TimeStamper> at(String url) {
        try {
            URI address = new URI(url);
            boolean web = "http".equalsIgnoreCase(address.getScheme()) || "https".equalsIgnoreCase(address.getScheme());
            return web && address.getHost() != null && address.getUserInfo() == null
                    ? Optional.of(new TimeStamper(address, PATIENCE))
                    : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** The token, after checking that it answers this very request and that its own signature holds. */
    ContentInfo stamp(byte[] signature) throws Problem {
        try {
            TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
            generator.setCertReq(true);
            TimeStampRequest request = generator.generate(
                    TSPAlgorithms.SHA256,
                    MessageDigest.getInstance("SHA-256").digest(signature),
                    new BigInteger(63, NONCES));
            TimeStampResponse response = new TimeStampResponse(exchange(request.getEncoded()));
            response.validate(request);
            TimeStampToken token = response.getTimeStampToken();
            if (token == null) {
                String words = Objects.requireNonNullElse(response.getStatusString(), "");
                throw new Problem(
                        KeysMessages.TSA_REFUSED, address, ("PKIStatus " + response.getStatus() + " " + words).strip());
            }
            X509CertificateHolder certificate = token.getCertificates().getMatches(null).stream()
                    .filter(token.getSID()::match)
                    .findFirst()
                    .orElseThrow(() -> new TSPException("no certificate"));
            token.validate(new JcaSimpleSignerInfoVerifierBuilder()
                    .setProvider(new BouncyCastleProvider())
                    .build(certificate));
            return token.toCMSSignedData().toASN1Structure();
        } catch (IOException
                | GeneralSecurityException
                | TSPException
                | OperatorCreationException
                | RuntimeException e) {
            // The parser meets some malformed answers with unchecked exceptions.
            throw new Problem(e, KeysMessages.TSA_ANSWER_INVALID, address, Problem.detail(e));
        }
    }

    private byte[] exchange(byte[] query) throws Problem {
        CompletableFuture<HttpResponse<byte[]>> pending = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .sendAsync(
                        HttpRequest.newBuilder(address)
                                .header("Content-Type", "application/timestamp-query")
                                .POST(HttpRequest.BodyPublishers.ofByteArray(query))
                                .build(),
                        head -> new BoundedBody(MOST_BYTES));
        try {
            HttpResponse<byte[]> response = pending.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            if (response.statusCode() != 200) {
                throw new Problem(KeysMessages.TSA_REFUSED, address, "HTTP " + response.statusCode());
            }
            return response.body();
        } catch (TimeoutException e) {
            throw new Problem(e, KeysMessages.TSA_SILENT, address, patience.toSeconds());
        } catch (ExecutionException e) {
            throw new Problem(e, KeysMessages.TSA_FAILED, address, Cards.rootOf(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Problem(e, KeysMessages.TSA_FAILED, address, Problem.detail(e));
        } finally {
            pending.cancel(true);
        }
    }
}
