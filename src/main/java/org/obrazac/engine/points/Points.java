package org.obrazac.engine.points;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Message;
import org.obrazac.text.messages.JobMessages;

/** The register of given and computed points. */
public final class Points {
    private final Map<String, KnownPoint> byName = new LinkedHashMap<>();
    private final Set<String> confirmed = new HashSet<>();
    private final List<KnownPoint> unlisted = new ArrayList<>();
    private final Heights heights = new Heights();
    private final Findings findings;

    public Points(Findings findings) {
        this.findings = findings;
    }

    /** The first position of a name holds; a different later one is an error. */
    public void add(KnownPoint point) {
        KnownPoint first = byName.putIfAbsent(point.name(), point);
        if (first == null) {
            return;
        }
        if (first.asReadBy(point.row().table()).position().coincides(point.position())) {
            if (first.computed() && point.computed()) {
                confirmed.add(point.name());
            }
        } else if (!findings.refused()) {
            findings.add(twoPositions(Finding.Severity.ERROR, point, first));
        }
    }

    /** The finding for a suspect position, at the cell that differs from the trusted one. */
    public static Finding twoPositions(Finding.Severity severity, KnownPoint suspect, KnownPoint trusted) {
        return new Finding(
                severity,
                Message.of(
                        JobMessages.POINT_TWO_POSITIONS,
                        suspect.name(),
                        suspect.position().y(),
                        suspect.position().x(),
                        trusted.position().y(),
                        trusted.position().x(),
                        trusted.cellDifferingFrom(suspect.position())),
                suspect.cellDifferingFrom(trusted.position()));
    }

    /** Tells, while reading, of a typed position that its form keeps out of the register, as a parcel's corner is. */
    public void addUnlisted(KnownPoint point) {
        unlisted.add(point);
    }

    /** Every position that the job has so far, in the register or not. */
    public List<KnownPoint> withUnlisted() {
        return Stream.concat(byName.values().stream(), unlisted.stream()).toList();
    }

    public Heights heights() {
        return heights;
    }

    /** Whether the point was computed twice, with the same result. */
    public boolean isConfirmed(String name) {
        return confirmed.contains(name);
    }

    public boolean isListed(String name) {
        return byName.containsKey(name);
    }

    public KnownPoint get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    public Collection<KnownPoint> all() {
        return Collections.unmodifiableCollection(byName.values());
    }
}
