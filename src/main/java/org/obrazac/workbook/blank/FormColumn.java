package org.obrazac.workbook.blank;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.blank.FormSheet.Look;
import org.obrazac.workbook.xlsx.Wrapping;

/**
 * A numbered column of a form, as it follows from its declaration.
 *
 * @param declared null for the margin, which takes the office's own remarks
 * @param parts its cells in one row: three for an angle, and else one
 */
record FormColumn(@Nullable Column declared, String heading, List<Part> parts) {
    /**
     * One column of the sheet.
     *
     * @param width in characters
     * @param units the words that may stand over it, of which the first does; none for a value in one cell
     */
    record Part(int width, Look look, AllowedEntry entry, List<String> units) {}

    static final int NARROWEST_MARGIN = 16;

    /** Latitudes and longitudes are pasted from a receiver's list, with their letters, and so take one cell. */
    private static final Set<String> ALWAYS_WHOLE = Set.of("latitude", "longitude");

    /** One for each heading of a series, and else one. */
    static Stream<FormColumn> of(Column column, List<String> series, boolean anglesInParts, Language language) {
        MessageKey hint = column.hint().orElse(JobMessages.HINT_COMPUTED);
        if (column.quantity() == Quantity.ANGLE && anglesInParts && !ALWAYS_WHOLE.contains(column.id())) {
            return Stream.of(
                    angle(column, hint == SheetMessages.HINT_ANGLE ? SheetMessages.HINT_ANGLE_PARTS : hint, language));
        }
        String unit = column.ownUnit()
                .filter(any -> column.isRead())
                .map(own -> " [" + own.in(language) + "]")
                .orElse("");
        boolean inSeries = !series.isEmpty() && column.id().equals("coefficients");
        AllowedEntry entry = AllowedEntry.of(column, hint, language);
        return (inSeries ? series.stream() : Stream.of(column.in(language) + unit)).map(heading -> {
            int width = Math.max(widthOf(column), Wrapping.longestWord(heading) + 1);
            return new FormColumn(column, heading, List.of(new Part(width, Look.CELL, entry, List.of())));
        });
    }

    /** The degrees are text, since a number has no −0, and since the whole angle may be typed there. */
    private static FormColumn angle(Column column, MessageKey hint, Language language) {
        String told = Message.of(hint).in(language);
        AllowedEntry number = new AllowedEntry(AllowedEntry.Kind.NUMBER, List.of(), told);
        return new FormColumn(
                column,
                column.in(language),
                List.of(
                        new Part(
                                7,
                                Look.DEGREES,
                                new AllowedEntry(AllowedEntry.Kind.TEXT, List.of(), told),
                                List.of("°", "g")),
                        new Part(6, Look.MINUTES, number, List.of("′", "c")),
                        new Part(7, Look.SECONDS, number, List.of("″", "cc"))));
    }

    static FormColumn margin(int width, Language language) {
        AllowedEntry entry = new AllowedEntry(
                AllowedEntry.Kind.TEXT,
                List.of(),
                Message.of(SheetMessages.HINT_MARGIN).in(language));
        return new FormColumn(
                null, Term.named("remark").in(language), List.of(new Part(width, Look.CELL, entry, List.of())));
    }

    /** What its usual values take once they are filled in. */
    private static int widthOf(Column column) {
        return switch (column.quantity()) {
            case NAME, LENGTH -> 10;
            case TEXT, KEYWORD, COUNT, NUMBER, COEFFICIENT, SMALL_ANGLE -> 8;
            case COORDINATE, AREA -> 13;
            case ANGLE -> 19;
        };
    }

    int width() {
        return parts.stream().mapToInt(Part::width).sum();
    }
}
