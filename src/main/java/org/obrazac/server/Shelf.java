package org.obrazac.server;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Holds what a page would lose by a reload: the files that were dropped on it, and what it has signed. It is only in memory, and what
 * was used longest ago gives way.
 */
final class Shelf {
    private final long room;
    private final Map<String, byte[]> held = new LinkedHashMap<>(16, 0.75f, true);
    private long taken;

    /** @param room in bytes */
    Shelf(long room) {
        this.room = room;
    }

    synchronized void put(String key, byte[] content) {
        byte[] before = held.put(key, content);
        taken += content.length - (before == null ? 0 : before.length);
        for (Iterator<byte[]> oldest = held.values().iterator(); taken > room; oldest.remove()) {
            taken -= oldest.next().length;
        }
    }

    synchronized Optional<byte[]> get(String key) {
        return Optional.ofNullable(held.get(key));
    }
}
