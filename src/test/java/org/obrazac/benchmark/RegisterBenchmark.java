package org.obrazac.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Verifies a folder of 1,000 small protocols in a heap of 512 MB, and prints the time of docs/speed.md. */
public final class RegisterBenchmark {
    private static final int PROTOCOLS = 1000;

    private RegisterBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark");
        Path inputs = Files.createDirectory(folder.resolve("in"));
        for (int i = 0; i < PROTOCOLS; i++) {
            Files.write(inputs.resolve(i + ".xlsx"), Parcels.ofRows(100, i));
        }
        Stopwatch watch = new Stopwatch(folder).once();
        watch.compute(inputs);
        Stopwatch.Timing timing = watch.inHeapOf(512)
                .time(List.of("./obrazac", "verify", folder.resolve("out").toString()));
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f s, %.3f s each, %d MB%n",
                folder,
                timing.seconds(),
                timing.seconds() / PROTOCOLS,
                timing.megabytes());
    }
}
