package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.Computation;
import org.obrazac.engine.output.LinkedCells;
import org.obrazac.engine.output.LiveControl;
import org.obrazac.engine.output.Writing;
import org.obrazac.report.Control;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.ComputedCell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.Watch;
import org.obrazac.text.Language;
import org.obrazac.workbook.formula.FormulaText;

/**
 * Gives a computation's cells their formulas, so that the filled workbook follows its inputs. Each keeps the value that the core computed
 * as its saved result.
 */
public final class LiveFormulas {
    /** Of a control's deviation that does not end. */
    private static final int OF_CONTROLS = 4;

    private final Language language;
    private final Edits plain;
    private final Map<CellRef, ComputedCell> cells = new LinkedHashMap<>();
    private final Workings workings;
    private final Slots slots;
    private final FormulaWriter writer;

    private LiveFormulas(Computation computation, Book book) {
        language = computation.language();
        plain = computation.edits();
        plain.cells().forEach(cell -> cells.put(cell.ref(), cell));
        workings = new Workings(computation.liveControls().size(), language);
        slots = new Slots(workings);
        Set<String> own = Set.copyOf(book.sheetNames());
        writer = new FormulaWriter(
                slots,
                new InputCells(book, computation.tables(), slots),
                ref -> own.contains(ref.sheet())
                        && !cells.containsKey(ref)
                        && (book.stored(ref).isEmpty() || book.stored(ref).origin() == Cell.Origin.COMPUTED));
    }

