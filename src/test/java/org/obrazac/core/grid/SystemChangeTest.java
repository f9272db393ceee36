package org.obrazac.core.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.testing.Ntv2Files;
import org.obrazac.testing.Tools;

/** Against PROJ's cct, which takes the grids and the shifts from its own copy of the EPSG dataset. */
class SystemChangeTest {
    @TempDir
    Path folder;

    private static ReferenceSystem system(int code) {
        return ReferenceSystem.named("EPSG:" + code).orElseThrow();
    }

    private static SevenParameters shift(int code) {
        return PublishedShift.between(GeodeticDatum.MGI_1901, GeodeticDatum.ETRS89).stream()
                .filter(shift -> shift.code().equals("EPSG:" + code))
                .findFirst()
                .orElseThrow()
                .parameters();
    }

    private static List<Coordinates> around(double latitude, double longitude, ReferenceSystem system) {
        Random random = new Random(16);
        return Stream.generate(() -> system.coordinates(
                        new Geographic(latitude + random.nextDouble() - 0.5, longitude + random.nextDouble() - 0.5)))
                .limit(40)
                .toList();
    }

    private List<Coordinates> cct(String operation, List<Coordinates> points) throws Exception {
        Path input = Files.write(
                folder.resolve("points.txt"),
                points.stream()
                        .map(point -> String.format(Locale.ROOT, "%.12f %.12f 0 0", point.y(), point.x()))
                        .toList());
        List<Object> command = new ArrayList<>(List.of(Tools.program("cct"), "-d", "11"));
        command.addAll(List.of(operation.split(" ", -1)));
        command.add(input);
        Tools.Run run = Tools.run(Map.of("PROJ_NETWORK", "OFF"), command);
        assertThat(run.status()).as(run.output()).isZero();
        return run.output()
                .lines()
                .map(line -> line.strip().split("\\s+", -1))
                .map(words -> new Coordinates(Double.parseDouble(words[0]), Double.parseDouble(words[1])))
                .toList();
    }

    private static void assertSame(List<Coordinates> ours, List<Coordinates> theirs) {
        assertThat(theirs).hasSameSizeAs(ours);
        for (int i = 0; i < ours.size(); i++) {
            assertThat(ours.get(i).minus(theirs.get(i)).length()).isLessThan(1e-4);
        }
    }

    private static List<Coordinates> applied(SystemChange change, List<Coordinates> points) {
        return points.stream().map(point -> change.apply(point).orElseThrow()).toList();
    }

    /** An older PROJ lacks EPSG:10329, so that one is given by its parameters. */
    @ParameterizedTest
    @CsvSource({
        "8677,45,15",
        "8678,44,18",
        "6316,44,21",
        "8679,43,23",
        "3912,46,15",
        "3794,46,15",
        "3765,45,18.5",
        "9141,42.5,21",
        "6204,41.5,22",
        "8682,44,19.5",
        "25833,45,17",
        "25834,45,20",
        "32633,45,17",
        "32634,45,20",
        "10329,44,17",
        "3909,44,21",
        "31276,44,18",
        "3787,46,15",
        "8686,46,15",
        "9945,41.5,22"
    })
    void eachGridProjectsAsProjDoes(int code, double latitude, double longitude) throws Exception {
        MapGrid grid = MapGrid.named("EPSG:" + code).orElseThrow();
        List<Coordinates> degrees = around(latitude, longitude, system(4258));
        String operation =
                code == 10329 ? "+proj=tmerc +lon_0=18 +k=0.9999 +x_0=500000 +ellps=GRS80" : projection(code);
        assertSame(
                degrees.stream()
                        .map(point -> grid.projected(new Geographic(point.x(), point.y())))
                        .toList(),
                cct(operation, degrees));
    }

