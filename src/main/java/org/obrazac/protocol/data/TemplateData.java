package org.obrazac.protocol.data;

import freemarker.core.Environment;
import freemarker.template.Configuration;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleHash;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.Template;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateException;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import freemarker.template.utility.StringUtil;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Cited;
import org.obrazac.report.Sketch;
import org.obrazac.text.Language;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/**
 * Shows one document's data to its templates, and marks what they print of it. No Java method can be reached through it.
 *
 * <p>Texts and numbers stay Freemarker's own strings and numbers, which cannot carry a mark. So this remembers the text that it
 * handed out last. When a template prints that very text, it gets that value's mark. What a template has made by itself gets none.
 */
public final class TemplateData implements ObjectWrapper {
    /** What Freemarker's {@code ?truncate} ends a text with. */
    public static final String TRUNCATED = "[...]";

    /** A text that is a figure: an angle, a signed number or zero, a ratio, or an area in hectares or jutros. */
    private static final Pattern FIGURE = Pattern.compile("[+−]?\\d[\\d\\h.,°′]*(?:″|°|gon|cc|·10⁻⁴°)"
            + "|[+−][\\d\\h.,]+|0(?:[.,]0+)?|1\\h:\\h[\\d\\h.,]+|−?\\d.*\\d\\h\\p{L}+²");

    /** A sketch that a template has asked for. */
    public record PlacedSketch(Sketch sketch, Place place) {}

    private final Language language;
    private final Phrases phrases;
    private final Marks marks;
    private final List<PlacedSketch> sketches = Collections.synchronizedList(new ArrayList<>());
    private @Nullable Phrase lastRead;

    /** The list whose size was asked for last. */
    private @Nullable Datum lastCounted;

    /** @param markingAll false for stored format 1, which marks only the figures of the result */
    public TemplateData(Language language, boolean markingAll) {
        this.language = language;
        this.phrases = new Phrases(language);
        this.marks = new Marks(markingAll);
    }

    /** Prepares Freemarker for {@link #fill}. */
    public static void configure(Configuration configuration) {
        configuration.setRegisteredCustomOutputFormats(List.of(MarkingFormat.INSTANCE));
        configuration.setCustomNumberFormats(Map.of("decimals", new DecimalsFormat()));
        configuration.setObjectWrapper(new TemplateData(Language.ENGLISH, false));
    }

    /**
     * Writes the markup that a template makes of the variables.
     *
     * @param complements whether {@code sum} writes decadic complements
     */
    public void fill(Template template, Map<String, ?> variables, boolean complements, Writer markup)
            throws IOException, TemplateException {
        SimpleHash root = new SimpleHash(this);
        Datum data = Datum.root(variables);
        for (String name : variables.keySet()) {
            root.put(name, model(data.member(name)));
        }
        new TemplateFunctions(this, phrases, language).addTo(root, complements);

        Environment run = template.createProcessingEnvironment(root, markup, this);
        run.setObjectWrapper(this);
        run.setNumberFormat("@decimals");
        run.process();
    }

    public Marks marks() {
        return marks;
    }

    /** A sketch is a number to the template, by which its markup names it. */
    public List<PlacedSketch> sketches() {
        return sketches;
    }

