package org.obrazac.job;

import com.lowagie.text.pdf.PdfFormField;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfStamper;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.obrazac.engine.Computation;
import org.obrazac.protocol.Enclosures;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.Templates;
import org.obrazac.signature.Signer;
import org.obrazac.signature.SigningKey;
import org.obrazac.testing.TestKeys;
import org.obrazac.text.Language;
import org.obrazac.text.Lazy;
import org.obrazac.text.Problem;

/** Protocols as someone might alter them. */
final class Forgeries {
    interface Rewrite {
        void apply(PDDocument document) throws Exception;
    }

    interface Update {
        void apply(PdfReader reader, PdfStamper stamper) throws Exception;
    }

    private static final Lazy<SigningKey> KEY = new Lazy<>(() -> {
        try {
            return TestKeys.ec("Surveyor");
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    });

    private Forgeries() {}

    /** With a sound signature, so that only our own checks can tell. */
    static byte[] signed(byte[] pdf) throws Problem {
        return Signer.sign(pdf, "computed", KEY.get(), Language.ENGLISH, ZonedDateTime.now(ZoneOffset.UTC));
    }

    /**
     * A computation's protocol that names any release and stored format, and has any input attached.
     *
     * @param templates null for the built-in ones
     */
    static byte[] rendered(Computation computation, Protocol.Input input, String release, int format, Path templates)
            throws Problem {
        String template = computation.json().contains("\"audit\": {") ? Protocol.AUDIT : Protocol.COMPUTATION;
        return new Templates(templates)
                .render(
                        new Protocol(
                                format,
                                template,
                                computation.report(),
                                input,
                                Protocol.Signing.SELF_SIGNED,
                                false,
                                release,
                                ZonedDateTime.now(ZoneOffset.UTC)),
                        new Enclosures(
                                computation.json(),
                                computation::readTables,
                                Map.of("language", computation.language().tag())));
    }

    static byte[] edited(byte[] pdf, String attachment, UnaryOperator<String> edit) throws Exception {
        return rewritten(pdf, document -> edit(attachment(document, attachment), edit));
    }

    /** Saved afresh, by another library. */
    static byte[] rewritten(byte[] pdf, Rewrite rewrite) throws Exception {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            rewrite.apply(document);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        }
    }

    /** With an incremental update, which leaves the signed bytes as they are. */
    static byte[] updated(byte[] pdf, Update update) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PdfReader reader = new PdfReader(pdf);
        PdfStamper stamper = new PdfStamper(reader, out, '\0', true);
        update.apply(reader, stamper);
        stamper.close();
        return out.toByteArray();
    }

    /** The smallest PDF that can be signed. */
    static byte[] onlyAField() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (com.lowagie.text.Document document = new com.lowagie.text.Document()) {
            PdfWriter writer = PdfWriter.getInstance(document, out);
            document.open();
            writer.setPageEmpty(false);
            PdfFormField field = PdfFormField.createSignature(writer);
            field.setWidget(new com.lowagie.text.Rectangle(160, 46), null);
            field.setFieldName("computed");
            writer.addAnnotation(field);
        }
        return out.toByteArray();
    }

    static COSStream attachment(PDDocument document, String name) throws IOException {
        return document.getDocumentCatalog()
                .getNames()
                .getEmbeddedFiles()
                .getNames()
                .get(name)
                .getEmbeddedFile()
                .getCOSObject();
    }

    static COSStream content(PDDocument document, int page) {
        return document.getPage(page).getCOSObject().getCOSStream(COSName.CONTENTS);
    }

    /** Edits a stream as text, with one character for each byte. */
    static void edit(COSStream stream, UnaryOperator<String> edit) throws IOException {
        String before;
        try (InputStream in = stream.createInputStream()) {
            before = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(edit.apply(before).getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    static byte[] replaced(byte[] pdf, UnaryOperator<String> edit) {
        return edit.apply(new String(pdf, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1);
    }
}
