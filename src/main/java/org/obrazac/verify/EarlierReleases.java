package org.obrazac.verify;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.text.Release;
import org.obrazac.text.Resources;
import org.obrazac.verify.marks.Claims;

/**
 * What is known of earlier releases, from {@code releases/VERSION.properties}. The keys there are those of a release's messages,
 * which are the codes of its findings too, and the ids of its sections and listings. A message's value lists the numerals in its
 * fixed words.
 */
final class EarlierReleases {
    /** The key of the words with digits that a release's built-in templates wrote by themselves. */
    private static final String TEMPLATE_WORDS = "words-of-templates";

    private static final Map<String, Properties> KNOWN = Stream.of(Resources.properties("releases/index")
                    .getProperty("releases")
                    .split(" ", -1))
            .collect(Collectors.toMap(release -> release, release -> Resources.properties("releases/" + release)));

    /** The first release that wrote stored format 2. */
    private static final String FIRST_MARKING = "1.3.0";

    private EarlierReleases() {}

    /** Whether a release is known not to have had a message, a section or a listing. */
    static boolean lacked(String release, String id) {
        Properties known = KNOWN.get(release);
        return known != null && !known.containsKey(id);
    }

    /** Whether a release came before this one, and marked every value that it printed. */
    static boolean markedAll(String release) {
        return compare(release, FIRST_MARKING) >= 0 && compare(release, Release.version()) < 0;
    }

    private static int compare(String release, String other) {
        return Arrays.compare(numbersOf(release), numbersOf(other));
    }

    private static int[] numbersOf(String release) {
        return Stream.of(release.replaceFirst("-.*", "").split("\\.", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    static Claims claimsOf(Attachments stored) {
        Map<String, Set<String>> numerals = new HashMap<>();
        for (Properties release : KNOWN.values()) {
            for (String key : release.stringPropertyNames()) {
                if (!release.getProperty(key).isEmpty()) {
                    numerals.computeIfAbsent(key, any -> new HashSet<>())
                            .addAll(List.of(release.getProperty(key).split(" ", -1)));
                }
            }
        }
        Set<String> words = Objects.requireNonNullElse(numerals.remove(TEMPLATE_WORDS), Set.of());
        return new Claims(
                stored.design() == Protocol.Design.BUILT_IN,
                id -> markedAll(stored.program()) && lacked(stored.program(), id),
                numerals,
                words);
    }
}
