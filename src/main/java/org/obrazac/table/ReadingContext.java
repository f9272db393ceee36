package org.obrazac.table;

import org.obrazac.sheet.Book;
import java.util.HashSet;
import java.util.Set;
import org.obrazac.sheet.Findings;

/**
 * What all the tables of one workbook share while they are read.
 *
 * @param knownNames the names on rows that are data beyond doubt, by which a lone name elsewhere is told from a note
 */
record ReadingContext(Vocabulary vocabulary, Findings findings, Doubts doubts, Set<String> knownNames) {
    static ReadingContext of(Book book, Search search) {
        Findings findings = new Findings();
        return new ReadingContext(search.vocabulary(), findings, new Doubts(book::stored, findings, search.auditing()), new HashSet<>());
    }
}
