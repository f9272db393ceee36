package org.obrazac.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.obrazac.input.drawing.DxfFiles;
import org.obrazac.testing.Samples;

/** Computes, renders and signs maps of about 2,000 and 20,000 loose lines, and prints the table of docs/speed.md. */
public final class DrawingBenchmark {
    private DrawingBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        Stopwatch stopwatch = new Stopwatch(folder);
        stopwatch.awaitArchive(Samples.file("areas"));
        System.out.println("| Lines | Parcels | Seconds | Peak memory, MB |\n|---|---|---|---|");
        for (int side : new int[] {31, 100}) {
            Stopwatch.Timing timing =
                    stopwatch.compute(Files.writeString(folder.resolve(side + ".dxf"), DxfFiles.map(side, side, 1)));
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %d | %.1f | %d |%n",
                    2 * side * (side + 1),
                    side * side,
                    timing.seconds(),
                    timing.megabytes());
        }
    }
}
