package org.obrazac.engine.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.result.HandWork;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.CellRef;

/**
 * One number of a job as an audit follows it: an input, a result that has cells, or one that the person works with and does not write
 * down. Each is equal only to itself.
 */
public final class Figure {
    private final @Nullable CellRef ref;
    private final Trace.@Nullable Value cells;
    private final @Nullable ResultCell result;
    private final List<Figure> dependents = new ArrayList<>(2);
    private List<Figure> sources = List.of();
    private List<Figure> otherSources = List.of();
    private Trace.Rule<Figure> rule = off -> 0;
    private Trace.@Nullable Rule<Figure> otherRule;
    private int index = -1;

    Figure(@Nullable CellRef ref, Trace.@Nullable Value cells, @Nullable ResultCell result) {
        this.ref = ref;
        this.cells = cells;
        this.result = result;
    }

    /** Its first cell; null where it stands nowhere. */
    public @Nullable CellRef ref() {
        return ref;
    }

    /** Null unless it is a result that has cells. */
    public Trace.@Nullable Value cells() {
        return cells;
    }

    /** Null for an input. */
    public @Nullable ResultCell result() {
        return result;
    }

    public HandWork byHand() {
        return result == null ? HandWork.EXACT : result.byHand();
    }

    public Trace.Rule<Figure> rule() {
        return rule;
    }

    /** Another honest way to it, which may use later figures. */
    public Optional<Trace.Rule<Figure>> otherRule() {
        return Optional.ofNullable(otherRule);
    }

    /** What its rule reads. */
    public List<Figure> sources() {
        return sources;
    }

    /** What its other rule reads. */
    public List<Figure> otherSources() {
        return otherSources;
    }

    /** The figures that read it by either of their rules. */
    public List<Figure> dependents() {
        return dependents;
    }

    /** Its place among {@link Dependencies#inOrder}. */
    public int index() {
        return index;
    }

    void placeAt(int position) {
        index = position;
    }

    void follows(Trace.Rule<Figure> how, Trace.@Nullable Rule<Figure> otherWay) {
        rule = how;
        otherRule = otherWay;
        sources = readBy(how);
        otherSources = otherWay == null ? List.of() : readBy(otherWay);
    }

    private List<Figure> readBy(Trace.Rule<Figure> reader) {
        List<Figure> read = new ArrayList<>(3);
        reader.deviation(source -> {
            List<Figure> known = source.dependents;
            if (known.isEmpty() || !known.get(known.size() - 1).equals(this)) {
                known.add(this);
                read.add(source);
            } else if (!read.contains(source)) {
                read.add(source);
            }
            return 0;
        });
        return read;
    }
}
