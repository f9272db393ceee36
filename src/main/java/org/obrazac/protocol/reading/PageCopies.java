package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PRStream;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells that a page is a copy of one of our own, byte for byte, without following its operators. Nearly every page of an archive
 * is one. A page that is none may still look the same, and must then be read.
 */
final class PageCopies {
    /** These say where an object lies or how it is packed, and not what it shows. */
    private static final Set<PdfName> IGNORED = Set.of(PdfName.PARENT, PdfName.LENGTH);

    private final Map<PdfDictionary, PageFont> fonts;
    private int values;

    /** @param fonts those already read, of both files */
    PageCopies(Map<PdfDictionary, PageFont> fonts) {
        this.fonts = fonts;
    }

    /** How many values the page marks; empty if it is no copy. */
    OptionalInt valuesOfCopy(PdfDictionary page, PdfDictionary own) throws IOException {
        return !page.contains(PdfName.ANNOTS) && isCopy(page, own) ? OptionalInt.of(values) : OptionalInt.empty();
    }

    /** It follows our own objects, so nothing in the other file can lead it in a circle. */
    private boolean isCopy(@Nullable PdfObject object, PdfObject own) throws IOException {
        PdfObject theirs = PdfReader.getPdfObject(object);
        PdfObject ours = PdfReader.getPdfObject(own);
        if (theirs == null || theirs.type() != ours.type()) {
            return false;
        }
        if (ours instanceof PdfDictionary dictionary) {
            return PdfName.FONT.equals(dictionary.get(PdfName.TYPE))
                    ? font((PdfDictionary) theirs).hasGlyphsOf(font(dictionary))
                    : hasMembersOf((PdfDictionary) theirs, dictionary)
                            && (!(ours instanceof PRStream) || hasContentOf(theirs, ours));
        }
        if (ours instanceof PdfArray array) {
            boolean same = ((PdfArray) theirs).size() == array.size();
            for (int i = 0; same && i < array.size(); i++) {
                same = isCopy(((PdfArray) theirs).getPdfObject(i), array.getPdfObject(i));
            }
            return same;
        }
        return theirs.toString().equals(ours.toString());
    }

    private boolean hasMembersOf(PdfDictionary theirs, PdfDictionary ours) throws IOException {
        if (!theirs.getKeys().equals(ours.getKeys())) {
            return false;
        }
        for (PdfName key : ours.getKeys()) {
            if (!IGNORED.contains(key) && !isCopy(theirs.get(key), ours.get(key))) {
                return false;
            }
        }
        return true;
    }

    private boolean hasContentOf(PdfObject theirs, PdfObject ours) throws IOException {
        byte[] content = Pdfs.content(ours);
        String operators = new String(content, StandardCharsets.ISO_8859_1);
        // Each mark is that of a value, unless it has the key of a message.
        values += count(">>BDC\n", operators) - count("/Key(", operators);
        return Arrays.equals(Pdfs.content(theirs), content);
    }

    private static int count(String piece, String text) {
        int count = 0;
        for (int at = text.indexOf(piece); at >= 0; at = text.indexOf(piece, at + 1)) {
            count++;
        }
        return count;
    }

    private PageFont font(PdfDictionary font) throws IOException {
        if (!fonts.containsKey(font)) {
            fonts.put(font, new PageFont(font));
        }
        return Objects.requireNonNull(fonts.get(font));
    }
}
