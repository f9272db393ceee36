package org.obrazac.engine.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.engine.trace.Trace;
import org.obrazac.report.Control;
import org.obrazac.report.Headline;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.result.Check;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.Column;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.Titles;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.ProtocolMessages;

/** Collects what the forms state: their rows of results, their checks, and the parts of the protocol and the sheets that show them. */
public final class Results {
    private final Language language;
    private final Findings findings;
    private final Points points;
    private final boolean anyInHvats;
    private final List<ResultCell> stated = new ArrayList<>();
    private final List<Consumer<Trace>> auditing = new ArrayList<>();
    private final Map<String, List<ResultRow>> lists = new LinkedHashMap<>();
    private final Map<String, ResultRow> objects = new LinkedHashMap<>();
    private final List<Answer> answers = new ArrayList<>();
    private final List<LiveControl> liveControls = new ArrayList<>();
    private final List<Headline> headlines = new ArrayList<>();
    private final List<Control> controls = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final List<NewSheet> sheets = new ArrayList<>();

    private final Set<String> uncontrolled = new LinkedHashSet<>();
    private final Set<String> uncontrolledHeights = new HashSet<>();
    private final Set<String> controlled = new HashSet<>();
    private final PlanBuilder plan = new PlanBuilder();
    private final JobSketch sketch = new JobSketch();

    public Results(Language language, Findings findings, Points points) {
        this(language, findings, points, false);
    }

    /** @param anyInHvats whether any table of the job is written in hvats */
    public Results(Language language, Findings findings, Points points, boolean anyInHvats) {
        this.anyInHvats = anyInHvats;
        this.points = points;
        this.language = language;
        this.findings = findings;
    }

    /** Begins a row of results that fills a row of the user's sheet. */
    public ResultRow row(Row source) {
        return new ResultRow(stated::add, source);
    }

    /** Begins a row of results that an audit follows. It fills only the cells that are each given a place. */
    public ResultRow row() {
        return new ResultRow(stated::add, null);
    }

    /** One coordinate of a row's point, as a part of an expression: the row's own, or the one that was looked up. */
    public Expression coordinate(PointEntry entry, Column axis, BigDecimal value) {
        return entry.typed() == null
                ? coordinate(entry.name(), axis, value)
                : Expression.input(entry.row(), axis, value);
    }

    /** The same for a point of the register. */
    public Expression coordinate(String name, Column axis, BigDecimal value) {
        return points.isListed(name) ? Expression.input(points.get(name).row(), axis, value) : Expression.solved(value);
    }

    /** Appends a row to a list of the JSON result. */
    public ResultRow add(String key, ResultRow row) {
        List<ResultRow> list = lists.computeIfAbsent(key, any -> new ArrayList<>());
        row.publishAt("/" + key + "/" + list.size());
        list.add(row);
        return row;
    }

    /** How many rows a list of the JSON result has so far. */
    public int count(String key) {
        return lists.getOrDefault(key, List.of()).size();
    }

    /** Makes a row an object of the JSON result. */
    public ResultRow set(String key, ResultRow row) {
        objects.put(key, row);
        row.publishAt("/" + key);
        return row;
    }

    /**
     * Writes a result after the office's own label for it, if one waits under the table or over it. Call it only for a result of the whole
     * table.
     */
    public void answer(Table table, Term label, BigDecimal number, Unit unit) {
        answer(table, text -> Titles.saysOnly(text, label), number, unit);
    }

    /** The same, for labels that no file of words lists. The test is given a label without its unit and its sign. */
    public void answer(Table table, Predicate<String> label, BigDecimal number, Unit unit) {
        answers.add(new Answer(table, label, row().put(ResultColumn.named("answer"), number), unit, false, false));
    }

    /** The same for a result that an audit compares with what is typed after the label. */
    public void answer(Table table, Predicate<String> label, ResultCell result, Unit unit) {
        answers.add(new Answer(table, label, result, unit, true, false));
    }

    /**
     * The same for one of a table's several figures, whose label stands under its own last row. The first figure must have such a label too, or
     * else one under the last would ask for their sum.
     */
    public void answerUnder(Row last, Row lastOfFirst, Predicate<String> label, ResultCell result, Unit unit) {
        answers.add(new Answer(last.table(), label, result, unit, true, false, List.of(lastOfFirst, last)));
    }

    /** The same for a result whose form tells an audit by itself where the person wrote it. */
    public void answerUncompared(Table table, Term label, ResultCell result, Unit unit) {
        answers.add(new Answer(table, text -> Titles.saysOnly(text, label), result, unit, false, false));
    }

    /** The same for a label that can mean nothing else in this job, and so may also stand further down or on a sheet without tables. */
    public void answerAnywhere(Table table, Predicate<String> label, ResultCell result) {
        answers.add(new Answer(table, label, result, Unit.OTHER, true, true));
    }

    List<Answer> answers() {
        return answers;
    }

