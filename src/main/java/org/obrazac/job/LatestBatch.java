package org.obrazac.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.ServerMessages;

/** The results of the files that the page has last gone through together, for one table over them. */
final class LatestBatch {
    private final Map<Path, Result> results = new LinkedHashMap<>();
    private String id = "";

    /** Another batch takes the last one's place. */
    synchronized void add(String batch, String fileName, Result result) {
        if (!batch.equals(id)) {
            results.clear();
            id = batch;
        }
        // Files from several folders may share a name.
        boolean taken = results.containsKey(Path.of(fileName));
        results.put(Path.of(taken ? fileName + " (" + (results.size() + 1) + ")" : fileName), result);
    }

    synchronized Map<Path, Result> results(@Nullable String batch) throws Problem {
        if (!id.equals(batch) || results.isEmpty()) {
            throw new Problem(ServerMessages.SERVER_BATCH_GONE);
        }
        return new LinkedHashMap<>(results);
    }
}
