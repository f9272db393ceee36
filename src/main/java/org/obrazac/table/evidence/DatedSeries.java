package org.obrazac.table.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Quantity;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.ConfirmableFindings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.Titles;
import org.obrazac.text.messages.TableMessages;

/** Finds two series of one network that were measured far apart in time. The points may have moved, and a mean would hide that. */
public final class DatedSeries {
    private static final Pattern DATE = Pattern.compile("(\\d{1,2})\\. ?(\\d{1,2})\\. ?(\\d{4})");
    private static final Term SERIES = Term.named("title.series");

    /** Within so many days, measuring the same again is a check. */
    private static final int LONGEST_CAMPAIGN = 30;

    /** A table with the day or the series that its title states. */
    private record Series(Table table, CellRef title, String text, OptionalInt day) {}

    private DatedSeries() {}

    public static void check(Book book, List<Table> tables, ConfirmableFindings doubts) {
        List<Series> seen = new ArrayList<>();
        Map<TableType, Long> counts =
                tables.stream().collect(Collectors.groupingBy(Table::type, Collectors.counting()));
        for (Table table : tables) {
            boolean observes = !table.type().isList()
                    && table.type().rowLabels().isEmpty()
                    && counts.getOrDefault(table.type(), 0L) > 1;
            Series later = observes ? seriesOf(table, book.grid(table.sheet())) : null;
            if (later != null) {
                seen.stream()
                        .filter(earlier -> areApart(earlier, later) && repeats(earlier.table, table))
                        .findFirst()
                        .ifPresent(earlier -> doubts.unlessComputedBefore(
                                later.title, TableMessages.TWO_SERIES, earlier.text, later.text));
                seen.add(later);
            }
        }
    }

    private static @Nullable Series seriesOf(Table table, Grid grid) {
        for (int row = table.heading().row() - 1;
                row >= Math.max(0, table.heading().row() - 6);
                row--) {
            for (int column = 0; column < grid.width(row); column++) {
                String text = grid.at(row, column).text();
                Matcher date = DATE.matcher(text);
                if (date.find()) {
                    int day = Integer.parseInt(date.group(3)) * 365
                            + Integer.parseInt(date.group(2)) * 30
                            + Integer.parseInt(date.group(1));
                    return new Series(table, grid.ref(row, column), text, OptionalInt.of(day));
                }
            }
        }
        Titles titles = new Titles(grid, table.heading());
        return titles.naming(SERIES)
                .map(ref -> new Series(table, ref, titles.textAt(ref), OptionalInt.empty()))
                .orElse(null);
    }

    private static boolean areApart(Series one, Series other) {
        return (one.day.isPresent() && other.day.isPresent())
                ? Math.abs(one.day.getAsInt() - other.day.getAsInt()) > LONGEST_CAMPAIGN
                : !one.text.equals(other.text)
                        && Titles.mentions(one.text, SERIES)
                        && Titles.mentions(other.text, SERIES);
    }

    /** Whether most rows of the later table name the same points as a row of the earlier one. */
    private static boolean repeats(Table earlier, Table later) {
        Set<Set<String>> before =
                earlier.rows().stream().map(DatedSeries::namesIn).collect(Collectors.toSet());
        return earlier.type().equals(later.type())
                && 2
                                * later.rows().stream()
                                        .map(DatedSeries::namesIn)
                                        .filter(before::contains)
                                        .count()
                        > later.rows().size();
    }

    private static Set<String> namesIn(Row row) {
        return row.table().type().columns().stream()
                .filter(column -> column.quantity() == Quantity.NAME && row.has(column))
                .map(column -> row.field(column).cell().shown())
                .collect(Collectors.toSet());
    }
}
