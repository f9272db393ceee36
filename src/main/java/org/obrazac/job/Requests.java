package org.obrazac.job;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.WordedFindings;
import org.obrazac.forms.Forms;
import org.obrazac.input.InputFile;
import org.obrazac.input.drawing.DrawingLayer;
import org.obrazac.job.files.FileNames;
import org.obrazac.job.requests.LatestBatch;
import org.obrazac.job.requests.PageNotes;
import org.obrazac.protocol.Protocol;
import org.obrazac.signature.Role;
import org.obrazac.signature.SignatureBlock;
import org.obrazac.table.layout.FormChoices;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ServerMessages;
import org.obrazac.workbook.blank.Blank;

/**
 * Runs jobs on bytes, and answers in the JSON of docs/server-api.md. It takes no path from a query. One instance may serve
 * many threads.
 */
public final class Requests {
    /** The names that {@link #answer} takes. */
    public static final Set<String> JOBS = Set.of(
            "compute",
            "protocol",
            "edits",
            "audit",
            "audit-report",
            "verify",
            "blank",
            "view",
            "draft",
            "save-layout",
            "accept-reading",
            "sign",
            "export",
            "render",
            "extend",
            Pairing.NAME,
            AuditSummary.NAME,
            Register.NAME,
            CertificateExport.NAME,
            "unlock");

    private static final Set<String> SIGNING = Set.of("protocol", "audit-report", "sign");

    record Info(
            String version,
            List<Form> forms,
            String signer,
            String key,
            boolean formulas,
            List<Office.Secret> asks,
            @Nullable String language,
            List<FormChoices> tables) {}

    record Form(String name, String title) {}

    private final Office office;
    private final LatestBatch<Result> audits = new LatestBatch<>();
    private final LatestBatch<Result> verifications = new LatestBatch<>();

    public Requests(Options options) {
        this(new Office(options));
    }

    public Requests(Office office) {
        this.office = office;
    }

    /** The user's folder, as the options name it. */
    public Path home() {
        return office.home();
    }

    /** Where files go whose input has no folder of its own, as the workbook that Excel's pane sends has none. */
    public Path documentsFolder() {
        Path user = Path.of(System.getProperty("user.home"));
        Path protocols = Files.isDirectory(user.resolve("Documents")) ? user.resolve("Documents") : user;
        return Objects.requireNonNullElse(office.state().options().outputFolder, protocols.resolve("Obrazac"));
    }

    /**
     * The version, the forms and who signs.
     *
     * @throws IllegalArgumentException if the query has a value that cannot be used
     */
    public String info(Map<String, String> query) {
        Office.State state = office.state();
        Options options = state.options();
        Language language = chosen(options, query).languageOr(Language.ENGLISH);
        Text signer = options.sign ? state.signatory().signer(options) : Message.of(ServerMessages.SERVER_SIGNER_NONE);
        return Json.write(new Info(
                Obrazac.version(),
                Forms.blanks().stream()
                        .map(blank -> new Form(blank.name(), blank.title().in(language)))
                        .toList(),
                signer.in(language),
                options.keyChoice(),
                options.formulas,
                office.missing(state),
                options.language == null ? null : options.language.tag(),
                Forms.ALL.stream()
                        .flatMap(form -> form.tables().stream())
                        .map(type -> FormChoices.of(type, language))
                        .toList()));
    }

    /**
     * Runs one of {@link #JOBS}. Only {@code protocol}, {@code audit-report} and {@code sign} sign.
     *
     * @throws IllegalArgumentException for another name, or if the query has a value that cannot be used
     */
    public String answer(String job, Map<String, String> query, byte[] content) {
        return answer(job, query, content, null);
    }

