package org.obrazac.protocol.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Report;
import org.obrazac.report.Section;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/**
 * A value of the templates' data, with its place. Templates walk the data through it, and so does verifying.
 *
 * <p>The steps of a place are chosen so that they stay when a later release adds something:
 *
 * <ul>
 *   <li>A member goes by its name, and a listing's cell or heading by the id of its column.
 *   <li>A section, a listing, a control, a headline, a finding or a message in a list goes by its own id and by how many with that
 *       id come before it, as in {@code traverse@1}. Any other item goes by its index.
 *   <li>A message's argument goes by the message's key and its number, as in {@code area.figure:0}.
 * </ul>
 */
public final class Datum {
    /** The step from a list to the number of its items. */
    static final String SIZE = "size";

    private final Object value;
    private final Place place;

    /** Those of the listing that it is a part of. */
    private final List<String> columns;

    private @Nullable List<String> steps;

    private Datum(Object value, Place place, List<String> columns) {
        this.value = value;
        this.place = place;
        this.columns = value instanceof Listing listing ? listing.columns() : columns;
    }

    /** A template's variables, by their names. */
    public static Datum root(Map<String, ?> variables) {
        return new Datum(variables, Place.ROOT, List.of());
    }

    public Object value() {
        return value;
    }

    public Place place() {
        return place;
    }

    private @Nullable Datum inner(@Nullable Object inner, String step) {
        Object made = inner instanceof Supplier<?> costly ? costly.get() : inner;
        if (made instanceof Collection<?> items && !(made instanceof List)) {
            made = new ArrayList<>(items);
        }
        return made == null ? null : new Datum(made, place.then(step), columns);
    }

    /** Of a record or a map, which look alike. Null where it has no such member, or that is null. */
    @Nullable
    Datum member(String name) {
        if (value instanceof Map<?, ?> members) {
            return inner(members.get(name), name);
        }
        return value instanceof Record record ? inner(Records.get(record, name), name) : null;
    }

    /** Of a list; 0 for anything else. */
    int size() {
        return value instanceof List<?> items ? items.size() : 0;
    }

    /** A list is never copied, since its items may be made only when they are asked for. */
    @Nullable
    Datum item(int index) {
        if (index < 0 || index >= size()) {
            return null;
        }
        Object item = ((List<?>) value).get(index);
        List<String> named = steps(index == 0 ? item : null);
        return inner(item, index < named.size() ? named.get(index) : Integer.toString(index));
    }

    /** Of a message. */
    @Nullable
    Datum argument(int index) {
        return value instanceof Message message && index < message.arguments().size()
                ? inner(message.arguments().get(index), message.key() + ":" + index)
                : null;
    }

    /** What lies one step further; null where nothing does. */
    public @Nullable Datum at(String step) {
        if (value instanceof Message message) {
            String prefix = message.key() + ":";
            return step.startsWith(prefix) && isIndex(step.substring(prefix.length()))
                    ? argument(Integer.parseInt(step.substring(prefix.length())))
                    : null;
        }
        if (!(value instanceof List)) {
            return member(step);
        }
        if (step.equals(SIZE) && !isRow()) {
            return inner(size(), SIZE);
        }
        Datum item = item(isIndex(step) ? Integer.parseInt(step) : steps(null).indexOf(step));
        return item != null && item.place.step().equals(step) ? item : null;
    }

    private static boolean isIndex(String step) {
        return !step.isEmpty() && step.length() < 10 && step.chars().allMatch(sign -> sign >= '0' && sign <= '9');
    }

    /** Whether it is a listing's headings, or one row's cells. */
    private boolean isRow() {
        return place.step().equals("cells") || place.step().equals("headings");
    }

    /**
     * The steps to a list's items; empty where they go by their indices.
     *
     * @param first its first item, where that is at hand
     */
    private List<String> steps(@Nullable Object first) {
        if (steps == null) {
            List<?> items = (List<?>) value;
            if (isRow()) {
                steps = columns;
            } else if (items.isEmpty() || idOf(first == null ? items.get(0) : first) == null) {
                steps = List.of();
            } else {
                steps = stepsByIds(items);
            }
        }
        return steps;
    }

    /** The steps by which places name these items. */
    public static List<String> stepsByIds(List<?> items) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> steps = new ArrayList<>(items.size());
        for (Object item : items) {
            String id = String.valueOf(idOf(item));
            steps.add(id + "@" + (counts.merge(id, 1, Integer::sum) - 1));
        }
        return steps;
    }

    private static @Nullable String idOf(@Nullable Object item) {
        if (item instanceof Section section) {
            return section.template();
        } else if (item instanceof Listing listing) {
            return listing.id();
        } else if (item instanceof Control control) {
            return idOf(control.name());
        } else if (item instanceof Headline headline) {
            return idOf(headline.what());
        } else if (item instanceof Report.Remark finding) {
            return idOf(finding.message());
        } else if (item instanceof Report.Fact fact) {
            return fact.key();
        } else if (item instanceof Message message) {
            return message.key();
        }
        return item instanceof Text && !(item instanceof Cited) ? "" : null;
    }
}
