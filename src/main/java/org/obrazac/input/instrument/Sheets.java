package org.obrazac.input.instrument;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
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
    /** So many findings of one kind are told each by itself, and more as one. */
    private static final int FEW = 3;

    private static final int MOST_TOLD = 20;

    /** A finding at its cell; none where it is about the whole file. */
    private record Placed(LogEntry.Told told, @Nullable CellRef cell) {}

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
        Map<Object, List<Placed>> told = new LinkedHashMap<>();
        for (Line row : rows) {
            CellRef cell = new CellRef(sheet, lines.size(), columns.indexOf("remark"));
            row.entries.stream()
                    .flatMap(entry -> entry.findings().stream())
                    .forEach(finding -> told.computeIfAbsent(finding.key(), any -> new ArrayList<>())
                            .add(new Placed(finding, cell)));
            lines.add(NewSheet.Line.of(
                    NewSheet.Style.BODY,
                    language,
                    columns.stream().map(id -> row.cells.getOrDefault(id, "")).toList()));
        }
        told.values().forEach(kind -> findings.addAll(together(kind)));
        sheets.add(new NewSheet(sheet, lines));
        tables.add(Layout.TablePlace.of(form, sheet, 1, rows.size(), unitIds));
    }

    private static List<Finding> together(List<Placed> kind) {
        Placed first = kind.get(0);
        return kind.size() > FEW && first.told.beginsWithPlace()
                ? List.of(first.told.at(first.cell, kind.size() - 1))
                : kind.stream().map(each -> each.told.at(each.cell, 0)).toList();
    }

    /** Adds what every file has: the cover, the records that were not read, and the findings about the whole. */
    void finish(Log log, String format) {
        log.findings.stream()
                .collect(Collectors.groupingBy(
                        LogEntry.Told::key,
                        LinkedHashMap::new,
                        Collectors.mapping(told -> new Placed(told, null), Collectors.toList())))
                .values()
                .forEach(kind -> findings.addAll(together(kind)));
        List<List<Object>> cover = new ArrayList<>(List.of(
                List.of(Term.named("job"), Fields.shortened(log.job)),
                List.of(Message.of(InstrumentMessages.INSTRUMENT_FORMAT), format)));
        Optional.ofNullable(log.jobScale).ifPresent(scale -> cover.add(List.of(Term.named("scaleFactor"), scale)));
        sheets.add(new NewSheet(
                Message.of(InstrumentMessages.INSTRUMENT_SHEET_COVER).in(language),
                cover.stream()
                        .map(setting -> NewSheet.Line.of(NewSheet.Style.SETTING, language, setting))
                        .toList()));
        if (!log.unread.isEmpty()) {
            addUnread(log.unread);
        }
    }

    private void addUnread(Collection<Log.Unread> unread) {
        String sheet = Message.of(InstrumentMessages.INSTRUMENT_SHEET_UNREAD).in(language);
        List<NewSheet.Line> lines = new ArrayList<>();
        Map<Object, List<Placed>> kinds = new LinkedHashMap<>();
        for (Log.Unread record : unread) {
            kinds.computeIfAbsent(List.of(record.loss(), record.kind(), record.misleading()), any -> new ArrayList<>())
                    .add(new Placed(
                            new LogEntry.Told(
                                    severityOf(record.misleading()),
                                    keyOf(record),
                                    List.of(record.place(), record.text())),
                            new CellRef(sheet, lines.size(), 0)));
            MessageKey listed = record.loss() == Log.Loss.RECORD
                    ? InstrumentMessages.INSTRUMENT_UNREAD
                    : InstrumentMessages.INSTRUMENT_UNREAD_FIELD;
            lines.add(NewSheet.Line.of(
                    NewSheet.Style.BODY, language, List.of(Message.of(listed, record.place(), record.text()))));
        }
        List<Finding> all = kinds.values().stream()
                .flatMap(kind -> together(kind).stream())
                .sorted(Comparator.comparing(finding -> finding.severity() != Finding.Severity.ERROR))
                .toList();
        all.stream().limit(MOST_TOLD).forEach(findings::add);
        if (all.size() > MOST_TOLD) {
            findings.add(new Finding(
                    all.get(MOST_TOLD).severity(),
                    Message.of(InstrumentMessages.INSTRUMENT_MORE, all.size() - MOST_TOLD, sheet),
                    null));
        }
        sheets.add(new NewSheet(sheet, lines));
    }

    private static MessageKey keyOf(Log.Unread record) {
        return record.misleading()
                ? InstrumentMessages.INSTRUMENT_RECORD_NEEDED
                : switch (record.loss()) {
                    case RECORD -> InstrumentMessages.INSTRUMENT_RECORD_UNREAD;
                    case FIELD -> InstrumentMessages.INSTRUMENT_FIELD_UNAPPLIED;
                    case VALUE -> InstrumentMessages.INSTRUMENT_VALUE_UNREAD;
                };
    }

    private static Finding.Severity severityOf(boolean misleading) {
        return misleading ? Finding.Severity.ERROR : Finding.Severity.WARNING;
    }
}
