package org.obrazac.signature.longterm;

import eu.europa.esig.dss.model.DSSDocument;
import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.pades.validation.PDFDocumentAnalyzer;
import eu.europa.esig.dss.pades.validation.PdfValidationDataContainer;
import eu.europa.esig.dss.pdf.IPdfObjFactory;
import eu.europa.esig.dss.pdf.pdfbox.PdfBoxDefaultObjectFactory;
import eu.europa.esig.dss.spi.CertificateExtensionsUtils;
import eu.europa.esig.dss.spi.DSSUtils;
import eu.europa.esig.dss.spi.validation.CertificateVerifier;
import eu.europa.esig.dss.spi.validation.CommonCertificateVerifier;
import eu.europa.esig.dss.spi.validation.TrustAnchorVerifier;
import eu.europa.esig.dss.spi.validation.executor.DefaultValidationContextExecutor;
import eu.europa.esig.dss.spi.x509.CommonCertificateSource;
import eu.europa.esig.dss.spi.x509.CommonTrustedCertificateSource;
import eu.europa.esig.dss.spi.x509.revocation.RevocationToken;
import eu.europa.esig.dss.spi.x509.revocation.crl.CRLToken;
import eu.europa.esig.dss.spi.x509.revocation.ocsp.OCSPToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.check.Inspection;
import org.obrazac.signature.net.Issuers;
import org.obrazac.signature.net.WebClient;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.KeysMessages;

/** Has DSS collect the certificates and the revocation data that one file's signatures and stamps still lack. */
final class ValidationDataCollector {
    private final Issuers issuers;
    private final List<X509Certificate> supplied;
    private final Map<CertificateToken, Optional<RevocationToken<?>>> answers = new HashMap<>();

    /** DSS only logs a service that fails, and goes on. */
    private @Nullable Problem failure;

    ValidationDataCollector(Issuers issuers, List<X509Certificate> supplied) {
        this.issuers = issuers;
        this.supplied = supplied;
    }

    /** The file with a revision that holds them; the file as it is if it lacks nothing. */
    byte[] addTo(byte[] pdf) throws Problem {
        try {
            IPdfObjFactory factory = new PdfBoxDefaultObjectFactory();
            DSSDocument document = new InMemoryDocument(pdf);
            PDFDocumentAnalyzer analyzer = new PDFDocumentAnalyzer(document);
            analyzer.setPdfObjFactory(factory);
            CommonTrustedCertificateSource roots = new CommonTrustedCertificateSource();
            analyzer.setCertificateVerifier(verifier(roots));
            analyzer.setValidationContextExecutor(DefaultValidationContextExecutor.INSTANCE);
            certificatesIn(analyzer).filter(CertificateToken::isSelfSigned).forEach(roots::addCertificate);
            PdfValidationDataContainer data =
                    analyzer.getValidationData(analyzer.getSignatures(), analyzer.getDetachedTimestamps());
            if (failure != null) {
                throw failure;
            }
            byte[] extended =
                    DSSUtils.toByteArray(factory.newPAdESSignatureService().addDssDictionary(document, data));
            return Inspection.addsValidationData(new Revisions(extended)) ? extended : pdf;
        } catch (IOException | RuntimeException e) {
            throw new Problem(e, KeysMessages.LONG_TERM_FAILED, Technical.of(e));
        }
    }

    private static Stream<CertificateToken> certificatesIn(PDFDocumentAnalyzer analyzer) {
        return Stream.concat(
                analyzer.getSignatures().stream()
                        .flatMap(signature -> signature.getCompleteCertificateSource().getCertificates().stream()),
                analyzer.getDetachedTimestamps().stream().flatMap(stamp -> stamp.getCertificates().stream()));
    }

    /**
     * Data is gathered for every chain, since whom to trust is for a later reader to choose.
     *
     * @param roots those in the file; without them DSS would take no embedded answer as enough, and ask for all again
     */
    private CertificateVerifier verifier(CommonTrustedCertificateSource roots) {
        CommonCertificateVerifier verifier = new CommonCertificateVerifier(true);
        CommonCertificateSource known = new CommonCertificateSource();
        supplied.forEach(certificate -> known.addCertificate(new CertificateToken(certificate)));
        verifier.setAdjunctCertSources(known);
        verifier.setTrustedCertSources(roots);
        verifier.setAIASource(this::issuersOf);
        verifier.setOcspSource((certificate, issuer) -> answer(certificate, issuer, OCSPToken.class));
        verifier.setCrlSource((certificate, issuer) -> answer(certificate, issuer, CRLToken.class));
        verifier.setCheckRevocationForUntrustedChains(true);
        verifier.setRevocationFallback(true);
        TrustAnchorVerifier anchors = TrustAnchorVerifier.createDefaultTrustAnchorVerifier();
        anchors.setAcceptTimestampUntrustedCertificateChains(true);
        verifier.setTrustAnchorVerifier(anchors);
        verifier.setAlertOnMissingRevocationData(null);
        verifier.setAlertOnRevokedCertificate(null);
        verifier.setAlertOnInvalidTimestamp(null);
        verifier.setAlertOnExpiredCertificate(null);
        verifier.setAlertOnNotYetValidCertificate(null);
        return verifier;
    }

    /** From the address in a certificate whose issuer's is not at hand. */
    private Set<CertificateToken> issuersOf(CertificateToken certificate) {
        X509Certificate asked = certificate.getCertificate();
        List<String> failures = new ArrayList<>();
        for (String url : CertificateExtensionsUtils.getCAIssuersAccessUrls(certificate)) {
            try {
                if (WebClient.address(url).isPresent()) {
                    return Certificates.parse(issuers.downloads().get(url)).stream()
                            .map(CertificateToken::new)
                            .collect(Collectors.toSet());
                }
            } catch (CertificateException | UncheckedIOException e) {
                failures.add(Problem.detail(e));
            }
        }
        if (failure == null && !failures.isEmpty() && Certificates.isValid(asked, Instant.now())) {
            failure = new Problem(
                    KeysMessages.CHAIN_UNAVAILABLE,
                    Certificates.name(asked),
                    Certificates.issuerName(asked),
                    new Technical(String.join("; ", failures)));
        }
        return Set.of();
    }

    /** The issuer is asked once, and its answer goes to whichever of DSS's two sources is of that kind. */
    private <T> @Nullable T answer(CertificateToken certificate, CertificateToken issuer, Class<T> kind) {
        return answers.computeIfAbsent(certificate, asked -> ask(asked.getCertificate(), issuer.getCertificate()))
                .filter(kind::isInstance)
                .map(kind::cast)
                .orElse(null);
    }

    private Optional<RevocationToken<?>> ask(X509Certificate certificate, X509Certificate issuer) {
        try {
            return failure == null ? issuers.ask(certificate, issuer) : Optional.empty();
        } catch (IOException e) {
            failure = new Problem(
                    e, KeysMessages.REVOCATION_UNAVAILABLE, Certificates.name(certificate), Technical.of(e));
            return Optional.empty();
        }
    }
}
