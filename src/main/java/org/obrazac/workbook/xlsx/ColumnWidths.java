package org.obrazac.workbook.xlsx;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;

/** The widths of a generated sheet's columns, in characters: POI's own sizing needs system fonts. */
public final class ColumnWidths {
    /** Texts are wrapped so that a sheet is no wider than this, and prints at nine tenths of its size. */
    static final int WIDEST_TOTAL = 160;

    private static final int NARROWEST = 9;
    private static final int WIDEST = 70;
    private static final int WIDEST_HEADING = 18;
    private static final int PADDING = 3;

    /** A text is broken into about so many lines at most. */
    private static final int MOST_LINES = 4;

    private ColumnWidths() {}

    public static List<Integer> of(NewSheet sheet) {
        int columns = sheet.lines().stream()
                .filter(ColumnWidths::counts)
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        int[] wanted = new int[columns];
        int[] least = new int[columns];
        Arrays.fill(wanted, NARROWEST);
        Arrays.fill(least, NARROWEST);
        for (Line line : sheet.lines()) {
            boolean ruled = line.style().isRuled();
            for (int c = 0; counts(line) && c < (ruled ? line.cells().size() : 1); c++) {
                Content content = line.cells().get(c);
                int length = content.length();
                int whole = Math.min(
                        WIDEST, PADDING + (line.style() == Style.HEADING ? Math.min(length, WIDEST_HEADING) : length));
                wanted[c] = Math.max(wanted[c], whole);
                if (whole > least[c]) {
                    int broken = content.number() != null
                            ? length + 1
                            : ruled
                                    ? PADDING + Math.max(Wrapping.longestWord(content.text()), length / MOST_LINES)
                                    : whole;
                    least[c] = Math.max(least[c], Math.min(whole, broken));
                }
            }
        }
        int room = Math.max(0, WIDEST_TOTAL - IntStream.of(least).sum());
        int wish = IntStream.of(wanted).sum() - IntStream.of(least).sum();
        return IntStream.range(0, columns)
                .mapToObj(c -> wish <= room ? wanted[c] : least[c] + (wanted[c] - least[c]) * room / wish)
                .toList();
    }

    /** A ruled line, or a label that has a value beside it and so cannot run over. */
    private static boolean counts(Line line) {
        return line.style().isRuled()
                || (line.style() == Style.SETTING && line.cells().size() > 1);
    }
}
