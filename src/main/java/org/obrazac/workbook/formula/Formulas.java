package org.obrazac.workbook.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.sheet.CellRef;
import org.obrazac.workbook.formula.FormulaText.Area;
import org.obrazac.workbook.formula.FormulaText.References;
import org.obrazac.workbook.xlsx.StoredValues;

/** The formulas and defined names of the user's sheets, and the cells that each formula reads. */
public final class Formulas {
    private static final Pattern RESTLESS = Pattern.compile("(?:TODAY|NOW|RAND|RANDBETWEEN|CELL|INFO)\\(");

    private final List<Formula> all = new ArrayList<>();
    private final List<DefinedName> names = new ArrayList<>();
    private final IdentityHashMap<Formula, References> references = new IdentityHashMap<>();

    /** A name for a range or a formula. Its scope is the sheet on which it is known, or empty for the whole workbook. */
    public record DefinedName(String name, String scope, String text) {
        /** Whether it means other cells from each cell that uses it. */
        boolean isRelative() {
            return !FormulaText.shifted(text, 1, 1).equals(text);
        }
    }

    public void add(Formula formula) {
        all.add(formula);
    }

    public void add(DefinedName name) {
        names.add(name);
    }

    /** Forgets the formulas of every other sheet. */
    public void keepOnly(Set<String> sheets) {
        all.removeIf(formula -> !sheets.contains(formula.sheet()));
    }

    public List<Formula> all() {
        return all;
    }

    List<DefinedName> names() {
        return names;
    }

    /** What a formula reads, itself and through defined names. */
    References referencesOf(Formula formula) {
        return references.computeIfAbsent(formula, any -> {
            List<Area> areas = new ArrayList<>();
            Set<String> seen = new HashSet<>();
            boolean anywhere = false;
            Deque<String> texts = new ArrayDeque<>(List.of(formula.text()));
            while (!texts.isEmpty()) {
                References read = FormulaText.references(texts.pop(), formula.sheet());
                areas.addAll(read.areas());
                anywhere |= read.anywhere();
                List<String> unseen = read.names().stream().filter(seen::add).toList();
                for (DefinedName name : unseen.isEmpty() ? List.<DefinedName>of() : names) {
                    if (unseen.contains(name.name().toLowerCase(Locale.ROOT))) {
                        texts.add(name.text());
                        anywhere |= name.isRelative();
                    }
                }
            }
            return new References(areas, List.of(), anywhere);
        });
    }

    /** Those of the candidates that read these cells, directly or through each other. Their own cells are added to the set. */
    List<Formula> dependingOn(CellSet cells, List<Formula> candidates) {
        Set<Formula> found = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Formula> order = new ArrayList<>(candidates);
        int before = -1;
        while (found.size() > before && !cells.isEmpty()) {
            before = found.size();
            for (Formula formula : order) {
                References read = referencesOf(formula);
                if (!found.contains(formula)
                        && (read.anywhere() || read.areas().stream().anyMatch(cells::intersects))) {
                    found.add(formula);
                    formula.cells().forEach(cells::add);
                }
            }
            // A chain of formulas is followed to its end in one pass, whichever way it runs down the sheet.
            Collections.reverse(order);
        }
        return candidates.stream().filter(found::contains).toList();
    }

    /** The cells whose formulas may give something else though nothing is edited: those of today's date or of another file, and all that read those. */
    public Set<CellRef> changingByThemselves() {
        List<Formula> restless = all.stream()
                .filter(formula -> RESTLESS.matcher(formula.text()).find() || StoredValues.isLinked(formula.text()))
                .toList();
        CellSet cells = new CellSet();
        restless.forEach(formula -> formula.cells().forEach(cells::add));
        return Stream.concat(restless.stream(), dependingOn(cells, all).stream())
                .flatMap(formula -> formula.cells().stream())
                .collect(Collectors.toSet());
    }

    /** Whether a formula on another sheet reads this one. */
    public boolean isReadFromElsewhere(String sheet) {
        return all.stream()
                .filter(formula -> !formula.sheet().equals(sheet))
                .flatMap(formula -> referencesOf(formula).areas().stream())
                .anyMatch(area -> area.sheet().equalsIgnoreCase(sheet));
    }

    /** Whether a formula or a defined name refers to a sheet. */
    public boolean refersTo(String sheet) {
        List<Area> areas = new ArrayList<>();
        all.forEach(formula -> areas.addAll(referencesOf(formula).areas()));
        // A sheet's own print titles go with it.
        names.stream()
                .filter(name ->
                        !(name.name().endsWith("Print_Titles") && name.scope().equalsIgnoreCase(sheet)))
                .forEach(name ->
                        areas.addAll(FormulaText.references(name.text(), "").areas()));
        return areas.stream().anyMatch(area -> area.sheet().equalsIgnoreCase(sheet)) || mayNameInText(sheet);
    }

    /** Whether a formula may name a sheet in a text, as INDIRECT does. Renaming the sheet would break that. */
    public boolean mayNameInText(String sheet) {
        return all.stream()
                .anyMatch(formula -> formula.text().toUpperCase(Locale.ROOT).contains("INDIRECT(")
                        && formula.text().toLowerCase(Locale.ROOT).contains(sheet.toLowerCase(Locale.ROOT)));
    }
}
