package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PdfReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.VerifyMessages;

/** A PDF as it stood after each time that it was saved. An update is appended, so each revision begins the file. */
public final class Revisions {
    private static final Pattern END = Pattern.compile("startxref\\s+\\d+\\s+%%EOF(\\r\\n|\\r|\\n|)");
    private static final int MOST = 128;

    /**
     * One state of the file.
     *
     * @param marker where its end marker ends
     * @param end where the line end after the marker ends
     * @param endsAtMarker false for a file that goes on after its last marker, or had to be repaired
     */
    public record Revision(PdfReader reader, int marker, int end, boolean endsAtMarker) {}

    private final String bytes;
    private final List<Revision> all = new ArrayList<>();

    public Revisions(byte[] pdf) throws Problem {
        PdfReader whole = Pdfs.open(pdf);
        bytes = new String(pdf, StandardCharsets.ISO_8859_1);
        int marker = pdf.length;
        boolean endsAtMarker = false;
        Matcher end = END.matcher(bytes);
        for (int count = 1; end.find(); count++) {
            if (count > MOST) {
                throw new Problem(VerifyMessages.PDF_UNREADABLE, "more than " + MOST + " revisions");
            }
            if (end.end() == pdf.length) {
                marker = end.start(1);
                endsAtMarker = !whole.isRebuilt();
            } else {
                earlier(Arrays.copyOf(pdf, end.end()))
                        .ifPresent(reader -> all.add(new Revision(reader, end.start(1), end.end(), true)));
            }
        }
        all.add(new Revision(whole, marker, pdf.length, endsAtMarker));
    }

    /** What only looks like an end, inside a stream, ends no revision. */
    private static Optional<PdfReader> earlier(byte[] start) {
        try {
            return Optional.of(Pdfs.open(start)).filter(reader -> !reader.isRebuilt());
        } catch (Problem e) {
            return Optional.empty();
        }
    }

    /** The oldest first; the last is the whole file. */
    public List<Revision> all() {
        return all;
    }

    /** The file, with one character for each byte. */
    public String bytes() {
        return bytes;
    }

    PdfReader first() {
        return all.get(0).reader();
    }

    PdfReader latest() {
        return all.get(all.size() - 1).reader();
    }
}
