package org.obrazac.table.recognition;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.obrazac.text.Message;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** Finds a form's columns under a heading, with their units and qualifiers. No heading serves two columns. */
public final class ColumnBinder {
    /** So many rows under a heading tell what its columns hold. */
    private static final int SAMPLE_ROWS = 30;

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

    private ColumnBinder(Grid grid, Heading heading, TableType type) {
        this.grid = grid;
        this.heading = heading;
        this.type = type;
    }

    static Fit bind(Grid grid, Heading heading, TableType type) {
        // A heading that has no column of a form is not that form's, however it is misspelt.
        if (heading.captions().stream()
                .noneMatch(caption ->
                        caption.wording().meanings().keySet().stream().anyMatch(type::hasColumn))) {
            return new Fit(type, Map.of(), List.of());
        }
        ColumnBinder binder = new ColumnBinder(grid, heading, type);
        List<Column> columns = type.columns().stream()
                .sorted(Comparator.comparing(column -> !type.requires(column)))
                .toList();
        for (boolean weak : new boolean[] {false, true}) {
            columns.stream()
                    .filter(column -> !binder.bindings.containsKey(column))
                    .forEach(column -> binder.bindUnderstood(column, weak));
        }
        type.series().ifPresent(binder::bindSeries);
        columns.stream().filter(Column::bearsOnResult).forEach(binder::objectToResembling);
        columns.stream().filter(Column::isGroup).forEach(binder::bindBands);
        return new Fit(type, binder.bindings, binder.objections);
    }

    private void bindUnderstood(Column column, boolean weak) {
        List<Heading.Caption> candidates = heading.captions().stream()
                .filter(caption -> !used.contains(caption)
                        && caption.is(column)
                        && meaning(caption, column).weak() == weak)
                .filter(caption -> type.requires(column) || !isNeededElsewhere(caption))
                .filter(caption -> extras(caption, column).qualifiers().stream()
                        .allMatch(q -> q != Qualifier.SIGN && column.accepts(q)))
                .toList();
        // Of Br. and Oznaka, the one that only counts the rows is no name.
        boolean named = weak && candidates.stream().anyMatch(caption -> !countsRows(grid, heading, caption.first()));
        for (Heading.Caption caption : candidates) {
            if (!used.contains(caption) && !(named && countsRows(grid, heading, caption.first()))) {
                spanAt(caption, column).ifPresent(span -> add(column, caption, span));
            }
        }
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

    /** Whether a column begins 1, 2, 3. */
    static boolean countsRows(Grid grid, Heading heading, int column) {
        return sample(grid, heading, column)
                .limit(3)
                .map(Cell::text)
                .map(text -> text.replace(".", ""))
                .toList()
                .equals(List.of("1", "2", "3"));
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
        } else if (column.bearsOnResult() && differ(earlier.main(), span)) {
            String first = grid.ref(heading.row(), earlier.main().first()).a1();
            objections.add(
                    new Objection(caption, column, Message.of(SheetMessages.HEADING_TWICE, column, first), false));
        }
    }

    /** The paper forms have the points' numbers twice. */
    private boolean differ(Span first, Span second) {
        for (int row = heading.lastRow() + 1; row < grid.height() && grid.width(row) > 0; row++) {
            Cell other = grid.at(row, second.first());
            if (!other.isEmpty()
                    && !other.text().equals(grid.at(row, first.first()).text())) {
                return true;
            }
        }
        return false;
    }

    /** The caption's cells, with the parts of the value that follow it. Empty for a computed column in a foreign unit. */
    private Optional<Span> spanAt(Heading.Caption caption, Column column) {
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
                new Span(caption.first(), width, units, Set.copyOf(extras.qualifiers()), Span.NO_SIGN, caption.text());
        return Optional.of(column.isSigned() ? withSign(span, column) : span);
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
        int row = heading.lastRow() + 1;
        List<Cell> filled = IntStream.rangeClosed(heading.firstColumn(), heading.lastColumn())
                .mapToObj(c -> grid.at(row, c))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (filled.size() == 1
                && NonDataRows.bandName(filled.get(0).text(), column).isPresent()) {
            bindings.putIfAbsent(column, new Binding(column, List.of()));
        }
    }
}
