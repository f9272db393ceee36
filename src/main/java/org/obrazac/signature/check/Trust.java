package org.obrazac.signature.check;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.KeyPurpose;
import org.obrazac.signature.TimeStamper;
import org.obrazac.signature.net.Issuers;
import org.obrazac.text.Problem;

/**
 * Whom the user trusts. Whoever may vouch for a signer does not thereby vouch for the time, nor the other way round.
 *
 * @param authorities the time-stamp authorities; null to take every intact stamp at its word, as signing does
 * @param issuers whom to ask about revocation; null to use only what the file holds
 */
public record Trust(
        TrustAnchors signers,
        @Nullable TrustAnchors authorities,
        @Nullable Issuers issuers) {
    /** A time-stamp authority's own certificate among the signers' can only be meant as an authority, and counts as one. */
    public static Trust read(List<Path> signers, List<Path> authorities, boolean online) throws Problem {
        List<X509Certificate> ofSigners = Certificates.read(signers);
        List<X509Certificate> ofAuthorities = new ArrayList<>(Certificates.read(authorities));
        ofSigners.stream()
                .filter(one ->
                        one.getBasicConstraints() < 0 && KeyPurpose.includes(one, KeyPurposeId.id_kp_timeStamping))
                .forEach(ofAuthorities::add);
        return new Trust(
                new TrustAnchors(ofSigners),
                new TrustAnchors(ofAuthorities),
                online ? new Issuers(TimeStamper.PATIENCE) : null);
    }

    /** For checking what has just been signed or stamped. */
    public static Trust inEveryStamp() {
        return new Trust(new TrustAnchors(List.of()), null, null);
    }

    List<X509Certificate> all() {
        return Stream.concat(
                        signers.certificates().stream(),
                        authorities == null ? Stream.empty() : authorities.certificates().stream())
                .toList();
    }
}
