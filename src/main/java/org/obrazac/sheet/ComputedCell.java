package org.obrazac.sheet;

/** A value that belongs in one of the user's own sheets. */
public record ComputedCell(CellRef ref, Content content, Role role) {
    public enum Role {
        /** A computed figure, which an audit compares with what was typed there. */
        VALUE,
        /** The heading of an added column, or the label of an added row. */
        LABEL
    }
}
