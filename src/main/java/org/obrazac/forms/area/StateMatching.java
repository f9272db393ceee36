package org.obrazac.forms.area;

import static org.obrazac.result.Expression.solved;
import static org.obrazac.text.messages.ParcelMessages.BALANCING_BEYOND_LIMIT;
import static org.obrazac.text.messages.StateMessages.STATE_CONTROL_COVER;
import static org.obrazac.text.messages.StateMessages.STATE_CONTROL_LIMIT;
import static org.obrazac.text.messages.StateMessages.STATE_GAP;
import static org.obrazac.text.messages.StateMessages.STATE_NOT_COVERED;
import static org.obrazac.text.messages.StateMessages.STATE_NO_LIMIT;
import static org.obrazac.text.messages.StateMessages.STATE_NO_OFFICIAL;
import static org.obrazac.text.messages.StateMessages.STATE_OUTSIDE;
import static org.obrazac.text.messages.StateMessages.STATE_OVERLAP;
import static org.obrazac.text.messages.StateMessages.STATE_VALUE_COVERED;
import static org.obrazac.text.messages.StateMessages.STATE_VALUE_FLAWS;
import static org.obrazac.text.messages.StateMessages.STATE_VALUE_NO_CORNERS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.Ground;
import org.obrazac.core.area.LengthUnit;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.output.Results;
import org.obrazac.forms.area.geometry.OfficialAreas;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.State;
import org.obrazac.result.Check;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.text.Text;

/** Finds which new parcels cover which old ones, checks that they fill them, and balances them to their official areas. */
final class StateMatching {
    /** Old and new parcels that belong together. */
    private record Cluster(List<Lot> before, List<Lot> after) {
        Cluster() {
            this(new ArrayList<>(), new ArrayList<>());
        }

        void add(Lot lot) {
            (lot.state() == State.OLD ? before : after).add(lot);
        }

        Stream<Lot> all() {
            return Stream.concat(before.stream(), after.stream());
        }

        Ground ground(List<Lot> side) {
            return Ground.union(
                    side.stream().filter(Lot::hasCorners).map(Lot::ground).toList());
        }
    }

    private final Flaws flaws;
    private final Overlaps overlaps;
    private final Results results;
    private final Findings findings;

    StateMatching(Flaws flaws, Overlaps overlaps, FormContext context) {
        this.flaws = flaws;
        this.overlaps = overlaps;
        this.results = context.results();
        this.findings = context.findings();
    }

    /** The old parcels have their final areas, and are divided already. */
    List<Change> match(List<Lot> olds, List<Lot> typedNews) {
        Ground typed = Ground.union(typedNews.stream().map(Lot::ground).toList());
        // What a division cuts off only to be merged is in no state.
        Stream<Lot> cutOff = olds.stream()
                .flatMap(old -> old.children().stream())
                .flatMap(Lot::leaves)
                .filter(lot -> lot.ground().without(typed).isWiderThan(flaws.sliver()));
        List<Lot> news = Stream.concat(cutOff, typedNews.stream()).toList();
        List<Lot> drawn = olds.stream().filter(Lot::hasCorners).toList();
        List<List<Lot>> links = Ground.overlaps(groundsOf(drawn), groundsOf(news), flaws.sliver()).stream()
                .map(overlap -> List.of(drawn.get(overlap.first()), news.get(overlap.second())))
                .collect(Collectors.toList());
        List<Lot> all = Stream.concat(olds.stream(), news.stream()).toList();
        links.addAll(linksWithoutCorners(
                olds.stream().filter(old -> !old.hasCorners()).toList(), clusters(all, links)));
        return clusters(all, links).stream()
                .map(cluster -> cluster.before().size() == 1
                                && !cluster.after().isEmpty()
                                && cluster.after()
                                        .equals(cluster.before().get(0).leaves().toList())
                        ? Change.ofDivision(cluster.before().get(0))
                        : balanced(cluster))
                .toList();
    }

    private static List<Ground> groundsOf(List<Lot> lots) {
        return lots.stream().map(Lot::ground).toList();
    }

