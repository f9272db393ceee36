package org.obrazac.engine.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.points.Points;
import org.obrazac.sheet.Findings;
import org.obrazac.text.messages.JobMessages;

/** Runs the forms' steps so that each point is computed before it is used, in whatever order the sheets stand. */
public final class Schedule {
    private final List<Step> steps = new ArrayList<>();
    private final Set<String> promised = new HashSet<>();
    private final List<Runnable> plans = new ArrayList<>();
    private final List<Runnable> reports = new ArrayList<>();
    private @Nullable OpenStep open;

    /** There is one at most. */
    public void add(OpenStep step) {
        open = step;
    }

    public void add(Step step) {
        steps.add(step);
        promised.addAll(step.gives());
    }

    /** Says while reading that a form will type or compute these points, before its steps can be planned. */
    public void promise(Collection<String> names) {
        promised.addAll(names);
    }

    /** Runs when every form has been read, and may still add steps. */
    public void whenRead(Runnable plan) {
        plans.add(plan);
    }

    /** Whether some form has said that it gives this point. */
    public boolean isPromised(String name) {
        return promised.contains(name);
    }

    /** Runs after all steps, unless the input was refused. The protocol's sections follow the order of these. */
    public void finish(Runnable report) {
        reports.add(report);
    }

    public void run(Points points, Findings findings) {
        plans.forEach(Runnable::run);
        for (Step step : steps) {
            step.needs().forEach((name, cell) -> {
                if (!points.isListed(name) && !promised.contains(name) && (open == null || !open.mayGive(name))) {
                    findings.refuse(cell, JobMessages.POINT_UNKNOWN, name);
                }
            });
        }
        List<Step> waiting = new ArrayList<>(steps);
        while (!waiting.isEmpty() && !findings.refused()) {
            List<Step> blocked = new ArrayList<>();
            for (Step step : waiting) {
                if (step.needs().keySet().stream().allMatch(points::isListed)) {
                    step.action().run();
                } else {
                    blocked.add(step);
                }
            }
            if (blocked.size() == waiting.size() && !advance()) {
                Optional.ofNullable(open).ifPresent(OpenStep::explain);
                refuseCircle(blocked, points, findings);
            }
            waiting = blocked;
        }
        if (!findings.refused()) {
            advance();
        }
        for (Runnable report : reports) {
            if (!findings.refused()) {
                report.run();
            }
        }
    }

    private boolean advance() {
        return open != null && open.advance(promised);
    }

    /** Follows who waits for whom until a step comes round again. */
    private static void refuseCircle(List<Step> blocked, Points points, Findings findings) {
        List<Step> path = new ArrayList<>();
        List<String> awaited = new ArrayList<>();
        Step step = blocked.get(0);
        while (!path.contains(step)) {
            String name = step.needs().keySet().stream()
                    .filter(n -> !points.isListed(n))
                    .findFirst()
                    .orElseThrow();
            path.add(step);
            awaited.add(name);
            Optional<Step> giver = blocked.stream()
                    .filter(other -> other.gives().contains(name))
                    .findFirst();
            if (giver.isEmpty()) {
                // A field book, or a network without given points, names it and has no coordinates to give.
                findings.refuse(step.needs().get(name), JobMessages.POINT_UNKNOWN, name);
                return;
            }
            step = giver.get();
        }
        List<String> circle = awaited.subList(path.indexOf(step), awaited.size());
        findings.refuse(step.needs().get(circle.get(0)), JobMessages.POINTS_IN_CIRCLE, List.copyOf(circle));
    }
}
