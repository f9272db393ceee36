package org.obrazac.table;

import org.obrazac.text.Language;
import org.obrazac.text.Text;

/** Something that is known, and written, by the words of one {@link Term}. */
public interface Worded extends Text {
    Term term();

    @Override
    default String in(Language language) {
        return term().in(language);
    }
}
