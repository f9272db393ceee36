package org.obrazac.core.book;

/** The comparisons that a book allows, in the order in which they are listed. */
public enum BookCheck {
    COLLIMATION,
    INDEX,
    DIRECTIONS,
    ZENITHS,
    LENGTHS,
    BOTH_WAYS,
    ORIENTATION,
    KNOWN_LENGTH,
    FIX,
    TWICE,
    STATION,
    RISE_BOTH_WAYS,
    HEIGHT_TRAVERSE,
    HEIGHT_NETWORK,
    HEIGHT,
    RECORDED,
    WAY_BACK;

    /** Whether its misfits are heights in metres, though the reading that it names may be a zenith. */
    public boolean isOfHeights() {
        return this == HEIGHT || this == HEIGHT_NETWORK || this == RISE_BOTH_WAYS;
    }
}
