package org.obrazac.core.book.plane;

/** How a point got its position. */
public enum Placement {
    /** From outside the book. */
    GIVEN,
    /** From its set-up's own row. */
    RECORDED,
    POLAR,
    FREE_STATION,
    RESECTION,
    INTERSECTION,
    ARC_SECTION,
    COMBINED,
    /** With other new points, none of which could be solved alone. */
    JOINT
}
