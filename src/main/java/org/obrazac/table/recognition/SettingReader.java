package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Folding;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Setting;
import org.obrazac.table.values.CellShapes;
import org.obrazac.table.values.Field;
import org.obrazac.text.messages.TableMessages;

/** Reads a label and its value: in the next cell, after a gap, or in the label's own cell. */
public final class SettingReader {
    /** So many empty cells may stand between a label and its value. */
    private static final int WIDEST_GAP = 6;

    private static final Pattern COLON = Pattern.compile("[:=]");

    /** A label that was recognised, with its words that do not name the setting. */
    private record Label(SettingType type, ParsedLabel.Meaning meaning) {}

    private final Grid grid;
    private final Vocabulary vocabulary;
    private final Findings findings;

    SettingReader(Grid grid, Vocabulary vocabulary, Findings findings) {
        this.grid = grid;
        this.vocabulary = vocabulary;
        this.findings = findings;
    }

    /**
     * The setting whose label is in this cell.
     *
     * @param taken the columns of this row that belong to something else
     * @param amongSettings whether others stand before it; a weak word such as Parcele needs that, or a value in the next cell
     */
    Optional<Setting> read(int row, int column, BitSet taken, boolean amongSettings) {
        Cell cell = grid.at(row, column);
        if (!cell.isText() || !vocabulary.hasMeaning(cell.text())) {
            return Optional.empty();
        }
        Optional<Label> whole = label(cell.text());
        if (whole.isPresent()) {
            int gap = whole.get().meaning().weak() && !amongSettings ? 0 : WIDEST_GAP;
            return Optional.of(setting(
                    whole.get(),
                    grid.ref(row, column),
                    Setting.Place.BESIDE_LABEL,
                    valuesAfter(row, column, gap, whole.get().type(), taken)));
        }
        return inOneCell(cell.text(), grid.ref(row, column), amongSettings);
    }

    /** The label ends at a colon, or else at the last space before which it is whole. */
    private Optional<Setting> inOneCell(String text, CellRef ref, boolean amongSettings) {
        Matcher colon = COLON.matcher(text);
        boolean marked = colon.find();
        for (int end = marked ? colon.start() : text.lastIndexOf(' ');
                end > 0;
                end = marked ? 0 : text.lastIndexOf(' ', end - 1)) {
            String value = text.substring(end + 1).strip();
            Label label = label(text.substring(0, end).strip())
                    .filter(found -> amongSettings || !found.meaning().weak())
                    .orElse(null);
            if (label != null
                    && (marked
                            || (text.charAt(end - 1) != ','
                                    && isLikelyValue(value, label.type())
                                    && vocabulary.types().stream()
                                            .noneMatch(type -> type.title().matches(text))))) {
                boolean numbers =
                        label.type().quantity().isNumeric() && label.type().cells() > 1;
                Stream<String> values = numbers
                        ? Stream.of(value.split(" ?; ?|, | ", -1))
                        : Stream.of(withoutRemark(value, label.type()));
                return Optional.of(setting(
                        label,
                        ref,
                        Setting.Place.IN_LABEL,
                        values.map(each -> Field.alone(Cell.of(each), ref, findings))
                                .toList()));
            }
        }
        return Optional.empty();
    }

    /** A keyword may go on with a remark, as in hvat (1 hv = 1,896 m), as long as that names no other of the setting's keywords. */
    private static String withoutRemark(String value, SettingType type) {
        String[] parts = value.split(" ?[(;]|, ", 2);
        List<String> remark = Vocabulary.wordsOf(parts[parts.length - 1].replaceAll("\\d ?\\p{L}+", ""));
        List<Term> named = type.choices().stream()
                .filter(choice -> choice.matches(parts[0]) || remark.stream().anyMatch(choice::matches))
                .toList();
        return named.size() == 1 && named.get(0).matches(parts[0]) ? parts[0] : value;
    }

    /** Without a colon, Strana 2 is a page mark, and Datum merenja or Linija puta a heading. */
    private static boolean isLikelyValue(String value, SettingType type) {
        boolean digits = value.chars().anyMatch(Character::isDigit);
        boolean brief = NonDataRows.wordCount(value) <= 1;
        return brief
                && (type.quantity() == Quantity.KEYWORD
                        || (digits && (type.quantity() == Quantity.NAME || type.bearsOnResult())));
    }

