package org.obrazac.table.recognition;

import java.util.List;
import org.obrazac.table.Folding;
import org.obrazac.table.Memo;
import org.obrazac.table.Stems;
import org.obrazac.table.Term;

/** One of a term's names, with the stems of its words. */
record StemmedPhrase(String text, List<String> stems, boolean weak) {
    private static final Memo<Term, List<StemmedPhrase>> OF_TERM = new Memo<>(term -> term.phrases().stream()
            .map(phrase -> new StemmedPhrase(phrase, stemsOf(phrase), term.isWeak(Folding.key(phrase))))
            .toList());

    static List<StemmedPhrase> allOf(Term term) {
        return OF_TERM.get(term);
    }

    static List<String> stemsOf(String text) {
        return Vocabulary.wordsOf(text).stream().map(Stems::of).toList();
    }
}
