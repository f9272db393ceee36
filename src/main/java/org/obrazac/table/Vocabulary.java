package org.obrazac.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;

/** The terms that one search knows, indexed by their keys. */
final class Vocabulary {
    private final Map<String, List<Term>> headings = new HashMap<>();
    private final Map<String, Term> labels = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    Vocabulary(List<TableType> layouts, List<Term> generalLabels) {
        layouts.stream()
                .flatMap(layout -> layout.columns().stream())
                .distinct()
                .forEach(term -> term.keys()
                        .forEach(key -> headings.computeIfAbsent(key, k -> new ArrayList<>())
                                .add(term)));
        Stream.concat(generalLabels.stream(), layouts.stream().flatMap(layout -> layout.settings().stream()))
                .forEach(term -> term.keys().forEach(key -> labels.putIfAbsent(key, term)));
    }

    String key(String text) {
        return keys.computeIfAbsent(text, Folding::key);
    }

    /** One word may head different columns in different forms. */
    List<Term> headings(String text) {
        return headings.getOrDefault(key(text), List.of());
    }

    @Nullable
    Term label(Cell cell) {
        return cell.isText() ? labels.get(key(cell.text())) : null;
    }
}
