package org.obrazac.signature;

import com.lowagie.text.pdf.AcroFields;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfSignature;
import com.lowagie.text.pdf.PdfSignatureAppearance;
import com.lowagie.text.pdf.PdfStamper;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTemplate;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.ProviderException;
import java.security.cert.X509Certificate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.RuntimeOperatorException;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.Fonts;
import org.obrazac.text.Clock;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.ProtocolMessages;

/** Signs a protocol in one of its prepared fields. The signature is appended, so the earlier bytes stay as they are. */
public final class Signer {
    /** The field of whoever computed. */
    public static final String COMPUTED = "computed";

    private static final int ROOM_BESIDE_CERTIFICATES = 4096;

    private Signer() {}

    /** Loads what signing needs, without any key. */
    public static void prepare() {
        Cades.prepare();
    }

    public static byte[] sign(byte[] pdf, String field, SigningKey key, Language language, ZonedDateTime time)
            throws Problem {
        return sign(pdf, field, key, null, language, time);
    }

    /** With a time stamp, unless the stamper is null. */
    public static byte[] sign(
            byte[] pdf,
            String field,
            SigningKey key,
            @Nullable TimeStamper stamper,
            Language language,
            ZonedDateTime time)
            throws Problem {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PdfReader reader = new PdfReader(pdf)) {
            if (reader.getAcroFields().getFieldType(field) != AcroFields.FIELD_TYPE_SIGNATURE) {
                throw new Problem(JobMessages.SIGNATURE_FIELD_MISSING, field);
            }
            PdfSignatureAppearance appearance =
                    PdfStamper.createSignature(reader, out, '\0', null, true).getSignatureAppearance();
            appearance.setVisibleSignature(field);
            appearance.setAcro6Layers(true);
            appearance.setSignDate(GregorianCalendar.from(time));
            appearance.getLayer(0);
            draw(appearance.getLayer(2), key, language, time);

            PdfSignature dictionary = new PdfSignature(PdfName.ADOBE_PPKLITE, new PdfName("ETSI.CAdES.detached"));
            dictionary.setName(key.name());
            dictionary.setDate(new PdfDate(GregorianCalendar.from(time)));
            appearance.setCryptoDictionary(dictionary);
            int room = ROOM_BESIDE_CERTIFICATES + (stamper == null ? 0 : TimeStamper.MOST_BYTES);
            for (X509Certificate certificate : key.chain()) {
                room += certificate.getEncoded().length;
            }
            appearance.preClose(new HashMap<>(Map.of(PdfName.CONTENTS, 2 * room + 2)));

            byte[] signature = Cades.sign(appearance.getRangeStream().readAllBytes(), key, stamper);
            if (signature.length > room) {
                throw new IOException("the signature is larger than its room");
            }
            PdfDictionary contents = new PdfDictionary();
            contents.put(PdfName.CONTENTS, new PdfString(Arrays.copyOf(signature, room)).setHexWriting(true));
            appearance.close(contents);
        } catch (IOException
                | GeneralSecurityException
                | CMSException
                | OperatorCreationException
                | RuntimeOperatorException
                | ProviderException e) {
            throw Cards.signingFailure(e);
        }
        return out.toByteArray();
    }

    private static void draw(PdfTemplate layer, SigningKey key, Language language, ZonedDateTime time) {
        Message voucher = key.isSelfSigned()
                ? Message.of(ProtocolMessages.SIGNATURE_SELF_SIGNED)
                : Message.of(ProtocolMessages.SIGNATURE_ISSUER, Certificates.issuerName(key.certificate()));
        List<String> lines = List.of(
                Message.of(ProtocolMessages.SIGNATURE_SIGNED).in(language),
                key.name(),
                Clock.format(time, language),
                voucher.in(language));
        float leading = Math.min(10, layer.getHeight() / (lines.size() + 0.5f));
        layer.beginText();
        layer.setRGBColorFill(0x1B, 0x3A, 0x6B);
        for (int i = 0; i < lines.size(); i++) {
            String line = Fonts.printable(lines.get(i));
            BaseFont font = Fonts.of(false);
            layer.setFontAndSize(
                    font,
                    Math.min(
                            leading * (i == 1 ? 0.9f : 0.7f),
                            (layer.getWidth() - 2) / font.getWidthPoint(line + " ", 1)));
            layer.setTextMatrix(1, layer.getHeight() - leading * (i + 1));
            layer.showText(line);
        }
        layer.endText();
    }
}
