package org.obrazac.protocol.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The marked texts of one document. In its markup each stands as a token of three signs: one that is no character, and two that give
 * its number. Unlike an element, a token does no harm where a template prints a value into an attribute. And the values of a long
 * table need be neither escaped nor parsed.
 */
public final class Marks {
    /** Takes the pieces of a text in their order. */
    public interface Reader {
        /** The mark is null for what the template has written itself. */
        void piece(String text, @Nullable Mark mark);
    }

    static final char TOKEN = '\ufdd0';
    static final int TOKEN_LENGTH = 3;

    /** A number's two halves are written as ideographs, which mean nothing to XML and have no case. */
    private static final char ZERO = '\u4e00';

    private static final int BLOCK = 1 << 12;

    /** In blocks that never move, since one thread adds texts while another reads those whose tokens have reached it. */
    private final Phrase[][] texts = new Phrase[BLOCK][];

    private int count;

    /** The tokens that were read last, in a ring. A template may print captured output twice, so those stay known. */
    private final int[] lastRead = new int[16 * BLOCK];

    private int reads;
    private final boolean kept;

    /** @param kept false for stored format 1, which marks only the figures of the result */
    Marks(boolean kept) {
        this.kept = kept;
    }

    boolean areKept() {
        return kept;
    }

    /** For what the pages print by themselves; null where marks are not kept. */
    public @Nullable Mark of(Place place) {
        return kept ? Mark.of(place) : null;
    }

    /** Keeps a marked text, and gives its token. */
    String token(Phrase text) {
        int block = count / BLOCK;
        int index = count++ % BLOCK;
        if (index == 0) {
            texts[block] = new Phrase[BLOCK];
        }
        texts[block][index] = text;
        return new String(new char[] {TOKEN, (char) (ZERO + block), (char) (ZERO + index)});
    }

    /** The mark of a text that is one token; null for any other text. */
    public @Nullable Mark markOf(@Nullable String token) {
        return token == null || token.indexOf(TOKEN) != 0
                ? null
                : take(token, 0).mark();
    }

    Phrase textAt(String markup, int token) {
        try {
            return Objects.requireNonNull(texts[markup.charAt(token + 1) - ZERO][markup.charAt(token + 2) - ZERO]);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("a marked value was cut apart", e);
        }
    }

    /** Reads a token, and forgets one that was read long ago. The first block stays, for what a template captures at its start. */
    private Phrase take(String markup, int token) {
        Phrase text = textAt(markup, token);
        int slot = reads++ % lastRead.length;
        if (lastRead[slot] >= BLOCK) {
            texts[lastRead[slot] / BLOCK][lastRead[slot] % BLOCK] = null;
        }
        lastRead[slot] = (markup.charAt(token + 1) - ZERO) * BLOCK + markup.charAt(token + 2) - ZERO;
        return text;
    }

    /** Reads a text of the markup. */
    public void split(String text, Reader reader) {
        int from = 0;
        for (int token = text.indexOf(TOKEN); token >= 0; token = text.indexOf(TOKEN, from)) {
            if (token > from) {
                reader.piece(text.substring(from, token), null);
            }
            Phrase marked = take(text, token);
            reader.piece(marked.text(), marked.mark());
            from = token + TOKEN_LENGTH;
        }
        if (from < text.length()) {
            reader.piece(text.substring(from), null);
        }
    }

    /** A text of the markup without its marks. */
    public String plain(String text) {
        if (text.indexOf(TOKEN) < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        split(text, (piece, mark) -> plain.append(piece));
        return plain.toString();
    }
}
