package org.obrazac.core.network.conditions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.core.Angles;
import org.obrazac.core.conditions.ConditionSystem;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.core.network.Geometry;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;

/**
 * Sopocko's independent check: the angular conditions read off the drawing. A direction has +1 where it bounds its figure
 * on the right, seen from its station, and −1 on the left. Two figures then meet in the normal equations once for each
 * common direction: with a plus where they lie on the same side of it.
 *
 * @param signs for each condition that can be read so, the sign of each of its directions
 */
public record Scheme(Map<Integer, Map<Integer, Integer>> signs) {
    /** In arc seconds. Three points that are nearer than this to one line have no left and right in a drawing. */
    private static final double FLAT = 60;

    /** Triangles, and fixed angles at one station, where each ray has exactly one direction. */
    public static Scheme of(Network network, List<Condition> conditions, Geometry geometry) {
        List<Observation> observations = network.observations();
        Map<List<Integer>, Integer> directions = new HashMap<>();
        Map<Integer, Integer> sets = new HashMap<>();
        for (int i = 0; i < observations.size(); i++) {
            Observation o = observations.get(i);
            boolean repeated = directions.put(List.of(o.station(), o.target()), i) != null;
            sets.merge(o.station(), o.set(), (a, b) -> a.equals(b) && !repeated ? a : -1);
        }
        Map<Integer, Map<Integer, Integer>> signs = new TreeMap<>();
        for (int c = 0; c < conditions.size(); c++) {
            List<List<Integer>> rays = rays(conditions.get(c));
            if (!rays.isEmpty()
                    && rays.stream()
                            .allMatch(ray -> sets.getOrDefault(ray.get(0), -1) >= 0
                                    && directions.containsKey(ray.subList(0, 2))
                                    && !isFlat(ray, geometry))) {
                signs.put(
                        c,
                        rays.stream()
                                .collect(Collectors.toMap(
                                        ray -> directions.get(ray.subList(0, 2)), ray -> side(ray, geometry))));
            }
        }
        return new Scheme(signs);
    }

    /** Each ray as its station, its target, and the figure's third point. */
    private static List<List<Integer>> rays(Condition condition) {
        List<Integer> p = condition.points();
        if (condition.kind() == Condition.Kind.FIGURE) {
            return IntStream.range(0, 6)
                    .mapToObj(
                            i -> List.of(p.get(i / 2), p.get((i / 2 + 1 + i % 2) % 3), p.get((i / 2 + 2 - i % 2) % 3)))
                    .toList();
        }
        boolean atOneStation =
                condition.kind() == Condition.Kind.FIXED_ANGLE && p.get(0).equals(p.get(2));
        return atOneStation
                ? List.of(List.of(p.get(0), p.get(1), p.get(3)), List.of(p.get(0), p.get(3), p.get(1)))
                : List.of();
    }

    private static int side(List<Integer> ray, Geometry geometry) {
        return angle(ray, geometry) > 0 ? 1 : -1;
    }

    private static boolean isFlat(List<Integer> ray, Geometry geometry) {
        double size = Math.abs(angle(ray, geometry));
        return size < FLAT || size > Angles.HALF_TURN - FLAT;
    }

    private static double angle(List<Integer> ray, Geometry geometry) {
        return Angles.signed(geometry.bearing(ray.get(0), ray.get(1)) - geometry.bearing(ray.get(0), ray.get(2)));
    }

    /** The conditions whose row of table II, or whose angular terms in table IV, are not what the scheme shows. */
    public List<Integer> disagreeing(ConditionSystem system, List<SparseRow> normals) {
        Map<Integer, List<Integer>> users = new HashMap<>();
        signs.forEach((c, row) -> row.keySet()
                .forEach(direction ->
                        users.computeIfAbsent(direction, d -> new ArrayList<>()).add(c)));
        List<Integer> wrong = new ArrayList<>();
        signs.forEach((c, row) -> {
            Map<Integer, Double> read = new HashMap<>();
            row.forEach((direction, sign) -> users.getOrDefault(direction, List.of())
                    .forEach(other -> read.merge(
                            other,
                            sign
                                    * signs.getOrDefault(other, Map.of()).getOrDefault(direction, 0)
                                    / system.weights().get(direction),
                            Double::sum)));
            SparseRow formed = system.rows().get(c);
            SparseRow normal = normals.get(c);
            IntStream.range(0, normal.size())
                    .map(normal::column)
                    .filter(signs::containsKey)
                    .forEach(other -> read.putIfAbsent(other, 0.0));
            boolean same = formed.size() == row.size()
                    && row.entrySet().stream().allMatch(term -> formed.at(term.getKey()) == term.getValue())
                    && read.entrySet().stream()
                            .allMatch(term ->
                                    Math.abs(normal.at(term.getKey()) - term.getValue()) <= 1e-9 * normal.at(c));
            if (!same) {
                wrong.add(c);
            }
        });
        return wrong;
    }
}
