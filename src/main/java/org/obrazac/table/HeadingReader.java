package org.obrazac.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Heading.Caption;

/** Reads a row as headings, together with the row below where that carries them on. */
final class HeadingReader {
    /** What a second row may hold besides our words: a sign, an angle's part, or a unit. */
    private static final Pattern PART =
            Pattern.compile("(?iu)[-+−–—±°º˚′″'\"’”]{1,2}|o|[gc]|cc|st\\.?|step\\.?|deg|min\\.?|se[kc]\\.?"
                    + "|[mм]{1,2}[2²]?|[cdk]m|[цдк]м|hv\\.?|gon|hvat|\\[.*]|\\(.{1,8}\\)");

    /** The heading of minutes or seconds. */
    static final String MINUTES =
            "[\\[(]?(?:[′″'\"’”]{1,2}|min\\.?|se[kc]\\.?|мин\\.?|сек\\.?|(?:minut|se[kc][ou]nd|минут|секунд)\\p{L}?)[\\])]?";

    private static final Pattern SMALL_PART = Pattern.compile("(?iu)cc?|" + MINUTES);

    private static final Pattern SIGNED = Pattern.compile("([-+−–—]?) ?(.+?) ?\\(?([-+−–—]?)\\)?");

    private final Grid grid;
    private final Vocabulary vocabulary;
    private final List<TableType> layouts;

    HeadingReader(Grid grid, Vocabulary vocabulary, List<TableType> layouts) {
        this.grid = grid;
        this.vocabulary = vocabulary;
        this.layouts = layouts;
    }

    /** The headings that begin in this row, one for each table that stands side by side; most rows have none. */
    List<Heading> read(int row) {
        if (!holdsHeadingWord(row) && !(holdsHeadingWord(row + 1) && grid.width(row) > 1 && isCarriedOn(row))) {
            return List.of();
        }
        boolean twoRows = isCarriedOn(row);
        Heading heading = new Heading(row, twoRows ? row + 1 : row, captions(row, twoRows));
        if (known(heading.captions()) < 2 && layouts.stream().noneMatch(heading::satisfies)) {
            return List.of();
        }
        return split(heading);
    }

