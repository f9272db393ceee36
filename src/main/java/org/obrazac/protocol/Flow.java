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

/** Places bands on A4 pages from the top down, and gives each page its header and footer. */
final class Flow {
    private static final float LEFT = 57;
    private static final float RIGHT = 40;
    private static final float EDGE = 26;
    private static final float GAP = 8;
    private static final int LINES_IN_BAND = 20;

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
    record Margin(String widths, List<List<Box>> rows) {}

    private record Sheet(PdfTemplate margins, Rectangle size) {}

    private final PdfWriter writer;
    private final Document document;
    private final List<Margin> header = new ArrayList<>();
    private final List<Margin> footer = new ArrayList<>();
    private final List<Item> held = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private Rectangle size = PageSize.A4;
    private @Nullable ContentStreamWriter stream;
    private @Nullable PdfOutline chapter;
    private Runnable drawLetterhead = () -> {};
    private float top;
    private float bottom;
    private float y;

    Flow(PdfWriter writer, Document document) {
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
        size = landscape ? new Rectangle(PageSize.A4.getHeight(), PageSize.A4.getWidth()) : PageSize.A4;
        stream = null;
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
            drawLetterhead = () -> letterhead.draw(box, LEFT);
        }
    }

    /** @param keepWithNext whether a page may not end after it, as after a heading */
    void add(Item item, boolean keepWithNext) {
        List<Band> pieces = item.band().cut(LINES_IN_BAND);
        if (pieces.size() == 1) {
            held.add(item);
        } else {
            pieces.forEach(piece -> held.add(new Item(piece, 0, 0, item.repeat(), "", 0)));
        }
        if (!keepWithNext) {
            release();
        }
    }

    /** Places all that is held, on one page if it can be. */
    void release() {
        double height = held.stream().mapToDouble(Item::height).sum();
        if (y < top && height > y - bottom && (height <= top - bottom || y - bottom < LEAST_START)) {
            stream = null;
        }
        held.forEach(this::place);
        held.clear();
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

    private ContentStreamWriter turnPage() {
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
        stream = new ContentStreamWriter(writer.getDirectContent());
        return stream;
    }

    /** Draws the headers and footers, now that the number of pages is known. */
    void finish() {
        release();
        if (sheets.isEmpty()) {
            throw new IllegalArgumentException("the protocol has no content");
        }
        for (int page = 1; page <= sheets.size(); page++) {
            size = sheets.get(page - 1).size();
            ContentStreamWriter pen =
                    new ContentStreamWriter(sheets.get(page - 1).margins());
            List<Band> below = bands(footer, page);
            draw(bands(header, page), pen, size.getHeight() - EDGE);
            draw(below, pen, EDGE + height(below));
        }
        drawLetterhead.run();
    }

    private static void draw(List<Band> bands, ContentStreamWriter pen, float from) {
        float at = from;
        for (Band band : bands) {
            band.draw(pen, LEFT, at);
            at -= band.height();
        }
    }

    private List<Band> bands(List<Margin> margins, int page) {
        Map<String, String> numbers =
                Map.of(Run.PAGE, Integer.toString(page), Run.PAGES, Integer.toString(sheets.size()));
        List<Band> bands = new ArrayList<>();
        for (Margin margin : margins) {
            float[] widths = margin.widths().isEmpty()
                    ? Widths.fitted(margin.rows(), width())
                    : Widths.given(margin.widths(), width());
            for (List<Box> row : margin.rows()) {
                bands.add(
                        Band.of(row.stream().map(box -> numbered(box, numbers)).toList(), widths));
            }
        }
        return bands;
    }

    private static Box numbered(Box box, Map<String, String> numbers) {
        List<Run> runs = box.runs().stream()
                .map(run -> run.withText(numbers.getOrDefault(run.text(), run.text())))
                .toList();
        return new Box(box.look(), box.span(), runs, box.picture());
    }

    private static float height(List<Band> bands) {
        return (float) bands.stream().mapToDouble(Band::height).sum();
    }
}
