package org.obrazac.sheet;

import java.math.BigDecimal;

/**
 * What stays of a formula when a spreadsheet moves it, or saves it in its own spelling: the formula without its references and spaces. By
 * that, the ledger knows our own formulas again.
 */
public final class FormulaShape {
    private FormulaShape() {}

    /** A pattern would take a good part of the time of a large job. */
    public static String of(String formula) {
        StringBuilder shape = new StringBuilder("=");
        for (int at = 0; at < formula.length(); ) {
            char first = formula.charAt(at);
            int end = endOfToken(formula, at);
            char next = end < formula.length() ? formula.charAt(end) : ' ';
            if (first == '"'
                    || next == '('
                    || (end == at + 1 && !isInWord(first) && first != ':' && first != ' ' && first != '!')) {
                shape.append(formula, at, end);
            } else if (Character.isDigit(first) && next != '!') {
                shape.append(numberOf(formula.substring(at, end)));
            } else if (first != ' ' && shape.charAt(shape.length() - 1) != '#') {
                // A sheet's name, both corners of a range, and a reference that was lost, are all one reference.
                shape.append('#');
            }
            at = end;
        }
        return shape.toString();
    }

    private static String numberOf(String token) {
        try {
            return new BigDecimal(token).stripTrailingZeros().toPlainString();
        } catch (NumberFormatException e) {
            return token;
        }
    }

    private static int endOfToken(String formula, int from) {
        char first = formula.charAt(from);
        if (first == '"' || first == '\'') {
            int close = formula.indexOf(first, from + 1);
            return close < 0 ? formula.length() : close + 1;
        }
        int end = from + 1;
        while (isInWord(first)
                && end < formula.length()
                && (isInWord(formula.charAt(end))
                        || (Character.isDigit(first)
                                && formula.charAt(end - 1) == 'E'
                                && "+-".indexOf(formula.charAt(end)) >= 0))) {
            end++;
        }
        return end;
    }

    private static boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '$' || c == '.' || c == '_' || c == '#';
    }
}
