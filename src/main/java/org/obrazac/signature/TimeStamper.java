package org.obrazac.signature;

import java.io.IOException;
import java.math.BigInteger;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.security.SecureRandom;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponse;
import org.bouncycastle.tsp.TimeStampToken;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.net.WebClient;
import org.obrazac.text.Lazy;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.KeysMessages;

/**
 * Asks a time-stamping authority (RFC 3161), which sees only a hash.
 *
 * @param patience for the whole exchange
 * @param login null for a server that needs none
 * @param identity the client's certificate; null for a server that asks for none
 */
public record TimeStamper(
        URI address,
        Duration patience,
        @Nullable Login login,
        @Nullable Lazy<SSLContext> identity) {
    /** A larger answer is refused. A stamp with its chain of certificates takes about a quarter of this. */
    public static final int MOST_BYTES = 24 * 1024;

    /** How long any service is waited for. */
    public static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final SecureRandom NONCES = new SecureRandom();

    /** A user's name and password. The password is asked for once, and not sent again after it was refused. */
    public static final class Login {
        private final Lazy<String> both;
        private volatile boolean refused;

        public Login(String user, Supplier<char[]> password) {
            both = new Lazy<>(() -> user + ":" + new String(password.get()));
        }
    }

    public TimeStamper(URI address, Duration patience) {
        this(address, patience, null, null);
    }

    /** Empty unless it is an http or https address with no password in it. */
    public static Optional<TimeStamper> at(String url) {
        return WebClient.address(url)
                .filter(address -> address.getUserInfo() == null)
                .map(address -> new TimeStamper(address, PATIENCE));
    }

    public TimeStamper withLogin(String user, Supplier<char[]> password) {
        return new TimeStamper(address, patience, new Login(user, password), identity);
    }

    public TimeStamper withIdentity(Lazy<SSLContext> client) {
        return new TimeStamper(address, patience, login, client);
    }

    /** The token for a SHA-256 hash, after checking that it answers this very request and that its own signature holds. */
    public ContentInfo stamp(byte[] hash) throws Problem {
        try {
            TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
            generator.setCertReq(true);
            TimeStampRequest request = generator.generate(TSPAlgorithms.SHA256, hash, new BigInteger(63, NONCES));
            TimeStampResponse response = new TimeStampResponse(exchange(request.getEncoded()));
            response.validate(request);
            TimeStampToken token = response.getTimeStampToken();
            if (token == null) {
                String words = Objects.requireNonNullElse(response.getStatusString(), "");
                throw new Problem(
                        KeysMessages.TSA_REFUSED,
                        address,
                        new Technical(("PKIStatus " + response.getStatus() + " " + words).strip()));
            }
            X509CertificateHolder certificate = token.getCertificates().getMatches(null).stream()
                    .filter(token.getSID()::match)
                    .findFirst()
                    .orElseThrow(() -> new TSPException("no certificate"));
            token.validate(new JcaSimpleSignerInfoVerifierBuilder()
                    .setProvider(Algorithms.bouncyCastle())
                    .build(certificate));
            return token.toCMSSignedData().toASN1Structure();
        } catch (IOException | CertificateException | TSPException | OperatorCreationException | RuntimeException e) {
            // The parser meets some malformed answers with unchecked exceptions.
            throw new Problem(e, KeysMessages.TSA_ANSWER_INVALID, address, Technical.of(e));
        }
    }

    private byte[] exchange(byte[] query) throws Problem {
        if (login != null && login.refused) {
            throw new Problem(KeysMessages.TSA_LOGIN_REFUSED, address);
        }
        try {
            return new WebClient(patience, MOST_BYTES, identity == null ? null : identity.get())
                    .post(address, "application/timestamp-query", query, login == null ? null : login.both.get());
        } catch (WebClient.Refusal e) {
            if (e.status() != HttpURLConnection.HTTP_UNAUTHORIZED) {
                throw new Problem(e, KeysMessages.TSA_REFUSED, address, Technical.of(e));
            }
            if (login != null) {
                login.refused = true;
            }
            throw new Problem(e, KeysMessages.TSA_LOGIN_REFUSED, address);
        } catch (HttpTimeoutException e) {
            throw new Problem(e, KeysMessages.TSA_SILENT, address, patience.toSeconds());
        } catch (IOException e) {
            boolean unreachable = e.getCause() != null && e.getCause().getCause() instanceof ConnectException;
            throw new Problem(
                    e,
                    KeysMessages.TSA_FAILED,
                    address,
                    unreachable ? Message.of(KeysMessages.TSA_NO_CONNECTION) : Technical.of(e));
        }
    }
}
