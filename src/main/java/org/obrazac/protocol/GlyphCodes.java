package org.obrazac.protocol;

import com.lowagie.text.pdf.ByteBuffer;
import com.lowagie.text.pdf.PdfContentByte;

/**
 * Shows texts in one document. OpenPDF must see each letter once, to embed its glyph. After that the glyph's code is written
 * directly, which is several times faster.
 */
final class GlyphCodes {
    /** By the letters that OpenPDF has seen; 0 for the others. */
    private final char[] regular = new char[Character.MAX_VALUE + 1];

    private final char[] bold = new char[Character.MAX_VALUE + 1];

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
        ByteBuffer out = page.getInternalBuffer().append_i('(');
        for (int i = 0; i < text.length(); i++) {
            char code = codes[text.charAt(i)];
            appendEscaped(code >> 8, out);
            appendEscaped(code & 0xff, out);
        }
        out.append_i(')').append_i('T').append_i('j').append_i('\n');
    }

    /** As a byte of a PDF's literal string. */
    static void appendEscaped(int octet, ByteBuffer out) {
        switch (octet) {
            case '(', ')', '\\' -> out.append_i('\\').append_i(octet);
            case '\r' -> out.append_i('\\').append_i('r');
            default -> out.append_i(octet);
        }
    }
}
