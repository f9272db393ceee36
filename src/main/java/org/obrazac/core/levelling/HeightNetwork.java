package org.obrazac.core.levelling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.linear.Cholesky;
import org.obrazac.core.linear.SelectedInverse;
import org.obrazac.core.linear.SparseRow;
import org.obrazac.core.network.statistics.Residuals;

/**
 * Height differences, adjusted by least squares. A piece of the network that has no given height is free: the heights of its
 * datum points keep the sum of their approximate ones, which is the datum of the least trace over them.
 *
 * <p>The arithmetic checks are [pv] = 0 at each new point, and the sum of the redundancy numbers.
 */
public final class HeightNetwork {
    private static final double MM = 1000;

    /**
     * One observation.
     *
     * @param rise in metres
     * @param weight 1/σ², with σ in millimetres
     */
    public record Difference(String from, String to, double rise, double weight) {}

    private final List<Difference> differences;
    private final Map<String, Double> given;

    /** Carried along a tree of the observations at first, so that the unknowns are small, and then adjusted. */
    private final Map<String, Double> heights = new LinkedHashMap<>();

    private final List<List<String>> pieces = new ArrayList<>();
    private final Map<String, Integer> unknowns = new HashMap<>();
    private final Map<String, Double> cofactors = new HashMap<>();
    private final double[] weights;
    private final double[] corrections;
    private final double[] numbers;

    private HeightNetwork(List<Difference> differences, Map<String, Double> given) {
        this.differences = differences;
        this.given = given;
        weights = differences.stream().mapToDouble(Difference::weight).toArray();
        corrections = new double[weights.length];
        numbers = new double[weights.length];
    }

    /**
     * Empty where the weights differ so much that the normal equations cannot be solved.
     *
     * @param given the heights that stay as they are
     * @param datum approximate heights; a free piece that has none of these gets the height 0 at its first point
     */
    public static Optional<HeightNetwork> adjust(
            List<Difference> differences, Map<String, Double> given, Map<String, Double> datum) {
        HeightNetwork network = new HeightNetwork(differences, given);
        network.findPieces();
        List<SparseRow> rows = differences.stream().map(network::equation).toList();
        return Cholesky.ofNormals(rows, network.weights, network.unknowns.size())
                .map(normals -> {
                    network.solve(rows, normals);
                    network.pieces.stream()
                            .filter(network::isFree)
                            .forEach(piece -> network.shift(piece, datum, normals));
                    return network;
                });
    }

    private void findPieces() {
        Map<String, List<Difference>> at = new LinkedHashMap<>();
        for (Difference difference : differences) {
            Stream.of(difference.from, difference.to)
                    .forEach(point ->
                            at.computeIfAbsent(point, any -> new ArrayList<>()).add(difference));
        }
        for (String root : Stream.concat(at.keySet().stream().filter(given::containsKey), at.keySet().stream())
                .toList()) {
            if (heights.putIfAbsent(root, given.getOrDefault(root, 0.0)) != null) {
                continue;
            }
            List<String> piece = new ArrayList<>(List.of(root));
            pieces.add(piece);
            for (int i = 0; i < piece.size(); i++) {
                String point = piece.get(i);
                for (Difference difference : at.getOrDefault(point, List.of())) {
                    boolean forward = difference.from.equals(point);
                    String other = forward ? difference.to : difference.from;
                    double carried = height(point) + (forward ? difference.rise : -difference.rise);
                    if (heights.putIfAbsent(other, given.getOrDefault(other, carried)) == null) {
                        piece.add(other);
                    }
                }
            }
            piece.stream()
                    .skip(1)
                    .filter(point -> !given.containsKey(point))
                    .forEach(point -> unknowns.put(point, unknowns.size()));
        }
    }

    private SparseRow equation(Difference difference) {
        return new SparseRow.Builder()
                .add(unit(difference.to), 1)
                .add(unit(difference.from), -1)
                .build();
    }

    /** The row that picks a point's unknown; it is empty for a point that is held. */
    private SparseRow unit(String point) {
        Integer unknown = unknowns.get(point);
        return unknown == null
                ? new SparseRow.Builder().build()
                : new SparseRow.Builder().add(unknown, 1).build();
    }

    /** What the heights give for an observation, less what was observed, in millimetres. */
    private double misfit(Difference difference) {
        return MM * (height(difference.to) - height(difference.from) - difference.rise);
    }

