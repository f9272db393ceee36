package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.protocol.Protocol;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.VerifyMessages;

/**
 * What a protocol holds besides its pages.
 *
 * @param sha256 the input's hash as it was recorded, which need not be that of the attachment
 */
public record Stored(
        int format,
        String program,
        String template,
        Language language,
        @Nullable AngleUnit angles,
        Map<?, ?> options,
        String sha256,
        Protocol.Input input,
        Map<String, Object> result) {
    /** The code of the problem that a later release's protocol gives. */
    public static final MessageKey LATER = VerifyMessages.PROTOCOL_LATER;

    private static final PdfName RELATIONSHIP = new PdfName("AFRelationship");
    private static final PdfName SOURCE = new PdfName("Source");

    public static Stored read(Revisions revisions) throws Problem {
        try {
            Map<String, PdfDictionary> files = attachments(revisions.latest());
            if (!files.containsKey(Protocol.RECORD_FILE)) {
                throw new Problem(VerifyMessages.PROTOCOL_MISSING);
            }
            Map<String, Object> record = json(files, Protocol.RECORD_FILE);
            int format = member(record, "format", BigDecimal.class).intValueExact();
            if (format > Protocol.FORMAT) {
                throw new Problem(
                        LATER,
                        "format " + format,
                        record.getOrDefault("program", "?").toString());
            }
            List<PdfDictionary> sources = files.values().stream()
                    .filter(file -> SOURCE.equals(file.getAsName(RELATIONSHIP)))
                    .toList();
            if (sources.size() != 1) {
                throw new IOException("AFRelationship Source: " + sources.size());
            }
            Map<?, ?> input = member(record, "input", Map.class);
            Map<?, ?> options = member(record, "options", Map.class);
            return new Stored(
                    format,
                    member(record, "program", String.class),
                    member(record, "template", String.class),
                    Language.ofTag(member(options, "language", String.class))
                            .orElseThrow(() -> new IOException("language")),
                    options.containsKey("angles")
                            ? AngleUnit.ofFlag(member(options, "angles", String.class))
                                    .orElseThrow(() -> new IOException("angles"))
                            : null,
                    options,
                    member(input, "sha256", String.class),
                    new Protocol.Input(member(input, "name", String.class), content(sources.get(0))),
                    json(files, Protocol.RESULT_FILE));
        } catch (IOException | RuntimeException e) {
            throw new Problem(e, VerifyMessages.ATTACHMENTS_DAMAGED, Problem.detail(e));
        }
    }

    private static <T> T member(Map<?, ?> object, String key, Class<T> type) throws IOException {
        Object value = object.get(key);
        if (!type.isInstance(value)) {
            throw new IOException(Protocol.RECORD_FILE + ": " + key);
        }
        return type.cast(Objects.requireNonNull(value));
    }

    private static Map<String, Object> json(Map<String, PdfDictionary> files, String name) throws IOException {
        PdfDictionary file = files.get(name);
        if (file == null) {
            throw new IOException(name);
        }
        return Json.read(new String(content(file), StandardCharsets.UTF_8));
    }

    /** Viewers choose differently among a file's streams, so all must be the same one. */
    private static byte[] content(PdfDictionary file) throws IOException {
        PdfDictionary streams = file.getAsDict(PdfName.EF);
        if (streams.getKeys().stream().map(streams::getDirectObject).distinct().count() != 1) {
            throw new IOException("EF");
        }
        return Pdfs.content(streams.get(streams.getKeys().iterator().next()));
    }

    private static Map<String, PdfDictionary> attachments(PdfReader reader) throws IOException {
        Map<String, PdfDictionary> files = new HashMap<>();
        PdfDictionary names = reader.getCatalog().getAsDict(PdfName.NAMES);
        PdfDictionary tree = names == null ? null : names.getAsDict(PdfName.EMBEDDEDFILES);
        PdfArray pairs = tree == null ? null : tree.getAsArray(PdfName.NAMES);
        for (int i = 0; pairs != null && i < pairs.size(); i += 2) {
            String name = pairs.getAsString(i).toUnicodeString();
            if (files.put(name, pairs.getAsDict(i + 1)) != null) {
                throw new IOException("2 × " + name);
            }
        }
        return files;
    }
}
