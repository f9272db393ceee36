package org.obrazac.engine;

import org.obrazac.report.Control;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import java.util.LinkedHashMap;
import java.util.Map;
/** Writes a computation's JSON result. */
final class ResultJson {
    private record ControlResult(Control.Kind kind, String subject, String name, String value, Control.Verdict verdict) {}

    private ResultJson() {}

    static String of(Computation computation) {
        Language language = computation.language();
        Results results = computation.results();
        boolean computed = !computation.findings().refused();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("format", Computation.FORMAT);
        result.put("passed", computation.findings().passed());
        if (computed && computation.contents().isPresent()) {
            result.put("controlled", results.uncontrolled().isEmpty());
            result.put("uncontrolledPoints", results.uncontrolled());
        }
        result.put("findings", computation.findingResults());
        if (computed) {
            result.put("controls", results.controls().stream()
                    .map(control -> new ControlResult(control.kind(), control.subject().in(language), control.name().in(language), control.value().in(language), control.verdict()))
                    .toList());
            result.putAll(results.json());
            computation.contents().ifPresent(contents -> result.put("reading", contents.account()));
        }
        return Json.write(result);
    }
}
