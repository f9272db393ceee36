package org.obrazac.protocol.data;

import freemarker.template.SimpleHash;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Language;
import org.obrazac.text.Numerals;

/** The functions that templates may call. Each keeps the marks of the values that it is given. */
record TemplateFunctions(TemplateData data, Phrases phrases, Language language) {
    private static final TemplateModel LEFT = new SimpleScalar("");
    private static final TemplateModel RIGHT = new SimpleScalar("right");

    void addTo(SimpleHash variables, boolean complements) {
        variables.put("t", (TemplateMethodModelEx) this::message);
        variables.put(
                "names", (TemplateMethodModelEx) arguments -> data.text(NameRuns.joined(items(arguments.get(0)))));
        variables.put("align", (TemplateMethodModelEx) arguments ->
                arguments.get(0) instanceof TemplateScalarModel text && !TemplateData.isFigure(text.getAsString())
                        ? LEFT
                        : RIGHT);
        variables.put("signed", numerals(Numerals::signed));
        variables.put("sum", numerals(complements ? Numerals::complement : Numerals::signed));
    }

    /** {@code t(key, arguments…)}. A list among the arguments is written with commas. */
    private TemplateModel message(List<?> arguments) throws TemplateModelException {
        String key = data.phraseOf(arguments.get(0)).text();
        Place chooser = data.placeThatChose(key);
        List<Phrase> given = new ArrayList<>();
        for (Object argument : arguments.subList(1, arguments.size())) {
            given.add(
                    argument instanceof TemplateSequenceModel
                            ? Phrases.listed(items(argument))
                            : data.phraseOf(argument));
        }
        return data.text(phrases.message(key, chooser, given::get));
    }

    private List<Phrase> items(@Nullable Object model) throws TemplateModelException {
        if (!(model instanceof TemplateSequenceModel list)) {
            throw new TemplateModelException("Expected a list");
        }
        List<Phrase> items = new ArrayList<>();
        for (int i = 0; i < list.size(); i++) {
            items.add(data.phraseOf(list.get(i)));
        }
        return items;
    }

    /** A function that writes its one number, cited or not, in another way. */
    private TemplateMethodModelEx numerals(BiFunction<BigDecimal, Language, String> format) {
        return arguments -> {
            Object model = arguments.get(0);
            if (model instanceof MarkingFormat.CitedFragment cited) {
                return data.cited(cited.figure, cited.place, format.apply(cited.figure.value(), language));
            }
            if (model instanceof TemplateNumberModel number) {
                BigDecimal value = number.getAsNumber() instanceof BigDecimal decimal
                        ? decimal
                        : new BigDecimal(number.getAsNumber().toString());
                return data.text(Phrase.of(format.apply(value, language), data.markOf(number)));
            }
            return format.apply(new BigDecimal(data.phraseOf(model).text()), language);
        };
    }
}
