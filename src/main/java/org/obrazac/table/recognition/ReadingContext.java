package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Term;
import org.obrazac.table.read.ConfirmableFindings;

/**
 * What all the tables of one workbook share while they are read.
 *
 * @param readsCaptions false where an earlier release's reading is followed, which had none
 * @param ofEarlierRelease whether the workbook is the input of a protocol that has no stored tables
 * @param knownNames the names on rows that are data beyond doubt, by which a lone name elsewhere is told from a note
 * @param opened the first table of each type with each set of columns, as far as the scan has come
 * @param headedRows remembers what {@link #rowsHeadedBy} has found
 */
public record ReadingContext(
        Book book,
        Vocabulary vocabulary,
        boolean readsCaptions,
        boolean ofEarlierRelease,
        Findings findings,
        ConfirmableFindings doubts,
        Set<String> knownNames,
        List<SheetTable> opened,
        Map<List<Term>, List<CellRef>> headedRows) {
    public static ReadingContext of(Book book, Search search) {
        return of(book, search, search.vocabulary());
    }

    static ReadingContext of(Book book, Search search, Vocabulary vocabulary) {
        Findings findings = new Findings();
        return new ReadingContext(
                book,
                vocabulary,
                !search.ofEarlierRelease() || search.recognises(),
                search.ofEarlierRelease(),
                findings,
                new ConfirmableFindings(book::stored, findings, search.auditing(), search.wasComputedBefore(book)),
                new HashSet<>(),
                new ArrayList<>(),
                new HashMap<>());
    }

    /** The first cells of the workbook's rows that have a text for each of these terms. */
    List<CellRef> rowsHeadedBy(List<Term> terms) {
        return headedRows.computeIfAbsent(
                terms,
                any -> book.grids().stream()
                        .flatMap(grid -> IntStream.range(0, grid.height())
                                .filter(row -> terms.stream()
                                        .allMatch(term -> ColumnValues.filled(grid, row, 0, grid.width(row)).stream()
                                                .anyMatch(cell -> cell.isText()
                                                        && vocabulary.hasMeaning(cell.text())
                                                        && vocabulary
                                                                .read(cell.text())
                                                                .is(term))))
                                .mapToObj(row -> grid.ref(row, 0)))
                        .toList());
    }
}
