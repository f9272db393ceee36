package org.obrazac.table.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Layout;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Span;
import org.obrazac.table.recognition.ReadingContext;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Numbers;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.TableMessages;

/** Puts a layout's tables on their sheets, and refuses the ids, units and places that cannot be. */
public final class LayoutPlacer {
    private final Book book;
    private final ReadingContext context;

    public LayoutPlacer(Book book, ReadingContext context) {
        this.book = book;
        this.context = context;
    }

    public List<PlacedTable> place(Layout layout) {
        List<PlacedTable> placed = new ArrayList<>();
        for (Layout.TablePlace table : layout.tables()) {
            try {
                PlacedTable next = place(table, "tables[" + (layout.tables().indexOf(table) + 1) + "]");
                if (placed.stream().anyMatch(other -> collide(other, next))) {
                    throw new Problem(
                            TableMessages.LAYOUT_TABLES_OVERLAP, next.grid().ref(next.firstRow(), table.firstColumn()));
                }
                placed.add(next);
            } catch (Problem problem) {
                context.findings().add(new Finding(Finding.Severity.REFUSAL, problem.reason(), null));
            }
        }
        return placed;
    }

    /** Two forms may read the same rows, as where the points of a parcel are a list too. One form may not read a cell twice. */
    private static boolean collide(PlacedTable a, PlacedTable b) {
        PlacedTable upper = a.firstRow() <= b.firstRow() ? a : b;
        boolean rows =
                Math.max(a.firstRow(), b.firstRow()) <= Objects.requireNonNullElse(upper.lastRow(), upper.firstRow());
        return a.grid().equals(b.grid())
                && a.type().equals(b.type())
                && rows
                && a.bindings().equals(b.bindings());
    }

    private PlacedTable place(Layout.TablePlace table, String at) throws Problem {
        List<TableType> types = context.vocabulary().types();
        TableType type = chosen(
                types,
                each -> each.names().contains(table.form()),
                at + ".form",
                table.form(),
                types.stream().flatMap(each -> each.names().stream()).sorted().toList());
        List<Grid> grids = book.grids();
        Grid grid = chosen(
                grids,
                each -> each.name().equalsIgnoreCase(table.sheet())
                        || (table.sheet().isEmpty() && grids.size() == 1),
                at + ".sheet",
                table.sheet(),
                grids.stream().map(Grid::name).toList());
        if (table.firstRow() >= grid.height()) {
            throw new Problem(TableMessages.LAYOUT_ROWS_EMPTY, at, table.firstRow() + 1, grid.name());
        }
        Heading heading = heading(grid, table);
        if (!HeadingRows.standAbove(grid, table.firstRow(), table)) {
            context.findings()
                    .warn(
                            grid.ref(Math.max(0, heading.row()), table.firstColumn()),
                            TableMessages.LAYOUT_HEADINGS_DIFFER);
        }
        Map<Column, Binding> bindings = new LinkedHashMap<>();
        for (Map.Entry<String, List<Layout.ColumnPlace>> column :
                table.columns().entrySet()) {
            Column own = chosen(
                    type.columns(),
                    each -> each.id().equals(column.getKey()),
                    at + ".columns",
                    column.getKey(),
                    type.columns().stream().map(Column::id).toList());
            bindings.put(
                    own,
                    binding(
                            own,
                            type.series()
                                    .filter(series -> series.column().equals(own))
                                    .isPresent(),
                            column.getValue(),
                            heading,
                            at + ".columns." + own.id()));
        }
        checkColumns(type, bindings, at);
        return new PlacedTable(
                grid, type, heading, table.firstRow(), table.lastRow(), bindings, settings(grid, type, table, at));
    }

    private static <T> T chosen(List<T> items, Predicate<T> test, String at, String word, List<String> words)
            throws Problem {
        return items.stream()
                .filter(test)
                .findFirst()
                .orElseThrow(() -> new Problem(TableMessages.LAYOUT_WORD_UNKNOWN, at, word, words));
    }

    private static void checkColumns(TableType type, Map<Column, Binding> bindings, String at) throws Problem {
        for (List<Column> alternatives : type.requirements()) {
            // A computed column is added, and a band may name a group.
            boolean needed =
                    alternatives.get(0).isRead() && !alternatives.get(0).isGroup();
            if (alternatives.stream().noneMatch(bindings::containsKey)) {
                if (needed) {
                    throw new Problem(
                            TableMessages.LAYOUT_COLUMN_MISSING,
                            at,
                            alternatives.stream().map(Column::id).collect(Collectors.joining(" / ")));
                }
                alternatives.stream()
                        .filter(Column::isGroup)
                        .forEach(group -> bindings.put(group, new Binding(group, List.of())));
            }
        }
        Set<Integer> taken = new HashSet<>();
        for (Span span : bindings.values().stream()
                .filter(binding -> !binding.sharesCell(bindings.values()))
                .flatMap(binding -> binding.spans().stream())
                .toList()) {
            if (!IntStream.rangeClosed(span.first(), span.last()).allMatch(taken::add)) {
                throw new Problem(TableMessages.LAYOUT_COLUMN_TWICE, at, CellRef.letters(span.first(), span.last()));
            }
        }
    }

    private Heading heading(Grid grid, Layout.TablePlace table) {
        List<Map<Integer, String>> rows =
                HeadingRows.above(grid, table.firstRow(), table.firstColumn(), table.lastColumn());
        List<Heading.Caption> captions = IntStream.rangeClosed(table.firstColumn(), table.lastColumn())
                .mapToObj(column -> new Heading.Caption(
                        column,
                        1,
                        context.vocabulary()
                                .read(rows.stream()
                                        .flatMap(row -> Stream.ofNullable(row.get(column)))
                                        .collect(Collectors.joining(" ")))))
                .toList();
        return new Heading(table.firstRow() - Math.max(1, rows.size()), table.firstRow() - 1, captions);
    }

