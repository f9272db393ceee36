package org.obrazac.core.levelling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Joins levelled sections into lines, each of which begins on a known height. Every section is handed out once.
 *
 * <p>Sections that follow one another without a fork are one line.
 */
public final class Routes {
    /**
     * A section between two named points.
     *
     * @param run the same for sections that were written down as one line
     */
    public record Link(String from, String to, int run) {}

    /** A section by its index, and whether the line passes it from its end to its start. */
    public record Pass(int link, boolean reversed) {}

    private final List<Link> links;
    private final Set<String> ofNetwork;
    private final Predicate<String> known;
    private final Set<Integer> left = new LinkedHashSet<>();
    private final Map<String, List<Pass>> leaving = new HashMap<>();

    /**
     * @param ofNetwork the points that a network observes too, so that a line which ends there is no dead end
     * @param known whether a point has its height by now
     */
    public Routes(List<Link> links, Set<String> ofNetwork, Predicate<String> known) {
        this.links = links;
        this.ofNetwork = ofNetwork;
        this.known = known;
        for (int i = 0; i < links.size(); i++) {
            left.add(i);
            for (Pass pass : List.of(new Pass(i, false), new Pass(i, true))) {
                leaving.computeIfAbsent(start(pass), any -> new ArrayList<>()).add(pass);
            }
        }
    }

    public String start(Pass pass) {
        return pass.reversed ? links.get(pass.link).to : links.get(pass.link).from;
    }

    public String end(Pass pass) {
        return start(new Pass(pass.link, !pass.reversed));
    }

    /** The first line that ends on a known height too. At a fork it keeps to its run, and is no such line if that ends there. */
    public Optional<List<Pass>> takeClosed() {
        Set<Integer> usable = withoutDeadEnds();
        return take(starts(usable)
                .map(first -> follow(first, usable))
                .filter(line -> known.test(end(line.get(line.size() - 1)))));
    }

    /** The first line from a known height, as far as it goes. */
    public Optional<List<Pass>> takeOpen() {
        return take(starts(left).map(first -> follow(first, left)));
    }

    /** Whether sections that lead from known heights meet in points that are not known, as only a network can adjust them. */
    public boolean meetInNodes() {
        return starts(withoutDeadEnds()).findAny().isPresent();
    }

    /** All sections but those that lead to a dead end. */
    public List<Integer> takeMeshed() {
        Set<Integer> meshed = withoutDeadEnds();
        left.removeAll(meshed);
        return List.copyOf(meshed);
    }

    /** The first section that is not yet handed out. */
    public Optional<Integer> firstLeft() {
        return left.stream().findFirst();
    }

    private Optional<List<Pass>> take(Stream<List<Pass>> lines) {
        Optional<List<Pass>> first = lines.findFirst();
        first.ifPresent(line -> line.forEach(pass -> left.remove(pass.link)));
        return first;
    }

    /** Those in the direction of levelling come first. */
    private Stream<Pass> starts(Set<Integer> usable) {
        return Stream.concat(
                        usable.stream().map(link -> new Pass(link, false)),
                        usable.stream().map(link -> new Pass(link, true)))
                .filter(pass -> known.test(start(pass)));
    }

    private List<Pass> follow(Pass first, Set<Integer> usable) {
        List<Pass> line = new ArrayList<>(List.of(first));
        Set<String> passed = new HashSet<>();
        Pass last = first;
        while (!known.test(end(last))) {
            passed.add(end(last));
            Pass next = after(last, usable);
            if (next == null || passed.contains(end(next))) {
                break;
            }
            line.add(next);
            last = next;
        }
        return line;
    }

    private @Nullable Pass after(Pass last, Set<Integer> usable) {
        List<Pass> ways = waysFrom(end(last), usable).stream()
                .filter(way -> way.link != last.link)
                .toList();
        return ways.stream()
                .filter(way -> links.get(way.link).run == links.get(last.link).run && way.reversed == last.reversed)
                .findFirst()
                .orElse(ways.size() == 1 && !ofNetwork.contains(end(last)) ? ways.get(0) : null);
    }

    private List<Pass> waysFrom(String point, Set<Integer> usable) {
        return leaving.getOrDefault(point, List.of()).stream()
                .filter(way -> usable.contains(way.link))
                .toList();
    }

    private Set<Integer> withoutDeadEnds() {
        Set<Integer> kept = new LinkedHashSet<>(left);
        Deque<String> points = new ArrayDeque<>(leaving.keySet());
        while (!points.isEmpty()) {
            String point = points.pop();
            List<Pass> ways = known.test(point) || ofNetwork.contains(point) ? List.of() : waysFrom(point, kept);
            if (ways.size() == 1) {
                kept.remove(ways.get(0).link);
                points.push(end(ways.get(0)));
            }
        }
        return kept;
    }
}
