package org.obrazac.job.requests;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.ServerMessages;

/** The results of the files that the page has last gone through together, for one table over them. */
public final class LatestBatch<R> {
    private final Map<Path, R> results = new LinkedHashMap<>();
    private String id = "";

    /** Another batch takes the last one's place. */
    public synchronized void add(String batch, String fileName, R result) {
        if (!batch.equals(id)) {
            results.clear();
            id = batch;
        }
        // Files from several folders may share a name.
        boolean taken = results.containsKey(Path.of(fileName));
        results.put(Path.of(taken ? fileName + " (" + (results.size() + 1) + ")" : fileName), result);
    }

    public synchronized Map<Path, R> results(@Nullable String batch) throws Problem {
        if (!id.equals(batch) || results.isEmpty()) {
            throw new Problem(ServerMessages.SERVER_BATCH_GONE);
        }
        return new LinkedHashMap<>(results);
    }
}
