package org.obrazac.table.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.recognition.SheetRow;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.AngleCells;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Numbers;
import org.obrazac.table.values.TypedAngle;

/** Copies tables and settings from their sheets, reading every value on the way. */
public final class TableCopier {
    private final Book book;
    private final TableContext context;
    private final AngleCells angles;
    private final boolean looksUpWords;
    private final IdentityHashMap<Setting, Setting> copies = new IdentityHashMap<>();

    /** @param looksUpWords whether keywords are entered into the context's glossary, which is otherwise complete already */
    TableCopier(Book book, TableContext context, AngleReader angles, boolean looksUpWords) {
        this.book = book;
        this.context = context;
        this.angles = new AngleCells(angles);
        this.looksUpWords = looksUpWords;
    }

    Settings copy(Settings settings) {
        return new Settings(settings.all().stream()
                .map(setting -> copies.computeIfAbsent(setting, this::copy))
                .toList());
    }

    private Setting copy(Setting setting) {
        keepText(setting.label());
        for (Field value : setting.values()) {
            keepText(value.ref());
            if (setting.type().quantity() == Quantity.KEYWORD) {
                lookUp(value.cell());
            }
        }
        return new Setting(
                setting.type(),
                setting.label(),
                setting.values().stream()
                        .map(value -> context.field(value.cell(), value.ref()))
                        .toList(),
                setting.source());
    }

    /** The line of a cover whose label and value stand in these cells. */
    Contents.CoverLine coverLine(CellRef label, CellRef value) {
        return new Contents.CoverLine(keepText(label).text(), label, context.field(keepText(value), value));
    }

    private Cell keepText(CellRef ref) {
        Cell cell = book.grid(ref.sheet()).at(ref.row(), ref.column());
        if (!cell.isEmpty()) {
            context.addText(ref, cell);
        }
        return cell;
    }

    private void lookUp(Cell cell) {
        if (looksUpWords) {
            context.glossary().enter(cell.text());
            context.glossary().enter(cell.shown());
        }
    }

    /** Adds the copy of a table to the context. */
    Table copy(SheetTable source, Map<String, Integer> spare, Map<String, Integer> added) {
        List<Binding> bindings = List.copyOf(source.bindings().values());
        int[] kept = keptColumns(source, added);
        Heading heading = source.heading();
        for (int row = Math.max(0, heading.row()); row <= heading.lastRow(); row++) {
            for (int column = heading.firstColumn(); column <= heading.lastColumn(); column++) {
                keepText(source.ref(row, column));
            }
            for (int column : kept) {
                keepText(source.ref(row, column));
            }
        }
        int[] indexes = source.indexes().toArray();
        List<Row.Content> contents = IntStream.of(indexes)
                .mapToObj(index -> contentOf(source.row(index), kept, bindings))
                .toList();
        Table table = new Table(
                source.sheet(),
                source.type(),
                heading,
                source.bindings(),
                copy(source.own()),
                copy(source.inherited()),
                new Table.Places(IntStream.of(kept).boxed().toList(), source.provenMarks(), spare, added),
                context);
        for (int i = 0; i < indexes.length; i++) {
            Set<Term> labels = source.labelsAt(indexes[i]);
            table.add(new Row(
                    table,
                    indexes[i],
                    source.roleOf(indexes[i]),
                    source.bandAt(indexes[i]),
                    labels.isEmpty()
                            ? Set.of()
                            : labels.stream().map(Term::key).collect(Collectors.toUnmodifiableSet()),
                    contents.get(i)));
        }
        context.add(table);
        return table;
    }

    private static int[] keptColumns(SheetTable table, Map<String, Integer> added) {
        BitSet kept = new BitSet();
        table.bindings().values().stream()
                .flatMap(binding -> binding.spans().stream())
                .forEach(span -> {
                    kept.set(span.first(), span.last() + 1);
                    if (span.signColumn() >= 0) {
                        kept.set(span.signColumn());
                    }
                });
        if (table.type().series().isPresent()) {
            table.series().forEach(kept::set);
        }
        added.values().forEach(kept::set);
        return kept.stream().toArray();
    }

