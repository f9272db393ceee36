package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.engine.trace.Dependencies;
import org.obrazac.engine.trace.Figure;
import org.obrazac.engine.trace.Trace;
import org.obrazac.engine.trace.TypedValue;
import org.obrazac.result.HandWork;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Table;

/** Reads what stands in the cells of a computation's results, and finds from the sheet itself to how many decimals and with which signs the person writes. */
final class TypedFigures {
    private static final double NOISE = 1e-7;

    /** So many values show that their kind has fewer decimals than the rest of its column. */
    private static final int TELLING = 3;

    private final Book book;
    private final Collection<List<Figure>> kinds;
    private final IdentityHashMap<Figure, TypedValue> values = new IdentityHashMap<>();
    private final Map<Object, List<Integer>> signVotes = new HashMap<>();
    private final Map<Object, Integer> signs = new HashMap<>();
    private final Map<Object, Double> columnSteps = new HashMap<>();
    private final Set<Table> workedTables = new HashSet<>();
    private final IdentityHashMap<Figure, Entry> entries = new IdentityHashMap<>();
    private final IdentityHashMap<Figure, Entry> blanks = new IdentityHashMap<>();
    private final Map<CellRef, String> unreadable = new LinkedHashMap<>();

    /** @param book the workbook as it was typed */
    TypedFigures(Dependencies dependencies, Book book) {
        this.book = book;
        this.kinds = FigureKinds.of(dependencies);
        Map<Object, List<Double>> steps = new HashMap<>();
        kinds.forEach(kind -> kind.forEach(figure -> read(figure).ifPresent(value -> {
            values.put(figure, value);
            rowOf(figure).ifPresent(row -> workedTables.add(row.table()));
            Optional.ofNullable(figure.byHand().signGroup())
                    .ifPresent(group -> signVotes
                            .computeIfAbsent(group, any -> new ArrayList<>())
                            .add(signVote(figure, value)));
            if (value.value().signum() != 0) {
                steps.computeIfAbsent(columnOf(cellsOf(figure)), column -> new ArrayList<>())
                        .add(value.step());
            }
        })));
        signVotes.forEach((group, cast) ->
                signs.put(group, cast.stream().mapToInt(vote -> vote).sum() < 0 ? -1 : 1));
        steps.forEach((column, all) ->
                columnSteps.put(column, all.stream().sorted().toList().get((all.size() - 1) / 2)));
        kinds.forEach(this::enter);
    }

    IdentityHashMap<Figure, Entry> entries() {
        return entries;
    }

    /** The empty cells among figures of which most are filled in. Each reads as zero. */
    Map<Figure, Entry> blanks() {
        return blanks;
    }

    Map<CellRef, String> unreadable() {
        return unreadable;
    }

    Collection<List<Figure>> kinds() {
        return kinds;
    }

    static Optional<Row> rowOf(Figure figure) {
        return Optional.ofNullable(figure.result()).map(ResultCell::sheetRow);
    }

    private static Trace.Value cellsOf(Figure figure) {
        return Objects.requireNonNull(figure.cells());
    }

    private Optional<TypedValue> read(Figure figure) {
        List<Cell> cells = TypedValue.cellsOf(cellsOf(figure), book::stored);
        if (cells.stream().allMatch(Cell::isEmpty)) {
            return Optional.empty();
        }
        Optional<TypedValue> value = TypedValue.of(cellsOf(figure), book::stored);
        if (value.isEmpty()) {
            unreadable.put(
                    cellsOf(figure).ref(),
                    cells.stream()
                            .map(Cell::text)
                            .collect(Collectors.joining(" "))
                            .strip());
        }
        return value;
    }

    private void enter(List<Figure> kind) {
        List<TypedValue> typed =
                kind.stream().map(values::get).filter(Objects::nonNull).toList();
        double[] steps = typed.stream()
                .filter(value -> value.value().signum() != 0)
                .mapToDouble(TypedValue::step)
                .sorted()
                .toArray();
        double ofKind = steps.length < TELLING ? 0 : steps[(steps.length - 1) / 4];
        List<Figure> empty = new ArrayList<>();
        for (Figure figure : kind) {
            TypedValue value = values.get(figure);
            if (value != null) {
                entries.put(figure, entryOf(figure, value, ofKind));
            } else if (isExpected(figure)) {
                empty.add(figure);
            }
        }
        if (empty.size() <= typed.size() && !areOthersShares(kind, empty)) {
            TypedValue nothing = new TypedValue(BigDecimal.ZERO, steps.length == 0 ? 0 : steps[0], true);
            empty.forEach(figure -> blanks.put(figure, entryOf(figure, nothing, ofKind)));
        }
    }

