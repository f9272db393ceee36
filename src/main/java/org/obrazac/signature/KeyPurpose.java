package org.obrazac.signature;

import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.KeysMessages;

/** What a certificate's key is meant for, by its key usage and extended key usage (RFC 5280, 4.2.1.3 and 4.2.1.12). */
public enum KeyPurpose implements Text {
    /** Its holder is bound by what it signs, as with the signing key of an ID card. */
    SIGNING(KeysMessages.USE_SIGNING),
    SIGNING_OR_LOGIN(KeysMessages.USE_SIGNING_OR_LOGIN),
    /** A web server, a time-stamp authority or an OCSP responder. */
    SERVICES(KeysMessages.USE_SERVICES),
    OTHER(KeysMessages.USE_OTHER);

    private static final int DIGITAL_SIGNATURE = 0;
    private static final int NON_REPUDIATION = 1;
    private static final Set<String> OF_SERVICES = Set.of(
            KeyPurposeId.id_kp_serverAuth.getId(),
            KeyPurposeId.id_kp_timeStamping.getId(),
            KeyPurposeId.id_kp_OCSPSigning.getId());

    private final KeysMessages words;

    KeyPurpose(KeysMessages words) {
        this.words = words;
    }

    public static KeyPurpose of(X509Certificate certificate) {
        boolean[] usage = certificate.getKeyUsage();
        if (usage != null && !usage[DIGITAL_SIGNATURE] && !usage[NON_REPUDIATION]) {
            return OTHER;
        }
        Set<String> purposes = purposes(certificate);
        // A server's certificate often lets it be a client too, which makes it no person's.
        purposes.remove(KeyPurposeId.id_kp_clientAuth.getId());
        if (!purposes.isEmpty() && OF_SERVICES.containsAll(purposes)) {
            return SERVICES;
        }
        return usage != null && usage[NON_REPUDIATION] ? SIGNING : SIGNING_OR_LOGIN;
    }

    /** Whether a certificate is expressly for one purpose, among any others. */
    public static boolean includes(X509Certificate certificate, KeyPurposeId purpose) {
        return purposes(certificate).contains(purpose.getId());
    }

    private static Set<String> purposes(X509Certificate certificate) {
        try {
            return new HashSet<>(Objects.requireNonNullElse(certificate.getExtendedKeyUsage(), List.of()));
        } catch (CertificateParsingException e) {
            return new HashSet<>();
        }
    }

    public boolean signsDocuments() {
        return this == SIGNING || this == SIGNING_OR_LOGIN;
    }

    @Override
    public String in(Language language) {
        return Message.of(words).in(language);
    }
}
