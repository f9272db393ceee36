package org.obrazac.signature;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.security.cert.X509Certificate;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.SignerInformationVerifier;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.OperatorCreationException;
import org.jspecify.annotations.Nullable;

/** Java's own algorithms, and Bouncy Castle's where Java lacks one, as it does the brainpool curves. */
public final class Algorithms {
    /** A check by one provider's algorithms; a null provider stands for Java's own. */
    public interface Attempt {
        boolean holds(@Nullable Provider provider) throws Exception;
    }

    private static final class Loaded {
        static final Provider BOUNCY_CASTLE = new BouncyCastleProvider();
    }

    private Algorithms() {}

    /** It is slow to load, so that waits until it is first needed. */
    public static Provider bouncyCastle() {
        return Loaded.BOUNCY_CASTLE;
    }

    /** Whether a check holds with either provider. One that throws does not hold. */
    public static boolean holds(Attempt attempt) {
        return holds(attempt, null) || holds(attempt, bouncyCastle());
    }

    private static boolean holds(Attempt attempt, @Nullable Provider provider) {
        try {
            return attempt.holds(provider);
        } catch (Exception e) {
            return false;
        }
    }

    /** Checks a CMS signature by a certificate. */
    public static SignerInformationVerifier verifier(X509Certificate certificate, @Nullable Provider provider)
            throws OperatorCreationException, GeneralSecurityException, IOException {
        JcaSimpleSignerInfoVerifierBuilder builder = new JcaSimpleSignerInfoVerifierBuilder();
        return (provider == null ? builder : builder.setProvider(provider))
                .build(new X509CertificateHolder(certificate.getEncoded()));
    }
}
