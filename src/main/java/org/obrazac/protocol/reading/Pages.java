package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.VerifyMessages;

/** A PDF's pages, which are read one at a time, so that a long protocol is never in memory as a whole. */
public final class Pages {
    private final PdfReader reader;
    private final PdfReader original;
    private final Map<PdfDictionary, PageFont> fonts = new HashMap<>();

    private Pages(PdfReader reader, PdfReader original) {
        this.reader = reader;
        this.original = original;
    }

    /** As they stand in the last revision. */
    public static Pages of(Revisions revisions) {
        return new Pages(revisions.latest(), revisions.first());
    }

    public static Pages of(byte[] pdf) throws Problem {
        PdfReader reader = Pdfs.open(pdf);
        return new Pages(reader, reader);
    }

    public int count() {
        return reader.getNumberOfPages();
    }

    /** Reads a page by its number, from 1. */
    public PrintedPage page(int number) throws Problem {
        try {
            requireNoActions();
            PdfDictionary page = reader.getPageN(number);
            List<Annotation> prepared =
                    number > original.getNumberOfPages() ? List.of() : Annotation.on(original.getPageN(number));
            return new PrintedPage(number, new ContentStreamReader(fonts).read(page), Annotation.on(page), prepared);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw new Problem(e, VerifyMessages.PAGE_UNREADABLE, number, Technical.of(e));
        }
    }

    /**
     * How many values a page marks, if it has no annotation and is a copy of our own page with that number; otherwise empty. That is
     * found much sooner than by reading both.
     */
    public OptionalInt valuesOfCopy(int number, Pages own) {
        fonts.putAll(own.fonts);
        try {
            return new PageCopies(fonts).valuesOfCopy(reader.getPageN(number), own.reader.getPageN(number));
        } catch (IOException | RuntimeException toldWhenItIsRead) {
            return OptionalInt.empty();
        }
    }

    /** Each of these lets a viewer show something else than the pages. */
    private void requireNoActions() throws IOException {
        PdfDictionary catalogue = reader.getCatalog();
        requireNone(catalogue, PdfName.AA, PdfName.OCPROPERTIES, PdfName.COLLECTION);
        requireNone(catalogue.getAsDict(PdfName.NAMES), PdfName.JAVASCRIPT);
        requireNone(catalogue.getAsDict(PdfName.ACROFORM), PdfName.XFA);
        requireNone(catalogue.getAsDict(PdfName.OPENACTION), PdfName.S);
    }

    private static void requireNone(@Nullable PdfDictionary owner, PdfName... keys) throws IOException {
        for (PdfName key : keys) {
            if (owner != null && owner.contains(key)) {
                throw new IOException(key.toString());
            }
        }
    }
}