    /** Nobody owes a figure in a table that they did not work, or in a row that only we add. */
    private boolean isExpected(Figure figure) {
        return !figure.byHand().optional()
                && !unreadable.containsKey(cellsOf(figure).ref())
                && rowOf(figure)
                        .filter(row -> row.role() != RowRole.NONE && workedTables.contains(row.table()))
                        .isPresent();
    }

    /** Whoever gives a misclosure to some rows only may leave the others empty. Then the typed shares make up the whole. */
    private boolean areOthersShares(List<Figure> kind, List<Figure> empty) {
        if (empty.isEmpty() || !empty.get(0).byHand().chosen()) {
            return false;
        }
        double surplus = kind.stream()
                .map(entries::get)
                .filter(Objects::nonNull)
                .mapToDouble(Entry::deviation)
                .sum();
        double missing = empty.stream()
                .mapToDouble(figure -> cellsOf(figure).value().doubleValue())
                .sum();
        return Math.abs(surplus - missing) < cellsOf(empty.get(0)).step() / 2;
    }

    /** @param ofKind the last place to which its kind is written; zero where too few values tell */
    private Entry entryOf(Figure figure, TypedValue value, double ofKind) {
        Trace.Value computed = cellsOf(figure);
        HandWork slack = figure.byHand();
        Object group = slack.signGroup();
        int sign = group == null ? 1 : signs.getOrDefault(group, 1);
        BigDecimal right = sign < 0 ? computed.value().negate() : computed.value();
        // 164.3 among values of two decimals is 164.30.
        double usual = Math.max(ofKind, columnSteps.getOrDefault(columnOf(computed), computed.step()));
        double step = Math.max(computed.step(), value.fixed() ? value.step() : Math.min(value.step(), usual));
        boolean blank = !values.containsKey(figure);
        double written = slack.total() && !blank ? Math.max(step, value.step()) : step;
        double tolerance =
                written * (0.5 + slack.units() + NOISE) + slack.absolute() + Math.abs(right.doubleValue()) * 1e-14;
        // One or two of a kind may have a decimal fewer than their column.
        double coarser = tolerance + (value.step() - written) / 2;
        boolean shortened = ofKind == 0
                && value.step() > written
                && value.step() < 11 * written
                && Math.abs(value.value().subtract(right).doubleValue()) <= coarser;
        CellRef cell = TypedValue.cellOf(computed, book::stored);
        return new Entry(
                figure,
                cell,
                value.value(),
                right,
                sign,
                new Notation(computed.unit(), step, shiftOf(computed)),
                shortened ? coarser : tolerance,
                group != null && signVotes.getOrDefault(group, List.of()).size() == 1,
                book.stored(cell).origin() == Cell.Origin.FORMULA);
    }

    /** A value of the right size tells the convention far better than one that a slip has changed. */
    private static int signVote(Figure figure, TypedValue typed) {
        Trace.Value computed = cellsOf(figure);
        boolean rightSize =
                typed.value().abs().subtract(computed.value().abs()).abs().doubleValue()
                        <= 3 * Math.max(computed.step(), typed.step())
                                + figure.byHand().absolute();
        return typed.value().signum() * computed.value().signum() * (rightSize ? 10 : 1);
    }

    /** The values of one column that have one unit get the same key. */
    private static Object columnOf(Trace.Value computed) {
        return new CellRef(
                computed.ref().sheet(), shiftOf(computed), computed.ref().column());
    }

    private static int shiftOf(Trace.Value computed) {
        Trace.Placement cells = computed.cells();
        return cells == null || cells.own() != Unit.M
                ? 0
                : cells.typed() == Unit.CM ? 2 : cells.typed() == Unit.MM ? 3 : 0;
    }
}
