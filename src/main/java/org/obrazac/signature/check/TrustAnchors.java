package org.obrazac.signature.check;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.cert.CertPathBuilder;
import java.security.cert.CertStore;
import java.security.cert.CertificateFactory;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509CertSelector;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.Algorithms;
import org.obrazac.signature.Certificates;

/** The certificates that the user trusts for one purpose. */
public record TrustAnchors(List<X509Certificate> certificates) {
    /**
     * Whether a certificate is trusted itself, or leads to a trusted authority, with every link valid at the time.
     * Revocation is looked up elsewhere.
     */
    boolean vouchFor(X509Certificate certificate, Collection<X509Certificate> others, Instant time) {
        if (!Certificates.isValid(certificate, time)) {
            return false;
        }
        // To trust a colleague is not to trust whomever the colleague's key certifies.
        List<X509Certificate> authorities = certificates.stream()
                .filter(anchor -> anchor.getBasicConstraints() >= 0 && Certificates.isValid(anchor, time))
                .toList();
        return certificates.contains(certificate)
                || (!authorities.isEmpty()
                        && Algorithms.holds(provider -> leads(certificate, others, authorities, time, provider)));
    }

    private static boolean leads(
            X509Certificate certificate,
            Collection<X509Certificate> others,
            List<X509Certificate> authorities,
            Instant time,
            @Nullable Provider provider)
            throws GeneralSecurityException {
        X509CertSelector target = new X509CertSelector();
        target.setCertificate(readBy(provider, List.of(certificate)).get(0));
        PKIXBuilderParameters parameters = new PKIXBuilderParameters(
                readBy(provider, authorities).stream()
                        .map(anchor -> new TrustAnchor(anchor, null))
                        .collect(Collectors.toSet()),
                target);
        parameters.setRevocationEnabled(false);
        parameters.setPolicyQualifiersRejected(false);
        parameters.setDate(Date.from(time));
        parameters.addCertStore(
                CertStore.getInstance("Collection", new CollectionCertStoreParameters(readBy(provider, others))));
        CertPathBuilder builder =
                provider == null ? CertPathBuilder.getInstance("PKIX") : CertPathBuilder.getInstance("PKIX", provider);
        // Java's builder refuses the digests that are broken, and Bouncy Castle's does not.
        return builder.build(parameters).getCertPath().getCertificates().stream()
                .noneMatch(link -> ((X509Certificate) link).getSigAlgName().startsWith("MD"));
    }

    /** A certificate checks its own signature with the algorithms of the provider that read it. */
    private static List<X509Certificate> readBy(@Nullable Provider provider, Collection<X509Certificate> certificates)
            throws GeneralSecurityException {
        List<X509Certificate> read = new ArrayList<>();
        for (X509Certificate certificate : certificates) {
            read.add(
                    provider == null
                            ? certificate
                            : (X509Certificate) CertificateFactory.getInstance("X.509", provider)
                                    .generateCertificate(new ByteArrayInputStream(certificate.getEncoded())));
        }
        return read;
    }
}
