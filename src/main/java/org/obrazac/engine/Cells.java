package org.obrazac.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.obrazac.core.Point;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.ComputedCell.Role;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.table.AngleReader;
import org.obrazac.table.Column;
import org.obrazac.table.Contents;
import org.obrazac.table.Row;
import org.obrazac.table.Table;
import org.obrazac.table.Term;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Text;

/** Collects the computed cells of the user's sheets. A computed column that a table lacks goes into free space. */
public final class Cells {
    private final Contents contents;
    private final AngleReader angles;
    private final Language language;
    private final Trace trace;
    private final Map<CellRef, ComputedCell> cells = new LinkedHashMap<>();
    private final Map<CellRef, Margin> margins = new HashMap<>();

    /** The free columns to the right of one heading, and those of them that are already given out. */
    private record Margin(int firstColumn, int lastRow, Map<Term, Integer> added) {}

    Cells(Contents contents, AngleReader angles, Language language, Trace trace) {
        this.trace = trace;
        this.angles = angles;
        this.contents = contents;
        this.language = language;
    }

    /** Under a + and − pair, the value goes into the cell for its sign. */
    public void put(Row row, Term term, BigDecimal value) {
        Column column = row.table().column(term).orElse(null);
        if (column != null && column.isSignPair()) {
            write(row.table().grid().ref(row.index(), column.indexFor(value.signum())), Content.of(value.abs()));
        } else {
            write(row, term, Content.of(value));
        }
        if (trace.isOn()) {
            trace.add(
                    row,
                    term,
                    new Trace.Value(
                            refOf(row, term),
                            value,
                            column != null && column.isSignPair() ? column : null,
                            null,
                            Math.pow(10, -value.scale())));
        }
    }

    public Trace trace() {
        return trace;
    }

    private CellRef refOf(Row row, Term term) {
        return row.table().grid().ref(row.index(), columnOf(row.table(), term));
    }

    private void write(Row row, Term term, Content content) {
        write(refOf(row, term), content);
    }

    /**
     * Writes an angle as its column is laid out: in two or three cells, as a number in the stated unit, or else as text,
     * which tells its own unit.
     */
    public void putAngle(Row row, Term term, BigDecimal seconds, AngleFormat format) {
        Column column = row.table().column(term).orElse(null);
        Optional<AngleUnit> stated = column == null ? Optional.empty() : angles.statedUnit(row.table(), term);
        if (column != null && column.width() > 1) {
            List<Content> parts = inParts(seconds, format, column);
            for (int i = 0; i < parts.size(); i++) {
                write(row.table().grid().ref(row.index(), column.index() + i), parts.get(i));
            }
        } else if (stated.isPresent() || (column != null && format.unit() != AngleUnit.SEXAGESIMAL)) {
            write(
                    row,
                    term,
                    Content.of(new AngleFormat(stated.orElse(format.unit()), format.decimals()).number(seconds)));
        } else {
            write(row, term, Content.of(format.text(seconds).in(language)));
        }
        if (trace.isOn()) {
            trace.add(
                    row,
                    term,
                    new Trace.Value(
                            refOf(row, term),
                            seconds,
                            column,
                            stated.orElse(format.unit()),
                            format.step().doubleValue()));
        }
    }

    private static List<Content> inParts(BigDecimal seconds, AngleFormat format, Column column) {
        boolean centesimal = column.isCentesimal();
        BigDecimal base = BigDecimal.valueOf(centesimal ? 100 : 60);
        BigDecimal rest = new AngleFormat(centesimal ? AngleUnit.GON : AngleUnit.SEXAGESIMAL, format.decimals())
                .small(seconds)
                .abs();
        if (column.width() == 2) {
            rest = rest.divide(base, format.decimals() + 2, RoundingMode.HALF_UP);
        }
        List<Content> parts = new ArrayList<>();
        for (int i = Math.min(3, column.width()); i > 1; i--) {
            BigDecimal whole = rest.divide(base, 0, RoundingMode.DOWN);
            Content part = Content.of(rest.subtract(whole.multiply(base)));
            parts.add(0, new Content(part.number(), "", "0" + part.format()));
            rest = whole;
        }
        parts.add(
                0,
                seconds.signum() >= 0
                        ? Content.of(rest)
                        : rest.signum() > 0 ? Content.of(rest.negate()) : Content.of("−0"));
        return parts;
    }

    /** Into a column that no term names. */
    public void put(CellRef ref, BigDecimal value) {
        write(ref, Content.of(value));
        if (trace.isOn()) {
            trace.add(ref, value);
        }
    }

    private void write(CellRef ref, Content content) {
        cells.put(ref, new ComputedCell(ref, content, Role.VALUE));
    }

    public void label(CellRef ref, Text text) {
        cells.put(ref, new ComputedCell(ref, Content.of(text.in(language)), Role.LABEL));
    }

    /** Shows the coordinates of a point that was looked up or computed. Typed ones stay as they are. */
    public void putCoordinates(PointEntry entry, Point position) {
        if (entry.typed() == null) {
            put(entry.row(), CommonColumns.Y, position.y());
            put(entry.row(), CommonColumns.X, position.x());
        }
    }

    /** The table's own column, or one that is added for it now. */
    public int columnOf(Table table, Term term) {
        Optional<Column> own = table.column(term);
        if (own.isPresent()) {
            return own.get().index();
        }
        Margin margin = margins.computeIfAbsent(table.ref(), ref -> marginOf(table));
        return margin.added().computeIfAbsent(term, t -> add(table, term, margin));
    }

    private Margin marginOf(Table table) {
        int lastRow = contents.tables().stream()
                .filter(t -> t.ref().equals(table.ref()))
                .mapToInt(Table::lastRow)
                .max()
                .orElseThrow();
        int free = IntStream.rangeClosed(table.heading().row(), lastRow)
                .map(table.grid()::freeColumn)
                .max()
                .orElseThrow();
        return new Margin(free, lastRow, new HashMap<>());
    }

    /** A column that an earlier run added stays where it is, also after the user typed in it or beyond it. */
    private int add(Table table, Term term, Margin margin) {
        Grid grid = table.grid();
        int row = table.heading().row();
        int column = IntStream.range(table.heading().lastColumn() + 1, grid.width(row))
                .filter(c -> isOurHeading(grid, row, c) && !cells.containsKey(grid.ref(row, c)))
                .filter(c -> term.matches(grid.stored(row, c).text()))
                .findFirst()
                .orElseGet(() -> IntStream.iterate(margin.firstColumn(), c -> c + 1)
                        .filter(c -> !isOurHeading(grid, row, c) && !isTaken(grid, row, margin.lastRow(), c))
                        .findFirst()
                        .orElseThrow());
        label(grid.ref(row, column), term);
        return column;
    }

    private static boolean isOurHeading(Grid grid, int row, int column) {
        return grid.stored(row, column).origin() == Cell.Origin.COMPUTED;
    }

    /** Whether a table beside this one has the column for some of the same rows. */
    private boolean isTaken(Grid grid, int firstRow, int lastRow, int column) {
        return margins.entrySet().stream()
                .anyMatch(other -> other.getKey().sheet().equals(grid.name())
                        && other.getKey().row() <= lastRow
                        && other.getValue().lastRow() >= firstRow
                        && other.getValue().added().containsValue(column));
    }

    List<ComputedCell> all() {
        return List.copyOf(cells.values());
    }
}
