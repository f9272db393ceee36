package org.obrazac.signature.longterm;

import eu.europa.esig.dss.enumerations.DigestAlgorithm;
import eu.europa.esig.dss.model.DSSDocument;
import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.pades.PAdESTimestampParameters;
import eu.europa.esig.dss.pdf.PDFSignatureService;
import eu.europa.esig.dss.pdf.pdfbox.PdfBoxDefaultObjectFactory;
import eu.europa.esig.dss.spi.DSSUtils;
import java.io.IOException;
import java.security.cert.X509Certificate;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encoding;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.signature.TimeStamper;
import org.obrazac.signature.check.Concern;
import org.obrazac.signature.check.Inspection;
import org.obrazac.signature.check.Trust;
import org.obrazac.signature.net.Issuers;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.KeysMessages;

/**
 * Brings signed files to the long-term levels of ETSI EN 319 142-1. DSS gathers the data and appends the revisions; our own
 * verifier then judges them, so that nothing leaves here that it would reject. DSS is slow to load, so no plain job may
 * touch this class. Safe to share between threads.
 */
public final class LongTerm {
    /**
     * A file with what was added.
     *
     * @param warnings one for each certificate whose chain or revocation data was not to be had
     */
    @SuppressWarnings("ArrayRecordComponent") // It only hands a file over, and is never compared.
    public record Extended(byte[] pdf, Inspection inspection, List<Message> warnings) {}

    private final TimeStamper stamper;
    private final List<X509Certificate> supplied;
    private final Issuers issuers;

    /** @param supplied issuers' certificates, for signatures that lack theirs */
    public LongTerm(TimeStamper stamper, List<X509Certificate> supplied) {
        this.stamper = stamper;
        this.supplied = supplied;
        this.issuers = new Issuers(stamper.patience());
    }

    /** B-LT: adds the chains and the revocation data of every signature and stamp. */
    public Extended withValidationData(byte[] pdf) throws Problem {
        byte[] extended = new ValidationDataCollector(issuers, supplied).addTo(pdf);
        Inspection inspection = Inspection.of(new Revisions(extended), Trust.inEveryStamp());
        if (!inspection.told(Concern.REVOKED).isEmpty()) {
            Message revoked = inspection.told(Concern.REVOKED).get(0);
            throw new Problem(
                    KeysMessages.KEY_REVOKED,
                    revoked.arguments().get(1),
                    revoked.arguments().get(2));
        }
        for (Concern concern : List.of(Concern.BROKEN, Concern.CHANGED)) {
            if (!inspection.told(concern).isEmpty()) {
                throw new Problem(KeysMessages.LONG_TERM_FAILED, inspection.told(concern));
            }
        }
        return new Extended(extended, inspection, inspection.gaps());
    }

    /**
     * B-LTA: adds the validation data, and then a time stamp on the whole file. Done again, it renews the protection.
     *
     * @param unstamped whether a signature has no time stamp yet; one then comes first, so that the data speaks of its time
     */
    public Extended archived(byte[] pdf, boolean unstamped) throws Problem {
        Extended prepared = withValidationData(unstamped ? stamped(pdf) : pdf);
        byte[] archived = stamped(prepared.pdf());
        // This refuses an authority that is revoked. Its data is left to the next renewal, so that the stamp ends the
        // file.
        Inspection inspection = withValidationData(archived).inspection();
        return new Extended(archived, inspection, prepared.warnings());
    }

    private byte[] stamped(byte[] pdf) throws Problem {
        PAdESTimestampParameters parameters = new PAdESTimestampParameters(DigestAlgorithm.SHA256);
        parameters.setContentSize(TimeStamper.MOST_BYTES);
        try {
            PDFSignatureService service = new PdfBoxDefaultObjectFactory().newArchiveTimestampService();
            DSSDocument document = new InMemoryDocument(pdf);
            byte[] token = stamper.stamp(
                            service.messageDigest(document, parameters).getValue())
                    .getEncoded(ASN1Encoding.DER);
            return DSSUtils.toByteArray(service.sign(document, token, parameters));
        } catch (IOException | RuntimeException e) {
            throw new Problem(e, KeysMessages.LONG_TERM_FAILED, Technical.of(e));
        }
    }
}
