package org.obrazac.table.recognition;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.TwoNames;
import org.obrazac.text.Message;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** Objects to the headings that resemble one of a form's columns, and cannot be taken for it. */
final class Resemblances {
    /** An operator between two symbols, as in y·Δx, Yn+1 − Yn or y = Y − 548000. Primes are left out. */
    private static final Pattern WORKING = Pattern.compile(
            ".*(?:^|[^\\p{L}])\\p{L}{1,2}[\\d)]* ?(?:[·×*=]|\\(\\p{L}{1,2} ?[-−+]\\d|[-−+]\\d ?[-−+]) ?[\\p{L}(\\d)].*|\\p{L} [-−–] \\p{L}");

    private final BindingDraft draft;
    private final Heading heading;
    private final TableType type;

    Resemblances(BindingDraft draft) {
        this.draft = draft;
        this.heading = draft.heading();
        this.type = draft.type();
    }

    /** Objects to each unread heading that has the column's word among others, or misspelt, over values that would suit it. */
    void objectToResembling(Column column) {
        Binding bound = draft.bindings().get(column);
        boolean wellNamed = bound != null
                && !column.quantity().isNumeric()
                && heading.over(bound.main().first())
                        .filter(caption -> caption.is(column)
                                && BindingDraft.meaning(caption, column).weak())
                        .isEmpty();
        for (Heading.Caption caption : wellNamed ? List.<Heading.Caption>of() : heading.captions()) {
            if (draft.used().contains(caption)
                    || caption.wording().descriptive()
                    || (bound != null && isOuterHair(caption))
                    || (bound == null
                            && !type.requires(column)
                            && type.isWary()
                            && draft.valuesUnder(caption).isOfFormulas())
                    || (bound != null && isOwnWorking(caption, bound))
                    || type.columns().stream().anyMatch(other -> !other.equals(column) && caption.is(other))) {
                continue;
            }
            Optional<Message> objection = objectionTo(caption, column);
            if (objection.isPresent()
                    && draft.sample(caption.first()).anyMatch(cell -> suits(cell, column))
                    && !repeatsNames(caption)) {
                draft.used().add(caption);
                draft.objections()
                        .add(new ColumnBinder.Objection(
                                caption, column, objection.get(), bound != null || !type.requires(column)));
                draft.bindings().putIfAbsent(column, new Binding(column, List.of(BindingDraft.plainSpan(caption))));
            }
        }
    }

    /** The office's own helper column is headed by its formula, or only says the same in another way. */
    private boolean isOwnWorking(Heading.Caption caption, Binding bound) {
        return caption.wording().as(bound.column().term()).isPresent()
                && !bound.spans().isEmpty()
                && (WORKING.matcher(caption.text().replaceAll("['′’]", "")).matches()
                        || draft.valuesUnder(caption).repeats(bound.column(), bound.main()));
    }

    /** Beside a level's reading, the upper and the lower hair give only the length of its sight. */
    private boolean isOuterHair(Heading.Caption caption) {
        return Stream.of("upperHair", "lowerHair")
                .map(Term::named)
                .anyMatch(hair ->
                        !type.isHeadedBy(hair) && caption.wording().as(hair).isPresent());
    }

    private boolean repeatsNames(Heading.Caption caption) {
        return !draft.valuesUnder(caption).isEmpty()
                && draft.bindings().values().stream()
                        .anyMatch(names -> names.column().quantity() == Quantity.NAME
                                && !names.spans().isEmpty()
                                && draft.valuesUnder(caption).repeats(names.column(), names.main()));
    }

    private static Optional<Message> objectionTo(Heading.Caption caption, Column column) {
        ParsedLabel.Meaning meaning = caption.wording().as(column.term()).orElse(null);
        if (meaning == null) {
            String words = String.join(" ", caption.wording().extras().unknown());
            boolean misspelt = caption.wording().strength() == 0
                    && Stream.of(caption.text(), words).map(Folding::key).anyMatch(column.term()::resembles);
            return misspelt
                    ? Optional.of(Message.of(SheetMessages.HEADING_MISSPELT, caption.text(), column))
                    : Optional.empty();
        }
        List<Object> words = Stream.<Object>concat(
                        meaning.extras().unknown().stream(),
                        meaning.extras().qualifiers().stream().filter(q -> q == Qualifier.SIGN || !column.accepts(q)))
                .toList();
        return words.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of(TableMessages.HEADING_NOT_UNDERSTOOD, caption.text(), column, words));
    }

    /** A keyword in an unread column is looked for in every row; see {@link UnreadColumns}. */
    private static boolean suits(Cell cell, Column column) {
        return column.quantity().isNumeric()
                ? CellShapes.isValue(cell) && !TwoNames.areBeyondDoubtIn(cell.text())
                : column.choices().isEmpty();
    }
}
