package org.obrazac.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.obrazac.testing.UnclearSheets.LOOP;
import static org.obrazac.testing.UnclearSheets.NEXT_LOOP;
import static org.obrazac.testing.UnclearSheets.TRAVERSE;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.obrazac.job.Obrazac;
import org.obrazac.job.Options;
import org.obrazac.job.Outcome;
import org.obrazac.job.Requests;
import org.obrazac.job.Result;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;
import org.obrazac.workbook.WorkbookFile;

/** A proposed reading is accepted and remembered, and no saved layout harms another workbook. */
class AcceptedReadingsTest {
    private static final String LIST =
            "== Spisak\nTačka|Y|X\na|7456000|4962000\nb|7456000|4962040\nc|7456030|4962040\n";

    /** Half of a rectangle of 30 m by 40 m, on the points of the list. */
    private static final String PARCEL = "== Parcele\nParcela|Tačka\n'7|a\n|b\n|c\n";

    private static final String FOREIGN = "== Lap\nHrsz|Pont|Kelet|Észak\n'8|k|100|200\n|l|100|240\n|m|110|240\n";
    private static final String FOREIGN_TABLE =
            "{'form': 'areas', 'sheet': 'Lap', 'rows': '2:', 'columns': {'parcel': 'A', 'point': 'B', 'y': 'C', 'x': 'D'}}";

    /** It exchanges Y and X, so the result shows whether it applies. */
    private static final String LIST_TABLE =
            "{'form': 'coordinates', 'sheet': 'Spisak', 'rows': '2:', 'columns': {'point': 'A', 'x': 'B', 'y': 'C'}}";

    @TempDir
    private Path home;

    private Options options;
    private Server server;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        options = Options.defaults().withHome(home).withOutputFolder(home.resolve("out"));
        server = Server.start(options, 0, 0);
        client = new Client(server);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private static byte[] workbook(String text) {
        return WorkbookFile.create(Workbooks.sheets(text));
    }

    private static Outcome outcomeOf(Client.Reply reply) {
        return Outcome.ofJson(Json.write(reply.json().get("result")));
    }

    private Outcome run(String route, String sheets) throws Exception {
        return outcomeOf(client.post(route, workbook(sheets)));
    }

    private void saveLayout(String name, String sheets, String... tables) throws Exception {
        String layout = ("{'format': 1, 'tables': [" + String.join(",", tables) + "]}").replace('\'', '"');
        Client.Reply reply = client.post(
                "save-layout?name=" + name + "&layout=" + URLEncoder.encode(layout, StandardCharsets.UTF_8),
                workbook(sheets));
        assertThat(reply.json()).containsEntry("status", "passed");
    }

    private List<String> saved() {
        return Stream.ofNullable(home.resolve("layouts").toFile().list())
                .flatMap(Stream::of)
                .filter(name -> name.endsWith(".layout"))
                .sorted()
                .toList();
    }

