package org.obrazac.signature.net;

import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.service.crl.OnlineCRLSource;
import eu.europa.esig.dss.service.ocsp.OnlineOCSPSource;
import eu.europa.esig.dss.spi.CertificateExtensionsUtils;
import eu.europa.esig.dss.spi.x509.revocation.RevocationSource;
import eu.europa.esig.dss.spi.x509.revocation.RevocationToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.obrazac.signature.Certificates;
import org.obrazac.text.Problem;

/** Asks certificates' issuers whether they are revoked: by OCSP, or else for their list. Safe to share between threads. */
public final class Issuers {
    private final Downloads downloads;

    /** @param patience for each exchange */
    public Issuers(Duration patience) {
        downloads = new Downloads(patience);
    }

    public Downloads downloads() {
        return downloads;
    }

    /**
     * An authentic and current answer; empty if the certificate names no web service, or has expired and been forgotten.
     *
     * @throws IOException if it names some and none gives one; the message has each one's failure
     */
    public Optional<RevocationToken<?>> ask(X509Certificate certificate, X509Certificate issuer) throws IOException {
        CertificateToken asked = new CertificateToken(certificate);
        List<String> failures = new ArrayList<>();
        Optional<RevocationToken<?>> answer = ask(
                        new OnlineOCSPSource(downloads),
                        CertificateExtensionsUtils.getOCSPAccessUrls(asked),
                        asked,
                        issuer,
                        failures)
                .or(() -> ask(
                        new OnlineCRLSource(downloads),
                        CertificateExtensionsUtils.getCRLAccessUrls(asked),
                        asked,
                        issuer,
                        failures));
        if (answer.isEmpty()
                && !failures.isEmpty()
                && Certificates.expiry(certificate).isAfter(Instant.now())) {
            throw new IOException(String.join("; ", failures));
        }
        return answer;
    }

    private static Optional<RevocationToken<?>> ask(
            RevocationSource<?> source,
            List<String> urls,
            CertificateToken asked,
            X509Certificate issuer,
            List<String> failures) {
        List<URI> addresses =
                urls.stream().flatMap(url -> WebClient.address(url).stream()).toList();
        if (addresses.isEmpty()) {
            return Optional.empty();
        }
        try {
            RevocationToken<?> token = source.getRevocationToken(asked, new CertificateToken(issuer));
            if (RevocationAnswer.of(token, asked.getCertificate(), issuer)
                    .filter(answer -> answer.revoked() != null || answer.until().isAfter(Instant.now()))
                    .isPresent()) {
                return Optional.of(token);
            }
            failures.add(token.getSourceURL() + ": out of date, not the issuer's, or “unknown”");
        } catch (RuntimeException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            failures.add(
                    (cause instanceof UncheckedIOException ? "" : addresses.get(0) + ": ") + Problem.detail(cause));
        }
        return Optional.empty();
    }
}
