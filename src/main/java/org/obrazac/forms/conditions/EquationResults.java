package org.obrazac.forms.conditions;

import static org.obrazac.engine.adjustment.Roundings.precise;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.like;
import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CONDITION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CORRECTIONS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_COUNT;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_MEAN_ERROR;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_ROW_SUMS;
import static org.obrazac.text.messages.ConditionsMessages.SOLUTION_CONTROL_FAILS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.MeanError;
import org.obrazac.core.conditions.CentralSystem;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.conditions.Gauss;
import org.obrazac.core.conditions.Krovak;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.conditions.SumControls;
import org.obrazac.core.linear.Cholesky;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.adjustment.Roundings;
import org.obrazac.engine.adjustment.Solutions;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.report.Listing;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ConditionsMessages;

/** The results of one typed table of conditions or of normal equations. */
final class EquationResults {
    private static final ResultColumn CONDITIONS = named("conditions").inJson();
    private static final ResultColumn NORMALS = named("normals").inJson();
    private static final ResultColumn ROW_SUMS = named("rowSums").inJson();
    private static final ResultColumn CORRELATES = named("correlates").inJson();
    private static final ResultColumn CORRECTIONS = named("corrections").inJson();
    private static final ResultColumn PVV =
            named("pvv").inJson().decimals(Roundings.COEFFICIENT).cited();
    private static final ResultColumn M0 = named("m0").inJson().decimals(4).cited();
    private static final ResultColumn KROVAK = named("krovak").inJson();

    private record Data(Text title, List<Text> remarks, List<Listing> listings) {}

    /** The corrections are null where there is no condition table. */
    private record Solution(
            List<Double> correlates, @Nullable List<Double> corrections, double pvv) {}

    private final FormContext context;
    private final Table table;
    private final List<String> names;
    private final NormalEquations normals;
    private final WaitingSolution waiting;
    private final Text title;
    private final List<Text> remarks = new ArrayList<>();
    private final List<Listing> listings = new ArrayList<>();

    EquationResults(
            FormContext context, Table table, List<String> names, NormalEquations normals, WaitingSolution waiting) {
        this.waiting = waiting;
        this.context = context;
        this.table = table;
        this.names = names;
        this.normals = normals;
        title = Message.of(ConditionsMessages.CONDITIONS_TITLE, table.type().title(), table.ref());
    }

    void write(TypedConditions typed, List<NormalsTable> filled) {
        ConditionSystem system = typed.system();
        SumControls sums = SumControls.of(system, normals);
        for (int i = 0; i < typed.rows().size() && !typed.isByRows(); i++) {
            int observation = i;
            NormalsTable.putSum(
                    context.results().row(typed.rows().get(i)),
                    sums.observationSums().get(i),
                    sum(IntStream.range(0, names.size())
                            .mapToObj(condition -> typed.coefficient(condition, observation))
                            .toList()));
        }
        EquationWork work = EquationWork.of(typed, normals, context.results());
        filled.forEach(cells -> cells.fill(typed, normals, sums.p(), work, context.results()));
        remarks.add(Message.of(
                ConditionsMessages.CONDITIONS_ABOUT_TABLE, typed.observations().size(), names.size()));
        if (!typed.free()) {
            add(Solutions.unsolved(system, typed.observations(), names, title));
            remarks.add(Message.of(ConditionsMessages.CONDITIONS_UNSOLVED));
            finish(null);
            return;
        }
        Cholesky factor = system.factorised().orElse(null);
        if (factor == null) {
            context.findings().refuse(table.ref(), ConditionsMessages.CONDITIONS_UNSOLVABLE);
            return;
        }
        ConditionSystem.Solution solution = system.solve(factor);
        add(Solutions.of(system, solution, typed.observations(), names, title));
        listings.add(corrections(typed, solution));
        List<ResultCell> correlates = work.correlates(solution.correlates());
        List<ResultCell> corrections = work.corrections(typed, correlates, solution.corrections());
        waiting.fill(typed, correlates, corrections);
        work.checkNormals(correlates, title);
        work.checkConditions(typed, corrections, title);
        filled.forEach(cells -> waiting.fill(cells, correlates));
        finish(new Solution(solution.correlates(), solution.corrections(), solution.pvv()));
    }

    void write(TypedNormals typed) {
        Check symmetry = typed.symmetry(title);
        context.results().add(symmetry);
        context.results().add(typed.sums(title, context));
        Findings faults = new Findings();
        if (!symmetry.fails()) {
            List<CellRef> squares = IntStream.range(0, names.size())
                    .mapToObj(i -> typed.cells().field(i, i).ref())
                    .toList();
            Dependence.check(normals, names, squares, faults);
        }
        // An audit goes on, since the typed sums may tell which coefficient was miscopied.
        faults.all()
                .forEach(fault -> context.findings()
                        .add(
                                context.isAudit() && fault.severity() == Finding.Severity.REFUSAL
                                        ? new Finding(Finding.Severity.ERROR, fault.message(), fault.cell())
                                        : fault));
        boolean solvable = typed.free()
                && !symmetry.fails()
                && !faults.refused()
                && !context.findings().refused();
        add(Solutions.ofNormals(normals, typed.free(), solvable, names, title));
        remarks.add(Message.of(ConditionsMessages.CONDITIONS_ABOUT_NORMALS));
        if (solvable) {
            List<Double> correlates = new Gauss(normals).correlates();
            waiting.fill(typed.cells(), stated(correlates, typed::term));
            waiting.fillControlTerms(typed);
            finish(new Solution(correlates, null, normals.pvv(correlates)));
        } else {
            remarks.add(
                    typed.free()
                            ? Message.of(ConditionsMessages.CONDITIONS_UNSOLVED_ASYMMETRIC)
                            : Message.of(ConditionsMessages.CONDITIONS_UNSOLVED));
            finish(null);
        }
    }

