package org.obrazac.clerk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.clerk.Paper.Mistake;
import org.obrazac.clerk.Paper.Place;
import org.obrazac.clerk.Paper.Written;
import org.obrazac.engine.Computation;
import org.obrazac.engine.FindingResult;
import org.obrazac.job.Audits;
import org.obrazac.testing.Workbooks;

/** Audits the simulated clerks' sheets, of every form by turns. docs/trials.md has the full trial's results. */
public final class Trial {
    /** A value that is off by so many units of its last place, or fewer, could be honest rounding. */
    private static final int SMALL = 3;

    private static final List<Map.Entry<String, BiFunction<Long, Paper, Clerk>>> FORMS = List.of(
            form("areas", AreaClerk::new),
            form("balancing", BalancingClerk::new),
            form("control group", GroupClerk::new),
            form("traverse", TraverseClerk::new),
            form("levelling book", LevellingClerk::new),
            form("levelling sections", (seed, paper) -> new RowClerk(seed, paper, RowClerk.Form.SECTIONS)),
            form("height network", HeightNetworkClerk::new),
            form("polar points", PolarClerk::new),
            form("form 22", LineClerk::new),
            form("form 8", (seed, paper) -> new RowClerk(seed, paper, RowClerk.Form.JOINS)),
            form("slopes", (seed, paper) -> new RowClerk(seed, paper, RowClerk.Form.SLOPES)),
            form("tacheometry", (seed, paper) -> new RowClerk(seed, paper, RowClerk.Form.TACHEOMETRY)),
            form("conditions", (seed, paper) -> new ConditionClerk(seed, paper, false)),
            form("normal equations", (seed, paper) -> new ConditionClerk(seed, paper, true)),
            form("triangulation", TriangulationClerk::new),
            form("Helmert", HelmertClerk::new));

    /** What goes wrong on a sheet. */
    public enum Mishap {
        NONE(0),
        ONE_SLIP(1),
        TWO_SLIPS(2),
        ONE_GAP(1);

        private final int places;

        Mishap(int places) {
            this.places = places;
        }
    }

    /**
     * One audited sheet.
     *
     * @param right whether the first errors are the mishaps, each with its cell and its value; without any, whether there is no error, and
     *     every result was compared
     * @param pinnable whether a person could tell each of them from the sheet
     */
    public record Sheet(String form, boolean right, boolean pinnable, int errors, String account) {}

    private Trial() {}

    private static Map.Entry<String, BiFunction<Long, Paper, Clerk>> form(
            String name, BiFunction<Long, Paper, Clerk> clerk) {
        return Map.entry(name, clerk);
    }

