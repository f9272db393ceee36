package org.obrazac.protocol.data;

import java.util.List;
import java.util.function.Consumer;

/**
 * Sums up a document's markup and marks, apart from its letterhead, to tell whether an office's templates give the same pages as the
 * built-in ones. It guards against no forger: verifying compares the pages themselves.
 */
public final class MarkupDigest implements Consumer<String> {
    private static final List<String> LETTERHEAD = List.of("<letterhead>", "</letterhead>");
    private static final long PRIME = 0x100000001b3L;

    private final Marks marks;
    private final StringBuilder token = new StringBuilder();

    /** How many of the letterhead's two tags have come, and how many signs of the next. */
    private int tags;

    private int matched;
    private long sum;

    /** The sum up to the last sign that is no white space. */
    private long value;

    public MarkupDigest(Marks marks) {
        this.marks = marks;
    }

    /** Takes the next part of the markup. */
    @Override
    public void accept(String part) {
        for (int i = 0; i < part.length(); i++) {
            char sign = part.charAt(i);
            if (sign != Marks.TOKEN && token.isEmpty()) {
                add(sign);
                value = Character.isWhitespace(sign) ? value : sum;
                followTags(sign);
            } else if (token.append(sign).length() == Marks.TOKEN_LENGTH) {
                add(marks.textAt(token.toString(), 0).hashCode());
                token.setLength(0);
            }
        }
    }

    private void add(int more) {
        sum = tags == 1 ? sum : (sum ^ more) * PRIME;
    }

    private void followTags(char sign) {
        if (tags < LETTERHEAD.size()) {
            String tag = LETTERHEAD.get(tags);
            matched = sign == tag.charAt(matched) ? matched + 1 : sign == '<' ? 1 : 0;
            if (matched == tag.length()) {
                tags++;
                matched = 0;
            }
        }
    }

    public long value() {
        return value;
    }
}
