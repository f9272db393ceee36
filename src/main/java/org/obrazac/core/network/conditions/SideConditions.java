package org.obrazac.core.network.conditions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.network.conditions.Condition.Kind;
import org.obrazac.core.network.conditions.Condition.Sine;
import org.obrazac.core.network.conditions.Graph.Move;

/**
 * Builds the network up triangle by triangle, the best shaped first. A triangle with one known side places a point. One
 * with two known sides gives a condition, which is independent because it is the first to use the third side.
 */
final class SideConditions {
    /** Sines of angles below half a degree would carry a length badly. */
    static final double LEAST_ANGLE = 1800;

    private final Sights sights;
    private final List<Triangle> triangles;
    private final List<List<Integer>> trianglesOfLine = new ArrayList<>();
    private final List<Condition> found = new ArrayList<>();
    private final List<List<Integer>> loose = new ArrayList<>();

    /** The lines, joined by the sine rule: edge 3t + i passes through the t-th triangle taken, around its corner i. */
    private final Graph ratios;

    private final List<Triangle> taken = new ArrayList<>();
    private final BitSet done = new BitSet();
    private final BitSet known = new BitSet();
    private final int[] body;
    private final PriorityQueue<Integer> closing = new PriorityQueue<>();
    private final PriorityQueue<Integer> placing = new PriorityQueue<>();
    private final PriorityQueue<Integer> bridging = new PriorityQueue<>();

    SideConditions(Sights sights, List<Triangle> all) {
        this.sights = sights;
        this.triangles =
                all.stream().filter(triangle -> triangle.least() >= LEAST_ANGLE).toList();
        this.ratios = new Graph(sights.lineCount());
        this.body = new int[sights.lines.size()];
        IntStream.range(0, sights.lineCount()).forEach(line -> trianglesOfLine.add(new ArrayList<>(2)));
        for (int t = 0; t < triangles.size(); t++) {
            for (int corner = 0; corner < 3; corner++) {
                trianglesOfLine.get(opposite(triangles.get(t), corner)).add(t);
            }
        }
        for (int seed = done.nextClearBit(0); seed < triangles.size(); seed = done.nextClearBit(seed)) {
            grow(seed);
        }
        for (int line = known.nextClearBit(0); line < sights.lineCount(); line = known.nextClearBit(line + 1)) {
            loose.add(List.of(sights.lines.from(line), sights.lines.to(line)));
        }
    }

    List<Condition> conditions() {
        return found;
    }

    /** Runs of points along which a condition may be left that triangles do not give. */
    List<List<Integer>> loose() {
        return loose;
    }

    private int opposite(Triangle triangle, int corner) {
        return sights.line(
                triangle.corners().get((corner + 1) % 3), triangle.corners().get((corner + 2) % 3));
    }

    /** Takes every triangle that depends on the seed by sides: one rigid body, which the seed's number marks. */
    private void grow(int seed) {
        take(seed, seed);
        while (!closing.isEmpty() || !placing.isEmpty() || !bridging.isEmpty()) {
            boolean forced = closing.isEmpty() && placing.isEmpty();
            int next = (forced ? bridging : closing.isEmpty() ? placing : closing).remove();
            if (done.get(next)) {
                continue;
            }
            Triangle triangle = triangles.get(next);
            int[] fresh = IntStream.range(0, 3)
                    .filter(corner -> !known.get(opposite(triangle, corner)))
                    .toArray();
            if (fresh.length == 1) {
                close(triangle, fresh[0]);
            } else if (fresh.length == 2) {
                int apex = triangle.corners().get(3 - fresh[0] - fresh[1]);
                if (body[apex] == seed + 1 && !forced) {
                    // Two fronts meet here. Wait, in case other triangles fill the ground between them.
                    bridging.add(next);
                    continue;
                }
                if (body[apex] == seed + 1) {
                    loose.add(wayRound(apex, triangle.corners().get(fresh[0])));
                }
            }
            take(next, seed);
        }
    }

    private List<Integer> wayRound(int from, int to) {
        List<Move> way =
                sights.lines.path(from, point -> point == to, known::get).orElseThrow();
        return Stream.concat(Stream.of(from), way.stream().map(Move::to)).toList();
    }