    /** The same, and writes the job's files into a folder, unless that is null. */
    public String answer(String job, Map<String, String> query, byte[] content, @Nullable Path folder) {
        Office.State state = office.state();
        Options options = chosen(state.options(), query).withSignature(state.options().sign && SIGNING.contains(job));
        Optional<Language> spoken = Language.ofTag(query.getOrDefault("speak", ""));
        Protocol.Input source =
                new Protocol.Input(FileNames.harmless(query.getOrDefault("name", "workbook.xlsx")), content);
        if (query.containsKey("points")) {
            int end = content.length - Integer.parseInt(query.getOrDefault("points-bytes", ""));
            if (end < 0 || end > content.length) {
                throw new IllegalArgumentException("'points-bytes' must be the length of the list that ends the body.");
            }
            Protocol.Input list = new Protocol.Input(
                    FileNames.harmless(query.get("points")), Arrays.copyOfRange(content, end, content.length));
            options = options.withPointsFrom(() -> list);
            source = new Protocol.Input(source.name(), Arrays.copyOf(content, end));
        }
        JobOutput output;
        try {
            requireReady(state, job);
            output = run(job, query, source, options, state);
        } catch (Problem problem) {
            output = JobOutput.refused(problem, options.languageOr(Language.ENGLISH));
        }
        Result result = output.result();
        if ((SIGNING.contains(job) || job.equals("extend"))
                && state.unlocked()
                && result.status() == Result.Status.REFUSED) {
            // A card may have been pulled out, or a password mistyped. The page asks again, and nothing is tried twice.
            office.reload();
        }
        String batch = query.get("batch");
        boolean stray = query.containsKey("in-folder") && FileKind.isStray(source.name(), result);
        if (batch != null && !stray && (job.equals("verify") || (job.equals("view") && query.containsKey("audit")))) {
            (job.equals("verify") ? verifications : audits)
                    .add(batch, FileNames.harmlessPath(query.getOrDefault("name", source.name())), result);
        }
        boolean signed = options.sign && (!job.equals("protocol") || result.status() == Result.Status.PASSED);
        Result worded = spoken.map(result::spokenIn).orElse(result);
        boolean forPage = query.containsKey("page");
        JobOutput told = new JobOutput(
                forPage ? worded.onPage() : worded,
                query.containsKey("distinct") && !signed ? output.outputs().namedUnsigned() : output.outputs(),
                output.edits(),
                output.view());
        return Json.write(told.asAnswer(
                stem(job, query, source, result.language()),
                folder,
                forPage
                        ? new PageNotes(
                                worded.findingsOnPage(),
                                job.equals("verify") && batch == null ? emptyFields(source.content()) : List.of(),
                                job.equals("view") && InputFile.isOfInstrument(source.content()),
                                stray,
                                job.equals("view") && batch == null
                                        ? DrawingLayer.allOf(source.content(), options.layers)
                                        : List.of())
                        : null));
    }

    private static List<Role> emptyFields(byte[] pdf) {
        try {
            return SignatureBlock.of(pdf).empty();
        } catch (Problem toldByVerifying) {
            return List.of();
        }
    }

    /**
     * Accepts the reading that a finding {@code reading-proposed} describes: saves it as a layout in the user's folder, and computes the
     * workbook again. It is the job {@code accept-reading}, and makes no files.
     *
     * @throws IllegalArgumentException if the query has a value that cannot be used
     */
    public String acceptReading(Map<String, String> query, byte[] workbook) {
        return answer("accept-reading", query, workbook);
    }

    private void requireReady(Office.State state, String job) throws Problem {
        if (state.fault() != null) {
            throw new Problem(ServerMessages.SERVER_SETTINGS_FAULTY, new Technical(state.fault()));
        }
        if (SIGNING.contains(job) && office.isLocked(state)) {
            throw new Problem(ServerMessages.SERVER_KEY_LOCKED);
        }
        if (job.equals("extend")
                && office.isLocked(state)
                && office.missing(state).stream().anyMatch(Office.Secret::isForTimeStamps)) {
            throw new Problem(ServerMessages.SERVER_KEY_LOCKED);
        }
    }

