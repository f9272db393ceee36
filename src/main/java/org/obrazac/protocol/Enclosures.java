package org.obrazac.protocol;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.obrazac.protocol.data.Datum;
import org.obrazac.report.Control;
import org.obrazac.text.Json;

/**
 * What is attached to a protocol besides its input.
 *
 * @param result the JSON result
 * @param tables gives those that were read, as JSON. It is asked only when the pages are done
 * @param options the choices that computing again must repeat
 */
public record Enclosures(String result, Supplier<byte[]> tables, Map<String, Object> options) {
    /** A check that the computation made. Its id is the step to it in the places of the marks. */
    private record CheckMade(String id, Control.Kind kind, Control.Verdict verdict) {}

    /** The file {@link Protocol#RECORD_FILE}. */
    private record Manifest(
            int format,
            String program,
            String template,
            Protocol.Input.Facts input,
            Map<String, Object> options,
            String time,
            Protocol.Signing signing,
            Protocol.Design design,
            List<CheckMade> checks) {}

    void attachTo(PdfAFile archive, Protocol protocol, Protocol.Design design) {
        Manifest manifest = new Manifest(
                protocol.format(),
                protocol.version(),
                protocol.template(),
                protocol.input().facts(),
                options,
                protocol.time().withNano(0).toOffsetDateTime().toString(),
                protocol.signing(),
                design,
                checksOf(protocol.report().controls()));
        archive.attachInput(protocol.input());
        archive.attachJson(Protocol.RESULT_FILE, result.getBytes(StandardCharsets.UTF_8));
        archive.attachJson(Protocol.TABLES_FILE, tables.get());
        archive.attachJson(Protocol.RECORD_FILE, Json.write(manifest).getBytes(StandardCharsets.UTF_8));
    }

    private static List<CheckMade> checksOf(List<Control> controls) {
        List<String> ids = Datum.stepsByIds(controls);
        return IntStream.range(0, controls.size())
                .mapToObj(i -> new CheckMade(
                        ids.get(i), controls.get(i).kind(), controls.get(i).verdict()))
                .toList();
    }
}
