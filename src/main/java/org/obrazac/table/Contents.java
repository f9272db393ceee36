package org.obrazac.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.text.Language;

/**
 * All that was recognised in a workbook.
 *
 * @param settings every setting on every sheet, in the sheets' order
 * @param cover the labels and values of the cover sheets, which have a known label and no table
 * @param language that of most headings; English where none tells
 */
public record Contents(List<Table> tables, Settings settings, List<CoverLine> cover, Language language) {
    /** A line of a cover sheet, as it was typed. The term is null where the label is not one of ours. */
    public record CoverLine(@Nullable Term term, String label, Field value) {}

    /**
     * Searches every sheet.
     *
     * @param layouts of two that match as many columns, the earlier wins
     * @param generalLabels the labels that belong to no one form
     */
    public static Contents find(Book book, List<TableType> layouts, List<Term> generalLabels, Findings findings) {
        book.remarks().forEach(findings::add);
        Vocabulary vocabulary = new Vocabulary(layouts, generalLabels);
        List<Table> tables = new ArrayList<>();
        List<Setting> settings = new ArrayList<>();
        List<Setting> onCovers = new ArrayList<>();
        List<CoverLine> cover = new ArrayList<>();
        for (Grid grid : book.grids()) {
            SheetScan scan = new SheetScan(grid, vocabulary, layouts, findings);
            tables.addAll(scan.tables());
            settings.addAll(scan.settings());
            if (scan.tables().isEmpty() && !scan.settings().isEmpty()) {
                onCovers.addAll(scan.settings());
                if (scan.settings().stream().anyMatch(setting -> generalLabels.contains(setting.term()))) {
                    cover.addAll(lines(grid, vocabulary, findings));
                }
            }
        }
        tables.forEach(table -> table.inherit(new Settings(onCovers)));
        return new Contents(tables, new Settings(settings), cover, languageOf(tables));
    }

    public List<Table> tables(TableType layout) {
        return tables.stream().filter(table -> table.layout().equals(layout)).toList();
    }

    private static List<CoverLine> lines(Grid grid, Vocabulary vocabulary, Findings findings) {
        List<CoverLine> lines = new ArrayList<>();
        for (int row = 0; row < grid.height(); row++) {
            int column = 0;
            while (column < grid.width(row)) {
                Cell label = grid.at(row, column);
                column = grid.mergeAt(row, column).lastColumn() + 1;
                if (label.isText() && !grid.at(row, column).isEmpty()) {
                    Field value = new Field(grid.at(row, column), grid.ref(row, column), findings, Optional::empty);
                    lines.add(new CoverLine(vocabulary.label(label), label.text(), value));
                    column++;
                }
            }
        }
        return lines;
    }

    private static Language languageOf(List<Table> tables) {
        Map<Language, Integer> votes = new EnumMap<>(Language.class);
        for (Table table : tables) {
            for (Heading.Caption caption : table.heading().captions()) {
                caption.terms().stream()
                        .filter(table::has)
                        .forEach(term ->
                                term.languageOf(caption.words()).ifPresent(l -> votes.merge(l, 1, Integer::sum)));
            }
        }
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Language.ENGLISH);
    }
}
