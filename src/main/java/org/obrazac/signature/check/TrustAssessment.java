package org.obrazac.signature.check;

import java.io.IOException;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.Certificates;
import org.obrazac.signature.KeyPurpose;
import org.obrazac.signature.Role;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.KeysMessages;
import org.obrazac.text.messages.VerifyMessages;

/**
 * Decides what a file's signatures prove. It goes from the newest to the oldest, because a trusted stamp proves that all
 * before it existed at its time: that is what lets a certificate count after it has expired or been revoked.
 */
final class TrustAssessment {
    private final List<SealedRange> seals;
    private final Trust trust;
    private final CertificateChains chains;
    private final Instant now = Instant.now();
    private final Map<Concern, List<Message>> messages = new EnumMap<>(Concern.class);
    private final Set<Message> gaps = new LinkedHashSet<>();

    /** The time of the earliest trusted document stamp among those passed so far; null while there is none. */
    private @Nullable Instant sealed;

    /** The times of the intact document stamps passed so far, trusted or not, the earliest first. */
    private final List<Instant> laterStamps = new ArrayList<>();

    private Instant deadline = Instant.MAX;

    TrustAssessment(List<SealedRange> seals, ValidationData data, Trust trust) {
        this.seals = seals;
        this.trust = trust;
        for (SealedRange seal : seals) {
            try {
                if (seal.signature() != null) {
                    seal.signature().addTo(data);
                }
                if (seal.stamp() != null) {
                    seal.stamp().envelope().addTo(data);
                }
            } catch (IOException | RuntimeException e) {
                tell(Concern.WARNING, VerifyMessages.VALIDATION_DATA_DAMAGED, seal.field());
            }
        }
        this.chains = new CertificateChains(data, trust, warning -> tell(Concern.WARNING, warning));
    }

    /** @param changes what the file's revisions changed that they may not */
    Inspection inspection(List<Message> changes) {
        messages.put(Concern.CHANGED, changes);
        List<CheckedSignature> signatures = new ArrayList<>();
        List<CheckedSignature.Stamp> stamps = new ArrayList<>();
        for (int i = seals.size() - 1; i >= 0; i--) {
            SealedRange seal = seals.get(i);
            if (seal.fault() != null) {
                tell(Concern.BROKEN, seal.fault(), seal.field());
            }
            if (seal.isDocumentStamp()) {
                stamps.add(0, documentStamp(seal));
            } else {
                signatures.add(
                        0,
                        seal.signature() == null
                                ? CheckedSignature.unreadable(seal.field())
                                : signature(seal, seal.signature()));
            }
        }
        remarkOnSharedKeys();
        return new Inspection(
                signatures,
                stamps,
                Optional.of(deadline)
                        .filter(Instant.MAX::isAfter)
                        .map(last -> LocalDate.ofInstant(last, ZoneOffset.UTC)),
                !trust.signers().certificates().isEmpty(),
                List.copyOf(gaps),
                messages);
    }

    private CheckedSignature.Stamp documentStamp(SealedRange seal) {
        CheckedSignature.Stamp assessed = stamp(seal);
        if (seal.stamp() != null) {
            laterStamps.add(0, seal.stamp().time());
            sealed = Boolean.TRUE.equals(assessed.trusted()) ? seal.stamp().time() : sealed;
        }
        return assessed;
    }

    private CheckedSignature.Stamp stamp(SealedRange seal) {
        TimeStamp stamp = seal.stamp();
        if (stamp == null) {
            return new CheckedSignature.Stamp(false, null, null, null);
        }
        CertificateChains.Chain chain = chains.of(stamp.authority());
        noteGaps(chain, chain.unknownAt(stamp.time()));
        needsStampBefore(chain.expiry());
        return new CheckedSignature.Stamp(
                true,
                Certificates.name(stamp.authority()),
                stamp.time().toString(),
                isTrusted(seal.field(), stamp, chain));
    }

