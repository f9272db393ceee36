package org.obrazac.protocol;

import com.lowagie.text.pdf.PdfContentByte;
import java.nio.charset.StandardCharsets;

/**
 * Shows texts in one document. OpenPDF must see each letter once, to embed its glyph. After that the glyph's code is written
 * directly, which is several times faster.
 */
final class GlyphCodes {
    private static final byte[] SHOW = ")Tj\n".getBytes(StandardCharsets.ISO_8859_1);

    /** By the letters that OpenPDF has seen; 0 for the others. */
    private final char[] regular = new char[Character.MAX_VALUE + 1];

    private final char[] bold = new char[Character.MAX_VALUE + 1];

    private byte[] operator = new byte[0];

    /** @param isBold which font the page has selected */
    void show(String text, boolean isBold, PdfContentByte page) {
        char[] codes = isBold ? bold : regular;
        for (int i = 0; i < text.length(); i++) {
            if (codes[text.charAt(i)] == 0) {
                page.showText(text);
                text.chars().forEach(letter -> codes[letter] = (char) Fonts.glyph(letter, isBold));
                return;
            }
        }
        if (operator.length < 4 * text.length() + 5) {
            operator = new byte[4 * text.length() + 5];
        }
        operator[0] = '(';
        int length = 1;
        for (int i = 0; i < text.length(); i++) {
            char code = codes[text.charAt(i)];
            length = append(code & 0xff, append(code >> 8, length));
        }
        System.arraycopy(SHOW, 0, operator, length, SHOW.length);
        page.getInternalBuffer().append(operator, 0, length + SHOW.length);
    }

    /** Puts a byte of a PDF's literal string at a position, and gives the next. */
    private int append(int octet, int at) {
        if (octet == '(' || octet == ')' || octet == '\\' || octet == '\r') {
            operator[at++] = '\\';
        }
        operator[at] = (byte) (octet == '\r' ? 'r' : octet);
        return at + 1;
    }
}
