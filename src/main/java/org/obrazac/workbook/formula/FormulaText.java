package org.obrazac.workbook.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;

/**
 * Finds and rewrites the references in a formula's text (ECMA-376, 18.17.2). POI's parser is not used for this, because it
 * rejects a whole formula for one thing that it does not know, and we must still learn which cells that formula reads.
 */
public final class FormulaText {
    private static final String CELL = "\\$?[A-Za-z]{1,3}\\$?\\d{1,7}";
    private static final String AREA =
            CELL + "(?::" + CELL + ")?|\\$?[A-Za-z]{1,3}:\\$?[A-Za-z]{1,3}|\\$?\\d{1,7}:\\$?\\d{1,7}";
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?:[^\"]|\"\")*+\"|(?<![\\p{L}\\p{N}_.\\\\])"
                    + "(?:(?<sheet>'(?:[^']|'')++'|(?:\\[[^\\]]++])?[\\p{L}\\p{N}_.]++)!)?"
                    + "(?:(?<area>" + AREA + ")(?![\\p{L}\\p{N}_.(\\[!])"
                    + "|(?<name>[\\p{L}_\\\\][\\p{L}\\p{N}_.]*+)(?:(?<call>\\()|(?<columns>\\[(?:[^\\[\\]]|\\[[^\\]]*+])*+]))?)");
    private static final Pattern COORDINATE = Pattern.compile("(\\$?)(?:([A-Za-z]+)|(\\d+))");

    /** These read cells that their arguments do not name. */
    private static final Set<String> REACHING = Set.of("INDIRECT", "OFFSET", "_XLFN.ANCHORARRAY");

    private FormulaText() {}

    /** A rectangle of cells. Whole columns have −1 for their rows, and whole rows for their columns. */
    public record Area(String sheet, CellRangeAddress range) {
        boolean isOneCell() {
            return range.getFirstRow() >= 0 && range.getFirstColumn() >= 0 && range.getNumberOfCells() == 1;
        }

        /** Whole columns begin in the first row. */
        public int firstRow() {
            return Math.max(0, range.getFirstRow());
        }

        /** Those of its cells that lie within what is filled of this sheet. */
        public Stream<CellRef> cellsOn(Grid grid) {
            int lastRow = Math.min(grid.height() - 1, range.getFirstRow() < 0 ? Integer.MAX_VALUE : range.getLastRow());
            int lastColumn = range.getFirstColumn() < 0 ? Integer.MAX_VALUE : range.getLastColumn();
            return IntStream.rangeClosed(firstRow(), lastRow)
                    .boxed()
                    .flatMap(row -> IntStream.rangeClosed(
                                    Math.max(0, range.getFirstColumn()), Math.min(lastColumn, grid.width(row) - 1))
                            .mapToObj(column -> new CellRef(sheet, row, column)));
        }
    }

    /**
     * What a formula reads.
     *
     * @param names the defined names, in lower case
     * @param anywhere whether it may also read cells that its text does not name
     */
    public record References(List<Area> areas, List<String> names, boolean anywhere) {}

    public static References references(String formula, String ownSheet) {
        List<Area> areas = new ArrayList<>();
        List<String> names = new ArrayList<>();
        boolean anywhere = false;
        Matcher token = TOKEN.matcher(formula);
        StringBuilder operators = new StringBuilder();
        while (token.find()) {
            token.appendReplacement(operators, "");
            String sheet = token.group("sheet") == null ? ownSheet : unquoted(token.group("sheet"));
            if (token.group("area") != null) {
                areas.add(new Area(sheet, rangeOf(token.group("area"))));
                anywhere |= sheet.indexOf(':') >= 0 && sheet.indexOf('[') < 0;
            } else if (token.group("call") != null) {
                anywhere |= REACHING.contains(token.group("name").toUpperCase(Locale.ROOT));
            } else if (token.group("name") != null) {
                names.add(token.group("name").toLowerCase(Locale.ROOT));
                anywhere |= token.group("columns") != null;
            }
        }
        // A colon that is left over joins sheets or the results of functions into a range.
        return new References(
                areas, names, anywhere || token.appendTail(operators).indexOf(":") >= 0);
    }

