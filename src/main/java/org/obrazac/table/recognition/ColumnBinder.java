package org.obrazac.table.recognition;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Folding;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Span;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.TwoNames;
import org.obrazac.text.Message;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** Finds a form's columns under a heading, with their units and qualifiers. No heading serves two columns. */
public final class ColumnBinder {
    /** So many rows under a heading tell what its columns hold. */
    private static final int SAMPLE_ROWS = 30;

    /** A longer text over names is a title. */
    private static final int MOST_WORDS_OF_NAMES = 4;

    /** An operator between two symbols, as in y·Δx or y = Y − 548000. */
    private static final Pattern WORKING = Pattern.compile(
            ".*(?:^|[^\\p{L}])\\p{L}{1,2}[\\d)]* ?(?:[·×*=]|\\(\\p{L}{1,2} ?[-−+]\\d) ?[\\p{L}(\\d)].*");

    /**
     * How a heading fits one type of table.
     *
     * @param bindings with those whose headings are not understood, since they too tell which form it is
     * @param objections why the job must stop if it is this form
     */
    public record Fit(TableType type, Map<Column, Binding> bindings, List<Objection> objections) {
        /** The required columns that it has none of. */
        List<List<Column>> lacking() {
            return type.requirements().stream()
                    .filter(any -> any.stream().noneMatch(bindings::containsKey))
                    .toList();
        }
    }

    /**
     * A heading that cannot be read as it stands.
     *
     * @param confirmable whether its column is left out, so that the job may go on once the office confirms that
     */
    public record Objection(Heading.Caption caption, Column column, Message message, boolean confirmable) {}

    private final Grid grid;
    private final Heading heading;
    private final TableType type;
    private final Map<Column, Binding> bindings = new LinkedHashMap<>();
    private final List<Objection> objections = new ArrayList<>();
    private final Set<Heading.Caption> used = new HashSet<>();
    private @Nullable ColumnValues values;

    private ColumnBinder(Grid grid, Heading heading, TableType type) {
        this.grid = grid;
        this.heading = heading;
        this.type = type;
    }

    static Fit bind(Grid grid, Heading heading, TableType type) {
        // A heading that has no column of a form is not that form's, however it is misspelt.
        Map<Column, Integer> pins = type.pins(grid, heading);
        if (pins.isEmpty()
                && heading.captions().stream()
                        .noneMatch(caption ->
                                caption.wording().meanings().keySet().stream().anyMatch(type::isHeadedBy))) {
            return new Fit(type, Map.of(), List.of());
        }
        ColumnBinder binder = new ColumnBinder(grid, heading, type);
        List<Column> columns = type.columns().stream()
                .sorted(Comparator.comparing(column -> !type.requires(column)))
                .toList();
        columns.stream()
                .filter(pins::containsKey)
                .forEach(column -> heading.over(Objects.requireNonNull(pins.get(column)))
                        .ifPresent(caption -> binder.take(column, caption)));
        for (ParsedLabel.Rank rank : ParsedLabel.Rank.values()) {
            columns.stream()
                    .filter(column -> !pins.containsKey(column)
                            && (rank == ParsedLabel.Rank.LOOSE || !binder.bindings.containsKey(column)))
                    .forEach(column -> binder.bindUnderstood(column, rank));
        }
        columns.stream().filter(column -> !binder.bindings.containsKey(column)).forEach(binder::bindByOtherWords);
        type.series().ifPresent(binder::bindSeries);
        binder.bindEnds();
        columns.stream().filter(Column::bearsOnResult).forEach(binder::objectToResembling);
        binder.bindNamesByValues();
        columns.stream().filter(Column::isGroup).forEach(binder::bindBands);
        return new Fit(type, binder.bindings, binder.objections);
    }

    private void bindUnderstood(Column column, ParsedLabel.Rank rank) {
        boolean weak = rank == ParsedLabel.Rank.WEAK;
        List<Heading.Caption> candidates = heading.captions().stream()
                .filter(caption -> !used.contains(caption)
                        && caption.is(column)
                        && meaning(caption, column).rank() == rank)
                .filter(caption -> type.requires(column) || !isNeededElsewhere(caption))
                .filter(caption -> extras(caption, column).qualifiers().stream()
                        .allMatch(q -> q != Qualifier.SIGN && column.accepts(q)))
                .toList();
        // Of Br. and Oznaka, or of Ugao br. and Ugao, the one that only counts the rows is not meant.
        boolean choice = candidates.size() > 1
                && (weak || column.quantity().isNumeric())
                && candidates.stream().anyMatch(caption -> !valuesUnder(caption).countsRows());
        // What the office typed comes before what its formulas make of that.
        for (Heading.Caption caption : candidates.size() < 2
                ? candidates
                : candidates.stream()
                        .sorted(Comparator.comparing(each -> valuesUnder(each).isOfFormulas()))
                        .toList()) {
            if (choice && valuesUnder(caption).countsRows()) {
                used.add(caption);
            } else if (!used.contains(caption) && (rank != ParsedLabel.Rank.LOOSE || mayHold(caption, column))) {
                take(column, caption);
            }
        }
    }

