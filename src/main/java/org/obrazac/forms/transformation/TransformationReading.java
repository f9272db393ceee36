package org.obrazac.forms.transformation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.datums.ShiftReader;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.TransformationMessages;

/** The reading step of transformations: tells their titles from their settings, and looks up the words among parameters. */
final class TransformationReading {
    /** What looks like the setting of the model is a title, as Transformacija koordinata is. */
    static final Decision TITLE = new Decision("title");

    /** On a table: no row of any transformation has target coordinates, so its common points are those that a list gives too. */
    static final Decision JOINED_BY_NAME = new Decision("joinedByName");

    /** On a further table: its title calls its points transformed, so their target coordinates are results, and none is common. */
    static final Decision OF_RESULTS = new Decision("ofResults");

    /** On a table: no setting names its transformation, and a remark somewhere in the workbook speaks of this kind and no other. */
    static Decision remarkedAs(Term kind) {
        return new Decision(kind.key());
    }

    private static final Term TRANSFORMED = Term.named("title.transformed");
    private static final Term NOT_IN_FIT = Term.named("remark.notInFit");

    /** No old system in hvats has coordinates as large as those of a state grid in metres. */
    private static final double LARGEST_HVATS = 400_000;

    private TransformationReading() {}

    static void decide(List<Table> tables, Decider decider) {
        boolean fitted = tables.stream()
                .anyMatch(table -> table.setting(TransformationTables.FROM).isEmpty());
        boolean targetless = tables.stream()
                .flatMap(table -> table.rows().stream())
                .noneMatch(row -> row.has(TransformationTables.Y));
        for (Table table : tables) {
            if (fitted && targetless) {
                decider.decide(table, JOINED_BY_NAME);
            }
            Titles titles = decider.onSheet(table).titles();
            if (!table.equals(tables.get(0))
                    && !decider.isOfEarlierRelease()
                    && !table.has(TransformationTables.COMMON)
                    && titles.justAbove().stream()
                            .limit(1)
                            .anyMatch(title -> Titles.mentions(titles.textAt(title), TRANSFORMED))) {
                decider.decide(table, OF_RESULTS);
            }
            decider.remark(table, () -> doubtCommonPoints(table, decider));
        }
        if (!tables.isEmpty()
                && !decider.isOfEarlierRelease()
                && tables.stream().noneMatch(TransformationReading::isDefined)) {
            decideByRemark(tables, decider);
        }
        for (Setting setting : decider.settings().all()) {
            if (isTitle(setting, tables, decider)) {
                decider.decide(setting, TITLE);
            } else if (setting.is(TransformationTables.PARAMETERS)) {
                decider.lookUp(ShiftReader.wordsIn(setting));
            }
        }
    }

    private static boolean isDefined(Table table) {
        return TransformationTables.DEFINING.stream()
                .anyMatch(type -> table.setting(type).isPresent());
    }

    private static void decideByRemark(List<Table> tables, Decider decider) {
        Map<Term, CellRef> remarks = new HashMap<>();
        decider.onSheet(tables.get(0))
                .textsOfWorkbook()
                .forEach((cell, text) -> TransformationTables.MODEL.choices().stream()
                        .filter(kind -> Titles.mentions(text, kind)
                                && Titles.mentions(text, Term.named("subject.transformation")))
                        .forEach(kind -> remarks.putIfAbsent(kind, cell)));
        if (remarks.size() == 1) {
            remarks.forEach((kind, cell) -> {
                tables.forEach(table -> decider.decide(table, remarkedAs(kind)));
                decider.remark(
                        tables.get(0),
                        () -> decider.findings().note(cell, TransformationMessages.FIT_NAMED_BY_REMARK, kind));
            });
        }
    }

    /** A remark may keep a point out of the fit, and hvats that a setting states may be meant for the source alone. */
    private static void doubtCommonPoints(Table table, Decider decider) {
        List<Row> common = table.rows().stream()
                .filter(row -> row.has(TransformationTables.Y))
                .toList();
        for (Row row : table.has(TransformationTables.COMMON) ? List.<Row>of() : common) {
            Field remark = row.field(CommonColumns.REMARK);
            if (Titles.mentions(remark.cell().text(), NOT_IN_FIT)) {
                decider.doubts()
                        .unlessComputedBefore(
                                remark.ref(),
                                TransformationMessages.TRANSFORMATION_REMARK_NOT_COMMON,
                                remark.cell().text(),
                                TransformationTables.COMMON);
            }
        }
        Span target = table.span(TransformationTables.Y).orElse(null);
        if (target != null
                && table.span(TransformationTables.SOURCE_Y)
                        .filter(source -> !source.units().isEmpty())
                        .isEmpty()
                && target.units().isEmpty()
                && table.typedUnit(TransformationTables.Y, target) == Unit.HVAT) {
            common.stream()
                    .filter(row -> CellShapes.number(row.typedAt(target.first()))
                            .filter(y -> y.abs().doubleValue() > LARGEST_HVATS)
                            .isPresent())
                    .limit(1)
                    .forEach(row -> decider.findings()
                            .refuse(
                                    table.headingRef(target.first()),
                                    TransformationMessages.TRANSFORMATION_TARGET_NOT_HVATS));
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
