package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.testing.Rendered;
import org.obrazac.testing.Workbooks;

/** How areas are told: whole square metres first, and products of reduced coordinates. */
class AreaPagesTest {
    /** Its legs are 12.5 and 10.1 m, so its area is 63.125 m². */
    private static final String PARCEL =
            "Parcel|Point|Y|X\nA|1|%1$s7456010.00|4958020.00\n|2|%1$s7456010.00|4958030.10\n|3|%1$s7456022.50|4958020.00\n";

    @Test
    void theFirstPageHasWholeSquareMetresAndTheFormTheExactFigure() throws Exception {
        assertThat(Rendered.of(PARCEL.formatted("")).text())
                .contains("Area of A | 63 | m² (0 ha 00 a 63 m²)", "P = 63.125");
    }

    /** Point 3 gives 22.50 · (20.00 − 30.10) and 20.00 · (10.00 − 10.00). */
    @ParameterizedTest
    @CsvSource({"'', +", "-, −"})
    void fullCoordinatesAreReducedAndWrittenWithoutTheReductionsSign(String typed, String printed) throws Exception {
        assertThat(Rendered.of(PARCEL.formatted(typed)).lines())
                .contains(
                        printed + "7,456,000 | Reduction | +4,958,000",
                        "−227.2500 | 22.50 | 0.00 | 3 | 20.00 | −10.10 | 0.0000");
    }

    @Test
    void smallCoordinatesAreNotReduced() throws Exception {
        assertThat(Rendered.of("Parcel|Point|Y|X\nA|1|500|500\n|2|500|510\n|3|512|500\n")
                        .text())
                .doesNotContain("Reduction");
    }

    @Test
    void aBalancedParcelLeadsWithItsFinalArea() throws Exception {
        assertThat(Rendered.of(Workbooks.sample("division")).text())
                .contains("Area of 52 | 3905 | m² (0 ha 39 a 05 m²), official; from coordinates 3900");
    }
}
