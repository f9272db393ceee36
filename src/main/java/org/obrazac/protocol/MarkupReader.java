package org.obrazac.protocol;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.PdfWriter;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.data.Mark;
import org.obrazac.protocol.data.Marks;
import org.obrazac.protocol.data.Place;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.JobMessages;

/**
 * Reads the markup that the templates write, and feeds it to the pages. docs/templates.md lists its elements.
 *
 * <p>A table with the ids of its columns and no widths is set smaller where it is too wide, and below 6 points turns the page. A
 * long, narrow one that cites no result stands in strips side by side.
 */
final class MarkupReader {

    private static final Set<String> INLINE = Set.of("b", "sub", "sup", "span", "v");
    private static final Pattern WHITE = Pattern.compile("\\s+");

    private final PageFlow flow;
    private final Marks marks;
    private final Pictures pictures;
    private final Map<String, Map<String, String>> styles = new HashMap<>();
    /** By the parent's look, and then by the element and its classes. Every cell asks, and a look is slow to hash. */
    private final IdentityHashMap<Style, Map<String, Style>> looks = new IdentityHashMap<>();

    private final Map<String, ColumnChanges> columnChanges = new HashMap<>();

    /** Whether only paragraphs have come since a chapter's heading. They stay with what they introduce. */
    private boolean introducing;

    private @Nullable List<PageFlow.Margin> margin;

    /** The letterhead's content, while that is being read. */
    private @Nullable List<PageFlow.Item> gathered;

    private final Letterhead standIn;
    private final Set<String> letterheadStyles = new HashSet<>();
    private boolean letterheadReachesOut;

    /** @param standIn is set where the markup's letterhead is empty */
    MarkupReader(PdfWriter writer, Document document, Marks marks, Pictures pictures, Letterhead standIn) {
        this.flow = new PageFlow(writer, document);
        this.marks = marks;
        this.pictures = pictures;
        this.standIn = standIn;
    }

    /** Whether the letterhead did more than fill its box, such as restyle what follows or start a page. */
    boolean letterheadReachesOut() {
        return letterheadReachesOut;
    }

