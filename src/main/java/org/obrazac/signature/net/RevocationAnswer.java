package org.obrazac.signature.net;

import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.spi.CertificateExtensionsUtils;
import eu.europa.esig.dss.spi.x509.revocation.RevocationToken;
import eu.europa.esig.dss.spi.x509.revocation.crl.CRLToken;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.KeyPurpose;

/**
 * What an issuer has said of a certificate, by OCSP (RFC 6960) or in a revocation list (RFC 5280).
 *
 * @param revoked when the certificate was revoked; null if it was not
 * @param until up to when the answer speaks
 */
public record RevocationAnswer(@Nullable Instant revoked, Instant until) {
    /** How long an answer that names no next update is taken to hold. */
    private static final Duration BRIEFLY = Duration.ofHours(1);

    /** Empty unless the issuer, or a responder that it appointed, has signed it and knows of the certificate. */
    public static Optional<RevocationAnswer> of(
            RevocationToken<?> token, X509Certificate certificate, X509Certificate issuer) {
        if (!token.isValid()
                || token.getStatus() == null
                || token.getThisUpdate() == null
                || !isAuthorised(token, certificate, issuer)) {
            return Optional.empty();
        }
        Instant issued = token.getThisUpdate().toInstant();
        Instant until = token.getNextUpdate() == null
                ? issued.plus(BRIEFLY)
                : token.getNextUpdate().toInstant();
        if (token.getStatus().isRevoked()) {
            return Optional.of(new RevocationAnswer(token.getRevocationDate().toInstant(), until));
        }
        // Issuers drop expired certificates from their lists, unless they say since when they keep them.
        Instant remembersFrom = Stream.of(token.getExpiredCertsOnCRL(), token.getArchiveCutOff())
                .filter(Objects::nonNull)
                .map(date -> date.toInstant())
                .findFirst()
                .orElse(issued);
        return token.getStatus().isGood() && !remembersFrom.isAfter(Certificates.expiry(certificate))
                ? Optional.of(new RevocationAnswer(null, until))
                : Optional.empty();
    }

    private static boolean isAuthorised(RevocationToken<?> token, X509Certificate certificate, X509Certificate issuer) {
        if (token instanceof CRLToken list) {
            // An issuer may split its list, and each part then names its own address.
            String part = list.getCrlValidity().getUrl();
            return part == null
                    || CertificateExtensionsUtils.getCRLAccessUrls(new CertificateToken(certificate))
                            .contains(part);
        }
        if (token.getIssuerCertificateToken() == null) {
            return false;
        }
        X509Certificate responder = token.getIssuerCertificateToken().getCertificate();
        return Arrays.equals(
                        responder.getPublicKey().getEncoded(),
                        issuer.getPublicKey().getEncoded())
                || (KeyPurpose.includes(responder, KeyPurposeId.id_kp_OCSPSigning)
                        && Certificates.isIssuedBy(responder, issuer)
                        && Certificates.isValid(
                                responder, token.getProductionDate().toInstant()));
    }
}
