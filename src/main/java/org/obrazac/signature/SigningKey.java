package org.obrazac.signature;

import java.security.PrivateKey;
import java.security.Provider;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.KeysMessages;

/**
 * A private key with its certificates, the signer's own first.
 *
 * @param provider the only one that can use a key which stays on its card; null for a key in memory
 */
public record SigningKey(
        PrivateKey key,
        List<X509Certificate> chain,
        @Nullable Provider provider) {
    public SigningKey(PrivateKey key, List<X509Certificate> chain) {
        this(key, chain, null);
    }

    public X509Certificate certificate() {
        return chain.get(0);
    }

    /** Nobody vouches for such a key: it proves that a protocol is unchanged, and not who signed it. */
    public boolean isSelfSigned() {
        return Certificates.isSelfIssued(certificate());
    }

    /** The signer's common name. */
    public String name() {
        return Certificates.name(certificate());
    }

    /** The same key with its issuers' certificates, for a card or a file that holds only its own. */
    public SigningKey withIssuers(List<X509Certificate> issuers) throws Problem {
        if (issuers.isEmpty() || isSelfSigned()) {
            return this;
        }
        List<X509Certificate> whole = Certificates.chain(
                certificate(), Stream.concat(chain.stream(), issuers.stream()).toList());
        if (whole.size() == 1) {
            throw new Problem(KeysMessages.CHAIN_UNRELATED, name(), Certificates.issuerName(certificate()));
        }
        return new SigningKey(key, whole, provider);
    }
}
