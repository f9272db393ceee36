package org.obrazac.engine.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;

/**
 * The inputs that explain a workbook's faults, and the comparison that is left once they are corrected. What the search suggests is
 * believed only when a computation with those inputs has borne it out.
 *
 * <p>A miscopied input is named where two figures point to it, or one that is too far off for chance. The explanation with the
 * fewest and most usual slips wins, and near rivals are notes.
 */
final class Explanation {
    /** So many suspicions are computed one by one where the figures alone do not decide. */
    private static final int MOST_TRIED = 6;

    /**
     * Inputs that were corrected together.
     *
     * @param others all that was suspected then
     */
    record Step(List<Suspicion> corrected, List<Suspicion> others, Comparison before, Comparison after, Book book) {
        double cost() {
            return after.costAmong(before)
                    + corrected.stream().mapToDouble(Suspicion::cost).sum();
        }

        /** A change that makes more controls fail explains nothing, and nor does leaving out a row that has typed figures. */
        boolean holds() {
            boolean leavesOut = corrected.stream().anyMatch(suspicion -> suspicion.right() == null)
                    && after.typed().entries().size() < before.typed().entries().size();
            return cost() < before.cost()
                    && after.slipsAmong(before).count() < before.slips().size()
                    && after.failures().size() <= before.failures().size()
                    && !leavesOut;
        }
    }

    private final Recomputing recomputing;
    private final List<Step> steps = new ArrayList<>();
    private Book book;
    private Comparison now;
    private List<Suspicion> unproved = List.of();
    private boolean incomplete;

    /** @param inputs what the first comparison was computed from */
    Explanation(Comparison first, Book inputs, Recomputing recomputing) {
        this.recomputing = recomputing;
        book = inputs;
        now = first;
        while (!now.slips().isEmpty()) {
            Step step = nextStep().orElse(null);
            if (step == null) {
                break;
            }
            steps.add(step);
            book = step.book();
            now = step.after();
            unproved = List.of();
        }
    }

    List<Step> steps() {
        return steps;
    }

    /** A first guess at an input may have been put right in a later step, once another slip was out of the way. */
    Suspicion refined(Suspicion first) {
        return steps.stream()
                .flatMap(step -> step.corrected().stream())
                .filter(later -> later.input().equals(first.input()))
                .skip(1)
                .reduce((earlier, later) -> later)
                .map(Suspicion::right)
                .map(first::with)
                .orElse(first);
    }

    Comparison last() {
        return now;
    }

    /** Inputs that would explain one of the remaining slips nearly as well as a slip of its own does. */
    List<Suspicion> unproved() {
        return unproved;
    }

    boolean isIncomplete() {
        return incomplete && !now.slips().isEmpty();
    }

    private Optional<Step> nextStep() {
        InputSearch search = new InputSearch(now, book, recomputing);
        List<Suspicion> followed = search.byDependencies();
        unproved = followed.stream().filter(search::isWorthTelling).toList();
        Optional<Step> step = confirmed(followed, search);
        if (step.filter(each -> each.corrected().stream().allMatch(Suspicion::isWhole)
                        || each.after().slips().isEmpty())
                .isEmpty()) {
            Stream<Step> ofRows = search.skippedRows().stream()
                    .limit(3 * MOST_TRIED)
                    .flatMap(row -> tried(List.of(row), List.of()).stream());
            step = Stream.of(step.stream(), ofRows, confirmed(search.byComputing(), search).stream())
                    .flatMap(each -> each)
                    .min(Comparator.comparingDouble(Step::cost));
        }
        incomplete = search.isIncomplete();
        return step;
    }

    /**
     * All that the figures prove is tried at once, since a large workbook takes long to compute. A failed control or a solved value may
     * bear out what they do not prove, or choose among equals.
     */
    private Optional<Step> confirmed(List<Suspicion> ranked, InputSearch search) {
        Set<CellRef> taken = new HashSet<>();
        List<Suspicion> proved = new ArrayList<>();
        for (Suspicion suspicion : ranked) {
            if (search.isProved(suspicion) && Collections.disjoint(taken, suspicion.mended())) {
                proved.add(suspicion);
                taken.addAll(suspicion.mended());
            }
        }
        Optional<Step> best = proved.isEmpty() ? Optional.empty() : tried(proved, ranked);
        Comparison left = best.map(Step::after).orElse(now);
        boolean open = !left.failures().isEmpty()
                || (left.slips().size() > 1 && now.slips().stream().anyMatch(search::restsOnSolved));
        if (best.isPresent() ? !open || !recomputing.isSmall() : !open && proved.isEmpty()) {
            return best;
        }
        Stream<Step> alone = ranked.stream()
                .filter(suspicion -> !proved.equals(List.of(suspicion)))
                .limit(recomputing.isSmall() ? MOST_TRIED : 1)
                .flatMap(suspicion -> tried(List.of(suspicion), ranked).stream()
                        .filter(step -> search.isProved(suspicion) || step.cost() < now.cost() - 0.8));
        return Stream.concat(best.stream(), alone).min(Comparator.comparingLong(step -> Math.round(100 * step.cost())));
    }

    private Optional<Step> tried(List<Suspicion> together, List<Suspicion> others) {
        Map<CellRef, Cell> cells = new HashMap<>();
        together.forEach(suspicion -> cells.putAll(suspicion.cells()));
        Book changed = book.with(cells);
        return recomputing
                .compare(changed)
                .map(after -> new Step(together, others, now, after, changed))
                .filter(Step::holds);
    }
}