    private String applied(String sheets) throws Exception {
        Client.Reply reply = client.post("view?lang=en", workbook(sheets));
        assertThat(reply.json()).containsEntry("status", "passed");
        return String.valueOf(reply.json().get("lines"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "&audit=true"})
    void acceptingRunsTheJobAndTheNextWorkbookRunsByItself(String audit) throws Exception {
        assertThat(run("view?" + audit, LOOP).findings()).containsExactly("reading-proposed Nivelman!A5");
        assertThat(saved()).isEmpty();

        Client.Reply accepted = client.post("accept-reading?name=..%2Floop.xlsx" + audit, workbook(LOOP));
        assertThat(accepted.json()).containsEntry("status", "passed");
        assertThat(accepted.list("files")).isEmpty();
        assertThat(saved()).containsExactly("loop.layout");
        assertThat(Json.write(client.post("view", workbook(NEXT_LOOP)).json())).contains("200.308");
    }

    @Test
    void nothingIsSavedWhereNothingIsProposed() throws Exception {
        Requests requests = new Requests(options);
        assertThat(requests.acceptReading(Map.of("name", "loop.xlsx"), workbook(LOOP)))
                .contains("100.308");
        assertThat(run("accept-reading", LOOP).passed()).isTrue();
        assertThat(run("accept-reading", LIST).passed()).isTrue();
        assertThat(run("accept-reading", LIST.replace("4962040\nc", "x\nc")).passed())
                .isFalse();
        assertThat(client.post("accept-reading", new byte[] {0, 1, 2}).json()).containsEntry("status", "refused");
        assertThat(saved()).containsExactly("loop.layout");
    }

    @Test
    void aSecondProposalDoesNotLoseTheFirst() throws Exception {
        run("accept-reading?name=loop", LOOP);
        assertThat(run("view", LOOP + TRAVERSE).findings()).containsExactly("reading-proposed Vlak!A2");
        assertThat(run("accept-reading?name=both", LOOP + TRAVERSE).passed()).isTrue();

        assertThat(applied(NEXT_LOOP + TRAVERSE)).contains("loop.layout", "both.layout");
        assertThat(applied(NEXT_LOOP)).contains("loop.layout").doesNotContain("both.layout");
        assertThat(applied(TRAVERSE)).contains("both.layout").doesNotContain("loop.layout");
    }

    @Test
    void theFilledCopyIsReadByTheAcceptedReadingToo() throws Exception {
        run("accept-reading", LOOP + TRAVERSE);
        Client.Reply first = client.post("compute", workbook(LOOP + TRAVERSE));
        Client.Reply second = client.post("view", first.file(0));
        assertThat(second.json()).containsEntry("status", "passed");
        assertThat(second.json().get("lines")).asString().contains("workbook.layout");
        assertThat(outcomeOf(second).at("/points")).isEqualTo(outcomeOf(first).at("/points"));
    }

    @Test
    void aListInATextFileIsAcceptedToo() throws Exception {
        byte[] text = LOOP.replace("== Nivelman\n", "").replace('|', ';').getBytes(StandardCharsets.UTF_8);
        assertThat(outcomeOf(client.post("view", text)).findings()).containsExactly("reading-proposed CSV!A5");
        assertThat(Json.write(client.post("accept-reading", text).json())).contains("100.308");
    }

    static List<Path> officeSheets() throws IOException {
        List<Path> sheets = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/offices"))) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".json")
                        && Json.read(Files.readString(file)).containsKey("proposed")) {
                    sheets.add(Path.of(file.toString().replace(".json", ".xlsx")));
                }
            }
        }
        return sheets;
    }

    @ParameterizedTest
    @MethodSource("officeSheets")
    void anAcceptedReadingGivesTheFiguresOfTheProposedLayout(Path sheet) throws Exception {
        Path layout = new Obrazac(options).proposeLayout(sheet).files().get(0);
        Result byLayout = new Obrazac(options.withLayout(layout).withPdf(false)).compute(sheet);
        Client.Reply accepted = client.post("accept-reading", Files.readAllBytes(sheet));
        assertThat(saved()).as("%s: %s", sheet, accepted.json()).hasSize(1);
        assertThat(outcomeOf(accepted).at("/controls"))
                .isEqualTo(Outcome.of(byLayout).at("/controls"));
        assertThat(outcomeOf(accepted).at("/points"))
                .isEqualTo(Outcome.of(byLayout).at("/points"));
    }

    @Test
    void aProtocolMadeUnderASavedLayoutVerifiesWithoutIt() throws Exception {
        run("accept-reading?name=loop", LOOP);
        byte[] pdf =
                client.post("protocol", workbook(NEXT_LOOP + LIST + PARCEL)).file(1);
        Files.delete(home.resolve("layouts/loop.layout"));
        assertThat(client.post("verify", pdf).json()).containsEntry("status", "passed");
    }

    @Test
    void aLayoutSavedOnAStandardFormLeavesOtherTablesRead() throws Exception {
        new Obrazac(options).saveLayout(Workbooks.write(home.resolve("list.xlsx"), LIST));
        assertThat(applied(LIST + PARCEL)).contains("list.layout", "600 m²");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tačka|Y|X|Parcela\na|0|0|'7\nb|0|40\nc|30|40",
                "Tačka|Y|X|H\na|0|0|100.5\nb|0|40|101.5",
                "Tačka|Y|X|Prelomni ugao|Dužina\nA|0|0\nB|0|100|180 00 00|50\n1"
            })
    void aLayoutSavedOnAStandardFormTakesNoOtherFormsTable(String other) throws Exception {
        Outcome before = run("view", other);
        assertThat(before.passed()).isTrue();
        new Obrazac(options).saveLayout(Workbooks.write(home.resolve("list.xlsx"), LIST));
        assertThat(saved()).containsExactly("list.layout");
        assertThat(run("view", other).at("/reading")).isEqualTo(before.at("/reading"));
    }

    @Test
    void aLayoutThatOverrulesHeadingsStillAppliesBesideAFurtherColumn() throws Exception {
        saveLayout("list", LIST, LIST_TABLE);
        assertThat(applied(LIST.replace("|X", "|X|Napomena"))).contains("list.layout");
    }

    @Test
    void addingATableDoesNotWithdrawALayoutFromTheWorkbooksThatItServed() throws Exception {
        saveLayout("list", LIST, LIST_TABLE);
        saveLayout("both", LIST + FOREIGN, LIST_TABLE, FOREIGN_TABLE);
        assertThat(applied(LIST)).contains("list.layout");
        assertThat(applied(FOREIGN)).contains("both.layout", "200 m²");
        assertThat(applied(LIST + FOREIGN)).contains("both.layout").doesNotContain("list.layout");
    }

    @Test
    void changingOneTableKeepsThoseThatTheWorkbookLacks() throws Exception {
        saveLayout("both", LIST + FOREIGN, LIST_TABLE, FOREIGN_TABLE);
        saveLayout("changed", FOREIGN, FOREIGN_TABLE.replaceAll("'[CD]'", "{'at': $0, 'unit': 'dm'}"));
        assertThat(applied(FOREIGN)).contains("changed.layout", " 2 m²");
        assertThat(applied(LIST)).contains("both.layout");
        assertThat(home.resolve("layouts/withdrawn/both.layout")).exists();
    }
}
