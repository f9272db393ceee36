package org.obrazac.protocol.reading;

import java.util.Set;

/** One operator of a page with its operands, in a form that can be compared between files. */
final class Operation {
    private static final Set<String> PLACING = Set.of("m", "l", "c", "re", "Td");

    /** Places are written to a hundredth of a point, and another machine may round that digit the other way. */
    private static final double LAST_DIGIT = 0.011;

    private final String operator;
    private final double[] numbers;
    private final Object subject;

    /** @param subject what it has besides numbers: the glyphs, the font's weight, or a mark */
    Operation(String operator, double[] numbers, Object subject) {
        this.operator = operator;
        this.numbers = numbers;
        this.subject = subject;
    }

    /** Whether it begins or ends marked content, and so draws nothing. */
    boolean isMark() {
        return operator.equals("BDC") || operator.equals("EMC");
    }

    boolean drawsAs(Operation other) {
        if (!operator.equals(other.operator)
                || !subject.equals(other.subject)
                || numbers.length != other.numbers.length) {
            return false;
        }
        for (int i = 0; i < numbers.length; i++) {
            double difference = Math.abs(numbers[i] - other.numbers[i]);
            if (difference != 0 && !(difference <= LAST_DIGIT && isPlace(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isPlace(int operand) {
        return PLACING.contains(operator) || (operator.equals("Tm") && operand >= 4);
    }
}
