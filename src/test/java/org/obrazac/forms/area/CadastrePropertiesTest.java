package org.obrazac.forms.area;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.obrazac.job.Outcome;

/** Random parcels with buildings are divided and typed again as a new state. Whatever the cuts, the whole square metres add up. */
class CadastrePropertiesTest {
    static IntStream seeds() {
        return IntStream.range(0, 40 * Integer.getInteger("fuzz", 1));
    }

    /** A skew quadrilateral of about 100 m by 60 m, turned at random, with up to four buildings in a row. */
    private static final class Job {
        private final Random random;
        private final double turn;
        private final StringBuilder points = new StringBuilder("== K\nTačka|Y|X\n");
        private final StringBuilder old = new StringBuilder();
        private final List<double[]> corners = new ArrayList<>();
        private final int buildings;
        private final long official;

        Job(int seed) {
            random = new Random(seed * 7919L);
            turn = random.nextDouble() * 2 * Math.PI;
            double[][] outline = {{0, 0}, {0, 60}, {100, 60}, {100, 0}};
            for (int i = 0; i < 4; i++) {
                corners.add(point(
                        "c" + i,
                        outline[i][0] + 8 * random.nextDouble() - 4,
                        outline[i][1] + 8 * random.nextDouble() - 4));
            }
            double[] a = corners.get(0);
            double[] b = corners.get(1);
            double[] c = corners.get(2);
            double[] d = corners.get(3);
            official = Math.round(Math.abs((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2)
                    + random.nextInt(81)
                    - 40;
            old.append(
                            "== Staro stanje\nDozvoljeno odstupanje površine|50\nParcela|Broj dela|Način korišćenja|Tačka|Službena površina\n9|||c0, c1, c2, c3|")
                    .append(official)
                    .append('\n');
            buildings = 1 + random.nextInt(4);
            for (int part = 1; part <= buildings; part++) {
                double left = 22 * part - 14;
                double right = left + 4 + 14 * random.nextDouble();
                double low = 8 + 20 * random.nextDouble();
                double high = low + 4 + 18 * random.nextDouble();
                point(part + "a", left, low);
                point(part + "b", left, high);
                point(part + "c", right, high);
                point(part + "d", right, low);
                old.append("|#|zgrada #|#a, #b, #c, #d\n".replace("#", String.valueOf(part)));
            }
            old.append("|9|njiva\n");
        }

        private double[] point(String name, double along, double across) {
            points.append(String.format(
                    Locale.ROOT,
                    "%s|%.2f|%.2f%n",
                    name,
                    7456000 + along * Math.cos(turn) - across * Math.sin(turn),
                    4962000 + along * Math.sin(turn) + across * Math.cos(turn)));
            return new double[] {along, across};
        }

        private void onSide(String name, int from, int to) {
            double share = 0.1 + 0.8 * random.nextDouble();
            double[] a = corners.get(from);
            double[] b = corners.get(to);
            point(name, a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]));
        }

        String divided() {
            StringBuilder rows = new StringBuilder(
                    "== D\nParcela|Nova parcela|Od|Do|Tražena površina|Konačna površina|Širina|Pravac deobne linije\n");
            String side = random.nextBoolean() ? "c0|c1|%s|" : "c0|c3|%s|upravno";
            int cuts = 1 + random.nextInt(3);
            for (int i = 0; i < cuts; i++) {
                int area = 600 + random.nextInt(800);
                rows.append("9|9/" + i + "|"
                        + side.formatted(List.of(area + "||", "|" + area + "|", "||" + area / 60)
                                .get(random.nextInt(3)))
                        + "\n");
            }
            return points + old.toString() + rows + "9|9/9\n9/9|9/10|c2|c3|||9\n|9/11";
        }

        String retyped() {
            onSide("m", 0, 3);
            onSide("n", 1, 2);
            return points + old.toString() + "== Novo stanje\nParcela|Tačka\n9/1|c0, c1, n, m\n9/2|m, n, c2, c3";
        }
    }

    private static long sum(Stream<?> items, String key) {
        return items.mapToLong(item -> ((BigDecimal) ((Map<?, ?>) item).get(key)).longValueExact())
                .sum();
    }

    private static Stream<Map<?, ?>> partsOf(Map<?, ?> parcel) {
        return ((List<?>) parcel.get("parts")).stream().map(part -> (Map<?, ?>) part);
    }

    private static void assertAddsUp(Job job, String workbook) {
        Outcome outcome = Outcome.of(workbook);
        assertThat(outcome.passed())
                .as("%s in %s", outcome.findings(), workbook)
                .isTrue();
        List<Map<?, ?>> before = outcome.list("/changes/0/old");
        List<Map<?, ?>> after = outcome.list("/changes/0/new");
        assertThat(sum(before.stream(), "area")).isEqualTo(job.official);
        assertThat(sum(after.stream(), "area")).isEqualTo(job.official);
        for (Map<?, ?> parcel : Stream.concat(before.stream(), after.stream()).toList()) {
            assertThat(sum(partsOf(parcel), "area")).as(workbook).isEqualTo(sum(Stream.of(parcel), "area"));
            assertThat(partsOf(parcel)).allMatch(part -> sum(Stream.of(part), "area") >= 0);
        }
        for (Map<?, ?> part : partsOf(before.get(0)).toList()) {
            assertThat(sum(
                            after.stream()
                                    .flatMap(CadastrePropertiesTest::partsOf)
                                    .filter(piece -> piece.get("use").equals(part.get("use"))),
                            "area"))
                    .as("%s in %s", part, workbook)
                    .isEqualTo(sum(Stream.of(part), "area"));
        }
        assertThat(partsOf(before.get(0))).hasSize(job.buildings + 1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void divisionsKeepEveryParcelAndEveryUse(int seed) {
        Job job = new Job(seed);
        assertAddsUp(job, job.divided());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void soDoesATypedNewState(int seed) {
        Job job = new Job(seed);
        assertAddsUp(job, job.retyped());
    }
}
