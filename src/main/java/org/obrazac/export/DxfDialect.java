package org.obrazac.export;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a drawing holds its names. Release 12 opens in every program, but has one code page, and GDAL does not decode
 * {@code \U+010C} in its TEXT. It does in the MTEXT of release 2000, which is written where no code page has all the letters.
 */
enum DxfDialect {
    CENTRAL_EUROPEAN("AC1009", "ANSI_1250", Charset.forName("windows-1250")),
    CYRILLIC("AC1009", "ANSI_1251", Charset.forName("windows-1251")),
    UNICODE("AC1015", "ANSI_1252", StandardCharsets.US_ASCII);

    private final String version;
    private final String codePage;

    @SuppressWarnings("ImmutableEnumChecker") // Charsets are immutable.
    private final Charset charset;

    DxfDialect(String version, String codePage, Charset charset) {
        this.version = version;
        this.codePage = codePage;
        this.charset = charset;
    }

    /** The first that can hold all these names. TEXT has no way to write a backslash that must not begin an escape. */
    static DxfDialect of(Stream<String> names) {
        String all = names.map(DxfDialect::oneLine).collect(Collectors.joining(" "));
        return Stream.of(CENTRAL_EUROPEAN, CYRILLIC)
                .filter(dialect ->
                        all.indexOf('\\') < 0 && dialect.charset.newEncoder().canEncode(all))
                .findFirst()
                .orElse(UNICODE);
    }

    String version() {
        return version;
    }

    String codePage() {
        return codePage;
    }

    Charset charset() {
        return charset;
    }

    /** With nothing that a reader takes for a line's end or a control code. */
    String escaped(String name) {
        String plain =
                oneLine(name.contains("%%") ? name.replace("%", "%%%") : name).replace("^", "^ ");
        if (this != UNICODE) {
            return plain;
        }
        return plain.replaceAll("[\\\\{}]", "\\\\$0")
                .chars()
                .mapToObj(c -> c > '~' ? String.format(Locale.ROOT, "\\U+%04X", c) : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String oneLine(String name) {
        return name.replaceAll("\\p{Cc}", " ");
    }
}