    /** Adds its control, and the findings of the comparisons that failed. */
    public void add(Check check) {
        check.errors().forEach(findings::add);
        controls.add(check.control());
    }

    /**
     * States a control again from the results, for a workbook whose formulas follow its inputs. The protocol has only the core's.
     *
     * @param name a text or a message's key
     */
    public void addLive(Text subject, Object name, Expression deviation, Expression allowed) {
        liveControls.add(new LiveControl(
                subject, name instanceof MessageKey key ? Message.of(key) : (Text) name, deviation, allowed));
    }

    /** The same for two ways to one figure, which must agree exactly. */
    public void addLive(Text subject, Object name, Expression deviation) {
        addLive(subject, name, deviation, Expression.constant(BigDecimal.ZERO));
    }

    public List<LiveControl> liveControls() {
        return liveControls;
    }

    /**
     * Adds a main result to the first page.
     *
     * @param value a cell of a result table, a count or a text
     * @param unit what follows the value
     */
    public void addHeadline(Text what, Object value, Text unit) {
        headlines.add(new Headline(what, value instanceof ResultCell cell ? cell.printed() : value, unit));
    }

    public void addHeadline(Text what, Object value) {
        addHeadline(what, value, language -> "");
    }

    /**
     * Adds a form's part of the protocol.
     *
     * @param data a row of results, or a record that gathers listings, remarks and sketches
     */
    public void addSection(String template, Object data) {
        sections.add(new Section(template, data instanceof ResultRow row ? row.view() : data));
    }

    /** Adds a generated sheet with these listings, unless there are none. */
    public void addSheet(Text name, List<Listing> listings) {
        sheetOf(name, listings).ifPresent(this::add);
    }

    /** The same for a form that computes in metres, which the sheet says in a job that has hvats. */
    public void addSheetInMetres(Text name, List<Listing> listings) {
        sheetOf(name, listings).ifPresent(this::addInMetres);
    }

    public void addInMetres(NewSheet sheet) {
        add(
                anyInHvats
                        ? SheetBuilder.withRemark(sheet, Message.of(ProtocolMessages.PROTOCOL_IN_METRES), language)
                        : sheet);
    }

    public boolean anyInHvats() {
        return anyInHvats;
    }

    private Optional<NewSheet> sheetOf(Text name, List<Listing> listings) {
        SheetBuilder sheet = new SheetBuilder(language);
        listings.forEach(sheet::listing);
        return listings.isEmpty() ? Optional.empty() : Optional.of(sheet.named(name));
    }

    /**
     * For a form that people lay out or round in ways of their own. In an audit, this is called once the cells are placed, and
     * may say from the typed figures where the person wrote each result, and how they worked it.
     */
    public void whenAudited(Consumer<Trace> habits) {
        auditing.add(habits);
    }

    /** Begins a generated sheet that may be printed by itself, and so says first if the job has failed. */
    public SheetBuilder sheetWithVerdict() {
        SheetBuilder sheet = new SheetBuilder(language);
        return findings.passed()
                ? sheet
                : sheet.line(NewSheet.Style.ALARM, Message.of(ProtocolMessages.PROTOCOL_FAILED));
    }

    /** In the order of computing. */
    public List<ResultCell> stated() {
        return stated;
    }

    List<Consumer<Trace>> auditing() {
        return auditing;
    }

    public Language language() {
        return language;
    }

    /** Repeats a control of another run, as an audit repeats those of the computation. */
    public void repeat(Control control) {
        controls.add(control);
    }

    /** Says that an error in the measurements of this computed point would show in no control. */
    public void addUncontrolled(String point) {
        uncontrolled.add(point);
    }

    /** The same for its height, which no control of its position can see. */
    public void addUncontrolledHeight(String point) {
        uncontrolled.add(point);
        uncontrolledHeights.add(point);
    }

    /** Says that another form's measurement has checked this point's position, as a taped front does. */
    public void addControlled(String point) {
        controlled.add(point);
    }

    public void add(NewSheet sheet) {
        sheets.add(sheet);
    }

    public PlanBuilder plan() {
        return plan;
    }

    public JobSketch sketch() {
        return sketch;
    }

    public Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        lists.forEach(
                (key, rows) -> json.put(key, rows.stream().map(ResultRow::json).toList()));
        objects.forEach((key, row) -> json.put(key, row.json()));
        return json;
    }

    public List<Headline> headlines() {
        return headlines;
    }

    /** The measurement controls first. */
    public List<Control> controls() {
        return controls.stream().sorted(Comparator.comparing(Control::kind)).toList();
    }

    public List<String> uncontrolled() {
        return uncontrolled.stream()
                .filter(point -> !controlled.contains(point) || uncontrolledHeights.contains(point))
                .toList();
    }

    public List<Section> sections() {
        return sections;
    }

    public List<NewSheet> sheets() {
        return sheets;
    }

    public Points points() {
        return points;
    }
}
