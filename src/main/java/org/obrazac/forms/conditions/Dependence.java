package org.obrazac.forms.conditions;

import java.util.List;
import org.obrazac.core.conditions.Gauss;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.engine.adjustment.Roundings;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ConditionsMessages;

/** Names the typed conditions that follow from those before them. */
final class Dependence {
    /** What is left of a dependent condition whose coefficients were rounded to two or three digits. */
    private static final double NEARLY = 1e-4;

    /** Rounding alone does not make a reduced square coefficient as negative as this. */
    private static final double NEGATIVE = -1e-9;

    private Dependence() {}

    static void check(NormalEquations normals, List<String> names, List<CellRef> cells, Findings findings) {
        Gauss gauss = new Gauss(normals);
        for (int c = 0; c < normals.size(); c++) {
            if (normals.rows().get(c).size() == 0) {
                findings.refuse(cells.get(c), ConditionsMessages.CONDITION_ALL_ZERO, names.get(c));
            } else if (normals.square(c) <= 0 || gauss.kept(c) < NEGATIVE) {
                findings.refuse(cells.get(c), ConditionsMessages.NORMALS_NOT_POSITIVE, names.get(c));
            } else if (gauss.kept(c) < NEARLY) {
                Text terms = Roundings.terms(gauss.combination(c), names::get, Roundings::coefficient);
                if (gauss.isSkipped(c)) {
                    findings.refuse(cells.get(c), ConditionsMessages.CONDITIONS_DEPENDENT, names.get(c), terms);
                } else {
                    findings.warn(cells.get(c), ConditionsMessages.CONDITIONS_NEARLY_DEPENDENT, names.get(c), terms);
                }
            }
        }
    }
}