    private static Binding binding(
            Column column, boolean series, List<Layout.ColumnPlace> places, Heading heading, String at) throws Problem {
        Binding binding = new Binding(column, List.of());
        for (Layout.ColumnPlace place : places) {

            for (int first = place.first(); first <= (series ? place.last() : place.first()); first++) {
                int width = series ? 1 : place.last() - first + 1;
                Span span = new Span(
                        first,
                        width,
                        units(column, place.unit(), width, at),
                        sides(column, place.side(), at),
                        place.sign(),
                        heading.over(first).orElseThrow().text());
                if (!series && !binding.spans().isEmpty() && !binding.admits(span)) {
                    throw new Problem(
                            TableMessages.LAYOUT_FAULTY,
                            at,
                            "[{\"at\": \"C\", \"side\": \"minus\"}, {\"at\": \"D\", \"side\": \"plus\"}]");
                }
                binding = binding.with(span);
            }
        }
        if (binding.spans().isEmpty()) {
            throw new Problem(TableMessages.LAYOUT_FAULTY, at, "\"C\"");
        }
        return binding;
    }

    private static List<Unit> units(Column column, String stated, int width, String at) throws Problem {
        Quantity quantity = column.quantity();
        List<Unit> units = new ArrayList<>();
        for (String id : stated.isBlank() ? new String[0] : stated.strip().split(" +", -1)) {
            List<Unit> possible = units.isEmpty()
                    ? quantity.units()
                    : units.get(units.size() - 1).next();
            units.add(chosen(
                    possible,
                    unit -> unit.id().equalsIgnoreCase(id),
                    at + ".unit",
                    id,
                    possible.stream().map(Unit::id).toList()));
        }
        if (quantity == Quantity.ANGLE && width > 1 && width <= 3 && units.size() <= 1 && !units.contains(Unit.DMMSS)) {
            return (units.contains(Unit.GON)
                            ? List.of(Unit.GON, Unit.C, Unit.CC)
                            : List.of(Unit.DEG, Unit.MIN, Unit.SEC))
                    .subList(0, width);
        }
        if ((units.size() > 1 && units.size() != width)
                || (quantity == Quantity.ANGLE && width > 1 && units.size() != width)) {
            throw new Problem(
                    TableMessages.LAYOUT_FAULTY,
                    at,
                    "{\"at\": \"C:E\", \"unit\": \"dms\"}, {\"at\": \"C:D\", \"unit\": \"m cm\"}");
        }
        return units;
    }

    private static Set<Qualifier> sides(Column column, String stated, String at) throws Problem {
        List<Qualifier> possible = Stream.of(Qualifier.values())
                .filter(side -> side != Qualifier.SIGN
                        && (column.accepts(side)
                                || (column.quantity() == Quantity.NAME
                                        && (side == Qualifier.LEFT || side == Qualifier.RIGHT))))
                .toList();
        Set<Qualifier> sides = new HashSet<>();
        for (String id : stated.isBlank() ? new String[0] : stated.strip().split(" +", -1)) {
            sides.add(chosen(
                    possible,
                    side -> side.id().equalsIgnoreCase(id),
                    at + ".side",
                    id,
                    possible.stream().map(Qualifier::id).toList()));
        }
        return sides;
    }

    /** A value that the layout itself gives is told at the table's first cell. */
    private List<Setting> settings(Grid grid, TableType type, Layout.TablePlace table, String at) throws Problem {
        List<SettingType> possible = Stream.concat(
                        Stream.concat(type.settings().stream(), type.allCaptions().stream()),
                        context.vocabulary().settings().stream()
                                .filter(setting -> setting.scope() == SettingType.Scope.WORKBOOK))
                .distinct()
                .toList();
        List<Setting> settings = new ArrayList<>();
        for (Map.Entry<String, Layout.SettingValue> entry : table.settings().entrySet()) {
            SettingType setting = chosen(
                    possible,
                    each -> each.id().equals(entry.getKey()),
                    at + ".settings",
                    entry.getKey(),
                    possible.stream().map(SettingType::id).distinct().toList());
            CellRef cell = entry.getValue().at();
            CellRef ref = cell == null
                    ? grid.ref(table.firstRow(), table.firstColumn())
                    : grid.ref(cell.row(), cell.column());
            Stream<Field> values = cell == null
                    ? entry.getValue().values().stream()
                            .map(value -> Field.alone(valueOf(value, setting), ref, context.findings()))
                    : IntStream.range(0, setting.cells())
                            .mapToObj(ref::right)
                            .takeWhile(each -> !book.stored(each).isEmpty())
                            .map(each -> Field.alone(book.stored(each), each, context.findings()));
            List<Field> fields = values.toList();
            settings.add(new Setting(
                    setting,
                    ref,
                    fields.isEmpty() ? List.of(Field.alone(Cell.EMPTY, ref, context.findings())) : fields,
                    new Setting.Source(
                            Setting.Place.IN_LAYOUT,
                            fields.stream().map(Field::cell).toList(),
                            null)));
        }
        return settings;
    }

    /** In a layout the decimal mark is a point, so 1.234 is not doubtful. */
    private static Cell valueOf(String text, SettingType setting) {
        return Numbers.parse(text, '.')
                .filter(number -> setting.quantity().isNumeric())
                .map(Cell::of)
                .orElse(Cell.of(text));
    }
}
