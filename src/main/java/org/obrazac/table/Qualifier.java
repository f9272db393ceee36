package org.obrazac.table;

import java.util.Locale;

/** A word of a heading that changes what its column means. A column accepts it, or the job stops. */
public enum Qualifier implements Worded {
    PLUS,
    MINUS,
    /** Heads the cell for a value's sign. */
    SIGN,
    /** An angle on the left of the way, or an offset that counts as negative. */
    LEFT,
    RIGHT,
    /** A vertical angle that is counted from the zenith. */
    ZENITH,
    THERE,
    BACK,
    MEAN;

    @SuppressWarnings("ImmutableEnumChecker") // A term is not changed once it is made.
    private final Term term = Term.named("qualifier." + id());

    /** As layouts and the JSON result name it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Term term() {
        return term;
    }
}