    private void solve(List<SparseRow> rows, Cholesky normals) {
        double[] right = new double[unknowns.size()];
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).addTo(right, -weights[i] * misfit(differences.get(i)));
        }
        double[] changes = normals.solve(right);
        SelectedInverse inverse = normals.selectedInverse();
        heights.replaceAll((point, height) -> height + unit(point).dot(changes) / MM);
        heights.keySet().forEach(point -> cofactors.put(point, inverse.product(unit(point), unit(point))));
        Arrays.setAll(corrections, i -> misfit(differences.get(i)));
        Arrays.setAll(numbers, i -> Math.max(0, 1 - weights[i] * inverse.product(rows.get(i), rows.get(i))));
    }

    /** From the datum of the piece's first point into that of its datum points: Q′ᵢᵢ = Qᵢᵢ − 2(Qg)ᵢ + gᵀQg, where g takes their mean. */
    private void shift(List<String> piece, Map<String, Double> datum, Cholesky normals) {
        List<String> held = piece.stream().filter(datum::containsKey).toList();
        double[] mean = new double[unknowns.size()];
        held.forEach(point -> unit(point).addTo(mean, 1.0 / held.size()));
        double[] withMean = normals.solve(mean);
        double ofMean = held.stream()
                .mapToDouble(point -> unit(point).dot(withMean))
                .average()
                .orElse(0);
        double shift = held.stream()
                .mapToDouble(point -> datum.getOrDefault(point, 0.0) - height(point))
                .average()
                .orElse(0);
        for (String point : piece) {
            heights.merge(point, shift, Double::sum);
            cofactors.merge(point, ofMean - 2 * unit(point).dot(withMean), Double::sum);
        }
    }

    /** The sets of points that observations join. One that has a given point begins with it. */
    public List<List<String>> pieces() {
        return pieces;
    }

    public boolean isFree(List<String> piece) {
        return !given.containsKey(piece.get(0));
    }

    /** In metres. */
    public double height(String point) {
        return Objects.requireNonNull(heights.get(point), point);
    }

    /** A height's standard deviation from the stated weights alone, in millimetres. Times m₀ it is the one a posteriori. */
    public double sigma(String point) {
        return Math.sqrt(Math.max(0, cofactors.getOrDefault(point, 0.0)));
    }

    /** In millimetres. */
    public double correction(int observation) {
        return corrections[observation];
    }

    public int redundancy() {
        return differences.size() - unknowns.size();
    }

    public double pvv() {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * corrections[i] * corrections[i])
                .sum();
    }

    public Residuals residuals() {
        return new Residuals(corrections, weights, numbers, pvv(), redundancy());
    }

    /** The points that only observations without any control join to a given height, or in a free piece to its controlled part. */
    public Set<String> uncontrolled() {
        Residuals residuals = residuals();
        Map<String, List<String>> neighbours = new LinkedHashMap<>();
        IntStream.range(0, weights.length)
                .filter(residuals::isControlled)
                .mapToObj(differences::get)
                .forEach(difference -> {
                    neighbours
                            .computeIfAbsent(difference.from, any -> new ArrayList<>())
                            .add(difference.to);
                    neighbours
                            .computeIfAbsent(difference.to, any -> new ArrayList<>())
                            .add(difference.from);
                });
        Deque<String> reached = new ArrayDeque<>(given.keySet());
        pieces.stream()
                .filter(this::isFree)
                .forEach(piece ->
                        piece.stream().filter(neighbours::containsKey).limit(1).forEach(reached::add));
        Set<String> left = new LinkedHashSet<>(heights.keySet());
        while (!reached.isEmpty()) {
            String point = reached.pop();
            if (left.remove(point)) {
                reached.addAll(neighbours.getOrDefault(point, List.of()));
            }
        }
        return left;
    }

    /**
     * The control [pv] = 0, which needs no normal equations: the largest weighted mean of the corrections around a point that is not
     * given, in millimetres.
     */
    public static double imbalance(List<Difference> differences, List<Double> corrections, Set<String> given) {
        Map<String, double[]> sums = new HashMap<>();
        for (int i = 0; i < differences.size(); i++) {
            Difference difference = differences.get(i);
            for (int sign : new int[] {-1, 1}) {
                double[] sum = sums.computeIfAbsent(sign < 0 ? difference.from : difference.to, any -> new double[2]);
                sum[0] += sign * difference.weight * corrections.get(i);
                sum[1] += difference.weight;
            }
        }
        sums.keySet().removeAll(given);
        return sums.values().stream()
                .mapToDouble(sum -> Math.abs(sum[0] / sum[1]))
                .max()
                .orElse(0);
    }
}
