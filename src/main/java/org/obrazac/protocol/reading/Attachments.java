package org.obrazac.protocol.reading;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Calendar;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.obrazac.protocol.Protocol;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;
import org.obrazac.text.Release;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.VerifyMessages;

/**
 * What a protocol holds besides its pages.
 *
 * @param sha256 the input's hash as it was recorded, which need not be that of the attachment
 * @param design as it was recorded, which anyone may have written
 * @param time when the pages say that they were made
 * @param checks the verdicts of the checks that were made, by their ids; none in format 1
 * @param tables those that were read, as JSON; empty in format 1
 */
@SuppressWarnings("ArrayRecordComponent") // It only hands the file over, and is never compared.
public record Attachments(
        int format,
        String program,
        String template,
        Language language,
        Protocol.Signing signing,
        Protocol.Design design,
        ZonedDateTime time,
        Map<?, ?> options,
        String sha256,
        Protocol.Input input,
        Map<String, Object> result,
        Map<String, String> checks,
        byte[] tables) {
    /** The code of the problem that a later release's protocol gives. */
    public static final MessageKey LATER = VerifyMessages.PROTOCOL_LATER;

    private static final PdfName RELATIONSHIP = new PdfName("AFRelationship");
    private static final PdfName SOURCE = new PdfName("Source");

    public static Attachments read(Revisions revisions) throws Problem {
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
            return new Attachments(
                    format,
                    release(member(record, "program", String.class)),
                    member(record, "template", String.class),
                    Language.ofTag(member(options, "language", String.class))
                            .orElseThrow(() -> new IOException("language")),
                    constant(record, "signing", Protocol.Signing.NONE),
                    constant(record, "design", Protocol.Design.BUILT_IN),
                    record.containsKey("time")
                            ? ZonedDateTime.parse(member(record, "time", String.class))
                            : created(revisions.first()),
                    options,
                    member(input, "sha256", String.class),
                    new Protocol.Input(member(input, "name", String.class), content(sources.get(0))),
                    json(files, Protocol.RESULT_FILE),
                    format > 1 ? checks(record) : Map.of(),
                    format > 1 ? content(files, Protocol.TABLES_FILE) : new byte[0]);
        } catch (IOException | RuntimeException e) {
            throw new Problem(e, VerifyMessages.ATTACHMENTS_DAMAGED, Technical.of(e));
        }
    }

    private static Map<String, String> checks(Map<String, Object> record) throws IOException {
        Map<String, String> verdicts = new LinkedHashMap<>();
        for (Object check : member(record, "checks", List.class)) {
            verdicts.put(
                    member((Map<?, ?>) check, "id", String.class), member((Map<?, ?>) check, "verdict", String.class));
        }
        return verdicts;
    }

    /** The release's name stands on every page, so it may not be just any text. */
    private static String release(String program) throws IOException {
        if (!program.matches("\\d{1,4}(\\.\\d{1,4}){1,3}(-[\\w.]{1,12})?")) {
            throw new IOException(Protocol.RECORD_FILE + ": program");
        }
        return program;
    }

    private static <E extends Enum<E>> E constant(Map<String, Object> record, String key, E otherwise) {
        return Arrays.stream(otherwise.getDeclaringClass().getEnumConstants())
                .filter(constant -> Records.nameOf(constant).equals(record.get(key)))
                .findFirst()
                .orElse(otherwise);
    }

    /** Release 1.0.0 recorded the time only in the PDF's own information. */
    private static ZonedDateTime created(PdfReader reader) {
        Calendar time = PdfDate.decode(reader.getInfo().getOrDefault("CreationDate", ""));
        return time == null
                ? Instant.EPOCH.atZone(ZoneOffset.UTC)
                : time.toInstant()
                        .atZone(ZoneOffset.ofTotalSeconds(time.getTimeZone().getRawOffset() / 1000));
    }

    /** Whether this very release is named as the one that wrote it. */
    public boolean isOfThisRelease() {
        return program.equals(Release.version());
    }

    /** Whether its pages mark every value, and not only the figures of the result. */
    public boolean marksAll() {
        return format > 1;
    }

    public boolean complements() {
        return Boolean.TRUE.equals(options.get("complements"));
    }

    private static <T> T member(Map<?, ?> object, String key, Class<T> type) throws IOException {
        Object value = object.get(key);
        if (!type.isInstance(value)) {
            throw new IOException(Protocol.RECORD_FILE + ": " + key);
        }
        return type.cast(Objects.requireNonNull(value));
    }

    private static Map<String, Object> json(Map<String, PdfDictionary> files, String name) throws IOException {
        return Json.read(new String(content(files, name), StandardCharsets.UTF_8));
    }

    private static byte[] content(Map<String, PdfDictionary> files, String name) throws IOException {
        PdfDictionary file = files.get(name);
        if (file == null) {
            throw new IOException(name);
        }
        return content(file);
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
