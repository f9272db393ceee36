package org.obrazac.forms.area.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding.Severity;
import org.obrazac.sheet.Findings;
import org.obrazac.text.messages.AreaMessages;

/** Finds one name with two positions among the parcels, the outlines and the register, and names the likelier slip. */
public final class Positions {
    private final Points points;
    private final Findings findings;
    private final Map<String, List<Corner>> byName = new LinkedHashMap<>();
    private final Set<String> disputed = new HashSet<>();

    public Positions(Points points, Findings findings) {
        this.points = points;
        this.findings = findings;
    }

    /**
     * Enters one parcel's corners. Where most of its names are already taken by other positions, it was numbered on its
     * own and not miscopied, and is left out with a warning.
     */
    public void enter(String parcel, CellRef ref, List<Corner> corners) {
        List<Corner> typed = corners.stream()
                .filter(corner -> corner.entry().typed() != null)
                .toList();
        List<Corner> shared = typed.stream()
                .filter(corner -> !others(corner.name(), corner).isEmpty())
                .toList();
        long clashes = shared.stream()
                .filter(corner -> others(corner.name(), corner).stream()
                        .noneMatch(other -> other.position().coincides(corner.position())))
                .count();
        if (clashes > 2 && 2 * clashes > shared.size()) {
            findings.warn(ref, AreaMessages.FIGURE_NUMBERED_APART, parcel);
        } else {
            typed.forEach(corner -> byName.computeIfAbsent(corner.name(), name -> new ArrayList<>())
                    .add(corner));
        }
    }

    /** The register's point comes first, and so wins a tie; an outline, entered last, loses it. */
    private List<KnownPoint> others(String name, Corner reader) {
        return Stream.concat(
                        points.isListed(name)
                                ? Stream.of(points.get(name)
                                        .asReadBy(reader.entry().row().table()))
                                : Stream.empty(),
                        byName.getOrDefault(name, List.of()).stream().map(Corner::known))
                .toList();
    }

    public void report() {
        for (Map.Entry<String, List<Corner>> named : byName.entrySet()) {
            String name = named.getKey();
            List<KnownPoint> all = others(name, named.getValue().get(0));
            KnownPoint trusted = Collections.max(
                    all,
                    Comparator.comparingLong(a -> all.stream()
                            .filter(b -> b.position().coincides(a.position()))
                            .count()));
            for (KnownPoint point : all) {
                if (!point.position().coincides(trusted.position())) {
                    findings.add(Points.twoPositions(Severity.ERROR, point, trusted));
                    disputed.add(name);
                }
            }
        }
    }

    /** Whether a finding already names this point, and so explains what follows from it. */
    boolean isDisputed(String name) {
        return disputed.contains(name);
    }

    /** Reports a row that closes a ring with other coordinates than the row that it repeats. */
    public static void checkClosingRows(List<PointEntry> entries, int corners, Points points, Findings findings) {
        for (int i = corners; i < entries.size(); i++) {
            PointEntry copy = entries.get(i);
            PointEntry original = entries.get(i - corners);
            if (!copy.position(points).coincides(original.position(points))) {
                findings.add(Points.twoPositions(
                        Severity.ERROR,
                        new Corner(copy, copy.position(points)).known(),
                        new Corner(original, original.position(points)).known()));
            }
        }
    }
}
