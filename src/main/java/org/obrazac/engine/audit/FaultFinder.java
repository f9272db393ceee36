package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.trace.Dependencies;
import org.obrazac.engine.trace.Figure;
import org.obrazac.engine.trace.Trace;
import org.obrazac.sheet.CellRef;

/**
 * Tells which typed values are slips, and which only follow from one. Each is worked again from the person's own earlier
 * values, twice: with their slips corrected, and as they stand. It is right if it agrees with the first, a consequence if it
 * agrees with the second, and otherwise a slip. So rounding and sharing in the person's own way raise no alarm further on.
 */
final class FaultFinder {
    /** With so many wrong sources or fewer, each may have been carried on or not. */
    private static final int MOST_COMBINED = 4;

    /**
     * One figure, typed or not. Both numbers are deviations from ours.
     *
     * @param right what it is once every slip is corrected
     * @param used what the person went on with
     * @param cause itself if it is a slip, or the slip that makes it wrong; null if it is right
     */
    private record Judged(
            double right, double used, @Nullable Figure cause) {}

    private static final Judged OURS = new Judged(0, 0, null);

    private final List<Figure> figures;
    private final IdentityHashMap<Figure, Entry> entries;
    private final Map<Figure, Entry> blanks;
    private final Judged[] judged;

    /** The slips that a later figure shows to have been made only in copying. */
    private final Set<Figure> notCarried = new HashSet<>();

    FaultFinder(Dependencies dependencies, TypedFigures typed) {
        figures = dependencies.inOrder();
        entries = new IdentityHashMap<>(typed.entries());
        blanks = typed.blanks();
        judged = new Judged[figures.size()];
        Arrays.fill(judged, OURS);
        figures.forEach(figure -> judged[figure.index()] = judge(figure, figure.rule(), figure.sources()));
        figures.stream()
                .filter(figure -> isSlip(figure) && entries.containsKey(figure))
                .forEach(this::tryOtherRule);
    }

    /** By the values' first cells, in the order of computing. */
    Map<CellRef, Fault> faults() {
        Map<CellRef, Fault> found = new LinkedHashMap<>();
        for (Figure figure : figures) {
            Figure slip = slipBehind(figure);
            if (slip != null && (entries.containsKey(figure) || figure.equals(slip))) {
                Entry entry = entryOf(figure);
                BigDecimal right = entry.offBy(judged(figure).right);
                found.put(
                        entry.ref(),
                        !figure.equals(slip)
                                ? new Fault(
                                        entry,
                                        right,
                                        Slip.UNKNOWN,
                                        entryOf(slip).cell(),
                                        null)
                                : blanks.containsKey(figure)
                                        ? new Fault(entry, right, Slip.LEFT_OUT, null, null)
                                        : describe(entry));
            }
        }
        pairExchanged(found);
        return found;
    }

    /** By how much the value that the person went on with differs from ours. */
    double carriedOn(Entry entry) {
        return notCarried.contains(entry.figure()) && isSlip(entry.figure())
                ? judged(entry.figure()).right
                : judged(entry.figure()).used;
    }

    boolean isCarried(Figure slip) {
        return !notCarried.contains(slip);
    }

    /** By how much a figure differs from ours if it is worked rightly from its sources as they stand. */
    double meant(Figure figure) {
        return figure.rule().deviation(source -> judged(source).used);
    }

    private Entry entryOf(Figure figure) {
        return Objects.requireNonNull(entries.getOrDefault(figure, blanks.get(figure)));
    }

    private Judged judged(Figure figure) {
        return judged[figure.index()];
    }

    private boolean isSlip(Figure figure) {
        return figure.equals(judged(figure).cause);
    }

    private @Nullable Figure slipBehind(Figure figure) {
        Figure at = figure;
        while (at != null && !isSlip(at)) {
            at = judged(at).cause;
        }
        return at;
    }

    /** A value cannot follow from a slip of its own. */
    private void tryOtherRule(Figure figure) {
        figure.otherRule()
                .map(rule -> judge(figure, rule, figure.otherSources()))
                .filter(other -> other.cause == null || !figure.equals(slipBehind(other.cause)))
                .ifPresent(other -> judged[figure.index()] = other);
    }

    private Judged judge(Figure figure, Trace.Rule<Figure> rule, List<Figure> sources) {

        List<Figure> wrong = new ArrayList<>(0);
        for (Figure source : sources) {

            if (judged(source).cause != null) {
                wrong.add(source);
            }
        }
        double right = work(rule, Set.of());
        Entry typed = entries.get(figure);
        if (typed == null) {
            return judgeUnwritten(figure, rule, right, wrong);
        }
        for (Entry entry : typed.readings()) {
            if (entry.agrees(right, 0) || entry.agrees(0, 0)) {
                entries.put(figure, entry);
                boolean alsoIfCarried = wrong.isEmpty() || entry.agrees(work(rule, new HashSet<>(wrong)), 0.5);
                wrong.stream()
                        .limit(alsoIfCarried ? 0 : MOST_COMBINED)
                        .filter(source -> !entry.agrees(work(rule, Set.of(source)), 0.5))
                        .forEach(source -> notCarried.add(judged(source).cause));
                return new Judged(entry.deviation(), entry.deviation(), null);
            }
        }
        for (List<Figure> carried : combinations(wrong)) {
            double used = work(rule, new HashSet<>(carried));
            for (Entry entry : typed.readings()) {
                // The second allows for a person who goes on with more decimals than they write.
                if (entry.agrees(used, 0.5) || entry.agrees(used - right, 0.5)) {
                    entries.put(figure, entry);
                    return new Judged(right, entry.deviation(), judged(carried.get(0)).cause);
                }
            }
        }
        return new Judged(right, typed.deviation(), figure);
    }

