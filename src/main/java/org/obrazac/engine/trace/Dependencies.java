package org.obrazac.engine.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.obrazac.result.Expression.Source;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.CellRef;

/** Which figure of a job follows from which, as its results' expressions say. */
public final class Dependencies {
    /** A figure as a source has it: in its own unit, times a factor. */
    private record Link(Figure figure, double factor) {}

    private final Trace trace;

    /** Stands for all that the core solved, which may follow from any input. */
    private final Figure solved = new Figure(null, null, null);

    private final Map<CellRef, Figure> byCell = new HashMap<>();
    private final IdentityHashMap<Source, Link> links = new IdentityHashMap<>();
    private final Deque<Figure> withoutRule = new ArrayDeque<>();
    private final List<Figure> inOrder = new ArrayList<>();

    Dependencies(Trace trace, List<ResultCell> stated) {
        this.trace = trace;
        for (ResultCell result : stated) {
            trace.cellsOf(result).ifPresent(cells -> byCell.put(cells.ref(), new Figure(cells.ref(), cells, result)));
        }
        List<Figure> written = trace.values().keySet().stream()
                .map(byCell::get)
                .filter(Objects::nonNull)
                .toList();
        withoutRule.addAll(written);
        while (!withoutRule.isEmpty()) {
            giveRule(withoutRule.remove());
        }
        Set<Figure> begun = Collections.newSetFromMap(new IdentityHashMap<>());
        addAfterSources(solved, begun);
        written.forEach(figure -> addAfterSources(figure, begun));
        for (int i = 0; i < inOrder.size(); i++) {
            inOrder.get(i).otherSources().forEach(source -> addAfterSources(source, begun));
        }
    }

    /** Each after the sources of its rule, and otherwise in the order of computing. */
    public List<Figure> inOrder() {
        return inOrder;
    }

    /** The input or the result that begins in a cell. Empty for an input that no expression names. */
    public Optional<Figure> at(CellRef cell) {
        return Optional.ofNullable(byCell.get(cell));
    }

    public Figure solved() {
        return solved;
    }

    private void giveRule(Figure figure) {
        ResultCell result = Objects.requireNonNull(figure.result());
        double unit = trace.unitOf(result);
        Function<Trace.Rule<Source>, Trace.Rule<Figure>> overFigures = rule -> earlier -> rule.deviation(source -> {
                    Link link = linkOf(source);
                    return earlier.applyAsDouble(link.figure()) * link.factor();
                })
                / unit;
        figure.follows(
                trace.ruleOf(result).map(overFigures).orElse(earlier -> earlier.applyAsDouble(solved)),
                trace.otherRuleOf(result).map(overFigures).orElse(null));
    }

    private Link linkOf(Source source) {
        Link link = links.get(source);
        if (link == null) {
            Source original = trace.original(source);
            link = original instanceof ResultCell result
                    ? (result.equals(source) ? linkOfResult(result) : linkOf(result))
                    : trace.placeOfInput(original)
                            .map(place -> new Link(
                                    byCell.computeIfAbsent(place.ref(), ref -> new Figure(ref, null, null)),
                                    place.unit()))
                            .orElse(new Link(solved, 0));
            links.put(source, link);
        }
        return link;
    }

    private Link linkOfResult(ResultCell result) {
        Optional<Figure> written = trace.cellsOf(result).flatMap(cells -> at(cells.ref()));
        Figure figure = written.orElseGet(() -> new Figure(null, null, result));
        if (written.isEmpty()) {
            withoutRule.add(figure);
        }
        return new Link(figure, trace.unitOf(result));
    }

    /** Without recursion, since a line of levels is one chain of thousands. */
    private void addAfterSources(Figure last, Set<Figure> begun) {
        Deque<Figure> path = new ArrayDeque<>(List.of(last));
        while (!path.isEmpty()) {
            Figure figure = path.peek();
            if (begun.add(figure)) {
                for (int i = figure.sources().size() - 1; i >= 0; i--) {
                    if (!begun.contains(figure.sources().get(i))) {
                        path.push(figure.sources().get(i));
                    }
                }
            } else if (path.pop().index() < 0) {
                figure.placeAt(inOrder.size());
                inOrder.add(figure);
            }
        }
    }
}
