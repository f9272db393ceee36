package org.obrazac.core.detail;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;

/** Each control accepts the rounded result in every quadrant, and refuses one that is two last digits out. */
class DetailControlsTest {
    private static final BigDecimal SLIP = new BigDecimal("0.02");

    private final Random random = new Random(22);

    private BigDecimal any(double reach) {
        return Decimals.round(random.nextDouble(-reach, reach), 2);
    }

    @Test
    void aPointOnALineGivesItsMeasuresBack() {
        for (int i = 0; i < 500; i++) {
            Point start = new Point(any(8e6), any(5e6));
            Point end = start.minus(new Point(any(300), any(300)));
            MeasuringLine line = new MeasuringLine(start, end, Decimals.round(start.distanceTo(end) * 1.001, 2));
            BigDecimal distance = any(300);
            BigDecimal offset = any(30);
            Point point = line.at(distance, offset, 2);
            assertThat(line.confirms(distance, offset, point)).isTrue();
            assertThat(line.confirms(distance, offset, new Point(point.y().add(SLIP), point.x())))
                    .isFalse();
        }
    }

    @Test
    void theTurnedBearingControlsAJoin() {
        for (int i = 0; i < 500; i++) {
            Join join = new Join(any(5000), any(5000));
            double bearing = Math.rint(join.bearing());
            BigDecimal length = Decimals.round(join.length(), 2);
            assertThat(join.confirms(bearing, 1, length)).isTrue();
            assertThat(join.confirms(bearing + 2, 1, length)).isFalse();
            assertThat(join.confirms(bearing + Angles.HALF_TURN, 1, length)).isFalse();
            assertThat(join.confirms(bearing, 1, length.add(SLIP))).isFalse();
        }
    }

    @Test
    void theRightTriangleControlsASight() {
        for (int i = 0; i < 500; i++) {
            StadiaSight sight = new StadiaSight(random.nextDouble(5, 200), random.nextDouble(-1e5, 1e5));
            BigDecimal length = Decimals.round(sight.length(), 2);
            BigDecimal height = Decimals.round(sight.height(), 2);
            assertThat(sight.confirms(length, height)).isTrue();
            assertThat(sight.confirms(length.add(SLIP), height)).isFalse();
            assertThat(sight.confirms(length, height.add(SLIP))).isFalse();
        }
    }

    @Test
    void theReductionControlsASlopeLength() {
        for (int i = 0; i < 500; i++) {
            double measured = random.nextDouble(50, 300);
            for (Slope slope : List.of(
                    Slope.byHeight(measured, random.nextDouble(-45, 45)),
                    Slope.byAngle(measured, random.nextDouble(-1e5, 1e5)))) {
                BigDecimal length = Decimals.round(slope.length(), 2);
                assertThat(slope.confirms(length)).isTrue();
                assertThat(slope.confirms(length.add(SLIP))).isFalse();
            }
        }
    }
}
