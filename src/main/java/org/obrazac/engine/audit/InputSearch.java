package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.engine.Computation;
import org.obrazac.engine.audit.Comparison.Entry;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;

/**
 * Looks for the slip among the inputs. Each is nudged and the workbook computed again; the typed figures' deviation,
 * divided by their response, then tells what it should be. For a coordinate in an area, that response is the point's span.
 */
final class InputSearch {
    /** The search may compute so many cells in all: every input of a small workbook, the nearest of a large one. */
    private static final long CELLS = 12_000_000;

    private static final int MOST_RUNS = 4000;
    private static final int LEAST_RUNS = 40;
    private static final int REFINEMENTS = 4;
    private static final int NEAREST_ORIGINS = 12;
    private static final int MOST_PAIRED = 2;

    private final Book typed;
    private final Function<Book, Computation> compute;
    private long runs;

    InputSearch(Book typed, Function<Book, Computation> compute) {
        this.typed = typed;
        this.compute = compute;
        long cells = typed.grids().stream()
                .mapToLong(grid ->
                        IntStream.range(0, grid.height()).map(grid::width).sum())
                .sum();
        this.runs = Math.max(LEAST_RUNS, Math.min(MOST_RUNS, CELLS / (cells + 1) / 3));
    }

    /** Whether some inputs could not be tried. */
    boolean isSpent() {
        return runs <= 0;
    }

    /** The changes of one input that leave fewer faults, the best first. */
    List<Explanation> explain(Book book, Comparison now) {
        List<Explanation> partial = new ArrayList<>();
        List<Explanation> found = explain(book, now, partial);
        if (!found.isEmpty() || now.hasOnlyUsualSlips()) {
            return found;
        }
        // Of two wrong inputs that spoil the same values, neither fixes most of them by itself.
        return best(partial, now).stream()
                .filter(first -> first.slip() != Slip.UNKNOWN)
                .limit(MOST_PAIRED)
                .filter(first -> explain(first.book(), first.after(), new ArrayList<>()).stream()
                        .anyMatch(Explanation::isWhole))
                .limit(1)
                .toList();
    }

    /** @param partial gets the changes that fix too little to be believed by themselves */
    private List<Explanation> explain(Book book, Comparison now, List<Explanation> partial) {
        List<Explanation> found = new ArrayList<>();
        Map<Row, List<Input>> inputs = Input.allOf(now.computation());
        Set<Input> telling = new LinkedHashSet<>();
        List<List<Row>> rings = Neighbourhood.rings(now, inputs.keySet());
        for (int ring = 0; ring < rings.size(); ring++) {
            // The other tables are searched only if those with faults hold no usual slip.
            if (ring == rings.size() - 1 && best(found, now).stream().anyMatch(e -> e.slip() != Slip.UNKNOWN)) {
                break;
            }
            for (Row row : rings.get(ring)) {
                List<Input> own = inputs.getOrDefault(row, List.of());
                for (Input input : own) {
                    Map<CellRef, Double> response = response(input, book, now);
                    if (!response.isEmpty()) {
                        telling.add(input);
                        solve(input, response, book, now)
                                .ifPresent(e -> (e.leavesOnlyUsualSlips() || fixesMost(e, response.keySet(), now)
                                                ? found
                                                : partial)
                                        .add(e));
                    }
                }
                if (own.stream().anyMatch(telling::contains)) {
                    Stream.of(exchanged(own, book), skipped(own.get(0), book, now))
                            .flatMap(Optional::stream)
                            .filter(e -> fixesMost(e, now.faults().keySet(), now))
                            .forEach(found::add);
                }
            }
            // A lone wrong figure among right ones needs no search afar, nor do figures that a near input explains.
            boolean lone = now.cost() < 2 && now.entries().size() > now.faults().size() + 2;
            if (lone || found.stream().anyMatch(e -> e.isWhole() && e.after().distance() < 1)) {
                break;
            }
        }
        if (now.cost() >= 2
                && !now.hasOnlyUsualSlips()
                && best(found, now).stream().noneMatch(e -> e.slip() != Slip.UNKNOWN)) {
            tryEverySlip(inputs.values().stream().flatMap(List::stream).toList(), book, now)
                    .ifPresent(found::add);
        }
        return best(found, now);
    }

