package org.obrazac.protocol;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.ZonedDateTime;
import java.util.HexFormat;
import java.util.Map;
import org.obrazac.report.Report;

/**
 * One document to be rendered.
 *
 * @param template the template that lays out the whole
 * @param options the choices that a later recomputation must repeat
 * @param result the JSON result, which is attached
 */
public record Protocol(
        String template,
        Report report,
        Input input,
        String result,
        Map<String, Object> options,
        Signing signing,
        boolean complements,
        String version,
        ZonedDateTime time) {
    /** The template of a computation's protocol. */
    public static final String COMPUTATION = "protocol";

    /** The template of an audit's report. */
    public static final String AUDIT = "audit";

    /** The version of what a protocol holds besides its pages; docs/protocol.md describes it. */
    public static final int FORMAT = 1;

    public static final String RESULT_FILE = "result.json";
    public static final String RECORD_FILE = "protocol.json";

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

        public String sha256() {
            try {
                return HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(content));
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
