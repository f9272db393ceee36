package org.obrazac.core.book;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Two points, in the order in which they were first sighted, with all the sights between them. */
public record Line(String from, String to, List<Sight> sights) {
    public boolean isForth(Sight sight) {
        return sight.station().equals(from);
    }

    public String otherEnd(String name) {
        return name.equals(from) ? to : from;
    }

    public boolean isBothWays(List<Sight> some) {
        return some.stream().anyMatch(this::isForth) && !some.stream().allMatch(this::isForth);
    }

    /** The mean of the two ways, each of which is the mean of its own sights. */
    public double meanOf(List<Sight> some, ToDoubleFunction<Sight> value) {
        return some.stream()
                .collect(Collectors.groupingBy(this::isForth, Collectors.averagingDouble(value)))
                .values()
                .stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
    }
}
