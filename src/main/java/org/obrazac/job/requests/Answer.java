package org.obrazac.job.requests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.files.OutputFiles;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.workbook.fill.EditList;

/**
 * A job's outcome in the JSON of docs/server-api.md.
 *
 * @param saved where the files were also written, if that was asked for
 */
public record Answer(
        String status,
        String language,
        String verdict,
        List<String> lines,
        Json.Raw result,
        List<File> files,
        List<Drawings.Drawing> sketches,
        @Nullable EditList edits,
        @Nullable WorkbookView view,
        @Nullable Saved saved,
        @Nullable PageNotes page) {
    private static final Map<String, String> TYPES = Map.of(
            "pdf", "application/pdf",
            "xls", "application/vnd.ms-excel",
            "xlsm", "application/vnd.ms-excel.sheet.macroEnabled.12",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    public record File(String name, String type, String content) {}

    /** Where the files were written, or the fault that prevented it. They are still in the answer, so that a signature is not lost. */
    public record Saved(
            String folder, List<String> names, @Nullable String fault) {}

    /** A job's files, as the answer carries them. */
    public static List<File> filesOf(OutputFiles outputs, String stem) {
        List<File> files = new ArrayList<>();
        outputs.bySuffix()
                .forEach((suffix, content) -> files.add(new File(
                        stem + suffix,
                        TYPES.getOrDefault(suffix.substring(suffix.lastIndexOf('.') + 1), "application/octet-stream"),
                        Base64.getEncoder().encodeToString(content))));
        return files;
    }

    /** Writes them into a folder too. */
    public static Saved save(OutputFiles outputs, String stem, Path folder, Language language) {
        try {
            List<String> names = outputs.write(folder, stem).stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            return new Saved(folder.toString(), names, null);
        } catch (Problem problem) {
            return new Saved(
                    folder.toString(), List.of(), problem.reason().onPage().in(language));
        }
    }
}
