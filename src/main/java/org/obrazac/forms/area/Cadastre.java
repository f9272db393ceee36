package org.obrazac.forms.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.geometry.Divisions;
import org.obrazac.forms.area.geometry.OfficialAreas;
import org.obrazac.forms.area.read.State;

/** Settles the parcels' final areas, parts and states in the order in which they depend on each other, and then writes their papers. */
final class Cadastre {
    private final FormContext context;
    private final Divisions divisions;
    private final Flaws flaws;
    private final LotSketches sketches;
    private final LandParts parts;
    private final ParcelResults parcels;
    private final List<DivisionResults> divided = new ArrayList<>();

    Cadastre(ParcelResults parcels, Divisions divisions, FormContext context) {
        this.context = context;
        this.parcels = parcels;
        this.divisions = divisions;
        this.flaws = new Flaws(context);
        this.sketches = new LotSketches(flaws);
        this.parts = new LandParts(flaws, context);
    }

    /**
     * Does all that.
     *
     * @param registered the old parcels that have no corners
     * @param members the indexes of the parcels that are in a control group
     */
    void write(List<Lot> registered, OfficialAreas officials, Set<Integer> members) {
        Results results = context.results();
        List<Lot> lots = parcels.lots();
        Overlaps overlaps = new Overlaps(lots, officials, members, flaws, context);
        Balancing balancing = new Balancing(officials, parcels.parcels(), lots, overlaps, results);
        registered.forEach(lot -> parts.addTyped(lot, parcels.drawnParts()));
        settle(lot -> lot.state() != State.NEW, List.of());

        List<Lot> olds = Stream.concat(lots.stream().filter(lot -> lot.state() == State.OLD), registered.stream())
                .toList();
        List<Lot> news = lots.stream().filter(lot -> lot.state() == State.NEW).toList();
        List<Change> changes = new ArrayList<>(
                news.isEmpty() ? List.of() : new StateMatching(flaws, overlaps, context).match(olds, news));
        settle(lot -> lot.state() == State.NEW, changes);
        Set<Lot> changed = changes.stream()
                .flatMap(change -> Stream.concat(change.before().stream(), change.covering().stream()))
                .collect(Collectors.toSet());
        lots.stream()
                .filter(lot -> !lot.children().isEmpty() && !changed.contains(lot))
                .forEach(lot -> changes.add(Change.ofDivision(lot)));

        List<Lot> unchanged = lots.stream()
                .filter(lot -> lot.children().isEmpty() && !changed.contains(lot))
                .toList();
        parcels.finish(Set.copyOf(unchanged), overlaps);
        ListedAreas.fill(lots, context);
        balancing.finish(context);
        divided.forEach(division -> division.finish(sketches, context.findings()));
        parts.finish(Stream.concat(registered.stream(), lots.stream().flatMap(Cadastre::withDescendants))
                .toList());
        ChangeResults.write(changes, sketches, results);
        AreaPlan.add(parcels.parcels(), lots, changes, results.plan());
    }

    private static Stream<Lot> withDescendants(Lot lot) {
        return Stream.concat(Stream.of(lot), lot.children().stream().flatMap(Cadastre::withDescendants));
    }

    /** Gives some of the typed parcels, whose final areas are known, their parts and their divisions. */
    private void settle(Predicate<Lot> chosen, List<Change> changes) {
        List<Lot> lots = parcels.lots();
        lots.stream().filter(chosen).forEach(lot -> parts.addTyped(lot, parcels.drawnParts()));
        changes.stream()
                .filter(change -> change.comparison() != null && change.flaws().isEmpty())
                .forEach(change -> parts.follow(
                        change.before(),
                        change.covering(),
                        lot -> lot.typed().isPresent()
                                && lot.parts().isEmpty()
                                && lot.use().isEmpty()));
        IntStream.range(0, lots.size()).filter(i -> chosen.test(lots.get(i))).forEach(i -> divide(lots.get(i), i));
    }

    /** @param typed the index of the typed parcel that it is, or comes from */
    private void divide(Lot lot, int typed) {
        divisions.of(typed, lot.name()).ifPresent(division -> {
            divided.add(new DivisionResults(lot, division, context.results()));
            parts.follow(List.of(lot), lot.children(), child -> true);
            lot.children().stream()
                    .filter(child -> !child.name().equals(lot.name()))
                    .forEach(child -> divide(child, typed));
        });
    }
}