    private void take(Column column, Heading.Caption caption) {
        spanAt(caption, column).ifPresent(span -> add(column, caption, span));
    }

    /** Words in another form are weaker evidence, so the values must not speak against them. */
    private boolean mayHold(Heading.Caption caption, Column column) {
        List<Cell> cells = valuesUnder(caption).cells();
        return !column.quantity().isNumeric()
                || cells.isEmpty()
                || cells.stream().anyMatch(CellShapes::isValue);
    }

    /**
     * Takes the heading of another column that may stand for this one. Failing that, a required column of names takes the only heading
     * that has its word, whatever else that says: no figure depends on the ZK in Številka ZK točke.
     */
    private void bindByOtherWords(Column column) {
        List<Heading.Caption> free = heading.captions().stream()
                .filter(caption -> !used.contains(caption))
                .toList();
        for (Column other : column.otherHeadings()) {
            free.stream()
                    .filter(caption -> caption.is(other)
                            && (column.quantity() != Quantity.NAME
                                    || other.quantity() == Quantity.NAME
                                    || valuesUnder(caption).namesRows())
                            && extras(caption, other).qualifiers().stream().allMatch(column::accepts))
                    .min(Comparator.comparing(caption -> meaning(caption, other).rank()))
                    .filter(caption -> !bindings.containsKey(column))
                    .flatMap(caption -> column.quantity() == Quantity.NAME
                            ? Optional.of(caption).filter(used::add).map(ColumnBinder::plainSpan)
                            : spanAt(caption, other))
                    .ifPresent(span -> bindings.put(column, new Binding(column, List.of(span))));
        }
        List<Heading.Caption> wordy = free.stream()
                .filter(caption -> Stream.concat(Stream.of(column), column.otherHeadings().stream())
                        .anyMatch(named -> caption.wording()
                                .as(named.term())
                                .filter(meaning -> !meaning.weak())
                                .isPresent()))
                .toList();
        if (!bindings.containsKey(column)
                && column.quantity() == Quantity.NAME
                && type.requires(column)
                && wordy.size() == 1
                && wordy.get(0).wording().strength() == 0
                && !wordy.get(0).wording().descriptive()
                && wordy.get(0).wording().extras().qualifiers().isEmpty()
                && !wordy.get(0).text().matches(".*[:=].*")
                && Vocabulary.wordsOf(wordy.get(0).text()).size() <= MOST_WORDS_OF_NAMES
                && valuesUnder(wordy.get(0)).numbers().stream().allMatch(CellShapes::isWhole)) {
            used.add(wordy.get(0));
            bindings.put(column, new Binding(column, List.of(plainSpan(wordy.get(0)))));
        }
    }

    /** One cell may name both ends of a line, as R1 – R2 does. */
    private void bindEnds() {
        List<Column> ends = type.columns().stream()
                .filter(column -> column.id().equals("from") || column.id().equals("to"))
                .toList();
        if (ends.size() < 2
                || !ends.stream().allMatch(column -> type.requires(column) && !bindings.containsKey(column))) {
            return;
        }
        heading.captions().stream()
                .filter(caption -> valuesUnder(caption).cells().size() > 1
                        && valuesUnder(caption).cells().stream()
                                .limit(3)
                                .allMatch(cell -> TwoNames.in(cell.text()).isPresent())
                        && valuesUnder(caption).cells().stream()
                                .anyMatch(cell -> TwoNames.areBeyondDoubtIn(cell.text())))
                .findFirst()
                .ifPresent(caption -> {
                    bindings.values().removeIf(binding -> binding.covers(caption.first()));
                    objections.removeIf(objection -> objection.caption().equals(caption));
                    used.add(caption);
                    for (Column end : ends) {
                        Set<Qualifier> side = Set.of(end.id().equals("from") ? Qualifier.LEFT : Qualifier.RIGHT);
                        bindings.put(
                                end,
                                new Binding(
                                        end,
                                        List.of(new Span(
                                                caption.first(), 1, List.of(), side, Span.NO_SIGN, caption.text()))));
                    }
                });
    }

