package org.obrazac.forms.network;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Row;
import org.obrazac.table.Table;
import org.obrazac.table.Term;
import org.obrazac.text.messages.ObservedMessages;

/** Reads an observation's weight, from the column of weights or that of σ. */
final class ObservationWeights {
    /** Further from 1 than this, weights leave the normal equations too few digits. */
    private static final double MOST = 1e8;

    private static final Pattern UNIT =
            Pattern.compile("(?iu)(?<!\\p{L})(?:cc|mgon|gon|mm|cm|m|ppm|мм|цм|м)(?!\\p{L})|″");
    private static final Map<String, Double> SECONDS =
            Map.of("", 1.0, "″", 1.0, "cc", 0.324, "mgon", 3.24, "gon", 3240.0);
    private static final Map<String, Double> MILLIMETRES =
            Map.of("", 1.0, "mm", 1.0, "cm", 10.0, "m", 1000.0, "мм", 1.0, "цм", 10.0, "м", 1000.0);

    private ObservationWeights() {}

    static boolean isStated(Row row) {
        return row.has(NetworkTables.WEIGHT) || row.has(NetworkTables.DEVIATION);
    }

    /** 1 where the row states none; null where it is refused. */
    static @Nullable Double read(Row row, Findings findings) {
        if (!isStated(row)) {
            return 1.0;
        }
        boolean direct = row.has(NetworkTables.WEIGHT);
        if (direct && row.has(NetworkTables.DEVIATION)) {
            findings.refuse(row.ref(NetworkTables.DEVIATION), ObservedMessages.OBSERVED_WEIGHT_AND_SIGMA);
            return null;
        }
        Term term = direct ? NetworkTables.WEIGHT : NetworkTables.DEVIATION;
        BigDecimal typed = row.field(term).positive(term);
        if (typed == null) {
            return null;
        }
        Double unit = direct ? Double.valueOf(1) : unitOfSigma(row.table(), findings);
        if (unit == null) {
            return null;
        }
        double sigma = typed.doubleValue() * unit;
        double weight = direct ? typed.doubleValue() : 1 / (sigma * sigma);
        if (weight > MOST || weight < 1 / MOST) {
            findings.refuse(row.ref(term), ObservedMessages.OBSERVED_WEIGHT_EXTREME, term, typed);
            return null;
        }
        return weight;
    }

    /** In arc seconds or millimetres; null where the heading names a unit of the wrong kind. */
    private static @Nullable Double unitOfSigma(Table table, Findings findings) {
        Column column = table.column(NetworkTables.DEVIATION).orElseThrow();
        String name = UNIT.matcher(column.heading())
                .results()
                .map(match -> match.group().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" + "));
        Double unit = (table.layout().equals(NetworkTables.LENGTHS) ? MILLIMETRES : SECONDS).get(name);
        if (unit == null) {
            findings.refuse(
                    table.grid().ref(table.heading().row(), column.index()), ObservedMessages.SIGMA_UNIT_WRONG, name);
        }
        return unit;
    }
}