    /** Freemarker's own values, which have no place. */
    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value == null || value instanceof TemplateModel) {
            return (TemplateModel) value;
        }
        if (value instanceof String text) {
            return new SimpleScalar(text);
        }
        if (value instanceof Number number) {
            return new SimpleNumber(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        }
        throw new TemplateModelException(
                "Not template data: " + value.getClass().getName());
    }

    private @Nullable TemplateModel model(@Nullable Datum datum) throws TemplateModelException {
        if (datum == null) {
            return null;
        }
        Object value = datum.value();
        if (value instanceof Number number) {
            return new PlacedNumber(number, datum.place());
        }
        if (value instanceof Cited figure) {
            return cited(figure, datum.place(), figure.in(language));
        }
        if (value instanceof String || value instanceof Text) {
            return text(phrases.of(datum));
        }
        if (value instanceof Enum<?> constant) {
            return text(Phrase.of(Records.nameOf(constant), Mark.of(datum.place())));
        }
        if (value instanceof Sketch sketch) {
            sketches.add(new PlacedSketch(sketch, datum.place()));
            return new SimpleScalar(Integer.toString(sketches.size() - 1));
        }
        if (value instanceof List) {
            return new Items(datum);
        }
        return value instanceof Record || value instanceof Map ? new Members(datum) : wrap(value);
    }

    TemplateScalarModel text(Phrase phrase) {
        return new PlacedText(phrase);
    }

    /** Its text stays in the markup, where templates may look for it. */
    TemplateModel cited(Cited figure, Place place, String shown) {
        String marked = marks.areKept() ? marks.token(Phrase.of("", new Mark(place, null, figure.ref()))) : "";
        return new MarkingFormat.CitedFragment(
                "<v ref=\"" + figure.ref() + "\" at=\"" + marked + "\">" + shown + "</v>", figure, place);
    }

    /** A number as {@code ${number}} prints it. */
    String numeral(TemplateNumberModel number) throws TemplateModelException {
        lastRead = phraseOf(number);
        return lastRead.text();
    }

    /** What a template gives to a function, with its marks. */
    Phrase phraseOf(@Nullable Object model) throws TemplateModelException {
        if (model instanceof PlacedText text) {
            return text.phrase;
        }
        if (model instanceof TemplateScalarModel text) {
            return Phrase.of(text.getAsString(), null);
        }
        if (model instanceof TemplateNumberModel number) {
            return Phrase.of(Text.of(number.getAsNumber(), language), markOf(number));
        }
        if (model instanceof MarkingFormat.CitedFragment cited) {
            return Phrase.of(cited.figure.in(language), Mark.of(cited.place));
        }
        throw new TemplateModelException("Expected a number or a text");
    }

    /** Null for a number that the template has computed, unless it is the size of a list. */
    @Nullable
    Mark markOf(TemplateNumberModel number) throws TemplateModelException {
        if (number instanceof PlacedNumber placed) {
            return Mark.of(placed.place);
        }
        return lastCounted != null && number.getAsNumber().equals(lastCounted.size())
                ? Mark.of(lastCounted.place().then(Datum.SIZE))
                : null;
    }

    /** The place of the value that a template has just made a message's key of, as in {@code "verdict." + control.verdict}. */
    @Nullable
    Place placeThatChose(String key) {
        Mark mark = lastRead == null || !key.endsWith("." + lastRead.text()) ? null : lastRead.mark();
        return mark == null ? null : mark.place();
    }

    /** Writes what a template prints. It may have changed the case of a value's letters, or cut off its end. */
    void print(String text, Writer out) throws IOException {
        Phrase read = lastRead;
        lastRead = null;
        if (read != null && read.text().equalsIgnoreCase(text)) {
            print(read, text, out);
        } else if (read != null && read.parts().isEmpty() && isTruncated(text, read.text())) {
            print(Phrase.of(text, read.mark()), text, out);
        } else {
            StringUtil.XMLEnc(text, out);
        }
    }

    /** Whether a text is a figure, which stands to the right of its cell as numbers do. */
    public static boolean isFigure(String text) {
        return !text.isEmpty()
                && "+−0123456789".indexOf(text.charAt(0)) >= 0
                && FIGURE.matcher(text).matches();
    }

    /** Whether a text is the beginning of another, as {@code ?truncate} leaves it. */
    public static boolean isTruncated(String text, String whole) {
        return text.endsWith(TRUNCATED)
                && whole.startsWith(
                        text.substring(0, text.length() - TRUNCATED.length()).stripTrailing());
    }

    private void print(Phrase phrase, String text, Writer out) throws IOException {
        Mark mark = phrase.mark();
        if (!phrase.parts().isEmpty()) {
            int from = 0;
            for (Phrase part : phrase.parts()) {
                print(part, text.substring(from, from + part.text().length()), out);
                from += part.text().length();
            }
        } else if (mark == null || text.isEmpty() || !marks.areKept()) {
            StringUtil.XMLEnc(text, out);
        } else {
            out.write(marks.token(text.equals(phrase.text()) ? phrase : Phrase.of(text, mark)));
        }
    }

    private record PlacedNumber(Number number, Place place) implements TemplateNumberModel {
        @Override
        public Number getAsNumber() {
            return number;
        }
    }

    private final class PlacedText implements TemplateScalarModel {
        private final Phrase phrase;

        PlacedText(Phrase phrase) {
            this.phrase = phrase;
        }

        @Override
        public String getAsString() {
            lastRead = phrase;
            return phrase.text();
        }
    }

    /** A record or a map. */
    private final class Members implements TemplateHashModel {
        private final Datum datum;

        Members(Datum datum) {
            this.datum = datum;
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            return model(datum.member(name));
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    private final class Items implements TemplateSequenceModel {
        private final Datum datum;

        Items(Datum datum) {
            this.datum = datum;
        }

        @Override
        public @Nullable TemplateModel get(int index) throws TemplateModelException {
            return model(datum.item(index));
        }

        @Override
        public int size() {
            lastCounted = datum;
            return datum.size();
        }
    }
}
