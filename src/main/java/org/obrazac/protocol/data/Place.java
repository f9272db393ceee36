package org.obrazac.protocol.data;

import org.jspecify.annotations.Nullable;

/**
 * Where a value stands in the templates' data, as in {@code /sections/areas@0/data/figures/3/name}. {@link Datum} says what the
 * steps are. Places share their beginnings, since a long protocol has a million of them.
 */
public final class Place {
    public static final Place ROOT = new Place(null, "");

    /** The number of the page that it is printed on, and that of all pages. No template has them as data. */
    public static final Place PAGE = ROOT.then("page");

    public static final Place PAGES = ROOT.then("pages");

    private final @Nullable Place parent;
    private final String step;
    private final int depth;
    private int hash;

    private Place(@Nullable Place parent, String step) {
        this.parent = parent;
        this.step = step;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    public Place then(String next) {
        return new Place(this, next);
    }

    /** The root is its own parent. */
    public Place parent() {
        return parent == null ? this : parent;
    }

    public String step() {
        return step;
    }

    public int depth() {
        return depth;
    }

    /** Whether its last step picks an item of a list. */
    public boolean isItem() {
        return !step.isEmpty() && (step.charAt(0) <= '9' || step.indexOf('@') >= 0);
    }

    /** The innermost item of a list that it belongs to, which may be itself; the root where there is none. */
    public Place item() {
        return parent == null || isItem() ? this : parent.item();
    }

    /** Whether it is another place, or lies inside it. */
    public boolean isWithin(Place other) {
        return depth > other.depth ? parent().isWithin(other) : equals(other);
    }

    /** The same for all items of each list, as in {@code /sections/areas@/data/figures/@/name}. */
    public String kind() {
        return kindBelow(ROOT);
    }

    /** Its {@link #kind}, from a place that it lies in. */
    public String kindBelow(Place outer) {
        if (depth <= outer.depth) {
            return "";
        }
        return parent().kindBelow(outer) + "/"
                + (isItem() ? step.substring(0, Math.max(0, step.indexOf('@'))) + "@" : step);
    }

    /** Writes the way here from another place as a Relative JSON Pointer: how many steps to go back, and those to take then. */
    public void appendWayFrom(Place start, StringBuilder way) {
        Place mine = this;
        Place theirs = start;
        while (!mine.equals(theirs)) {
            if (mine.depth >= theirs.depth) {
                mine = mine.parent();
            } else {
                theirs = theirs.parent();
            }
        }
        way.append(start.depth - theirs.depth);
        appendSteps(theirs.depth, way);
    }

    private void appendSteps(int from, StringBuilder way) {
        if (depth > from) {
            parent().appendSteps(from, way);
            way.append('/').append(step);
        }
    }

    /**
     * Where a way that {@link #appendWayFrom} wrote leads from here.
     *
     * @throws IllegalArgumentException if it is no such way
     */
    public Place follow(String way) {
        int slash = way.indexOf('/');
        int back = Integer.parseInt(way, 0, slash < 0 ? way.length() : slash, 10);
        if (back < 0 || back > depth) {
            throw new IllegalArgumentException("the place " + way);
        }
        Place reached = this;
        while (reached.depth > depth - back) {
            reached = reached.parent();
        }
        while (slash >= 0) {
            int next = way.indexOf('/', slash + 1);
            reached = reached.then(way.substring(slash + 1, next < 0 ? way.length() : next));
            slash = next;
        }
        return reached;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Shared beginnings need not be walked.
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Place place
                        && depth == place.depth
                        && step.equals(place.step)
                        && parent().equals(place.parent()));
    }

    @Override
    public int hashCode() {
        if (hash == 0 && parent != null) {
            hash = parent.hashCode() * 1_000_003 + step.hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder steps = new StringBuilder();
        appendSteps(0, steps);
        return steps.toString();
    }
}
