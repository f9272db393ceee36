package org.obrazac.forms.conditions;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.result.Expression;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.ConditionsMessages;

/** Normal equations that are typed as Gauss's brackets. The letters a, b, c are the conditions in their order. */
final class Brackets {
    /** A coefficient, with its weights or without, or a free term. It has no groups. */
    static final String LABEL = "(?:\\[[pq]?[a-j]{2}(?: ?[/:] ?p)?\\]|[wω]_?[a-j1-9₁-₉])";

    private static final Pattern COEFFICIENT = Pattern.compile("\\[[pq]?([a-j])([a-j]).*");
    private static final Pattern FREE_TERM = Pattern.compile("[wω]_?([a-j1-9]).*");

    private Brackets() {}

    /** Every bracket of the upper half and every free term must be there, since one that is left out is no zero. */
    static Optional<TypedBrackets> read(Table table, Findings findings) {
        Map<List<Integer>, Field> typed = new HashMap<>();
        for (Setting value : table.own().all()) {
            Field earlier = typed.putIfAbsent(
                    placeOf(Normalizer.normalize(table.labelOf(value), Normalizer.Form.NFKC)), value.value());
            if (earlier != null
                    && !earlier.cell().text().equals(value.value().cell().text())) {
                findings.refuse(
                        value.label(),
                        ConditionsMessages.CONDITION_NAME_TWICE,
                        table.labelOf(value),
                        earlier.ref().a1());
            }
        }
        int size = typed.keySet().stream()
                .flatMap(List::stream)
                .mapToInt(index -> index + 1)
                .max()
                .orElse(0);
        List<String> names = IntStream.range(0, size)
                .mapToObj(index -> String.valueOf((char) ('a' + index)))
                .toList();
        List<String> missing = new ArrayList<>();
        List<SparseRow> rows = new ArrayList<>();
        List<Double> free = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            SparseRow.Builder terms = new SparseRow.Builder();
            for (int column = 0; column < size; column++) {
                List<Integer> place = List.of(Math.min(row, column), Math.max(row, column));
                terms.add(
                        column,
                        valueOf(
                                typed.get(place),
                                "[" + names.get(place.get(0)) + names.get(place.get(1)) + "]",
                                missing));
            }
            rows.add(terms.build());
            free.add(valueOf(typed.get(List.of(row)), "w" + (row + 1), missing));
        }
        if (!missing.isEmpty()) {
            findings.refuse(
                    table.ref(),
                    ConditionsMessages.BRACKETS_MISSING,
                    missing.stream().distinct().toList());
            return Optional.empty();
        }
        List<CellRef> squares = IntStream.range(0, size)
                .mapToObj(index ->
                        Objects.requireNonNull(typed.get(List.of(index, index))).ref())
                .toList();
        return Optional.of(new TypedBrackets(table, names, squares, new NormalEquations(rows, free), typed));
    }

    /** A row and a column of the upper half, or a row alone for its free term. */
    private static List<Integer> placeOf(String label) {
        Matcher coefficient = COEFFICIENT.matcher(label);
        if (coefficient.matches()) {
            return Stream.of(coefficient.group(1), coefficient.group(2))
                    .map(letter -> letter.charAt(0) - 'a')
                    .sorted()
                    .toList();
        }
        char index = FREE_TERM.matcher(label).replaceFirst("$1").charAt(0);
        return List.of(Character.isDigit(index) ? index - '1' : index - 'a');
    }

    private static double valueOf(@Nullable Field field, String label, List<String> missing) {
        if (field == null) {
            missing.add(label);
            return 0;
        }
        return new Coefficients().read(field);
    }

    /** The equations, with the cell of each one's square coefficient. */
    record TypedBrackets(
            Table table,
            List<String> names,
            List<CellRef> squares,
            NormalEquations normals,
            Map<List<Integer>, Field> cells) {
        /** A coefficient of the upper half; in the column after the last, the free term. */
        Expression term(int row, int column) {
            boolean free = column == normals.size();
            return Coefficients.input(
                    Objects.requireNonNull(cells.get(free ? List.of(row) : List.of(row, column))),
                    free ? normals.free().get(row) : normals.rows().get(row).at(column));
        }
    }
}
