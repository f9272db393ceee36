package org.obrazac.table.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Layout;
import org.obrazac.table.account.UnknownTable;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.SettingChecks;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Span;
import org.obrazac.table.recognition.ColumnBinder;
import org.obrazac.table.recognition.FoundTable;
import org.obrazac.table.recognition.Recogniser;
import org.obrazac.table.recognition.SheetScan;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.WorkbookScan;
import org.obrazac.text.Language;

/**
 * Drafts a layout from what was recognised. Whatever stopped the reading is left undecided and not guessed, so a draft
 * that is used as it stands either reads as the headings do, or is refused.
 */
public final class LayoutDraft {
    private LayoutDraft() {}

    /**
     * As maps and lists, for {@link Json#write}.
     *
     * @param findings those of reading the tables
     */
    public static Map<String, Object> of(WorkbookScan workbook, List<Finding> findings, Language language) {
        List<Map<String, Object>> tables = new ArrayList<>();
        for (SheetScan scan : workbook.scans()) {
            for (FoundTable found : scan.tables()) {
                if (!found.table().isStated()
                        && scan.tables().stream()
                                .filter(other -> other.heading().equals(found.heading()))
                                .findFirst()
                                .orElseThrow()
                                .table()
                                .equals(found.table())) {
                    tables.add(draft(found, lastRowUnder(found, scan), findings, language));
                }
            }
            for (Recogniser.Recognised heading : scan.recognised()) {
                ColumnBinder.Fit near = heading.near();
                if (heading.table() == null && near != null && isRefused(scan.grid(), heading.heading(), findings)) {
                    SheetTable table = new SheetTable(
                            scan.grid(),
                            near.type(),
                            heading.heading(),
                            near.bindings(),
                            Settings.NONE,
                            workbook.context());
                    tables.add(draft(
                            new FoundTable(table, near.objections(), false, null),
                            heading.heading().lastRow(),
                            findings,
                            language));
                }
            }
        }
        List<Map<String, Object>> unknown =
                workbook.unknownTables().stream().map(LayoutDraft::draft).toList();
        Map<String, Object> layout = LayoutJson.document(tables.isEmpty() ? unknown : tables);
        if (!tables.isEmpty() && !unknown.isEmpty()) {
            layout.put(LayoutJson.NOT_READ, unknown);
        }
        return layout;
    }

    /** Whether a draft can be used as it stands. */
    public static boolean isDecided(Map<String, Object> draft) {
        return draft.get("tables") instanceof List<?> tables
                && !tables.isEmpty()
                && tables.stream()
                        .noneMatch(table ->
                                table instanceof Map<?, ?> members && members.containsKey(LayoutJson.UNDECIDED));
    }

    private static int lastRowUnder(FoundTable found, SheetScan scan) {
        return scan.tables().stream()
                .filter(other -> other.heading().equals(found.heading()))
                .mapToInt(FoundTable::reached)
                .max()
                .orElseThrow();
    }

    private static boolean isRefused(Grid grid, Heading heading, List<Finding> findings) {
        return !refusalsIn(grid, heading, heading.lastRow(), findings).isEmpty();
    }

    /** Those at a table's cells, and in the columns next to it. */
    private static List<Finding> refusalsIn(Grid grid, Heading heading, int lastRow, List<Finding> findings) {
        return findings.stream()
                .filter(finding -> {
                    CellRef cell = finding.cell();
                    return finding.severity() == Finding.Severity.REFUSAL
                            && cell != null
                            && cell.sheet().equals(grid.name())
                            && heading.row() <= cell.row()
                            && cell.row() <= lastRow
                            && heading.firstColumn() - 1 <= cell.column()
                            && cell.column() <= heading.lastColumn() + 1;
                })
                .toList();
    }

    private static Map<String, Object> draft(FoundTable found, int lastRow, List<Finding> findings, Language language) {
        SheetTable table = found.table();
        Heading heading = table.heading();
        Map<String, List<Layout.ColumnPlace>> columns = new LinkedHashMap<>();
        table.bindings().values().stream()
                .filter(binding -> !binding.spans().isEmpty()
                        && found.objections().stream()
                                .noneMatch(objection ->
                                        binding.covers(objection.caption().first())))
                .sorted(Comparator.comparingInt(binding -> binding.main().first()))
                .forEach(binding -> columns.put(
                        binding.column().id(),
                        binding.spans().stream().map(Span::place).toList()));
        Layout.TablePlace place = new Layout.TablePlace(
                table.type().name(), table.grid().name(), heading.lastRow() + 1, null, columns, Map.of(), List.of());
        Map<String, Object> json = LayoutJson.write(place.at(
                place.sheet(),
                place.firstRow(),
                null,
                HeadingRows.above(table.grid(), place.firstRow(), place.firstColumn(), place.lastColumn())));
        Map<String, String> undecided = new LinkedHashMap<>();
        // A setting or a note that stopped the reading has no column, and concerns every table.
        Stream.concat(
                        refusalsIn(table.grid(), heading, lastRow, findings).stream(),
                        findings.stream().filter(SettingChecks::isOurs))
                .forEach(finding -> undecided.putIfAbsent(
                        Objects.requireNonNull(finding.cell()).in(language),
                        finding.message().in(language)));
        if (!undecided.isEmpty()) {
            json.put(LayoutJson.UNDECIDED, undecided);
        }
        Map<Integer, String> unread = new TreeMap<>();
        heading.captions().stream()
                .filter(caption -> !table.reads(caption.first()))
                .forEach(caption -> unread.put(caption.first(), caption.text()));
        if (!unread.isEmpty()) {
            json.put(LayoutJson.NOT_READ, LayoutJson.byLetters(unread));
        }
        return json;
    }

    private static Map<String, Object> draft(UnknownTable table) {
        Map<String, Object> json = LayoutJson.write(
                new Layout.TablePlace("", table.sheet(), table.firstRow(), null, Map.of(), Map.of(), List.of()));
        json.put(LayoutJson.UNDECIDED, LayoutJson.byLetters(table.headings()));
        return json;
    }
}
