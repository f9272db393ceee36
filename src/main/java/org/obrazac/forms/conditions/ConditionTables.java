package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.EquationTables.CONDITIONS;
import static org.obrazac.forms.conditions.EquationTables.NORMALS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.adjustment.Solutions;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.messages.ConditionsMessages;
import org.obrazac.workbook.blank.Blank;

/** Typed condition tables, and the normal equations that are filled from them or stand alone. */
public final class ConditionTables extends Form {
    private static final int BLANK_CONDITIONS = 10;

    public ConditionTables() {
        super(
                List.of(NORMALS, EquationTables.BY_ROWS, CONDITIONS, EquationTables.BRACKETS),
                List.of(
                        Blank.of(CONDITIONS)
                                .withSeries(blankHeadings(Solutions::roman))
                                .withFooter(List.of(EquationTables.FREE)),
                        Blank.of(NORMALS)
                                .withSeries(blankHeadings(number -> "K" + number))
                                .with(EquationTables.PRODUCT_SUM)
                                .withTotal()));
    }

    private static List<String> blankHeadings(IntFunction<String> heading) {
        return IntStream.rangeClosed(1, BLANK_CONDITIONS).mapToObj(heading).toList();
    }

    @Override
    public void read(FormContext context) {
        Findings findings = context.findings();
        List<TypedConditions> sources = TypedConditions.readAll(
                context.contents().tables().stream()
                        .filter(table ->
                                List.of(CONDITIONS, EquationTables.BY_ROWS).contains(table.type())
                                        && !WaitingSolution.isListOfCorrections(table, context.contents()))
                        .toList(),
                findings);
        List<List<NormalsTable>> filled = new ArrayList<>();
        sources.forEach(source -> filled.add(new ArrayList<>()));
        List<TypedNormals> alone = new ArrayList<>();
        for (Table table : context.contents().tables(NORMALS)) {
            NormalsTable cells = NormalsTable.read(table, findings);
            if (cells.rows().isEmpty() || !cells.isSquare()) {
                continue;
            }
            int source = sourceOf(cells, sources, filled);
            if (source >= 0) {
                filled.get(source).add(cells);
            } else if (!cells.isTyped()) {
                findings.refuse(
                        table.ref(),
                        ConditionsMessages.NORMALS_WITHOUT_CONDITIONS,
                        cells.rows().size());
            } else {
                if (!sources.isEmpty()) {
                    findings.warn(
                            table.ref(),
                            ConditionsMessages.NORMALS_STAND_ALONE,
                            cells.rows().size());
                }
                alone.add(TypedNormals.read(cells, findings));
            }
        }
        List<Brackets.TypedBrackets> brackets = context.contents().tables(EquationTables.BRACKETS).stream()
                .flatMap(table -> Brackets.read(table, findings).stream())
                .toList();
        // An unreadable cell counts as zero, which could make sound conditions look dependent.
        if (!findings.refused()) {
            sources.forEach(source ->
                    Dependence.check(NormalEquations.of(source.system()), source.names(), source.headings(), findings));
            brackets.forEach(typed -> Dependence.check(typed.normals(), typed.names(), typed.squares(), findings));
        }
        context.schedule().finish(() -> report(sources, filled, alone, brackets, context));
    }

    /** Of the condition tables of its size that fill no other: the nearest above on its sheet, else the first; or −1. */
    private static int sourceOf(NormalsTable cells, List<TypedConditions> sources, List<List<NormalsTable>> filled) {
        CellRef own = cells.table().ref();
        int chosen = -1;
        for (int i = 0; i < sources.size(); i++) {
            CellRef other = sources.get(i).table().ref();
            boolean above = other.sheet().equals(own.sheet()) && other.row() <= own.row();
            if (sources.get(i).names().size() == cells.rows().size()
                    && filled.get(i).isEmpty()
                    && (chosen < 0 || above)) {
                chosen = i;
            }
        }
        return chosen;
    }

    private static void report(
            List<TypedConditions> sources,
            List<List<NormalsTable>> filled,
            List<TypedNormals> alone,
            List<Brackets.TypedBrackets> brackets,
            FormContext context) {
        List<EquationResults> reports = new ArrayList<>();
        WaitingSolution waiting = new WaitingSolution(context, sources.size() + alone.size() + brackets.size() == 1);
        for (TypedConditions source : sources) {
            EquationResults report = new EquationResults(
                    context, source.table(), source.names(), NormalEquations.of(source.system()), waiting);
            report.write(source, filled.get(reports.size()));
            reports.add(report);
        }
        for (TypedNormals typed : alone) {
            EquationResults report = new EquationResults(
                    context, typed.cells().table(), typed.cells().names(), typed.normals(), waiting);
            report.write(typed);
            reports.add(report);
        }
        for (Brackets.TypedBrackets typed : brackets) {
            EquationResults report =
                    new EquationResults(context, typed.table(), typed.names(), typed.normals(), waiting);
            report.write(typed);
            reports.add(report);
        }
        if (!reports.isEmpty()) {
            SheetBuilder sheet = context.results().sheetWithVerdict();
            reports.forEach(report -> report.addTo(sheet));
            context.results().add(sheet.named(Message.of(ConditionsMessages.CONDITIONS_SHEET)));
        }
    }
}
