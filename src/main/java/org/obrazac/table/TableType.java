package org.obrazac.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The headings by which one kind of table is known.
 *
 * @param name also the titles that may stand over it
 * @param optional further inputs, and the computed columns
 * @param settings the labels that may stand above it
 * @param claims tells it from a table of another kind with the same headings
 */
public record TableType(
        Term name, List<Term> required, List<Term> optional, List<Term> settings, Predicate<Table> claims) {
    public TableType(Term name, List<Term> required, List<Term> optional, List<Term> settings) {
        this(name, required, optional, settings, table -> true);
    }

    List<Term> columns() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }
}