    private JobOutput run(
            String job, Map<String, String> query, Protocol.Input source, Options options, Office.State state)
            throws Problem {
        WorkbookJobs jobs = new WorkbookJobs(options, state.protocols());
        ViewJobs views = new ViewJobs(options, jobs);
        return switch (job) {
            case "compute", "protocol" -> jobs.compute(source);
            case "export" -> jobs.exports(source);
            case Pairing.NAME -> Pairing.of(source.content(), options);
            case "render" -> new VerifyJobs(options).rendering(source.content());
            case "extend" -> new Extender(options, new VerifyJobs(options), state.signatory()).extend(source.content());
            case "edits" -> jobs.edits(source);
            case "audit", "audit-report" -> jobs.audit(source);
            case "verify" -> new JobOutput(new VerifyJobs(options).verify(source.content()));
            case "blank" -> jobs.blank(formsOf(query), !jobs.hasCover(source.content()));
            // A list of many files shows none of their cells.
            case "view" ->
                query.containsKey("batch")
                        ? jobs.withoutFiles(source, query.containsKey("audit"), unseen -> {})
                        : views.view(source, query.containsKey("audit"));
            case "draft" -> views.draft(source);
            case "save-layout" -> new JobOutput(views.saveLayout(source));
            case "accept-reading" -> views.accept(source, query.containsKey("audit"));
            case "sign" -> countersign(source, options, state);
            case AuditSummary.NAME ->
                AuditSummary.of(audits.results(query.get("batch")), Path::toString, options.language);
            case Register.NAME -> Register.of(verifications.results(query.get("batch")), Path.of("."), options);
            case CertificateExport.NAME -> CertificateExport.of(state.signatory(), options);
            case "unlock" -> unlock(source.content(), options.languageOr(Language.ENGLISH));
            default -> throw new IllegalArgumentException("Unknown job '" + job + "'.");
        };
    }

    private static JobOutput countersign(Protocol.Input source, Options options, Office.State state) throws Problem {
        if (!options.sign) {
            throw new Problem(ServerMessages.SERVER_SIGNER_NONE);
        }
        return new Countersigner(options, new VerifyJobs(options), state.signatory()).sign(source.content());
    }

    private JobOutput unlock(byte[] typed, Language language) throws Problem {
        WordedFindings nothing = new WordedFindings(language);
        try {
            String name = office.unlock(Json.read(new String(typed, StandardCharsets.UTF_8)));
            return new JobOutput(new Result(nothing, List.of(), List.of())
                    .worded(Message.of(ServerMessages.SERVER_KEY_OPEN, name), nothing.json()));
        } catch (IOException e) {
            // The parser's message would quote the PIN.
            throw new IllegalArgumentException("The body must be a JSON object.", e);
        }
    }

    private static String stem(String job, Map<String, String> query, Protocol.Input source, Language language) {
        boolean forPage = query.containsKey("page");
        return switch (job) {
            case "blank" ->
                forPage ? titleOf(formsOf(query), language) : formsOf(query).get(0);
            case AuditSummary.NAME, Register.NAME, CertificateExport.NAME -> job;
            default ->
                forPage
                        ? FileNames.unmarked(source.name())
                        : job.equals("sign")
                                ? FileNames.stem(source.name()).replace(".unsigned", "")
                                : FileNames.stem(source.name());
        };
    }

    /** Names a workbook of blanks: by its form's title, or as several. */
    private static String titleOf(List<String> forms, Language language) {
        Text title = Forms.blanks().stream()
                .filter(blank -> forms.equals(List.of(blank.name())))
                .<Text>map(Blank::title)
                .findFirst()
                .orElse(Message.of(ServerMessages.SERVER_BLANKS));
        return FileNames.harmless(title.in(language).replaceAll("\\s*[:/]\\s*", " - "));
    }

    private static List<String> formsOf(Map<String, String> query) {
        return List.of(query.getOrDefault("form", "").split(",", -1));
    }

    private static Options chosen(Options base, Map<String, String> query) {
        Map<String, BiFunction<Options, String, Options>> choices = Map.of(
                "lang",
                Options::withLanguage,
                "angles",
                Options::withAngles,
                "fallback",
                (options, tag) ->
                        Language.ofTag(tag).map(options::withFallbackLanguage).orElse(options),
                "online",
                (options, any) -> options.withOnlineRevocation(true),
                "role",
                Options::withRole,
                "layers",
                (options, names) -> options.withLayers(names.split(",", -1)),
                "formulas",
                (options, wanted) -> options.withFormulas(Boolean.parseBoolean(wanted)),
                "layout",
                Options::withLayoutText,
                "export",
                (options, formats) -> options.withExports(formats.split(",", -1)));
        Options options = base;
        for (Map.Entry<String, BiFunction<Options, String, Options>> choice : choices.entrySet()) {
            String value = query.getOrDefault(choice.getKey(), "");
            options = value.isEmpty() ? options : choice.getValue().apply(options, value);
        }
        return options;
    }
}
