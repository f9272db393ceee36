package org.obrazac.forms.levelling;

import static org.obrazac.forms.levelling.LevellingTables.KILOMETRES;
import static org.obrazac.forms.levelling.LevellingTables.RISE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.text.messages.LevellingMessages;

/** Cuts the rows of form 3 into runs. A difference stands between its two benchmarks: beside the second, beside the first, or in a row of its own. */
final class LineReader {
    private final Findings findings;
    private final List<LevellingRun> runs = new ArrayList<>();

    /** The difference that has not yet reached its benchmark. */
    private LevellingRun.@Nullable Leg pending;

    private LineReader(Findings findings) {
        this.findings = findings;
    }

    /** The rows are those of one table. */
    static List<LevellingRun> read(List<Row> rows, Findings findings) {
        LineReader reader = new LineReader(findings);
        boolean besideFirst = !rows.isEmpty() && rows.get(0).is(LevellingReading.DIFFERENCES_ON_DEPARTURE);
        for (Row row : rows) {
            if (!besideFirst) {
                reader.readDifference(row);
            }
            reader.readBenchmark(row);
            if (besideFirst) {
                reader.readDifference(row);
            }
        }
        reader.refusePending();
        reader.runs.stream()
                .filter(run -> run.legs().isEmpty())
                .forEach(run -> findings.refuse(
                        run.first().row().ref(RISE), LevellingMessages.LEVELLING_NO_DIFFERENCE, run.name()));
        return reader.runs;
    }

    private void readDifference(Row row) {
        if (row.has(RISE)
                || row.field(KILOMETRES)
                        .peek()
                        .filter(length -> length.signum() != 0)
                        .isPresent()) {
            refusePending();
            pending = new LevellingRun.Leg(
                    row, LevellingValues.metres(row, RISE), LevellingValues.kilometres(row, findings), null);
        }
    }

    private void readBenchmark(Row row) {
        String name = row.name(LevellingTables.names(row));
        if (name == null) {
            return;
        }
        if (pending == null || runs.isEmpty()) {
            refusePending();
            runs.add(LevellingRun.from(new LevellingRun.Stop(name, row)));
        } else {
            runs.get(runs.size() - 1).legs().add(pending);
            runs.get(runs.size() - 1).stops().add(new LevellingRun.Stop(name, row));
        }
        pending = null;
    }

    private void refusePending() {
        if (pending != null) {
            findings.refuse(pending.row().ref(RISE), LevellingMessages.LEVELLING_DIFFERENCE_ALONE);
        }
    }
}
