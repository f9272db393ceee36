package org.obrazac.verify.marks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.Fonts;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.data.Datum;
import org.obrazac.protocol.data.Mark;
import org.obrazac.protocol.data.Place;
import org.obrazac.protocol.data.TemplateData;
import org.obrazac.report.Cited;
import org.obrazac.report.Sketch;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/** What this release computes for the templates, by the places that marks name. */
final class TodaysData {
    private final Language language;

    /** The way to the place that was asked for last, from the root. The next one mostly lies near it. */
    private final List<Datum> way = new ArrayList<>();

    TodaysData(Protocol protocol) {
        language = protocol.report().language();
        way.add(Datum.root(protocol.variables()));
    }

    Language language() {
        return language;
    }

    /** Null where it has nothing. */
    @Nullable
    Object at(Place place) {
        Datum datum = datum(place);
        return datum == null ? null : datum.value();
    }

    private @Nullable Datum datum(Place place) {
        if (place.depth() < way.size() && way.get(place.depth()).place().equals(place)) {
            return way.get(place.depth());
        }
        Datum parent = datum(place.parent());
        Datum datum = parent == null ? null : parent.at(place.step());
        if (datum != null) {
            way.subList(place.depth(), way.size()).clear();
            way.add(datum);
        }
        return datum;
    }

    /** As a template prints the value. */
    String textOf(Object value) {
        return value instanceof Enum<?> constant ? Records.nameOf(constant) : Fonts.printable(Text.of(value, language));
    }

    Role roleOf(Mark mark) {
        Place place = mark.place();
        if (place == null) {
            // A figure that has only its pointer is held against the attached result.
            return mark.ref() != null ? Role.FIGURE : mark.key() != null ? Role.WORDING : Role.UNMARKED;
        }
        if (place.equals(Place.PAGE) || place.equals(Place.PAGES)) {
            return Role.FIGURE;
        }
        Object value = at(place);
        if (mark.key() != null) {
            return value instanceof Message ? Role.LABEL : Role.WORDING;
        }
        if (value instanceof Number || value instanceof Cited || (value == null && mark.ref() != null)) {
            return Role.FIGURE;
        }
        if (value instanceof String || value instanceof Text || value instanceof Enum) {
            return TemplateData.isFigure(textOf(value)) ? Role.FIGURE : Role.NAME;
        }
        return value instanceof Sketch ? Role.SKETCH : Role.UNKNOWN;
    }
}
