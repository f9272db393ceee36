package org.obrazac.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.Cover;
import org.obrazac.forms.Forms;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Table;
import org.obrazac.table.read.TableReader;
import org.obrazac.table.recognition.Search;
import org.obrazac.text.Language;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.workbook.blank.Blank;
import org.obrazac.workbook.blank.FormSheet;

/** Types the tables of a workbook that is written as text into the blank forms, as an office would. */
public final class SampleForms {
    private static final Pattern ANGLE = Pattern.compile("(-?\\d+)°? (\\d+)′? ([\\d,.]+)″?");

    /** A table with more rows than this has a page of its own. */
    private static final int SHORT_TABLE = 15;

    private final Contents contents;
    private final Language language;
    private final Map<String, List<Line>> typed = new LinkedHashMap<>();

    private SampleForms(String text, @Nullable Language wanted) {
        List<SettingType> general = new ArrayList<>(Cover.blank().settings());
        general.add(SettingType.ANGLE_UNIT);
        contents = new TableReader(
                        Workbooks.book(text),
                        new Search(
                                Forms.ALL.stream()
                                        .flatMap(form -> form.tables().stream())
                                        .toList(),
                                general,
                                null,
                                List.of(),
                                false,
                                false,
                                null,
                                null))
                .read();
        language = wanted == null ? contents.language() : wanted;
        Workbooks.sheets(text).forEach(sheet -> typed.put(sheet.name(), sheet.lines()));
    }

    /**
     * The forms, then the list of given points, and the cover last.
     *
     * @param language null for that of the text
     */
    public static List<FormSheet> of(String text, @Nullable Language language) {
        SampleForms forms = new SampleForms(text, language);
        Map<String, List<Table>> bySheet = forms.contents.tables().stream()
                .sorted(Comparator.comparing(table -> table.type().name().equals("coordinates")))
                .collect(Collectors.groupingBy(table -> table.sheet(), LinkedHashMap::new, Collectors.toList()));
        List<FormSheet> sheets =
                new ArrayList<>(bySheet.values().stream().map(forms::form).toList());
        if (forms.contents.hasCover()) {
            sheets.add(forms.cover());
        }
        return sheets;
    }

    private FormSheet cover() {
        FormSheet sheet = new FormSheet(Cover.blank(), language, true);
        sheet.addHead(filled(sheet.emptyHead(List.of()), contents.settings()));
        contents.cover()
                .forEach(line -> sheet.addOwnLabel(line.label(), at(line.value().ref())));
        sheet.fillPage();
        return sheet;
    }

    private FormSheet form(List<Table> tables) {
        Blank blank = fitted(blankFor(tables.get(0)), tables.get(0));
        FormSheet sheet = new FormSheet(blank, language, true);
        sheet.rename(tables.get(0).sheet());
        for (Table table : tables) {
            boolean first = table.equals(tables.get(0));
            Map<SettingType, List<Content>> head = new LinkedHashMap<>();
            if (first) {
                head.putAll(filled(
                        sheet.emptyHead(Cover.inHead()),
                        new Settings(contents.settings().all().stream()
                                .filter(setting -> Cover.inHead().contains(setting.type()))
                                .toList())));
            } else {
                sheet.addGap(
                        table.rows().size() > SHORT_TABLE || !blank.footer().isEmpty());
            }
            table.own().all().stream()
                    .filter(setting -> head.keySet().stream().noneMatch(setting::is))
                    .forEach(setting -> head.put(setting.type(), List.of()));
            sheet.addHead(filled(head, table.own()));
            sheet.addHeading();
            addRows(table, blank, sheet);
            if (tables.size() == 1
                    && table.totals().isEmpty()
                    && table.rows().size() < SHORT_TABLE
                    && blank.series().isEmpty()) {
                sheet.fillPage();
            } else {
                sheet.endTable(0, table.totals().isEmpty() && blank.series().isEmpty() ? blank.footer() : List.of());
            }
        }
        return sheet;
    }

