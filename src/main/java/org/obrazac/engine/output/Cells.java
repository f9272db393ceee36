package org.obrazac.engine.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.trace.Trace;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.ComputedCell.Role;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.Unit;
import org.obrazac.table.read.AngleReader;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Text;

/** Collects the computed cells of the user's sheets. A computed column that a table lacks goes into free space. */
public final class Cells {
    private final Book book;
    private final Contents contents;
    private final AngleReader angles;
    private final Language language;
    private final Trace trace;
    private final Map<CellRef, ComputedCell> cells = new LinkedHashMap<>();
    private final Map<CellRef, Margin> margins = new HashMap<>();

    /** Null unless formulas are to be written. */
    private @Nullable List<Writing> writings;

    /** The free columns to the right of one heading, and those of them that are already given out. */
    private record Margin(int firstColumn, int lastRow, Map<Column, Integer> added) {}

    /**
     * The units of a number on its way into a cell.
     *
     * @param own that of the number
     * @param typed that of the cell
     * @param inResult how many of the result's units make one of the number's
     */
    private record Units(Unit own, Unit typed, double inResult) {}

    public Cells(Book book, Contents contents, AngleReader angles, Language language, Trace trace) {
        this.trace = trace;
        this.angles = angles;
        this.book = book;
        this.contents = contents;
        this.language = language;
    }

    private void place(ResultCell result) {
        CellRef own = result.sheetCell();
        if (own != null) {
            BigDecimal value = result.number();
            write(own, Content.of(value));
            note(() -> new Writing(result, Writing.Manner.NUMBER, List.of(own), 1, Math.max(0, value.scale())));
            if (trace.isOn()) {
                trace.place(result, new Trace.Value(own, value, null, null, result.step()), 1);
            }
            return;
        }
        Row row = Objects.requireNonNull(result.sheetRow());
        Column column = Objects.requireNonNull(result.column().filled());
        ResultCell.Angle angle = result.angle();
        if (result.value() instanceof Text words) {
            label(row.ref(column), words);
        } else if (angle == null) {
            Table table = row.table();
            put(
                    result,
                    row,
                    column,
                    result.number(),
                    new Units(
                            table.wantedUnit(column),
                            table.typedUnit(column, table.span(column).orElse(null)),
                            1));
        } else if (angle.kind() == ResultCell.AngleKind.SMALL) {
            putSmallAngle(result, row, column, angle.format());
        } else {
            putAngle(result, row, column, angle.format());
        }
    }

    /** Writes a correction of an angle in the unit that its heading states, and else as the format counts it. */
    private void putSmallAngle(ResultCell result, Row row, Column column, AngleFormat format) {
        Unit stated = row.table().span(column).flatMap(Span::unit).orElse(null);
        Unit own = format.unit() == AngleUnit.GON ? Unit.CC : Unit.SEC;
        boolean inSeconds = stated != null && format.unit() == AngleUnit.DEG;
        put(
                result,
                row,
                column,
                inSeconds ? format.round(result.number()) : format.small(result.number()),
                new Units(
                        own,
                        stated == null ? own : stated,
                        inSeconds ? 1 : format.unit().small().doubleValue()));
    }

    /**
     * Writes a number as its column is laid out: in the column's unit, in parts such as ha, a and m², or without its sign
     * in the right cell of a pair.
     */
    private void put(ResultCell result, Row row, Column column, BigDecimal value, Units units) {
        Unit own = units.own();
        Unit typed = units.typed();
        Binding binding = row.table().binding(column).orElse(null);
        if (binding == null) {
            write(row, column, Content.of(own.rounded(value, typed)));
        } else {
            Span span = binding.spanFor(value.signum());
            BigDecimal written = binding.isNegative(span) ? value.negate() : value;
            if (span.signColumn() >= 0) {
                write(row.table().ref(row.index(), span.signColumn()), Content.of(written.signum() < 0 ? "−" : "+"));
                written = written.abs();
            }
            write(
                    row,
                    span,
                    span.hasParts()
                            ? inParts(written, own, span.units())
                            : List.of(Content.of(own.rounded(written, typed))));
        }
        note(() -> writingOf(result, row, column, value, units));
        if (trace.isOn()) {
            Binding cells =
                    binding != null ? binding : new Binding(column, List.of(Span.of(columnOf(row.table(), column))));
            trace.place(
                    result,
                    new Trace.Value(
                            refOf(row, column),
                            value,
                            new Trace.Placement(cells, typed, own),
                            null,
                            result.angle() == null ? result.step() : value.ulp().doubleValue()),
                    units.inResult());
        }
    }

