package org.obrazac.signature;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.Period;
import java.util.Base64;
import java.util.Optional;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.operator.OperatorCreationException;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.AddinMessages;

/** What Excel needs to reach this user's server: a key that can serve localhost and nothing else, and a lasting secret. */
public final class LocalhostKey {
    private static final String KEY = "localhost.pem";
    private static final String SECRET = "addin-secret";
    private static final int SECRET_BYTES = 32;

    /** macOS refuses a server's certificate that is valid for more than 825 days. */
    private static final Period VALIDITY = Period.ofDays(820);

    private LocalhostKey() {}

    /** Makes the key if there is none, or if it has expired. */
    public static SigningKey in(Path home) throws Problem {
        Optional<SigningKey> kept = existing(home);
        if (kept.isPresent()
                && Instant.now().isBefore(kept.get().certificate().getNotAfter().toInstant())) {
            return kept.get();
        }
        Path file = home.resolve(KEY);
        try {
            if (kept.isPresent()) {
                Files.deleteIfExists(file);
            }
            PrivateFiles.createIfAbsent(
                    file,
                    PemKeys.generate(
                            "Obrazac localhost",
                            VALIDITY,
                            Extension.create(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature)),
                            Extension.create(
                                    Extension.extendedKeyUsage,
                                    false,
                                    new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth)),
                            Extension.create(
                                    Extension.subjectAlternativeName, false, new GeneralNames(new GeneralName[] {
                                        new GeneralName(GeneralName.dNSName, "localhost"),
                                        new GeneralName(GeneralName.iPAddress, "127.0.0.1")
                                    }))));
            return PemKeys.read(file);
        } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
            throw unusable(file, e);
        }
    }

    /** The key as it is, even if it has expired: a new one is of no use until the user has trusted it. */
    public static Optional<SigningKey> existing(Path home) throws Problem {
        Path file = home.resolve(KEY);
        try {
            return Files.exists(file) ? Optional.of(PemKeys.read(file)) : Optional.empty();
        } catch (IOException | GeneralSecurityException | IllegalStateException e) {
            throw unusable(file, e);
        }
    }

    /** It can stand in a URL as it is. */
    public static String newSecret() {
        byte[] random = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(random);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(random);
    }

    /** The manifest's secret, which is made once. */
    public static String secret(Path home) throws Problem {
        Path file = home.resolve(SECRET);
        try {
            if (!Files.exists(file)) {
                PrivateFiles.createIfAbsent(file, newSecret().getBytes(StandardCharsets.US_ASCII));
            }
            String secret = Files.readString(file).strip();
            if (!secret.matches("[\\w-]{43}")) {
                throw new IOException("43 letters and digits were expected");
            }
            return secret;
        } catch (IOException e) {
            throw unusable(file, e);
        }
    }

    private static Problem unusable(Path file, Exception cause) {
        return new Problem(cause, AddinMessages.ADDIN_KEY_UNUSABLE, file.toString(), Technical.of(cause));
    }
}
