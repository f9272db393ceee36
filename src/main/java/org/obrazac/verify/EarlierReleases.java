package org.obrazac.verify;

import java.util.Set;
import org.obrazac.text.Resources;

/** What is known of earlier releases: the keys of their messages, and so the codes of their findings, in {@code releases/VERSION.properties}. */
final class EarlierReleases {
    private static final Set<String> KNOWN = Set.of("1.0.0", "1.1.0", "1.2.0");

    private EarlierReleases() {}

    /** Whether a release is known not to have had the check that gives a finding. */
    static boolean lacked(String release, String code) {
        return KNOWN.contains(release)
                && !Resources.properties("releases/" + release).containsKey(code);
    }
}