    private void take(int index, int seed) {
        Triangle triangle = triangles.get(index);
        done.set(index);
        taken.add(triangle);
        List<Integer> fresh = new ArrayList<>();
        for (int corner = 0; corner < 3; corner++) {
            int point = triangle.corners().get(corner);
            if (body[point] != 0 && body[point] != seed + 1) {
                loose.add(List.of(point));
            }
            body[point] = seed + 1;
            ratios.add(opposite(triangle, (corner + 1) % 3), opposite(triangle, (corner + 2) % 3));
            if (!known.get(opposite(triangle, corner))) {
                fresh.add(opposite(triangle, corner));
            }
        }
        fresh.forEach(known::set);
        for (int line : fresh) {
            for (int other : trianglesOfLine.get(line)) {
                long sides = IntStream.range(0, 3)
                        .filter(corner -> known.get(opposite(triangles.get(other), corner)))
                        .count();
                (sides > 1 ? closing : placing).add(other);
            }
        }
    }

    /** The two known sides meet at the pole. Their ratio follows from this triangle, and from the earlier ones too. */
    private void close(Triangle triangle, int corner) {
        int pole = triangle.corners().get(corner);
        int from = opposite(triangle, (corner + 1) % 3);
        int to = opposite(triangle, (corner + 2) % 3);
        Optional<List<Move>> fan = ratios.path(
                to, line -> line == from, edge -> taken.get(edge / 3).corners().get(edge % 3) == pole);
        List<Move> back = fan.or(() -> ratios.path(to, line -> line == from, edge -> true))
                .orElseThrow();
        List<Sine> sines = new ArrayList<>(sines(triangle, corner, 1));
        sines.addAll(sines(back));
        List<Integer> points = Stream.concat(Stream.of(pole), sines.stream().map(Sine::vertex))
                .distinct()
                .toList();
        found.add(new Condition.Sines(fan.isPresent() ? Kind.POLE : Kind.SIDE, points, List.copyOf(sines), 1));
    }

    private List<Sine> sines(List<Move> moves) {
        return moves.stream()
                .flatMap(move -> sines(taken.get(move.edge() / 3), move.edge() % 3, move.sign()).stream())
                .toList();
    }

    /** The side reached is the side left, times the sine opposite the one, over the sine opposite the other. */
    static List<Sine> sines(Triangle triangle, int corner, int sign) {
        Sine first = triangle.sine((corner + 2) % 3, sign);
        Sine second = triangle.sine((corner + 1) % 3, -sign);
        return sign > 0 ? List.of(first, second) : List.of(second, first);
    }

    /** From each fixed side or base to the nearest earlier one. These may depend on other conditions, and must be tested. */
    List<Condition> fixedSides(BitSet fixed) {
        List<Condition> candidates = new ArrayList<>();
        Map<Integer, Double> earlier = new HashMap<>();
        lengths(sights, fixed).forEach((line, length) -> {
            if (!earlier.isEmpty()) {
                ratios.path(line, earlier::containsKey, edge -> true).ifPresent(moves -> {
                    int other = moves.get(moves.size() - 1).to();
                    List<Integer> points = List.of(
                            sights.lines.from(line),
                            sights.lines.to(line),
                            sights.lines.from(other),
                            sights.lines.to(other));
                    candidates.add(new Condition.Sines(
                            Kind.FIXED_SIDE,
                            points,
                            sines(moves),
                            length / Objects.requireNonNull(earlier.get(other))));
                });
            }
            earlier.put(line, length);
        });
        return candidates;
    }

    /** The errorless lengths, by their lines. */
    static Map<Integer, Double> lengths(Sights sights, BitSet fixed) {
        Map<Integer, Double> lengths = new LinkedHashMap<>();
        fixed.stream().forEach(line -> {
            int from = sights.lines.from(line);
            int to = sights.lines.to(line);
            lengths.put(line, sights.geometry.distance(from, to) / sights.geometry.scale(from, to));
        });
        sights.network.bases().forEach(base -> lengths.putIfAbsent(sights.line(base.from(), base.to()), base.length()));
        lengths.remove(-1);
        return lengths;
    }
}
