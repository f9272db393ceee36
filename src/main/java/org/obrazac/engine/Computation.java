package org.obrazac.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.output.Cells;
import org.obrazac.engine.output.Glyphs;
import org.obrazac.engine.output.LiveControl;
import org.obrazac.engine.output.Overwrites;
import org.obrazac.engine.output.ReadingListing;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.output.SheetBuilder;
import org.obrazac.engine.output.Writing;
import org.obrazac.engine.points.Points;
import org.obrazac.engine.points.TwinNames;
import org.obrazac.engine.trace.Trace;
import org.obrazac.report.Conclusion;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.Listing;
import org.obrazac.report.Plan;
import org.obrazac.report.Report;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.Watch;
import org.obrazac.table.TableType;
import org.obrazac.table.account.Account;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Rereader;
import org.obrazac.table.read.Table;
import org.obrazac.table.read.TableReader;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.stored.StoredTables;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.messages.JobMessages;

/** One run of all forms over a workbook's values. */
public final class Computation {

    private final Findings findings;
    private final Results results;
    private final List<ComputedCell> cells;
    private final Source source;
    private final Trace trace;
    private final Choices choices;
    private @Nullable String json;

    /**
     * What was computed from.
     *
     * @param overwrites and {@code ofWorkbook} are the findings that only the workbook can give, which are stored with the tables
     */
    private record Source(
            Contents contents, List<TableType> types, List<Finding> overwrites, List<Finding> ofWorkbook) {}

    private Computation(
            Findings findings, Results results, List<ComputedCell> cells, Source source, Trace trace, Choices choices) {
        this.findings = findings;
        this.results = results;
        this.cells = cells;
        this.source = source;
        this.trace = trace;
        this.choices = choices;
    }

    /** Finds, reads and computes every form. */
    public static Computation run(Book book, List<Form> forms, Choices choices) {
        return run(book, forms, choices, false);
    }

    /** The same, keeping what an audit needs. */
    public static Computation traced(Book book, List<Form> forms, Choices choices) {
        return run(book, forms, choices, true);
    }

    private static Computation run(Book book, List<Form> forms, Choices choices, boolean auditing) {
        Search search = choices.search(forms, auditing);
        StoredTables model = choices.readAs();
        Contents contents = model == null
                ? new TableReader(book, search).read()
                : new Rereader(model.contents(), book, search).read();
        Trace trace = new Trace(auditing, book);
        FormContext context = runForms(contents, book, forms, choices, trace);
        List<ComputedCell> cells = context.cells().place(context.results());
        Findings overwrites = new Findings();
        if (!context.findings().refused()) {
            Overwrites.warn(book, cells, overwrites);
        }
        return concluded(
                context,
                new Source(contents, search.types(), overwrites.drain(), new ArrayList<>()),
                cells,
                trace,
                choices);
    }

    /** Computes stored tables, which it uses up. There is no workbook, so it has no cells to fill. */
    public static Computation of(StoredTables stored, List<Form> forms, Choices choices) {
        Trace trace = new Trace(false, Book.NONE);
        FormContext context = runForms(stored.contents(), Book.NONE, forms, choices, trace);
        Source source = new Source(stored.contents(), Form.tablesOf(forms), stored.overwrites(), new ArrayList<>());
        Computation computation = concluded(context, source, List.of(), trace, choices);
        stored.ofWorkbook().forEach(computation::addOfWorkbook);
        return computation;
    }

    private static FormContext runForms(Contents contents, Book book, List<Form> forms, Choices choices, Trace trace) {
        Reading reading = new Reading(contents, book, forms, choices, trace);
        FormContext context = reading.context();
        Findings findings = context.findings();
        // A direction that is no point of the compass is refused before anything is computed.
        Cover.xQuarters(contents);
        reading.readForms();
        context.schedule().run(context.points(), findings);
        TwinNames.check(contents, context.points(), findings);
        if (context.results().sections().isEmpty() && !findings.refused()) {
            findings.refuse(null, contents.tables().isEmpty() ? JobMessages.NO_FORM : JobMessages.NO_ROWS);
        }
        contents.report(Contents.Stage.UNKNOWN_TABLES);
        return context;
    }

    /** Adds the findings that concern the results as a whole. */
    private static Computation concluded(
            FormContext context, Source source, List<ComputedCell> cells, Trace trace, Choices choices) {
        Findings findings = context.findings();
        if (!findings.refused()) {
            source.overwrites().forEach(findings::add);
            Glyphs.warn(context.contents(), choices.printable(), findings);
            context.results().controls().stream()
                    .filter(control -> control.verdict() == Control.Verdict.FAILS && findings.passed())
                    .forEach(control -> findings.error(
                            null, JobMessages.CONTROL_FAILS, control.subject(), control.name(), control.value()));
        }
        return new Computation(findings, context.results(), cells, source, trace, choices);
    }

