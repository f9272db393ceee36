package org.obrazac.table.read;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.account.Account;
import org.obrazac.table.evidence.DatedSeries;
import org.obrazac.table.evidence.UndoneWork;
import org.obrazac.table.layout.LayoutDraft;
import org.obrazac.table.recognition.CancelledRows;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.WorkbookScan;
import org.obrazac.table.values.Glossary;
import org.obrazac.text.Language;

/** Reads a workbook: finds its tables, copies them from their sheets, and lets each type take its decisions. */
public final class TableReader {
    private final Book book;
    private final Search search;
    private final WorkbookScan scan;
    private final Settings idle;

    /** Finds the tables. */
    public TableReader(Book book, Search search) {
        WorkbookScan first = WorkbookScan.of(book, search);
        List<TableType> absent = first.typesOnlyMentioned();
        boolean again = !absent.isEmpty() && !first.context().findings().refused();
        this.book = book;
        this.search = again ? search.without(absent) : search;
        this.scan = again ? WorkbookScan.of(book, this.search) : first;
        Set<String> known = this.search.vocabulary().settings().stream()
                .map(SettingType::id)
                .collect(Collectors.toSet());
        this.idle = new Settings(first.settings().all().stream()
                .filter(setting -> !known.contains(setting.type().id()))
                .toList());
    }

    /** Call it once. */
    public Contents read() {
        Findings found = scan.context().findings();
        Map<Contents.Stage, List<Finding>> remarks = new EnumMap<>(Contents.Stage.class);
        remarks.put(Contents.Stage.TABLES, found.drain());

        TableContext context =
                new TableContext(new Glossary(Map.of()), search.auditing(), search.wasComputedBefore(book));
        AngleReader angles = new AngleReader(search.angles());
        TableCopier copier = new TableCopier(book, context, angles, true);
        Contents.Surroundings surroundings = new Contents.Surroundings(
                book.sheetNames(),
                copier.copy(scan.settings()),
                copier.copy(idle),
                scan.cover().entrySet().stream()
                        .map(line -> copier.coverLine(line.getKey(), line.getValue()))
                        .toList(),
                scan.hasCover());
        Map<Table, SheetTable> sources = new HashMap<>();
        scan.tables()
                .forEach(table -> sources.put(
                        copier.copy(table, WaitingColumns.spare(table), WaitingColumns.added(table)), table));
        decide(context, sources, surroundings.settings());
        Account account = scan.account(angles);

        found.drain();
        scan.checkNotes();
        if (search.recognises() && book.layout() == null && !scan.tables().isEmpty()) {
            UndoneWork.check(
                    book,
                    context.tables(),
                    search::looseVocabulary,
                    scan.leavesValues(),
                    scan::unreadTexts,
                    scan.context().doubts());
            DatedSeries.check(book, context.tables(), scan.context().doubts());
        }
        remarks.put(Contents.Stage.NOTES, found.drain());
        scan.tables().forEach(CancelledRows::warn);
        remarks.put(Contents.Stage.CANCELLED, found.drain());
        if (scan.tables().isEmpty() && search.layout() == null) {
            scan.tellHeadingsSeen();
            remarks.put(Contents.Stage.UNKNOWN_TABLES, found.drain());
        }
        Language language = Objects.requireNonNullElseGet(search.language(), scan::language);
        return new Contents(
                context,
                new Contents.Manner(search.layout() != null, search.auditing(), search.angles(), language),
                surroundings,
                account,
                remarks);
    }

    private void decide(TableContext context, Map<Table, SheetTable> sources, Settings settings) {
        ConfirmableFindings doubts = new ConfirmableFindings(
                book::stored, context.findings(), search.auditing(), search.wasComputedBefore(book));
        doubts.confirm(settings);
        Decider decider = new Decider(context, sources, settings, doubts, search.ofEarlierRelease());
        for (TableType type : search.types()) {
            type.readingStep()
                    .decide(
                            context.tables().stream()
                                    .filter(table -> table.type().equals(type))
                                    .toList(),
                            decider);
        }
    }

    /**
     * Drafts a layout from the headings that were recognised, as maps and lists for JSON.
     *
     * @param findings those of reading the tables
     */
    public Map<String, Object> draftLayout(List<Finding> findings, Language language) {
        return LayoutDraft.of(scan, findings, language);
    }
}
