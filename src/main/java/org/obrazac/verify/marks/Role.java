package org.obrazac.verify.marks;

/** What a text on a page is, by its mark and by the data at that mark's place. */
enum Role {
    /** A number, an angle or a ratio. */
    FIGURE,
    /** The user's text, or another text of the data that is no figure. */
    NAME,
    /** The fixed words of a message in the data. Like a name, they tell to what a figure belongs. */
    LABEL,
    /** The fixed words of a message that a template has asked for. */
    WORDING,
    SKETCH,
    /** Its mark names a place at which this release has nothing. */
    UNKNOWN,
    UNMARKED;

    boolean isValue() {
        return this == FIGURE || this == NAME;
    }

    boolean names() {
        return this == NAME || this == LABEL;
    }
}
