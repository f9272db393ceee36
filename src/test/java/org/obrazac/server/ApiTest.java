package org.obrazac.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.job.Options;
import org.obrazac.protocol.reading.Attachments;
import org.obrazac.protocol.reading.Revisions;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Grid;
import org.obrazac.testing.Samples;
import org.obrazac.testing.Workbooks;
import org.obrazac.workbook.WorkbookFile;

class ApiTest {
    @TempDir
    private static Path folder;

    private static Server server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        server =
                Server.start(Options.defaults().withHome(folder.resolve("home")).withOutputFolder(folder), 0, 0);
        client = new Client(server);
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    /** A rectangle of this width and 10 m. */
    private static byte[] parcel(int width) {
        return WorkbookFile.create(
                Workbooks.sheets("#Parcel|Point|Y|X\n1|a|0|0\n1|b|0|10\n1|c|%d|10\n1|d|%1$d|0".formatted(width)));
    }

    @ParameterizedTest
    @CsvSource({"compute,failed", "protocol,passed", "audit,failed", "audit-report,passed"})
    void signsOnlyWhenAskedTo(String route, String verified) throws Exception {
        byte[] pdf =
                client.post(route, Files.readAllBytes(Samples.file("areas"))).file(1);
        Client.Reply reply = client.post("verify", pdf);
        assertThat(reply.json()).containsEntry("status", verified);
        assertThat(reply.json().toString().contains("signature-missing")).isEqualTo(verified.equals("failed"));
    }

    @Test
    void aNameIsNeverAPathAndTheSketchHasNorthUp() throws Exception {
        Client.Reply reply = client.post("compute?name=..%2F..%2F%C5%A0id.xlsx", parcel(30));
        assertThat(reply.list("files").stream().map(file -> (String) file.get("name")))
                .containsExactly("Šid.filled.xlsx", "Šid.pdf");
        assertThat(reply.list("sketches").get(0).toString()).contains("at=[30.0000, 10.0000], name=c");
    }

    @Test
    void givesBlankFormsByTheirNames() throws Exception {
        assertThat(WorkbookFile.open(client.post("blank?form=areas,coordinates", new byte[0])
                                .file(0))
                        .book()
                        .grids())
                .hasSize(3);
        assertThat(client.post("blank?form=none", new byte[0]).json()).containsEntry("status", "refused");
    }

    @Test
    void theEditsAreThoseOfTheFilledWorkbook() throws Exception {
        byte[] input = Files.readAllBytes(Samples.file("traverse"));
        Book filled = WorkbookFile.open(client.post("compute", input).file(0)).book();
        Client.Reply edits = new Client.Reply(200, new HashMap<>());
        ((Map<?, ?>) client.post("edits", input).json().get("edits"))
                .forEach((key, value) -> edits.json().put((String) key, value));
        assertThat(edits.list("cells")).hasSizeGreaterThan(50).allSatisfy(cell -> {
            CellRef ref = new CellRef(
                    (String) cell.get("sheet"),
                    ((BigDecimal) cell.get("row")).intValue(),
                    ((BigDecimal) cell.get("column")).intValue());
            Cell listed = cell.get("value") instanceof BigDecimal number
                    ? Cell.of(number)
                    : Cell.of((String) cell.get("value"));
            assertThat(filled.stored(ref).text()).isEqualTo(listed.text());
        });
        assertThat(edits.list("sheets").stream().map(sheet -> (String) sheet.get("name")))
                .containsExactlyElementsOf(
                        Stream.concat(filled.generated().stream().map(Grid::name), Stream.of("_obrazac"))
                                .toList());
    }

    @Test
    void eightClientsEachGetTheirOwnAnswers() throws Exception {
        ExecutorService clients = Executors.newFixedThreadPool(8);
        List<Callable<Integer>> calls = IntStream.rangeClosed(1, 200)
                .<Callable<Integer>>mapToObj(n -> () -> call(n))
                .toList();
        for (Future<Integer> call : clients.invokeAll(calls)) {
            assertThat(call.get()).isPositive();
        }
        clients.shutdown();
        try (Stream<Path> left = Files.walk(folder)) {
            assertThat(left.filter(Files::isRegularFile)
                            .map(file -> file.getFileName().toString()))
                    .allMatch(name -> name.startsWith("server.") || name.endsWith(".pem"));
        }
    }

    private static int call(int n) throws Exception {
        switch (n % 5) {
            case 0 ->
                assertThat(client.raw("POST /api/protocol HTTP/1.1;Host: localhost:PORT"))
                        .startsWith("HTTP/1.1 401");
            case 1 ->
                assertThat(client.post("protocol", Arrays.copyOf(parcel(n), 700))
                                .json())
                        .containsEntry("status", "refused");
            default -> {
                Client.Reply reply = client.post((n % 5 == 2 ? "protocol" : "compute") + "?name=" + n, parcel(100 + n));
                assertThat(reply.json().get("result").toString()).contains("area=" + (100 + n) * 10);
                assertThat(reply.list("files").get(1).get("name")).isEqualTo(n + ".pdf");
                assertThat(Attachments.read(new Revisions(reply.file(1)))
                                .result()
                                .toString())
                        .contains("area=" + (100 + n) * 10);
            }
        }
        return n;
    }
}
