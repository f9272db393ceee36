package org.obrazac.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.obrazac.engine.output.Results;
import org.obrazac.report.Control;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Json;
import org.obrazac.text.Language;

/** Writes the JSON result that docs/json.md describes. */
public final class ResultJson {
    /** Its version. */
    public static final int FORMAT = 1;

    private record ControlResult(
            Control.Kind kind, String subject, String name, String value, Control.Verdict verdict) {}

    private ResultJson() {}

    /** That of a job which has only findings. */
    static String of(WordedFindings worded) {
        Map<String, Object> result = begun(worded.findings());
        result.put("findings", worded.results());
        if (!worded.findings().refused()) {
            result.put("controls", List.of());
        }
        return Json.write(result);
    }

    private static Map<String, Object> begun(Findings findings) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("format", FORMAT);
        result.put("passed", findings.passed());
        return result;
    }

    static String of(Computation computation) {
        if (computation.findings().refused()) {
            return of(computation.worded());
        }
        Language language = computation.language();
        Results results = computation.results();
        Map<String, Object> result = begun(computation.findings());
        result.put("controlled", results.uncontrolled().isEmpty());
        result.put("uncontrolledPoints", results.uncontrolled());
        result.put("findings", computation.worded().results());
        result.put(
                "controls",
                results.controls().stream()
                        .map(control -> new ControlResult(
                                control.kind(),
                                control.subject().in(language),
                                control.name().in(language),
                                control.value().in(language),
                                control.verdict()))
                        .toList());
        result.putAll(results.json());
        result.put("reading", computation.account());
        return Json.write(result);
    }
}
