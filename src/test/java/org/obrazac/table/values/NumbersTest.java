package org.obrazac.table.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Outcome;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "7 456 000,70; 7456000.70",
                "7.456.000,70; 7456000.70",
                "7,456,000.70; 7456000.70",
                "7'456'000.7; 7456000.7",
                "1.234.567; 1234567",
                "−12,5; -12.5",
                "+ 3; 3",
                "0,125; 0.125",
                "1234,567; 1234.567",
                "0,369 775 35; 0.36977535",
                "1,5E+03; 1500",
                "×812 973,8964; -187026.1036",
                "x006 681,5147; -993318.4853",
                "×7 733,5683; -2266.4317"
            })
    void reads(String text, BigDecimal value) {
        assertThat(Numbers.parse(text).orElseThrow()).isEqualByComparingTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1O,5", "1,2,3", "12 34", "1.23,4", "5,", ".", "-", "x", "1/2", "1.234", "12,345", "1 2345", "--1"
            })
    void refuses(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }

    @Test
    void theRestOfTheColumnSettlesADoubt() {
        String rows = "Parcel|Point|Y|X\nA|a|0|0\n|b|0|2\n|c|1,500|2\n|d|%s|0";
        assertThat(Outcome.of(rows.formatted("1,5")).number("/figures/0/area")).isEqualByComparingTo("3");
        assertThat(Outcome.of(rows.formatted("1,500.0")).number("/figures/0/area"))
                .isEqualByComparingTo("3000");
        assertThat(Outcome.of(rows.formatted("1.5")).findings()).containsExactly("number-doubtful S!C4");
    }
}
