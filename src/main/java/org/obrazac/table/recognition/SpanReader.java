package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.Message;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** Finds all the cells of one value under a heading: its parts, its units, its side and its sign. */
final class SpanReader {

    /** In metres. */
    private static final double LONGEST_STAFF = 5;

    private final BindingDraft draft;
    private final Heading heading;

    SpanReader(BindingDraft draft) {
        this.draft = draft;
        this.heading = draft.heading();
    }

    /** The caption's cells, with the parts of the value that follow it. Empty for a computed column in a foreign unit. */
    Optional<Span> spanAt(Heading.Caption caption, Column column) {
        Optional<Span> typed = column.quantity() == Quantity.ANGLE
                ? partsBefore(caption, column).or(() -> partsMarked(caption, column))
                : Optional.empty();
        if (typed.isPresent()) {
            return typed;
        }
        ParsedLabel.Extras extras = BindingDraft.extras(caption, column);
        List<Heading.Caption> parts = partsFrom(caption, column);
        int width = parts.get(parts.size() - 1).last() - caption.first() + 1;
        List<Unit> units = parts.size() > 1
                ? column.quantity()
                        .partsNamed(parts.stream()
                                .map(part -> lastUnit(part, column))
                                .toList())
                : unitsOf(extras.units(), column.quantity(), width);
        // The initial M of an intermediate sight is no unit.
        units = (extras.units().isEmpty() || caption.text().length() == 1) && isInMillimetresByTitle(caption, column)
                ? List.of(Unit.MM)
                : units;
        // Equations are solved in whatever units they are written, and the Št. of Št. ZK točke is no degree.
        if (units.isEmpty()
                && !extras.units().isEmpty()
                && column.quantity() != Quantity.COEFFICIENT
                && column.quantity() != Quantity.KEYWORD
                && !(column.quantity() == Quantity.NAME
                        && extras.units().stream().allMatch(Term.named("caption.number")::matches))) {
            if (!column.bearsOnResult()) {
                return Optional.empty();
            }
            draft.objections()
                    .add(new ColumnBinder.Objection(caption, column, wrongUnit(extras.units(), column), false));
        }
        if (caption.text().contains("°") && column.quantity() == Quantity.ANGLE && parts.size() == 1) {
            while (width < 3 && isUnheadedNumbers(caption.first() + width)) {
                width++;
            }
        }
        draft.used().addAll(parts);
        Span span = new Span(
                caption.first(),
                width,
                units,
                caption.wording()
                        .sidesAmong(
                                extras.qualifiers().stream()
                                        .filter(qualifier ->
                                                column.accepts(qualifier) && !isSignInSum(qualifier, column))
                                        .collect(Collectors.toSet()),
                                column),
                Span.NO_SIGN,
                caption.text());
        return Optional.of(column.isSigned() ? withSign(span, column) : span);
    }

    /** Napred (−) recalls that a fore reading is subtracted. It makes no reading negative, unless a second column has the positive ones. */
    private boolean isSignInSum(Qualifier qualifier, Column column) {
        return qualifier == Qualifier.MINUS
                && column.usualRange()
                        .filter(usual -> usual.least() >= 0 && usual.most() <= LONGEST_STAFF)
                        .isPresent()
                && heading.captions().stream()
                                .filter(caption -> caption.is(column))
                                .count()
                        == 1;
    }

    /** A title or a note may say so once for all of a staff's readings, and whole numbers that no staff has in metres bear it out. */
    private boolean isInMillimetresByTitle(Heading.Caption caption, Column column) {
        if (!column.isMetric()
                || column.usualRange()
                        .filter(usual -> usual.most() <= LONGEST_STAFF)
                        .isEmpty()) {
            return false;
        }
        ColumnValues values = draft.valuesUnder(caption);
        Titles titles = new Titles(values.grid(), heading);
        return values.numbers().stream().allMatch(CellShapes::isWhole)
                && values.numbers().stream().anyMatch(number -> number.doubleValue() > 100 * LONGEST_STAFF)
                && Stream.concat(
                                titles.above().stream(),
                                titles.below().stream()
                                        .filter(note ->
                                                Titles.mentions(titles.textAt(note), Term.named("same.reading"))))
                        .flatMap(title -> Vocabulary.wordsOf(titles.textAt(title)).stream())
                        .anyMatch(Unit.MM.term()::matches);
    }

    /** Three cells under one symbol with its marks, as Hz°, Hz′ and Hz″, where a prime might else be part of the symbol. */
    private Optional<Span> partsMarked(Heading.Caption caption, Column column) {
        List<Heading.Caption> parts = IntStream.range(caption.first(), caption.first() + 3)
                .mapToObj(heading::over)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        if (parts.size() < 3
                || !caption.text().endsWith("°")
                || !parts.get(1).text().matches(".+['′’]")
                || !parts.stream().allMatch(part -> Folding.key(part.text()).equals(Folding.key(caption.text())))) {
            return Optional.empty();
        }
        draft.used().addAll(parts);
        return Optional.of(new Span(
                caption.first(),
                3,
                List.of(Unit.DEG, Unit.MIN, Unit.SEC),
                Set.copyOf(BindingDraft.extras(caption, column).qualifiers()),
                Span.NO_SIGN,
                caption.text()));
    }

