package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Angles;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/**
 * The OF records before a sight of an RW5: the readings to the prism, and the offsets from there. The sight itself is as a rule
 * the one that the controller computed to the point, so it must not be moved again. The OF records are held against it.
 *
 * <p>That rule is from MicroSurvey's manual of FieldGenius. Where the sight is still the reading to the prism, HD, LR and VD are
 * applied.
 */
final class Rw5Offsets {
    /** In metres: what the rounding of the records leaves. */
    private static final double SAME = 0.003;

    private final Log log;
    private final List<Shot> readings = new ArrayList<>();
    private final Map<String, BigDecimal> offsets = new HashMap<>();
    private final List<Log.Unread> records = new ArrayList<>();

    Rw5Offsets(Log log) {
        this.log = log;
    }

    /** @param reading the record's direction, zenith angle and slope length, as far as it has them */
    void add(FileRecord record, Shot reading, @Nullable Measure measure) throws Problem {
        if (reading.direction != null || reading.zenith != null || reading.slope != null) {
            readings.add(reading);
        }
        for (String field : List.of("HD", "LR", "OL", "VD")) {
            Optional.ofNullable(record.length(field, measure)).ifPresent(offset -> offsets.put(field, offset));
        }
        records.add(record.unread("AR", "ZE", "SD", "HD", "LR", "OL", "VD"));
    }

    /** Gives the offsets to a sight that is still the one to the prism, and reports them where the sight does not follow from them. */
    void settle(Shot sight) {
        if (records.isEmpty()) {
            return;
        }
        Shot prism = readings.stream().filter(Shot::hasLength).findFirst().orElse(null);
        if (prism != null && holdsOffsets(sight, prism)) {
            sight.remark(Message.of(InstrumentMessages.INSTRUMENT_OFFSET_INCLUDED));
            records.clear();
        } else if (prism != null
                && readings.size() == 1
                && !offsets.containsKey("OL")
                && endsAt(sight, prism, 0, 0)
                && Math.abs(sight.rise() - prism.rise()) <= SAME) {
            // No source gives the sign of OL, so that one is never applied.
            sight.along = offsets.get("HD");
            sight.across = offsets.get("LR");
            sight.up = offsets.get("VD");
            records.clear();
        }
        finish();
    }

    private boolean holdsOffsets(Shot sight, Shot prism) {
        double along = offset("HD");
        double across = offset("LR") + offset("OL");
        if (along == 0 && across == 0 && offset("VD") == 0) {
            // An offset by angles has the length to the prism, and the direction of any of its readings.
            return readings.stream()
                    .anyMatch(aim -> aim.direction != null && misses(sight, aim, prism.horizontalLength(), 0) <= SAME);
        }
        return endsAt(sight, prism, along, across) && Math.abs(sight.rise() - prism.rise() - offset("VD")) <= SAME;
    }

    private static boolean endsAt(Shot sight, Shot prism, double along, double across) {
        return misses(sight, prism, prism.horizontalLength() + along, across) <= SAME;
    }

    /** How far a sight ends from the place that lies so far along a reading's direction, and so far to its right. */
    private static double misses(Shot sight, Shot aim, double along, double across) {
        double turn = sight.bearing(BigDecimal.ZERO) - aim.bearing(BigDecimal.ZERO);
        return Math.hypot(
                sight.horizontalLength() * Angles.cos(turn) - along,
                sight.horizontalLength() * Angles.sin(turn) - across);
    }

    private double offset(String field) {
        return offsets.getOrDefault(field, BigDecimal.ZERO).doubleValue();
    }

    /** Reports the records that no sight has taken. */
    void finish() {
        log.unread.addAll(records);
        records.clear();
        readings.clear();
        offsets.clear();
    }
}
