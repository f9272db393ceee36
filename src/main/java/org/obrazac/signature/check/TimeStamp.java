package org.obrazac.signature.check;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampToken;
import org.bouncycastle.tsp.TimeStampTokenInfo;
import org.obrazac.signature.Algorithms;

/** An RFC 3161 time stamp whose signature holds, and which is on the right content. */
record TimeStamp(Instant time, CmsEnvelope envelope) {
    /** Empty if it is damaged, or stamps something else. */
    static Optional<TimeStamp> of(ASN1Encodable encoded, byte[] content) {
        try {
            TimeStampToken token = new TimeStampToken(ContentInfo.getInstance(encoded));
            CmsEnvelope envelope = new CmsEnvelope(token.toCMSSignedData());
            TimeStampTokenInfo info = token.getTimeStampInfo();
            boolean intact = CmsEnvelope.isStrong(info.getHashAlgorithm())
                    && MessageDigest.isEqual(
                            info.getMessageImprintDigest(), CmsEnvelope.hash(info.getHashAlgorithm(), content))
                    && Algorithms.holds(provider -> {
                        token.validate(Algorithms.verifier(envelope.certificate(), provider));
                        return true;
                    });
            return intact ? Optional.of(new TimeStamp(info.getGenTime().toInstant(), envelope)) : Optional.empty();
        } catch (IOException | TSPException | CMSException | GeneralSecurityException | RuntimeException e) {
            return Optional.empty();
        }
    }

    X509Certificate authority() {
        return envelope.certificate();
    }
}
