package org.obrazac.protocol;

import com.lowagie.text.Document;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfFileSpecification;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import freemarker.template.utility.StringUtil;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.obrazac.text.Language;

/** The PDF file around the pages, with all that PDF/A-3b asks for. OpenPDF's own modes stop at PDF/A-1. */
final class PdfAFile {
    /** The fastest of zlib's levels. OpenPDF would take the slowest for attachments. */
    private static final int COMPRESSION = 1;

    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            "xlsm",
            "application/vnd.ms-excel.sheet.macroEnabled.12",
            "xls",
            "application/vnd.ms-excel",
            "gkf",
            "application/xml");

    private static final String XMP = """
            <?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/"
              xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/">
            <pdfaid:part>3</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title>
            <xmp:CreatorTool>%s</xmp:CreatorTool><xmp:CreateDate>%s</xmp:CreateDate>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="w"?>""";

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Document document = new Document(PageSize.A4);
    private final PdfWriter writer = PdfWriter.getInstance(document, out);
    private final PdfArray associated = new PdfArray();
    private final ZonedDateTime time;
    private final String program;
    private final Language language;

    PdfAFile(Language language, ZonedDateTime time, String program) {
        this.time = time.withNano(0);
        this.program = program;
        writer.setPdfVersion(PdfWriter.VERSION_1_7);
        writer.setCompressionLevel(COMPRESSION);
        writer.setViewerPreferences(PdfWriter.PageModeUseOutlines | PdfWriter.DisplayDocTitle);
        this.language = language;
    }

    Document document() {
        return document;
    }

    PdfWriter writer() {
        return writer;
    }

    /** An input that has the name of one of our own attachments gets a prefix. */
    void attachInput(Protocol.Input input) {
        String name = input.name();
        String type = MEDIA_TYPES.getOrDefault(
                name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), "application/octet-stream");
        boolean taken = List.of(Protocol.RESULT_FILE, Protocol.TABLES_FILE, Protocol.RECORD_FILE)
                .contains(name);
        attach(taken ? "input-" + name : name, input.content(), type, "Source");
    }

    void attachJson(String name, byte[] json) {
        attach(name, json, "application/json", "Data");
    }

    private void attach(String name, byte[] content, String mediaType, String relationship) {
        try {
            PdfDictionary parameters = new PdfDictionary();
            parameters.put(PdfName.MODDATE, new PdfDate(GregorianCalendar.from(time)));
            PdfFileSpecification file =
                    PdfFileSpecification.fileEmbedded(writer, null, name, content, mediaType, parameters, COMPRESSION);
            file.setUnicodeFileName(name, true);
            file.put(new PdfName("AFRelationship"), new PdfName(relationship));
            writer.addFileAttachment(name, file);
            associated.add(file.getReference());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] close(String title) {
        try {
            writer.setOutputIntents(
                    "Custom", "", null, "sRGB IEC61966-2.1", ICC_Profile.getInstance(ColorSpace.CS_sRGB));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PdfDictionary catalogue = writer.getExtraCatalog();
        catalogue.getAsArray(PdfName.OUTPUTINTENTS).getAsDict(0).put(PdfName.S, PdfName.GTS_PDFA1);
        catalogue.put(new PdfName("AF"), associated);
        catalogue.put(PdfName.LANG, new PdfString(language.tag()));
        writer.getInfo().put(PdfName.TITLE, new PdfString(title, PdfObject.TEXT_UNICODE));
        writer.getInfo().put(PdfName.CREATOR, new PdfString(program));
        writer.getInfo().put(PdfName.CREATIONDATE, new PdfDate(GregorianCalendar.from(time)));
        String created = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
        writer.setXmpMetadata(
                XMP.formatted(StringUtil.XMLEnc(title), program, created).getBytes(StandardCharsets.UTF_8));
        return closeBare();
    }

    /** Without the metadata and the colour profile, for pages that are only compared. */
    byte[] closeBare() {
        document.close();
        return out.toByteArray();
    }
}
