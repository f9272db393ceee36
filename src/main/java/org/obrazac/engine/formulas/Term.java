package org.obrazac.engine.formulas;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;

/**
 * A piece of a formula. It keeps the unit in which its cells are written, so that degrees stay degrees until they meet seconds.
 *
 * @param binding how tightly it holds together, which decides on brackets
 * @param unit how many of the expression's units make one of its own
 * @param fixed its value if it is a plain number, which takes any unit; else NaN
 * @param cell the cell that it is a plain reference to, if it is one
 */
record Term(
        String text,
        int binding,
        double unit,
        double fixed,
        @Nullable CellRef cell) {
    static final int SUM = 0;
    static final int PRODUCT = 1;
    static final int WHOLE = 2;

    private static final MathContext DIGITS = new MathContext(14);

    /** A number that is longer than this is better written as the fraction that it is. */
    private static final int TIDY = 10;

    Term(String text, int binding, double unit) {
        this(text, binding, unit, Double.NaN, null);
    }

    static Term of(double number) {
        return new Term(digits(number), number < 0 ? SUM : WHOLE, 1, number, null);
    }

    static Term call(String function, double unit, String... arguments) {
        return new Term(function + "(" + String.join(",", arguments) + ")", WHOLE, unit);
    }

    static String digits(double number) {
        return BigDecimal.valueOf(number).round(DIGITS).stripTrailingZeros().toPlainString();
    }

    boolean isFixed() {
        return !Double.isNaN(fixed);
    }

    /** In brackets, unless it holds together so tightly. */
    String within(int outer) {
        return binding < outer ? "(" + text + ")" : text;
    }

    /** The same text for another quantity, which is so many times this one. */
    Term scaled(double factor) {
        return isFixed() ? of(fixed * unit * factor) : new Term(text, binding, unit * factor, fixed, cell);
    }

    /** The same quantity, counted in another unit. */
    Term in(double wanted) {
        double factor = unit / wanted;
        if (Math.abs(factor - 1) < 1e-12) {
            return this;
        }
        if (isFixed() && digits(fixed * factor).length() <= Math.max(TIDY, text.length())) {
            return new Term(digits(fixed * factor), fixed * factor < 0 ? SUM : WHOLE, wanted, fixed * factor, null);
        }
        String times = digits(Math.abs(factor));
        String over = digits(1 / Math.abs(factor));
        String scaled =
                within(PRODUCT) + (times.equals("1") ? "" : over.length() < times.length() ? "/" + over : "*" + times);
        return new Term((factor < 0 ? "-" : "") + scaled, factor < 0 ? SUM : PRODUCT, wanted);
    }

    Term rounded(int decimals) {
        return call("ROUND", unit, text, Integer.toString(decimals));
    }

    Term plus(Term other) {
        return joined("+", other, SUM);
    }

    Term minus(Term other) {
        return fixed == 0 ? new Term("-" + other.within(PRODUCT), SUM, other.unit) : joined("-", other, PRODUCT);
    }

    private Term joined(String sign, Term other, int ofOther) {
        if (other.fixed == 0 || fixed == 0) {
            return fixed == 0 ? other : this;
        }
        double common = Math.abs(isFixed() ? other.unit : unit);
        String right = other.in(common).within(ofOther);
        return new Term(in(common).text + (sign.equals("+") && right.startsWith("-") ? "" : sign) + right, SUM, common);
    }

    Term times(Term other) {
        return fixed == 0 || other.fixed == 0
                ? of(0)
                : new Term(within(PRODUCT) + "*" + other.within(PRODUCT), PRODUCT, unit * other.unit);
    }

    Term over(Term divisor) {
        return new Term(within(PRODUCT) + "/" + divisor.within(WHOLE), PRODUCT, unit / divisor.unit);
    }
}