    void write(Brackets.TypedBrackets typed) {
        add(Solutions.ofNormals(normals, true, true, names, title));
        remarks.add(Message.of(ConditionsMessages.CONDITIONS_ABOUT_NORMALS));
        List<Double> correlates = new Gauss(normals).correlates();
        waiting.answerLabels(table, stated(correlates, typed::term));
        finish(new Solution(correlates, null, normals.pvv(correlates)));
    }

    /** The correlates of typed normal equations, with their check. */
    private List<ResultCell> stated(List<Double> values, BiFunction<Integer, Integer, Expression> terms) {
        EquationWork work = new EquationWork(normals, terms, context.results());
        List<ResultCell> correlates = work.correlates(values);
        work.checkNormals(correlates, title);
        return correlates;
    }

    private void add(Solutions solutions) {
        listings.addAll(solutions.listings());
        for (Check check : solutions.checks()) {
            context.results().add(check);
            if (check.fails()) {
                context.findings()
                        .error(
                                table.ref(),
                                SOLUTION_CONTROL_FAILS,
                                check.control().name(),
                                check.control().value());
            }
        }
    }

    private static Listing corrections(TypedConditions typed, ConditionSystem.Solution solution) {
        ResultTable table = new ResultTable(
                "",
                CONDITIONS_CORRECTIONS,
                like(EquationTables.CORRECTION),
                Roundings.coefficientColumn("p", EquationTables.WEIGHT),
                Roundings.fineColumn("v", "v"),
                Roundings.fineColumn("pvv", "pvv"));
        for (int i = 0; i < typed.observations().size(); i++) {
            double v = solution.corrections().get(i);
            double p = typed.system().weights().get(i);
            table.add(typed.observations().get(i), p, v, p * v * v);
        }
        table.total("[pvv]", null, null, solution.pvv());
        return table.aligned().listing();
    }

    private void finish(@Nullable Solution solved) {
        Results results = context.results();
        ResultRow whole = results.add("conditionTables", new ResultRow())
                .with(CONDITIONS, names)
                .with(
                        NORMALS,
                        normals.rows().stream()
                                .map(row -> precise(IntStream.range(0, names.size())
                                        .mapToObj(row::at)
                                        .toList()))
                                .toList());
        ResultCell sums = whole.put(ROW_SUMS, precise(normals.rowSums()));
        results.addHeadline(Message.of(CONDITIONS_COUNT, title), names.size());
        if (solved == null) {
            // What equations that are not solved come to, cited so that their protocol can be verified.
            ResultTable table = new ResultTable("rowSums", CONDITIONS_ROW_SUMS)
                    .column("condition", CONDITIONS_CONDITION)
                    .column("sum", "Σ");
            IntStream.range(0, names.size())
                    .forEach(i -> table.add(names.get(i), sums.citing(i, Roundings.COEFFICIENT)));
            listings.add(table.listing());
        } else {
            whole.with(CORRELATES, precise(solved.correlates()))
                    .with(CORRECTIONS, solved.corrections() == null ? null : precise(solved.corrections()))
                    .with(PVV, precise(solved.pvv()))
                    .with(
                            M0,
                            precise(MeanError.ofUnitWeight(solved.pvv(), names.size())
                                    .orElseThrow()))
                    .with(KROVAK, Krovak.of(normals).map(EquationResults::row).orElse(null));
            results.addHeadline(language -> title.in(language) + ": [pvv]", whole.get(PVV));
            remarks.add(Message.of(CONDITIONS_MEAN_ERROR, whole.printed(PVV), names.size(), whole.printed(M0)));
        }
        results.addSection("condition-table", new Data(title, remarks, listings));
    }

    private static ResultRow row(Krovak krovak) {
        CentralSystem system = krovak.system();
        return new ResultRow()
                .with(named("kPrime").inJson(), precise(system.asWritten(krovak.kPrime())))
                .with(named("kDoublePrime").inJson(), precise(system.asWritten(krovak.kDoublePrime())))
                .with(named("d").inJson(), precise(system.asWritten(krovak.d())))
                .with(named("s").inJson(), precise(krovak.s()))
                .with(named("x").inJson(), precise(krovak.x()));
    }

    void addTo(SheetBuilder sheet) {
        sheet.line(NewSheet.Style.TITLE, title);
        remarks.forEach(remark -> sheet.line(NewSheet.Style.REMARK, remark));
        sheet.gap();
        listings.forEach(sheet::listing);
    }
}