    private Row.Content contentOf(SheetRow row, int[] kept, List<Binding> bindings) {
        SheetTable table = row.table();
        Cell[] typed = new Cell[kept.length];
        for (int i = 0; i < kept.length; i++) {
            typed[i] = table.grid().at(row.index(), kept[i]);
            if (typed[i].isText() && Numbers.isDoubtful(typed[i].text())) {
                table.markOf(kept[i]);
            }
        }
        Cell[] meant = typed;
        @Nullable Value[] values = Row.Content.PLAIN;
        for (int b = 0; b < bindings.size(); b++) {
            Binding binding = bindings.get(b);
            meant = withMeant(row, binding, kept, typed, meant);
            Value value = binding.spans().isEmpty() || table.bandAt(row.index()) != null
                    ? null
                    : valueOf(
                            row,
                            binding,
                            meant[
                                    Arrays.binarySearch(
                                            kept, binding.spans().get(0).first())]);
            if (value != null) {
                values = values.length == 0 ? new Value[bindings.size()] : values;
                values[b] = value;
            }
        }
        return new Row.Content(typed, meant, values);
    }

    /** The cells as they are meant so far, or a copy in which this column's dashes and ditto marks are resolved too. */
    private static Cell[] withMeant(SheetRow row, Binding binding, int[] kept, Cell[] typed, Cell[] soFar) {
        Cell[] meant = soFar;
        for (Span span : binding.spans()) {
            for (int at = span.first(); at <= span.last(); at++) {
                int position = Arrays.binarySearch(kept, at);
                Cell cell = typed[position].isText()
                        ? row.cell(binding.column(), at).cell()
                        : typed[position];
                if (!isSame(cell, typed[position])) {
                    meant = meant.clone();
                    meant[position] = cell;
                }
            }
        }
        return meant;
    }

    /** Null where the value is simply its first cell, as nearly all are. */
    private @Nullable Value valueOf(SheetRow row, Binding binding, Cell first) {
        Column column = binding.column();
        Span span = binding.spans().get(0);
        if (binding.spans().size() == 1
                && span.width() == 1
                && (first.isEmpty() || isTakenAsItIs(first, binding, row.table()))) {
            return null;
        }
        Findings found = row.table().findings();
        Field field = row.field(column);
        List<Finding> findings = found.drain();
        Quantity quantity = column.quantity();
        TypedAngle angle = quantity == Quantity.ANGLE ? angles.read(row, binding) : null;
        List<Finding> angleFindings = found.drain();
        boolean ofNumbers = quantity == Quantity.COUNT || (quantity.isNumeric() && quantity != Quantity.ANGLE);
        BigDecimal number = ofNumbers && field.cell().isText() ? field.peek().orElse(null) : null;
        if (quantity == Quantity.KEYWORD) {
            lookUp(field.cell());
        }
        boolean plain = isSame(field.cell(), first)
                && field.ref().column() == span.first()
                && number == null
                && angle == null
                && findings.isEmpty()
                && angleFindings.isEmpty();
        return plain ? null : new Value(field.cell(), field.ref().column(), number, angle, findings, angleFindings);
    }

    /** Whether a column's one cell needs no reading: a plain name, or a bare number that is in the wanted unit and has its own sign. */
    private static boolean isTakenAsItIs(Cell cell, Binding binding, SheetTable table) {
        Column column = binding.column();
        Span span = binding.spans().get(0);
        if (column.quantity() == Quantity.NAME) {
            return !column.isGroup() && span.qualifiers().isEmpty();
        }
        return cell.kind() == Cell.Kind.NUMBER
                && cell.mask() == null
                && column.quantity().isLength()
                && span.qualifiers().isEmpty()
                && span.signColumn() < 0
                && table.typedUnit(column, span) == table.wantedUnit(column)
                && table.findings().count(Finding.Severity.REFUSAL) == 0;
    }

    /** Comparing the references first spares a record's slow comparison for nearly every cell. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isSame(Cell a, Cell b) {
        return a == b || a.equals(b);
    }
}
