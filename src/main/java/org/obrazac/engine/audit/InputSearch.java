package org.obrazac.engine.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.trace.Figure;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;

/** Looks among the inputs for the causes of one comparison's slips. The dependencies tell which inputs each slip rests on. */
final class InputSearch {
    /** So many sources may be read in all. Only a long table that is wrong throughout, with few of its columns filled, takes more. */
    private static final long MOST_WORK = 60_000_000;

    /** About so many usual slips of one input change a figure by a like amount. */
    private static final double LIKE_SLIPS = 6;

    private final Comparison now;
    private final Book book;
    private final Recomputing recomputing;
    private final double[] deviations;
    private final Set<Figure> passed = new HashSet<>();
    private final IdentityHashMap<Fault, List<Figure>> inputsBehind = new IdentityHashMap<>();
    private final List<Fault> slips;
    private @Nullable Map<CellRef, TypedInput> inputs;
    private long work;
    private boolean incomplete;

    /** @param book the inputs from which the comparison was computed */
    InputSearch(Comparison now, Book book, Recomputing recomputing) {
        this.now = now;
        this.book = book;
        this.recomputing = recomputing;
        deviations = FollowedEffects.carriedOn(now);
        slips = now.slips().stream()
                .filter(fault -> fault.slip() != Slip.LEFT_OUT && !fault.entry().byFormula())
                .sorted(Comparator.comparingDouble(fault -> -sharpness(fault)))
                .toList();
        slips.forEach(
                slip -> inputsBehind.put(slip, findInputsBehind(slip.entry().figure())));
    }

    /** Whether some inputs could not be tried. */
    boolean isIncomplete() {
        return incomplete;
    }

    /** By how many times its tolerance a slip is wrong. */
    private static double sharpness(Fault slip) {
        return Math.abs(slip.entry().typed().subtract(slip.right()).doubleValue())
                / (2 * slip.entry().tolerance());
    }

    /** Whether the figures prove it. One figure alone does only if it is so far off that none of its inputs would fit by chance. */
    boolean isProved(Suspicion suspicion) {
        return suspicion.gain() > 0 && (suspicion.isUsualValue() || chanceOf(suspicion) <= 0.1);
    }

    /** Whether it explains a slip nearly as well as a slip of the figure's own does, and more than any input would. */
    boolean isWorthTelling(Suspicion suspicion) {
        return suspicion.gain() >= -Suspicion.RIVAL && chanceOf(suspicion) <= 2;
    }

    /** How many slips of its inputs can be expected to fit what it mends by chance. */
    private double chanceOf(Suspicion suspicion) {
        Fault only = suspicion.mended().size() == 1
                ? now.faults().get(suspicion.mended().iterator().next())
                : null;
        return only == null
                ? 0
                : LIKE_SLIPS * inputsBehind.getOrDefault(only, List.of()).size() / sharpness(only);
    }

    /** Whether some slip rests on a value that the core solved. */
    boolean restsOnSolved(Fault slip) {
        return inputsBehind
                .getOrDefault(slip, List.of())
                .contains(now.dependencies().solved());
    }

    /** The nearest first. The way back ends at typed figures, and leads through a long sum only once. */
    private List<Figure> findInputsBehind(Figure slip) {
        List<Figure> found = new ArrayList<>();
        Set<Figure> seen = new HashSet<>();
        Deque<Figure> open = new ArrayDeque<>(slip.sources());
        open.addAll(slip.otherSources());
        while (!open.isEmpty()) {
            Figure figure = open.remove();
            if (!seen.add(figure) || now.typed().entries().containsKey(figure)) {
                continue;
            }
            if (figure.result() == null) {
                found.add(figure);
            } else if (figure.sources().size() <= FollowedEffects.WIDE || passed.add(figure)) {
                open.addAll(figure.sources());
            }
        }
        return found;
    }

    private Map<CellRef, TypedInput> inputs() {
        if (inputs == null) {
            inputs = TypedInput.allOf(now.computation());
        }
        return inputs;
    }

    private Optional<TypedInput> inputOf(Figure figure) {
        return Optional.ofNullable(figure.ref()).map(ref -> inputs().get(ref));
    }

    /** What the dependencies alone suggest, the likeliest first. */
    List<Suspicion> byDependencies() {
        List<Suspicion> found = new ArrayList<>();
        Set<Figure> tried = new HashSet<>();
        Set<CellRef> explained = new HashSet<>();
        for (Fault slip : slips) {
            List<Figure> behind =
                    explained.contains(slip.entry().ref()) ? List.of() : Objects.requireNonNull(inputsBehind.get(slip));
            for (Figure figure : behind) {
                incomplete |= work > MOST_WORK;
                // Once the slip is explained, only the nearest inputs can still be rivals.
                if (incomplete
                        || (explained.contains(slip.entry().ref()) && behind.indexOf(figure) > FollowedEffects.WIDE)) {
                    break;
                }
                inputOf(figure)
                        .filter(input -> tried.add(figure) && !isBorneOut(input, figure))
                        .ifPresent(input -> {
                            List<Suspicion> own = suspicionsOf(input, figure);
                            own.stream().filter(Suspicion::isWhole).forEach(whole -> explained.addAll(whole.mended()));
                            found.addAll(own);
                        });
            }
        }
        found.sort(Suspicion.ORDER);
        return found;
    }