    /** In the order of the parcels. */
    private static List<Cluster> clusters(List<Lot> lots, List<List<Lot>> links) {
        Map<Lot, Lot> joinedTo = new HashMap<>();
        UnaryOperator<Lot> root = lot -> {
            Lot top = lot;
            while (joinedTo.containsKey(top)) {
                top = joinedTo.get(top);
            }
            return top;
        };
        for (List<Lot> link : links) {
            Lot first = root.apply(link.get(0));
            link.stream().map(root).filter(other -> !other.equals(first)).forEach(other -> joinedTo.put(other, first));
        }
        Map<Lot, Cluster> clusters = new LinkedHashMap<>();
        lots.forEach(lot ->
                clusters.computeIfAbsent(root.apply(lot), any -> new Cluster()).add(lot));
        return List.copyOf(clusters.values());
    }

    /**
     * Old parcels without corners lie under the new ground that no other accounts for. Where that ground is in several places, their
     * numbers may tell which is whose, as 12/1 and 12/2 come from 12. Otherwise it is all one change.
     */
    private List<List<Lot>> linksWithoutCorners(List<Lot> undrawn, List<Cluster> clusters) {
        if (undrawn.isEmpty()) {
            return List.of();
        }
        List<Lot> open = clusters.stream()
                .filter(cluster -> cluster.ground(cluster.after())
                        .without(cluster.ground(cluster.before()))
                        .isWiderThan(flaws.sliver()))
                .flatMap(cluster -> cluster.after().stream())
                .toList();
        List<List<Lot>> links = open.stream()
                .map(lot -> Stream.concat(
                                Stream.of(lot),
                                open.stream().filter(other -> lot.ground().isWithin(flaws.sliver(), other.ground())))
                        .toList())
                .collect(Collectors.toList());
        undrawn.forEach(old -> links.add(Stream.concat(
                        Stream.of(old), open.stream().filter(lot -> baseOf(lot).equals(baseOf(old))))
                .toList()));
        List<Lot> all = Stream.concat(undrawn.stream(), open.stream()).toList();
        return clusters(all, links).stream()
                        .anyMatch(cluster ->
                                cluster.before().isEmpty() || cluster.after().isEmpty())
                ? List.of(all)
                : links;
    }

    private static String baseOf(Lot lot) {
        return lot.name().replaceFirst("/.*", "");
    }

    private Change balanced(Cluster cluster) {
        Text subject = Change.title(cluster.before(), cluster.after());
        List<Ground> found = new ArrayList<>();
        boolean fills = cluster.all().allMatch(Lot::isSound) && checkCover(cluster, subject, found);
        if (cluster.before().isEmpty() || cluster.after().isEmpty()) {
            return new Change(cluster.before(), cluster.after(), null, found);
        }
        BigDecimal official = Change.areaOf(cluster.before());
        BigDecimal computed = Decimals.sum(cluster.after(), lot -> lot.row().number(AreaResults.ROUNDED));
        BigDecimal difference = official.subtract(computed);
        Optional<BigDecimal> limit = limitOf(cluster);
        Text comparison = Balancing.comparison(official, computed, limit.orElse(null));
        Check check = Check.measurement(subject, STATE_CONTROL_LIMIT).saying(comparison);
        CellRef ref = cluster.before().get(0).ref();
        List<Lot> unofficial = cluster.before().stream()
                .filter(lot -> !lot.hasOfficial() && lot.settledArea().isEmpty())
                .toList();
        unofficial.forEach(lot -> findings.warn(lot.ref(), STATE_NO_OFFICIAL, lot.name(), AreaTables.OFFICIAL));
        // Between two sums from coordinates, only their rounding can differ.
        boolean within = difference.signum() == 0
                || unofficial.size() == cluster.before().size();
        if (limit.isPresent()) {
            within = check.within(difference, limit.get())
                    .elseError(ref, BALANCING_BEYOND_LIMIT, comparison)
                    .holds();
        } else if (!within) {
            check.that(false).elseError(ref, STATE_NO_LIMIT, Balancing.signed(difference), AreaTables.LIMIT);
        }
        results.add(unofficial.size() == cluster.before().size() ? check.inconclusive() : check);
        if (fills && within) {
            share(cluster, official, subject);
        }
        return new Change(cluster.before(), cluster.after(), comparison, found);
    }