    /** Null if nobody at all is trusted. */
    private @Nullable Boolean isTrusted(String field, TimeStamp stamp, CertificateChains.Chain chain) {
        String authority = Certificates.name(stamp.authority());
        if (!chain.revokedAt().isAfter(stamp.time())) {
            tell(
                    Concern.REVOKED,
                    VerifyMessages.TIME_STAMP_REVOKED,
                    field,
                    chain.revokedName(),
                    Certificates.day(chain.revokedAt()));
            return false;
        }
        TrustAnchors anchors = trust.authorities();
        if (anchors == null) {
            return true;
        }
        if (trust.all().isEmpty()) {
            return null;
        }
        if (!chains.vouches(anchors, stamp.authority(), stamp.time())) {
            tell(Concern.WARNING, VerifyMessages.TIME_STAMP_UNTRUSTED, field, authority);
            return false;
        }
        Instant protectedFrom = Objects.requireNonNullElse(sealed, now);
        if (!chain.revokedAt().isAfter(protectedFrom)
                || (protectedFrom.isAfter(stamp.time())
                        && !chains.vouches(anchors, stamp.authority(), protectedFrom))) {
            Instant lapsed = Collections.min(List.of(chain.expiry(), chain.revokedAt()));
            tell(Concern.WARNING, VerifyMessages.TIME_STAMP_LAPSED, field, authority, Certificates.day(lapsed));
            return false;
        }
        return true;
    }

    private CheckedSignature signature(SealedRange seal, CmsEnvelope envelope) {
        CheckedSignature.Stamp stamp = envelope.hasStamp() ? stamp(seal) : null;
        if (stamp != null && !stamp.intact()) {
            tell(Concern.BROKEN, VerifyMessages.TIME_STAMP_BROKEN, seal.field());
        }
        boolean intact = seal.fault() == null;
        Instant stamped = seal.stamp() == null ? null : seal.stamp().time();
        Instant proved = !intact ? null : stamp != null && Boolean.TRUE.equals(stamp.trusted()) ? stamped : sealed;
        Instant stated = stamped == null ? seal.claimed() : stamped;
        Instant time = proved == null ? stated : proved;
        X509Certificate certificate = envelope.certificate();
        CertificateChains.Chain chain = chains.of(certificate);
        Instant firstStamped =
                stamped != null ? stamped : laterStamps.stream().findFirst().orElse(now);
        List<X509Certificate> unknown = chain.unknownAt(firstStamped);
        noteGaps(chain, unknown);
        if (stamped == null || !unknown.isEmpty()) {
            needsStampBefore(chain.expiry());
        }
        return new CheckedSignature(
                seal.field(),
                intact,
                Certificates.name(certificate),
                certificate.getSubjectX500Principal().getName(),
                certificate.getIssuerX500Principal().getName(),
                Certificates.fingerprint(certificate),
                Certificates.expiry(certificate).toString(),
                time == null ? null : time.toString(),
                proved != null,
                stamp,
                intact ? isTrusted(seal.field(), chain, proved, stated) : null,
                intact ? revocation(seal.field(), chain, proved) : null,
                intact ? level(laterStamps.size() + (stamped == null ? 0 : 1), unknown.isEmpty()) : null);
    }

    private static String level(int stamps, boolean hasRevocationData) {
        return stamps == 0 ? "B" : !hasRevocationData ? "T" : stamps == 1 ? "LT" : "LTA";
    }

