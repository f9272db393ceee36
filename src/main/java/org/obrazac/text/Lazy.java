package org.obrazac.text;

import org.jspecify.annotations.Nullable;

/** A value that is made when it is first needed. A failure is kept too, so that a password is never tried twice. */
public final class Lazy<T> {
    public interface Maker<T> {
        T make() throws Problem;
    }

    private final Maker<T> maker;
    private volatile @Nullable T value;
    private @Nullable Problem failure;

    public Lazy(Maker<T> maker) {
        this.maker = maker;
    }

    public synchronized T get() throws Problem {
        if (failure != null) {
            throw failure;
        }
        if (value == null) {
            try {
                value = maker.make();
            } catch (Problem e) {
                failure = e;
                throw e;
            }
        }
        return value;
    }

    /** Null until it has been made. It never waits. */
    public @Nullable T ifMade() {
        return value;
    }
}
