package org.obrazac.protocol.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NameRunsTest {
    private static Stream<Phrase> numbers(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(number -> Phrase.of(Integer.toString(number), null));
    }

    @Test
    void onlyAnUnbrokenRunInALongListIsShortened() {
        assertThat(NameRuns.joined(Stream.of(
                                        Stream.of(Phrase.of("A", null), Phrase.of("07", null)),
                                        numbers(8, 40),
                                        numbers(42, 44))
                                .flatMap(part -> part)
                                .toList())
                        .text())
                .isEqualTo("A, 07, 8 … 40, 42, 43, 44");
        assertThat(NameRuns.joined(numbers(1, 6).toList()).text()).isEqualTo("1, 2, 3, 4, 5, 6");
    }
}
