package org.obrazac.job;

import eu.europa.esig.dss.alert.SilentOnStatusAlert;
import eu.europa.esig.dss.enumerations.DigestAlgorithm;
import eu.europa.esig.dss.enumerations.SignatureLevel;
import eu.europa.esig.dss.model.DSSDocument;
import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.model.SignatureValue;
import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.pades.PAdESSignatureParameters;
import eu.europa.esig.dss.pades.SignatureFieldParameters;
import eu.europa.esig.dss.pades.signature.PAdESService;
import eu.europa.esig.dss.pades.validation.PDFDocumentAnalyzer;
import eu.europa.esig.dss.pdf.PdfSignatureFieldPositionChecker;
import eu.europa.esig.dss.pdf.pdfbox.PdfBoxNativeObjectFactory;
import eu.europa.esig.dss.pdf.pdfbox.visible.PdfBoxNativeFont;
import eu.europa.esig.dss.service.crl.OnlineCRLSource;
import eu.europa.esig.dss.service.ocsp.OnlineOCSPSource;
import eu.europa.esig.dss.spi.DSSUtils;
import eu.europa.esig.dss.spi.validation.CommonCertificateVerifier;
import java.io.ByteArrayOutputStream;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.time.Duration;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.ExternalSigningSupport;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.obrazac.signature.SigningKey;
import org.obrazac.signature.net.Downloads;
import org.obrazac.testing.Judges;

/** What another program does to a protocol: here EU DSS or PDFBox, each through its own interface. */
final class OtherSigners {
    private OtherSigners() {}

    /** Signs in the field that the parameters name, or in a new one. It is invisible unless it has a text. */
    static byte[] signed(byte[] pdf, SigningKey key, SignatureFieldParameters field, String text) throws Exception {
        PAdESSignatureParameters parameters = new PAdESSignatureParameters();
        parameters.setSignatureLevel(SignatureLevel.PAdES_BASELINE_B);
        parameters.setDigestAlgorithm(DigestAlgorithm.SHA256);
        parameters.setSigningCertificate(new CertificateToken(key.certificate()));
        parameters.getImageParameters().setFieldParameters(field);
        parameters.getImageParameters().getTextParameters().setText(text);
        PdfBoxNativeObjectFactory factory = new PdfBoxNativeObjectFactory();
        PdfSignatureFieldPositionChecker anywhere = new PdfSignatureFieldPositionChecker();
        anywhere.setAlertOnSignatureFieldOverlap(new SilentOnStatusAlert());
        factory.setPdfSignatureFieldPositionChecker(anywhere);
        parameters
                .getImageParameters()
                .getTextParameters()
                .setFont(new PdfBoxNativeFont(new PDType1Font(Standard14Fonts.FontName.HELVETICA)));
        PAdESService service = new PAdESService(new CommonCertificateVerifier(true));
        service.setPdfObjFactory(factory);
        DSSDocument document = new InMemoryDocument(pdf);
        Signature signature =
                Signature.getInstance(parameters.getSignatureAlgorithm().getJCEId());
        signature.initSign(key.key());
        signature.update(service.getDataToSign(document, parameters).getBytes());
        return DSSUtils.toByteArray(service.signDocument(
                document, parameters, new SignatureValue(parameters.getSignatureAlgorithm(), signature.sign())));
    }

    /** A valid CMS signature in a new field, without the attribute signing-certificate. */
    static byte[] signedAsPlainCms(byte[] pdf, SigningKey key) throws Exception {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDSignature signature = new PDSignature();
            signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
            signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
            document.addSignature(signature);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ExternalSigningSupport signing = document.saveIncrementalForExternalSigning(out);
            CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
            generator.addSignerInfoGenerator(
                    new JcaSimpleSignerInfoGeneratorBuilder().build("SHA256withECDSA", key.key(), key.certificate()));
            generator.addCertificates(new JcaCertStore(key.chain()));
            signing.setSignature(generator
                    .generate(new CMSProcessableByteArray(signing.getContent().readAllBytes()))
                    .getEncoded());
            return out.toByteArray();
        }
    }

    /** Embeds whatever the issuers answer, a revocation too. */
    static byte[] withRevocationData(byte[] pdf, X509Certificate... roots) {
        CommonCertificateVerifier verifier = new CommonCertificateVerifier(true);
        verifier.setTrustedCertSources(Judges.trusting(roots));
        Downloads downloads = new Downloads(Duration.ofSeconds(30));
        verifier.setOcspSource(new OnlineOCSPSource(downloads));
        verifier.setCrlSource(new OnlineCRLSource(downloads));
        verifier.setAlertOnRevokedCertificate(null);
        verifier.setAlertOnMissingRevocationData(null);
        verifier.setAlertOnExpiredCertificate(null);
        PDFDocumentAnalyzer analyzer = new PDFDocumentAnalyzer(new InMemoryDocument(pdf));
        analyzer.setCertificateVerifier(verifier);
        return DSSUtils.toByteArray(new PdfBoxNativeObjectFactory()
                .newPAdESSignatureService()
                .addDssDictionary(
                        analyzer.getDocument(),
                        analyzer.getValidationData(analyzer.getSignatures(), analyzer.getDetachedTimestamps())));
    }
}
