package org.obrazac.engine.formulas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.obrazac.sheet.CellRef;
import org.obrazac.workbook.formula.FormulaText;

/** Writes a sum of many terms as briefly as a clerk would. */
final class Sums {
    /** The binary format takes no more arguments. */
    private static final int MOST_ARGUMENTS = 30;

    private static final int LEAST_TERMS = 3;

    private static final Comparator<CellRef> BY_COLUMNS = Comparator.comparing(CellRef::sheet)
            .thenComparingInt(CellRef::column)
            .thenComparingInt(CellRef::row);

    private Sums() {}

    /** @param isEmpty whether a cell will be empty in the filled workbook, so that a range may pass over it */
    static Term of(List<Term> all, Predicate<CellRef> isEmpty) {
        List<Term> terms = all.stream().filter(term -> term.fixed() != 0).toList();
        if (terms.size() >= LEAST_TERMS
                && terms.stream().allMatch(term -> term.unit() == terms.get(0).unit())) {
            Optional<Term> brief = terms.stream().allMatch(term -> term.cell() != null)
                    ? overRanges(
                            terms.stream()
                                    .sorted(Comparator.comparing(
                                            term -> Objects.requireNonNull(term.cell()), BY_COLUMNS))
                                    .toList(),
                            isEmpty)
                    : rowByRow(terms);
            if (brief.isPresent()) {
                return brief.get();
            }
        }
        return terms.stream().reduce(Term::plus).orElse(Term.of(0));
    }

    private static Optional<Term> overRanges(List<Term> terms, Predicate<CellRef> isEmpty) {
        List<String> ranges = new ArrayList<>();
        int first = 0;
        for (int i = 1; i <= terms.size(); i++) {
            CellRef last = Objects.requireNonNull(terms.get(i - 1).cell());
            if (i == terms.size()
                    || !goesOn(
                            Objects.requireNonNull(terms.get(first).cell()),
                            last,
                            Objects.requireNonNull(terms.get(i).cell()),
                            isEmpty)) {
                ranges.add(terms.get(first).text() + (i - 1 > first ? ":" + last.a1() : ""));
                first = i;
            }
        }
        return ranges.size() > MOST_ARGUMENTS
                ? Optional.empty()
                : Optional.of(Term.call("SUM", terms.get(0).unit(), ranges.toArray(String[]::new)));
    }

    /** Down one column, or along one row. */
    private static boolean goesOn(CellRef first, CellRef last, CellRef next, Predicate<CellRef> isEmpty) {
        if (!next.sheet().equals(last.sheet())) {
            return false;
        }
        if (next.row() == first.row() && next.column() > last.column()) {
            return IntStream.range(1, next.column() - last.column())
                    .mapToObj(last::right)
                    .allMatch(isEmpty);
        }
        return next.column() == first.column()
                && last.column() == first.column()
                && next.row() > last.row()
                && IntStream.range(last.row() + 1, next.row())
                        .allMatch(row -> isEmpty.test(new CellRef(next.sheet(), row, next.column())));
    }

    /** Where each term is the first one, a row further down. */
    private static Optional<Term> rowByRow(List<Term> terms) {
        String first = terms.get(0).text();
        int last = terms.size() - 1;
        boolean alike = !first.contains(":")
                && !terms.get(0).isFixed()
                && IntStream.rangeClosed(1, last)
                        .allMatch(i -> terms.get(i).text().equals(FormulaText.shifted(first, i, 0)));
        return alike
                ? Optional.of(Term.call(
                        "SUMPRODUCT",
                        terms.get(0).unit(),
                        FormulaText.withAreas(first, (index, cell) -> cell + ":" + FormulaText.shifted(cell, last, 0))))
                : Optional.empty();
    }
}
