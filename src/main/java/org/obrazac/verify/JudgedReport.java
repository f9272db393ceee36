package org.obrazac.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.obrazac.protocol.data.Datum;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.report.Conclusion;
import org.obrazac.report.Control;
import org.obrazac.report.Report;

/** Today's report with only the checks and findings that a protocol of another release has, since its pages cannot show the others. */
final class JudgedReport {
    private JudgedReport() {}

    static Report of(Report today, Attachments stored) {
        List<String> ids = Datum.stepsByIds(today.controls());
        List<Control> controls = IntStream.range(0, ids.size())
                .filter(i -> stored.checks().containsKey(ids.get(i)))
                .mapToObj(today.controls()::get)
                .toList();
        List<String> attached = attachedFindings(stored);
        int warnings = (int) attached.stream()
                .filter(finding -> finding.startsWith("warning "))
                .count();
        boolean testFailed =
                attached.stream().anyMatch(finding -> Conclusion.tellsOfFailedTest(finding.split(" ", 3)[1]));
        List<Report.Remark> findings = new ArrayList<>();
        for (Report.Remark finding : today.findings()) {
            if (attached.remove(finding.severity() + " " + finding.code() + " " + finding.place())) {
                findings.add(finding);
            }
        }
        boolean measured = controls.stream()
                .anyMatch(control ->
                        control.kind() == Control.Kind.MEASUREMENT && control.verdict() != Control.Verdict.UNCHECKED);
        return new Report(
                today.language(),
                Boolean.TRUE.equals(stored.result().get("passed")),
                today.controlled(),
                today.uncontrolled(),
                warnings,
                new Conclusion(measured, today.uncontrolled(), warnings, testFailed).sentence(),
                today.cover(),
                today.headlines(),
                controls,
                findings,
                today.sections(),
                today.xQuarters(),
                today.anyInHvats());
    }

    private static List<String> attachedFindings(Attachments stored) {
        List<String> attached = new ArrayList<>();
        for (Object item : stored.result().get("findings") instanceof List<?> items ? items : List.of()) {
            if (item instanceof Map<?, ?> finding) {
                String place = finding.containsKey("cell") ? finding.get("sheet") + "!" + finding.get("cell") : "";
                attached.add(finding.get("severity") + " " + finding.get("code") + " " + place);
            }
        }
        return attached;
    }
}
