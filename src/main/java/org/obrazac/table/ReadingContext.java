package org.obrazac.table;

import java.util.Set;
import org.obrazac.sheet.Findings;

/**
 * What all the tables of one workbook share while they are read.
 *
 * @param knownNames the names on rows that are data beyond doubt, by which a lone name elsewhere is told from a note
 */
record ReadingContext(Vocabulary vocabulary, Findings findings, Doubts doubts, Set<String> knownNames) {}
