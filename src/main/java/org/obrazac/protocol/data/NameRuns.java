package org.obrazac.protocol.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a list of points' names shortly, and loses none. */
final class NameRuns {
    /** A shorter list is written out. */
    private static final int SHORTEST_LIST = 30;

    private static final int SHORTEST_RUN = 5;
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");

    private static final Phrase UP_TO = Phrase.of(" … ", null);

    private NameRuns() {}

    /** As in A, 101 … 340, B. */
    static Phrase joined(List<Phrase> names) {
        List<Phrase> parts = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= names.size(); to++) {
            if (to == names.size()
                    || !follows(names.get(to).text(), names.get(to - 1).text())) {
                boolean isRun = names.size() >= SHORTEST_LIST && to - from >= SHORTEST_RUN;
                parts.addAll(
                        isRun
                                ? List.of(Phrase.of(List.of(names.get(from), UP_TO, names.get(to - 1))))
                                : names.subList(from, to));
                from = to;
            }
        }
        return Phrases.listed(parts);
    }

    private static boolean follows(String name, String before) {
        return NUMBER.matcher(before).matches() && name.equals(Integer.toString(Integer.parseInt(before) + 1));
    }
}
