package org.obrazac.core.book;

/** One value of the book, with the sight that it belongs to. */
public record Reading(String station, String target, Source source) {
    public Reading(String station, String target, int row, Source.Part part) {
        this(station, target, new Source(row, part));
    }

    public static Reading of(Shot shot, Source.Part part) {
        return new Reading(shot.station(), shot.target(), shot.row(), part);
    }
}
