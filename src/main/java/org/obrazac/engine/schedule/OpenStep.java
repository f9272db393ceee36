package org.obrazac.engine.schedule;

import java.util.Set;

/**
 * A computation that finds out only as it goes which points it needs and gives, as a field book's does. It runs whenever
 * no {@link Step} can, so other forms' points come first, and it runs once more after them all.
 */
public interface OpenStep {
    /** Whether it names this point, and so may compute it. */
    boolean mayGive(String name);

    /**
     * Computes what it can from the points that are known now, and tells whether it gave a new one.
     *
     * @param reserved the points that other forms will give
     */
    boolean advance(Set<String> reserved);

    /** Reports what it lacks. It is called when a point that a step needs will never come. */
    void explain();
}
