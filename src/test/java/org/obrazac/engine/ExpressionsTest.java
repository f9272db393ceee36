package org.obrazac.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.core.Angles;
import org.obrazac.forms.Forms;
import org.obrazac.job.Audits;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

/** The core computes every figure, and a form says how it follows on paper. Each is the other's independent check. */
class ExpressionsTest {
    private static final List<String> FURTHER = List.of(
            // Hvats, a hole and an arc, with a row of sums.
            "Parcela|Deo|Tačka|Y [hv]|X [hv]|R\nA||1|0|0|40\n||2|0|30\n||3|41.5|30\n||4|40|0\n|rupa|5|5|5\n||6|5|9\n||7|9|9\nΣ",
            // Angles on the right of the way, in gon.
            "Tačka|Desni ugao [gon]|Dužina|Y|X\nA|||0|-100\nB|100.0010|100|0|0\n1|299.9990|100\nC|100.0020||100.02|99.99\nD|||200|100",
            // Two readings of each staff, an intermediate sight, and the line of sight.
            "Tačka|Zadnja letva|Međučitanje|Prednja letva|Vizura|H\nA|1.523||||100\nm||1.100\na|1.871||0.912\nB|||1.310||101.175\nΣ");

    static Stream<String> workbooks() throws IOException {
        return Stream.concat(Samples.names().stream().map(Workbooks::sample), FURTHER.stream());
    }

    /** Each figure that its expression does not give, beyond its rounding and the odd unit of a shared misclosure. */
    static List<String> disagreements(Computation computation) {
        List<String> found = new ArrayList<>();
        for (ResultCell cell : computation.results().stated()) {
            if (cell.value() instanceof Number) {
                Stream.of(cell.expression(), cell.byHand().otherWay())
                        .filter(expression -> expression != null && !agrees(cell, expression))
                        .forEach(expression ->
                                found.add(cell.column() + " = " + cell.number() + ", not " + expression.number()));
            }
        }
        return found;
    }

    private static boolean agrees(ResultCell cell, Expression expression) {
        double difference = expression.number().subtract(cell.number()).doubleValue();
        ResultCell.Angle angle = cell.angle();
        double step = angle == null
                ? cell.number().ulp().doubleValue()
                : angle.format().step().doubleValue();
        double byHand = expression.equals(cell.expression()) ? 0 : cell.byHand().absolute();
        return Math.abs(angle == null ? difference : Angles.signed(difference))
                <= step * (cell.byHand().chosen() ? 1 : 0.5) + byHand + 1e-9;
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("workbooks")
    void everyExpressionGivesTheFigureOfTheCore(String workbook) {
        Computation computation =
                Computation.run(Workbooks.book(workbook), Forms.ALL, new Choices(Language.ENGLISH, null, any -> true));
        assertThat(Audits.findings(computation, "error")).isEmpty();
        assertThat(disagreements(computation)).isEmpty();
    }

    @Test
    void aWrongExpressionIsNoticed() {
        Computation computation = Audits.compute(Workbooks.book(Workbooks.sample("areas")));
        ResultCell product = computation.results().stated().stream()
                .filter(cell ->
                        cell.column().id().equals("byX") && cell.number().signum() != 0)
                .findFirst()
                .orElseThrow();
        product.follows(product.expression().negated());
        assertThat(disagreements(computation)).singleElement().asString().startsWith("byX = ");
    }
}
