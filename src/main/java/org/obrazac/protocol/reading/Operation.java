package org.obrazac.protocol.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * One operator of a page with its operands, in a form that can be compared between files.
 *
 * @param subject what it has besides numbers: the text as its glyphs draw it, the font's weight, or a value's pointer
 */
record Operation(String operator, List<Double> numbers, String subject) {
    private static final Set<String> PLACING = Set.of("m", "l", "c", "re", "Td");

    /** Places are written to a hundredth of a point, and another machine may round that digit the other way. */
    private static final double LAST_DIGIT = 0.011;

    static Operation of(String operator, double[] numbers, String subject) {
        return new Operation(operator, Arrays.stream(numbers).boxed().toList(), subject);
    }

    boolean drawsAs(Operation other) {
        if (!operator.equals(other.operator)
                || !subject.equals(other.subject)
                || numbers.size() != other.numbers.size()) {
            return false;
        }
        for (int i = 0; i < numbers.size(); i++) {
            boolean place = PLACING.contains(operator) || (operator.equals("Tm") && i >= 4);
            if (Math.abs(numbers.get(i) - other.numbers.get(i)) > (place ? LAST_DIGIT : 0)) {
                return false;
            }
        }
        return true;
    }
}
