package org.obrazac.forms.traverse;

import java.util.List;
import org.obrazac.engine.CommonColumns;
import org.obrazac.engine.LinearLimit;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;

/** The headings and labels of form 19. */
final class TraverseTable {
    static final Term NAME = Term.of("Влак|Broj vlaka|Vlak br.|Poligonski vlak|Poligoni vlak|Poligon", "Traverse");
    static final Term ANGLE = Term.of(
            "Преломни угао|Prelomni uglovi|Prelomni i vezni uglovi|Prelomni i vezni ugao|Vezni i prelomni uglovi|Prijelomni ugao|Prijelomni kut"
                    + "|Prijelomni kutovi|Prelomni kut|Prijelomni i vezni kutovi|Vezni i prijelomni kutovi|Lomni kut|Lomni kot|Lomni koti"
                    + "|Lomni in priklepni koti|β|~Ugao|~Kut|~Kot",
            "Angle|Angles|Traverse angle|Horizontal angle|Measured angle");
    static final Term V_BETA = Term.of("vβ", "vβ");
    static final Term V_Y = Term.of("vy", "vy");
    static final Term V_X = Term.of("vx", "vx");
    static final Term SIZES = Term.of("Збир разлика", "Sum of sizes");
    static final Term CONTROL_SUM = Term.of("Контрола збира", "Control of the sum");

    static final Term ANGULAR_LIMIT = Term.of(
            "Дозвољено угловно одступање|Dopušteno kutno odstupanje|Dozvoljeno kutno odstupanje|Dopustno kotno odstopanje",
            "Allowed angular misclosure|Angular limit");
    static final Term ROUNDING = Term.of(
            "Заокруживање углова|Zaokruživanje kutova|Zaokroževanje kotov|Tačnost uglova", "Rounding of angles");
    static final Term WHOLE = Term.of("целе секунде|cijele sekunde|cele|cijele|1", "whole seconds|whole");
    static final Term TENTHS = Term.of("десетинке|desetine|desetinke sekunde|0,1", "tenths");
    static final Term PRINTED =
            Term.of("Штампане контроле|Kontrole|Ispisane kontrole|Tiskane kontrole", "Printed controls|Controls");

    static final Term IS = Term.of("Има|Jeste|Je", "Is");
    static final Term SHOULD_BE = Term.of("Треба|Mora biti", "Should be");
    static final Term MISCLOSURE = Term.of("Одступање|Odstopanje|f", "Misclosure");
    static final Term ALLOWED = Term.of("Дозвољено|Dopušteno|Dopustno", "Allowed");
    static final Term PRECISION = Term.of(
            "Тачност 1 :|Relativna tačnost|Relativna točnost|Relativna natančnost", "Precision 1 :|Relative precision");

    /** The footer's rows, in their order. */
    static final List<Term> FOOTER = List.of(IS, SHOULD_BE, MISCLOSURE, ALLOWED, PRECISION);

    static final TableType LAYOUT = new TableType(
            Term.of(
                    "Тригонометријски образац бр. 19|Obrazac 19|Obrazac br. 19|Poligonski vlaci",
                    "Form 19: traverse|Form 19|Traverses"),
            List.of(CommonColumns.POINT, CommonColumns.LENGTH),
            List.of(
                    ANGLE,
                    CommonColumns.BEARING,
                    CommonColumns.DY,
                    CommonColumns.DX,
                    CommonColumns.Y,
                    CommonColumns.X,
                    NAME,
                    V_BETA,
                    V_Y,
                    V_X),
            List.of(NAME, ANGULAR_LIMIT, LinearLimit.TERM, ROUNDING, PRINTED),
            table -> table.has(ANGLE) || table.has(CommonColumns.BEARING));

    private TraverseTable() {}
}
