package org.obrazac.table.recognition;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.TwoNames;

/** Finds the columns, mostly of names, that no heading of their own tells. */
final class NameColumns {
    /** A longer text over names is a title. */
    private static final int MOST_WORDS_OF_NAMES = 4;

    /** Whole minutes and seconds look like names. */
    private static final Pattern PART_OF_ANGLE = Pattern.compile(".*[°′'″\"]");

    private static final Set<String> ENDS = Set.of("from", "to", "left", "right");

    private final BindingDraft draft;
    private final Heading heading;
    private final TableType type;

    NameColumns(BindingDraft draft) {
        this.draft = draft;
        this.heading = draft.heading();
        this.type = draft.type();
    }

    /**
     * Takes the heading of another column that may stand for this one. Failing that, a required column of names takes the only heading
     * that has its word, whatever else that says: no figure depends on the ZK in Številka ZK točke.
     */
    void bindByOtherWords(Column column) {
        List<Heading.Caption> free = heading.captions().stream()
                .filter(caption -> !draft.used().contains(caption))
                .toList();
        for (Column other : column.otherHeadings()) {
            free.stream()
                    .filter(caption -> caption.is(other)
                            && (column.quantity() != Quantity.NAME
                                    || other.quantity() == Quantity.NAME
                                    || draft.valuesUnder(caption).namesRows())
                            && BindingDraft.extras(caption, other).qualifiers().stream()
                                    .allMatch(column::accepts))
                    .min(Comparator.comparing(
                            caption -> BindingDraft.meaning(caption, other).rank()))
                    .filter(caption -> !draft.bindings().containsKey(column))
                    .flatMap(caption -> column.quantity() == Quantity.NAME
                            ? Optional.of(caption).filter(draft.used()::add).map(BindingDraft::plainSpan)
                            : new SpanReader(draft).spanAt(caption, other))
                    .ifPresent(span -> draft.bindings().put(column, new Binding(column, List.of(span))));
        }
        List<Heading.Caption> wordy = free.stream()
                .filter(caption -> Stream.concat(Stream.of(column), column.otherHeadings().stream())
                        .anyMatch(named -> caption.wording()
                                .as(named.term())
                                .filter(meaning -> !meaning.weak())
                                .isPresent()))
                .toList();
        if (!draft.bindings().containsKey(column)
                && column.quantity() == Quantity.NAME
                && type.requires(column)
                && wordy.size() == 1
                && wordy.get(0).wording().strength() == 0
                && !wordy.get(0).wording().descriptive()
                && wordy.get(0).wording().qualifiersAs(column.term()).isEmpty()
                && !wordy.get(0).text().matches(".*[:=].*")
                && Vocabulary.wordsOf(wordy.get(0).text()).size() <= MOST_WORDS_OF_NAMES
                && draft.valuesUnder(wordy.get(0)).numbers().stream().allMatch(CellShapes::isWhole)) {
            draft.used().add(wordy.get(0));
            draft.bindings().put(column, new Binding(column, List.of(BindingDraft.plainSpan(wordy.get(0)))));
        }
    }

    /** One cell may name both ends of a line, as R1 – R2 does, or both arms of an angle. */
    void bindEnds() {
        List<Column> ends = type.columns().stream().filter(NameColumns::isEnd).toList();
        if (ends.size() < 2
                || isOfPoints(heading)
                || !ends.stream()
                        .allMatch(column ->
                                type.requires(column) && !draft.bindings().containsKey(column))) {
            return;
        }
        if (bindEndsOfOneKind(ends)) {
            return;
        }
        heading.captions().stream()
                .filter(caption -> !namesRightFirst(caption)
                        && draft.valuesUnder(caption).cells().size() > 1
                        && draft.valuesUnder(caption).cells().stream()
                                .limit(3)
                                .allMatch(cell -> TwoNames.in(cell.text()).isPresent())
                        && draft.valuesUnder(caption).cells().stream()
                                .anyMatch(cell -> TwoNames.areBeyondDoubtIn(cell.text())))
                .findFirst()
                .ifPresent(caption -> {
                    draft.bindings().values().removeIf(binding -> binding.covers(caption.first()));
                    draft.objections().removeIf(objection -> objection.caption().equals(caption));
                    draft.used().add(caption);
                    for (Column end : ends) {
                        Set<Qualifier> side = Set.of(end.equals(ends.get(0)) ? Qualifier.LEFT : Qualifier.RIGHT);
                        draft.bindings()
                                .put(
                                        end,
                                        new Binding(
                                                end,
                                                List.of(new Span(
                                                        caption.first(),
                                                        1,
                                                        List.of(),
                                                        side,
                                                        Span.NO_SIGN,
                                                        caption.text()))));
                    }
                });
    }

    static boolean isEnd(Column column) {
        return ENDS.contains(column.id());
    }

