package org.obrazac.forms.traverse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Field;
import org.obrazac.table.Setting;
import org.obrazac.table.Table;
import org.obrazac.table.Term;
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
        Setting setting = table.setting(TraverseTable.PRINTED).orElse(null);
        if (setting == null) {
            return Set.of(SUM, NINES);
        }
        Set<PrintedControl> chosen = new HashSet<>();
        for (Field field : setting.values()) {
            for (String word : field.cell().text().split("[;,]", 0)) {
                Term term = field.holding(Cell.of(word)).choice(WORDS.keySet());
                chosen.addAll(WORDS.getOrDefault(term, Set.of()));
            }
        }
        return chosen;
    }
}