    /** A label may state a unit, and one that names a unit has no other words: in Jedinica dužine hvat, hvat is the value. */
    private Optional<Label> label(String text) {
        ParsedLabel wording = vocabulary.read(text);
        for (SettingType type : vocabulary.settings()) {
            ParsedLabel.Meaning meaning = wording.as(type.term()).orElse(null);
            boolean exact = meaning != null && Folding.key(meaning.phrase()).equals(Folding.key(text));
            if (meaning != null
                    && (exact
                            || (type.quantity().isNumeric()
                                    && meaning.isUnderstood()
                                    && meaning.extras().qualifiers().isEmpty()))) {
                return Optional.of(new Label(type, meaning));
            }
        }
        return Optional.empty();
    }

    /** Whether a text holds the label of a setting that bears on the result, among words that are not understood. */
    public Optional<SettingType> resembled(String text) {
        ParsedLabel wording = vocabulary.read(text);
        String key = Folding.key(text.replaceFirst(" ?[:=].*", ""));
        return vocabulary.settings().stream()
                .filter(SettingType::bearsOnResult)
                .filter(type -> wording.as(type.term())
                                .filter(meaning -> meaning.phrase().contains(" "))
                                .isPresent()
                        || (key.length() > 10 && type.term().resembles(key)))
                .findFirst();
    }

    private List<Field> valuesAfter(int row, int column, int widestGap, SettingType type, BitSet taken) {
        int at = grid.mergeAt(row, column).lastColumn() + 1;
        int reach = at + widestGap;
        while (at < reach
                && (grid.at(row, at).isEmpty() || grid.at(row, at).text().matches("[:=]"))) {
            at++;
        }
        List<Field> values = new ArrayList<>();
        // One cell more than the value takes may hold its unit.
        int most = type.quantity().isNumeric() ? type.cells() + 1 : type.cells();
        while (values.size() < most && !taken.get(at) && isValue(grid.at(row, at))) {
            values.add(Field.alone(grid.at(row, at), grid.ref(row, at), findings));
            at = grid.mergeAt(row, at).lastColumn() + 1;
        }
        return values;
    }

    private boolean isValue(Cell cell) {
        return !cell.isEmpty()
                && !CellShapes.isDash(cell)
                && !(cell.isText()
                        && (cell.text().matches("_+") || label(cell.text()).isPresent()));
    }

    /** A number is converted from the unit in its label, in its own cell or in the next. */
    private Setting setting(Label label, CellRef ref, Setting.Place place, List<Field> cells) {
        List<Cell> typed = cells.stream().map(Field::cell).toList();
        SettingType type = label.type();
        List<String> units = new ArrayList<>(label.meaning().extras().units());
        List<Field> values = new ArrayList<>(cells);
        if (values.size() > type.cells()) {
            Field surplus = values.remove(values.size() - 1);
            units.addAll(vocabulary.read(surplus.cell().text()).extras().units());
        }
        if (values.isEmpty()) {
            return new Setting(
                    type, ref, List.of(Field.alone(Cell.EMPTY, ref, findings)), new Setting.Source(place, typed, null));
        }
        values.stream()
                .filter(value -> value.cell().struck())
                .forEach(value -> findings.refuse(value.ref(), TableMessages.CELL_STRUCK));
        Unit unit = type.quantity().isNumeric() ? unitOf(units, type, ref) : null;
        values.replaceAll(value -> Setting.converted(value, type, unit, !units.isEmpty()));
        return new Setting(type, ref, List.copyOf(values), new Setting.Source(place, typed, unit));
    }

    /** The unit that the first of these words names; where there is none, or it is refused, the setting's own. */
    private Unit unitOf(List<String> words, SettingType type, CellRef label) {
        Unit wanted = type.wantedUnit();
        if (words.isEmpty() || wanted.term().matches(words.get(0))) {
            return wanted;
        }
        Optional<Unit> named = type.quantity().unitNamed(words.get(0));
        if (named.isEmpty()) {
            findings.refuse(label, TableMessages.UNIT_UNSUITED, words.get(0), type);
        }
        return named.orElse(wanted);
    }
}
