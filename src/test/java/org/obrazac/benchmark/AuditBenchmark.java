package org.obrazac.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.obrazac.clerk.LongSheets;
import org.obrazac.job.Outcome;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;

/** Computes and audits the same long sheets in turns, each with its PDF, and prints the table of docs/speed.md. */
public final class AuditBenchmark {
    private AuditBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        new Stopwatch(folder).awaitArchive(Samples.file("areas"));
        Stopwatch stopwatch = new Stopwatch(folder).allowingRefusal().once();
        Map<String, LongSheets.Sheet> sheets = new LinkedHashMap<>();
        sheets.put("200 parcels", LongSheets.parcels(200));
        sheets.put("2,000 parcels", LongSheets.parcels(2000));
        sheets.put("10,000 levelling rows", LongSheets.levelling(10_000));
        System.out.println(
                "| Sheet | `compute`, s | `audit`, s | Ratio | Audit's peak memory, MB | Errors at the slips' cells |\n|---|---|---|---|---|---|");
        for (Map.Entry<String, LongSheets.Sheet> sheet : sheets.entrySet()) {
            Path input = Workbooks.write(
                    folder.resolve(sheet.getKey().replaceAll("\\W", "") + ".xlsx"),
                    sheet.getValue().text());
            List<Stopwatch.Timing> timings = Stopwatch.inTurns(
                    () -> stopwatch.run("compute", input, "--json"), () -> stopwatch.run("audit", input, "--json"));
            if (!Files.exists(
                    folder.resolve("out").resolve(input.getFileName().toString().replace(".xlsx", ".pdf")))) {
                throw new IllegalStateException("A computation that is refused is no measure: " + input);
            }
            List<Object> errors = Outcome.ofJson(stopwatch.output()).list("/findings").stream()
                    .filter(finding -> finding.get("severity").equals("error"))
                    .<Object>map(finding -> finding.get("cell"))
                    .toList();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.2f | %d | %d of %d |%n",
                    sheet.getKey(),
                    timings.get(0).seconds(),
                    timings.get(1).seconds(),
                    timings.get(1).seconds() / timings.get(0).seconds(),
                    timings.get(1).megabytes(),
                    errors.stream().filter(sheet.getValue().slips()::contains).count(),
                    errors.size());
        }
    }
}
