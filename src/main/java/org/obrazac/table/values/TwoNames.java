package org.obrazac.table.values;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two ends of a line that one cell names, as in R1-R2, BV 11 – R1 or A → B. */
public record TwoNames(String left, String right) {
    /** A dash between spaces parts two names before a bare one does, since R-1 is a name too. */
    private static final List<Pattern> SEPARATORS = Stream.of(" *(?:->|→) *", " +[-–—] +", " *[–—] *", "-")
            .map(Pattern::compile)
            .toList();

    /** Letters with a dash and a number are one name. */
    private static final Pattern ONE_NAME = Pattern.compile("\\p{L}+-\\d+");

    public static Optional<TwoNames> in(String text) {
        return SEPARATORS.stream()
                .map(separator -> separator.split(text, -1))
                .filter(names -> names.length == 2 && !names[0].isEmpty() && !names[1].isEmpty())
                .map(names -> new TwoNames(names[0], names[1]))
                .findFirst();
    }

    /** Whether it cannot be taken for a single name. */
    public static boolean areBeyondDoubtIn(String text) {
        return in(text).isPresent() && !ONE_NAME.matcher(text).matches();
    }
}
