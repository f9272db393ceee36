package org.obrazac.engine.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.engine.Computation;
import org.obrazac.engine.trace.Dependencies;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;

/** One computation's values against the typed ones: which agree, and how well that computation explains them. */
final class Comparison {
    /** What a consequence of a slip costs. An explanation is the better, the less it costs in all. */
    private static final double FOLLOWING = 0.06;

    private final Computation computation;
    private final Dependencies dependencies;
    private final TypedFigures typed;
    private final FaultFinder finder;
    private final Map<CellRef, Fault> faults;
    private final List<Fault> slips;
    private final List<Finding> failures;

    /** @param book the workbook as it was typed */
    Comparison(Computation computation, Book book) {
        this.computation = computation;
        dependencies = computation.trace().dependencies();
        typed = new TypedFigures(dependencies, book);
        finder = new FaultFinder(dependencies, typed);
        faults = finder.faults();
        slips = faults.values().stream().filter(Fault::isSlip).toList();
        failures = computation.findings().all().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList();
    }

    Computation computation() {
        return computation;
    }

    Dependencies dependencies() {
        return dependencies;
    }

    TypedFigures typed() {
        return typed;
    }

    FaultFinder finder() {
        return finder;
    }

    /** The typed value that begins in a cell. */
    Optional<Entry> entryAt(CellRef cell) {
        return dependencies.at(cell).map(typed.entries()::get);
    }

    /** The computation's own errors: failed controls and limits. */
    List<Finding> failures() {
        return failures;
    }

    double cost() {
        return costAmong(this);
    }

    /** Without the figures that only these inputs give, as those of a balancing that was beyond its limit before. */
    double costAmong(Comparison other) {
        return Math.min(2, failures.size())
                + Math.min(0.5, FOLLOWING * (faults.size() - slips.size()))
                + slipsAmong(other).mapToDouble(fault -> fault.slip().cost()).sum();
    }

    Stream<Fault> slipsAmong(Comparison other) {
        return slips.stream()
                .filter(slip -> other.computation
                        .trace()
                        .values()
                        .containsKey(slip.entry().ref()));
    }

    /** The faults that follow from no other. */
    List<Fault> slips() {
        return slips;
    }

    boolean isSlip(CellRef figure) {
        return faults.containsKey(figure) && faults.get(figure).isSlip();
    }

    /** By the values' first cells, in the order of computing. */
    Map<CellRef, Fault> faults() {
        return faults;
    }
}
