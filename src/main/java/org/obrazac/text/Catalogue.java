package org.obrazac.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** Every message in every language. A part has a file for each, such as {@code PART_en}. */
final class Catalogue {
    static final List<String> PARTS = List.of(
            "sheet",
            "table",
            "job",
            "filling",
            "protocol",
            "keys",
            "verify",
            "area",
            "traverse",
            "detail",
            "book",
            "instrument",
            "levelling",
            "parcel",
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

    private static final Map<Language, Map<String, String>> LOADED = new ConcurrentHashMap<>();

    private Catalogue() {}

    static String pattern(String key, Language language) {
        String pattern = patterns(language).get(key);
        if (pattern == null) {
            throw new IllegalArgumentException("The catalogue has no message " + key);
        }
        return pattern;
    }

    static Map<String, String> patterns(Language language) {
        return LOADED.computeIfAbsent(language, Catalogue::load);
    }

    private static Map<String, String> load(Language language) {
        Map<String, String> patterns = new HashMap<>();
        for (String part : PARTS) {
            Properties file = Resources.properties("messages/" + part + "_" + language.resourceName());
            for (String key : file.stringPropertyNames()) {
                String pattern = file.getProperty(key);
                if (patterns.put(key, language.inScript(pattern)) != null) {
                    throw new IllegalStateException("The catalogue has two messages " + key);
                }
            }
        }
        return patterns;
    }
}
