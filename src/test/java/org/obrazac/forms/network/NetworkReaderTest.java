package org.obrazac.forms.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.coordinates.Attempt;
import org.obrazac.core.network.coordinates.CoordinateAdjustment;
import org.obrazac.core.network.coordinates.Unsolvable;
import org.obrazac.engine.Choices;
import org.obrazac.engine.Computation;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.forms.detail.Joins;
import org.obrazac.forms.detail.Slopes;
import org.obrazac.forms.detail.Tacheometry;
import org.obrazac.forms.list.CoordinateList;
import org.obrazac.forms.network.read.NetworkReader;
import org.obrazac.forms.network.read.NetworkTables;
import org.obrazac.forms.network.read.TypedNetwork;
import org.obrazac.forms.traverse.Traverses;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Table;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Language;

class NetworkReaderTest {
    private static final String TRIANGLE = """
            Stanica|Vizura|Pravac
            A|B|0 00 00
            |C|60 00 01,5
            B|C|0 00 00
            |A|60 00 00
            C|A|0 00 00
            |B|60 00 01,5
            """;

    /** Reads the network beside the forms whose headings are like its own, and refuses it where it is unsolvable. */
    private static final class Reading extends Form {
        private final Findings findings;
        private FormContext work;
        private TypedNetwork typed;

        Reading(String text) {
            super(NetworkTables.ALL, List.of());
            List<Form> forms =
                    List.of(new Traverses(), new Joins(), new Tacheometry(), new Slopes(), new CoordinateList(), this);
            findings = Computation.run(Workbooks.book(text), forms, new Choices(null, null, c -> true))
                    .findings();
            if (typed != null && Attempt.of(network()) instanceof Unsolvable failure) {
                typed.refuse(failure, findings);
            }
        }

        @Override
        public void read(FormContext work) {
            this.work = work;
            typed = NetworkReader.read(work).orElse(null);
        }

        Network network() {
            return typed.network(work.points());
        }

        List<String> found() {
            return findings.all().stream()
                    .filter(finding -> finding.cell() != null)
                    .map(finding ->
                            finding.message().key() + " " + finding.cell().a1())
                    .toList();
        }
    }

