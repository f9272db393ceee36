package org.obrazac.forms.conditions;

import static org.obrazac.forms.conditions.Roundings.fine;
import static org.obrazac.forms.conditions.Roundings.precise;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.conditions.CentralSystem;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.conditions.Gauss;
import org.obrazac.core.conditions.Krovak;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.conditions.SumControls;
import org.obrazac.core.linear.Cholesky;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Results;
import org.obrazac.engine.SheetBuilder;
import org.obrazac.report.Cited;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ConditionsMessages;

/** One typed table's cells, result, controls, protocol section and lines of the generated sheet. */
final class TableReport {
    private record KrovakResult(
            List<BigDecimal> kPrime, List<BigDecimal> kDoublePrime, List<BigDecimal> d, BigDecimal s, BigDecimal x) {}

    private record TableResult(
            List<String> conditions,
            List<List<BigDecimal>> normals,
            List<BigDecimal> rowSums,
            @Nullable List<BigDecimal> correlates,
            @Nullable List<BigDecimal> corrections,
            @Nullable BigDecimal pvv,
            @Nullable BigDecimal m0,
            @Nullable KrovakResult krovak) {}

    private record Data(Text title, List<Text> remarks, List<Listing> listings) {}

    /** The corrections are null where there is no condition table. */
    private record Solution(
            List<Double> correlates, @Nullable List<Double> corrections, double pvv) {}

    private final FormContext context;
    private final Table table;
    private final List<String> names;
    private final NormalEquations normals;
    private final Text title;
    private final List<Text> remarks = new ArrayList<>();
    private final List<Listing> listings = new ArrayList<>();

    TableReport(FormContext context, Table table, List<String> names, NormalEquations normals) {
        this.context = context;
        this.table = table;
        this.names = names;
        this.normals = normals;
        title = Message.of(ConditionsMessages.CONDITIONS_TITLE, table.type().title(), table.ref());
    }

    void write(TypedConditions typed, List<NormalsTable> filled) {
        ConditionSystem system = typed.system();
        SumControls sums = SumControls.of(system, normals);
        for (int i = 0; i < typed.rows().size(); i++) {
            NormalsTable.putSum(typed.rows().get(i), sums.observationSums().get(i), context.cells());
        }
        filled.forEach(cells -> cells.fill(typed, normals, sums.p(), context.cells()));
        remarks.add(Message.of(
                ConditionsMessages.CONDITIONS_ABOUT_TABLE, typed.rows().size(), names.size()));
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
        finish(new Solution(solution.correlates(), solution.corrections(), solution.pvv()));
    }

    void write(TypedNormals typed) {
        int faults = typed.checkSymmetry(context.findings());
        Text symmetry = Message.of(ConditionsMessages.CONDITIONS_SYMMETRY);
        int pairs = names.size() * (names.size() - 1) / 2;
        context.results()
                .add(
                        typed.upper()
                                ? new Control(
                                        Control.Kind.MEASUREMENT,
                                        title,
                                        symmetry,
                                        Message.of(ConditionsMessages.CONDITIONS_UPPER_HALF),
                                        Control.Verdict.UNCHECKED)
                                : new Control(
                                        Control.Kind.MEASUREMENT,
                                        title,
                                        symmetry,
                                        Message.of(ConditionsMessages.CONDITIONS_SO_MANY, pairs - faults, pairs),
                                        faults == 0));
        context.results().add(typed.sums(title, context));
        if (faults == 0) {
            List<CellRef> squares = IntStream.range(0, names.size())
                    .mapToObj(i -> typed.cells().field(i, i).ref())
                    .toList();
            Dependence.check(normals, names, squares, context.findings());
        }
        boolean solvable = typed.free() && faults == 0 && !context.findings().refused();
        add(Solutions.ofNormals(normals, typed.free(), solvable, names, title));
        remarks.add(Message.of(ConditionsMessages.CONDITIONS_ABOUT_NORMALS));
        if (solvable) {
            List<Double> correlates = new Gauss(normals).correlates();
            finish(new Solution(correlates, null, normals.pvv(correlates)));
        } else {
            remarks.add(
                    typed.free()
                            ? Message.of(ConditionsMessages.CONDITIONS_UNSOLVED_ASYMMETRIC)
                            : Message.of(ConditionsMessages.CONDITIONS_UNSOLVED));
            finish(null);
        }
    }

