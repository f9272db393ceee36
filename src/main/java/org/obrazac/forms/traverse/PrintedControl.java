package org.obrazac.forms.traverse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Term;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.Field;
import org.obrazac.text.Records;

/** The controls that the setting may choose for printing. All are checked whatever it says. */
enum PrintedControl {
    SUM,
    LOGARITHMS,
    BERKOVIC,
    CZECH,
    SIGNED,
    NINES;

    private static final Map<Term, Set<PrintedControl>> WORDS = new LinkedHashMap<>();

    static {
        Stream.of(values())
                .forEach(control -> WORDS.put(Term.named("printed." + Records.nameOf(control)), Set.of(control)));
        WORDS.put(Term.named("printed.all"), Set.of(values()));
        WORDS.put(Term.named("printed.none"), Set.of());
    }

    static Set<PrintedControl> of(Table table) {
        if (table.setting(TraverseTable.PRINTED).isEmpty()) {
            return Set.of(SUM, NINES);
        }
        Set<PrintedControl> chosen = new HashSet<>();
        wordsOf(table).forEach(word -> chosen.addAll(WORDS.getOrDefault(word.choice(WORDS.keySet()), Set.of())));
        return chosen;
    }

    /** The words of a table's setting, of which one cell may list several. */
    static Stream<Field> wordsOf(Table table) {
        return table.setting(TraverseTable.PRINTED).stream()
                .flatMap(setting -> setting.values().stream())
                .flatMap(field ->
                        Stream.of(field.cell().text().split("[;,]", 0)).map(word -> field.holding(Cell.of(word))));
    }
}
