package org.obrazac.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.benchmark.Stopwatch.Timing;
import org.obrazac.core.network.RandomNetworks;
import org.obrazac.testing.Samples;

/**
 * Prints the table of docs/speed.md in which each job stands beside its peer. The arguments replace the project's own inputs:
 * any workbooks, and three .gkf files, which are a network, a large one, and one past the limit.
 */
public final class PeerBenchmark {
    private final Path folder;
    private final Stopwatch ours;

    private PeerBenchmark(Path folder) {
        this.folder = folder;
        this.ours = new Stopwatch(folder).once();
    }

    public static void main(String[] arguments) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "benchmark").toAbsolutePath();
        Map<Boolean, List<Path>> given = Stream.of(arguments)
                .map(Path::of)
                .collect(Collectors.partitioningBy(file -> file.toString().endsWith(".gkf")));
        List<Path> workbooks = given.get(false).isEmpty()
                ? List.of(
                        Samples.file("control-group-paged"),
                        Files.write(folder.resolve("9000-rows.xlsx"), Parcels.ofRows(9000, 1)))
                : given.get(false);
        List<Path> networks = new ArrayList<>(given.get(true));
        for (int side : List.of(45, 99, 101).subList(networks.size(), 3)) {
            networks.add(Files.writeString(
                    folder.resolve("mesh-" + side + ".gkf"),
                    NetworkBenchmark.gama(RandomNetworks.grid(side, new Random(1)))));
        }
        PeerBenchmark benchmark = new PeerBenchmark(folder);
        benchmark.ours.awaitArchive(workbooks.get(0));
        System.out.println(SpeedBenchmark.HEADING);
        for (Path workbook : workbooks) {
            benchmark.againstLibreOffice(workbook);
        }
        benchmark.networks(networks.get(0), networks.get(1));
        benchmark.refusal(networks.get(2));
    }

    private void againstLibreOffice(Path workbook) throws Exception {
        String name = workbook.getFileName().toString();
        List<String> export = List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("office").toUri(),
                "--headless",
                "--convert-to",
                "pdf",
                "--outdir",
                folder.resolve("exported").toString(),
                folder.resolve("out")
                        .resolve(name.replaceFirst("\\.(\\w+)$", ".filled.$1"))
                        .toString());
        if (!Files.exists(folder.resolve("office"))) {
            // Its first run makes its profile.
            ours.time(export);
        }
        List<Timing> both = Stopwatch.inTurns(() -> ours.compute(workbook), () -> ours.time(export));
        if (!Files.exists(folder.resolve("exported").resolve(name.replaceFirst("\\.\\w+$", ".filled.pdf")))) {
            throw new IllegalStateException("LibreOffice exported nothing: " + ours.output());
        }
        SpeedBenchmark.row(name, both.get(0), "LibreOffice", both.get(1).seconds());
    }

    private void networks(Path small, Path large) throws Exception {
        String name = small.getFileName().toString();
        Stopwatch.Job usual = () -> ours.compute(small, "--no-pdf");
        List<Timing> both = Stopwatch.inTurns(() -> ours.compute(large, "--no-pdf"), usual);
        SpeedBenchmark.row(
                large.getFileName().toString(), both.get(0), name, both.get(1).seconds());
    }

    private void refusal(Path network) throws Exception {
        Timing timing = Stopwatch.inTurns(() -> ours.allowingRefusal().compute(network, "--no-pdf", "--json"))
                .get(0);
        if (!ours.output().contains("network-too-large")) {
            throw new IllegalStateException(network + " was not refused as too large.");
        }
        System.out.printf(
                Locale.ROOT,
                "| %s, refused | %.2f | %d | | |%n",
                network.getFileName(),
                timing.seconds(),
                timing.megabytes());
    }
}