    /** An empty cell in a filled column is a slip, unless zero would be right there. */
    private Judged judgeUnwritten(Figure figure, Trace.Rule<Figure> rule, double right, List<Figure> wrong) {
        Entry blank = blanks.get(figure);
        if (blank != null && blank.offBy(right).signum() != 0) {
            return new Judged(right, blank.deviation(), figure);
        }
        double used = wrong.isEmpty() ? right : work(rule, new HashSet<>(wrong));
        return new Judged(right, used, used == right ? null : judged(wrong.get(0)).cause);
    }

    /** The sets of wrong sources that the person may have gone on with. Another slip was perhaps made only in copying. */
    private List<List<Figure>> combinations(List<Figure> wrong) {
        if (wrong.size() > MOST_COMBINED) {
            return Stream.concat(
                            Stream.of(wrong),
                            wrong.stream()
                                    .filter(this::isSlip)
                                    .limit(MOST_COMBINED)
                                    .map(slip -> wrong.stream()
                                            .filter(other -> !other.equals(slip))
                                            .toList()))
                    .toList();
        }
        return IntStream.range(1, 1 << wrong.size())
                .mapToObj(bits -> IntStream.range(0, wrong.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(wrong::get)
                        .toList())
                .toList();
    }

    /** Applies a rule with these sources as the person used them, and all others corrected. */
    private double work(Trace.Rule<Figure> rule, Set<Figure> carried) {
        return rule.deviation(source -> carried.contains(source) ? judged(source).used : judged(source).right);
    }

    private Fault describe(Entry entry) {
        Figure figure = entry.figure();
        Notation notation = entry.notation();
        double right = judged(figure).right;
        double meant = meant(figure);
        // A misplaced mark has also taken a decimal from the value.
        BigDecimal shifted = entry.typed().movePointLeft(1);
        if (notation.unit() == null
                && Math.abs(entry.miss(right)) > 5 * entry.tolerance()
                && Math.abs(entry.holding(shifted).miss(right))
                        <= entry.tolerance() / 9.8 + figure.byHand().absolute()) {
            return new Fault(
                    entry,
                    Decimals.same(notation.round(shifted), shifted) ? notation.round(shifted) : shifted,
                    Slip.COMMA,
                    null,
                    null);
        }
        // The person's own right value may lie anywhere within the tolerance.
        int reach = figure.byHand().total() || entry.byFormula()
                ? 0
                : (int) Math.min(3, entry.tolerance() / notation.step());
        for (int i = 0; i <= 2 * reach; i++) {
            double aside = (i % 2 == 0 ? -i / 2 : (i + 1) / 2) * notation.step();
            for (double from : new double[] {right, meant}) {
                Slip slip = Slip.between(notation.digits(entry.typed()), notation.digits(entry.offBy(from + aside)));
                if (slip != Slip.UNKNOWN) {
                    return new Fault(
                            entry,
                            entry.offBy(from == right && isOpen(figure) ? right + aside : right),
                            slip,
                            null,
                            null);
                }
            }
        }
        Optional<Entry> skipped = figure.sources().stream()
                .flatMap(source -> Stream.ofNullable(entries.get(source)))
                .filter(term -> entry.agrees(meant - term.sign() * term.typed().doubleValue(), 0.5))
                .findFirst();
        return new Fault(
                entry,
                entry.offBy(right),
                skipped.isPresent() ? Slip.SKIPPED_ROW : Slip.UNKNOWN,
                null,
                skipped.map(Entry::cell).orElse(null));
    }

    /** Where a correction was not written down, a slip in what follows from it tells who got the odd unit. */
    private boolean isOpen(Figure figure) {
        return figure.sources().stream().anyMatch(source -> source.byHand().chosen() && !entries.containsKey(source));
    }

    /** Two values of one row that stand in each other's place are one slip. */
    private static void pairExchanged(Map<CellRef, Fault> found) {
        Map<CellRef, List<Entry>> byRow = found.values().stream()
                .filter(fault -> fault.isSlip() && fault.slip() != Slip.LEFT_OUT)
                .map(Fault::entry)
                .collect(Collectors.groupingBy(
                        entry -> new CellRef(entry.cell().sheet(), entry.cell().row(), 0)));
        BiPredicate<Entry, Entry> holds =
                (a, b) -> Math.abs(a.typed().subtract(b.right()).doubleValue()) <= b.tolerance();
        for (List<Entry> row : byRow.values()) {
            for (Entry first : row) {
                row.stream()
                        .filter(second -> second.cell().column() > first.cell().column()
                                && holds.test(first, second)
                                && holds.test(second, first))
                        .findFirst()
                        .ifPresent(second -> {
                            found.put(first.ref(), new Fault(first, first.offBy(0), Slip.EXCHANGED, null, null));
                            found.put(
                                    second.ref(),
                                    new Fault(second, second.offBy(0), Slip.EXCHANGED, first.cell(), null));
                        });
            }
        }
    }
}