    /** Null if no signer is trusted, or if only a time that nothing proves speaks for an expired certificate. */
    private @Nullable Boolean isTrusted(
            String field, CertificateChains.Chain chain, @Nullable Instant proved, @Nullable Instant stated) {
        X509Certificate certificate = chain.links().get(0);
        String name = Certificates.name(certificate);
        if (!KeyPurpose.of(certificate).signsDocuments()) {
            tell(Concern.UNTRUSTED, VerifyMessages.SIGNER_NOT_FOR_SIGNING, field, name, KeyPurpose.of(certificate));
            return false;
        }
        if (trust.signers().certificates().isEmpty()) {
            return null;
        }
        Instant judged = Objects.requireNonNullElse(proved, now);
        if (chains.vouches(trust.signers(), certificate, judged)) {
            return chain.revokedAt().isAfter(judged);
        }
        if (stated != null && stated.isBefore(judged) && chains.vouches(trust.signers(), certificate, stated)) {
            tell(Concern.WARNING, VerifyMessages.SIGNER_EXPIRED, field, name, Certificates.day(chain.expiry()));
            return null;
        }
        tell(
                Concern.UNTRUSTED,
                VerifyMessages.SIGNER_UNTRUSTED,
                field,
                name,
                certificate.getIssuerX500Principal().getName());
        return false;
    }

    private CheckedSignature.@Nullable Revocation revocation(
            String field, CertificateChains.Chain chain, @Nullable Instant proved) {
        Instant judged = Objects.requireNonNullElse(proved, now);
        if (chain.revoked() != null) {
            boolean later = proved != null && chain.revokedAt().isAfter(proved);
            tell(
                    later ? Concern.NOTE : Concern.REVOKED,
                    later ? VerifyMessages.CERTIFICATE_REVOKED_LATER : VerifyMessages.CERTIFICATE_REVOKED,
                    field,
                    chain.revokedName(),
                    Certificates.day(chain.revokedAt()));
            return later ? CheckedSignature.Revocation.REVOKED_LATER : CheckedSignature.Revocation.REVOKED;
        }
        if (chain.knownUntil().isEmpty()) {
            return null;
        }
        return chain.unknownAt(judged).isEmpty()
                ? CheckedSignature.Revocation.GOOD
                : CheckedSignature.Revocation.UNKNOWN;
    }

    private void noteGaps(CertificateChains.Chain chain, List<X509Certificate> unknown) {
        for (X509Certificate link : unknown) {
            gaps.add(
                    link.equals(chain.links().get(chain.links().size() - 1))
                            ? Message.of(
                                    KeysMessages.CHAIN_INCOMPLETE,
                                    Certificates.name(link),
                                    Certificates.issuerName(link))
                            : Message.of(KeysMessages.REVOCATION_NOT_PUBLISHED, Certificates.name(link)));
        }
    }

    /** A certificate's end is a deadline only for what no document stamp follows. */
    private void needsStampBefore(Instant expiry) {
        if (laterStamps.isEmpty() && expiry.isBefore(deadline)) {
            deadline = expiry;
        }
    }

    private void remarkOnSharedKeys() {
        Map<PublicKey, List<SealedRange>> byKey = new LinkedHashMap<>();
        for (SealedRange seal : seals) {
            if (seal.signature() != null && seal.fault() == null) {
                byKey.computeIfAbsent(seal.signature().certificate().getPublicKey(), key -> new ArrayList<>())
                        .add(seal);
            }
        }
        byKey.values().stream()
                .filter(shared -> shared.size() > 1)
                .forEach(shared -> tell(
                        Concern.NOTE,
                        VerifyMessages.SIGNER_IN_SEVERAL_ROLES,
                        Certificates.name(Objects.requireNonNull(shared.get(0).signature())
                                .certificate()),
                        shared.stream()
                                .map(SealedRange::field)
                                .map(field -> Role.named(field)
                                        .map(Object.class::cast)
                                        .orElse(field))
                                .toList()));
    }

    private void tell(Concern concern, MessageKey code, Object... arguments) {
        tell(concern, Message.of(code, arguments));
    }

    /** The newest signature is met first, and the messages are to stand in the order of signing. */
    private void tell(Concern concern, Message message) {
        messages.computeIfAbsent(concern, any -> new ArrayList<>()).add(0, message);
    }
}