    /** Drafts a layout from the headings that are recognised, as maps and lists for {@link Json#write}. */
    public static Map<String, Object> draftLayout(Book book, List<Form> forms, Choices choices) {
        TableReader reader = new TableReader(book, choices.search(forms, false));
        FormContext context = new Reading(reader.read(), book, forms, choices, new Trace(false, book)).context();
        Set<Finding> ofTables = new LinkedHashSet<>(context.findings().all());
        // What the forms refuse in single cells is no matter for a layout.
        forms.forEach(form -> form.read(context));
        Set<Finding> ofCells = Set.copyOf(context.findings().all());
        context.contents().checkSettings();
        context.findings().all().stream()
                .filter(finding -> !ofCells.contains(finding))
                .forEach(ofTables::add);
        return reader.draftLayout(List.copyOf(ofTables), context.language());
    }

    /** The same job with other findings and results: what an audit says of it. */
    public Computation retold(Findings other, Consumer<Results> telling) {
        Results told = new Results(language(), other, new Points(other));
        results.uncontrolled().forEach(told::addUncontrolled);
        telling.accept(told);
        return new Computation(other, told, List.of(), source, trace, choices);
    }

    public Choices choices() {
        return choices;
    }

    public List<Table> tables() {
        return contents().tables();
    }

    /** What was read. */
    public Contents contents() {
        return source.contents();
    }

    /** The tables that were read, as compact JSON, from which {@code Engine.computeFrom} gives this result again. */
    public byte[] readTables() {
        return new StoredTables(StoredTables.thisReader(), source.contents(), source.overwrites(), source.ofWorkbook())
                .toJson();
    }

    /** Adds a finding that the tables alone would not give, such as one of a formula. It is stored with them. */
    public void addOfWorkbook(Finding finding) {
        findings.add(finding);
        source.ofWorkbook().add(finding);
    }

    Listing readingListing() {
        return ReadingListing.of(account(), source.types(), contents().manner().byLayout());
    }

    Results results() {
        return results;
    }

    /** What was read as what, even where the job is refused. */
    public Account account() {
        return contents().account();
    }

    /** Those that belong in the user's own sheets. */
    public List<ComputedCell> cells() {
        return cells;
    }

    /** How each result stands among those cells. */
    public List<Writing> writings(Book book) {
        return new Cells(
                        book,
                        contents(),
                        new AngleReader(contents().manner().angles()),
                        language(),
                        new Trace(false, book))
                .writingsOf(results);
    }

    public List<LiveControl> liveControls() {
        return results.liveControls();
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
            json = ResultJson.of(this);
        }
        return json;
    }

    /** What its forms add to the JSON result, without the findings and the account of the reading. */
    public String figures() {
        return Json.write(results.json());
    }

    /** Its findings with its language. */
    public WordedFindings worded() {
        return new WordedFindings(findings, language());
    }

    /** What the job may claim if it has passed. */
    public Conclusion conclusion() {
        boolean measured = results.controls().stream()
                .anyMatch(c -> c.kind() == Control.Kind.MEASUREMENT && c.verdict() != Control.Verdict.UNCHECKED);
        return new Conclusion(
                measured,
                results.uncontrolled(),
                findings.count(Finding.Severity.WARNING),
                findings.all().stream()
                        .anyMatch(finding ->
                                Conclusion.tellsOfFailedTest(finding.message().key())));
    }

    public Report report() {
        return ReportBuilder.of(this);
    }

    /** The computed cells and the generated sheets; the last of those holds the verdict. */
    public Edits edits() {
        List<NewSheet> sheets = new ArrayList<>(results.sheets());
        sheets.add(ControlsSheet.of(this));
        String job = Cover.jobIn(contents(), language());
        sheets.replaceAll(sheet -> SheetBuilder.naming(job, sheet));
        Map<String, Integer> names = new HashMap<>();
        for (Table table : tables()) {
            table.type().requirements().stream()
                    .flatMap(List::stream)
                    .filter(column -> column.quantity().namesItsRow())
                    .flatMap(column -> table.span(column).stream())
                    .forEach(span -> names.merge(table.sheet(), span.last(), Math::max));
        }
        return new Edits(cells, sheets, findings.passed(), new Edits.Printing(job, names), Watch.NOTHING);
    }
}
