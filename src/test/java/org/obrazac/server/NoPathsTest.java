package org.obrazac.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.job.Office;
import org.obrazac.job.Options;
import org.obrazac.testing.TypedOnThePage;
import org.obrazac.testing.Workbooks;
import org.obrazac.text.Json;

/** A request reaches only the files that the user opened from the desktop, whatever it names. */
class NoPathsTest {
    private static final byte[] NOTHING = {};

    @TempDir
    Path folder;

    private Path home;
    private Path other;
    private Server server;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        home = folder.resolve("home");
        other = Files.writeString(
                folder.resolve("other.json"),
                Json.write(Map.of("files", List.of(folder.resolve("other.json").toString()))));
        server = Server.start(
                new Office(Options.defaults().withHome(home), UnaryOperator.identity(), TypedOnThePage.SECRETS),
                Desktop.NONE,
                0,
                0);
        client = new Client(server);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private static String encoded(Object value) {
        return URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
    }

    private String open(Path file) throws Exception {
        String doorway = Handover.leave(home, server.page(), "compute", List.of(file))
                .getFileName()
                .toString();
        return (String) client.post("open?ticket=" + doorway.replace(".html", ""), NOTHING)
                .list("files")
                .get(0)
                .get("id");
    }

    @Test
    void aPathIsNoIdAndNoTicket() throws Exception {
        String id = open(Files.writeString(folder.resolve("mine.csv"), "mine"));
        assertThat(client.get("file?id=" + id).json()).containsEntry("content", "bWluZQ==");

        for (Object path : List.of(other, "../../other", "other.json", id + "/../other.json", UUID.randomUUID())) {
            assertThat(client.get("file?id=" + encoded(path)).status()).isEqualTo(410);
            assertThat(client.post("blank?form=areas&beside=" + encoded(path), NOTHING)
                            .status())
                    .isEqualTo(410);
            assertThat(client.post("show?beside=" + encoded(path), NOTHING).status())
                    .isEqualTo(410);
            assertThat(client.post("open?ticket=" + encoded(path), NOTHING).status())
                    .isIn(400, 410);
        }
        assertThat(other).exists();
    }

    @Test
    void aNameLeadsOutOfNoFolderAndALayoutIsNoPath() throws Exception {
        Path input =
                Workbooks.write(Files.createDirectory(folder.resolve("jobs")).resolve("a.xlsx"), "#Point|Y|X\n1|0|0");
        Path layout = Files.writeString(folder.resolve("a.layout"), """
                {"format": 1, "tables": [{"form": "coordinates", "rows": "2:", "columns": {"point": "A", "y": "B", "x": "C"}}]}""");
        byte[] workbook = Files.readAllBytes(input);

        client.post("compute?name=" + encoded("../out.xlsx") + "&beside=" + open(input), workbook);

        assertThat(folder.resolve("jobs/out.pdf")).exists();
        assertThat(folder.resolve("out.pdf")).doesNotExist();
        assertThat(client.post("view?layout=" + encoded(Files.readString(layout)), workbook)
                        .json())
                .containsEntry("status", "passed");
        assertThat(client.post("view?layout=" + encoded(layout), workbook).json())
                .containsEntry("status", "refused");
    }

    @Test
    void theSettingsTakeNoPath() throws Exception {
        String path = other.toString();
        assertThat(client.post("save-settings", Map.of("place", "pkcs11", "pkcs11", path, "card", "0"))
                        .json())
                .containsEntry("faulty", List.of("place"));
        assertThat(client.post("save-settings", Map.of("trust", List.of(path))).json())
                .doesNotContainEntry("faulty", List.of());
        assertThat(client.post("save-settings", Map.of("limit.angular", "45\npkcs11 = " + path))
                        .json())
                .containsEntry("faulty", List.of("limit.angular"));
        assertThat(home.resolve("settings.properties")).doesNotExist();

        assertThat(client.post(
                                "save-settings",
                                Map.of("templates", path, "chain", path, "withdraw", List.of("../../other.json")))
                        .json())
                .containsEntry("faulty", List.of());
        assertThat(home.resolve("settings.properties")).hasContent("format = 1");
        assertThat(other).exists();
    }

    @Test
    void aSignedProtocolIsNotLostWhereItsFolderCannotBeWritten() throws Exception {
        String id = open(other.resolve("under-a-file.xlsx"));
        byte[] workbook = Files.readAllBytes(Workbooks.write(folder.resolve("a.xlsx"), "#Point|Y|X\n1|0|0"));

        Client.Reply reply = client.post("protocol?beside=" + id, workbook);

        assertThat(reply.json().get("saved").toString()).contains("fault");
        assertThat(reply.list("files")).hasSize(2);
    }
}
