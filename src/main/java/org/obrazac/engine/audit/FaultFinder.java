package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.engine.audit.Comparison.Entry;
import org.obrazac.engine.audit.Comparison.Fault;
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
     * One value, typed or not. Both numbers are deviations from ours.
     *
     * @param right what it is once every slip is corrected
     * @param used what the person went on with
     * @param cause itself if it is a slip, or the source that makes it wrong; null if it is right
     */
    private record Judged(
            double right, double used, @Nullable CellRef cause) {}

    /** What a rule gives, and the values that it read. */
    private record Worked(double deviation, Set<CellRef> sources) {}

    private static final Trace.Rule<CellRef> FROM_INPUTS = off -> 0;

    private final Map<CellRef, Entry> entries;
    private final Trace trace;
    private final Map<CellRef, Judged> judged = new HashMap<>();

    FaultFinder(Map<CellRef, Entry> entries, Trace trace) {
        this.entries = new LinkedHashMap<>(entries);
        this.trace = trace;
    }

    Map<CellRef, Fault> find() {
        Map<CellRef, Fault> found = new LinkedHashMap<>();
        if (entries.values().stream().allMatch(entry -> entry.deviation() == 0)) {
            return found;
        }
        // In the order of the rules, so that a long chain is no deep recursion.
        trace.rules().keySet().forEach(this::judged);
        List<CellRef> typed = List.copyOf(entries.keySet());
        typed.stream().filter(this::isSlip).forEach(this::tryOtherRule);
        for (CellRef ref : typed) {
            CellRef slip = slipBehind(ref);
            Entry entry = entry(ref);
            if (ref.equals(slip)) {
                found.put(ref, describe(entry));
            } else if (slip != null) {
                found.put(
                        ref,
                        new Fault(
                                entry,
                                entry.offBy(judged(ref).right),
                                Slip.UNKNOWN,
                                entry(slip).cell(),
                                null));
            }
        }
        pairExchanged(found);
        return found;
    }

    private Entry entry(CellRef ref) {
        return Objects.requireNonNull(entries.get(ref));
    }

    private Trace.Rule<CellRef> ruleOf(CellRef ref) {
        return trace.rules().getOrDefault(ref, FROM_INPUTS);
    }

    private boolean isSlip(CellRef ref) {
        return ref.equals(judged(ref).cause);
    }

    private @Nullable CellRef slipBehind(CellRef ref) {
        CellRef at = ref;
        while (at != null && !isSlip(at)) {
            at = judged(at).cause;
        }
        return at;
    }

    private Judged judged(CellRef ref) {
        Judged known = judged.get(ref);
        if (known == null) {
            known = judge(ref, ruleOf(ref));
            judged.put(ref, known);
        }
        return known;
    }

    /** A value cannot follow from a slip of its own. */
    private void tryOtherRule(CellRef ref) {
        trace.otherRuleOf(ref)
                .map(rule -> judge(ref, rule))
                .filter(other -> other.cause == null || !ref.equals(slipBehind(other.cause)))
                .ifPresent(other -> judged.put(ref, other));
    }

    private Judged judge(CellRef ref, Trace.Rule<CellRef> rule) {
        Worked right = work(rule, Set.of());
        List<CellRef> wrong = right.sources.stream()
                .filter(source -> judged(source).cause != null)
                .toList();
        Entry typed = entries.get(ref);
        if (typed == null) {
            double used = wrong.isEmpty() ? right.deviation : work(rule, Set.copyOf(wrong)).deviation;
            return new Judged(right.deviation, used, used == right.deviation ? null : wrong.get(0));
        }
        List<Entry> readings = typed.ownSign() ? List.of(typed, typed.flipped()) : List.of(typed);
        for (Entry entry : readings) {
            if (agrees(entry, right.deviation, 0) || agrees(entry, 0, 0)) {
                entries.put(ref, entry);
                return new Judged(entry.deviation(), entry.deviation(), null);
            }
        }
        for (List<CellRef> carried : combinations(wrong)) {
            double used = work(rule, Set.copyOf(carried)).deviation;
            for (Entry entry : readings) {
                // The second allows for a person who goes on with more decimals than they write.
                if (agrees(entry, used, 0.5) || agrees(entry, used - right.deviation, 0.5)) {
                    entries.put(ref, entry);
                    return new Judged(right.deviation, entry.deviation(), carried.get(0));
                }
            }
        }
        return new Judged(right.deviation, typed.deviation(), ref);
    }

    /** The sets of wrong sources that the person may have gone on with. Another slip was perhaps made only in copying. */
    private List<List<CellRef>> combinations(List<CellRef> wrong) {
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

    private static boolean agrees(Entry entry, double deviation, double moreUnits) {
        double rest = entry.deviation() - deviation;
        return Math.abs(entry.computed().unit() == null ? rest : Angles.signed(rest))
                <= entry.tolerance() + moreUnits * entry.notation().step() + 1e-14 * Math.abs(deviation);
    }

    /** Applies a rule with these sources as the person used them, and all others corrected. */
    private Worked work(Trace.Rule<CellRef> rule, Set<CellRef> carried) {
        Set<CellRef> sources = new LinkedHashSet<>();
        double deviation = rule.deviation(source -> {
            sources.add(source);
            return carried.contains(source) ? judged(source).used : judged(source).right;
        });
        return new Worked(deviation, sources);
    }

    private Fault describe(Entry entry) {
        CellRef ref = entry.computed().ref();
        Notation notation = entry.notation();
        Set<CellRef> sources = work(ruleOf(ref), Set.of()).sources;
        double right = judged(ref).right;
        double meant = work(ruleOf(ref), sources).deviation;
        // The person's own right value may lie anywhere within the tolerance.
        int reach = trace.byHand(ref).total() ? 0 : (int) Math.min(3, entry.tolerance() / notation.step());
        for (int i = 0; i <= 2 * reach; i++) {
            double aside = (i % 2 == 0 ? -i / 2 : (i + 1) / 2) * notation.step();
            for (double from : new double[] {right, meant}) {
                Slip slip = Slip.between(notation.digits(entry.typed()), notation.digits(entry.offBy(from + aside)));
                if (slip != Slip.UNKNOWN) {
                    // Where a correction was not written down, the slip itself tells who got the odd unit.
                    boolean open = from == right
                            && sources.stream()
                                    .anyMatch(source -> trace.byHand(source).chosen() && !entries.containsKey(source));
                    return new Fault(entry, entry.offBy(open ? right + aside : right), slip, null, null);
                }
            }
        }
        // A misplaced mark has also taken a decimal from the value.
        BigDecimal shifted = entry.typed().movePointLeft(1);
        if (notation.unit() == null
                && Math.abs(entry.sign() * shifted.subtract(entry.right()).doubleValue() - right)
                        <= 0.051 * notation.step()) {
            return new Fault(entry, shifted, Slip.COMMA, null, null);
        }
        Optional<Entry> skipped = sources.stream()
                .flatMap(source -> Stream.ofNullable(entries.get(source)))
                .filter(term -> agrees(entry, meant - term.sign() * term.typed().doubleValue(), 0.5))
                .findFirst();
        return new Fault(
                entry,
                entry.offBy(right),
                skipped.isPresent() ? Slip.SKIPPED_ROW : Slip.UNKNOWN,
                null,
                skipped.map(Entry::cell).orElse(null));
    }

    /** Two values of one row that stand in each other's place are one slip. */
    private static void pairExchanged(Map<CellRef, Fault> found) {
        Map<CellRef, List<Entry>> byRow = found.values().stream()
                .filter(fault -> fault.cause() == null)
                .map(Fault::entry)
                .collect(Collectors.groupingBy(
                        entry -> new CellRef(entry.cell().sheet(), entry.cell().row(), 0)));
        BiFunction<Entry, Entry, Boolean> holds =
                (a, b) -> Math.abs(a.typed().subtract(b.right()).doubleValue()) <= b.tolerance();
        for (List<Entry> row : byRow.values()) {
            for (Entry first : row) {
                row.stream()
                        .filter(second -> second.cell().column() > first.cell().column()
                                && holds.apply(first, second)
                                && holds.apply(second, first))
                        .findFirst()
                        .ifPresent(second -> {
                            found.put(
                                    first.computed().ref(),
                                    new Fault(first, first.offBy(0), Slip.EXCHANGED, null, null));
                            found.put(
                                    second.computed().ref(),
                                    new Fault(second, second.offBy(0), Slip.EXCHANGED, first.cell(), null));
                        });
            }
        }
    }
}