    /** Three cells under bare units are the angle whose heading stands over their value in decimal degrees, just after them. */
    private Optional<Span> partsBefore(Heading.Caption caption, Column column) {
        List<Heading.Caption> parts = IntStream.range(caption.first() - 3, caption.first())
                .mapToObj(heading::over)
                .flatMap(Optional::stream)
                .filter(part -> !draft.used().contains(part)
                        && part.wording().extras().unknown().isEmpty()
                        && part.wording().extras().units().size() == 1)
                .toList();
        Span span = new Span(
                caption.first() - 3,
                3,
                List.of(Unit.DEG, Unit.MIN, Unit.SEC),
                Set.copyOf(BindingDraft.extras(caption, column).qualifiers()),
                Span.NO_SIGN,
                parts.isEmpty() ? "" : parts.get(0).text());
        if (parts.size() < 3
                || draft.valuesUnder(caption).isEmpty()
                || !draft.valuesUnder(parts.get(0)).beginsAngleInParts()
                || !draft.valuesUnder(caption).repeats(column, span)) {
            return Optional.empty();
        }
        draft.used().addAll(parts);
        draft.used().add(caption);
        return Optional.of(span);
    }

    private static Message wrongUnit(List<String> words, Column column) {
        String stated = String.join(" ", words);
        return column.ownUnit().isPresent()
                ? Message.of(ObservedMessages.SIGMA_UNIT_WRONG, stated)
                : column.quantity().isLength()
                        ? Message.of(
                                SheetMessages.UNIT_NOT_METRE,
                                stated,
                                column.quantity().units())
                        : Message.of(TableMessages.UNIT_UNSUITED, stated, column);
    }

    private static String lastUnit(Heading.Caption caption, Column column) {
        List<String> units = BindingDraft.extras(caption, column).units();
        return units.isEmpty() ? column.quantity() == Quantity.ANGLE ? "°" : "m" : units.get(units.size() - 1);
    }

    /** The caption and those after it that name the next smaller units, as ′ and ″ after °. */
    private List<Heading.Caption> partsFrom(Heading.Caption caption, Column column) {
        List<Heading.Caption> parts = new ArrayList<>(List.of(caption));
        List<String> words = new ArrayList<>(List.of(lastUnit(caption, column)));
        Heading.Caption next = heading.over(caption.last() + 1).orElse(null);
        while (next != null
                && next.width() == 1
                && caption.width() == 1
                && !draft.used().contains(next)
                && BindingDraft.extras(caption, column)
                        .unknown()
                        .containsAll(BindingDraft.extras(next, column).unknown())
                && !BindingDraft.extras(next, column).units().isEmpty()
                && !namesOtherValue(next, column)) {
            words.add(lastUnit(next, column));
            // Only values beside it show that a length without a unit is the metres of two cells.
            boolean assumed = column.isRead()
                    && column.quantity().isLength()
                    && BindingDraft.extras(caption, column).units().isEmpty();
            if (column.quantity().partsNamed(words).isEmpty()
                    || (assumed && draft.sample(next.first()).noneMatch(CellShapes::isValue))) {
                break;
            }
            parts.add(next);
            next = heading.over(next.last() + 1).orElse(null);
        }
        return parts;
    }

    /** The v of v [mm] is a correction, though it is also the Slovene for "in". */
    private static boolean namesOtherValue(Heading.Caption caption, Column column) {
        return !caption.is(column)
                && caption.wording().meanings().values().stream()
                        .anyMatch(meaning -> meaning.isUnderstood()
                                && !meaning.extras().units().isEmpty()
                                && caption.text().matches(".+[(\\[].+"));
    }

    /** The units that one heading states; none where they do not suit the quantity or contradict each other. */
    private static List<Unit> unitsOf(List<String> words, Quantity quantity, int width) {
        List<Optional<Unit>> each =
                words.stream().map(quantity::unitNamed).distinct().toList();
        if (each.size() == 1 && each.get(0).isPresent()) {
            return each.get(0).stream().toList();
        }
        List<Unit> parts = words.size() > 1 ? quantity.partsNamed(words) : List.of();
        if (parts.isEmpty() || parts.size() == width) {
            return parts;
        }
        return parts.get(0) == Unit.DEG ? List.of(Unit.DMS) : parts.get(0) == Unit.HA ? List.of(Unit.M2) : List.of();
    }

    private boolean isUnheadedNumbers(int column) {
        return heading.over(column).isEmpty()
                && draft.sample(column).anyMatch(cell -> CellShapes.number(cell).isPresent());
    }

    /** A dash is a sign only where that is certain: under ±, under the value's own heading, or in a column that has a + too. */
    private Span withSign(Span span, Column column) {
        int before = span.first() - 1;
        Optional<Heading.Caption> caption = heading.over(before);
        if (caption.filter(c -> !draft.used().contains(c)
                                && BindingDraft.extras(c, column).unknown().isEmpty()
                                && BindingDraft.extras(c, column).qualifiers().contains(Qualifier.SIGN))
                        .isPresent()
                && draft.sample(before).noneMatch(CellShapes::isValue)) {
            draft.used().add(caption.get());
            return span.withSignIn(before);
        }
        if (span.width() > 1 && !span.hasParts() && holdsOnlySigns(span.first())) {
            return new Span(
                    span.first() + 1, span.width() - 1, span.units(), span.qualifiers(), span.first(), span.heading());
        }
        boolean plus = caption.isEmpty()
                && holdsOnlySigns(before)
                && draft.sample(before).anyMatch(cell -> cell.text().equals("+"));
        return plus ? span.withSignIn(before) : span;
    }

    private boolean holdsOnlySigns(int column) {
        return draft.sample(column).anyMatch(CellShapes::isSign)
                && draft.sample(column).noneMatch(CellShapes::isValue);
    }
}