    private static boolean namesRightFirst(Heading.Caption caption) {
        return Vocabulary.wordsOf(caption.text()).stream()
                .filter(word -> word.length() > 1)
                .flatMap(word -> Stream.of(Qualifier.LEFT, Qualifier.RIGHT)
                        .filter(side -> side.term().matches(word)))
                .findFirst()
                .equals(Optional.of(Qualifier.RIGHT));
    }

    /** Od stuba and Do stuba head the ends, whatever the one word is that follows both. */
    private boolean bindEndsOfOneKind(List<Column> ends) {
        List<Heading.Caption> captions = ends.stream()
                .flatMap(end -> heading.captions().stream()
                        .filter(caption -> !draft.used().contains(caption)
                                && caption.text().matches("\\p{L}{2} \\p{L}{3,}")
                                && end.term().matches(caption.text().substring(0, 2))
                                && draft.valuesUnder(caption).namesRows())
                        .limit(1))
                .toList();
        if (captions.size() < 2
                || !captions.get(0)
                        .text()
                        .substring(2)
                        .equalsIgnoreCase(captions.get(1).text().substring(2))) {
            return false;
        }
        draft.used().addAll(captions);
        IntStream.range(0, 2)
                .forEach(i -> draft.bindings()
                        .put(ends.get(i), new Binding(ends.get(i), List.of(BindingDraft.plainSpan(captions.get(i))))));
        return true;
    }

    /** Beside a point and its coordinates, such a cell only names the side that leaves it. */
    static boolean isOfPoints(Heading heading) {
        return Stream.of("point", "y", "x")
                .map(Term::named)
                .allMatch(term -> heading.captions().stream()
                        .anyMatch(caption -> caption.wording().is(term)));
    }

    /**
     * Where a form lacks nothing but the names of its rows, and one column alone holds names, that is theirs whatever heads it. Those of a
     * second one could be meant as well, and then the job stops.
     */
    void bindNamesByValues() {
        List<List<Column>> lacking = new ColumnBinder.Fit(type, draft.bindings(), draft.objections())
                .lacking().stream()
                        .filter(any -> any.stream().noneMatch(type.captionedColumns()::containsKey))
                        .toList();
        if (lacking.size() != 1
                || lacking.get(0).get(0).quantity() != Quantity.NAME
                || lacking.get(0).get(0).isGroup()
                || draft.bindings().keySet().stream()
                        .noneMatch(column -> column.isNumericInput()
                                && (type.requires(column) || column.quantity() == Quantity.COORDINATE))) {
            return;
        }
        List<Heading.Caption> naming = heading.captions().stream()
                .filter(caption -> !draft.used().contains(caption)
                        && (!caption.wording().descriptive()
                                || (caption.first() == heading.firstColumn() && isOfOwnNumbers(caption)))
                        && !CellShapes.isValue(Cell.of(caption.text()))
                        && !PART_OF_ANGLE.matcher(caption.text()).matches()
                        && caption.wording().strength() < 2
                        && !isAxisOfPair(caption)
                        && (draft.valuesUnder(caption).namesRows()
                                || (caption.first() == heading.firstColumn()
                                        && draft.valuesUnder(caption).namesRowsByWords())))
                .toList();
        List<Heading.Caption> uncounted = naming.stream()
                .filter(caption -> !draft.valuesUnder(caption).countsRows())
                .toList();
        List<Heading.Caption> chosen = uncounted.isEmpty() ? naming : uncounted;
        boolean ofOtherForm = heading.captions().stream()
                .anyMatch(caption -> !draft.used().contains(caption)
                        && caption.wording().strength() > 1
                        && draft.valuesUnder(caption).namesRows());
        // A label, its number and its unit are no heading.
        boolean statesNumber = type.series().isEmpty()
                && heading.captions().stream()
                        .anyMatch(caption -> caption.text().matches("\\d+[.,]\\d+"));
        if (chosen.size() == 1 && !ofOtherForm && !statesNumber) {
            draft.used().add(chosen.get(0));
            draft.bindings()
                    .put(
                            lacking.get(0).get(0),
                            new Binding(lacking.get(0).get(0), List.of(BindingDraft.plainSpan(chosen.get(0)))));
        }
    }

    /** Under Belega or Oznaka, numbers that all differ and do not count the rows are names all the same. */
    private boolean isOfOwnNumbers(Heading.Caption caption) {
        ColumnValues values = draft.valuesUnder(caption);
        return Vocabulary.wordsOf(caption.text()).size() == 1
                && !values.countsRows()
                && values.numbers().stream().distinct().count()
                        == Math.max(3, values.numbers().size());
    }

    /** E beside N heads coordinates, however round they are. */
    private boolean isAxisOfPair(Heading.Caption caption) {
        List<Term> axes = List.of(Term.named("y"), Term.named("x"));
        return axes.stream().anyMatch(caption.wording()::is)
                && axes.stream()
                        .allMatch(axis -> heading.captions().stream()
                                .anyMatch(other -> other.wording().is(axis)));
    }
}