    private void note(Supplier<Writing> writing) {
        if (writings != null) {
            writings.add(writing.get());
        }
    }

    private Writing writingOf(ResultCell result, Row row, Column column, BigDecimal value, Units units) {
        Binding binding = row.table().binding(column).orElse(null);
        IntFunction<CellRef> at = index -> row.table().ref(row.index(), index);
        if (binding != null && binding.main().hasParts()) {
            return inParts(
                    result,
                    IntStream.rangeClosed(binding.main().first(), binding.main().last())
                            .mapToObj(at)
                            .toList(),
                    units.own(),
                    binding.main().units());
        }
        double unit = units.inResult()
                * units.typed().convert(BigDecimal.ONE, units.own()).doubleValue();
        int decimals = Math.max(0, units.own().rounded(value, units.typed()).scale());
        if (binding != null && binding.isSignPair()) {
            return new Writing(
                    result,
                    Writing.Manner.PLUS_AND_MINUS,
                    List.of(
                            at.apply(binding.spanFor(1).first()),
                            at.apply(binding.spanFor(-1).first())),
                    unit,
                    decimals);
        }
        double signed = binding != null && binding.isNegative(binding.main()) ? -unit : unit;
        return binding != null && binding.main().signColumn() >= 0
                ? new Writing(
                        result,
                        Writing.Manner.SIGN_AND_SIZE,
                        List.of(at.apply(binding.main().signColumn()), refOf(row, column)),
                        signed,
                        decimals)
                : new Writing(result, Writing.Manner.NUMBER, List.of(refOf(row, column)), signed, decimals);
    }

    private static Writing inParts(ResultCell result, List<CellRef> cells, Unit own, List<Unit> units) {
        Unit least = units.get(units.size() - 1);
        return new Writing(
                result,
                Writing.Manner.PARTS,
                cells,
                least.convert(BigDecimal.ONE, own).doubleValue(),
                least == Unit.M2
                        ? 0
                        : Math.max(0, own.rounded(result.number(), least).scale()),
                units.stream()
                        .map(unit -> unit.convert(BigDecimal.ONE, least).longValue())
                        .toList());
    }

    /** Each part is whole but the last. An area ends on whole square metres, as the cadastre records it. */
    private static List<Content> inParts(BigDecimal value, Unit own, List<Unit> units) {
        Unit least = units.get(units.size() - 1);
        BigDecimal rest =
                least == Unit.M2 ? Decimals.round(own.convert(value.abs(), least), 0) : own.rounded(value.abs(), least);
        List<BigDecimal> parts = new ArrayList<>();
        for (Unit unit : units.subList(0, units.size() - 1)) {
            BigDecimal size = unit.convert(BigDecimal.ONE, least);
            BigDecimal whole = rest.divide(size, 0, RoundingMode.DOWN);
            parts.add(whole);
            rest = rest.subtract(whole.multiply(size));
        }
        parts.add(rest);
        return signed(parts, value.signum());
    }

    /** The parts after the first have two digits at least, and a number has no −0. */
    private static List<Content> signed(List<BigDecimal> parts, int signum) {
        BigDecimal first = parts.get(0);
        List<Content> contents = new ArrayList<>(List.of(
                signum >= 0 ? Content.of(first) : first.signum() > 0 ? Content.of(first.negate()) : Content.of("−0")));
        parts.stream()
                .skip(1)
                .map(Content::of)
                .forEach(part -> contents.add(new Content(part.number(), "", "0" + part.format())));
        return contents;
    }

    private void write(Row row, Span span, List<Content> parts) {
        for (int i = 0; i < parts.size(); i++) {
            write(row.table().ref(row.index(), span.first() + i), parts.get(i));
        }
    }

    /** A table's sheet, on which room is found for computed cells. It is empty where stored tables are computed. */
    private Grid gridOf(Table table) {
        return book.grid(table.sheet());
    }

    public Trace trace() {
        return trace;
    }

    private CellRef refOf(Row row, Column column) {
        return row.table().ref(row.index(), columnOf(row.table(), column));
    }

    private void write(Row row, Column column, Content content) {
        write(refOf(row, column), content);
    }

