package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Stems;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;
import org.obrazac.table.values.CellShapes;

/** The texts around a table that may say what it is for. Their words count in any form and order. */
public record Titles(Grid grid, Heading heading) {
    private static final int MOST_ROWS = 12;

    /** After one of these, a word names the purpose of a list, and not a result that its sheet asks for. */
    private static final Term PURPOSE = Term.named("title.purpose");

    private static final Term JOB = Term.named("job");

    /** The label 2P has no word in it. */
    private static final Term DOUBLE_AREA = Term.named("doubleArea");

    /** A longer text is a remark. */
    private static final int LONGEST_TITLE = 120;

    /** Those at the top of a sheet. */
    public static Titles ofSheet(Grid grid) {
        return new Titles(grid, new Heading(grid.height(), grid.height(), List.of()));
    }

    /** The texts between the table and the values above it, and those at the top of its sheet; the nearest first. */
    public List<CellRef> above() {
        Set<CellRef> titles = new LinkedHashSet<>(between(heading.row() - 1, -1));
        int top = 0;
        while (top < Math.min(heading.row(), MOST_ROWS) && !holdsValues(top)) {
            top++;
        }
        // The last row before values is the heading of another table, unless it is one text.
        boolean headed = holdsValues(top)
                && ColumnValues.filled(grid, top - 1, 0, grid.width(top - 1)).size() > 1;
        titles.addAll(between(top - (headed ? 2 : 1), -1));
        return List.copyOf(titles);
    }

    /** Only those since the last values above it. */
    public List<CellRef> justAbove() {
        List<CellRef> texts = between(heading.row() - 1, -1);
        // Of captions side by side, only its own.
        return texts.stream()
                .filter(ref -> heading.spans(ref.column())
                        || texts.stream().noneMatch(other -> other.row() == ref.row() && heading.spans(other.column())))
                .toList();
    }

    private List<CellRef> between(int from, int step) {
        List<CellRef> texts = new ArrayList<>();
        for (int row = from; row >= 0 && Math.abs(row - from) < MOST_ROWS && !holdsValues(row); row += step) {
            addWords(row, 0, grid.width(row), texts);
        }
        return texts;
    }

    private void addWords(int row, int first, int last, List<CellRef> texts) {
        IntStream.rangeClosed(first, last)
                .filter(column -> (CellShapes.isWords(grid.at(row, column))
                                || DOUBLE_AREA.labels(grid.at(row, column).text()))
                        && !isSubjectOfJob(row, column))
                .forEach(column -> texts.add(grid.ref(row, column)));
    }

    /** What follows Predmet is printed over every table of a job, and is the title of none. */
    private boolean isSubjectOfJob(int row, int column) {
        return JOB.matches(
                grid.at(row, grid.mergeAt(row, column - 1).firstColumn()).text());
    }

    private boolean holdsValues(int row) {
        return ColumnValues.filled(grid, row, 0, grid.width(row)).stream()
                        .filter(cell -> CellShapes.number(cell).isPresent())
                        .count()
                > 1;
    }

    /** The texts under its last values and within its columns, as far as the next table. */
    public List<CellRef> below() {
        List<CellRef> texts = new ArrayList<>();
        int lastValues = heading.lastRow();
        for (int row = heading.lastRow() + 1; row < grid.height() && row <= lastValues + MOST_ROWS / 2; row++) {
            List<Cell> cells = ColumnValues.filled(grid, row, heading.firstColumn(), heading.lastColumn());
            long values = cells.stream()
                    .filter(cell -> CellShapes.number(cell).isPresent())
                    .count();
            if (values > 1 && (texts.isEmpty() || lastValues == heading.lastRow())) {
                texts.clear();
                lastValues = row;
            } else if (values == 0 && cells.size() > 2) {
                break;
            } else {
                addWords(row, heading.firstColumn(), heading.lastColumn(), texts);
            }
        }
        return texts;
    }

    public String textAt(CellRef ref) {
        return grid.at(ref.row(), ref.column()).text();
    }

    /** Whether a title or the sheet's name has all the words of one of the term's names. */
    public boolean mention(Term term) {
        return mentions(grid.name(), term) || above().stream().anyMatch(ref -> mentions(textAt(ref), term));
    }

    /** The same, or a label among the values that stand over the table or before it. */
    public boolean mentionInHead(Term term) {
        return mention(term)
                || IntStream.rangeClosed(Math.max(0, heading.row() - MOST_ROWS), heading.lastRow() + 1)
                        .anyMatch(row -> IntStream.range(
                                        0,
                                        heading.firstColumn()
                                                + (row < heading.row() || row > heading.lastRow() ? 1 : 0))
                                .anyMatch(
                                        column -> mentions(grid.at(row, column).text(), term)));
    }

    /** Whether one caption just above names both a station and its backsight, as that of a polar survey does. */
    public boolean nameSetUp() {
        return justAbove().stream()
                .map(this::textAt)
                .anyMatch(text -> mentions(text, Term.named("station"))
                        && mentions(text, Term.named("backsight"))
                        && !mentions(text, Term.named("subject.traverse")));
    }

    /** The nearest title that names the term as its own subject. Koordinate za računanje površina does not name an area so. */
    public Optional<CellRef> naming(Term term) {
        return above().stream()
                .filter(ref -> textAt(ref).length() <= LONGEST_TITLE && mentions(subjectOf(textAt(ref)), term))
                .findFirst();
    }

    /** Its words before those that tell a purpose. */
    public static String subjectOf(String title) {
        return Vocabulary.wordsOf(title).stream()
                .takeWhile(word -> !PURPOSE.matches(word))
                .collect(Collectors.joining(" "));
    }

    /** Whether a label is one of the term's names, or has one and no word that the others lack: Površina figure, but not Stara površina. */
    public static boolean saysOnly(String label, Term term) {
        if (term.matches(label)) {
            return true;
        }
        Set<String> own = StemmedPhrase.allOf(term).stream()
                .flatMap(phrase -> phrase.stems().stream())
                .collect(Collectors.toSet());
        return mentions(label, term)
                && Vocabulary.wordsOf(label).stream()
                        .allMatch(word -> own.contains(Stems.of(word))
                                || (word.length() > 2 && Character.isDigit(word.charAt(0))));
    }

    /** A symbol is mentioned by no text. */
    public static boolean mentions(String text, Term term) {
        List<String> stems = StemmedPhrase.stemsOf(text);
        return StemmedPhrase.allOf(term).stream()
                .anyMatch(phrase -> phrase.text().length() > 2 && stems.containsAll(phrase.stems()));
    }

    public static boolean mentionsInSeveralWords(String text, Term term) {
        List<String> stems = StemmedPhrase.stemsOf(text);
        return StemmedPhrase.allOf(term).stream()
                .anyMatch(phrase -> phrase.stems().size() > 1 && stems.containsAll(phrase.stems()));
    }
}
