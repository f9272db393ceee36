package org.obrazac.signature.check;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.reading.Pdfs;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.VerifyMessages;

/** A signature field that has a value: a signature, or a time stamp on the whole document. */
record SignedField(String name, PdfDictionary field, PdfDictionary value) {
    private static final Set<String> KINDS = Set.of("/ETSI.CAdES.detached", "/adbe.pkcs7.detached");

    static List<SignedField> in(PdfReader reader) {
        List<SignedField> found = new ArrayList<>();
        for (PdfDictionary field : fieldsOf(reader)) {
            PdfDictionary value = field.getAsDict(PdfName.V);
            if (value != null) {
                found.add(new SignedField(nameOf(field), field, value));
            }
        }
        return found;
    }

    /** The signature fields, signed or not. */
    static List<PdfDictionary> fieldsOf(PdfReader reader) {
        PdfDictionary form = reader.getCatalog().getAsDict(PdfName.ACROFORM);
        return Pdfs.dictionaries(form == null ? null : form.getAsArray(PdfName.FIELDS)).stream()
                .filter(field -> PdfName.SIG.equals(field.getAsName(PdfName.FT)))
                .toList();
    }

    static String nameOf(PdfDictionary field) {
        PdfString name = field.getAsString(PdfName.T);
        return name == null ? "" : name.toUnicodeString();
    }

    /** The same in each revision that has this signature in this field. */
    String identity() {
        return name + " " + HexFormat.of().formatHex(contents());
    }

    private byte[] contents() {
        PdfString contents = value.getAsString(PdfName.CONTENTS);
        return contents == null ? new byte[0] : contents.getOriginalBytes();
    }

    private int range(int index) {
        PdfArray range = value.getAsArray(PdfName.BYTERANGE);
        return range == null || range.size() != 4 || range.getAsNumber(index) == null
                ? -1
                : range.getAsNumber(index).intValue();
    }

    /** Where the signed bytes end. */
    int end() {
        return range(2) + range(3);
    }

    /** Whether it signs all of its revision but its own digits. */
    boolean covers(Revisions.Revision revision, String file) {
        String digits = "<" + HexFormat.of().formatHex(contents()) + ">";
        return !revision.reader().isRebuilt()
                && range(0) == 0
                && range(3) > 0
                && range(2) - range(1) == digits.length()
                && file.regionMatches(true, range(1), digits, 0, digits.length())
                && end() >= revision.marker()
                && end() <= revision.end();
    }

    SealedRange check(String file, boolean covers) {
        String kind = String.valueOf(value.get(PdfName.SUBFILTER));
        boolean isStamp = kind.equals("/ETSI.RFC3161");
        MessageKey broken = !covers
                ? VerifyMessages.SIGNATURE_PARTIAL
                : isStamp ? VerifyMessages.TIME_STAMP_BROKEN : VerifyMessages.SIGNATURE_BROKEN;
        try {
            byte[] content = (covers ? file.substring(0, range(1)) + file.substring(range(2), end()) : "")
                    .getBytes(StandardCharsets.ISO_8859_1);
            ContentInfo encoded = CmsEnvelope.unpadded(contents());
            if (isStamp) {
                TimeStamp stamp =
                        TimeStamp.of(encoded, content).filter(intact -> covers).orElse(null);
                return new SealedRange(name, true, stamp == null ? broken : null, null, stamp, null);
            }
            CmsEnvelope envelope = new CmsEnvelope(new CMSSignedData(new CMSProcessableByteArray(content), encoded));
            MessageKey fault = !covers || !KINDS.contains(kind) || !envelope.isIntact()
                    ? broken
                    : envelope.namesACertificate() ? null : VerifyMessages.SIGNATURE_UNBOUND;
            return new SealedRange(
                    name, false, fault, envelope, envelope.stamp().orElse(null), claimedTime());
        } catch (IOException | CMSException | GeneralSecurityException | RuntimeException e) {
            return new SealedRange(name, isStamp, broken, null, null, null);
        }
    }

    private @Nullable Instant claimedTime() {
        PdfString written = value.getAsString(PdfName.M);
        Calendar time = written == null ? null : PdfDate.decode(written.toString());
        return time == null ? null : time.toInstant().truncatedTo(ChronoUnit.SECONDS);
    }
}
