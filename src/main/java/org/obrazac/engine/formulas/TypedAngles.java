package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.obrazac.core.Angles;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.trace.Factors;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.read.Value;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.messages.FillingMessages;
import org.obrazac.workbook.formula.FormulaText;

/** Reads the office's angles by formulas: from their parts, from D.MMSS, or from a text. Each such angle gets a row among the workings. */
final class TypedAngles {
    private static final double[] SEXAGESIMAL = {3600, 60, 1};
    private static final double[] CENTESIMAL = {3240, 32.4, 0.324};
    private static final double SECONDS_IN_DAY = 86_400;
    private static final Pattern THREE_PARTS =
            Pattern.compile("([-+−]?)(\\d+)[^\\d.,]+(\\d+)[^\\d.,]+(\\d+(?:[.,]\\d+)?)[^\\d.,]*");

    /** A half, as a text, has the decimal mark of whichever locale the spreadsheet runs in. */
    private static final String LOCAL_MARK = "MID(1/2,2,1)";

    private final Book book;
    private final Slots slots;
    private final Map<CellRef, Function<Slot, Term>> read = new HashMap<>();
    private final Set<List<Object>> columnsRead = new HashSet<>();

    TypedAngles(Book book, Slots slots) {
        this.book = book;
        this.slots = slots;
    }

    /**
     * The angle that begins in a cell; empty where no formula can read it.
     *
     * @param wanted the angle as the form has it, which may be counted the other way or from another side
     */
    Optional<Term> of(Table table, Column column, CellRef cell, BigDecimal wanted, Slot reader) {
        // A whole column at once, so that its sum is that of one range.
        if (columnsRead.add(List.of(table, column))) {
            table.rows()
                    .forEach(row -> typedIn(row, column)
                            .ifPresent(angle -> readingOf(
                                            angle, table.binding(column).orElseThrow(), column)
                                    .ifPresent(reading -> read.put(angle.ref(), reading))));
        }
        Function<Slot, Term> reading = read.get(cell);
        return typedIn(table.row(cell.row()), column)
                .filter(any -> reading != null)
                .flatMap(angle -> Factors.ofAngle(wanted, angle.seconds()).map(sign -> {
                    Term offset = Term.of(Angles.RIGHT
                            * Math.round((wanted.doubleValue()
                                            - sign * angle.seconds().doubleValue())
                                    / Angles.RIGHT));
                    Term typed = Objects.requireNonNull(reading).apply(reader);
                    return sign < 0 ? offset.minus(typed) : typed.plus(offset);
                }));
    }

    boolean reads(CellRef cell) {
        return read.containsKey(cell);
    }

    private static Optional<TypedAngle> typedIn(Row row, Column column) {
        return Optional.ofNullable(row.valueOf(column)).map(Value::angle);
    }

    private Optional<Function<Slot, Term>> readingOf(TypedAngle angle, Binding binding, Column column) {
        CellRef first = angle.ref();
        int width = binding.spans().stream()
                .filter(span -> span.first() == first.column())
                .mapToInt(Span::width)
                .findFirst()
                .orElse(1);
        List<Cell> cells = IntStream.range(0, Math.min(3, width))
                .mapToObj(i -> book.stored(first.right(i)))
                .toList();
        if (cells.stream().anyMatch(cell -> cell.origin() == Cell.Origin.COMPUTED && !cell.isEmpty())) {
            return Optional.empty();
        }
        if (cells.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
            return inParts(angle, cells, column.equals(CommonColumns.VERTICAL_ANGLE))
                    .map(formula -> working(angle, formula));
        }
        BigDecimal number = cells.get(0).number();
        if (number == null) {
            return inText(angle, cells.get(0)).map(formula -> working(angle, formula));
        }
        double unit = angle.unit() == AngleUnit.GON
                ? CENTESIMAL[0]
                : angle.unit() == AngleUnit.DEG ? SEXAGESIMAL[0] : SECONDS_IN_DAY;
        if (angle.unit() != AngleUnit.DMMSS && isSame(number.doubleValue() * unit, angle)) {
            return Optional.of(reader -> new Term(slots.input(first, reader), Term.WHOLE, unit, Double.NaN, first));
        }
        return (angle.unit() == AngleUnit.DMMSS || cells.get(0).mask() != null
                        ? packed(angle, number)
                        : inParts(angle, cells, false))
                .map(formula -> working(angle, formula));
    }

    private Function<Slot, Term> working(TypedAngle angle, Function<Slot, String> formula) {
        Slot slot = slots.addWorking(FillingMessages.WORKINGS_ANGLE, angle.ref(), angle.seconds(), 1, formula);
        return reader -> new Term(slot.readBy(reader), Term.WHOLE, 1, Double.NaN, slot.ref());
    }

