package org.obrazac.input.instrument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Layout;
import org.obrazac.sheet.NewSheet;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/** The workbook that an instrument's file becomes: its sheets, what their columns are, and the findings at their rows. */
public final class Sheets {
    private static final int MOST_TOLD = 20;

    private final Language language;
    private final List<NewSheet> sheets = new ArrayList<>();
    private final List<Layout.TablePlace> tables = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    /** A row's cells by their columns' ids; its remark is added. */
    static final class Line {
        private final Set<LogEntry> entries = new LinkedHashSet<>();
        private final Map<String, Object> cells = new HashMap<>();

        Line(LogEntry entry) {
            entries.add(entry);
            cells.put("remark", (Text) language ->
                    entries.stream().map(each -> each.remarks().in(language)).collect(Collectors.joining("; ")));
        }

        /** Adds a further record that the row is made of. */
        Line about(LogEntry entry) {
            entries.add(entry);
            return this;
        }

        /** Null or an empty text leaves the cell empty. */
        Line with(String id, @Nullable Object value) {
            if (value != null && !value.equals("")) {
                cells.put(id, value instanceof String text ? Fields.shortened(text) : value);
            }
            return this;
        }
    }

    Sheets(Language language) {
        this.language = language;
    }

    public List<NewSheet> sheets() {
        return sheets;
    }

    public Layout layout() {
        return new Layout(tables);
    }

    public List<Finding> findings() {
        return findings;
    }

    /**
     * Adds a sheet with one table, unless it has no rows. The headings let the filled copy be read without the layout.
     *
     * @param ids the columns in their order; one that ends in ? is left out where no row fills it
     * @param units those of the columns that state one
     */
    void addTable(String form, MessageKey name, List<String> ids, Map<String, Unit> units, List<Line> rows) {
        if (rows.isEmpty()) {
            return;
        }
        String sheet = Message.of(name).in(language);
        List<String> columns = ids.stream()
                .filter(id -> !id.endsWith("?")
                        || rows.stream().anyMatch(row -> row.cells.containsKey(id.substring(0, id.length() - 1))))
                .map(id -> id.replace("?", ""))
                .toList();
        Map<String, String> unitIds = new LinkedHashMap<>();
        columns.forEach(id ->
                unitIds.put(id, Optional.ofNullable(units.get(id)).map(Unit::id).orElse("")));
        List<String> headings = columns.stream()
                .map(id -> Term.named(id).in(language)
                        + Optional.ofNullable(units.get(id))
                                .map(unit -> " [" + unit.in(language) + "]")
                                .orElse(""))
                .toList();
        List<NewSheet.Line> lines =
                new ArrayList<>(List.of(NewSheet.Line.of(NewSheet.Style.HEADING, language, headings)));
        Map<String, Integer> told = new HashMap<>();
        for (Line row : rows) {
            CellRef cell = new CellRef(sheet, lines.size(), columns.indexOf("remark"));
            row.entries.stream()
                    .flatMap(entry -> entry.findingsAt(cell))
                    .filter(finding -> told.merge(finding.message().key(), 1, Integer::sum) <= MOST_TOLD)
                    .forEach(findings::add);
            lines.add(NewSheet.Line.of(
                    NewSheet.Style.BODY,
                    language,
                    columns.stream().map(id -> row.cells.getOrDefault(id, "")).toList()));
        }
        tellMore(
                told.values().stream()
                        .mapToInt(count -> Math.max(0, count - MOST_TOLD))
                        .sum(),
                sheet,
                Finding.Severity.WARNING);
        sheets.add(new NewSheet(sheet, lines));
        tables.add(Layout.TablePlace.of(form, sheet, 1, rows.size(), unitIds));
    }

    private void tellMore(long count, String sheet, Finding.Severity severity) {
        if (count > 0) {
            findings.add(new Finding(severity, Message.of(InstrumentMessages.INSTRUMENT_MORE, count, sheet), null));
        }
    }

    /** Adds what every file has: the cover, the records that were not read, and the findings about the whole. */
    void finish(Log log, String format) {
        findings.addAll(log.findings);
        sheets.add(new NewSheet(
                Message.of(InstrumentMessages.INSTRUMENT_SHEET_COVER).in(language),
                List.of(
                        NewSheet.Line.of(
                                NewSheet.Style.SETTING,
                                language,
                                List.of(Term.named("job"), Fields.shortened(log.job))),
                        NewSheet.Line.of(
                                NewSheet.Style.SETTING,
                                language,
                                List.of(Message.of(InstrumentMessages.INSTRUMENT_FORMAT), format)))));
        String sheet = Message.of(InstrumentMessages.INSTRUMENT_SHEET_UNREAD).in(language);
        List<NewSheet.Line> lines = new ArrayList<>();
        for (Log.Unread record : log.unread) {
            if (lines.size() < MOST_TOLD) {
                findings.add(new Finding(
                        severityOf(record.misleading()),
                        Message.of(
                                record.misleading()
                                        ? InstrumentMessages.INSTRUMENT_RECORD_NEEDED
                                        : InstrumentMessages.INSTRUMENT_RECORD_UNREAD,
                                record.place(),
                                record.text()),
                        new CellRef(sheet, lines.size(), 0)));
            }
            lines.add(NewSheet.Line.of(
                    NewSheet.Style.BODY,
                    language,
                    List.of(Message.of(InstrumentMessages.INSTRUMENT_UNREAD, record.place(), record.text()))));
        }
        tellMore(
                lines.size() - MOST_TOLD,
                sheet,
                severityOf(log.unread.stream().skip(MOST_TOLD).anyMatch(Log.Unread::misleading)));
        if (!lines.isEmpty()) {
            sheets.add(new NewSheet(sheet, lines));
        }
    }

    private static Finding.Severity severityOf(boolean misleading) {
        return misleading ? Finding.Severity.ERROR : Finding.Severity.WARNING;
    }
}
