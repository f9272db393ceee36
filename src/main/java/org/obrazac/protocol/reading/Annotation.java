package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfString;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that a viewer shows above a page. A protocol has only signature fields.
 *
 * @param field the name of its signature field; null if it is anything else
 * @param signed whether someone has signed in it; a time stamp, which anyone can get, does not count
 * @param blank whether it shows nothing
 */
record Annotation(Rectangle2D box, @Nullable String field, boolean signed, boolean blank) {
    /** With these flags a viewer draws it outside its box. */
    private static final int NO_ZOOM_OR_ROTATE = 8 | 16;

    private static final PdfName TIME_STAMP = new PdfName("ETSI.RFC3161");

    /** Those that take up room on the page. */
    static List<Annotation> on(PdfDictionary page) throws IOException {
        List<Annotation> found = new ArrayList<>();
        for (PdfDictionary note : Pdfs.dictionaries(page.getAsArray(PdfName.ANNOTS))) {
            PdfDictionary field =
                    note.contains(PdfName.T) ? note : Objects.requireNonNullElse(note.getAsDict(PdfName.PARENT), note);
            PdfString name = field.getAsString(PdfName.T);
            PdfNumber flags = note.getAsNumber(PdfName.F);
            Rectangle2D box = Pdfs.rectangle(note.getAsArray(PdfName.RECT));
            boolean signature = PdfName.WIDGET.equals(note.getAsName(PdfName.SUBTYPE))
                    && PdfName.SIG.equals(field.getAsName(PdfName.FT))
                    && (box.isEmpty() || flags == null || (flags.intValue() & NO_ZOOM_OR_ROTATE) == 0);
            PdfDictionary value = field.getAsDict(PdfName.V);
            boolean signed = value != null && !TIME_STAMP.equals(value.getAsName(PdfName.SUBFILTER));
            if (!signature || !box.isEmpty()) {
                found.add(new Annotation(
                        box,
                        signature && name != null ? name.toUnicodeString() : null,
                        signed,
                        !signed && isBlank(note)));
            }
        }
        return found;
    }

    private static boolean isBlank(PdfDictionary note) throws IOException {
        PdfDictionary appearances = Objects.requireNonNullElse(note.getAsDict(PdfName.AP), new PdfDictionary());
        for (PdfName state : appearances.getKeys()) {
            if (appearances.getAsStream(state) == null
                    || !new String(Pdfs.content(appearances.get(state)), StandardCharsets.ISO_8859_1)
                            .replaceAll("%.*", "")
                            .isBlank()) {
                return false;
            }
        }
        PdfDictionary colours = note.getAsDict(PdfName.MK);
        return colours == null || colours.size() == 0;
    }

    /** Whether it shows something for which no signer answers. */
    boolean isStray() {
        return field == null || !(signed || blank);
    }

    /** Whether both are the same field in the same place. Some programs write the corners anew, with other rounding. */
    boolean standsAs(Annotation other) {
        Rectangle2D both = box.createUnion(other.box);
        return Objects.equals(field, other.field)
                && both.getWidth() - Math.min(box.getWidth(), other.box.getWidth()) < 0.1
                && both.getHeight() - Math.min(box.getHeight(), other.box.getHeight()) < 0.1;
    }
}