    private void add(Solutions solutions) {
        listings.addAll(solutions.listings());
        for (Control control : solutions.controls()) {
            context.results().add(control);
            if (control.verdict() == Control.Verdict.FAILS) {
                context.findings()
                        .error(table.ref(), ConditionsMessages.SOLUTION_CONTROL_FAILS, control.name(), control.value());
            }
        }
    }

    private static Listing corrections(TypedConditions typed, ConditionSystem.Solution solution) {
        List<Listing.Entry> rows = new ArrayList<>();
        for (int i = 0; i < typed.rows().size(); i++) {
            double v = solution.corrections().get(i);
            double p = typed.system().weights().get(i);
            rows.add(Listing.Entry.of(typed.observations().get(i), Roundings.coefficient(p), fine(v), fine(p * v * v)));
        }
        rows.add(Listing.Entry.total("[pvv]", "", "", fine(solution.pvv())));
        return Roundings.aligned(
                Message.of(ConditionsMessages.CONDITIONS_CORRECTIONS),
                List.of(EquationTables.CORRECTION, EquationTables.WEIGHT, "v", "pvv"),
                rows);
    }

    private void finish(@Nullable Solution solved) {
        Results results = context.results();
        TableResult result = result(solved);
        String ref = results.add("conditionTables", result);
        results.add(new Headline(Message.of(ConditionsMessages.CONDITIONS_COUNT, title), names.size(), language -> ""));
        if (result.pvv() != null && result.m0() != null) {
            Cited pvv = new Cited(Decimals.round(result.pvv(), Roundings.COEFFICIENT), ref + "/pvv");
            Cited m0 = new Cited(Decimals.round(result.m0(), 4), ref + "/m0");
            results.add(new Headline(language -> title.in(language) + ": [pvv]", pvv, language -> ""));
            remarks.add(Message.of(ConditionsMessages.CONDITIONS_MEAN_ERROR, pvv, names.size(), m0));
        }
        if (solved == null) {
            listings.add(rowSums(result.rowSums(), ref));
        }
        results.add(new Section("condition-table", new Data(title, remarks, listings)));
    }

    /** What equations that are not solved come to, cited so that their protocol can be verified. */
    private Listing rowSums(List<BigDecimal> sums, String ref) {
        return new Listing(
                        Message.of(ConditionsMessages.CONDITIONS_ROW_SUMS),
                        List.of(Message.of(ConditionsMessages.CONDITIONS_CONDITION), "Σ"),
                        IntStream.range(0, names.size())
                                .mapToObj(i -> Listing.Entry.of(
                                        names.get(i),
                                        new Cited(
                                                Decimals.round(sums.get(i), Roundings.COEFFICIENT),
                                                ref + "/rowSums/" + i)))
                                .toList())
                .named("rowSums", "condition sum");
    }

    private TableResult result(@Nullable Solution solved) {
        List<List<BigDecimal>> coefficients = normals.rows().stream()
                .map(row -> precise(
                        IntStream.range(0, names.size()).mapToObj(row::at).toList()))
                .toList();
        List<BigDecimal> sums = precise(normals.rowSums());
        if (solved == null) {
            return new TableResult(names, coefficients, sums, null, null, null, null, null);
        }
        return new TableResult(
                names,
                coefficients,
                sums,
                precise(solved.correlates()),
                solved.corrections() == null ? null : precise(solved.corrections()),
                precise(solved.pvv()),
                precise(Math.sqrt(Math.max(0, solved.pvv()) / names.size())),
                Krovak.of(normals).map(TableReport::result).orElse(null));
    }

    private static KrovakResult result(Krovak krovak) {
        CentralSystem system = krovak.system();
        return new KrovakResult(
                precise(system.asWritten(krovak.kPrime())),
                precise(system.asWritten(krovak.kDoublePrime())),
                precise(system.asWritten(krovak.d())),
                precise(krovak.s()),
                precise(krovak.x()));
    }

    void addTo(SheetBuilder sheet) {
        sheet.line(NewSheet.Style.TITLE, title);
        remarks.forEach(remark -> sheet.line(NewSheet.Style.REMARK, remark));
        sheet.gap();
        listings.forEach(sheet::listing);
    }
}