    private static boolean isSame(double seconds, TypedAngle angle) {
        return Math.abs(seconds - angle.seconds().doubleValue()) < 1e-3;
    }

    /** Only a vertical angle may be negative. Its first part then has the sign, also where that is −0. */
    private Optional<Function<Slot, String>> inParts(TypedAngle angle, List<Cell> cells, boolean signed) {
        double[] sizes = angle.unit() == AngleUnit.GON ? CENTESIMAL : SEXAGESIMAL;
        double size = 0;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            if (cell.isText() && !cell.text().matches("[-+]?\\d+")) {
                return Optional.empty();
            }
            size += cell.isEmpty() ? 0 : Math.abs(Double.parseDouble(cell.text())) * sizes[i];
        }
        if (!isSame(signed && cells.get(0).text().startsWith("-") ? -size : size, angle)) {
            return Optional.empty();
        }
        return Optional.of(slot -> {
            List<String> parts = IntStream.range(0, cells.size())
                    .mapToObj(i -> slots.input(angle.ref().right(i), slot))
                    .toList();
            Term sum = IntStream.range(0, parts.size())
                    .mapToObj(i -> new Term(
                                    signed && i == 0 ? "ABS(" + parts.get(0) + ")" : parts.get(i), Term.WHOLE, sizes[i])
                            .in(1))
                    .reduce(Term::plus)
                    .orElseThrow();
            return signed ? "IF(LEFT(" + parts.get(0) + ",1)=\"-\",-1,1)*" + sum.within(Term.PRODUCT) : sum.text();
        });
    }

    /** As D.MMSS, or as DMMSS under a mask. A minute has 40 seconds fewer than its digits say, and a degree 2400 more than that. */
    private Optional<Function<Slot, String>> packed(TypedAngle angle, BigDecimal number) {
        int places = angle.unit() == AngleUnit.DMMSS ? 4 : 0;
        double digits = number.movePointRight(places).doubleValue();
        return Optional.<Function<Slot, String>>of(slot -> {
                    String cell = slots.input(angle.ref(), slot);
                    return "%1$s-40*TRUNC(%1$s/100)-2400*TRUNC(%1$s/10000)"
                            .formatted(places == 0 ? cell : "ROUND(" + cell + "*10000,4)");
                })
                .filter(any -> isSame(digits - 40 * (long) (digits / 100) - 2400 * (long) (digits / 10_000), angle));
    }

    /** Its marks become wide gaps in a cell of their own, so that each part lies in a known stretch of that. */
    private Optional<Function<Slot, String>> inText(TypedAngle angle, Cell cell) {
        String text = Objects.requireNonNullElse(cell.verbatim(), cell.text());
        Matcher parts = THREE_PARTS.matcher(text.strip());
        if (!parts.matches() || text.chars().anyMatch(Character::isISOControl) || angle.unit() == AngleUnit.GON) {
            return Optional.empty();
        }
        List<String> marks = text.chars()
                .distinct()
                .mapToObj(Character::toString)
                .filter(mark -> !mark.matches("[\\d .,]"))
                .toList();
        String gap = " ".repeat(10);
        return Optional.of(slot -> {
            Slot spread = slots.addWorking(
                    FillingMessages.WORKINGS_TEXT,
                    angle.ref(),
                    String.join(
                            gap, parts.group(2), parts.group(3), parts.group(4).replace(',', '.')),
                    1,
                    own -> {
                        String cleaned = "SUBSTITUTE(" + slots.input(angle.ref(), own) + ",\",\",\".\")";
                        for (String mark : marks) {
                            cleaned = "SUBSTITUTE(" + cleaned + "," + FormulaText.quoted(mark) + ",\" \")";
                        }
                        return "SUBSTITUTE(TRIM(" + cleaned + "),\" \",REPT(\" \"," + gap.length() + "))";
                    });
            String size =
                    "VALUE(LEFT(%1$s,8))*3600+VALUE(MID(%1$s,9,12))*60+VALUE(SUBSTITUTE(MID(%1$s,21,30),\".\",%2$s))"
                            .formatted(spread.readBy(slot), LOCAL_MARK);
            return parts.group(1).matches("[-−]")
                    ? "IF(LEFT(TRIM(" + slots.input(angle.ref(), slot) + "),1)=" + FormulaText.quoted(parts.group(1))
                            + ",-1,1)*(" + size + ")"
                    : size;
        });
    }
}