    private boolean holdsHeadingWord(int row) {
        for (int c = 0; c < grid.width(row); c++) {
            if (grid.at(row, c).isText()
                    && !vocabulary.headings(grid.at(row, c).text()).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** The next row is no data, whose names could be N or X, and no whole heading under a title or a setting. */
    private boolean isCarriedOn(int row) {
        boolean carries = false;
        for (int c = 0; c < Math.max(grid.width(row), grid.width(row + 1)); c++) {
            Cell above = grid.at(row, c);
            Cell below = grid.at(row + 1, c);
            if ((!above.isEmpty() && !above.isText()) || (!below.isEmpty() && !below.isText())) {
                return false;
            }
            if (below.isEmpty()) {
                continue;
            }
            // A dot is a zero among coefficients.
            if (below.text().equals(".")) {
                return false;
            }
            boolean joined = !above.isEmpty()
                    && !vocabulary.headings(above.text() + " " + below.text()).isEmpty();
            boolean part = PART.matcher(below.text()).matches();
            boolean refines = vocabulary.headings(above.text()).isEmpty()
                    || vocabulary.headings(above.text()).stream().anyMatch(vocabulary.headings(below.text())::contains)
                    || grid.mergeAt(row, c).lastColumn() > c
                    || (grid.at(row, c + 1).isEmpty()
                            && !grid.at(row + 1, c + 1).isEmpty());
            if (!joined && !part && !refines) {
                return false;
            }
            carries |= joined || part || !vocabulary.headings(below.text()).isEmpty();
            if (Numbers.parse(below.text(), ',')
                    .or(() -> Numbers.parse(below.text(), '.'))
                    .isPresent()) {
                return false;
            }
        }
        return carries && known(captions(row, true)) > known(captions(row + 1, false)) && isMostlyHeadings(row);
    }

    private static long known(List<Caption> captions) {
        return captions.stream().filter(caption -> !caption.terms().isEmpty()).count();
    }

    private boolean isWhole(Heading heading) {
        return layouts.stream().anyMatch(layout -> layout.required().size() > 1 && heading.satisfies(layout));
    }

    /** A row that is complete by itself is carried on only by a row that leaves some of its columns empty, or by units. */
    private boolean isMostlyHeadings(int row) {
        List<Caption> alone = captions(row, false);
        if (layouts.stream().noneMatch(new Heading(row, row, alone)::satisfies)) {
            return alone.stream()
                    .noneMatch(c -> vocabulary.label(grid.at(row, c.column().index())) != null);
        }
        return alone.stream().findFirst().stream().allMatch(first -> {
            String below = grid.at(row + 1, first.column().index()).text();
            return below.isEmpty()
                    || (below.length() > 1 && PART.matcher(below).matches())
                    || !vocabulary.headings(first.words() + " " + below).isEmpty()
                    || first.terms().isEmpty();
        });
    }

    private List<Caption> captions(int row, boolean twoRows) {
        List<Caption> captions = new ArrayList<>();
        int width = Math.max(grid.width(row), twoRows ? grid.width(row + 1) : 0);
        String over = "";
        int column = 0;
        while (column < width) {
            String top = grid.at(row, column).text();
            String sub = twoRows ? grid.at(row + 1, column).text() : "";
            over = top.isEmpty() ? over : top;
            if (top.isEmpty() && sub.isEmpty()) {
                column++;
                continue;
            }
            Caption pair = sub.isEmpty() || PART.matcher(sub).matches() ? signPair(row, column) : null;
            if (pair != null) {
                captions.add(pair);
                column += 2;
                continue;
            }
            int end = endOf(row, column, twoRows);
            // A cell for the sign stands before the number, and is read with it.
            int first = sub.equals("±") && end > column + 1 ? column + 1 : column;
            List<String> parts = IntStream.range(first, end)
                    .mapToObj(c -> c > first && !grid.at(row, c).isEmpty()
                            ? grid.at(row, c).text()
                            : twoRows ? grid.at(row + 1, c).text() : "")
                    .toList();
            String both = (over + " " + sub).strip();
            String words = Stream.of(both, PART.matcher(sub).matches() ? "" : sub, top)
                    .filter(candidate -> !candidate.isEmpty()
                            && !vocabulary.headings(candidate).isEmpty())
                    .findFirst()
                    .orElse("");
            captions.add(new Caption(
                    new Column(first, both, parts), words, words.isEmpty() ? List.of() : vocabulary.headings(words)));
            column = end;
        }
        return captions;
    }

    /** Two neighbours such as +Y and −Y, or Y + and Y −. */
    private @Nullable Caption signPair(int row, int column) {
        Matcher left = SIGNED.matcher(grid.at(row, column).text());
        Matcher right = SIGNED.matcher(grid.at(row, column + 1).text());
        if (!left.matches() || !right.matches() || !left.group(2).equals(right.group(2))) {
            return null;
        }
        String words = left.group(2);
        Column pair =
                new Column(column, words, List.of(left.group(1) + left.group(3), right.group(1) + right.group(3)));
        return pair.isSignPair() ? new Caption(pair, words, vocabulary.headings(words)) : null;
    }

    /** A caption covers what its lowest cell is merged over, and the cells beside it that hold only a sign or a unit. */
    private int endOf(int row, int column, boolean twoRows) {
        boolean hasSub = twoRows && !grid.at(row + 1, column).isEmpty();
        int end = grid.mergeAt(hasSub ? row + 1 : row, column).lastColumn() + 1;
        while (hasSub
                && grid.at(row, end).isEmpty()
                && PART.matcher(grid.at(row + 1, column).text()).matches()
                && PART.matcher(grid.at(row + 1, end).text()).matches()) {
            end++;
        }
        while (end < column + 3 && isAnglePart(row, twoRows ? row + 1 : row, column, end)) {
            end++;
        }
        return end;
    }

    /** Minutes and seconds stand under their symbols, or under nothing after a heading in °. */
    private boolean isAnglePart(int row, int lastRow, int first, int column) {
        Cell cell = grid.at(row, column);
        if (!cell.isEmpty()) {
            return SMALL_PART.matcher(cell.text()).matches()
                    && (row == lastRow || !cell.text().equals("c"));
        }
        return grid.at(lastRow, column).isEmpty()
                && (grid.at(row, first).text() + grid.at(lastRow, first).text()).contains("°")
                && IntStream.rangeClosed(lastRow + 1, lastRow + 4)
                        .anyMatch(r -> Numbers.parse(grid.at(r, column).text(), '.')
                                .or(() -> Numbers.parse(grid.at(r, column).text(), ','))
                                .isPresent());
    }

    /** Cuts where both sides are whole forms: at an empty column, or else where a heading comes a second time. */
    private List<Heading> split(Heading heading) {
        List<Caption> captions = heading.captions();
        for (boolean atGap : new boolean[] {true, false}) {
            for (int cut = 1; cut < captions.size(); cut++) {
                Caption next = captions.get(cut);
                Heading left = heading.part(0, cut);
                Heading right = heading.part(cut, captions.size());
                boolean seam = atGap
                        ? captions.get(cut - 1).end() < next.column().index()
                        : left.captions().stream()
                                .anyMatch(c -> c.terms().stream().anyMatch(next.terms()::contains));
                if (seam && isWhole(left) && isWhole(right)) {
                    return Stream.concat(split(left).stream(), split(right).stream())
                            .toList();
                }
            }
        }
        return List.of(heading);
    }
}
