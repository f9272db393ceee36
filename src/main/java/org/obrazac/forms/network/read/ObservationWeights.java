package org.obrazac.forms.network.read;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.text.messages.ObservedMessages;

/** Reads an observation's weight, from the column of weights or that of σ. */
final class ObservationWeights {
    /** Further from 1 than this, weights leave the normal equations too few digits. */
    private static final double MOST = 1e8;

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
        Column column = direct ? NetworkTables.WEIGHT : NetworkTables.DEVIATION;
        BigDecimal typed = row.requiredNumber(column);
        if (typed == null) {
            return null;
        }
        // In arc seconds or millimetres.
        double sigma = typed.doubleValue();
        double weight = direct ? typed.doubleValue() : 1 / (sigma * sigma);
        if (weight > MOST || weight < 1 / MOST) {
            findings.refuse(row.ref(column), ObservedMessages.OBSERVED_WEIGHT_EXTREME, column, typed);
            return null;
        }
        return weight;
    }
}
