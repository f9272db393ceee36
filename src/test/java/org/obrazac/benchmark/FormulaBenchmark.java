package org.obrazac.benchmark;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.obrazac.clerk.LongSheets;
import org.obrazac.engine.run.FillingAlone;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Tools;
import org.obrazac.testing.Workbooks;

/** Fills 10,000 rows with values and with formulas, in turns, and prints the table of docs/speed.md. */
public final class FormulaBenchmark {
    private static final int ROWS = 10_000;

    private FormulaBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        new Stopwatch(folder).awaitArchive(Samples.file("areas"));
        Stopwatch stopwatch = new Stopwatch(folder).once();
        System.out.println("| Sheet | Values, s | Formulas, s | Ratio | The guard's ratio |\n|---|---|---|---|---|");
        for (Path input : List.of(
                Files.write(folder.resolve("Parcels.xlsx"), Parcels.ofRows(ROWS, 1)),
                Workbooks.write(folder.resolve("Levelling.xlsx"), LongSheets.unworkedLevelling(ROWS)))) {
            List<Stopwatch.Timing> timings = Stopwatch.inTurns(
                    () -> stopwatch.afresh().compute(input, "--no-pdf"),
                            () -> stopwatch.afresh().compute(input, "--no-pdf", "--formulas"),
                    () -> stopwatch.time(filling(input, "bare")), () -> stopwatch.time(filling(input, "guarded")));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f | %.2f | %.2f |%n",
                    input.getFileName().toString().replace(".xlsx", ""),
                    timings.get(0).seconds(),
                    timings.get(1).seconds(),
                    timings.get(1).seconds() / timings.get(0).seconds(),
                    timings.get(3).seconds() / timings.get(2).seconds());
        }
    }

    private static List<String> filling(Path input, String way) {
        return List.of(
                Tools.jdk("java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseParallelGC",
                "-Xmx1g",
                "-cp",
                "target/test-classes" + File.pathSeparator + "target/obrazac.jar",
                FillingAlone.class.getName(),
                input.toString(),
                way);
    }
}
