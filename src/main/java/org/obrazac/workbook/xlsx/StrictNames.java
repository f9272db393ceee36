package org.obrazac.workbook.xlsx;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.Deflater;

/** Turns a Strict workbook (ISO/IEC 29500) into a transitional one, which POI reads. They differ in their namespaces. */
public final class StrictNames {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final Pattern NAME =
            Pattern.compile("(?<=[\"'])" + Pattern.quote(STRICT) + "(\\w+)/([\\w/]+)(?=[\"'])");

    private StrictNames() {}

    /** Any other workbook comes back as it is. */
    public static byte[] transitional(byte[] content) throws IOException {
        if (!Zip.part(content, "_rels/.rels").map(StrictNames::text).orElse("").contains(STRICT)) {
            return content;
        }
        Map<String, byte[]> parts = Zip.unpack(content);
        parts.replaceAll((name, part) -> name.endsWith(".xml") || name.endsWith(".rels") ? renamed(part) : part);
        return Zip.pack(parts, Deflater.NO_COMPRESSION);
    }

    private static byte[] renamed(byte[] part) {
        return NAME.matcher(text(part))
                .replaceAll(name -> "http://schemas.openxmlformats.org/" + name.group(1) + "/2006/"
                        + name.group(2).replace("Properties", "-properties"))
                .replace(" conformance=\"strict\"", "")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Each byte is one character here, so that nothing but the names changes. */
    private static String text(byte[] part) {
        return new String(part, StandardCharsets.ISO_8859_1);
    }
}