    /**
     * Writes an angle as its column is laid out: in two or three cells, as a number in the stated unit, or else as text,
     * which tells its own unit.
     */
    private void putAngle(ResultCell result, Row row, Column column, AngleFormat format) {
        BigDecimal seconds = result.number();
        Binding binding = row.table().binding(column).orElse(null);
        Span span = binding == null ? null : binding.main();
        Optional<AngleUnit> stated = span == null ? Optional.empty() : angles.statedUnit(row.table(), column);
        if (span != null && span.width() > 1) {
            write(row, span, inParts(seconds, format, span));
            long base = AngleReader.isCentesimal(span) ? 100 : 60;
            boolean two = span.width() == 2;
            note(() -> new Writing(
                    result,
                    Writing.Manner.PARTS,
                    IntStream.range(0, two ? 2 : 3)
                            .mapToObj(refOf(row, column)::right)
                            .toList(),
                    (base == 60 ? 1 : AngleUnit.GON.small().doubleValue()) * (two ? base : 1),
                    format.decimals() + (two ? 2 : 0),
                    two ? List.of(base, 1L) : List.of(base * base, base, 1L)));
        } else if (stated.isPresent() || (span != null && format.unit() != AngleUnit.SEXAGESIMAL)) {
            write(
                    row,
                    column,
                    Content.of(new AngleFormat(stated.orElse(format.unit()), format.decimals()).number(seconds)));
            note(() -> inOneCell(result, refOf(row, column), stated.orElse(format.unit()), format.decimals(), false));
        } else {
            write(row, column, Content.of(format.text(seconds).in(language)));
            note(() -> inOneCell(result, refOf(row, column), format.unit(), format.decimals(), true));
        }
        if (trace.isOn()) {
            Trace.Placement cells = binding == null ? null : new Trace.Placement(binding, Unit.SEC, Unit.SEC);
            trace.place(
                    result,
                    new Trace.Value(
                            refOf(row, column),
                            seconds,
                            cells,
                            span == null || span.width() == 1
                                    ? stated.orElse(format.unit())
                                    : AngleReader.isCentesimal(span) ? AngleUnit.GON : AngleUnit.SEXAGESIMAL,
                            format.step().doubleValue()),
                    1);
        }
    }

    private static Writing inOneCell(ResultCell angle, CellRef cell, AngleUnit unit, int decimals, boolean text) {
        Writing.Manner manner =
                text ? Writing.Manner.TEXT : unit.isDecimal() ? Writing.Manner.NUMBER : Writing.Manner.PACKED;
        return new Writing(
                angle,
                manner,
                List.of(cell),
                unit.isDecimal() ? 10_000 * unit.small().doubleValue() : 1,
                decimals + (unit.isDecimal() ? 4 : 0));
    }

    private static List<Content> inParts(BigDecimal seconds, AngleFormat format, Span span) {
        boolean centesimal = AngleReader.isCentesimal(span);
        BigDecimal base = BigDecimal.valueOf(centesimal ? 100 : 60);
        BigDecimal rest = new AngleFormat(centesimal ? AngleUnit.GON : AngleUnit.SEXAGESIMAL, format.decimals())
                .small(seconds)
                .abs();
        if (span.width() == 2) {
            rest = rest.divide(base, format.decimals() + 2, RoundingMode.HALF_UP);
        }
        List<BigDecimal> parts = new ArrayList<>();
        for (int i = Math.min(3, span.width()); i > 1; i--) {
            BigDecimal whole = rest.divide(base, 0, RoundingMode.DOWN);
            parts.add(0, rest.subtract(whole.multiply(base)));
            rest = whole;
        }
        parts.add(0, rest);
        return signed(parts, seconds.signum());
    }

    private void write(Answer answer, WaitingCells.Place place) {
        List<Content> parts = place.units().size() > 1
                ? inParts(answer.number(), answer.unit(), place.units())
                : List.of(Content.of(
                        answer.unit().rounded(answer.number(), place.units().get(0))));
        if (place.cells().stream().noneMatch(cells::containsKey)) {
            IntStream.range(0, parts.size()).forEach(i -> write(place.cells().get(i), parts.get(i)));
            note(() -> {
                ResultCell copy = new ResultRow()
                        .put(
                                ResultColumn.named(
                                        "answer", answer.result().column().heading()),
                                answer.result());
                return parts.size() > 1
                        ? inParts(copy, place.cells(), answer.unit(), place.units())
                        : new Writing(
                                copy,
                                Writing.Manner.NUMBER,
                                place.cells(),
                                place.units()
                                        .get(0)
                                        .convert(BigDecimal.ONE, answer.unit())
                                        .doubleValue(),
                                Math.max(
                                        0,
                                        Objects.requireNonNull(parts.get(0).number())
                                                .scale()));
            });
        }
    }

