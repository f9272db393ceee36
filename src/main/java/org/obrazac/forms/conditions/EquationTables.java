package org.obrazac.forms.conditions;

import java.util.List;
import org.obrazac.engine.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.Heading;
import org.obrazac.table.Table;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;

/** The headings of a condition table and of a table of normal equations. */
final class EquationTables {
    static final Term CORRECTION =
            Term.of("Поправка|Popravke|Popravak|Popravci|Popravek|Popravki", "Correction|Corrections");
    static final Term EQUATION = Term.of("Једначина|Jednačine|Jednadžba|Jednadžbe|Enačba|Enačbe", "Equation|Equations");
    static final Term FIRST = Term.of("K1", "K1");
    static final Term FREE = Term.of(
            "w|ω|Slobodni član|Slobodan član|Slobodni članovi|Prosti člen|Odstupanje|Nesuglasica",
            "w|Free term|Free terms|Misclosure");
    static final Term SUM = Term.of("s|~Σ|Zbir|Zbroj|Suma|Vsota", "s|Sum");
    static final Term PRODUCT_SUM = Term.of("p", "p");
    static final Term WEIGHT = Term.of("Тежина|Težine|Težina p|Utež|Uteži|~p", "Weight|Weights");
    static final Term DEVIATION = Term.of("σ", "σ");

    /** One word finds it, so it gives way wherever another form's heading stands beside that word. */
    static final TableType CONDITIONS = new TableType(
            Term.of(
                    "Таблица условних једначина|Uslovne jednačine|Tablica uvjetnih jednadžbi|Uvjetne jednadžbe|Pogojne enačbe",
                    "Condition table|Condition equations"),
            List.of(CORRECTION),
            List.of(SUM, WEIGHT, DEVIATION, CommonColumns.REMARK),
            List.of(),
            EquationTables::isOfConditions);

    static final TableType NORMALS = new TableType(
            Term.of(
                    "Нормалне једначине|Tablica normalnih jednačina|Normalne jednadžbe|Normalne enačbe",
                    "Normal equations"),
            List.of(EQUATION, FIRST),
            List.of(FREE, SUM, PRODUCT_SUM),
            List.of());

    private static final int LONGEST_SYMBOL = 3;

    private EquationTables() {}

    private static boolean isOfConditions(Table table) {
        List<Heading.Caption> captions = table.heading().captions();
        List<Column> others = table.otherColumns();
        boolean labelWithValue = captions.size() == 2
                && table.grid()
                                .at(table.heading().row(), table.heading().lastColumn())
                                .number()
                        != null;
        return !others.isEmpty()
                && !labelWithValue
                && captions.stream()
                        .filter(caption -> others.contains(caption.column()))
                        .allMatch(caption -> caption.words().length() <= LONGEST_SYMBOL);
    }
}