    /** An input is right if the figures next to it are, and would not be with another value. */
    private boolean isBorneOut(TypedInput input, Figure figure) {
        FollowedEffects near = new FollowedEffects(now, deviations, List.of(figure), false);
        work += near.size();
        return !near.reachesSlip()
                && near.of(Map.of(input, input.value().add(input.probe()))).values().stream()
                        .anyMatch(Effects.Miss::slip);
    }

    private List<Suspicion> suspicionsOf(TypedInput input, Figure figure) {
        Optional<TypedInput> x = input.xBeside().map(inputs()::get);
        List<Figure> both = Stream.concat(
                        Stream.of(figure), x.flatMap(other -> now.dependencies().at(other.ref())).stream())
                .toList();
        FollowedEffects effects = new FollowedEffects(now, deviations, both, true);
        InputSolver solver = new InputSolver(now, effects);
        List<Suspicion> found = Stream.concat(
                        solver.solve(input).stream(), x.flatMap(other -> solver.exchanged(input, other)).stream())
                .toList();
        work += effects.size() * (solver.trials() + 2);
        return found;
    }

    /**
     * What a value that the core solved depends on, only the core can tell. So where slips rest on one, inputs are nudged and the
     * workbook computed again, from the rows of the failed controls and of the worst slips on.
     */
    List<Suspicion> byComputing() {
        // A slip so gross that it fails a control also hides in which way the person worked.
        boolean gross = !now.failures().isEmpty() && recomputing.isSmall();
        List<Fault> ofSolved =
                slips.stream().filter(slip -> gross || restsOnSolved(slip)).toList();
        boolean lone = ofSolved.size() == 1 && now.failures().isEmpty();
        if (ofSolved.isEmpty() || (lone && !recomputing.isSmall())) {
            return List.of();
        }
        boolean solved = ofSolved.stream().anyMatch(this::restsOnSolved);
        List<CellRef> marked = Stream.concat(
                        now.failures().stream().flatMap(failure -> Stream.ofNullable(failure.cell())),
                        ofSolved.stream()
                                .limit(solved ? Long.MAX_VALUE : 2)
                                .map(slip -> slip.entry().cell()))
                .toList();
        Map<CellRef, Integer> ranks = new HashMap<>();
        marked.forEach(cell -> ranks.putIfAbsent(rowOf(cell), ranks.size()));
        List<TypedInput> nearestFirst = inputs().values().stream()
                .filter(input -> input.isOutlier() || (!lone && solved) || ranks.containsKey(rowOf(input.ref())))
                .sorted(Comparator.comparingInt(
                        input -> input.isOutlier() ? -1 : ranks.getOrDefault(rowOf(input.ref()), ranks.size())))
                .toList();
        InputSolver solver = new InputSolver(now, recomputing.effectsOn(book, now));
        List<Suspicion> found = new ArrayList<>();
        for (TypedInput input : nearestFirst) {
            if (recomputing.isSpent()
                    || found.stream()
                            .anyMatch(each -> each.isWhole() && each.mended().size() > 2 && each.misfit() < 0.6)) {
                incomplete |= recomputing.isSpent();
                break;
            }
            solver.solve(input).ifPresent(found::add);
            input.xBeside()
                    .map(inputs()::get)
                    .filter(x -> input.isOutlier())
                    .flatMap(x -> solver.exchanged(input, x))
                    .ifPresent(found::add);
        }
        found.sort(Suspicion.ORDER);
        return found;
    }

    private static CellRef rowOf(CellRef cell) {
        return new CellRef(cell.sheet(), cell.row(), 0);
    }

    /** The rows in which the person computed nothing, and which they may therefore have passed over. Only computing can tell. */
    List<Suspicion> skippedRows() {
        Set<CellRef> worked = now.typed().entries().values().stream()
                .map(entry -> rowOf(entry.cell()))
                .collect(Collectors.toSet());
        Set<CellRef> withBlanks = now.slips().stream()
                .filter(fault -> fault.slip() == Slip.LEFT_OUT)
                .map(fault -> rowOf(fault.entry().cell()))
                .collect(Collectors.toSet());
        Map<CellRef, TypedInput> firstOfRow = new LinkedHashMap<>();
        slips.stream()
                .filter(slip -> slip.slip() == Slip.UNKNOWN || !withBlanks.isEmpty())
                .flatMap(slip -> Objects.requireNonNull(inputsBehind.get(slip)).stream())
                .flatMap(figure -> inputOf(figure).stream())
                .filter(input -> !worked.contains(rowOf(input.ref()))
                        && (recomputing.isSmall() || withBlanks.contains(rowOf(input.ref()))))
                .forEach(input -> firstOfRow.merge(
                        rowOf(input.ref()),
                        input,
                        (one, other) -> one.ref().column() <= other.ref().column() ? one : other));
        return firstOfRow.values().stream()
                .map(input -> new Suspicion(input, null, Slip.SKIPPED_ROW, input.rowEmptied(), Set.of(), 0, 0, 0))
                .toList();
    }
}
