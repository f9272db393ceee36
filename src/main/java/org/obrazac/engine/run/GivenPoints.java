package org.obrazac.engine.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.obrazac.engine.Computation;
import org.obrazac.input.InputFile;
import org.obrazac.input.PointList;
import org.obrazac.input.instrument.Coordinates;
import org.obrazac.report.Plan;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/** Reads the file from which a job takes further given points. */
public final class GivenPoints {
    private GivenPoints() {}

    /**
     * All the points that the file gives when it is computed as a job of its own.
     *
     * @param remarks is told how many were taken, and the file's warnings
     */
    public static PointList read(String name, byte[] content, Engine engine, List<Text> remarks) throws Problem {
        Computation computed;
        try {
            computed =
                    engine.compute(InputFile.openList(content, engine.choices().angles()));
        } catch (Problem problem) {
            throw new Problem(problem, InstrumentMessages.POINTS_UNUSABLE, name, problem.reason());
        }
        List<Finding> findings = computed.findings().all();
        if (!computed.findings().passed()) {
            throw new Problem(InstrumentMessages.POINTS_UNUSABLE, name, placed(findings.get(0)));
        }
        Plan plan = computed.plan();
        Map<String, Coordinates> points = new LinkedHashMap<>();
        for (Plan.Place place : plan.places()) {
            if (points.put(
                            place.name(),
                            new Coordinates(
                                    place.position().y(), place.position().x(), place.height()))
                    != null) {
                throw new Problem(
                        InstrumentMessages.POINTS_UNUSABLE,
                        name,
                        Message.of(InstrumentMessages.POINTS_TWICE, place.name()));
            }
        }
        plan.benchmarks()
                .forEach(benchmark ->
                        points.putIfAbsent(benchmark.name(), new Coordinates(null, null, benchmark.height())));
        if (points.isEmpty() || plan.inHvats()) {
            throw new Problem(InstrumentMessages.POINTS_UNUSABLE, name, Message.of(InstrumentMessages.POINTS_NONE));
        }
        remarks.add(Message.of(
                InstrumentMessages.POINTS_TAKEN,
                name,
                points.size(),
                points.values().stream().filter(point -> point.h() != null).count()));
        findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .forEach(finding -> remarks.add(Message.of(InstrumentMessages.POINTS_AT, name, placed(finding))));
        Map<String, String> codes = new HashMap<>();
        plan.places()
                .forEach(place -> Optional.ofNullable(place.code()).ifPresent(code -> codes.put(place.name(), code)));
        return new PointList(name, points, codes);
    }

    private static Text placed(Finding finding) {
        CellRef cell = finding.cell();
        return cell == null ? finding.message() : Message.of(InstrumentMessages.POINTS_AT, cell, finding.message());
    }
}
