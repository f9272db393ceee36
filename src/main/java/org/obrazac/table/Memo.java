package org.obrazac.table;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the results of a pure function, for any thread. An audit reads one workbook thousands of times, and meets the
 * same headings each time. When it is full it starts again, so a server that runs for long does not grow.
 */
public final class Memo<K, V> {
    private static final int MOST = 5000;

    private final Map<K, V> results = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    public Memo(Function<K, V> function) {
        this.function = function;
    }

    public V get(K key) {
        V result = results.get(key);
        if (result == null) {
            result = function.apply(key);
            if (results.size() >= MOST) {
                results.clear();
            }
            results.put(key, result);
        }
        return result;
    }
}
