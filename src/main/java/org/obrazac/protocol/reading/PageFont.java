package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PRTokeniser;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfContentParser;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.obrazac.protocol.Fonts;
import org.obrazac.protocol.TrueType;

/**
 * A page's font. A code is read through the font's ToUnicode map, which a viewer does not draw from; so it counts only
 * if the embedded glyph has the outline and the width that the character has in our own typeface.
 */
final class PageFont {
    /** Stands for a glyph that is not what the map says. */
    static final char FALSE = '\ufffd';

    private static final TrueType REGULAR = Fonts.file(false);
    private static final TrueType BOLD = Fonts.file(true);

    private final Map<Integer, Integer> widths = new HashMap<>();
    private final Map<Integer, Character> characters = new HashMap<>();
    private final int usualWidth;
    private final boolean bold;

    PageFont(PdfDictionary font) throws IOException {
        PdfArray descendants = font.getAsArray(PdfName.DESCENDANTFONTS);
        PdfDictionary inner = descendants == null ? null : descendants.getAsDict(0);
        if (inner == null
                || !new PdfName("Identity-H").equals(font.getAsName(PdfName.ENCODING))
                || !PdfName.CIDFONTTYPE2.equals(inner.getAsName(PdfName.SUBTYPE))
                || !PdfName.IDENTITY.equals(inner.getDirectObject(PdfName.CIDTOGIDMAP))) {
            throw new IOException("font " + font.get(PdfName.BASEFONT));
        }
        usualWidth = inner.contains(PdfName.DW) ? inner.getAsNumber(PdfName.DW).intValue() : 1000;
        readWidths(Objects.requireNonNullElse(inner.getAsArray(PdfName.W), new PdfArray()));
        TrueType embedded = new TrueType(
                Pdfs.content(inner.getAsDict(PdfName.FONTDESCRIPTOR).get(PdfName.FONTFILE2)));
        bold = embedded.isCutFrom(BOLD);
        TrueType own = bold ? BOLD : REGULAR;
        if (bold || embedded.isCutFrom(REGULAR)) {
            readMap(Pdfs.content(font.get(PdfName.TOUNICODE)));
            characters
                    .entrySet()
                    .removeIf(code -> own.glyphOf(code.getValue()) != code.getKey()
                            || !embedded.hasOutlineOf(own, code.getKey())
                            || width(code.getKey()) != Fonts.of(bold).getWidth(code.getValue()));
        }
    }

    private void readWidths(PdfArray list) {
        int at = 0;
        while (at < list.size()) {
            int first = list.getAsNumber(at).intValue();
            PdfArray each = list.getAsArray(at + 1);
            int count = each == null ? list.getAsNumber(at + 1).intValue() - first + 1 : each.size();
            for (int i = 0; i < Math.min(count, 0x10000); i++) {
                widths.put(
                        (first + i) & 0xffff,
                        (each == null ? list.getAsNumber(at + 2) : each.getAsNumber(i)).intValue());
            }
            at += each == null ? 3 : 2;
        }
    }

    private void readMap(byte[] map) throws IOException {
        PdfContentParser parser = new PdfContentParser(new PRTokeniser(map));
        List<PdfObject> line = new ArrayList<>();
        while (!parser.parse(line).isEmpty()) {
            String operator = line.get(line.size() - 1).toString();
            int step = operator.equals("endbfrange") ? 3 : operator.equals("endbfchar") ? 2 : line.size();
            for (int i = 0; i + step < line.size(); i += step) {
                int first = codes(line.get(i)).charAt(0);
                int last = codes(line.get(i + step - 2)).charAt(0);
                String target = codes(line.get(i + step - 1));
                for (int code = first; code <= last && target.length() == 1; code++) {
                    characters.put(code, (char) (target.charAt(0) + code - first));
                }
            }
        }
    }

    /** A string's two-byte codes, one to a character. */
    static String codes(PdfObject string) {
        return ByteBuffer.wrap(string.getBytes()).asCharBuffer().toString();
    }

    /** Whether it truly draws every glyph that another font has, under the same code. */
    boolean hasGlyphsOf(PageFont other) {
        return bold == other.bold
                && !other.characters.isEmpty()
                && characters.entrySet().containsAll(other.characters.entrySet());
    }

    boolean isBold() {
        return bold;
    }

    String text(String codes) {
        StringBuilder text = new StringBuilder();
        codes.chars().forEach(code -> text.append(characters.getOrDefault(code, FALSE)));
        return text.toString();
    }

    /** In thousandths of the font's size. */
    int width(int code) {
        return widths.getOrDefault(code, usualWidth);
    }
}
