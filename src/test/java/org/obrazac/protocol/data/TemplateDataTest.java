package org.obrazac.protocol.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateDataTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "123,4567\u00a0gon; right",
                "+3,1cc; right",
                "76° 25′ 36,0″; right",
                "12.5°; right",
                "−2; right",
                "0 ha 03 a 32 m²; right",
                "12; ''",
                "12/3; ''",
                "Polygon; ''"
            })
    void figuresStandToTheRightAndNamesDoNot(String cell, String align) throws Exception {
        assertThat(TemplateData.isFigure(cell) ? "right" : "").isEqualTo(align);
    }
}
