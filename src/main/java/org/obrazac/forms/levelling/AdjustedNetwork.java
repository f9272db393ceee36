package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingTables.FROM;
import static org.obrazac.forms.levelling.LevellingTables.KILOMETRES;
import static org.obrazac.forms.levelling.LevellingTables.SIGMA;
import static org.obrazac.forms.levelling.LevellingTables.TO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.MeanError;
import org.obrazac.core.levelling.HeightNetwork;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.LevellingMessages;
import org.obrazac.text.messages.ObservedMessages;

/**
 * The network of a survey, adjusted.
 *
 * @param observed its sections, in the order of the observations
 * @param levels of the points that it computes
 * @param datum the points that hold its free pieces
 * @param perKilometre σ of one kilometre in millimetres; null where no table states it, and it counts as 1
 */
record AdjustedNetwork(
        List<Stretch> observed,
        List<HeightNetwork.Difference> differences,
        HeightNetwork computed,
        Map<String, Solution.Level> levels,
        List<String> datum,
        @Nullable BigDecimal perKilometre) {
    /** Further from 1 than this, weights leave the normal equations too few digits. */
    private static final double MOST_WEIGHT = 1e8;

    /** Null where it is refused. */
    static @Nullable AdjustedNetwork of(
            List<Stretch> observed,
            Map<String, Solution.Level> known,
            Map<String, Double> approximate,
            Findings findings) {
        BigDecimal perKilometre = perKilometre(observed.get(0).row().table(), null);
        List<HeightNetwork.Difference> differences = observed.stream()
                .map(stretch -> new HeightNetwork.Difference(
                        stretch.from(),
                        stretch.to(),
                        stretch.rise().doubleValue(),
                        weight(stretch, perKilometre, findings)))
                .toList();
        Map<String, Double> given = new HashMap<>();
        known.forEach((name, level) -> given.put(name, level.value().doubleValue()));
        HeightNetwork computed = findings.refused()
                ? null
                : HeightNetwork.adjust(differences, given, approximate).orElse(null);
        if (computed == null) {
            if (!findings.refused()) {
                findings.refuse(observed.get(0).ref(), LevellingMessages.LEVELLING_UNSOLVABLE);
            }
            return null;
        }
        AdjustedNetwork network = new AdjustedNetwork(
                observed, differences, computed, new LinkedHashMap<>(), new ArrayList<>(), perKilometre);
        network.findLevels(known, approximate.keySet(), findings);
        return network;
    }

    private static @Nullable BigDecimal perKilometre(Table table, @Nullable BigDecimal otherwise) {
        return table.setting(LevellingTables.SIGMA_PER_KM)
                .map(setting -> setting.value().positive(setting.type()))
                .orElse(otherwise);
    }

    private static double weight(Stretch stretch, @Nullable BigDecimal perKilometre, Findings findings) {
        Row row = stretch.row();
        Column column = stretch.kilometres() != null ? KILOMETRES : row.has(SIGMA) ? SIGMA : CommonColumns.WEIGHT;
        BigDecimal typed = Objects.requireNonNullElse(
                stretch.kilometres() != null ? stretch.kilometres() : row.requiredNumber(column), BigDecimal.ONE);
        double value = typed.doubleValue();
        double unit = Objects.requireNonNullElse(perKilometre(row.table(), perKilometre), BigDecimal.ONE)
                .doubleValue();
        double weight = column.equals(KILOMETRES)
                ? 1 / (unit * unit * value)
                : column.equals(SIGMA) ? 1 / (value * value) : value;
        if (weight > MOST_WEIGHT || weight < 1 / MOST_WEIGHT) {
            findings.refuse(row.ref(column), ObservedMessages.OBSERVED_WEIGHT_EXTREME, column, typed);
        }
        return weight;
    }

    private void findLevels(Map<String, Solution.Level> known, Set<String> approximate, Findings findings) {
        Map<String, CellRef> refs = new LinkedHashMap<>();
        for (Stretch stretch : observed) {
            refs.putIfAbsent(
                    stretch.from(), stretch.parts().isEmpty() ? stretch.row().ref(FROM) : stretch.ref());
            refs.putIfAbsent(
                    stretch.to(), stretch.parts().isEmpty() ? stretch.row().ref(TO) : stretch.ref());
        }
        Set<String> local = new HashSet<>();
        for (List<String> piece : computed.pieces()) {
            if (!computed.isFree(piece)) {
                if (piece.stream().map(known::get).anyMatch(level -> level != null && !level.isShown())) {
                    local.addAll(piece);
                }
            } else if (!datum.addAll(
                    piece.stream().filter(approximate::contains).toList())) {
                local.addAll(piece);
                findings.warn(refs.get(piece.get(0)), LevellingMessages.LEVELLING_NO_HEIGHT, piece.get(0));
            }
        }
        Set<String> uncontrolled = computed.uncontrolled();
        int decimals = decimals();
        refs.forEach((name, ref) -> {
            Solution.Standing standing = local.contains(name)
                    ? Solution.Standing.LOCAL
                    : uncontrolled.contains(name) ? Solution.Standing.UNCONTROLLED : Solution.Standing.CONTROLLED;
            if (!known.containsKey(name)) {
                levels.put(name, new Solution.Level(Decimals.round(computed.height(name), decimals), standing, ref));
            }
        });
    }

    /** Of its heights and adjusted differences: tenths of a millimetre, or hundredths where the observations have them. */
    int decimals() {
        return observed.stream().anyMatch(stretch -> stretch.rise().scale() > 4) ? 5 : 4;
    }

    /** Whether each weight comes from a σ in millimetres, its own or that of a kilometre. */
    boolean statesEverySigma() {
        return observed.stream()
                .allMatch(
                        stretch -> stretch.kilometres() == null ? stretch.row().has(SIGMA) : perKilometre != null);
    }

    boolean isWeightedByLength() {
        return observed.stream().allMatch(stretch -> stretch.kilometres() != null);
    }

    /** The ratio of the errors found to the stated ones; empty without redundancy. */
    Optional<Double> m0() {
        return MeanError.ofUnitWeight(computed.pvv(), computed.redundancy());
    }

    /** Lengths alone state the weights' ratios, and no σ that m₀ could be tested against. */
    boolean statesSigma() {
        return !isWeightedByLength() || perKilometre != null;
    }
}
