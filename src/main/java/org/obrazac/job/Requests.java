package org.obrazac.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.forms.Forms;
import org.obrazac.protocol.Protocol;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.messages.ServerMessages;
import org.obrazac.workbook.EditList;

/**
 * Runs jobs on bytes, and answers in the JSON of docs/server-api.md. It writes no output to the disk. One instance may
 * serve many threads.
 */
public final class Requests {
    /** The names that {@link #answer} takes. */
    public static final Set<String> JOBS =
            Set.of("compute", "protocol", "edits", "audit", "audit-report", "verify", "blank");

    private static final Map<String, String> TYPES = Map.of(
            "pdf", "application/pdf",
            "xls", "application/vnd.ms-excel",
            "xlsm", "application/vnd.ms-excel.sheet.macroEnabled.12",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    record Info(String version, List<Form> forms, String signer) {}

    record Form(String name, String title) {}

    record File(String name, String type, String content) {}

    record Answer(
            Result.Status status,
            String language,
            String verdict,
            List<String> lines,
            Json.Raw result,
            List<File> files,
            List<Drawings.Drawing> sketches,
            @Nullable EditList edits) {}

    private final Options options;
    private final Documents documents;

    public Requests(Options options) {
        this.options = options;
        this.documents = new Documents(options, new Signatory(options));
    }

    /** The user's folder, as the options name it. */
    public Path home() {
        return options.home;
    }

    /**
     * The version, the blank forms and who signs.
     *
     * @throws IllegalArgumentException if the query has a value that cannot be used
     */
    public String info(Map<String, String> query) {
        Language language = chosen(query).languageOr(Language.ENGLISH);
        List<Form> forms = Forms.blanks().stream()
                .map(blank -> new Form(blank.name(), blank.title().in(language)))
                .toList();
        Message signer = Message.of(
                !options.sign
                        ? ServerMessages.SERVER_SIGNER_NONE
                        : options.keys == null
                                ? ServerMessages.SERVER_SIGNER_OWN
                                : ServerMessages.SERVER_SIGNER_CHOSEN);
        return Json.write(new Info(Obrazac.version(), forms, signer.in(language)));
    }

    /**
     * Runs one of {@link #JOBS}. Only {@code protocol} and {@code audit-report} sign.
     *
     * @throws IllegalArgumentException for another name, or if the query has a value that cannot be used
     */
    public String answer(String job, Map<String, String> query, byte[] content) {
        Options chosen = chosen(query)
                .withSignature(
                        options.sign && Set.of("protocol", "audit-report").contains(job));
        Protocol.Input source =
                new Protocol.Input(VerifyJobs.fileName(query.getOrDefault("name", "workbook.xlsx")), content);
        WorkbookJobs jobs = new WorkbookJobs(chosen, documents);
        List<String> forms = List.of(query.getOrDefault("form", "").split(",", -1));
        WorkbookJobs.Made made = switch (job) {
            case "compute", "protocol" -> jobs.compute(source);
            case "edits" -> jobs.edits(source);
            case "audit", "audit-report" -> jobs.audit(source);
            case "verify" -> new WorkbookJobs.Made(new VerifyJobs(chosen).verify(content), new Outputs());
            case "blank" -> jobs.blank(forms);
            default -> throw new IllegalArgumentException("Unknown job '" + job + "'.");
        };
        return worded(made, job.equals("blank") ? forms.get(0) : Obrazac.stem(source.name()));
    }

    private Options chosen(Map<String, String> query) {
        String language = query.getOrDefault("lang", "");
        String angles = query.getOrDefault("angles", "");
        Options chosen = language.isEmpty() ? options : options.withLanguage(language);
        return angles.isEmpty() ? chosen : chosen.withAngles(angles);
    }

    private static String worded(WorkbookJobs.Made made, String stem) {
        Result result = made.result();
        List<File> files = new ArrayList<>();
        made.outputs()
                .bySuffix()
                .forEach((suffix, content) -> files.add(new File(
                        stem + suffix,
                        TYPES.getOrDefault(suffix.substring(suffix.lastIndexOf('.') + 1), "application/octet-stream"),
                        Base64.getEncoder().encodeToString(content))));
        return Json.write(new Answer(
                result.status(),
                result.language().tag(),
                result.verdict(),
                result.lines(),
                new Json.Raw(result.json()),
                files,
                result.status() == Result.Status.REFUSED ? List.of() : Drawings.of(result.report()),
                made.edits()));
    }
}
