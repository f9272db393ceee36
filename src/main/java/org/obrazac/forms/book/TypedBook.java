package org.obrazac.forms.book;

import java.util.List;
import org.obrazac.core.book.BookRules;
import org.obrazac.core.book.ObservedBook;
import org.obrazac.core.book.SetUp;
import org.obrazac.table.read.Row;
import org.obrazac.text.AngleFormat;

/**
 * All of a workbook's field books, as they are typed.
 *
 * @param off the rows that are switched off
 * @param format writes angles in the unit in which they were typed
 */
record TypedBook(ObservedBook observed, BookCells cells, List<Row> off, AngleFormat format, BookSettings settings) {
    List<SetUp> setUps() {
        return observed.setUps();
    }

    BookRules rules() {
        return observed.rules();
    }
}
