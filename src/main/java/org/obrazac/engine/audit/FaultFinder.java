package org.obrazac.engine.audit;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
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
import org.obrazac.core.Angles;
import org.obrazac.engine.Trace;
import org.obrazac.engine.audit.Comparison.Entry;
import org.obrazac.engine.audit.Comparison.Fault;
import org.obrazac.sheet.CellRef;

/** Tells which typed figures are slips, and of what kind, and which only follow from a slip. */
final class FaultFinder {
    /** What a figure's rule makes of the person's earlier figures. */
    private record Carried(double deviation, Set<CellRef> sources, boolean complete) {}

    private final Map<CellRef, Entry> entries;
    private final Trace trace;
    private final Map<CellRef, Carried> carried = new HashMap<>();

    FaultFinder(Map<CellRef, Entry> entries, Trace trace) {
        this.entries = entries;
        this.trace = trace;
    }

    Map<CellRef, Fault> find() {
        Map<CellRef, Fault> found = new LinkedHashMap<>();
        Set<CellRef> wrong = wrong();
        entries.keySet().stream().filter(wrong::contains).forEach(ref -> found.put(ref, judge(ref, wrong)));
        pairExchanged(found);
        return found;
    }

    /**
     * A figure is wrong beyond its tolerance, unless it follows from earlier ones that are only rounded otherwise. It is
     * wrong within its tolerance too, where it alone spoils an exact sum.
     */
    private Set<CellRef> wrong() {
        Set<CellRef> wrong = new HashSet<>();
        if (entries.values().stream().allMatch(entry -> entry.deviation() == 0)) {
            return wrong;
        }
        entries.forEach((ref, entry) -> {
            if (!entry.agrees()) {
                wrong.add(ref);
            }
            Carried rule = carried(ref);
            if (rule.complete()
                    && Math.abs(entry.deviation() - rule.deviation())
                            > entry.notation().step() * 0.9) {
                List<CellRef> differing = Stream.concat(Stream.of(ref), rule.sources().stream())
                        .filter(this::differs)
                        .toList();
                boolean sameRounding = Stream.concat(Stream.of(ref), rule.sources().stream())
                        .map(entries::get)
                        .allMatch(e -> e.notation().step() < 1.1 * e.computed().step());
                if (differing.size() == 1 && sameRounding) {
                    wrong.add(differing.get(0));
                }
            }
        });
        List.copyOf(wrong).stream()
                .filter(ref ->
                        followsRule(ref) && rootOf(ref, wrong, new HashSet<>()).isEmpty())
                .toList()
                .forEach(wrong::remove);
        return wrong;
    }

    private boolean differs(CellRef ref) {
        Entry entry = entries.get(ref);
        return entry != null && Math.abs(entry.deviation()) > entry.notation().step() * 0.6;
    }

    private boolean followsRule(CellRef ref) {
        Entry entry = Objects.requireNonNull(entries.get(ref));
        Carried rule = carried(ref);
        double rest = entry.deviation() - rule.deviation();
        double allowed = rule.complete()
                ? entry.notation().step() * 0.9
                : entry.tolerance() + entry.computed().step() / 2;
        return rule.deviation() != 0
                && Math.abs(entry.computed().unit() == null ? rest : Angles.signed(rest))
                        <= allowed + 1e-12 * Math.abs(rule.deviation());
    }

    private Carried carried(CellRef ref) {
        Carried known = carried.get(ref);
        if (known != null) {
            return known;
        }
        Trace.Rule rule = trace.ruleOf(ref).orElse(null);
        Set<CellRef> sources = new LinkedHashSet<>();
        boolean[] complete = {rule != null && rule.exact()};
        double deviation = rule == null
                ? 0
                : rule.deviation()
                        .applyAsDouble((row, term) -> trace.refOf(row, term)
                                .map(source -> {
                                    Entry typed = entries.get(source);
                                    if (typed != null) {
                                        sources.add(source);
                                        return typed.deviation();
                                    }
                                    // What was not written down was still carried on.
                                    complete[0] = false;
                                    sources.addAll(carried(source).sources());
                                    return carried(source).deviation();
                                })
                                .orElse(0.0));
        Carried result = new Carried(deviation, sources, complete[0]);
        carried.put(ref, result);
        return result;
    }

    /** The first slip among the figures from which this one was worked. */
    private Optional<CellRef> rootOf(CellRef ref, Set<CellRef> wrong, Set<CellRef> seen) {
        Deque<CellRef> next = new ArrayDeque<>(carried(ref).sources());
        while (!next.isEmpty()) {
            CellRef source = next.remove();
            if (differs(source) && seen.add(source)) {
                if (wrong.contains(source) && !followsRule(source)) {
                    return Optional.of(source);
                }
                next.addAll(carried(source).sources());
            }
        }
        return Optional.empty();
    }

    private Fault judge(CellRef ref, Set<CellRef> wrong) {
        Entry entry = Objects.requireNonNull(entries.get(ref));
        if (followsRule(ref)) {
            return new Fault(
                    entry,
                    Slip.UNKNOWN,
                    rootOf(ref, wrong, new HashSet<>())
                            .map(entries::get)
                            .map(Entry::cell)
                            .orElse(null),
                    null);
        }
        Notation notation = entry.notation();
        // The person's own right figure may lie anywhere within the tolerance.
        int reach = (int) Math.min(3, entry.tolerance() / notation.step());
        Slip slip = IntStream.rangeClosed(0, 2 * reach)
                .mapToObj(i -> notation.round(
                        entry.right().add(BigDecimal.valueOf((i % 2 == 0 ? -i / 2 : (i + 1) / 2) * notation.step()))))
                .map(right -> Slip.between(notation.digits(entry.typed()), notation.digits(right)))
                .filter(kind -> kind != Slip.UNKNOWN)
                .findFirst()
                .orElse(Slip.UNKNOWN);
        double own = entry.deviation() - carried(ref).deviation();
        Optional<Entry> skipped = carried(ref).sources().stream()
                .map(entries::get)
                .filter(term -> Math.abs(own + term.computed().value().doubleValue())
                        <= entry.notation().step())
                .findFirst();
        return slip == Slip.UNKNOWN && skipped.isPresent()
                ? new Fault(entry, Slip.SKIPPED_ROW, null, skipped.get().cell())
                : new Fault(entry, slip, null, null);
    }

    /** Two figures of one row that stand in each other's place are one slip. */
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
                            found.put(first.computed().ref(), new Fault(first, Slip.EXCHANGED, null, null));
                            found.put(second.computed().ref(), new Fault(second, Slip.EXCHANGED, first.cell(), null));
                        });
            }
        }
    }
}
