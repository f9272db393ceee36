package org.obrazac.signature;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.SignerInformationStore;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.DefaultSignatureAlgorithmIdentifierFinder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.RuntimeOperatorException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.KeysMessages;

/** The detached CMS signature inside a PAdES baseline B or T signature (ETSI EN 319 142-1). */
final class Cades {
    private Cades() {}

    /** Bouncy Castle and Java build large tables of algorithms when these are first made. */
    static void prepare() {
        try {
            new DefaultSignatureAlgorithmIdentifierFinder().find("SHA256withECDSA");
            new JcaSignerInfoGeneratorBuilder(new JcaDigestCalculatorProviderBuilder().build());
            new CMSSignedDataGenerator().generate(new CMSProcessableByteArray(new byte[0]));
            Signature.getInstance("SHA256withECDSA");
            CertificateFactory.getInstance("X.509");
        } catch (GeneralSecurityException | CMSException | OperatorCreationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The profile wants the certificate's hash among the signed attributes, and the time in the PDF instead of there. */
    static byte[] sign(byte[] content, SigningKey key, @Nullable TimeStamper stamper)
            throws Problem, GeneralSecurityException, IOException, CMSException, OperatorCreationException {
        byte[] hash =
                MessageDigest.getInstance("SHA-256").digest(key.certificate().getEncoded());
        AttributeTable certificate = new AttributeTable(new Attribute(
                PKCSObjectIdentifiers.id_aa_signingCertificateV2,
                new DERSet(new SigningCertificateV2(new ESSCertIDv2(hash)))));
        String algorithm = key.key().getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA";
        CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
        generator.addSignerInfoGenerator(
                new JcaSignerInfoGeneratorBuilder(new JcaDigestCalculatorProviderBuilder().build())
                        .setSignedAttributeGenerator(parameters -> new DefaultSignedAttributeTableGenerator(certificate)
                                .getAttributes(parameters)
                                .remove(CMSAttributes.signingTime))
                        .build(signerFor(key, algorithm), key.certificate()));
        generator.addCertificates(new JcaCertStore(key.chain()));
        CMSSignedData signed = generator.generate(new CMSProcessableByteArray(content));
        SignerInformation made = signed.getSignerInfos().iterator().next();
        // A card shows nothing of its key, so only a signature tells whether the certificate belongs to it.
        if (!Algorithms.holds(provider -> isByCertificate(
                made,
                key.certificate(),
                provider == null ? Signature.getInstance(algorithm) : Signature.getInstance(algorithm, provider)))) {
            throw new Problem(KeysMessages.KEY_MISMATCHED, key.name());
        }
        if (stamper != null) {
            AttributeTable stamp = new AttributeTable(new Attribute(
                    PKCSObjectIdentifiers.id_aa_signatureTimeStampToken,
                    new DERSet(
                            stamper.stamp(MessageDigest.getInstance("SHA-256").digest(made.getSignature())))));
            signed = CMSSignedData.replaceSigners(
                    signed, new SignerInformationStore(SignerInformation.replaceUnsignedAttributes(made, stamp)));
        }
        return signed.getEncoded(ASN1Encoding.DER);
    }

    /** The signature covers the signed attributes, which hold the content's digest (RFC 5652, 5.4). */
    private static boolean isByCertificate(SignerInformation made, X509Certificate certificate, Signature check)
            throws GeneralSecurityException, IOException {
        check.initVerify(certificate.getPublicKey());
        check.update(made.getEncodedSignedAttributes());
        return check.verify(made.getSignature());
    }

    private static ContentSigner signerFor(SigningKey key, String algorithm) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        return new ContentSigner() {
            @Override
            public AlgorithmIdentifier getAlgorithmIdentifier() {
                return new DefaultSignatureAlgorithmIdentifierFinder().find(algorithm);
            }

            @Override
            public OutputStream getOutputStream() {
                return content;
            }

            @Override
            public byte[] getSignature() {
                try {
                    return signatureOf(content.toByteArray(), key, algorithm);
                } catch (GeneralSecurityException | IOException e) {
                    throw new RuntimeOperatorException(Problem.detail(e), e);
                }
            }
        };
    }

    private static byte[] signatureOf(byte[] content, SigningKey key, String algorithm)
            throws GeneralSecurityException, IOException {
        if (key.key() instanceof PinGuardedKey guarded) {
            return guarded.sign(MessageDigest.getInstance("SHA-256").digest(content));
        }
        if (key.provider() != null) {
            return signatureOf(content, key, Signature.getInstance(algorithm, key.provider()));
        }
        try {
            return signatureOf(content, key, Signature.getInstance(algorithm));
        } catch (GeneralSecurityException curveUnknownToJava) {
            return signatureOf(content, key, Signature.getInstance(algorithm, Algorithms.bouncyCastle()));
        }
    }

    private static byte[] signatureOf(byte[] content, SigningKey key, Signature signature)
            throws GeneralSecurityException {
        signature.initSign(key.key());
        signature.update(content);
        return signature.sign();
    }
}
