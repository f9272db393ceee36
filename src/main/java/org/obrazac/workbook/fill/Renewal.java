package org.obrazac.workbook.fill;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.Edits;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.NewSheet;
import org.obrazac.workbook.formula.Formulas;
import org.obrazac.workbook.ledger.Ledger;
import org.obrazac.workbook.xlsx.SheetWriter;

/**
 * Pairs the sheets that a run generates with those that an earlier run did. A sheet is renewed in place, because deleting it
 * would break the user's formulas that refer to it.
 *
 * <p>It is renamed when the language changes, unless the user named it or an {@code INDIRECT} does. One that is no longer needed
 * is deleted, or left empty if a formula or a name refers to it.
 */
public final class Renewal {
    private final List<Target> targets = new ArrayList<>();
    private final List<Grid> unpaired;
    private final List<NewSheet> sheets;
    private final @Nullable Grid[] predecessors;

    /**
     * A sheet to write.
     *
     * @param name the name that it is to have
     * @param renews the present name of the sheet whose content it replaces; null where it is added at the end
     * @param obsolete whether this run no longer generates it, and it is kept, empty, for the formulas that refer to it
     */
    record Target(NewSheet sheet, String name, @Nullable String renews, boolean obsolete) {}

    public Renewal(Book book, Edits edits, Ledger ledger, Formulas formulas) {
        sheets = edits.sheets();
        unpaired = new ArrayList<>(book.generated());
        predecessors = new Grid[sheets.size()];
        pair((sheet, old) -> namesOf(sheet).anyMatch(old.name()::equalsIgnoreCase));
        pair((sheet, old) -> hasOurName(sheet, old.name()));
        // The ledger holds the names that we gave. Any other is the user's, and the content tells which sheet has it.
        pair((sheet, old) -> !ledger.holds(Cell.of(old.name())) && ledger.holds(signature(sheet, old)));
        pair((sheet, old) -> !ledger.knowsPlaces() && resembles(sheet.grid(), old));

        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(book.grids().stream(), book.generated().stream()).forEach(grid -> taken.add(grid.name()));
        List<Grid> kept =
                unpaired.stream().filter(old -> formulas.refersTo(old.name())).toList();
        unpaired.removeAll(kept);
        unpaired.forEach(old -> taken.remove(old.name()));
        for (int i = 0; i < sheets.size(); i++) {
            NewSheet sheet = sheets.get(i);
            String old = Optional.ofNullable(predecessors[i]).map(Grid::name).orElse(null);
            String name = old != null && (!hasOurName(sheet, old) || formulas.mayNameInText(old))
                    ? old
                    : SheetWriter.freeName(
                            sheet.name(), other -> !other.equalsIgnoreCase(old) && taken.contains(other));
            taken.add(name);
            targets.add(new Target(sheet, name, old, false));
        }
        for (Grid old : kept) {
            NewSheet.Line mark = new NewSheet.Line(
                    NewSheet.Style.REMARK, List.of(Content.of(old.stored(0, 0).text())));
            targets.add(new Target(new NewSheet(old.name(), List.of(mark)), old.name(), old.name(), true));
        }
    }

    /** The run's sheets in their order, and then the obsolete ones. */
    List<Target> targets() {
        return targets;
    }

    /** The generated sheets that nothing needs any more. */
    List<String> removed() {
        return unpaired.stream().map(Grid::name).toList();
    }

    /** The values that a generated sheet will hold; empty where this run does not generate it. */
    public Optional<Grid> successorOf(String name) {
        return targets.stream()
                .filter(target -> !target.obsolete() && name.equals(target.renews()))
                .map(target -> target.sheet().grid())
                .findFirst();
    }

    private void pair(BiPredicate<NewSheet, Grid> belongTogether) {
        for (int i = 0; i < sheets.size(); i++) {
            for (int old = 0; predecessors[i] == null && old < unpaired.size(); old++) {
                if (belongTogether.test(sheets.get(i), unpaired.get(old))) {
                    predecessors[i] = unpaired.remove(old);
                }
            }
        }
    }

    private static Stream<String> namesOf(NewSheet sheet) {
        return Stream.concat(Stream.of(sheet.name()), sheet.translatedNames().stream())
                .map(name -> SheetWriter.freeName(name, any -> false));
    }

    /** Its name in any language, also with the number that is added where the name is taken. */
    private static boolean hasOurName(NewSheet sheet, String name) {
        return namesOf(sheet).anyMatch(ours -> SheetWriter.isNamedAfter(ours, name));
    }

    /** Ties a kind of generated sheet, known by its name in the first language, to the title that was written on it. */
    static Cell signature(NewSheet kind, Grid written) {
        return Cell.of(kind.translatedNames().stream().findFirst().orElse("") + "/"
                + written.stored(1, 0).inLedger());
    }

    /** The first ledger knows no sheets. One is then known by having a third of its values in common with the new one. */
    private static boolean resembles(Grid renewed, Grid old) {
        Set<String> values = valuesOf(old);
        int count = values.size();
        values.retainAll(valuesOf(renewed));
        return count > 0 && 3 * values.size() >= count;
    }

    private static Set<String> valuesOf(Grid grid) {
        Set<String> values = new HashSet<>();
        for (int row = 1; row < grid.height(); row++) {
            for (int column = 0; column < grid.width(row); column++) {
                values.add(grid.stored(row, column).text());
            }
        }
        values.remove("");
        return values;
    }
}
