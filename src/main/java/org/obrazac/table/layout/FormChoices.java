package org.obrazac.table.layout;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Unit;
import org.obrazac.text.Language;

/**
 * What a user may pick when pointing out a table of one type: all that a layout can say of its columns.
 *
 * @param columns none for a type that is made of labels, which cannot be pointed out
 * @param required each is a list of ids, of which one must be pointed out
 * @param captioned the ids of the columns that a caption over the table may stand for
 */
public record FormChoices(
        String name, String title, List<ColumnChoices> columns, List<List<String>> required, List<String> captioned) {
    private static final int MOST_PARTS = 3;

    /** An id as layouts have it, and its name for a person. */
    public record Choice(String id, String title) {}

    /**
     * One of the type's columns.
     *
     * @param units for a value in one cell, in two, and in three
     * @param series whether it is a run of columns, and not one value in parts
     */
    public record ColumnChoices(
            String id, String title, boolean read, boolean series, List<List<Choice>> units, List<Choice> sides) {}

    public static FormChoices of(TableType type, Language language) {
        return new FormChoices(
                type.name(),
                type.title().in(language),
                type.columns().stream()
                        .map(column -> choicesOf(column, language))
                        .toList(),
                type.requirements().stream()
                        // A computed column is added, and a caption or a band may name a group.
                        .filter(oneOf -> oneOf.get(0).isRead() && !oneOf.get(0).isGroup())
                        .map(oneOf -> oneOf.stream().map(Column::id).toList())
                        .toList(),
                type.captionedColumns().keySet().stream().map(Column::id).toList());
    }

    private static ColumnChoices choicesOf(Column column, Language language) {
        return new ColumnChoices(
                column.id(),
                column.in(language),
                column.isRead(),
                column.quantity() == Quantity.COEFFICIENT,
                IntStream.rangeClosed(1, MOST_PARTS)
                        .mapToObj(parts -> chains(column.quantity().units(), parts)
                                .map(units -> choiceOf(units, language))
                                .toList())
                        .toList(),
                Stream.of(Qualifier.values())
                        .filter(column::accepts)
                        .map(side -> new Choice(side.id(), side.in(language)))
                        .toList());
    }

    /** The runs of so many units that begin with one of these, as ha, a and m² do. */
    private static Stream<List<Unit>> chains(List<Unit> firsts, int length) {
        return firsts.stream()
                .flatMap(first -> length == 1
                        ? Stream.of(List.of(first))
                        : chains(first.next(), length - 1)
                                .map(rest -> Stream.concat(Stream.of(first), rest.stream())
                                        .toList()));
    }

    private static Choice choiceOf(List<Unit> units, Language language) {
        return new Choice(
                units.stream().map(Unit::id).collect(Collectors.joining(" ")),
                units.stream().map(unit -> unit.in(language)).collect(Collectors.joining(" | ")));
    }
}
