package org.obrazac.engine.adjustment;

import static org.obrazac.engine.adjustment.Roundings.fine;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_BOLTZ_CORRELATES;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_BY_COLUMNS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_BY_PRODUCTS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CLOSURE;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CONDITION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CORRELATE;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_CORRELATES;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_DIFFERENCE;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_GAUSS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_GAUSS_COLUMN;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_GAUSS_CORRELATES;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_GAUSS_SCHEME;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_KROVAK_CORRELATES;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_KROVAK_SUMS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_LEFT_OUT;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_NEARLY_DEPENDENT_TEXT;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_PVV;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_PVV_BY_CORRELATES;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_PVV_BY_GAUSS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_PVV_CORRECTIONS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_PVV_CORRELATES;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_PVV_GAUSS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_ROUTE_BOLTZ;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_ROUTE_CHOLESKY;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_ROUTE_GAUSS;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_ROUTE_KROVAK;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_SUBSTITUTION;
import static org.obrazac.text.messages.ConditionsMessages.CONDITIONS_TABLES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.obrazac.core.conditions.Agreement;
import org.obrazac.core.conditions.Boltz;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.conditions.Gauss;
import org.obrazac.core.conditions.Krovak;
import org.obrazac.core.conditions.NormalEquations;
import org.obrazac.core.conditions.SumControls;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.report.Listing;
import org.obrazac.result.Check;
import org.obrazac.result.ResultTable;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/**
 * The classical solutions of condition equations, each by its own route, as controls and tables. Whoever reports the
 * controls adds a finding for each that fails. The tables are made for a landscape page.
 */
public final class Solutions {
    /** The most conditions for which Gauss's scheme is made. */
    static final int MOST_ELIMINATED = 60;

    /** The most conditions for which tables are printed and Boltz's groups solved. */
    static final int MOST_LISTED = 400;

