package org.obrazac.protocol;

import freemarker.core.TemplateXMLOutputModel;
import freemarker.core.XMLOutputFormat;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import freemarker.template.utility.DeepUnwrap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Cited;
import org.obrazac.report.Sketch;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/** Shows a report to templates as plain data. No Java method can be reached through it. */
final class TemplateData implements ObjectWrapper {
    /** A text that is a figure: an angle, a signed number or zero, a ratio, or an area in hectares or jutros. */
    private static final Pattern FIGURE = Pattern.compile("[+−]?\\d[\\d\\h.,°′]*(?:″|°|gon|cc|·10⁻⁴°)"
            + "|[+−][\\d\\h.,]+|0(?:[.,]0+)?|1\\h:\\h[\\d\\h.,]+|−?\\d.*\\d\\h\\p{L}+²");

    private final Language language;
    private final List<Sketch> sketches = new ArrayList<>();
    private final IdentityHashMap<TemplateModel, Cited> cited = new IdentityHashMap<>();

    TemplateData(Language language) {
        this.language = language;
    }

    /** A sketch is a number to the template, by which its markup names it. */
    List<Sketch> sketches() {
        return sketches;
    }

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value == null || value instanceof TemplateModel) {
            return (TemplateModel) value;
        }
        if (value instanceof Number number) {
            return new SimpleNumber(number);
        }
        if (value instanceof Boolean flag) {
            return flag ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
        }
        if (value instanceof Cited figure) {
            TemplateModel markup = markup(figure, Numerals::plain);
            cited.put(markup, figure);
            return markup;
        }
        if (value instanceof String || value instanceof Text) {
            return new SimpleScalar(Fonts.printable(Text.of(value, language)));
        }
        if (value instanceof Enum<?> constant) {
            return new SimpleScalar(Records.nameOf(constant));
        }
        if (value instanceof Sketch sketch) {
            sketches.add(sketch);
            return new SimpleScalar(Integer.toString(sketches.size() - 1));
        }
        if (value instanceof Collection<?> items) {
            return new Items(items instanceof List<?> list ? list : new ArrayList<>(items));
        }
        if (value instanceof Supplier<?> costly) {
            return wrap(costly.get());
        }
        if (value instanceof Record record) {
            return new Members(name -> Records.get(record, name));
        }
        if (value instanceof Map<?, ?> members) {
            return new Members(members::get);
        }
        throw new TemplateModelException(
                "Not template data: " + value.getClass().getName());
    }

    private TemplateXMLOutputModel markup(Cited figure, BiFunction<BigDecimal, Language, String> format)
            throws TemplateModelException {
        return XMLOutputFormat.INSTANCE.fromMarkup(
                "<v ref=\"" + figure.ref() + "\">" + format.apply(figure.value(), language) + "</v>");
    }

    /** The function {@code t(key, arguments…)}. */
    TemplateMethodModelEx messages() {
        return arguments -> {
            List<Object> values = new ArrayList<>();
            for (Object argument : arguments) {
                values.add(unwrap(argument));
            }
            return new Message(values.get(0).toString(), values.subList(1, values.size())).in(language);
        };
    }

    /** The function {@code names(list)}. In a long list, a run of consecutive numbers is written as its first and its last. */
    static TemplateMethodModelEx names() {
        return arguments -> {
            List<String> names = new ArrayList<>();
            if (!(arguments.get(0) instanceof TemplateSequenceModel list)) {
                throw new TemplateModelException("Expected a list");
            }
            for (int i = 0; i < list.size(); i++) {
                names.add(String.valueOf(DeepUnwrap.unwrap(list.get(i))));
            }
            return NameRuns.joined(names);
        };
    }

    /** The function {@code align(cell)}, which gives the class of a table's cell. */
    static TemplateMethodModelEx alignment() {
        return arguments -> arguments.get(0) instanceof TemplateScalarModel text
                        && !FIGURE.matcher(text.getAsString()).matches()
                ? ""
                : "right";
    }

    /** A function that writes its one number, cited or not, in another way. */
    TemplateMethodModelEx numerals(BiFunction<BigDecimal, Language, String> format) {
        return arguments -> {
            Object value = unwrap(arguments.get(0));
            if (value instanceof Cited figure) {
                return markup(figure, format);
            }
            return format.apply(new BigDecimal(value.toString()), language);
        };
    }

    private Object unwrap(@Nullable Object model) throws TemplateModelException {
        if (model instanceof TemplateNumberModel number) {
            return number.getAsNumber();
        }
        if (model instanceof TemplateScalarModel text) {
            return text.getAsString();
        }
        Cited figure = model instanceof TemplateModel markup ? cited.get(markup) : null;
        if (figure == null) {
            throw new TemplateModelException("Expected a number or a text");
        }
        return figure;
    }

    /** A record or a map. Both look alike to a template, and a member that is null is missing. */
    private final class Members implements TemplateHashModel {
        private final Function<String, @Nullable Object> members;

        Members(Function<String, @Nullable Object> members) {
            this.members = members;
        }

        @Override
        public @Nullable TemplateModel get(String name) throws TemplateModelException {
            return wrap(members.apply(name));
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    /** A list that is not copied, since its items may be made only when they are asked for. */
    private final class Items implements TemplateSequenceModel {
        private final List<?> items;

        Items(List<?> items) {
            this.items = items;
        }

        @Override
        public @Nullable TemplateModel get(int index) throws TemplateModelException {
            return index < 0 || index >= items.size() ? null : wrap(items.get(index));
        }

        @Override
        public int size() {
            return items.size();
        }
    }
}