    private void share(Cluster cluster, BigDecimal official, Text subject) {
        Map<Boolean, List<Lot>> open = cluster.after().stream()
                .collect(Collectors.partitioningBy(
                        lot -> lot.typed().isPresent() && !lot.row().has(AreaResults.BALANCED)));
        List<Lot> lots = open.getOrDefault(true, List.of());
        Map<ResultRow, BigDecimal> fixed = lots.stream()
                .filter(lot -> lot.typed().orElseThrow().takesNoCorrection())
                .collect(Collectors.toMap(Lot::row, lot -> lot.row().number(AreaResults.ROUNDED)));
        Balancing.share(
                solved(official.subtract(Change.areaOf(open.getOrDefault(false, List.of())))),
                lots.stream().map(Lot::row).toList(),
                fixed,
                results);
        results.add(Balancing.addsUp(
                subject,
                Change.areaOf(cluster.after()),
                official,
                cluster.after().get(0).ref()));
    }

    /** That of the new parcels' table, or of the old ones'; else the sum of the old parcels' own. */
    private static Optional<BigDecimal> limitOf(Cluster cluster) {
        List<BigDecimal> own = cluster.before().stream()
                .flatMap(lot -> OfficialAreas.ownLimit(lot.typed().orElseThrow()).stream())
                .toList();
        return Stream.concat(cluster.after().stream(), cluster.before().stream())
                .flatMap(lot -> lot.typed().stream())
                .flatMap(typed -> OfficialAreas.limitOf(typed.firstRow().table()).stream())
                .findFirst()
                .or(() -> own.stream().reduce(BigDecimal::add));
    }

    private boolean checkCover(Cluster cluster, Text subject, List<Ground> found) {
        List<Lot> after = cluster.after();
        LengthUnit unit =
                cluster.all().filter(Lot::hasCorners).findFirst().map(Lot::unit).orElse(LengthUnit.METRE);
        Check check = Check.measurement(subject, STATE_CONTROL_COVER);
        for (Ground.Overlap overlap : Ground.overlaps(groundsOf(after), flaws.sliver())) {
            Lot first = after.get(overlap.first());
            Lot second = after.get(overlap.second());
            check.that(false)
                    .elseError(
                            second.ref(),
                            STATE_OVERLAP,
                            first.name(),
                            second.name(),
                            Flaws.described(overlap.common(), unit));
            overlaps.add(first);
            overlaps.add(second);
            found.add(overlap.common());
        }
        Ground covered = cluster.ground(after);
        Ground old = cluster.ground(cluster.before());
        boolean drawn = cluster.before().stream().allMatch(Lot::hasCorners);
        for (Lot lot : cluster.all()
                .filter(each -> each.hasCorners() && (drawn || each.state() == State.OLD))
                .toList()) {
            boolean isOld = lot.state() == State.OLD;
            for (Ground piece : lot.ground().without(isOld ? covered : old).piecesWiderThan(flaws.sliver())) {
                check.that(false)
                        .elseError(
                                lot.ref(),
                                isOld ? STATE_GAP : STATE_OUTSIDE,
                                lot.name(),
                                Flaws.described(piece, unit),
                                AreaTables.SLIVER);
                found.add(piece);
            }
        }
        if (after.isEmpty() && !drawn) {
            check.that(false)
                    .elseError(
                            cluster.before().get(0).ref(),
                            STATE_NOT_COVERED,
                            cluster.before().get(0).name());
        }
        found.forEach(flaw -> flaws.draw(flaw, unit));
        if (check.fails()) {
            check.saying(
                    STATE_VALUE_FLAWS,
                    Decimals.round(found.stream().mapToDouble(Ground::area).sum(), 2));
        } else if (drawn) {
            check.holding(true).saying(STATE_VALUE_COVERED, Decimals.round(flaws.sliver(), 2));
        } else {
            check.saying(STATE_VALUE_NO_CORNERS);
        }
        results.add(check);
        return !check.fails();
    }
}
