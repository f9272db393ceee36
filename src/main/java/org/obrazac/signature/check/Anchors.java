package org.obrazac.signature.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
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
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.VerifyMessages;

/** The certificates that the user trusts. */
public record Anchors(List<X509Certificate> certificates) {
    /** Each file holds one certificate or several, as PEM or DER. */
    public static Anchors read(List<Path> files) throws Problem {
        List<X509Certificate> all = new ArrayList<>();
        for (Path file : files) {
            try (InputStream in = Files.newInputStream(file)) {
                int before = all.size();
                CertificateFactory.getInstance("X.509")
                        .generateCertificates(in)
                        .forEach(certificate -> all.add((X509Certificate) certificate));
                if (all.size() == before) {
                    throw new IOException("empty");
                }
            } catch (IOException | GeneralSecurityException e) {
                throw new Problem(e, VerifyMessages.TRUST_UNREADABLE, file.toString(), Problem.detail(e));
            }
        }
        return new Anchors(List.copyOf(all));
    }

    /**
     * Whether a certificate is trusted itself, or leads to a trusted authority, with every link valid at the time.
     * Revocation is not looked up.
     *
     * @return null if nothing is trusted
     */
    @Nullable
    Boolean vouchFor(X509Certificate certificate, List<X509Certificate> others, Instant time) {
        if (certificates.isEmpty()) {
            return null;
        }
        boolean[] usage = certificate.getKeyUsage();
        if (!isValid(certificate, time) || (usage != null && !usage[0] && !usage[1])) {
            return false;
        }
        if (certificates.contains(certificate)) {
            return true;
        }
        // To trust a colleague is not to trust whomever the colleague's key certifies.
        Set<TrustAnchor> authorities = certificates.stream()
                .filter(anchor -> anchor.getBasicConstraints() >= 0 && isValid(anchor, time))
                .map(anchor -> new TrustAnchor(anchor, null))
                .collect(Collectors.toSet());
        try {
            X509CertSelector target = new X509CertSelector();
            target.setCertificate(certificate);
            PKIXBuilderParameters parameters = new PKIXBuilderParameters(authorities, target);
            parameters.setRevocationEnabled(false);
            parameters.setPolicyQualifiersRejected(false);
            parameters.setDate(Date.from(time));
            parameters.addCertStore(CertStore.getInstance("Collection", new CollectionCertStoreParameters(others)));
            CertPathBuilder.getInstance("PKIX").build(parameters);
            return true;
        } catch (GeneralSecurityException e) {
            return false;
        }
    }

    private static boolean isValid(X509Certificate certificate, Instant time) {
        return !time.isBefore(certificate.getNotBefore().toInstant())
                && !time.isAfter(certificate.getNotAfter().toInstant());
    }
}
