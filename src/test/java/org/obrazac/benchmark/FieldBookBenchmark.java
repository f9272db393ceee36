package org.obrazac.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.obrazac.forms.book.Survey;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;

/** Computes, renders and signs field books of 2,000 and 20,000 shots, and prints the table of docs/speed.md. */
public final class FieldBookBenchmark {
    private static final int SHOTS_OF_STATION = 100;

    private FieldBookBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        Stopwatch stopwatch = new Stopwatch(folder);
        stopwatch.awaitArchive(Samples.file("areas"));
        System.out.println("| Stations | Shots | Seconds | Peak memory, MB |\n|---|---|---|---|");
        for (int stations : new int[] {20, 200}) {
            Stopwatch.Timing timing =
                    stopwatch.compute(Workbooks.write(folder.resolve(stations + ".xlsx"), chain(stations)));
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %d | %.1f | %d |%n",
                    stations,
                    stations * SHOTS_OF_STATION,
                    timing.seconds(),
                    timing.megabytes());
        }
    }

    /** Each station is a polar point of the one before, and they stand in the reverse order. */
    static String chain(int stations) {
        Random random = new Random(1);
        Survey survey = new Survey();
        for (int s = 0; s <= stations + 1; s++) {
            survey.point("S" + s, 7_450_000 + 120 * s, 4_960_000 + 900 * Math.sin(s / 8.0), 100 + s % 7);
        }
        for (int s = stations; s > 0; s--) {
            survey.at("S" + s, 360 * random.nextDouble()).sight("S" + (s - 1), "S" + (s + 1));
            for (int shot = 2; shot < SHOTS_OF_STATION; shot++) {
                String name = Integer.toString(s * SHOTS_OF_STATION + shot);
                survey.point(
                                name,
                                7_450_000 + 120 * s + 60 * random.nextGaussian(),
                                4_960_000 + 900 * Math.sin(s / 8.0) + 60 * random.nextGaussian(),
                                100 + 5 * random.nextDouble())
                        .sight(name);
            }
        }
        return survey.given("S0", "S1");
    }
}
