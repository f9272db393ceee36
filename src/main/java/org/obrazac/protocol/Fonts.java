package org.obrazac.protocol;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.obrazac.text.Resources;

/** The protocol's one typeface, which is embedded. */
public final class Fonts {
    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";

    private Fonts() {}

    private static final class Regular {
        static final byte[] BYTES = read(false);
        static final TrueType FILE = new TrueType(BYTES);
        static final BaseFont FONT = load(false, BYTES);
        static final int[] WIDTHS = widths(FONT);
    }

    private static final class Bold {
        static final byte[] BYTES = read(true);
        static final TrueType FILE = new TrueType(BYTES);
        static final BaseFont FONT = load(true, BYTES);
        static final int[] WIDTHS = widths(FONT);
    }

    public static BaseFont of(boolean bold) {
        return bold ? Bold.FONT : Regular.FONT;
    }

    /** In points. The letters that figures are made of are looked up in a table, since OpenPDF hashes each one. */
    static float width(String text, boolean bold, float size) {
        int[] widths = bold ? Bold.WIDTHS : Regular.WIDTHS;
        int sum = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            sum += letter < widths.length ? widths[letter] : of(bold).getWidth(letter);
        }
        return sum * 0.001f * size;
    }

    /** The code of a character's glyph; 0 where the font has none. */
    static int glyph(int character, boolean bold) {
        return (bold ? Bold.FILE : Regular.FILE).glyphOf((char) character);
    }

    private static int[] widths(BaseFont font) {
        return IntStream.range(0, 0x100).map(font::getWidth).toArray();
    }

    /** The TrueType file. Verifying compares embedded glyphs with it, so a later release must keep this very one. */
    public static TrueType file(boolean bold) {
        return bold ? Bold.FILE : Regular.FILE;
    }

    private static byte[] read(boolean bold) {
        return Resources.bytes(FOLDER + name(bold));
    }

    private static String name(boolean bold) {
        return bold ? "DejaVuSansCondensed-Bold.ttf" : "DejaVuSansCondensed.ttf";
    }

    private static BaseFont load(boolean bold, byte[] file) {
        try {
            BaseFont font = BaseFont.createFont(name(bold), BaseFont.IDENTITY_H, true, false, file, null);
            // OpenPDF's CIDSet does not list the subset's glyphs as PDF/A demands, and PDF/A-3 needs none.
            font.setIncludeCidSet(false);
            font.setCompressionLevel(Deflater.BEST_SPEED);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Our own alphabets are known to be there, so that a run without a protocol need not load the font. */
    public static boolean canPrint(int character) {
        if ((character >= ' ' && character <= '~') || (character >= 0x400 && character < 0x460)) {
            return true;
        }
        if (character >= 0xa0 && character < 0x180) {
            return true;
        }
        return character > 0x180
                && character < 0xfffe
                && of(false).charExists(character)
                && of(true).charExists(character);
    }

    /** OpenPDF drops a missing glyph without a trace, so its code is printed in its place. */
    public static String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!canPrint(text.charAt(i))) {
                return text.codePoints()
                        .mapToObj(c -> canPrint(c) ? Character.toString(c) : String.format(Locale.ROOT, "[U+%04X]", c))
                        .collect(Collectors.joining());
            }
        }
        return text;
    }
}
