package org.obrazac.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.job.FileKind;
import org.obrazac.job.Result;
import org.obrazac.text.Json;
import picocli.CommandLine;

/** Runs one job over the files and folders of a call, and prints the results. One bad file does not stop the others. */
final class Batch {

    /** What a folder stands for. */
    enum Kind {
        WORKBOOK("workbook", FileKind.INPUT, FileKind.FILLED),
        /** An earlier run's outputs too. */
        FILLED("workbook", FileKind.INPUT, FileKind.FILLED, FileKind.FILLED_COPY, FileKind.EXPORT),
        PDF("PDF", FileKind.PROTOCOL);

        private final String noun;

        @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
        private final Set<FileKind> taken;

        Kind(String noun, FileKind... taken) {
            this.noun = noun;
            this.taken = Set.of(taken);
        }
    }

    /** What is printed of a job. The result itself holds the whole computation, and is let go. */
    private record Outcome(Path file, Result.Status status, boolean skipped, String text) {}

    private final boolean json;
    private final boolean single;
    private final CommandLine command;
    private final List<Map<String, Object>> results = new ArrayList<>();
    private final List<Result.Notice> skipped = new ArrayList<>();
    private int status;

    private Batch(boolean json, boolean single, CommandLine command) {
        this.json = json;
        this.single = single;
        this.command = command;
    }

    static int run(List<Path> places, Function<Path, Result> job, boolean json, CommandLine command)
            throws IOException {
        return run(places, Kind.WORKBOOK, job, json, command);
    }

    /** Returns the gravest exit status. The job is called from several threads. */
    static int run(List<Path> places, Kind kind, Function<Path, Result> job, boolean json, CommandLine command)
            throws IOException {
        return run(places, kind, Set.of(), job, json, command);
    }

    /** The same, but for some of the folders' files. */
    static int run(
            List<Path> places,
            Kind kind,
            Set<Path> leftOut,
            Function<Path, Result> job,
            boolean json,
            CommandLine command)
            throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path place : places) {
            files.addAll(Files.isDirectory(place) ? inputsIn(place, kind) : List.of(place));
        }
        files.removeAll(leftOut);
        Batch batch = new Batch(json, isSingle(places), command);
        try (Progress progress =
                new Progress(command.getErr(), files.size(), files.size() > 1 && Progress.onTerminal())) {
            Function<Path, Outcome> worded = file -> {
                Result result = job.apply(file);
                progress.advance();
                return new Outcome(
                        file,
                        result.status(),
                        isSkipped(places, file, result),
                        json ? result.json() : result.summary());
            };
            Workers.ofThisMachine().run(files, worded, outcome -> Progress.aside(() -> batch.report(outcome)));
        }
        if (batch.skipped.size() == files.size()) {
            throw new CommandLine.ParameterException(command, "There is no " + kind.noun + " in " + places + ".");
        }
        if (json && !batch.single) {
            command.getOut().print(Json.write(new Reply(1, batch.status == 0, batch.skipped, batch.results)));
        }
        return batch.status;
    }

    private void report(Outcome outcome) {
        if (outcome.skipped()) {
            String message = outcome.file() + ": skipped, since no form was found in it.";
            skipped.add(new Result.Notice("warning", "file-skipped", message, null, null));
            if (!json) {
                command.getOut().println(message);
            }
            return;
        }
        status = Math.max(status, outcome.status().exitCode());
        if (!json) {
            (outcome.status() == Result.Status.REFUSED ? command.getErr() : command.getOut())
                    .println(outcome.file() + ": " + outcome.text());
        } else if (single) {
            command.getOut().print(outcome.text());
        } else {
            Map<String, Object> entry =
                    new LinkedHashMap<>(Map.of("file", outcome.file().toString()));
            try {
                entry.putAll(Json.read(outcome.text()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            results.add(entry);
        }
    }

    static boolean isSingle(List<Path> places) {
        return places.size() == 1 && !Files.isDirectory(places.get(0));
    }

    /** A file that was named itself is never skipped. */
    static boolean isSkipped(List<Path> places, Path file, Result result) {
        return !places.contains(file) && FileKind.isStray(String.valueOf(file.getFileName()), result);
    }

    private static List<Path> inputsIn(Path folder, Kind kind) throws IOException {
        List<String> names;
        try (Stream<Path> listed = Files.list(folder)) {
            names = listed.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
        List<FileKind> kinds = FileKind.ofAll(names);
        return IntStream.range(0, names.size())
                .filter(at -> kind.taken.contains(kinds.get(at)))
                .mapToObj(at -> folder.resolve(names.get(at)))
                .toList();
    }
}
