package org.obrazac.forms;

import java.util.List;
import org.obrazac.engine.Form;
import org.obrazac.forms.area.Areas;
import org.obrazac.forms.book.FieldBook;
import org.obrazac.forms.book.SettingOut;
import org.obrazac.forms.conditions.ConditionTables;
import org.obrazac.forms.detail.Joins;
import org.obrazac.forms.detail.Lines;
import org.obrazac.forms.detail.Slopes;
import org.obrazac.forms.detail.Tacheometry;
import org.obrazac.forms.fronts.Differences;
import org.obrazac.forms.fronts.Fronts;
import org.obrazac.forms.levelling.Levelling;
import org.obrazac.forms.list.CoordinateList;
import org.obrazac.forms.network.Networks;
import org.obrazac.forms.occupations.Occupations;
import org.obrazac.forms.transformation.Transformations;
import org.obrazac.forms.traverse.Traverses;
import org.obrazac.workbook.blank.Blank;

/** Every form that the program knows. The protocol's sections stand in this order. */
public final class Forms {
    public static final List<Form> ALL = List.of(
            new Occupations(),
            new Transformations(),
            new FieldBook(),
            new Fronts(),
            new Differences(),
            new Networks(),
            new Traverses(),
            new Lines(),
            new Joins(),
            new SettingOut(),
            new Tacheometry(),
            new Slopes(),
            new Levelling(),
            new ConditionTables(),
            new Areas(),
            new CoordinateList());

    private Forms() {}

    public static List<Blank> blanks() {
        return ALL.stream().flatMap(form -> form.blanks().stream()).toList();
    }
}