    /** Prints the counts for a first seed and so many sheets of each form. A third argument asks for the sheets that were missed too. */
    public static void main(String[] arguments) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (Mishap mishap : Mishap.values()) {
            List<Sheet> sheets = run(mishap, Long.parseLong(arguments[0]), Integer.parseInt(arguments[1]));
            sheets.stream()
                    .filter(sheet -> arguments.length > 2 && sheet.pinnable && !sheet.right)
                    .forEach(sheet -> System.out.println(sheet.account));
            List<Sheet> pinnable = sheets.stream().filter(Sheet::pinnable).toList();
            FORMS.forEach(form -> columns.computeIfAbsent(form.getKey(), any -> new ArrayList<>())
                    .add(count(pinnable.stream()
                            .filter(sheet -> sheet.form.equals(form.getKey()))
                            .toList())));
            columns.computeIfAbsent("all", any -> new ArrayList<>()).add(count(pinnable));
            columns.computeIfAbsent("with those that nobody could pin", any -> new ArrayList<>())
                    .add(count(sheets));
            columns.computeIfAbsent("more errors than mishaps", any -> new ArrayList<>())
                    .add(Long.toString(pinnable.stream()
                            .filter(sheet -> sheet.errors > mishap.places)
                            .count()));
        }
        System.out.println(
                "| Form | " + Stream.of(Mishap.values()).map(Mishap::name).collect(Collectors.joining(" | ")) + " |");
        columns.forEach((form, counts) -> System.out.println("| " + form + " | " + String.join(" | ", counts) + " |"));
    }

    private static String count(List<Sheet> sheets) {
        return sheets.stream().filter(Sheet::right).count() + " of " + sheets.size();
    }

    public static List<Sheet> run(Mishap mishap, long firstSeed, int ofEachForm) {
        long[] seeds = new Random(4 * firstSeed + mishap.places + (mishap == Mishap.ONE_GAP ? 2 : 0))
                .longs((long) ofEachForm * FORMS.size())
                .toArray();
        return IntStream.range(0, seeds.length)
                .parallel()
                .mapToObj(i -> audit(FORMS.get(i % FORMS.size()), seeds[i], mishap))
                .toList();
    }

    /** A seeded sheet of each form, with its inputs and none of its results. */
    public static Map<String, String> unworked(long seed) {
        Map<String, String> sheets = new LinkedHashMap<>();
        FORMS.forEach(form -> {
            Paper paper = new Paper(Map.of());
            form.getValue().apply(seed, paper).work();
            sheets.put(form.getKey(), paper.withoutResults());
        });
        return sheets;
    }

    /** Any written value may slip. Two in three slips in results are carried on; an input is miscopied after the work. */
    private static Sheet audit(Map.Entry<String, BiFunction<Long, Paper, Clerk>> form, long seed, Mishap mishap) {
        UnaryOperator<Paper> worked = paper -> {
            form.getValue().apply(seed, paper).work();
            return paper;
        };
        Paper correct = worked.apply(new Paper(Map.of()));
        boolean gap = mishap == Mishap.ONE_GAP;
        List<Place> places = correct.values.keySet().stream()
                .filter(place -> !gap || standsInFilledColumn(place, correct))
                .toList();
        Random random = new Random(~seed);
        Map<Place, Mistake> mistakes = new LinkedHashMap<>();
        while (mistakes.size() < Math.min(mishap.places, places.size())) {
            Place place = places.get(random.nextInt(places.size()));
            mistakes.put(
                    place,
                    new Mistake(random.nextLong(), !correct.values.get(place).input() && random.nextInt(3) > 0));
        }
        Paper paper = worked.apply(new Paper(gap ? Map.of() : mistakes));
        mistakes.keySet().stream().filter(any -> gap).forEach(paper::erase);

        Computation audit = Audits.audit(Workbooks.book(paper.asText()));
        List<FindingResult> findings = audit.worded().results();
        List<FindingResult> errors = findings.stream()
                .filter(finding -> finding.severity().equals("error"))
                .toList();
        boolean right = !mistakes.isEmpty()
                || (errors.isEmpty()
                        && findings.stream()
                                .noneMatch(finding -> finding.code().matches("nothing-to-audit|figures-not-compared")));
        boolean pinnable = true;
        StringBuilder account = new StringBuilder("#### " + form.getKey() + " " + mishap + "\n" + paper.asText());
        for (Place place : mistakes.keySet()) {
            Written written = paper.values.get(place);
            pinnable &= gap
                    ? Math.abs(written.meant()) > SMALL
                    : isPinnable(place, worked.apply(new Paper(Map.of(place, mistakes.get(place)))), worked);
            right &= errors.stream()
                    .limit(mishap.places)
                    .anyMatch(error -> place.a1().equals(error.cell())
                            && (suggests(error, written) || suggests(error, correct.values.get(place))));
            account.append("\nslip " + place.a1() + " " + written + " carried "
                    + mistakes.get(place).carried());
        }
        findings.stream()
                .filter(finding -> !finding.severity().equals("note"))
                .forEach(finding -> account.append("\nfound " + finding.cell() + " " + finding.message()));
        return new Sheet(form.getKey(), right, pinnable, errors.size(), account.toString());
    }

    /** A result with others above and below it, two rows deep. A total under its column is none. */
    private static boolean standsInFilledColumn(Place place, Paper paper) {
        return IntStream.rangeClosed(-1, 2)
                .mapToObj(rows -> paper.values.get(new Place(place.row() + rows, place.column())))
                .allMatch(written -> written != null && !written.input());
    }

    /** A result must be off by more than rounding. An input must leave two results that no longer follow, since one alone could be the slip itself. */
    private static boolean isPinnable(Place place, Paper slipped, UnaryOperator<Paper> worked) {
        Predicate<Written> isOff = written -> Math.abs(written.shown() - written.meant()) > SMALL;
        Written written = slipped.values.get(place);
        return isOff.test(written)
                && (!written.input()
                        || worked.apply(new Paper(slipped)).values.values().stream()
                                        .filter(each -> !each.input())
                                        .filter(isOff)
                                        .count()
                                >= 2);
    }

    /** To one unit of the last written place, by which the clerk's own rounding may differ. */
    private static boolean suggests(FindingResult error, Written written) {
        double units = written.seconds()
                ? (written.decimals() == Paper.TENTHS ? 36_000 : 3600)
                : Math.pow(10, written.decimals());
        return error.suggested() != null
                && Math.abs(error.suggested()
                                .multiply(BigDecimal.valueOf(units))
                                .subtract(BigDecimal.valueOf(written.meant()))
                                .doubleValue())
                        <= (written.input() ? 0.5 : 1.01);
    }
}