    /** A figure over its table may be a given one, and is not compared. The person goes on with the first that they wrote. */
    private void trace(Answer answer, WaitingCells.Place place, Results results) {
        ResultCell result = answer.result();
        CellRef ref = place.cells().get(0);
        boolean above = ref.sheet().equals(answer.table().sheet())
                && ref.row() < answer.table().heading().row();
        if (!answer.compared()
                || above
                || place.cells().size() > 1
                || trace.values().containsKey(ref)
                || !CellShapes.isValue(book.stored(ref))) {
            return;
        }
        Binding binding = new Binding(CommonColumns.REMARK, List.of(Span.of(ref.column())));
        trace.writtenAt(
                trace.typed(result).isEmpty()
                        ? result
                        : results.row()
                                .put(ResultColumn.named(result.column().id()), result)
                                .byHand(result.byHand()),
                new Trace.Value(
                        ref,
                        result.number(),
                        new Trace.Placement(binding, place.units().get(0), answer.unit()),
                        null,
                        result.number().ulp().doubleValue()));
    }

    private void write(CellRef ref, Content content) {
        cells.put(ref, new ComputedCell(ref, content, Role.VALUE));
    }

    private void label(CellRef ref, Text text) {
        cells.put(ref, new ComputedCell(ref, Content.of(text.in(language)), Role.LABEL));
    }

    /** The table's own column, or one that is added for it now. */
    private int columnOf(Table table, Column column) {
        Optional<Span> own = table.span(column);
        if (own.isPresent()) {
            return own.get().first();
        }
        Margin margin = margins.computeIfAbsent(table.ref(), ref -> marginOf(table));
        return margin.added()
                .computeIfAbsent(column, any -> table.placeKeptFor(column).orElseGet(() -> add(table, column, margin)));
    }

    private Margin marginOf(Table table) {
        int lastRow = contents.tables().stream()
                .filter(t -> t.ref().equals(table.ref()))
                .mapToInt(Table::lastRow)
                .max()
                .orElseThrow();
        int free = IntStream.rangeClosed(table.heading().row(), lastRow)
                .map(gridOf(table)::freeColumn)
                .max()
                .orElseThrow();
        return new Margin(free, lastRow, new HashMap<>());
    }

    /** A column that an earlier run added stays where it is, also after the user typed in it or beyond it. */
    private int add(Table table, Column column, Margin margin) {
        Grid grid = gridOf(table);
        int row = table.heading().row();
        int index = IntStream.range(table.heading().lastColumn() + 1, grid.width(row))
                .filter(c -> isOurHeading(grid, row, c) && !cells.containsKey(grid.ref(row, c)))
                .filter(c -> column.term().isWrittenAs(grid.stored(row, c).text()))
                .findFirst()
                .orElseGet(() -> IntStream.iterate(margin.firstColumn(), c -> c + 1)
                        .filter(c -> !isOurHeading(grid, row, c) && !isTaken(grid, row, margin.lastRow(), c))
                        .findFirst()
                        .orElseThrow());
        // A layout's table may begin in the sheet's first row.
        if (row >= 0) {
            label(grid.ref(row, index), column);
        }
        return index;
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

    /** Gives each result that fills the user's sheet its cells, in the order of computing, and tells an audit of them. */
    public List<ComputedCell> place(Results results) {
        for (ResultCell result : results.stated()) {
            if (result.isFilled()) {
                place(result);
            }
        }
        WaitingCells waiting = new WaitingCells(book, contents.tables());
        for (Answer answer : results.answers()) {
            List<WaitingCells.Place> places = waiting.find(answer).toList();
            places.stream().filter(place -> !place.taken()).findFirst().ifPresent(place -> write(answer, place));
            if (trace.isOn()) {
                places.forEach(place -> trace(answer, place, results));
            }
        }
        if (trace.isOn()) {
            results.auditing().forEach(habits -> habits.accept(trace));
            trace.follow(results.stated());
        }
        return List.copyOf(cells.values());
    }

    /** Places the results as {@link #place} does, and tells how each is laid out. */
    public List<Writing> writingsOf(Results results) {
        List<Writing> all = new ArrayList<>();
        writings = all;
        place(results);
        return all;
    }

    /** Whether a row of a table's sheet has nothing under the table or beyond it. */
    public boolean isFree(Table table, int row) {
        return gridOf(table).freeColumn(row) <= table.heading().firstColumn();
    }
}
