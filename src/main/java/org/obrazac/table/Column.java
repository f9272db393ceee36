package org.obrazac.table;

import java.util.List;
import java.util.Locale;

/**
 * The cells under one heading: a single column, or several, as with ° ′ ″ or the paper form's + and −.
 *
 * @param heading both rows of the heading, units included
 * @param parts the second row's text over each of its cells; empty strings where there is none
 */
public record Column(int index, String heading, List<String> parts) {
    public int width() {
        return parts.size();
    }

    boolean covers(int column) {
        return index <= column && column < index + width();
    }

    /** Whether positive values stand in one cell and negative ones, without their sign, in the other. */
    public boolean isSignPair() {
        return width() == 2 && parts.contains("+") && parts.stream().anyMatch(Column::isMinus);
    }

    /** The cell of a sign pair in which a value with this sign stands. */
    public int indexFor(int signum) {
        int plus = parts.indexOf("+");
        return index + (signum < 0 ? 1 - plus : plus);
    }

    /** Whether its cells are headed as an angle's parts: ° ′ ″, or g c cc. */
    public boolean hasAngleParts() {
        return width() > 1 && !isSignPair() && !parts.get(1).isEmpty();
    }

    public boolean isCentesimal() {
        return parts.contains("c")
                || (width() > 1 && heading.toLowerCase(Locale.ROOT).contains("gon"));
    }

    static boolean isMinus(String text) {
        return text.length() == 1 && "-−–—".contains(text);
    }
}
