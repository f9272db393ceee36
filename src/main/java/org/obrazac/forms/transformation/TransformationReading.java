package org.obrazac.forms.transformation;

import java.util.List;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;

/** The reading step of transformations: tells their titles from their settings, and looks up the words among parameters. */
final class TransformationReading {
    /** What looks like the setting of the model is a title, as Transformacija koordinata is. */
    static final Decision TITLE = new Decision("title");

    private TransformationReading() {}

    static void decide(List<Table> tables, Decider decider) {
        for (Setting setting : decider.settings().all()) {
            if (isTitle(setting, tables, decider)) {
                decider.decide(setting, TITLE);
            } else if (setting.is(TransformationTables.PARAMETERS)) {
                decider.lookUp(ShiftReader.wordsIn(setting));
            }
        }
    }

    private static boolean isTitle(Setting setting, List<Table> tables, Decider decider) {
        CellRef label = setting.label();
        return setting.is(TransformationTables.MODEL)
                && label.equals(setting.value().ref())
                && TransformationTables.MODEL.choices().stream().noneMatch(setting.value()::is)
                && tables.stream()
                        .filter(table -> table.sheet().equals(label.sheet()))
                        .noneMatch(table -> decider.onSheet(table)
                                .grid()
                                .at(label.row(), label.column())
                                .text()
                                .matches(".*[:=].*"));
    }
}
