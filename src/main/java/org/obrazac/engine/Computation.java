package org.obrazac.engine;

import org.obrazac.table.TableReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Conclusion;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Plan;
import org.obrazac.report.Report;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.table.Account;
import org.obrazac.table.Contents;
import org.obrazac.table.LayoutDraft;
import org.obrazac.table.Table;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.ProtocolMessages;

/** One run of all forms over a workbook's values. */
public final class Computation {
    /** The version of the JSON result. */
    public static final int FORMAT = 1;

    private final Findings findings;
    private final Results results;
    private final List<ComputedCell> cells;
    private final List<Report.Fact> cover;
    private final int xQuarters;
    private final @Nullable Reading reading;
    private final Trace trace;
    private final Choices choices;
    private @Nullable String json;

    /** A finding as the JSON result has it. */
    public record FindingResult(
            String severity,
            String code,
            String message,
            @Nullable String sheet,
            @Nullable String cell,
            @Nullable BigDecimal typed,
            @Nullable BigDecimal suggested) {}

    private record ControlResult(
            Control.Kind kind, String subject, String name, String value, Control.Verdict verdict) {}

    private Computation(
            Findings findings,
            Results results,
            List<ComputedCell> cells,
            List<Report.Fact> cover,
            int xQuarters,
            @Nullable Reading reading,
            Trace trace,
            Choices choices) {
        this.choices = choices;
        this.reading = reading;
        this.trace = trace;
        this.findings = findings;
        this.results = results;
        this.cells = cells;
        this.cover = cover;
        this.xQuarters = xQuarters;
    }

    /** Finds, reads and computes every form. */
    public static Computation run(Book book, List<Form> forms, Choices choices) {
        return run(book, forms, choices, false); }

    /** The same, keeping what an audit needs. */
    public static Computation traced(Book book, List<Form> forms, Choices choices) {
        return run(book, forms, choices, true);
    }

    private static Computation run(Book book, List<Form> forms, Choices choices, boolean auditing) {
        return run(new TableReader(book, Reading.search(forms, choices, auditing)).read(), book, forms, choices, new Trace(auditing, book));
    }

    private static Computation run(Contents contents, Book book, List<Form> forms, Choices choices, Trace trace) {
        Reading reading = new Reading(contents, book, forms, choices, trace);
        FormContext context = reading.context();
        Findings findings = context.findings();
        
        Results results = context.results();
        int xQuarters = Cover.xQuarters(contents);
        reading.readForms();
        context.schedule().run(context.points(), findings);
        TwinNames.check(contents, context.points(), findings);
        if (results.sections().isEmpty() && !findings.refused()) {
            findings.refuse(null, contents.tables().isEmpty() ? JobMessages.NO_FORM : JobMessages.NO_ROWS);
        }
        contents.report(Contents.Stage.UNKNOWN_TABLES);
        List<ComputedCell> cells = context.cells().all();
        if (!findings.refused()) {
            Overwrites.warn(book, cells, findings);
            Glyphs.warn(contents, choices.printable(), findings);
            results.controls().stream()
                    .filter(control -> control.verdict() == Control.Verdict.FAILS && findings.passed())
                    .forEach(control -> findings.error(
                            null, JobMessages.CONTROL_FAILS, control.subject(), control.name(), control.value()));
        }
        return new Computation(
                findings,
                results,
                cells,
                Cover.facts(contents, results.language()),
                xQuarters,
                reading,
                trace,
                choices);
    }

    /** Drafts a layout from the headings that are recognised, as maps and lists for {@link Json#write}. */
    public static Map<String, Object> draftLayout(Book book, List<Form> forms, Choices choices) {
        TableReader reader = new TableReader(book, Reading.search(forms, choices, false));
FormContext context = new Reading(reader.read(), book, forms, choices, new Trace(false, book)).context();
        Set<Finding> ofTables = new LinkedHashSet<>(context.findings().all());
        // What the forms refuse in single cells is no matter for a layout.
        forms.forEach(form -> form.read(context));
        Set<Finding> ofCells = Set.copyOf(context.findings().all());
        context.contents().checkSettings();
        context.findings().all().stream()
                .filter(finding -> !ofCells.contains(finding))
                .forEach(ofTables::add);
        return reader.draftLayout( List.copyOf(ofTables), context.language());
    }

    /** The run that ends before any cell is read, or whose outputs cannot be made. */
    public static Computation refused(Message reason, Language language) {
        Computation computation = empty(language);
        computation.findings.add(new Finding(Finding.Severity.REFUSAL, reason, null));
        return computation;
    }

    /** The result of a job that computes nothing. */
    public static Computation empty(Language language) {
        return new Computation(
                new Findings(),
                new Results(language),
                List.of(),
                List.of(),
                0,
                null,
                new Trace(false, Book.NONE),
                new Choices(language, null, any -> true));
    }

    /** The same job with other findings and results: what an audit says of it. */
    public Computation retold(Findings other, Consumer<Results> telling) {
        Results told = new Results(language());
        results.uncontrolled().forEach(told::addUncontrolled);
        telling.accept(told);
        return new Computation(other, told, List.of(), cover, xQuarters, reading, trace, choices);
    }

    public Choices choices() {
        return choices;
    }

    public List<Table> tables() {
        return reading == null ? List.of() : reading.context().contents().tables();
    }