    @Test
    void aTriangleSharesItsMisclosure() {
        Reading reading =
                new Reading("Dozvoljeno odstupanje trougla (″)|5\n" + TRIANGLE + "== T\nTačka|Y|X\nB|0|0\nQ|1|1");
        assertThat(reading.found()).isEmpty();
        assertThat(reading.typed.points()).containsExactly("A", "B", "C");
        assertThat(reading.network().given()).containsOnlyKeys(1);
        assertThat(reading.typed.triangleLimit()).isEqualByComparingTo("5");
        assertThat(reading.typed.format().decimals()).isEqualTo(1);
        assertThat(reading.typed.ref(1).a1()).isEqualTo("C4");
        assertThat(((CoordinateAdjustment) Attempt.of(reading.network())).corrections())
                .zipSatisfy(
                        List.of(.5, -.5, .5, -.5, .5, -.5),
                        (v, share) -> assertThat(v).isCloseTo(share, within(1e-6)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Станица|Визура|Опсервирани правци",
                "Stajalište|Točka|Smjer",
                "Stojišče|Vizura|Smer",
                "Station|Target|Direction"
            })
    void headingsInEveryLanguage(String heading) {
        assertThat(new Reading(TRIANGLE.replace("Stanica|Vizura|Pravac", heading)).network())
                .isEqualTo(new Reading(TRIANGLE).network());
    }

    @Test
    void aStationIsOneSetWhereverItsRowsStand() {
        Reading reading = new Reading("""
                Stanica|Vizura|Pravac
                A
                |Šuma|0 00 00
                Šuma|C|0 00 00
                Stanica|Vizura|Pravac
                |A|60 00 00
                A|C|60 00 00
                Σ||120 00 00
                """);
        assertThat(reading.found()).containsExactly("row-taken-for-total A8");
        assertThat(reading.network().observations())
                .extracting(Observation::set)
                .containsExactly(0, 1, 1, 0);
    }

    @Test
    void anglesWeightsAndBases() {
        Reading reading = new Reading("""
                Poluprečnik Zemlje|6378000
                Stanica|Levo|Desno|Ugao [gon]|Težina|σ [cc]
                A|B|C|50|4
                B|C|A|50||10
                C|A|B|100
                == L
                Od|Do|Osnovica
                C|A|1000.5
                """);
        assertThat(reading.found()).containsExactly("observed-weights-missing E5");
        assertThat(reading.network().observations().get(0)).isEqualTo(Observation.angle(0, 1, 2, 45 * 3600, 4));
        assertThat(reading.network().weights().get(1)).isCloseTo(1 / (3.24 * 3.24), within(1e-12));
        assertThat(reading.network().bases()).containsExactly(new Network.Base(2, 0, 1000.5));
        assertThat(reading.network().radius()).isEqualTo(6_378_000);
    }

    @Test
    void everyBadCellIsRefusedInOneRun() {
        Reading reading = new Reading("""
                Poluprečnik Zemlje|6378
                Stanica|Vizura|Pravac|Težina|σ
                |B|0 00 00|1
                A|A|0 00 00|1
                |B||0
                |B|1 00 00|1|1
                ||2 00 00|1000000000
                Poluprečnik Zemlje|6378000
                Stanica|Levo|Desno|Ugao|σ
                A|B|B|1 00 00|1
                A|B|C|1 00 00|1
                A|B|C|1 00 00|1
                Od|Do|Osnovica|Dužina
                A|Z|5
                A|A|5
                A|B|5
                B|A|5
                B|C|7|7
                """);
        assertThat(reading.typed).isNull();
        assertThat(reading.found())
                .containsExactlyInAnyOrder(
                        "earth-radius-impossible B1",
                        "name-missing A3",
                        "sight-to-itself B4",
                        "value-missing C5",
                        "not-positive D5",
                        "direction-repeated B6",
                        "observed-weight-and-sigma E6",
                        "name-missing B7",
                        "observed-weight-extreme D7",
                        "network-setting-differs B8",
                        "angle-arms-same C10",
                        "base-end-unobserved B14",
                        "base-to-itself B15",
                        "base-repeated C17",
                        "observed-weights-missing A18",
                        "length-and-base D18");
    }

    @Test
    void anUnsolvableNetworkIsRefusedAtItsCell() {
        Reading ray = new Reading(TRIANGLE + "|99|100 00 00");
        assertThat(ray.found()).containsExactly("network-undetermined B8");
        assertThat(ray.findings.all())
                .anyMatch(finding -> finding.message().in(Language.ENGLISH).contains("of: 99."));
        assertThat(new Reading(TRIANGLE + "P|Q|0 00 00").found()).containsExactly("network-in-pieces A8");
        assertThat(new Reading("Earth's radius|6378000\n" + TRIANGLE).found())
                .containsExactly("sphere-without-scale B1");
        assertThat(new Reading(TRIANGLE + "Od|Do|Osnovica\nA|B|99\n== T\nTačka|Y|X\nA|0|0\nB|0|100").found())
                .containsExactly("base-contradicts C9");
    }

    @Test
    void otherFormsKeepTheirTables() {
        for (String heading : List.of(
                "Stanica|Tačka|Pravac|Odsečak l|Vertikalni ugao|Težina",
                "Stanica|Tačka|Ugao|Dužina",
                "Od|Do|Direkcioni ugao|Dužina",
                "Od|Do|Kosa dužina|Δh|Dužina")) {
            assertThat(new Reading(heading).work.contents().tables())
                    .as(heading)
                    .singleElement()
                    .matches(table -> !NetworkTables.ALL.contains(table.type()));
        }
        assertThat(new Reading("No.|Station|Left|Right|Angle|Weight|Off|Length")
                        .work
                        .contents()
                        .tables(NetworkTables.ANGLES))
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void blanksAreKnownByTheirHeadings(Language language) {
        String text = NetworkTables.BLANKS.stream()
                .map(blank -> "== " + blank.name() + "\n"
                        + blank.columns().stream()
                                .filter(column -> column.hint().isPresent())
                                .map(column -> column.in(language))
                                .collect(Collectors.joining("|")))
                .collect(Collectors.joining("\n"));
        Reading reading = new Reading(text);
        assertThat(reading.work.contents().tables())
                .extracting(Table::type)
                .hasSameSizeAs(NetworkTables.BLANKS)
                .hasSameElementsAs(NetworkTables.ALL.stream()
                        .filter(type -> !List.of("named-angles", "triangles").contains(type.name()))
                        .toList());
        assertThat(reading.typed).isNull();
        assertThat(reading.found()).isEmpty();
    }
}
