package org.obrazac.signature;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.util.io.pem.PemObject;
import org.bouncycastle.util.io.pem.PemWriter;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.VerifyMessages;

/** Reads X.509 certificates, and follows them to their issuers. */
public final class Certificates {
    private Certificates() {}

    /** Each file holds one certificate or several, as PEM, DER or PKCS#7. */
    public static List<X509Certificate> read(List<Path> files) throws Problem {
        List<X509Certificate> all = new ArrayList<>();
        for (Path file : files) {
            try {
                all.addAll(parse(Files.readAllBytes(file)));
            } catch (IOException | CertificateException e) {
                throw new Problem(e, VerifyMessages.TRUST_UNREADABLE, file.toString(), Technical.of(e));
            }
        }
        return List.copyOf(all);
    }

    /** At least one. */
    public static List<X509Certificate> parse(byte[] encoded) throws CertificateException {
        List<X509Certificate> found =
                CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(encoded)).stream()
                        .map(X509Certificate.class::cast)
                        .toList();
        if (found.isEmpty()) {
            throw new CertificateException("empty");
        }
        return found;
    }

    /** The certificate, then its issuer's, and so on, as far as the others reach. Of two for one issuer, the later to expire. */
    public static List<X509Certificate> chain(X509Certificate certificate, Collection<X509Certificate> others) {
        List<X509Certificate> chain = new ArrayList<>();
        Optional<X509Certificate> next = Optional.of(certificate);
        while (next.isPresent()) {
            X509Certificate last = next.get();
            chain.add(last);
            next = others.stream()
                    .distinct()
                    .filter(issuer -> !isSelfIssued(last) && !chain.contains(issuer) && isIssuedBy(last, issuer))
                    .max(Comparator.comparing(Certificates::expiry));
        }
        return chain;
    }

    public static boolean isIssuedBy(X509Certificate certificate, X509Certificate issuer) {
        return certificate.getIssuerX500Principal().equals(issuer.getSubjectX500Principal())
                && Algorithms.holds(provider -> {
                    certificate.verify(issuer.getPublicKey(), provider);
                    return true;
                });
    }

    public static boolean isSelfIssued(X509Certificate certificate) {
        return certificate.getIssuerX500Principal().equals(certificate.getSubjectX500Principal());
    }

    public static boolean isValid(X509Certificate certificate, Instant time) {
        return !time.isBefore(certificate.getNotBefore().toInstant()) && !time.isAfter(expiry(certificate));
    }

    public static Instant expiry(X509Certificate certificate) {
        return certificate.getNotAfter().toInstant();
    }

    /** The holder's common name. */
    public static String name(X509Certificate certificate) {
        return commonName(certificate.getSubjectX500Principal());
    }

    public static String issuerName(X509Certificate certificate) {
        return commonName(certificate.getIssuerX500Principal());
    }

    /** The last, and so the most particular, CN. It may share its place in the name with a serial number. */
    private static String commonName(X500Principal principal) {
        try {
            return Arrays.stream(X500Name.getInstance(principal.getEncoded()).getRDNs())
                    .flatMap(part -> Arrays.stream(part.getTypesAndValues()))
                    .filter(attribute -> attribute.getType().equals(BCStyle.CN))
                    .map(attribute -> attribute.getValue().toString())
                    .reduce((earlier, later) -> later)
                    .orElse(principal.getName());
        } catch (IllegalArgumentException wronglyEncoded) {
            return principal.getName();
        }
    }

    /** The SHA-256 of the whole certificate, in hexadecimal. */
    public static String fingerprint(X509Certificate certificate) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(certificate.getEncoded()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static byte[] pem(X509Certificate certificate) {
        StringWriter text = new StringWriter();
        try (PemWriter pem = new PemWriter(text)) {
            pem.writeObject(new PemObject("CERTIFICATE", certificate.getEncoded()));
        } catch (IOException | CertificateException e) {
            throw new IllegalStateException(e);
        }
        return text.toString().getBytes(StandardCharsets.US_ASCII);
    }

    /** A moment's date in UTC, as messages give it. */
    public static String day(Instant moment) {
        return LocalDate.ofInstant(moment, ZoneOffset.UTC).toString();
    }
}
