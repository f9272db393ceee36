package org.obrazac.signature.check;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1TaggedObject;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSObjectIdentifiers;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.cms.IssuerAndSerialNumber;
import org.bouncycastle.asn1.cms.SignedData;
import org.bouncycastle.asn1.cms.SignerInfo;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificate;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.cert.X509CRLHolder;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.operator.DefaultDigestAlgorithmIdentifierFinder;
import org.jspecify.annotations.Nullable;
import org.obrazac.signature.Algorithms;

/** A CMS structure with its one signer (RFC 5652): a signature, or a time stamp. */
final class CmsEnvelope {
    /** The attribute in which Adobe's programs keep revocation data (ISO 32000-1, 12.8.3.3.2). */
    private static final ASN1ObjectIdentifier ARCHIVED = new ASN1ObjectIdentifier("1.2.840.113583.1.1.8");

    private final CMSSignedData data;
    private final SignerInformation signer;
    private final X509Certificate certificate;
    private final List<X509Certificate> certificates = new ArrayList<>();

    CmsEnvelope(CMSSignedData data) throws CMSException, CertificateException {
        this.data = data;
        if (data.getSignerInfos().size() != 1) {
            throw new CMSException("not one signer");
        }
        signer = data.getSignerInfos().iterator().next();
        X509Certificate own = null;
        for (X509CertificateHolder holder : data.getCertificates().getMatches(null)) {
            X509Certificate converted = new JcaX509CertificateConverter().getCertificate(holder);
            certificates.add(converted);
            own = signer.getSID().match(holder) ? converted : own;
        }
        if (own == null) {
            throw new CMSException("no certificate");
        }
        certificate = own;
    }

    /** Reads it as a stream, because Bouncy Castle's array parser rejects the zeros that pad it. */
    static ContentInfo unpadded(byte[] padded) throws IOException {
        ByteArrayInputStream rest = new ByteArrayInputStream(padded);
        ContentInfo info = ContentInfo.getInstance(new ASN1InputStream(rest).readObject());
        while (rest.available() > 0) {
            if (rest.read() != 0) {
                throw new IOException("data in the padding");
            }
        }
        return info;
    }

    X509Certificate certificate() {
        return certificate;
    }

    List<X509Certificate> certificates() {
        return certificates;
    }

    boolean isIntact() {
        return isStrong(signer.getDigestAlgorithmID())
                && Algorithms.holds(provider -> isConsistent()
                        && (!namesACertificate() || namesItsCertificate())
                        && signer.verify(Algorithms.verifier(certificate, provider)));
    }

    /** SHA-2 or SHA-3. */
    static boolean isStrong(AlgorithmIdentifier digest) {
        return digest.getAlgorithm().on(NISTObjectIdentifiers.hashAlgs);
    }

    /**
     * The signature covers neither the structure's labels nor its versions, and checking it reads few of them. So they are
     * held against what they repeat; otherwise a byte of the file could change unnoticed.
     */
    private boolean isConsistent() throws IOException {
        SignedData whole = SignedData.getInstance(data.toASN1Structure().getContent());
        SignerInfo info = signer.toASN1Structure();
        boolean byKeyId = info.getSID().isTagged();
        AlgorithmIdentifier implied =
                new DefaultDigestAlgorithmIdentifierFinder().find(info.getDigestEncryptionAlgorithm());
        return data.toASN1Structure().getContentType().equals(CMSObjectIdentifiers.signedData)
                && whole.getVersion().equals(versionOf(whole))
                && info.getVersion().hasValue(byKeyId ? 3 : 1)
                && data.getDigestAlgorithmIDs().stream().anyMatch(this::isOwnDigest)
                && isOwnDigest(signer.getDigestAlgorithmID())
                && (implied == null || implied.getAlgorithm() == null || isOwnDigest(implied))
                && (byKeyId
                        || Arrays.equals(
                                IssuerAndSerialNumber.getInstance(info.getSID().getId())
                                        .getName()
                                        .getEncoded(),
                                certificate.getIssuerX500Principal().getEncoded()));
    }

    /** The version that follows from the structure's content (RFC 5652, 5.1). */
    private static ASN1Integer versionOf(SignedData whole) {
        return new SignedData(
                        whole.getDigestAlgorithms(),
                        whole.getEncapContentInfo(),
                        whole.getCertificates(),
                        whole.getCRLs(),
                        whole.getSignerInfos())
                .getVersion();
    }

    private boolean isOwnDigest(AlgorithmIdentifier digest) {
        return digest.getAlgorithm().equals(signer.getDigestAlgorithmID().getAlgorithm())
                && (digest.getParameters() == null || DERNull.INSTANCE.equals(digest.getParameters()));
    }

    /** The certificates lie outside what is signed, and only this attribute keeps another from being put there. */
    boolean namesACertificate() {
        return signed(PKCSObjectIdentifiers.id_aa_signingCertificateV2) != null
                || signed(PKCSObjectIdentifiers.id_aa_signingCertificate) != null;
    }

    private boolean namesItsCertificate() throws GeneralSecurityException {
        ASN1Encodable named = signed(PKCSObjectIdentifiers.id_aa_signingCertificateV2);
        ESSCertIDv2 id = named != null
                ? SigningCertificateV2.getInstance(named).getCerts()[0]
                : ESSCertIDv2.from(
                        SigningCertificate.getInstance(signed(PKCSObjectIdentifiers.id_aa_signingCertificate))
                                .getCerts()[0]);
        return MessageDigest.isEqual(id.getCertHash(), hash(id.getHashAlgorithm(), certificate.getEncoded()));
    }

    private @Nullable ASN1Encodable signed(ASN1ObjectIdentifier type) {
        return find(signer.getSignedAttributes(), type);
    }

    private static @Nullable ASN1Encodable find(@Nullable AttributeTable table, ASN1ObjectIdentifier type) {
        Attribute attribute = table == null ? null : table.get(type);
        return attribute == null ? null : attribute.getAttributeValues()[0];
    }

    static byte[] hash(AlgorithmIdentifier digest, byte[] content) throws GeneralSecurityException {
        return MessageDigest.getInstance(digest.getAlgorithm().getId()).digest(content);
    }

    boolean hasStamp() {
        return find(signer.getUnsignedAttributes(), PKCSObjectIdentifiers.id_aa_signatureTimeStampToken) != null;
    }

    /** Empty if it has none, or a broken one. */
    Optional<TimeStamp> stamp() {
        return Optional.ofNullable(
                        find(signer.getUnsignedAttributes(), PKCSObjectIdentifiers.id_aa_signatureTimeStampToken))
                .flatMap(token -> TimeStamp.of(token, signer.getSignature()));
    }

    /** Hands over the certificates and the revocation data that it holds. */
    void addTo(ValidationData all) throws IOException {
        all.certificates().addAll(certificates);
        for (X509CRLHolder list : data.getCRLs().getMatches(null)) {
            all.addList(list.getEncoded());
        }
        ASN1Encodable archived = signed(ARCHIVED);
        for (ASN1Encodable part : archived == null ? new DERSequence() : ASN1Sequence.getInstance(archived)) {
            ASN1TaggedObject tagged = ASN1TaggedObject.getInstance(part);
            for (ASN1Encodable item : ASN1Sequence.getInstance(tagged, true)) {
                if (tagged.getTagNo() == 0) {
                    all.addList(item.toASN1Primitive().getEncoded());
                } else if (tagged.getTagNo() == 1) {
                    all.addResponse(item.toASN1Primitive().getEncoded());
                }
            }
        }
    }
}
