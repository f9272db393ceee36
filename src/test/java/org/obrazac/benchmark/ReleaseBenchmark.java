package org.obrazac.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.obrazac.core.network.RandomNetworks;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;

/**
 * Runs each kind of job in turns with an earlier release, whose launcher the property {@code other} names, and prints that table
 * of docs/speed.md. The arguments are further workbooks.
 */
public final class ReleaseBenchmark {
    private static final int FOLDER_FILES = 200;

    private final Stopwatch ours;
    private final Stopwatch other;

    private ReleaseBenchmark(Path folder, String launcher) throws IOException {
        ours = new Stopwatch(Files.createDirectory(folder.resolve("ours"))).once();
        other = new Stopwatch(Files.createDirectory(folder.resolve("other")))
                .once()
                .withLauncher(launcher);
    }

    public static void main(String[] workbooks) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark").toAbsolutePath();
        ReleaseBenchmark benchmark =
                new ReleaseBenchmark(folder, Objects.requireNonNull(System.getProperty("other"), "-Dother=LAUNCHER"));
        Path sample = Samples.file("control-group-paged");
        benchmark.ours.awaitArchive(sample);
        benchmark.other.awaitArchive(sample);
        System.out.println(SpeedBenchmark.HEADING);
        for (String workbook : workbooks) {
            benchmark.compare(Path.of(workbook));
        }
        benchmark.compare(sample);
        benchmark.compare(Files.write(folder.resolve("9000-rows.xlsx"), Parcels.ofRows(9000, 1)));
        benchmark.compare(Files.write(folder.resolve("100000-rows.xlsx"), Parcels.ofRows(100_000, 1)));
        benchmark.compare(Workbooks.write(folder.resolve("20000-shots.xlsx"), FieldBookBenchmark.chain(200)));
        benchmark.compare(
                Files.writeString(
                        folder.resolve("mesh-45.gkf"), NetworkBenchmark.gama(RandomNetworks.grid(45, new Random(1)))),
                "--no-pdf");
        Path jobs = Files.createDirectory(folder.resolve(FOLDER_FILES + "-workbooks"));
        for (int file = 0; file < FOLDER_FILES; file++) {
            Files.write(jobs.resolve("job" + file + ".xlsx"), Parcels.ofRows(100, file));
        }
        benchmark.compare(jobs);
        benchmark.row("Verifying their protocols", benchmark.ours::verifyOutput, benchmark.other::verifyOutput);
    }

    private void compare(Path input, String... options) throws Exception {
        row(
                input.getFileName().toString(),
                () -> ours.afresh().compute(input, options),
                () -> other.afresh().compute(input, options));
    }

    private void row(String job, Stopwatch.Job own, Stopwatch.Job earlier) throws Exception {
        List<Stopwatch.Timing> both = Stopwatch.inTurns(own, earlier);
        SpeedBenchmark.row(job, both.get(0), "the other release", both.get(1).seconds());
    }
}