    /** Sets all pages, and returns the document's title. */
    String set(Reader markup) throws Problem {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            XMLStreamReader in = factory.createXMLStreamReader(markup);
            in.nextTag();
            String title = attribute(in, "title");
            blocks(in);
            flow.finish();
            return title;
        } catch (XMLStreamException | IllegalArgumentException e) {
            throw TemplateFaults.inMarkup(e);
        }
    }

    private void blocks(XMLStreamReader in) throws XMLStreamException, Problem {
        while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
            switch (in.getLocalName()) {
                case "style" -> style(in);
                case "columns" -> columns(in);
                case "letterhead" -> letterhead(in);
                case "header", "footer" -> {
                    unboxLetterhead();
                    margin = in.getLocalName().equals("header") ? flow.header() : flow.footer();
                    blocks(in);
                    margin = null;
                }
                case "section" -> section(in);
                case "keep" -> {
                    String gap = attribute(in, "gap");
                    flow.beginKeeping();
                    blocks(in);
                    flow.endKeeping(gap.isEmpty() ? Float.POSITIVE_INFINITY : Float.parseFloat(gap));
                }
                case "h1", "h2", "h3", "p" -> paragraph(in);
                case "table" -> table(in);
                default -> throw unexpected(in);
            }
        }
    }

    private void section(XMLStreamReader in) throws XMLStreamException, Problem {
        unboxLetterhead();
        String orientation = attribute(in, "orientation");
        boolean landscape = orientation.equals("landscape") || (orientation.equals("any") && flow.isLandscape());
        String continues = attribute(in, "continue");
        boolean onSamePage = continues.equals("true") || (continues.equals("overflow") && !flow.isOnFirstPage());
        if (!onSamePage || landscape != flow.isLandscape()) {
            flow.newPage(landscape);
        }
        blocks(in);
        introducing = false;
        flow.release();
    }

    private void columns(XMLStreamReader in) throws XMLStreamException {
        unboxLetterhead();
        Map<String, String> headings = new HashMap<>();
        columnChanges.put(required(in, "of"), new ColumnChanges(words(in, "order"), words(in, "drop"), headings));
        while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
            if (!in.getLocalName().equals("heading")) {
                throw unexpected(in);
            }
            headings.put(
                    required(in, "of"),
                    Fonts.printable(
                            WHITE.matcher(marks.plain(in.getElementText()).strip())
                                    .replaceAll(" ")));
        }
    }

    private void letterhead(XMLStreamReader in) throws XMLStreamException, Problem {
        unboxLetterhead();
        gathered = flow.isEmpty() ? new ArrayList<>() : null;
        blocks(in);
        if (gathered != null) {
            Letterhead letterhead = gathered.isEmpty() ? standIn : Letterhead.of(gathered);
            if (letterhead.fits()) {
                flow.start(letterhead);
                gathered = null;
            }
        }
        unboxLetterhead();
        looks.clear();
    }

    /** Makes ordinary content of a letterhead that cannot stay in a box. */
    private void unboxLetterhead() {
        if (gathered != null) {
            gathered.forEach(item -> flow.add(item, false));
            gathered = null;
            letterheadReachesOut = true;
        }
    }

    private void add(PageFlow.Item item, boolean keepWithNext) {
        if (gathered == null) {
            flow.add(item, keepWithNext);
        } else {
            gathered.add(item);
        }
    }

    private void style(XMLStreamReader in) throws XMLStreamException {
        if (gathered != null) {
            letterheadStyles.add(attribute(in, "name"));
        }
        Map<String, String> style = styles.computeIfAbsent(attribute(in, "name"), name -> new HashMap<>());
        for (int i = 0; i < in.getAttributeCount(); i++) {
            style.put(in.getAttributeLocalName(i), marks.plain(in.getAttributeValue(i)));
        }
        looks.clear();
        in.nextTag();
    }

    private void paragraph(XMLStreamReader in) throws XMLStreamException, Problem {
        int level = List.of("p", "h1", "h2", "h3").indexOf(in.getLocalName());
        Box box = box(in, Style.PLAIN);
        if (margin != null) {
            margin.add(new PageFlow.Margin(List.of("1"), List.of(List.of(box))));
            return;
        }
        String bookmark = level == 1 || level == 2
                ? box.runs().stream().map(TextRun::text).collect(Collectors.joining())
                : "";
        Band band = Band.of(List.of(box), new float[] {flow.width()});
        introducing = level == 1 || (introducing && level == 0 && box.picture() == null);
        if (level == 0 && gathered == null) {
            flow.tieToLast();
        }
        add(
                new PageFlow.Item(band, box.look().before(), box.look().after(), List.of(), bookmark, level),
                level > 0 || introducing);
    }

    private void table(XMLStreamReader in) throws XMLStreamException, Problem {
        Style look = look(in, Style.PLAIN);
        ColumnChanges changes = columnChanges.getOrDefault(attribute(in, "id"), ColumnChanges.NONE);
        TableCells grid = new TableCells(
                gathered == null ? words(in, "columns") : List.of(),
                words(in, "widths"),
                new ArrayList<>(),
                new ArrayList<>());
        while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
            if (in.getLocalName().equals("thead")) {
                Style head = look(in, look);
                while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
                    grid.head().add(row(in, head));
                }
            } else {
                grid.body().add(row(in, look));
            }
        }
        introducing = false;
        if (margin != null) {
            margin.add(new PageFlow.Margin(grid.widths(), grid.rows()));
        } else {
            TableSetter.set(grid.arranged(changes), look, flow, this::add);
        }
    }

    private List<Box> row(XMLStreamReader in, Style parent) throws XMLStreamException, Problem {
        if (!in.getLocalName().equals("tr")) {
            throw unexpected(in);
        }
        Style look = look(in, parent);
        List<Box> boxes = new ArrayList<>();
        while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
            boxes.add(box(in, look));
        }
        return boxes;
    }

    private Box box(XMLStreamReader in, Style parent) throws XMLStreamException, Problem {
        Style look = look(in, parent);
        String span = attribute(in, "colspan");
        List<TextRun> runs = new ArrayList<>(1);
        Picture picture = inline(in, look, null, runs);
        while (!runs.isEmpty() && runs.get(runs.size() - 1).text().endsWith(" ")) {
            TextRun last = runs.remove(runs.size() - 1);
            if (!last.text().isBlank()) {
                runs.add(last.withText(last.text().stripTrailing()));
            }
        }
        return new Box(look, span.isEmpty() ? 1 : Math.max(1, Integer.parseInt(span)), runs, picture);
    }

    private @Nullable Picture inline(XMLStreamReader in, Style look, @Nullable Mark citation, List<TextRun> runs)
            throws XMLStreamException, Problem {
        Picture picture = null;
        for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
            if (event == XMLStreamConstants.CHARACTERS) {
                marks.split(in.getText(), new RunsReader(look, citation, runs));
            } else if (event == XMLStreamConstants.START_ELEMENT && INLINE.contains(in.getLocalName())) {
                inline(in, look(in, look), in.getLocalName().equals("v") ? citation(in) : citation, runs);
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                if (in.getLocalName().equals("signature")) {
                    unboxLetterhead();
                }
                switch (in.getLocalName()) {
                    case "br" -> runs.add(new TextRun(TextRun.BREAK, look, null, 0));
                    case "page" -> runs.add(TextRun.of(TextRun.PAGE, look, marks.of(Place.PAGE)));
                    case "pages" -> runs.add(TextRun.of(TextRun.PAGES, look, marks.of(Place.PAGES)));
                    case "sketch", "img", "signature" ->
                        picture = pictures.of(in.getLocalName(), name -> attribute(in, name));
                    default -> throw unexpected(in);
                }
                in.nextTag();
            }
        }
        return picture;
    }

    /** That of the element {@code v}. Its pointer is what the markup says, which a template may have written itself. */
    private @Nullable Mark citation(XMLStreamReader in) {
        String ref = attribute(in, "ref");
        Mark given = marks.markOf(in.getAttributeValue(null, "at"));
        return ref.isEmpty() ? null : new Mark(given == null ? null : given.place(), null, ref);
    }

    /** Adds the pieces of a text to a box's runs. */
    private record RunsReader(Style look, @Nullable Mark citation, List<TextRun> runs) implements Marks.Reader {
        @Override
        public void piece(String text, @Nullable Mark mark) {
            text(text, look, citation == null ? mark : citation, runs);
        }
    }

    private static void text(String raw, Style look, @Nullable Mark mark, List<TextRun> runs) {
        String text = hasWhite(raw) ? WHITE.matcher(raw).replaceAll(" ") : raw;
        String before =
                runs.isEmpty() ? TextRun.BREAK : runs.get(runs.size() - 1).text();
        if (before.equals(TextRun.BREAK) || before.endsWith(" ")) {
            text = text.stripLeading();
        }
        if (!text.isEmpty()) {
            runs.add(TextRun.of(Fonts.printable(text), look, mark));
        }
    }

    private static boolean hasWhite(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ') {
                return true;
            }
        }
        return false;
    }

    /** The parent's look, then the style named after the element, then those of its classes. */
    private Style look(XMLStreamReader in, Style parent) {
        String element = in.getLocalName();
        String classes = attribute(in, "class");
        Map<String, Style> inside = looks.computeIfAbsent(parent, any -> new HashMap<>());
        String key = classes.isEmpty() ? element : element + " " + classes;
        Style look = inside.get(key);
        if (look == null) {
            look = parent.inner();
            for (String name : WHITE.split(key, -1)) {
                look = look.with(styleNamed(name));
            }
            inside.put(key, look);
        }
        return look;
    }

    private Map<String, String> styleNamed(String name) {
        letterheadReachesOut |= gathered == null && letterheadStyles.contains(name);
        return styles.getOrDefault(name, Map.of());
    }

    private String attribute(XMLStreamReader in, String name) {
        String value = in.getAttributeValue(null, name);
        return value == null ? "" : marks.plain(value);
    }

    private List<String> words(XMLStreamReader in, String name) {
        String words = attribute(in, name).strip();
        return words.isEmpty() ? List.of() : List.of(WHITE.split(words, -1));
    }

    private String required(XMLStreamReader in, String name) {
        if (attribute(in, name).isBlank()) {
            throw new MarkupFault(JobMessages.TEMPLATE_ATTRIBUTE_MISSING, in.getLocalName(), name);
        }
        return attribute(in, name).strip();
    }

    private static MarkupFault unexpected(XMLStreamReader in) {
        return new MarkupFault(JobMessages.TEMPLATE_ELEMENT_MISPLACED, in.getLocalName());
    }
}