    private Map<SettingType, List<Content>> filled(Map<SettingType, List<Content>> head, Settings settings) {
        head.replaceAll((type, before) -> settings.get(type)
                .map(setting ->
                        setting.values().stream().map(value -> at(value.ref())).toList())
                .orElse(before));
        return head;
    }

    private void addRows(Table table, Blank blank, FormSheet sheet) {
        for (int index = table.heading().lastRow() + 1; index <= table.lastRow(); index++) {
            Row row = table.row(index);
            Map<Column, List<Content>> values = new HashMap<>();
            blank.columns().forEach(column -> values.put(column, valuesOf(row, column)));
            boolean footer = table.totals().stream().anyMatch(total -> total.index() == row.index())
                    || (index > table.lastRow() - 2
                            && table.type().rowLabels().stream().anyMatch(row::isLabelled));
            sheet.addRow(values, footer);
        }
    }

    private List<Content> valuesOf(Row row, Column column) {
        List<Content> cells = row.table().binding(column).stream()
                .flatMap(binding -> binding.spans().stream())
                .flatMap(
                        span -> IntStream.rangeClosed(span.first(), span.last()).boxed())
                .map(at -> at(row.table().ref(row.index(), at)))
                .toList();
        if (column.quantity() != Quantity.ANGLE || cells.isEmpty()) {
            return cells;
        }
        Matcher whole = ANGLE.matcher(cells.get(0).text());
        List<Content> parts = new ArrayList<>(
                whole.matches()
                        ? List.of(Content.of(whole.group(1)), number(whole.group(2)), number(whole.group(3)))
                        : cells);
        // Minutes and seconds are written with two digits.
        for (int i = 1; i < parts.size(); i++) {
            Content part = parts.get(i);
            parts.set(i, part.number() == null ? part : new Content(part.number(), "", "0" + part.format()));
        }
        return parts;
    }

    private static Content number(String text) {
        return Content.of(new BigDecimal(text.replace(',', '.')));
    }

    private Content at(CellRef ref) {
        List<Content> cells = typed.get(ref.sheet()).get(ref.row()).cells();
        return ref.column() < cells.size() ? cells.get(ref.column()) : Content.of("");
    }

    /** Of the blanks of its type, the first that has most of its columns and settings. */
    private static Blank blankFor(Table table) {
        return Forms.blanks().stream()
                .filter(blank -> table.type().names().contains(blank.name()))
                // The blanks of the two states differ by their titles, which say what their parcels are.
                .filter(blank -> !blank.name().endsWith("-state")
                        || Stream.of(Language.values()).map(blank.title()::in).anyMatch(table.sheet()::equals))
                .min(Comparator.comparingLong(blank -> (blank.name().endsWith("-state") ? -100 : 0)
                        - blank.columns().stream()
                                .filter(column -> table.binding(column).isPresent())
                                .count()
                        - blank.settings().stream()
                                .filter(setting ->
                                        setting.hint() != null && table.own().hasLabel(setting))
                                .count()))
                .orElseThrow();
    }

    /** With the table's further columns and its own series. A table that has its products keeps its columns as they are. */
    private Blank fitted(Blank blank, Table table) {
        List<Column> own = table.bindings().values().stream()
                .sorted(Comparator.comparingInt(binding -> binding.main().first()))
                .map(Binding::column)
                .toList();
        List<Column> columns = new ArrayList<>(own.get(0).isRead() ? blank.columns() : own);
        for (int i = 1; i < own.size(); i++) {
            Column column = own.get(i);
            if (!columns.contains(column)) {
                columns.add(
                        columns.indexOf(own.get(i - 1)) + 1,
                        column.hint().isPresent() ? column : column.hint(JobMessages.HINT_COVER));
            }
        }
        List<String> series = blank.series().isEmpty()
                ? List.of()
                : table.series().stream()
                        .map(at -> table.field(table.heading().row(), at).cell().text())
                        .toList();
        return new Blank(
                blank.name(),
                own.get(0).isRead() ? blank.title() : table.type().title(),
                blank.settings(),
                columns,
                series,
                blank.number(),
                blank.footer());
    }
}
