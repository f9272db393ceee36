package org.obrazac.forms.area;

import static org.obrazac.text.messages.StateMessages.PARCELS_OVERLAP;
import static org.obrazac.text.messages.StateMessages.PARCELS_OVERLAP_NOT_SUMMED;
import static org.obrazac.text.messages.StateMessages.PARCELS_OVERLAP_UNLESS_APART;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Point;
import org.obrazac.core.area.Ground;
import org.obrazac.engine.FormContext;
import org.obrazac.forms.area.geometry.OfficialAreas;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.ParcelReading;
import org.obrazac.forms.area.read.State;
import org.obrazac.sheet.Finding;
import org.obrazac.text.Message;

/** Finds the parcels that lie on each other in one coordinate system. Those are never summed, and never balanced together. */
final class Overlaps {
    /** Coordinates below this may be those of a parcel's own system. */
    private static final BigDecimal LARGEST_LOCAL = BigDecimal.valueOf(10_000);

    private static final int MOST_TOLD = 20;

    private final Set<Lot> overlapping = new HashSet<>();
    private final Set<OfficialAreas.Official> spoilt = Collections.newSetFromMap(new IdentityHashMap<>());

    /**
     * Reports them. A new state is checked with the old one that it covers, and the members of a control group by its fourth control.
     *
     * @param lots the typed parcels, by whose indexes the others name them
     */
    Overlaps(List<Lot> lots, OfficialAreas officials, Set<Integer> members, Flaws flaws, FormContext context) {
        List<Integer> tried = IntStream.range(0, lots.size())
                .filter(i -> lots.size() > 1
                        && lots.get(i).isSound()
                        && lots.get(i).state() != State.NEW
                        && !isOutlineOfGroup(lots.get(i), members))
                .boxed()
                .toList();
        Map<Integer, OfficialAreas.Official> wholes = new HashMap<>();
        officials.wholes().forEach(whole -> whole.parcels().forEach(index -> wholes.put(index, whole)));
        lots.stream()
                .filter(lot -> isOutlineOfGroup(lot, members))
                .findAny()
                .ifPresent(any -> overlapping.addAll(lots));
        int told = 0;
        for (Ground.Overlap overlap :
                Ground.overlaps(tried.stream().map(i -> lots.get(i).ground()).toList(), flaws.sliver())) {
            int first = tried.get(overlap.first());
            int second = tried.get(overlap.second());
            Lot one = lots.get(first);
            Lot other = lots.get(second);
            OfficialAreas.Official whole = wholes.get(first);
            boolean together = whole != null && whole.parcels().contains(second);
            boolean unclear = mayBeApart(one) && mayBeApart(other);
            if ((one.state() != other.state() && !together) || (unclear && areApart(one, other))) {
                continue;
            }
            Object[] arguments = {
                one.name(), other.name(), Flaws.described(overlap.common(), one.unit()), AreaTables.PART_NUMBER
            };
            if (together && unclear) {
                int errors = context.findings().count(Finding.Severity.ERROR);
                context.contents()
                        .doubts()
                        .raise(
                                other.ref(),
                                Finding.Severity.ERROR,
                                Message.of(PARCELS_OVERLAP_UNLESS_APART, arguments));
                if (errors == context.findings().count(Finding.Severity.ERROR)
                        && context.findings().passed()) {
                    continue;
                }
            } else if (together
                    || (one.state() == State.OLD && lots.stream().anyMatch(lot -> lot.state() == State.NEW))) {
                context.findings().error(other.ref(), PARCELS_OVERLAP, arguments);
            } else if (!(members.contains(first) && members.contains(second)) && told++ < MOST_TOLD) {
                context.findings().warn(other.ref(), PARCELS_OVERLAP_NOT_SUMMED, arguments);
            }
            Collections.addAll(overlapping, one, other);
            if (together) {
                spoilt.add(whole);
            }
            if (!unclear) {
                flaws.draw(overlap.common(), one.unit());
            }
        }
    }

    /** It lies on its members by design, and is not summed with them. */
    private static boolean isOutlineOfGroup(Lot lot, Set<Integer> members) {
        return !members.isEmpty() && lot.typed().orElseThrow().firstRow().is(ParcelReading.OUTLINE_OF_GROUP);
    }

    private static boolean mayBeApart(Lot lot) {
        return lot.state() == State.NONE
                && lot.typed().orElseThrow().typedCorners().findAny().isPresent()
                && lot.corners()
                        .allMatch(
                                corner -> corner.y().abs().max(corner.x().abs()).compareTo(LARGEST_LOCAL) < 0);
    }

    /** Each was measured from an origin of its own: both stand on an axis, or one name has a position in each. */
    private static boolean areApart(Lot one, Lot other) {
        Map<String, Point> positions = new HashMap<>();
        one.corners().forEach(corner -> positions.put(one.nameOf(corner), corner));
        return one.unit() != other.unit()
                || Stream.of(one, other)
                        .allMatch(lot -> lot.corners()
                                .anyMatch(corner ->
                                        corner.y().signum() == 0 || corner.x().signum() == 0))
                || other.corners()
                        .anyMatch(corner -> !positions
                                .getOrDefault(other.nameOf(corner), corner)
                                .coincides(corner));
    }

    void add(Lot lot) {
        overlapping.add(lot);
    }

    boolean canBeSummed(List<Lot> lots) {
        return lots.stream().filter(overlapping::contains).count() < 2
                && lots.stream().map(Lot::state).distinct().count() < 2;
    }

    boolean canBeBalanced(OfficialAreas.Official whole) {
        return !spoilt.contains(whole);
    }
}
