package org.obrazac.protocol;

import com.lowagie.text.Document;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.messages.JobMessages;

/** Places bands on A4 pages from the top down, and gives each page its header and footer. */
final class PageFlow {
    private static final float LEFT = 57;
    private static final float RIGHT = 40;
    private static final float EDGE = 26;
    private static final float GAP = 8;
    private static final int LINES_IN_BAND = 20;
    private static final Rectangle LANDSCAPE = new Rectangle(PageSize.A4.getHeight(), PageSize.A4.getWidth());

    /** A run of bands that is too long for any page may start where at least this much is left. */
    private static final float LEAST_START = 120;

    /**
     * A band waiting for its place.
     *
     * @param repeat the table's heading, set again above it if it comes first on a page
     */
    record Item(Band band, float before, float after, List<Band> repeat, String bookmark, int level) {
        float height() {
            return before + band.height() + after;
        }
    }

    /** A table of the header or the footer, which is set anew for each page's width and number. */
    record Margin(List<String> widths, List<List<Box>> rows) {}

    /** An item that is tied to the next never ends a page. */
    private record Held(Item item, boolean tied) {}

    private record Sheet(PdfTemplate margins, Rectangle size) {}

    private final PdfWriter writer;
    private final Document document;
    private final GlyphCodes glyphs = new GlyphCodes();
    private final List<Margin> header = new ArrayList<>();
    private final List<Margin> footer = new ArrayList<>();
    private final List<Held> held = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private Rectangle size = PageSize.A4;
    private @Nullable ContentStreamWriter stream;
    private @Nullable PdfOutline chapter;
    private Runnable drawLetterhead = () -> {};
    /** How many {@code keep} elements are open. */
    private int keeping;

    private float top;
    private float bottom;
    private float y;

    PageFlow(PdfWriter writer, Document document) {
        this.writer = writer;
        this.document = document;
    }

    List<Margin> header() {
        return header;
    }

    List<Margin> footer() {
        return footer;
    }

    float width() {
        return size.getWidth() - LEFT - RIGHT;
    }

    /** What follows starts on a new page. */
    void newPage(boolean landscape) {
        release();
        size = landscape ? LANDSCAPE : PageSize.A4;
        endPage();
    }

    /** What follows starts on a landscape page, and takes its headings along. */
    void turnSideways() {
        size = LANDSCAPE;
        endPage();
    }

    boolean isOnFirstPage() {
        return sheets.size() <= 1;
    }

    boolean isLandscape() {
        return size.getWidth() > size.getHeight();
    }

    boolean isEmpty() {
        return sheets.isEmpty() && held.isEmpty();
    }

    /** Starts the first page with it. It is drawn last, so that the fonts get the same names with it and without it. */
    void start(Letterhead letterhead) {
        if (letterhead.height() > 0) {
            turnPage();
            PdfTemplate box = writer.getDirectContent()
                    .createTemplate(size.getWidth(), letterhead.height() + 2 * Letterhead.BLEED);
            y -= letterhead.height();
            writer.getDirectContent().addTemplate(box, 0, y - Letterhead.BLEED);
            drawLetterhead = () -> letterhead.draw(new ContentStreamWriter(box, glyphs), LEFT);
        }
    }

    /** @param keepWithNext whether a page may not end after it, as after a heading */
    void add(Item item, boolean keepWithNext) {
        List<Band> pieces = item.band().cut(LINES_IN_BAND);
        if (pieces.size() == 1) {
            held.add(new Held(item, keepWithNext));
        } else {
            pieces.forEach(piece -> held.add(new Held(new Item(piece, 0, 0, item.repeat(), "", 0), false)));
        }
        if (!keepWithNext && keeping == 0) {
            release();
        }
    }

    /** What is added next stays with the last item that is still held, as a note does with its table. */
    void tieToLast() {
        if (!held.isEmpty()) {
            held.add(new Held(held.remove(held.size() - 1).item(), true));
        }
    }

    void beginKeeping() {
        keeping++;
    }

    /** What was kept is parted rather than leave more than the widest gap empty at the foot of a page. */
    void endKeeping(float widestGap) {
        if (--keeping == 0) {
            release(widestGap);
        }
    }

    /** Places all that is held, on one page if it can be. */
    void release() {
        release(Float.POSITIVE_INFINITY);
    }

    private void release(float widestGap) {
        makeRoom(held, widestGap);
        int from = 0;
        for (int to = 1; to <= held.size(); to++) {
            if (to == held.size() || !held.get(to - 1).tied()) {
                List<Held> tied = held.subList(from, to);
                makeRoom(tied, Float.POSITIVE_INFINITY);
                tied.forEach(one -> place(one.item()));
                from = to;
            }
        }
        held.clear();
    }

    /** Where the items do not fit on this page, it draws a sketch among them smaller, or else ends the page. */
    private void makeRoom(List<Held> items, float widestGap) {
        float height = 0;
        for (Held one : items) {
            height += one.item().height();
        }
        float room = y - bottom;
        if (stream == null || y >= top || height <= room) {
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            Item item = items.get(i).item();
            Band lower = item.band().loweredBy(height - room + 1).orElse(null);
            if (lower != null) {
                items.set(
                        i,
                        new Held(
                                new Item(
                                        lower,
                                        item.before(),
                                        item.after(),
                                        item.repeat(),
                                        item.bookmark(),
                                        item.level()),
                                items.get(i).tied()));
                return;
            }
        }
        if (room < (height <= top - bottom ? widestGap : LEAST_START)) {
            endPage();
        }
    }

