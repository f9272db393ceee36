package org.obrazac.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Json;
import org.obrazac.text.Problem;
import org.obrazac.workbook.fill.EditList;

/**
 * A job's outcome in the JSON of docs/server-api.md.
 *
 * @param saved where the files were also written, if that was asked for
 */
record Answer(
        Result.Status status,
        String language,
        String verdict,
        List<String> lines,
        Json.Raw result,
        List<File> files,
        List<Drawings.Drawing> sketches,
        @Nullable EditList edits,
        ViewJobs.@Nullable View view,
        @Nullable Saved saved) {
    private static final Map<String, String> TYPES = Map.of(
            "pdf", "application/pdf",
            "xls", "application/vnd.ms-excel",
            "xlsm", "application/vnd.ms-excel.sheet.macroEnabled.12",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    record File(String name, String type, String content) {}

    /** @param fault why nothing could be written; the files are still in the answer, so that a signature is not lost */
    record Saved(
            String folder, List<String> names, @Nullable String fault) {}

    /** @param folder where to write the files too; null for nowhere */
    static Answer of(Made made, String stem, @Nullable Path folder) {
        Result result = made.result();
        List<File> files = new ArrayList<>();
        made.outputs()
                .bySuffix()
                .forEach((suffix, content) -> files.add(new File(
                        stem + suffix,
                        TYPES.getOrDefault(suffix.substring(suffix.lastIndexOf('.') + 1), "application/octet-stream"),
                        Base64.getEncoder().encodeToString(content))));
        return new Answer(
                result.status(),
                result.language().tag(),
                result.verdict(),
                result.lines(),
                new Json.Raw(result.json()),
                files,
                result.status() == Result.Status.REFUSED
                        ? List.of()
                        : result.report().map(Drawings::of).orElse(List.of()),
                made.edits(),
                made.view(),
                folder == null || files.isEmpty() ? null : save(made, stem, folder));
    }

    private static Saved save(Made made, String stem, Path folder) {
        try {
            List<String> names = made.outputs().write(folder, stem).stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            return new Saved(folder.toString(), names, null);
        } catch (Problem problem) {
            return new Saved(
                    folder.toString(),
                    List.of(),
                    problem.reason().in(made.result().language()));
        }
    }
}