    /** The computation's edits with formulas, which read this book of the values that were computed. */
    public static Edits of(Computation computation, Book book) {
        LiveFormulas live = new LiveFormulas(computation, book);
        List<Writing> writings = computation.writings(book);
        writings.forEach(writing -> live.writer.decimals().of(writing.result()));
        // Those of one column stand together among the workings.
        writings.stream()
                .collect(Collectors.groupingBy(
                        writing -> writing.result().column().id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(column -> column.forEach(writing -> live.add(writing, book)));
        live.plain.sheets().forEach(live::add);
        computation.liveControls().forEach(live::add);
        live.slots.writeAll();
        return live.edits();
    }

    /** Where the office's own formula stands, it stays. Ours do not read it, and a new value in it puts none of them out of date. */
    private void add(Writing writing, Book book) {
        ResultCell result = writing.result();
        CellRef first = writing.cells().get(0);
        if (writing.cells().stream().anyMatch(cell -> book.stored(cell).origin() == Cell.Origin.FORMULA)) {
            slots.inputs().addAll(writing.cells());
            return;
        }
        writer.addFilled(result, first);
        Function<Slot, String> formula = writer.formulaOf(result);
        if (writing.manner() == Writing.Manner.NUMBER) {
            int further = result.angle() == null
                    ? writer.decimals().of(result) - Math.max(0, result.number().scale())
                    : 0;
            writer.setHome(result, slots.add(first, writing.unit(), writing.decimals() + further, formula));
            // A half has one decimal more only now and then.
            if (further > 1 && formula != null) {
                cells.computeIfPresent(
                        first,
                        (ref, cell) -> new ComputedCell(
                                ref,
                                Content.of(Decimals.padded(
                                        Objects.requireNonNull(cell.content().number()), writing.decimals() + further)),
                                cell.role()));
            }
        } else if (formula != null) {
            Slot whole = writer.addWorking(result);
            writer.setHome(result, whole);
            for (int i = 0; i < writing.cells().size(); i++) {
                int part = i;
                cells.computeIfAbsent(
                        writing.cells().get(i),
                        ref -> new ComputedCell(
                                ref,
                                new Content(
                                        null,
                                        "",
                                        Objects.requireNonNull(cells.get(
                                                        writing.cells().get(1 - part)))
                                                .content()
                                                .format()),
                                ComputedCell.Role.VALUE));
                slots.add(
                        writing.cells().get(i),
                        1,
                        Slot.UNROUNDED,
                        slot -> LayoutFormulas.of(writing, inUnitOf(writing, whole, slot), language)
                                .get(part));
            }
        }
    }

    private static String inUnitOf(Writing writing, Slot whole, Slot reader) {
        Term value = new Term(whole.readBy(reader), Term.WHOLE, whole.unit()).in(writing.unit());
        return value.binding() == Term.WHOLE && whole.decimals() <= writing.decimals()
                ? value.text()
                : value.rounded(writing.decimals()).text();
    }

    /** A result that has no cell in the user's sheets is worked out where a generated sheet first shows it. */
    private void add(NewSheet sheet) {
        for (int row = 0; row < sheet.lines().size(); row++) {
            List<Content> line = sheet.lines().get(row).cells();
            for (int column = 0; column < line.size() && line instanceof LinkedCells linked; column++) {
                BigDecimal shown = line.get(column).number();
                ResultCell result = shown == null
                        ? null
                        : linked.resultAt(column)
                                .filter(each -> each.value() instanceof Number && each.angle() == null)
                                .orElse(null);
                if (shown != null && result != null) {
                    add(result, shown, new CellRef(sheet.name(), row, column));
                }
            }
        }
    }

    private void add(ResultCell result, BigDecimal shown, CellRef ref) {
        ResultCell original = result;
        while (!writer.hasHome(original)
                && original.inFormulas() instanceof ResultCell repeated
                && Decimals.same(repeated.number(), original.number())) {
            original = repeated;
        }
        ResultCell source = original;
        if (!Decimals.same(shown, source.number())) {
            if (Decimals.same(shown, Decimals.round(source.number(), shown.scale()))) {
                slots.add(ref, 1, shown.scale(), slot -> writer.whole(source, false, slot));
            }
            return;
        }
        int decimals = Math.max(shown.scale(), writer.decimals().of(source));
        Slot slot = slots.add(
                ref, 1, decimals, writer.hasHome(source) ? own -> writer.copy(source, own) : writer.formulaOf(source));
        // The user's sheet reads a typed value where it is typed.
        if (!(source.inFormulas() instanceof Expression.Source)) {
            writer.setHome(source, slot);
        }
    }

    private void add(LiveControl control) {
        List<BigDecimal> values = Stream.of(control.deviation(), control.allowed())
                .map(each ->
                        Decimals.round(each.number(), writer.decimals().of(each).orElse(OF_CONTROLS)))
                .toList();
        CellRef row = workings.addControl(control, values.get(0), values.get(1));
        Slot deviation = slots.add(
                row.right(Workings.DEVIATION),
                1,
                values.get(0).scale(),
                slot -> writer.whole(control.deviation(), false, slot));
        Slot allowed = slots.add(
                row.right(Workings.ALLOWED),
                1,
                values.get(1).scale(),
                slot -> writer.whole(control.allowed(), false, slot));
        slots.add(
                row.right(Workings.VERDICT),
                1,
                Slot.UNROUNDED,
                slot -> "IF(ABS(" + deviation.readBy(slot) + ")<=" + allowed.readBy(slot) + ","
                        + FormulaText.quoted(Control.Verdict.HOLDS.words().in(language)) + ","
                        + FormulaText.quoted(Control.Verdict.FAILS.words().in(language)) + ")");
    }

    private Content withFormula(CellRef ref, Content content) {
        Slot slot = slots.byCell().get(ref);
        String formula = slot == null ? null : slot.formula();
        return formula == null ? content : content.byFormula(formula);
    }

    private Edits edits() {
        List<NewSheet> sheets = new ArrayList<>(plain.sheets());
        workings.sheet().ifPresent(sheet -> sheets.add(sheets.size() - 1, sheet));
        sheets.replaceAll(sheet -> new NewSheet(
                sheet.name(),
                IntStream.range(0, sheet.lines().size())
                        .mapToObj(row -> withFormulas(sheet, row))
                        .toList(),
                sheet.pageBreaks(),
                sheet.translatedNames()));
        Set<CellRef> following = slots.byCell().values().stream()
                .filter(Slot::follows)
                .map(Slot::ref)
                .collect(Collectors.toSet());
        return plain.with(
                cells.values().stream()
                        .map(cell -> new ComputedCell(cell.ref(), withFormula(cell.ref(), cell.content()), cell.role()))
                        .toList(),
                sheets,
                Watch.NOTHING.with(slots.inputs(), following));
    }

    private NewSheet.Line withFormulas(NewSheet sheet, int row) {
        NewSheet.Line line = sheet.lines().get(row);
        return new NewSheet.Line(
                line.style(),
                IntStream.range(0, line.cells().size())
                        .mapToObj(column -> withFormula(
                                new CellRef(sheet.name(), row, column),
                                line.cells().get(column)))
                        .toList());
    }
}
