package org.obrazac.forms.detail;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.obrazac.core.detail.MeasuringLine;
import org.obrazac.engine.columns.Precision;
import org.obrazac.engine.limits.LinearLimit;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.table.read.Row;

/** A measuring line as it was typed. */
record TypedLine(
        String name, PointEntry start, PointEntry end, BigDecimal taped, List<Measure> points, LinearLimit limit) {
    /** A new point's two measures. */
    record Measure(String name, Row row, BigDecimal distance, BigDecimal offset) {}

    List<PointEntry> ends() {
        return List.of(start, end);
    }

    MeasuringLine resolved(Points register) {
        return new MeasuringLine(start.position(register), end.position(register), taped);
    }

    /** Of the results: those of the measures and of the ends' coordinates. */
    int decimals(MeasuringLine line) {
        return Precision.of(Stream.concat(
                Stream.of(
                        taped,
                        line.start().y(),
                        line.start().x(),
                        line.end().y(),
                        line.end().x()),
                points.stream().flatMap(point -> Stream.of(point.distance(), point.offset()))));
    }
}
