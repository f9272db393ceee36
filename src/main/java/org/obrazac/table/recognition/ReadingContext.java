package org.obrazac.table.recognition;

import java.util.HashSet;
import java.util.Set;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.ConfirmableFindings;

/**
 * What all the tables of one workbook share while they are read.
 *
 * @param knownNames the names on rows that are data beyond doubt, by which a lone name elsewhere is told from a note
 */
public record ReadingContext(
        Vocabulary vocabulary, Findings findings, ConfirmableFindings doubts, Set<String> knownNames) {
    public static ReadingContext of(Book book, Search search) {
        Findings findings = new Findings();
        return new ReadingContext(
                search.vocabulary(),
                findings,
                new ConfirmableFindings(book::stored, findings, search.auditing()),
                new HashSet<>());
    }
}