    /**
     * Sets a narrow table in several strips side by side, which are read one after the other on each page.
     *
     * @param pitch from one strip's left edge to the next one's
     */
    void addAbreast(List<Band> head, List<Band> rows, int strips, float pitch, float after) {
        tieToLast();
        held.add(new Held(new Item(new Band(List.of(), LEAST_START), 0, -LEAST_START, List.of(), "", 0), false));
        release();
        int next = 0;
        while (next < rows.size()) {
            ContentStreamWriter pen = next == 0 && stream != null ? stream : turnPage();
            int evenShare = (rows.size() - next + strips - 1) / strips;
            float lowest = y;
            for (int strip = 0; strip < strips && next < rows.size(); strip++) {
                float at = y - height(head);
                int first = next;
                while (next < Math.min(rows.size(), first + evenShare)
                        && (next == first || at - rows.get(next).height() >= bottom)) {
                    at -= rows.get(next++).height();
                }
                draw(head, pen, LEFT + strip * pitch, y);
                draw(rows.subList(first, next), pen, LEFT + strip * pitch, y - height(head));
                lowest = Math.min(lowest, at);
            }
            y = lowest - after;
        }
    }

    private void place(Item item) {
        ContentStreamWriter pen = stream;
        if (pen == null || (y < top && item.before() + item.band().height() > y - bottom)) {
            pen = turnPage();
            for (Band band : item.repeat()) {
                band.draw(pen, LEFT, y);
                y -= band.height();
            }
        } else {
            y -= item.before();
        }
        if (!item.bookmark().isEmpty()) {
            PdfOutline parent = item.level() > 1 && chapter != null ? chapter : writer.getRootOutline();
            PdfOutline mark = new PdfOutline(
                    parent, new PdfDestination(PdfDestination.XYZ, -1, y + 4, 0), item.bookmark(), false);
            chapter = item.level() > 1 ? chapter : mark;
        }
        item.band().draw(pen, LEFT, y);
        y -= item.band().height() + item.after();
    }

    private void endPage() {
        if (stream != null) {
            stream.finish();
        }
        stream = null;
    }

    private ContentStreamWriter turnPage() {
        endPage();
        document.setPageSize(size);
        if (document.isOpen()) {
            document.newPage();
        } else {
            document.open();
        }
        writer.setPageEmpty(false);
        PdfTemplate margins = writer.getDirectContent().createTemplate(size.getWidth(), size.getHeight());
        writer.getDirectContent().addTemplate(margins, 0, 0);
        sheets.add(new Sheet(margins, size));
        top = size.getHeight() - EDGE - height(bands(header, 0)) - GAP;
        bottom = EDGE + height(bands(footer, 0)) + GAP;
        y = top;
        stream = new ContentStreamWriter(writer.getDirectContent(), glyphs);
        return stream;
    }

    /** Draws the headers and footers, now that the number of pages is known. */
    void finish() {
        release();
        endPage();
        if (sheets.isEmpty()) {
            throw new MarkupFault(JobMessages.TEMPLATE_EMPTY);
        }
        for (int page = 1; page <= sheets.size(); page++) {
            size = sheets.get(page - 1).size();
            ContentStreamWriter pen =
                    new ContentStreamWriter(sheets.get(page - 1).margins(), glyphs);
            List<Band> below = bands(footer, page);
            draw(bands(header, page), pen, LEFT, size.getHeight() - EDGE);
            draw(below, pen, LEFT, EDGE + height(below));
            pen.finish();
        }
        drawLetterhead.run();
    }

    private static void draw(List<Band> bands, ContentStreamWriter pen, float left, float from) {
        float at = from;
        for (Band band : bands) {
            band.draw(pen, left, at);
            at -= band.height();
        }
    }

    private List<Band> bands(List<Margin> margins, int page) {
        Map<String, String> numbers =
                Map.of(TextRun.PAGE, Integer.toString(page), TextRun.PAGES, Integer.toString(sheets.size()));
        List<Band> bands = new ArrayList<>();
        for (Margin margin : margins) {
            float[] widths = margin.widths().isEmpty()
                    ? new Widths(margin.rows(), width()).fitted(width())
                    : Widths.given(margin.widths(), width());
            for (List<Box> row : margin.rows()) {
                bands.add(
                        Band.of(row.stream().map(box -> numbered(box, numbers)).toList(), widths));
            }
        }
        return bands;
    }

    private static Box numbered(Box box, Map<String, String> numbers) {
        List<TextRun> runs = box.runs().stream()
                .map(run -> run.withText(numbers.getOrDefault(run.text(), run.text())))
                .toList();
        return new Box(box.look(), box.span(), runs, box.picture());
    }

    private static float height(List<Band> bands) {
        return (float) bands.stream().mapToDouble(Band::height).sum();
    }
}
