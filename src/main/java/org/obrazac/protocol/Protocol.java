package org.obrazac.protocol;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Report;
import org.obrazac.text.Clock;
import org.obrazac.text.Records;
import org.obrazac.text.Text;

/**
 * One document to be rendered.
 *
 * @param format the stored format in which its pages are marked
 * @param template the template that lays out the whole
 */
public record Protocol(
        int format,
        String template,
        Report report,
        Input input,
        Signing signing,
        boolean complements,
        String version,
        ZonedDateTime time) {
    /** The template of a computation's protocol. */
    public static final String COMPUTATION = "protocol";

    /** The template of an audit's report. */
    public static final String AUDIT = "audit";

    /** The version of what a protocol holds besides its pages; docs/stored-formats.md describes it. */
    public static final int FORMAT = 2;

    public static final String RESULT_FILE = "result.json";
    public static final String TABLES_FILE = "tables.json";
    public static final String RECORD_FILE = "protocol.json";

    /** What its templates see, apart from their functions. */
    public Map<String, Object> variables() {
        Map<String, Object> variables = new HashMap<>();
        Records.names(report).forEach(name -> variables.put(name, Records.get(report, name)));
        variables.put("language", report.language().tag());
        variables.put("input", input.facts());
        variables.put("version", version);
        variables.put("signing", signing);
        variables.put("time", (Text) language -> Clock.format(time, language));
        return variables;
    }

    /** What the pages are to say of their signature. */
    public enum Signing {
        NONE,
        SELF_SIGNED,
        KEY
    }

    /** Whose templates laid out the pages, apart from the letterhead. */
    public enum Design {
        BUILT_IN,
        OWN
    }

    /** The file that was computed, which is attached byte for byte. */
    public static final class Input {
        private final String name;
        private final byte[] content;
        private @Nullable String sha256;

        public Input(String name, byte[] content) {
            this.name = name;
            this.content = content.clone();
        }

        public String name() {
            return name;
        }

        public byte[] content() {
            return content.clone();
        }

        /** In bytes. */
        public int size() {
            return content.length;
        }

        public synchronized String sha256() {
            try {
                if (sha256 == null) {
                    sha256 = HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(content));
                }
                return sha256;
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
        }

        Facts facts() {
            return new Facts(name, sha256());
        }

        /** What the pages and the record say of it. */
        record Facts(String name, String sha256) {}
    }
}