    /**
     * Where a form lacks nothing but the names of its rows, and one column alone holds names, that is theirs whatever heads it. Those of a
     * second one could be meant as well, and then the job stops.
     */
    private void bindNamesByValues() {
        List<List<Column>> lacking = new Fit(type, bindings, objections)
                .lacking().stream()
                        .filter(any -> any.stream().noneMatch(type.captionedColumns()::containsKey))
                        .toList();
        if (lacking.size() != 1
                || lacking.get(0).get(0).quantity() != Quantity.NAME
                || lacking.get(0).get(0).isGroup()
                || bindings.keySet().stream()
                        .noneMatch(column -> column.isNumericInput()
                                && (type.requires(column) || column.quantity() == Quantity.COORDINATE))) {
            return;
        }
        List<Heading.Caption> naming = heading.captions().stream()
                .filter(caption -> !used.contains(caption)
                        && !caption.wording().descriptive()
                        && caption.wording().strength() < 2
                        && (valuesUnder(caption).namesRows()
                                || (caption.first() == heading.firstColumn()
                                        && valuesUnder(caption).namesRowsByWords())))
                .toList();
        List<Heading.Caption> uncounted = naming.stream()
                .filter(caption -> !valuesUnder(caption).countsRows())
                .toList();
        List<Heading.Caption> chosen = uncounted.isEmpty() ? naming : uncounted;
        boolean ofOtherForm = heading.captions().stream()
                .anyMatch(caption -> !used.contains(caption)
                        && caption.wording().strength() > 1
                        && valuesUnder(caption).namesRows());
        if (chosen.size() == 1 && !ofOtherForm) {
            used.add(chosen.get(0));
            bindings.put(lacking.get(0).get(0), new Binding(lacking.get(0).get(0), List.of(plainSpan(chosen.get(0)))));
        }
    }

    private ColumnValues valuesUnder(Heading.Caption caption) {
        if (values == null) {
            values = ColumnValues.under(grid, heading, caption.first());
        }
        return values.at(caption.first());
    }

    /** In form 22, Apscisa is the distance along the line where no other heading is, and else the coordinate X. */
    private boolean isNeededElsewhere(Heading.Caption caption) {
        return caption.text().length() > 3
                && type.requirements().stream()
                        .anyMatch(any -> any.stream().noneMatch(bindings::containsKey)
                                && any.stream().anyMatch(caption::is));
    }

    private static ParsedLabel.Meaning meaning(Heading.Caption caption, Column column) {
        return caption.wording().as(column.term()).orElseThrow();
    }

    /** A caption's words apart from those that name the column, if any do. */
    private static ParsedLabel.Extras extras(Heading.Caption caption, Column column) {
        return caption.is(column)
                ? meaning(caption, column).extras()
                : caption.wording().extras();
    }

    private static Stream<Cell> sample(Grid grid, Heading heading, int column) {
        return IntStream.rangeClosed(heading.lastRow() + 1, heading.lastRow() + SAMPLE_ROWS)
                .mapToObj(row -> grid.at(row, column))
                .filter(cell -> !cell.isEmpty());
    }

    private void add(Column column, Heading.Caption caption, Span span) {
        Binding earlier = bindings.get(column);
        if (earlier == null || earlier.admits(span)) {
            bindings.put(column, earlier == null ? new Binding(column, List.of(span)) : earlier.with(span));
        } else if (isWorkingOf(earlier, caption, span)) {
            bindings.put(column, new Binding(column, List.of(span)));
        } else if (column.bearsOnResult() && !valuesUnder(caption).repeats(column, earlier.main())) {
            String first = grid.ref(heading.row(), earlier.main().first()).a1();
            objections.add(
                    new Objection(caption, column, Message.of(SheetMessages.HEADING_TWICE, column, first), false));
        }
    }

    /** Whether the column that was bound first only holds the office's formulas over this typed one. */
    private boolean isWorkingOf(Binding earlier, Heading.Caption typed, Span span) {
        ColumnValues first = valuesUnder(typed).at(earlier.main().first());
        return earlier.spans().size() == 1
                && first.isOfFormulas()
                && !valuesUnder(typed).isOfFormulas()
                && first.repeats(earlier.column(), span);
    }

