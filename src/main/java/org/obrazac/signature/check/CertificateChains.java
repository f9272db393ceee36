package org.obrazac.signature.check;

import java.io.IOException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.net.RevocationAnswer;
import org.obrazac.text.Message;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.VerifyMessages;

/** Follows a file's certificates to their roots, and finds what their issuers say of them. */
final class CertificateChains {
    /**
     * The state of a certificate together with its issuers'.
     *
     * @param links the certificate first
     * @param revoked the one that was revoked first; null if none is known to be
     * @param revokedAt {@link Instant#MAX} if none is
     * @param knownUntil for each link that someone could revoke, up to when the answers on it speak
     */
    record Chain(
            List<X509Certificate> links,
            @Nullable X509Certificate revoked,
            Instant revokedAt,
            Map<X509Certificate, Instant> knownUntil) {
        /** When the first of its links expires. */
        Instant expiry() {
            return links.stream()
                    .map(Certificates::expiry)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
        }

        /** The links of which no answer speaks at that time. */
        List<X509Certificate> unknownAt(Instant time) {
            return knownUntil.entrySet().stream()
                    .filter(link -> link.getValue().isBefore(time))
                    .map(Map.Entry::getKey)
                    .toList();
        }

        String revokedName() {
            return Certificates.name(Objects.requireNonNull(revoked));
        }
    }

    private final ValidationData data;
    private final Trust trust;
    private final Consumer<Message> warnings;
    private final Map<X509Certificate, Chain> followed = new HashMap<>();

    CertificateChains(ValidationData data, Trust trust, Consumer<Message> warnings) {
        this.data = data;
        this.trust = trust;
        this.warnings = warnings;
        data.certificates().addAll(trust.all());
    }

    boolean vouches(TrustAnchors anchors, X509Certificate certificate, Instant time) {
        return anchors.vouchFor(certificate, data.certificates(), time);
    }

    Chain of(X509Certificate certificate) {
        return followed.computeIfAbsent(certificate, this::follow);
    }

    private Chain follow(X509Certificate certificate) {
        List<X509Certificate> links = Certificates.chain(certificate, data.certificates());
        Map<X509Certificate, Instant> knownUntil = new LinkedHashMap<>();
        X509Certificate revoked = null;
        Instant revokedAt = Instant.MAX;
        for (int i = 0; i < links.size(); i++) {
            X509Certificate link = links.get(i);
            boolean last = i == links.size() - 1;
            if (!last
                    || !(Certificates.isSelfIssued(link)
                            || (i > 0 && trust.all().contains(link)))) {
                knownUntil.put(link, Instant.MIN);
            }
            for (RevocationAnswer answer : last ? List.<RevocationAnswer>of() : answersOn(link, links.get(i + 1))) {
                knownUntil.merge(link, answer.until(), BinaryOperator.maxBy(Comparator.naturalOrder()));
                if (answer.revoked() != null && answer.revoked().isBefore(revokedAt)) {
                    revoked = link;
                    revokedAt = answer.revoked();
                }
            }
        }
        return new Chain(links, revoked, revokedAt, knownUntil);
    }

    private List<RevocationAnswer> answersOn(X509Certificate certificate, X509Certificate issuer) {
        List<RevocationAnswer> answers = new ArrayList<>(data.answersOn(certificate, issuer));
        try {
            if (trust.issuers() != null) {
                trust.issuers()
                        .ask(certificate, issuer)
                        .flatMap(token -> RevocationAnswer.of(token, certificate, issuer))
                        .ifPresent(answers::add);
            }
        } catch (IOException e) {
            warnings.accept(
                    Message.of(VerifyMessages.REVOCATION_UNANSWERED, Certificates.name(certificate), Technical.of(e)));
        }
        return answers;
    }
}