    /** The formula as it reads when it is copied so many rows down and columns to the right. */
    public static String shifted(String formula, int rows, int columns) {
        return rewritten(formula, "area", token -> moved(token.group("area"), rows, columns, false));
    }

    /** One reference, moved whether or not it is anchored. */
    static String moved(String area, int rows, int columns) {
        return moved(area, rows, columns, true);
    }

    private static String moved(String area, int rows, int columns, boolean anchoredToo) {
        return COORDINATE.matcher(area).replaceAll(part -> {
            if (!part.group(1).isEmpty() && !anchoredToo) {
                return Matcher.quoteReplacement(part.group());
            }
            return Matcher.quoteReplacement(part.group(1))
                    + (part.group(2) == null
                            ? String.valueOf(Integer.parseInt(part.group(3)) + rows)
                            : CellReference.convertNumToColString(
                                    CellReference.convertColStringToIndex(part.group(2)) + columns));
        });
    }

    /** Its references to cells, as they are written and without their sheets. */
    static List<String> areasIn(String formula) {
        List<String> areas = new ArrayList<>();
        withAreas(formula, (index, area) -> {
            areas.add(area);
            return area;
        });
        return areas;
    }

    /** Replaces each of those. The function is given its number among them, and its text. */
    public static String withAreas(String formula, BiFunction<Integer, String, String> replacement) {
        int[] count = {0};
        return rewritten(formula, "area", token -> replacement.apply(count[0]++, token.group("area")));
    }

    /** What stands before an address on another sheet. */
    public static String onSheet(String name) {
        return (name.matches("[A-Za-z]{4,}") ? name : "'" + name.replace("'", "''") + "'") + "!";
    }

    /** A text as a formula has it. */
    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    public static String unanchored(String formula) {
        return formula.replace("$", "");
    }

    /** The formula after sheets were renamed. The map's keys are the old names, in lower case. */
    public static String renamed(String formula, Map<String, String> newNames) {
        return rewritten(formula, "sheet", token -> {
            String name = newNames.get(unquoted(token.group("sheet")).toLowerCase(Locale.ROOT));
            return name == null ? token.group("sheet") : "'" + name.replace("'", "''") + "'";
        });
    }

    /** Replaces each reference to the columns of an Excel table, such as {@code Points[Y]}, where it can be resolved. */
    public static String withoutTables(String formula, Function<String, @Nullable String> addressOf) {
        return formula.indexOf('[') < 0
                ? formula
                : rewritten(formula, null, token -> {
                    String address = token.group("columns") == null ? null : addressOf.apply(token.group());
                    return address == null ? token.group() : address;
                });
    }

    /** Replaces one group of each token that has it, or each whole token where the group is null. */
    private static String rewritten(String formula, @Nullable String group, Function<Matcher, String> replacement) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Matcher token = TOKEN.matcher(formula); token.find(); ) {
            int start = group == null ? token.start() : token.start(group);
            if (start >= 0) {
                out.append(formula, copied, start).append(replacement.apply(token));
                copied = group == null ? token.end() : token.end(group);
            }
        }
        return out.append(formula, copied, formula.length()).toString();
    }

    /** A formula may name the corners in any order. */
    private static CellRangeAddress rangeOf(String area) {
        CellReference from = new CellReference(area.replaceFirst(":.*", ""));
        CellReference to = new CellReference(area.replaceFirst(".*:", ""));
        return new CellRangeAddress(
                Math.min(from.getRow(), to.getRow()),
                Math.max(from.getRow(), to.getRow()),
                Math.min(from.getCol(), to.getCol()),
                Math.max(from.getCol(), to.getCol()));
    }

    private static String unquoted(String sheet) {
        return sheet.startsWith("'") ? sheet.substring(1, sheet.length() - 1).replace("''", "'") : sheet;
    }
}