    /** As PROJ defines it, without any change of datum. */
    private static String projection(int code) throws Exception {
        String output = Tools.run(Map.of(), List.of(Tools.program("projinfo"), "-q", "-o", "PROJ", "EPSG:" + code))
                .output();
        return Stream.of(output.split("\\s+", -1))
                .filter(word -> word.startsWith("+") && !word.matches("\\+(towgs84|type|no_defs).*"))
                .map(word -> word.replace("datum=", "ellps="))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "9495,6316,8682,44,21",
        "7675,6316,25834,44,21",
        "3963,8677,3765,45.5,15.7",
        "8680,8678,25833,44,17.5",
        "8689,3912,3794,46.1,15",
        "6205,6204,25834,41.6,21.7",
        "6206,9945,25834,41.6,21.7",
        "9142,6316,9141,42.6,21"
    })
    void eachShiftIsProjsAndGoesThereAndBack(int shift, int from, int to, double latitude, double longitude)
            throws Exception {
        SystemChange change = new SystemChange(system(from), system(to), shift(shift));
        List<Coordinates> points = around(latitude, longitude, change.from());
        List<Coordinates> theirs =
                cct(projection(to), swapped(cct("EPSG:" + shift, swapped(cct("-I " + projection(from), points)))));
        assertSame(applied(change, points), theirs);
        assertSame(applied(change.reversed(), theirs), points);
    }

    /** The dataset's operations take the latitude first. */
    private static List<Coordinates> swapped(List<Coordinates> points) {
        return points.stream()
                .map(point -> new Coordinates(point.x(), point.y()))
                .toList();
    }

    private static Ntv2Grid read(byte[] file) {
        return new Ntv2Grid(index -> 16 * index < file.length
                ? Optional.of(Arrays.copyOfRange(file, 16 * index, 16 * index + 16))
                : Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGridFileIsReadAsProjReadsIt(boolean bigEndian) throws Exception {
        byte[] content = Ntv2Files.belgrade(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Path file = Files.write(folder.resolve("city.gsb"), content);
        SystemChange change =
                new SystemChange(system(6316), system(8682), read(content).leadingFrom(GeodeticDatum.MGI_1901));
        Random random = new Random(3);
        List<Coordinates> points = Stream.generate(() -> new Coordinates(
                        7_435_000 + 40_000 * random.nextDouble(), 4_945_000 + 50_000 * random.nextDouble()))
                .limit(60)
                .toList();
        List<Coordinates> theirs = cct(
                "+proj=pipeline +step +inv " + projection(6316) + " +step +proj=hgridshift +grids=" + file + " +step "
                        + projection(8682),
                points);
        assertSame(applied(change, points), theirs);
        assertSame(applied(change.reversed(), theirs), points);
        assertThat(change.apply(new Coordinates(7_550_000, 4_800_000))).isEmpty();
    }

    @Test
    void aDamagedGridFileIsRefusedOrRead() {
        byte[] sound = Ntv2Files.belgrade(ByteOrder.LITTLE_ENDIAN);
        assertThatThrownBy(() -> read(Arrays.copyOf(sound, sound.length - 32)))
                .isInstanceOf(IllegalArgumentException.class);
        int refused = 0;
        for (int at = 0; at < 22 * 16; at++) {
            byte[] damaged = sound.clone();
            damaged[at] ^= (byte) 0xC3;
            try {
                read(damaged).leadingFrom(GeodeticDatum.MGI_1901).forward(new Geographic(44.5, 20.5));
            } catch (IllegalArgumentException expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(40);
    }

    @Test
    void everyPairOfSystemsGoesThereAndBack() {
        List<ReferenceSystem> systems = Stream.concat(
                        MapGrid.all().stream().map(ReferenceSystem::of),
                        Stream.of(system(4258), system(4326), system(3906)))
                .toList();
        for (ReferenceSystem from : systems) {
            for (ReferenceSystem to : systems) {
                DatumShift shift = from.datum() == to.datum()
                        ? null
                        : PublishedShift.between(from.datum(), to.datum())
                                .get(0)
                                .parameters();
                SystemChange change = new SystemChange(from, to, shift);
                for (Coordinates point : around(44, 19, from).subList(0, 5)) {
                    assertThat(change.leadsBack(change.apply(point).orElseThrow(), point, 1e-5))
                            .as("%s to %s", from, to)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void theWayBackShowsAWrongResult() {
        SystemChange change = new SystemChange(system(6316), system(8682), shift(9495));
        Coordinates start = new Coordinates(7_456_000, 4_962_000);
        assertThat(change.leadsBack(change.apply(start).orElseThrow().minus(new Coordinates(0.002, 0)), start, 0.001))
                .isFalse();
    }
}