    /** The caption's cells, with the parts of the value that follow it. Empty for a computed column in a foreign unit. */
    private Optional<Span> spanAt(Heading.Caption caption, Column column) {
        Optional<Span> typed = column.quantity() == Quantity.ANGLE
                ? partsBefore(caption, column).or(() -> partsMarked(caption, column))
                : Optional.empty();
        if (typed.isPresent()) {
            return typed;
        }
        ParsedLabel.Extras extras = extras(caption, column);
        List<Heading.Caption> parts = partsFrom(caption, column);
        int width = parts.get(parts.size() - 1).last() - caption.first() + 1;
        List<Unit> units = parts.size() > 1
                ? column.quantity()
                        .partsNamed(parts.stream()
                                .map(part -> lastUnit(part, column))
                                .toList())
                : unitsOf(extras.units(), column.quantity(), width);
        // Equations are solved in whatever units they are written.
        if (units.isEmpty() && !extras.units().isEmpty() && column.quantity() != Quantity.COEFFICIENT) {
            if (!column.bearsOnResult()) {
                return Optional.empty();
            }
            objections.add(new Objection(caption, column, wrongUnit(extras.units(), column), false));
        }
        if (caption.text().contains("°") && column.quantity() == Quantity.ANGLE && parts.size() == 1) {
            while (width < 3 && isUnheadedNumbers(caption.first() + width)) {
                width++;
            }
        }
        used.addAll(parts);
        Span span =
                new Span(caption.first(), width, units, sidesOf(caption, extras, column), Span.NO_SIGN, caption.text());
        return Optional.of(column.isSigned() ? withSign(span, column) : span);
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
        used.addAll(parts);
        return Optional.of(new Span(
                caption.first(),
                3,
                List.of(Unit.DEG, Unit.MIN, Unit.SEC),
                Set.copyOf(extras(caption, column).qualifiers()),
                Span.NO_SIGN,
                caption.text()));
    }

    /** Three cells under bare units are the angle whose heading stands over their value in decimal degrees, just after them. */
    private Optional<Span> partsBefore(Heading.Caption caption, Column column) {
        List<Heading.Caption> parts = IntStream.range(caption.first() - 3, caption.first())
                .mapToObj(heading::over)
                .flatMap(Optional::stream)
                .filter(part -> !used.contains(part)
                        && part.wording().extras().unknown().isEmpty()
                        && part.wording().extras().units().size() == 1)
                .toList();
        Span span = new Span(
                caption.first() - 3,
                3,
                List.of(Unit.DEG, Unit.MIN, Unit.SEC),
                Set.copyOf(extras(caption, column).qualifiers()),
                Span.NO_SIGN,
                parts.isEmpty() ? "" : parts.get(0).text());
        if (parts.size() < 3
                || valuesUnder(caption).isEmpty()
                || !valuesUnder(parts.get(0)).beginsAngleInParts()
                || !valuesUnder(caption).repeats(column, span)) {
            return Optional.empty();
        }
        used.addAll(parts);
        used.add(caption);
        return Optional.of(span);
    }

