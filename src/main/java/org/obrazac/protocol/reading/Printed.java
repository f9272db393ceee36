package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.VerifyMessages;

/**
 * What one page shows of the result and of the input.
 *
 * @param marginHashes each SHA-256 in the header or the footer
 * @param bodyHashes each SHA-256 elsewhere, where users' own text may stand too
 */
public record Printed(int page, List<Citation> figures, List<String> marginHashes, List<String> bodyHashes) {
    private static final Pattern HASH = Pattern.compile("SHA-256 ?([0-9a-fA-F" + PageFont.FALSE + "]{64})");

    /** A printed figure, with the JSON pointer that it is marked with. */
    public record Citation(String ref, String text, boolean visible) {
        public boolean hasTrueGlyphs() {
            return text.indexOf(PageFont.FALSE) < 0;
        }
    }

    public static List<Printed> read(Revisions revisions) throws Problem {
        PdfReader reader = revisions.latest();
        Map<PdfDictionary, PageFont> fonts = new HashMap<>();
        List<Printed> pages = new ArrayList<>();
        for (int page = 1; page <= reader.getNumberOfPages(); page++) {
            try {
                List<Mark> marks = new ContentStreamReader(fonts).paint(reader.getPageN(page));
                List<Citation> figures = new ArrayList<>();
                for (Mark mark : marks) {
                    if (mark.ref() != null && mark.text() != null) {
                        figures.add(new Citation(mark.ref(), mark.text(), mark.isVisibleAmong(marks)));
                    }
                }
                pages.add(new Printed(page, figures, hashes(marks, true), hashes(marks, false)));
            } catch (IOException | RuntimeException | StackOverflowError e) {
                throw new Problem(e, VerifyMessages.PAGE_UNREADABLE, page, Problem.detail(e));
            }
        }
        return pages;
    }

    private static List<String> hashes(List<Mark> marks, boolean margin) {
        String text = marks.stream()
                .filter(mark -> mark.margin() == margin && mark.text() != null)
                .map(Mark::text)
                .collect(Collectors.joining());
        return HASH.matcher(text).results().map(hash -> hash.group(1)).toList();
    }
}
