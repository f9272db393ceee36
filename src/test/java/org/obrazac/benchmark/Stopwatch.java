package org.obrazac.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Times whole processes. */
final class Stopwatch {
    /**
     * The median of some runs.
     *
     * @param megabytes the most resident memory that any of them had; 0 where the system does not tell
     */
    record Timing(double seconds, long megabytes) {}

    private static final int ARCHIVE_SECONDS = 60;
    private static final int RUNS = Integer.getInteger("runs", 3);

    private final Path folder;
    private final int runs;
    private final String cache;
    private String heap = "-Xmx1g";
    private String launcher = System.getProperty("launcher", "./obrazac");
    private boolean mayRefuse;

    Stopwatch(Path folder) {
        this(folder, RUNS, folder.resolve("cache").toAbsolutePath().toString());
    }

    private Stopwatch(Path folder, int runs, String cache) {
        this.folder = folder;
        this.runs = runs;
        this.cache = cache;
    }

    /** For long jobs, which vary less. */
    Stopwatch once() {
        Stopwatch once = new Stopwatch(folder, 1, cache);
        once.launcher = launcher;
        once.mayRefuse = mayRefuse;
        return once;
    }

    /** For another build, which has a cache of its own. */
    Stopwatch withLauncher(String path) {
        Stopwatch other = new Stopwatch(folder, runs, cache + "-other");
        other.launcher = path;
        return other;
    }

    Stopwatch allowingRefusal() {
        Stopwatch other = new Stopwatch(folder, runs, cache);
        other.mayRefuse = true;
        return other;
    }

    /** The first job makes the key, and has the launcher make its archive of classes. */
    void awaitArchive(Path input) throws Exception {
        once().compute(input);
        for (int second = 0; second < ARCHIVE_SECONDS; second++) {
            Thread.sleep(1000);
            try (Stream<Path> caches = Files.list(Path.of(cache))) {
                if (caches.anyMatch(kept -> Files.exists(kept.resolve("classes.jsa")))) {
                    return;
                }
            }
        }
        System.out.println(launcher + " made no archive of classes.\n");
    }

    /** A job that can be timed. */
    interface Job {
        Timing run() throws Exception;
    }

    /** Runs the jobs in turns, so that a change in the machine's load falls on all, and gives the median of each. */
    static List<Timing> inTurns(Job... jobs) throws Exception {
        Timing[][] timings = new Timing[jobs.length][RUNS];
        for (int run = 0; run < RUNS; run++) {
            for (int job = 0; job < jobs.length; job++) {
                timings[job][run] = jobs[job].run();
            }
        }
        return Stream.of(timings)
                .map(runs -> Stream.of(runs)
                        .sorted(Comparator.comparingDouble(Timing::seconds))
                        .toList()
                        .get(RUNS / 2))
                .toList();
    }

    Stopwatch withoutArchive() {
        return new Stopwatch(folder, runs, "off");
    }

    Stopwatch inHeapOf(int megabytes) {
        Stopwatch other = new Stopwatch(folder, runs, cache);
        other.heap = "-Xmx" + megabytes + "m";
        return other;
    }

    /** What the last run printed. */
    String output() throws IOException {
        return Files.readString(folder.resolve("stdout"));
    }

    /** Runs {@code obrazac compute} with a heap of 1 GB. */
    Timing compute(Path input, String... options) throws Exception {
        return run("compute", input, options);
    }

    /** The same for another command. */
    Timing run(String job, Path input, String... options) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                launcher, job, input.toString(), "--out", folder.resolve("out").toString()));
        command.addAll(List.of(options));
        return time(command);
    }

    /** This, with the outputs of its earlier jobs deleted. */
    Stopwatch afresh() throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder.resolve("out")))) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        return this;
    }

    /** Runs {@code obrazac verify} over all that its jobs have written. */
    Timing verifyOutput() throws Exception {
        return time(List.of(launcher, "verify", folder.resolve("out").toString(), "--no-register"));
    }

    /** With a heap of 256 MB and no archive of classes. A refusal is no fault here. */
    Timing underSmallHeap(Path input) throws Exception {
        Stopwatch small = withoutArchive();
        small.heap = "-Xmx256m";
        small.mayRefuse = true;
        return small.compute(input, "--no-pdf", "--json");
    }

    Timing time(List<String> command) throws Exception {
        double[] seconds = new double[runs];
        long peak = 0;
        for (int run = 0; run < runs; run++) {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectOutput(folder.resolve("stdout").toFile())
                    .redirectError(folder.resolve("stderr").toFile());
            builder.environment()
                    .putAll(Map.of(
                            "OBRAZAC_HOME",
                            folder.resolve("home").toString(),
                            "OBRAZAC_JAVA_OPTS",
                            heap,
                            "OBRAZAC_CACHE",
                            cache,
                            // LibreOffice would wait for a print server.
                            "SAL_DISABLE_CUPS",
                            "1"));
            long start = System.nanoTime();
            Process process = builder.start();
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakKilobytes(process));
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
            if (process.exitValue() != 0 && !(mayRefuse && process.exitValue() <= 2)) {
                throw new IllegalStateException(command + " ended with " + process.exitValue() + ": "
                        + Files.readString(folder.resolve("stderr")));
            }
        }
        Arrays.sort(seconds);
        return new Timing(seconds[runs / 2], peak / 1024);
    }

    private static long peakKilobytes(Process process) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return lines.filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException | UncheckedIOException e) {
            return 0;
        }
    }
}
