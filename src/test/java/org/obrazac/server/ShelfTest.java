package org.obrazac.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShelfTest {
    @Test
    void whatWasUsedLongestAgoGivesWay() {
        Shelf shelf = new Shelf(10);
        shelf.put("a", new byte[4]);
        shelf.put("b", new byte[4]);
        shelf.put("b", new byte[5]);
        assertThat(shelf.get("a")).isPresent();
        shelf.put("c", new byte[4]);
        assertThat(Stream.of("a", "b", "c").filter(key -> shelf.get(key).isPresent()))
                .containsExactly("a", "c");
    }
}