    /**
     * A heading that names both sides explains the signs of its one column, as in desno +, levo −. They are the usual ones unless it puts the
     * plus beside the left.
     */
    private static Set<Qualifier> sidesOf(Heading.Caption caption, ParsedLabel.Extras extras, Column column) {
        Set<Qualifier> sides = extras.qualifiers();
        if (column.quantity() == Quantity.ANGLE) {
            return Set.copyOf(sides);
        }
        boolean both = sides.containsAll(Set.of(Qualifier.LEFT, Qualifier.RIGHT));
        if (!both && !sides.equals(Set.of(Qualifier.LEFT, Qualifier.PLUS))) {
            return sides.containsAll(Set.of(Qualifier.PLUS, Qualifier.MINUS)) ? Set.of() : Set.copyOf(sides);
        }
        List<Qualifier> inOrder = Vocabulary.wordsOf(caption.text()).stream()
                .flatMap(word -> sides.stream().filter(side -> side.term().matches(word)))
                .toList();
        boolean leftFirst = !both || inOrder.indexOf(Qualifier.LEFT) < inOrder.indexOf(Qualifier.RIGHT);
        boolean plusFirst =
                !sides.contains(Qualifier.MINUS) || inOrder.indexOf(Qualifier.PLUS) < inOrder.indexOf(Qualifier.MINUS);
        boolean leftIsPlus =
                sides.containsAll(Set.of(Qualifier.PLUS, Qualifier.MINUS)) ? leftFirst == plusFirst : !both;
        return leftIsPlus ? Set.of(Qualifier.LEFT, Qualifier.PLUS) : Set.of();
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
        List<String> units = extras(caption, column).units();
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
                && !used.contains(next)
                && extras(next, column).unknown().isEmpty()
                && !extras(next, column).units().isEmpty()) {
            words.add(lastUnit(next, column));
            // Only values beside it show that a length without a unit is the metres of two cells.
            boolean assumed = column.isRead()
                    && column.quantity().isLength()
                    && extras(caption, column).units().isEmpty();
            if (column.quantity().partsNamed(words).isEmpty()
                    || (assumed && sample(grid, heading, next.first()).noneMatch(CellShapes::isValue))) {
                break;
            }
            parts.add(next);
            next = heading.over(next.last() + 1).orElse(null);
        }
        return parts;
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
                && sample(grid, heading, column)
                        .anyMatch(cell -> CellShapes.number(cell).isPresent());
    }

    /** A dash is a sign only where that is certain: under ±, under the value's own heading, or in a column that has a + too. */
    private Span withSign(Span span, Column column) {
        int before = span.first() - 1;
        Optional<Heading.Caption> caption = heading.over(before);
        if (caption.filter(c -> !used.contains(c)
                                && extras(c, column).unknown().isEmpty()
                                && extras(c, column).qualifiers().contains(Qualifier.SIGN))
                        .isPresent()
                && sample(grid, heading, before).noneMatch(CellShapes::isValue)) {
            used.add(caption.get());
            return span.withSignIn(before);
        }
        if (span.width() > 1 && !span.hasParts() && holdsOnlySigns(span.first())) {
            return new Span(
                    span.first() + 1, span.width() - 1, span.units(), span.qualifiers(), span.first(), span.heading());
        }
        boolean plus = caption.isEmpty()
                && holdsOnlySigns(before)
                && sample(grid, heading, before).anyMatch(cell -> cell.text().equals("+"));
        return plus ? span.withSignIn(before) : span;
    }

    private boolean holdsOnlySigns(int column) {
        return sample(grid, heading, column).anyMatch(CellShapes::isSign)
                && sample(grid, heading, column).noneMatch(CellShapes::isValue);
    }

    private void bindSeries(TableType.Series series) {
        List<Heading.Caption> members = heading.captions().stream()
                .filter(caption -> !used.contains(caption)
                        && series.heading()
                                .matcher(Normalizer.normalize(caption.text(), Normalizer.Form.NFKC))
                                .matches())
                .toList();
        if (!members.isEmpty() && !bindings.isEmpty()) {
            used.addAll(members);
            bindings.put(
                    series.column(),
                    new Binding(
                            series.column(),
                            members.stream().map(ColumnBinder::plainSpan).toList()));
        }
    }

    private static Span plainSpan(Heading.Caption caption) {
        return new Span(caption.first(), caption.width(), List.of(), Set.of(), Span.NO_SIGN, caption.text());
    }

    /** Objects to each unread heading that has the column's word among others, or misspelt, over values that would suit it. */
    private void objectToResembling(Column column) {
        Binding bound = bindings.get(column);
        boolean wellNamed = bound != null
                && !column.quantity().isNumeric()
                && heading.over(bound.main().first())
                        .filter(caption ->
                                caption.is(column) && meaning(caption, column).weak())
                        .isEmpty();
        for (Heading.Caption caption : wellNamed ? List.<Heading.Caption>of() : heading.captions()) {
            if (used.contains(caption)
                    || caption.wording().descriptive()
                    || (bound != null && isOwnWorking(caption, bound))
                    || type.columns().stream().anyMatch(other -> !other.equals(column) && caption.is(other))) {
                continue;
            }
            Optional<Message> objection = objectionTo(caption, column);
            if (objection.isPresent() && sample(grid, heading, caption.first()).anyMatch(cell -> suits(cell, column))) {
                used.add(caption);
                objections.add(
                        new Objection(caption, column, objection.get(), bound != null || !type.requires(column)));
                bindings.putIfAbsent(column, new Binding(column, List.of(plainSpan(caption))));
            }
        }
    }

    /** The office's own helper column is headed by its formula, or only says the same in another way. */
    private boolean isOwnWorking(Heading.Caption caption, Binding bound) {
        return caption.wording().as(bound.column().term()).isPresent()
                && !bound.spans().isEmpty()
                && (WORKING.matcher(caption.text()).matches()
                        || valuesUnder(caption).repeats(bound.column(), bound.main()));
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
                ? CellShapes.isValue(cell)
                : column.choices().isEmpty();
    }

    /** A table needs no column of parcels or stations where a band under its heading names the first one. */
    private void bindBands(Column column) {
        if (beginsWithBand(grid, heading, column)) {
            bindings.putIfAbsent(column, new Binding(column, List.of()));
        }
    }

    static boolean beginsWithBand(Grid grid, Heading heading, Column column) {
        List<Cell> filled = IntStream.rangeClosed(heading.firstColumn(), heading.lastColumn())
                .mapToObj(c -> grid.at(heading.lastRow() + 1, c))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return filled.size() == 1
                && NonDataRows.bandName(filled.get(0).text(), column).isPresent();
    }
}
