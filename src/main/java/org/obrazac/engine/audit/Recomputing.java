package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.obrazac.engine.Computation;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;

/** Computes the workbook again with other inputs. That confirms what the dependencies suggest, and tells what the core would solve. */
final class Recomputing {
    /** A search among solved values may compute so many cells in all. */
    private static final long CELLS = 4_000_000;

    private static final int MOST_RUNS = 2000;
    private static final int LEAST_RUNS = 12;

    /** In a workbook of no more cells, a computation takes a few milliseconds. */
    private static final int SMALL = 1500;

    private final Book typed;
    private final Function<Book, Computation> compute;
    private final long cells;
    private long runs;

    Recomputing(Book typed, Function<Book, Computation> compute) {
        this.typed = typed;
        this.compute = compute;
        cells = typed.grids().stream()
                .mapToLong(grid ->
                        IntStream.range(0, grid.height()).map(grid::width).sum())
                .sum();
        runs = Math.max(LEAST_RUNS, Math.min(MOST_RUNS, CELLS / (cells + 1)));
    }

    boolean isSmall() {
        return cells <= SMALL;
    }

    boolean isSpent() {
        return runs <= 0;
    }

    /** Empty where the job is refused with these inputs. */
    Optional<Comparison> compare(Book inputs) {
        runs--;
        Computation computation = compute.apply(inputs);
        return computation.findings().refused() ? Optional.empty() : Optional.of(new Comparison(computation, typed));
    }

    Effects effectsOn(Book inputs, Comparison now) {
        return new Effects() {
            @Override
            public Map<CellRef, Miss> of(Map<TypedInput, BigDecimal> changes) {
                Optional<Comparison> after =
                        changes.isEmpty() ? Optional.of(now) : compare(inputs.with(TypedInput.cellsOf(changes)));
                Map<CellRef, Miss> misses = new HashMap<>();
                after.ifPresent(comparison -> comparison
                        .typed()
                        .entries()
                        .values()
                        .forEach(entry ->
                                misses.put(entry.ref(), new Miss(entry.deviation(), comparison.isSlip(entry.ref())))));
                return misses;
            }

            @Override
            public boolean areCheap() {
                return false;
            }
        };
    }
}
