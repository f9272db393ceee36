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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.job.Result;
import org.obrazac.text.Json;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;
import picocli.CommandLine;

/** Runs one job over the files and folders of a call, and prints the results. One bad file does not stop the others. */
final class Batch {

    private static final String WORKBOOKS = "xlsx|xlsm|xls|gkf|csv|txt|ods|gsi|sdr|raw|m5|jxl|rw5|gt7|210|dat";
    private static final Pattern FILLED_COPY = Pattern.compile("(.+?)(-\\d+)?\\.(?:filled|points|readings)\\.\\w+");
    private static final Pattern REPORTS =
            Pattern.compile(".+\\.audit\\.xls.?|(audit-summary|protocol-register)(-\\d+)?\\.xlsx");

    private static final Pattern TEXT = Pattern.compile("(?i).*\\.(txt|csv)");
    /** Instruments share these extensions with pictures and with any program's data. */
    private static final Pattern OF_ANY_KIND = Pattern.compile("(?i).*\\.(raw|dat|jxl)");

    private static final Set<MessageKey> NO_FORM = Set.of(
            JobMessages.NO_FORM,
            TableMessages.HEADINGS_SEEN,
            SheetMessages.FILE_EMPTY,
            SheetMessages.TEXT_CODE_PAGE,
            SheetMessages.TEXT_FIELDS_UNEVEN);

    /** What a folder stands for. */
    enum Kind {
        WORKBOOK("workbook", WORKBOOKS),
        /** Filled copies too. */
        FILLED("workbook", WORKBOOKS),
        /** Not the renderings that verifying writes. */
        PDF("PDF", "(?<!\\.rendered\\.)pdf");

        private final String noun;
        private final Pattern names;

        Kind(String noun, String extensions) {
            this.noun = noun;
            this.names = Pattern.compile("(?i)(?!~\\$|\\.).*\\.(" + extensions + ")");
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

    /** Whether it is a text that merely lies in a folder, such as a read-me. One that nearly is a form is not. */
    static boolean isSkipped(List<Path> places, Path file, Result result) {
        String name = String.valueOf(file.getFileName());
        boolean ofAnyKind = OF_ANY_KIND.matcher(name).matches();
        return result.status() == Result.Status.REFUSED
                && (ofAnyKind || TEXT.matcher(name).matches())
                && !places.contains(file)
                && result.findings().stream()
                        .allMatch(finding -> (ofAnyKind && finding.code().equals(SheetMessages.FILE_UNREADABLE.key()))
                                || NO_FORM.stream().anyMatch(key -> key.key().equals(finding.code())));
    }

    static boolean isSingle(List<Path> places) {
        return places.size() == 1 && !Files.isDirectory(places.get(0));
    }

    /** A filled copy or an export that stands beside its own input is an earlier run's output, and is left out. */
    static List<Path> inputsIn(Path folder, Kind kind) throws IOException {
        List<String> names;
        try (Stream<Path> listed = Files.list(folder)) {
            names = listed.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(kind.names.asMatchPredicate())
                    .sorted()
                    .toList();
        }
        Set<String> stems = names.stream()
                .map(name -> name.substring(0, name.lastIndexOf('.')))
                .collect(Collectors.toSet());
        return names.stream()
                .filter(name -> !REPORTS.matcher(name).matches() && (kind == Kind.FILLED || !isOutput(name, stems)))
                .map(folder::resolve)
                .toList();
    }

    private static boolean isOutput(String name, Set<String> stems) {
        Matcher output = FILLED_COPY.matcher(name);
        return output.matches()
                && (stems.contains(output.group(1)) || stems.contains(output.group(1) + output.group(2)));
    }
}