    private static final List<String> NUMERALS =
            List.of("M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I");
    private static final int[] WORTHS = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};

    private final NormalEquations normals;
    private final List<String> names;
    private final Text subject;
    private final boolean listed;
    private final List<Check> checks = new ArrayList<>();
    private final List<ResultTable> tables = new ArrayList<>();
    private final List<Object> routes = new ArrayList<>();
    private final List<List<Double>> correlates = new ArrayList<>();
    private final ResultTable pvvs = Schemes.quantities(CONDITIONS_PVV);

    private Solutions(NormalEquations normals, List<String> names, Text subject) {
        this.normals = normals;
        this.names = names;
        this.subject = subject;
        listed = normals.size() <= MOST_LISTED;
    }

    /** Compares the solution with those of Gauss, Křovák and Boltz, wherever each applies. */
    public static Solutions of(
            ConditionSystem system,
            ConditionSystem.Solution solution,
            List<String> observationNames,
            List<String> conditionNames,
            Text subject) {
        Solutions solutions = new Solutions(NormalEquations.of(system), conditionNames, subject);
        if (!system.rows().isEmpty()) {
            solutions.compare(system, solution, solutions.form(system, observationNames, true));
        }
        return solutions;
    }

    /** Conditions without free terms give only the normal equations and their sums. */
    public static Solutions unsolved(
            ConditionSystem system, List<String> observations, List<String> names, Text subject) {
        Solutions solutions = new Solutions(NormalEquations.of(system), names, subject);
        solutions.form(system, observations, false);
        return solutions;
    }

    /** Normal equations that were typed; only Gauss and Křovák need no condition table. */
    public static Solutions ofNormals(
            NormalEquations normals, boolean free, boolean solve, List<String> names, Text subject) {
        Solutions solutions = new Solutions(normals, names, subject);
        solutions.list(() -> SopockoTables.normals(normals, List.of(), names, free));
        if (!solutions.listed) {
            solutions.tooLarge(CONDITIONS_TABLES, MOST_LISTED);
        }
        if (solve) {
            solutions.solveNormals();
        }
        return solutions;
    }

    /** 1 is I. From 4000 on, where Roman numerals end, it is the number itself. */
    public static String roman(int number) {
        if (number < 1 || number >= 4000) {
            return Integer.toString(number);
        }
        StringBuilder text = new StringBuilder();
        int rest = number;
        for (int i = 0; i < WORTHS.length; i++) {
            text.append(NUMERALS.get(i).repeat(rest / WORTHS[i]));
            rest %= WORTHS[i];
        }
        return text.toString();
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    /** None for a system that is too large to print; a control then says so. */
    public List<Listing> listings() {
        return tables.stream().map(ResultTable::listing).toList();
    }

    public List<SparseRow> normals() {
        return normals.rows();
    }

    private SumControls form(ConditionSystem system, List<String> observations, boolean free) {
        SumControls sums = SumControls.of(system, normals);
        control(CONDITIONS_BY_PRODUCTS, sums.byProducts());
        control(CONDITIONS_BY_COLUMNS, sums.byColumns());
        list(() -> SopockoTables.conditions(system, sums, observations, names, free));
        list(() -> SopockoTables.unknowns(system, names));
        list(() -> SopockoTables.normals(normals, sums.p(), names, free));
        if (!listed) {
            tooLarge(CONDITIONS_TABLES, MOST_LISTED);
        }
        return sums;
    }

    private void compare(ConditionSystem system, ConditionSystem.Solution solution, SumControls sums) {
        List<Double> k = solution.correlates();
        double size = normals.magnitude(k);
        Function<List<Double>, Agreement> against = other -> Agreement.ofCorrelates(system, k, other, size);
        route(CONDITIONS_ROUTE_CHOLESKY, k);
        control(CONDITIONS_CLOSURE, Agreement.ofClosure(system, solution.corrections(), size));
        pvvs.add(CONDITIONS_PVV_CORRECTIONS, solution.pvv());
        pvvs.add(CONDITIONS_PVV_CORRELATES, normals.pvv(k));
        control(CONDITIONS_PVV_BY_CORRELATES, Agreement.of(solution.pvv(), normals.pvv(k), size * size));
        if (normals.size() > MOST_ELIMINATED) {
            tooLarge(CONDITIONS_GAUSS, MOST_ELIMINATED);
        } else {
            Gauss gauss = new Gauss(normals, sums.p());
            if (gauss.isRegular()) {
                eliminate(gauss, solution.pvv(), size);
                control(CONDITIONS_GAUSS_CORRELATES, against.apply(gauss.correlates()));
            } else {
                unchecked(CONDITIONS_GAUSS, CONDITIONS_NEARLY_DEPENDENT_TEXT);
            }
        }
        shortScheme(against);
        if (Boltz.hasTwoGroups(system)) {
            twoGroups(system, against);
        }
        listResults();
    }

    private void solveNormals() {
        Gauss gauss = new Gauss(normals);
        List<Double> k = gauss.correlates();
        pvvs.add(CONDITIONS_PVV_CORRELATES, normals.pvv(k));
        control(CONDITIONS_SUBSTITUTION, Agreement.ofSubstitution(normals, k));
        eliminate(gauss, normals.pvv(k), normals.magnitude(k));
        shortScheme(other -> Agreement.ofSubstitution(normals, other));
        listResults();
    }

    private void eliminate(Gauss gauss, double pvv, double size) {
        control(CONDITIONS_GAUSS_COLUMN, gauss.control());
        control(CONDITIONS_PVV_BY_GAUSS, Agreement.of(pvv, gauss.pvv(), size * size));
        pvvs.add(CONDITIONS_PVV_GAUSS, gauss.pvv());
        route(CONDITIONS_ROUTE_GAUSS, gauss.correlates());
        if (names.size() <= MOST_ELIMINATED) {
            tables.add(Schemes.gauss(gauss, names));
        } else {
            tooLarge(CONDITIONS_GAUSS_SCHEME, MOST_ELIMINATED);
        }
    }

    private void shortScheme(Function<List<Double>, Agreement> against) {
        Krovak.of(normals).ifPresent(krovak -> {
            control(CONDITIONS_KROVAK_SUMS, krovak.control());
            control(CONDITIONS_KROVAK_CORRELATES, against.apply(krovak.correlates()));
            route(CONDITIONS_ROUTE_KROVAK, krovak.correlates());
            if (listed) {
                tables.addAll(Schemes.krovak(krovak, names));
            }
        });
    }

    private void twoGroups(ConditionSystem system, Function<List<Double>, Agreement> against) {
        MessageKey name = CONDITIONS_BOLTZ_CORRELATES;
        if (!listed) {
            tooLarge(name, MOST_LISTED);
            return;
        }
        Boltz.of(system)
                .ifPresentOrElse(
                        boltz -> {
                            control(name, against.apply(boltz.correlates()));
                            route(CONDITIONS_ROUTE_BOLTZ, boltz.correlates());
                            tables.add(Schemes.boltz(boltz, system, names));
                        },
                        () -> unchecked(name, CONDITIONS_NEARLY_DEPENDENT_TEXT));
    }

    private void listResults() {
        list(() -> {
            ResultTable table = new ResultTable("correlates", CONDITIONS_CORRELATES)
                    .column("condition", CONDITIONS_CONDITION)
                    .column("correlate", CONDITIONS_CORRELATE)
                    .column("route", routes);
            IntStream.range(0, names.size())
                    .forEach(c -> table.add(
                            names.get(c),
                            Roundings.correlate(c),
                            correlates.stream().map(k -> fine(k.get(c))).toList()));
            return table;
        });
        list(() -> pvvs);
    }

    private void route(MessageKey name, List<Double> values) {
        routes.add(Message.of(name));
        correlates.add(values);
    }

    private void list(Supplier<ResultTable> table) {
        if (listed) {
            tables.add(table.get());
        }
    }

    private void control(MessageKey name, Agreement agreement) {
        checks.add(Check.arithmetic(subject, name)
                .saying(CONDITIONS_DIFFERENCE, fine(agreement.largest()))
                .holding(agreement.holds()));
    }

    private void tooLarge(MessageKey name, int most) {
        checks.add(Check.arithmetic(subject, name).saying(CONDITIONS_LEFT_OUT, normals.size(), most));
    }

    private void unchecked(MessageKey name, MessageKey reason) {
        checks.add(Check.arithmetic(subject, name).saying(reason));
    }
}
