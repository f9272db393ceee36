package org.obrazac.core.book;

/** Is told of readings from which no mean can be taken without a guess. */
public interface Obstacles {
    /** The set that begins with this reading has no target in common with the sets before it. */
    void setNotTied(Shot shot);

    /** This direction has no zenith and no stated face, and stands among readings of the second face. */
    void faceUnknown(Shot shot);
}