    /** A change that makes more controls fail explains nothing. */
    private static List<Explanation> best(List<Explanation> found, Comparison now) {
        return found.stream()
                .filter(explanation -> explanation.after().cost() < now.cost() - 0.9
                        && explanation.after().failures().size()
                                <= now.failures().size())
                .sorted(Comparator.comparingDouble(Explanation::cost)
                        .thenComparingDouble(explanation -> explanation.after().distance()))
                .toList();
    }

    /** A change that fixes a few of the figures that depend on it, and leaves the rest wrong, fits by chance. */
    private static boolean fixesMost(Explanation explanation, Set<CellRef> affected, Comparison before) {
        ToLongFunction<Comparison> slips = comparison -> comparison.slips().stream()
                .filter(fault -> affected.contains(fault.entry().computed().ref()))
                .count();
        ToLongFunction<Comparison> all = comparison ->
                comparison.faults().keySet().stream().filter(affected::contains).count();
        return 4 * slips.applyAsLong(explanation.after()) <= slips.applyAsLong(before)
                || 2 * all.applyAsLong(explanation.after()) < all.applyAsLong(before);
    }

    /**
     * A gross slip, or one in a weight, acts out of all proportion. So every usual slip is tried in the inputs that stand
     * out from their columns, and in the rows where the trouble begins or is worst.
     */
    private Optional<Explanation> tryEverySlip(List<Input> inputs, Book book, Comparison now) {
        Stream<Input> beside = Neighbourhood.worst(now).stream()
                .flatMap(cell -> inputs.stream()
                        .filter(input -> input.ref().row() == cell.row()
                                && input.ref().sheet().equals(cell.sheet())));
        for (Input input : Stream.concat(inputs.stream().filter(Input::isOutlier), beside)
                .distinct()
                .toList()) {
            BigDecimal median = input.column().get(input.column().size() / 2);
            List<BigDecimal> origins = input.notation().origins(input.value()).stream()
                    .sorted(Comparator.comparing(
                            origin -> origin.subtract(median).abs()))
                    .limit(input.isOutlier() ? NEAREST_ORIGINS : Long.MAX_VALUE)
                    .toList();
            for (BigDecimal origin : origins) {
                Optional<Explanation> whole = attempt(input, origin, book)
                        .filter(e -> e.isWhole() || (e.leavesOnlyUsualSlips() && e.cost() < now.cost() - 1));
                if (whole.isPresent()) {
                    return whole;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Explanation> attempt(Input input, BigDecimal value, Book book) {
        Book changed = input.replaced(value, book);
        Slip slip = Slip.between(
                input.notation().digits(input.value()), input.notation().digits(value));
        return run(changed).map(after -> new Explanation(input, value, slip, changed, after));
    }

    private Optional<Comparison> run(Book book) {
        if (runs-- <= 0) {
            return Optional.empty();
        }
        Computation computation = compute.apply(book);
        return computation.findings().refused() ? Optional.empty() : Optional.of(new Comparison(computation, typed));
    }

    /** How much each figure changes for a unit of the input; empty unless a wrong one does. */
    private Map<CellRef, Double> response(Input input, Book book, Comparison now) {
        Map<CellRef, Double> response = new LinkedHashMap<>();
        run(input.replaced(input.value().add(input.probe()), book))
                .ifPresent(nudged -> now.entries().forEach((ref, entry) -> {
                    Entry other = nudged.entries().get(ref);
                    double change = other == null
                            ? 0
                            : other.computed()
                                    .value()
                                    .subtract(entry.computed().value())
                                    .doubleValue();
                    change = entry.computed().unit() == null ? change : Angles.signed(change);
                    if (change != 0) {
                        response.put(ref, change / input.probe().doubleValue());
                    }
                }));
        return response.keySet().stream().anyMatch(now.faults()::containsKey) ? response : Map.of();
    }

    /** The median, weighted by how sharply each figure tells: figures that another slip spoils are outvoted. */
    private static double change(Map<CellRef, Double> response, Comparison comparison) {
        List<double[]> votes = new ArrayList<>();
        response.forEach((ref, slope) -> Optional.ofNullable(
                        comparison.entries().get(ref))
                .ifPresent(entry -> votes.add(
                        new double[] {entry.deviation() / slope, Math.sqrt(Math.abs(slope) / entry.tolerance())})));
        votes.sort(Comparator.comparingDouble(vote -> vote[0]));
        double half = votes.stream().mapToDouble(vote -> vote[1]).sum() / 2;
        for (double[] vote : votes) {
            half -= vote[1];
            if (half <= 0) {
                return vote[0];
            }
        }
        return 0;
    }

    private static double misfit(Map<CellRef, Double> response, Comparison comparison, double change) {
        return response.entrySet().stream()
                .mapToDouble(slope -> Optional.ofNullable(comparison.entries().get(slope.getKey()))
                        .map(entry -> Math.abs(entry.deviation() - change * slope.getValue()) / entry.tolerance())
                        .orElse(0.0))
                .map(Math::log1p)
                .sum();
    }

    private Optional<Explanation> solve(Input input, Map<CellRef, Double> response, Book book, Comparison now) {
        Notation notation = input.notation();
        List<Explanation> tried = new ArrayList<>();
        Set<BigDecimal> values = new TreeSet<>(List.of(input.value()));
        Function<BigDecimal, Optional<Explanation>> attempt = value -> {
            Optional<Explanation> explanation = values.add(value) ? attempt(input, value, book) : Optional.empty();
            explanation.ifPresent(tried::add);
            return explanation;
        };
        double estimate = input.value().doubleValue();
        Comparison last = now;
        for (int i = 0; i < REFINEMENTS && !response.isEmpty(); i++) {
            double change = change(response, last);
            if (misfit(response, last, change) > 0.97 * misfit(response, last, 0)) {
                break;
            }
            estimate = notation.unit() == null || input.value().signum() < 0 || estimate + change > -Angles.RIGHT / 90
                    ? estimate + change
                    : Angles.positive(estimate + change);
            BigDecimal value = notation.round(estimate);
            Optional<Explanation> step = attempt.apply(value);
            if (step.isEmpty()) {
                break;
            }
            estimate = value.doubleValue();
            last = step.get().after();
        }
        // Rounded figures tell it only roughly, and a gross slip acts out of proportion: try the likely slips nearest
        // to it.
        if (estimate != input.value().doubleValue() && tried.stream().noneMatch(Explanation::isWhole)) {
            double target = estimate;
            List<BigDecimal> nearest = notation.origins(input.value()).stream()
                    .filter(origin -> Math.abs(origin.doubleValue() - target)
                            < Math.abs(input.value().doubleValue() - target) / 2)
                    .sorted(Comparator.comparingDouble(origin -> Math.abs(origin.doubleValue() - target)))
                    .limit(2)
                    .toList();
            nearest.stream()
                    .filter(values::add)
                    .forEach(origin -> attempt(input, origin, book).ifPresent(tried::add));
        }
        return tried.stream()
                .min(Comparator.comparingDouble(Explanation::cost)
                        .thenComparingDouble(explanation -> explanation.after().distance()));
    }

    private Optional<Explanation> exchanged(List<Input> row, Book book) {
        Function<Column, Optional<Input>> of = column -> row.stream()
                .filter(input -> input.row().table().has(column)
                        && input.ref().equals(input.row().ref(column)))
                .findFirst();
        return of.apply(CommonColumns.Y)
                .flatMap(y -> of.apply(CommonColumns.X).flatMap(x -> {
                    Book changed = y.replaced(x.value(), x.replaced(y.value(), book));
                    return run(changed).map(after -> new Explanation(y, x.value(), Slip.EXCHANGED, changed, after));
                }));
    }

    /** Only a row in which the person computed nothing can have been passed over. */
    private Optional<Explanation> skipped(Input first, Book book, Comparison now) {
        Row row = first.row();
        Book changed = book;
        for (int column = row.table().heading().firstColumn();
                column <= row.table().heading().lastColumn();
                column++) {
            changed = changed.with(row.table().ref(row.index(), column), Cell.EMPTY);
        }
        Book without = changed;
        return run(without)
                .filter(after -> after.entries().size() >= now.entries().size())
                .map(after -> new Explanation(first, null, Slip.SKIPPED_ROW, without, after));
    }
}
