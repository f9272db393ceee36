package org.obrazac.workbook.formula;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.sheet.CellRef;
import org.obrazac.workbook.formula.Repair.Kind;

/** Lists what a formula may have been before one of the usual accidents. Only evaluating them tells which it was. */
final class Repairs {
    private static final int[] ROWS_OFF = {-1, 1, -2, 2, -3, 3};
    private static final Pattern TRIGONOMETRIC =
            Pattern.compile("(?<![A-Z])(?:(?<inverse>A(?:SIN|COS|TAN2?))|SIN|COS|TAN)\\(");
    private static final Pattern CONVERSION = Pattern.compile("RADIANS|DEGREES|PI\\(");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d$.])\\d+(?:\\.\\d+)?");

    private final CellRef cell;
    private final String text;
    private final List<String> areas;

    /** @param text empty for a cell that has a value in the place of a formula */
    Repairs(CellRef cell, String text) {
        this.cell = cell;
        this.text = text;
        this.areas = FormulaText.areasIn(text);
    }

    /** A neighbour's formula, as it reads when it is copied here. */
    Repair like(Formula neighbour) {
        String copied = neighbour.copiedTo(cell);
        List<String> theirs = FormulaText.areasIn(copied);
        if (skeleton(copied).equals(skeleton(text))) {
            List<Integer> differing = IntStream.range(0, areas.size())
                    .filter(i -> !FormulaText.unanchored(areas.get(i)).equals(FormulaText.unanchored(theirs.get(i))))
                    .boxed()
                    .toList();
            if (differing.size() == 1) {
                return replacing(differing.get(0), theirs.get(differing.get(0)));
            }
            return new Repair(cell, Kind.REFERENCE, "=" + text, "=" + copied, copied);
        }
        boolean typedOver =
                text.isEmpty() || (areas.size() < theirs.size() && count(NUMBER, text) > count(NUMBER, copied));
        Kind kind = typedOver
                ? Kind.CONSTANT
                : count(CONVERSION, text) != count(CONVERSION, copied) ? Kind.UNIT : Kind.OTHER;
        return new Repair(cell, kind, "=" + text, "=" + copied, copied);
    }

    /** One reference as a neighbour has it: it was to stay on that cell, and moved when the formula was copied. */
    Stream<Repair> anchoredAs(Formula neighbour) {
        List<String> theirs = FormulaText.areasIn(neighbour.text());
        return IntStream.range(0, skeleton(neighbour.text()).equals(skeleton(text)) ? areas.size() : 0)
                .mapToObj(i -> replacing(
                        i, FormulaText.unanchored(theirs.get(i)).replaceAll("([A-Za-z]+)(\\d+)", "\\$$1\\$$2")));
    }

    /** Those that need no neighbour, the likeliest first. */
    Stream<Repair> ofItsOwn() {
        Stream<Repair> ofRows = Arrays.stream(ROWS_OFF).boxed().flatMap(rows -> moved(rows, 0));
        return Stream.of(withUnits(), withOneTermMore(), ofRows, moved(0, -1), moved(0, 1))
                .flatMap(each -> each);
    }

    private Stream<Repair> moved(int rows, int columns) {
        return IntStream.range(0, areas.size()).boxed().flatMap(i -> {
            String[] ends = areas.get(i).split(":", -1);
            Stream<String> oneEnd = ends.length == 1
                    ? Stream.empty()
                    : Stream.of(
                            ends[0] + ":" + FormulaText.moved(ends[1], rows, columns),
                            FormulaText.moved(ends[0], rows, columns) + ":" + ends[1]);
            return Stream.concat(oneEnd, Stream.of(FormulaText.moved(areas.get(i), rows, columns)))
                    .map(area -> replacing(i, area));
        });
    }

    /** A sum may be written out term by term. */
    private Stream<Repair> withOneTermMore() {
        if (!skeleton(text).matches("#(?:\\+#)+")) {
            return Stream.empty();
        }
        return Stream.of(
                        text + "+" + FormulaText.moved(areas.get(areas.size() - 1), 1, 0),
                        FormulaText.moved(areas.get(0), -1, 0) + "+" + text)
                .map(longer -> new Repair(cell, Kind.RANGE, text, longer, longer));
    }

    private Stream<Repair> withUnits() {
        return Stream.of(
                        converted("RADIANS(%s)", "DEGREES(%s)"),
                        converted("(%s)*PI()/200", "%s*200/PI()"),
                        text.replace("RADIANS(", "("),
                        text.replace("DEGREES(", "RADIANS("),
                        text.replace("RADIANS(", "DEGREES("))
                .filter(other -> !other.equals(text))
                .map(other -> new Repair(cell, Kind.UNIT, "=" + text, "=" + other, other));
    }

    /** Converts what the functions of angles take and give, where the formula does not. */
    private String converted(String toRadians, String fromRadians) {
        String result = text;
        List<MatchResult> calls = TRIGONOMETRIC.matcher(text).results().toList();
        for (int i = calls.size() - 1; i >= 0; i--) {
            MatchResult call = calls.get(i);
            int end = closing(result, call.end());
            String argument = result.substring(call.end(), end);
            if (call.group(1) != null
                    && !result.substring(0, call.start()).endsWith("DEGREES(")
                    && end < result.length()) {
                result = result.substring(0, call.start())
                        + fromRadians.formatted(result.substring(call.start(), end + 1))
                        + result.substring(end + 1);
            } else if (call.group(1) == null && count(CONVERSION, argument) == 0) {
                result = result.substring(0, call.end()) + toRadians.formatted(argument) + result.substring(end);
            }
        }
        return result;
    }

    /** The bracket that closes the one before this place. */
    private static int closing(String formula, int from) {
        int at = from;
        for (int open = 1; at < formula.length(); at++) {
            open += formula.charAt(at) == '(' ? 1 : formula.charAt(at) == ')' ? -1 : 0;
            if (open == 0) {
                break;
            }
        }
        return at;
    }

    private Repair replacing(int index, String area) {
        return new Repair(
                cell,
                area.contains(":") ? Kind.RANGE : Kind.REFERENCE,
                areas.get(index),
                area,
                FormulaText.withAreas(text, (i, own) -> i == index ? area : own));
    }

    private static String skeleton(String formula) {
        return FormulaText.withAreas(formula, (i, area) -> "#");
    }

    private static long count(Pattern pattern, String formula) {
        return pattern.matcher(formula).results().count();
    }
}
