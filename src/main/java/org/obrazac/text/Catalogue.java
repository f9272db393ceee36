package org.obrazac.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** Every message in every language. A part has a file for each, such as {@code PART_en}. */
final class Catalogue {
    /** They are read in this order, and only as far as a message is looked for, so those that every job needs come first. */
    static final List<String> PARTS = List.of(
            "job",
            "filling",
            "protocol",
            "sheet",
            "area",
            "parcel",
            "table",
            "keys",
            "verify",
            "traverse",
            "detail",
            "book",
            "instrument",
            "levelling",
            "occupation",
            "front",
            "state",
            "drawing",
            "transformation",
            "export",
            "conditions",
            "observed",
            "network",
            "statistics",
            "weights",
            "gama",
            "audit",
            "server",
            "page",
            "addin");

    private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();
    private static final Map<Language, Map<String, String>> FOUND = new ConcurrentHashMap<>();

    private Catalogue() {}

    static String pattern(String key, Language language) {
        Map<String, String> found = FOUND.computeIfAbsent(language, any -> new ConcurrentHashMap<>());
        String known = found.get(key);
        return known != null
                ? known
                : found.computeIfAbsent(
                        key,
                        any -> find(key, language)
                                .orElseThrow(
                                        () -> new IllegalArgumentException("The catalogue has no message " + key)));
    }

    static Optional<String> find(String key, Language language) {
        for (String part : PARTS) {
            String pattern = file(part, language).getProperty(key);
            if (pattern != null) {
                return Optional.of(language.inScript(pattern));
            }
        }
        return Optional.empty();
    }

    static Properties file(String part, Language language) {
        return FILES.computeIfAbsent("messages/" + part + "_" + language.resourceName(), Resources::properties);
    }
}