    /** What was read as what, even where the job is refused. */
    public Account account() {
        return reading == null ? Account.NONE : reading.account();
    }

    /** Those that belong in the user's own sheets. */
    public List<ComputedCell> cells() {
        return cells;
    }

    public Trace trace() {
        return trace;
    }

    public Language language() {
        return results.language();
    }

    public Findings findings() {
        return findings;
    }

    public List<Headline> headlines() {
        return findings.refused() ? List.of() : results.headlines();
    }

    public Plan plan() {
        return results.plan().build();
    }

    public String json() {
        if (json == null) {
            json = written();
        }
        return json;
    }

    private String written() {
        Language language = language();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("format", FORMAT);
        result.put("passed", findings.passed());
        if (!findings.refused() && reading != null) {
            result.put("controlled", results.uncontrolled().isEmpty());
            result.put("uncontrolledPoints", results.uncontrolled());
        }
        result.put("findings", findingResults());
        if (!findings.refused()) {
            result.put(
                    "controls",
                    results.controls().stream()
                            .map(c -> new ControlResult(
                                    c.kind(),
                                    c.subject().in(language),
                                    c.name().in(language),
                                    c.value().in(language),
                                    c.verdict()))
                            .toList());
            result.putAll(results.json());
            if (reading != null) {
                result.put("reading", reading.account());
            }
        }
        return Json.write(result);
    }

    public List<FindingResult> findingResults() {
        return findings.all().stream().map(this::resultOf).toList();
    }

    private FindingResult resultOf(Finding finding) {
        CellRef cell = finding.cell();
        return new FindingResult(
                finding.severity().label(),
                finding.message().key(),
                finding.message().in(language()),
                cell == null ? null : cell.sheet(),
                cell == null ? null : cell.a1(),
                finding.amendment() == null ? null : finding.amendment().typed(),
                finding.amendment() == null ? null : finding.amendment().suggested());
    }

    /** What the job may claim if it has passed. */
    public Conclusion conclusion() {
        boolean measured = results.controls().stream()
                .anyMatch(c -> c.kind() == Control.Kind.MEASUREMENT && c.verdict() != Control.Verdict.UNCHECKED);
        return new Conclusion(measured, results.uncontrolled(), findings.count(Finding.Severity.WARNING));
    }

    public Report report() {
        Conclusion conclusion = conclusion();
        return new Report(
                language(),
                findings.passed(),
                conclusion.uncontrolled().isEmpty(),
                conclusion.uncontrolled(),
                conclusion.warnings(),
                conclusion.sentence(),
                cover,
                results.headlines(),
                results.controls(),
                remarks(),
                Stream.of(
                                results.sketch().section().stream(),
                                results.sections().stream(),
                                Stream.ofNullable(findings.refused() ? null : reading)
                                        .map(read -> ReadingListing.section(read.listing())))
                        .flatMap(sections -> sections)
                        .toList(),
                xQuarters);
    }

    private List<Report.Remark> remarks() {
        return findings.all().stream()
                .map(finding -> new Report.Remark(
                        finding.severity().label(),
                        finding.cell() == null ? "" : finding.cell().in(language()),
                        finding.message().in(language())))
                .toList();
    }

    /** The computed cells and the generated sheets; the last of those holds the verdict. */
    public Edits edits() {
        SheetBuilder sheet = new SheetBuilder(language());
        sheet.line(
                findings.passed() ? Style.TITLE : Style.ALARM,
                findings.passed() ? conclusion().sentence() : Message.of(ProtocolMessages.PROTOCOL_FAILED));
        sheet.gap();
        Stream.of(Control.Kind.values())
                .map(this::controlsOf)
                .filter(listing -> !listing.rows().isEmpty())
                .forEach(sheet::listing);
        if (results.uncontrolled().size() > Conclusion.MOST_NAMED) {
            sheet.listing(new Listing(
                    Message.of(ProtocolMessages.PROTOCOL_UNCONTROLLED),
                    List.of(CommonColumns.POINT),
                    results.uncontrolled().stream().map(Listing.Entry::of).toList()));
        }
        for (Report.Remark remark : remarks()) {
            sheet.line(Style.REMARK, remark.line());
        }
        if (reading != null) {
            sheet.gap().listing(reading.listing());
        }
        List<NewSheet> sheets = new ArrayList<>(results.sheets());
        sheets.add(sheet.named(Message.of(ProtocolMessages.PROTOCOL_CONTROLS)));
        return new Edits(cells, sheets, findings.passed());
    }

    private Listing controlsOf(Control.Kind kind) {
        return new Listing(
                kind.title(),
                List.of(
                        Message.of(ProtocolMessages.PROTOCOL_SUBJECT),
                        Message.of(ProtocolMessages.PROTOCOL_CONTROL),
                        Message.of(ProtocolMessages.PROTOCOL_VALUE),
                        Message.of(ProtocolMessages.PROTOCOL_VERDICT)),
                results.controls().stream()
                        .filter(c -> c.kind() == kind)
                        .map(c -> Listing.Entry.of(
                                        c.subject(),
                                        c.name(),
                                        c.value(),
                                        c.verdict().words())
                                .failedIf(c.verdict() == Control.Verdict.FAILS))
                        .toList());
    }
}
