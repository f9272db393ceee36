package org.obrazac.forms.traverse;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Field;
import org.obrazac.table.Setting;
import org.obrazac.table.Table;
import org.obrazac.table.Term;

/** The controls that the setting may choose for printing. All are checked whatever it says. */
enum PrintedControl {
    SUM,
    LOGARITHMS,
    BERKOVIC,
    CZECH,
    SIGNED,
    NINES;

    static final Term ALL = Term.of("све|sva|vse", "all");

    private static final Map<Term, Set<PrintedControl>> WORDS = new LinkedHashMap<>();

    static {
        WORDS.put(Term.of("збир|zbroj|vsota|Milošević", "sum"), Set.of(SUM));
        WORDS.put(Term.of("логаритми|logaritamska", "logarithms|log"), Set.of(LOGARITHMS));
        WORDS.put(Term.of("Берковић", "Berković"), Set.of(BERKOVIC));
        WORDS.put(Term.of("чешка", "Czech"), Set.of(CZECH));
        WORDS.put(Term.of("45", "45|signed"), Set.of(SIGNED));
        WORDS.put(Term.of("девет|devetice|devetični ostaci|9", "nines"), Set.of(NINES));
        WORDS.put(ALL, Set.of(values()));
        WORDS.put(Term.of("ниједна|nobena", "none"), Set.of());
    }

    static Set<PrintedControl> of(Table table) {
        Setting setting = table.setting(TraverseTable.PRINTED).orElse(null);
        if (setting == null) {
            return Set.of(SUM, NINES);
        }
        Set<PrintedControl> chosen = new HashSet<>();
        for (Field field : setting.values()) {
            for (String word : field.cell().text().split("[;,]", 0)) {
                Term term =
                        new Field(Cell.of(word), field.ref(), field.findings(), Optional::empty).choice(WORDS.keySet());
                chosen.addAll(WORDS.getOrDefault(term, Set.of()));
            }
        }
        return chosen;
    }
}
