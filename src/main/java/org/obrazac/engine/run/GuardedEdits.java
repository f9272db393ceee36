package org.obrazac.engine.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.engine.Computation;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.Watch;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.messages.FillingMessages;
import org.obrazac.workbook.formula.FormulaText;

/** Makes a run's edits say so once they are out of date. */
final class GuardedEdits {
    /** A formula takes no longer text in one piece. */
    private static final int LONGEST_TEXT = 250;

    private GuardedEdits() {}

    static Edits of(Edits edits, Computation computation) {
        String stale = Message.of(FillingMessages.INPUTS_CHANGED).in(computation.language());
        List<NewSheet> sheets = new ArrayList<>();
        for (NewSheet sheet : edits.sheets()) {
            NewSheet guarded = withLine(sheet, 0, Book.GENERATED_MARK + stale);
            // The last sheet has the verdict under its first line.
            sheets.add(sheets.size() == edits.sheets().size() - 1 ? withLine(guarded, 1, stale) : guarded);
        }
        return edits.with(
                edits.cells(),
                sheets,
                watchOf(computation)
                        .with(edits.watch().followed(), edits.watch().following()));
    }

    private static NewSheet withLine(NewSheet sheet, int row, String stale) {
        List<NewSheet.Line> lines = new ArrayList<>(sheet.lines());
        Content words = lines.get(row).cells().get(0);
        lines.set(
                row,
                new NewSheet.Line(
                        lines.get(row).style(),
                        List.of(words.byFormula(
                                "IF(" + Watch.CHANGED + "=1," + quoted(stale) + "," + quoted(words.text()) + ")"))));
        return new NewSheet(sheet.name(), lines, sheet.pageBreaks(), sheet.translatedNames());
    }

    private static String quoted(String text) {
        return IntStream.iterate(0, from -> from < text.length(), from -> from + LONGEST_TEXT)
                .mapToObj(
                        from -> FormulaText.quoted(text.substring(from, Math.min(text.length(), from + LONGEST_TEXT))))
                .collect(Collectors.joining("&"));
    }

    private static Watch watchOf(Computation computation) {
        Map<String, BitSet> columns = new HashMap<>();
        Set<CellRef> headings = new HashSet<>();
        Consumer<CellRef> read = cell ->
                columns.computeIfAbsent(cell.sheet(), any -> new BitSet()).set(cell.column());
        for (Table table : computation.tables()) {
            BitSet own = columns.computeIfAbsent(table.sheet(), any -> new BitSet());
            table.bindings().values().stream()
                    .filter(binding -> binding.column().isRead())
                    .flatMap(binding -> binding.spans().stream())
                    .forEach(span -> own.set(span.first(), span.last() + 1));
            IntStream.rangeClosed(table.heading().row(), table.heading().lastRow())
                    .forEach(row -> headings.add(table.ref(row, 0)));
        }
        computation
                .contents()
                .settings()
                .all()
                .forEach(setting -> setting.values().forEach(value -> read.accept(value.ref())));
        computation.contents().cover().forEach(line -> read.accept(line.value().ref()));
        return new Watch(columns, headings, Set.of(), Set.of());
    }
}
