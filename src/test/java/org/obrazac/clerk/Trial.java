package org.obrazac.clerk;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.obrazac.clerk.Paper.Mistake;
import org.obrazac.clerk.Paper.Place;
import org.obrazac.clerk.Paper.Written;
import org.obrazac.engine.FindingResult;
import org.obrazac.job.Audits;
import org.obrazac.testing.Workbooks;

/** Audits the simulated clerks' sheets, which are traverses and areas by turns. docs/audit.md has the full trial's results. */
public final class Trial {
    /** A slip of so many units of the last place, or fewer, is counted as a small one. */
    private static final int SMALL = 3;

    /** The sheets of the full trial with no slip, one and two. */
    private static final int[] FULL = {1000, 300, 100};

    /**
     * One audited sheet.
     *
     * @param right whether the first errors are the slips, each with its cell and its value; without slips, whether there is
     *     neither an error nor a warning
     * @param small whether any slip is a small one
     */
    public record Sheet(boolean traverse, boolean right, boolean small, int errors, String account) {}

    private Trial() {}

    /** Prints the counts. Given its own three numbers of sheets, it also prints each one that was missed. */
    public static void main(String[] args) {
        for (int slips = 0; slips <= 2; slips++) {
            List<Sheet> sheets = run(slips, args.length > 0 ? Integer.parseInt(args[slips]) : FULL[slips]);
            sheets.stream()
                    .filter(sheet -> !sheet.right && args.length > 0)
                    .forEach(sheet -> System.out.println(sheet.account));
            print(slips + " slips, all", sheets);
            print("  areas", sheets.stream().filter(sheet -> !sheet.traverse).toList());
            print("  traverses", sheets.stream().filter(Sheet::traverse).toList());
            print(
                    "  without small slips",
                    sheets.stream().filter(sheet -> !sheet.small).toList());
            int most = slips;
            System.out.println("  with more errors than slips: "
                    + sheets.stream().filter(sheet -> sheet.errors > most).count());
        }
    }

    private static void print(String what, List<Sheet> sheets) {
        System.out.println(what + ": " + sheets.stream().filter(Sheet::right).count() + " of " + sheets.size());
    }

    public static List<Sheet> run(int slips, int sheets) {
        long[] seeds = new Random(slips).longs(sheets).toArray();
        return IntStream.range(0, sheets)
                .parallel()
                .mapToObj(i -> audit(i % 2 == 0, seeds[i], slips))
                .toList();
    }

    private static Paper work(boolean traverse, long seed, Map<Place, Mistake> mistakes) {
        Paper paper = new Paper(mistakes);
        if (traverse) {
            new TraverseClerk(seed, paper).work();
        } else {
            new AreaClerk(seed, paper).work();
        }
        return paper;
    }

    /** Any written value may slip. Two in three slips in results are carried on; an input is miscopied after the work. */
    private static Sheet audit(boolean traverse, long seed, int slips) {
        Paper correct = work(traverse, seed, Map.of());
        List<Place> places = List.copyOf(correct.values.keySet());
        Random random = new Random(~seed);
        Map<Place, Mistake> mistakes = new HashMap<>();
        while (mistakes.size() < slips) {
            Place place = places.get(random.nextInt(places.size()));
            mistakes.put(
                    place,
                    new Mistake(random.nextLong(), !correct.values.get(place).input() && random.nextInt(3) > 0));
        }
        Paper paper = work(traverse, seed, mistakes);
        List<FindingResult> findings =
                Audits.audit(Workbooks.book(paper.asText())).worded().results();
        List<FindingResult> errors = findings.stream()
                .filter(finding -> finding.severity().equals("error"))
                .toList();
        boolean right = slips > 0
                || findings.stream().allMatch(finding -> finding.severity().equals("note"));
        boolean small = false;
        StringBuilder account = new StringBuilder("#### " + slips + "\n" + paper.asText());
        for (Place place : mistakes.keySet()) {
            Written written = paper.values.get(place);
            small |= Math.abs(written.shown() - written.meant()) <= SMALL;
            right &= errors.stream()
                    .limit(slips)
                    .anyMatch(error -> place.a1().equals(error.cell())
                            && (suggests(error, written) || suggests(error, correct.values.get(place))));
            account.append("\nslip " + place.a1() + " " + written + " carried "
                    + mistakes.get(place).carried());
        }
        findings.stream()
                .filter(finding -> !finding.severity().equals("note"))
                .forEach(finding -> account.append("\nfound " + finding.cell() + " " + finding.message()));
        return new Sheet(traverse, right, small, errors.size(), account.toString());
    }

    /** To the last written place. */
    private static boolean suggests(FindingResult error, Written written) {
        double units = written.seconds() ? 3600 : Math.pow(10, written.decimals());
        return error.suggested() != null
                && Math.abs(error.suggested()
                                .multiply(BigDecimal.valueOf(units))
                                .subtract(BigDecimal.valueOf(written.meant()))
                                .doubleValue())
                        <= 0.5;
    }
}
