package org.obrazac.table.recognition;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Layout;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;

/**
 * What to look for in a workbook.
 *
 * @param types of two that match as many columns, the earlier wins
 * @param general the settings that belong to no one form
 * @param layout where the user says that the tables are; null to find them by their headings
 * @param assumed tables that are read as evidence suggests, while the others are found by their headings
 * @param ofEarlierRelease whether the workbook is the input of a protocol that a release without stored tables made
 * @param auditing whether an implausible value is an error to be explained, and no reason to stop
 * @param angles the unit of bare numbers where the workbook states none
 * @param language of the job; null to follow the workbook
 */
public record Search(
        List<TableType> types,
        List<SettingType> general,
        @Nullable Layout layout,
        List<Layout.TablePlace> assumed,
        boolean ofEarlierRelease,
        boolean auditing,
        @Nullable AngleUnit angles,
        @Nullable Language language) {
    /** By headings, for these types alone. */
    public static Search of(List<TableType> types) {
        return new Search(types, List.of(), null, List.of(), false, false, null, null);
    }

    /** Whether tables are found by their headings: always, unless a layout names all that is to be read. */
    public boolean recognises() {
        return layout == null || layout.recognisesOthers();
    }

    public boolean wasComputedBefore(Book book) {
        return ofEarlierRelease || !book.generated().isEmpty();
    }

    public Search without(List<TableType> absent) {
        return new Search(
                types.stream().filter(type -> !absent.contains(type)).toList(),
                general,
                layout,
                assumed,
                ofEarlierRelease,
                auditing,
                angles,
                language);
    }

    /** Of the words as they are listed. */
    public Vocabulary vocabulary() {
        return Vocabulary.of(types, general, false);
    }

    /** Of those words in all their forms. */
    public Vocabulary looseVocabulary() {
        return Vocabulary.of(types, general, true);
    }
}
