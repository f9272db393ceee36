package org.obrazac.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.BindException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.obrazac.job.Options;
import org.obrazac.signature.LocalhostKey;

class GuardsTest {
    private static final String OWN = ";Host: localhost:PORT;Authorization: Bearer SECRET";

    @TempDir
    private Path home;

    private Server server;
    private Client client;

    @BeforeEach
    void start() throws IOException {
        server = Server.start(Options.defaults().withHome(home), 0, 0);
        client = new Client(server);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "200|GET /api/info HTTP/1.1" + OWN,
                "200|GET /api/info HTTP/1.1" + OWN + ";Origin: http://localhost:PORT",
                "401|GET /api/info HTTP/1.1;Host: localhost:PORT",
                "401|GET /api/info?secret=SECRET HTTP/1.1;Host: localhost:PORT",
                "401|POST /api/protocol HTTP/1.1" + OWN + "x",
                "403|GET /api/info HTTP/1.1;Host: other.invalid:PORT;Authorization: Bearer SECRET",
                "403|GET / HTTP/1.1;Host: localhost.other.invalid:PORT",
                "403|GET / HTTP/1.0",
                "403|POST /api/protocol HTTP/1.1" + OWN + ";Origin: http://other.invalid",
                "403|POST /api/protocol HTTP/1.1" + OWN + ";Origin: http://localhost:1",
                "403|POST /api/protocol HTTP/1.1" + OWN + ";Origin: null",
                "403|OPTIONS /api/protocol HTTP/1.1;Host: localhost:PORT;Origin: http://other.invalid",
                "404|GET /../build.properties HTTP/1.1" + OWN,
                "404|GET /%2e%2e/build.properties HTTP/1.1" + OWN,
                "404|GET /server.json HTTP/1.1" + OWN,
                "404|POST /api/erase HTTP/1.1" + OWN,
                "405|GET /api/protocol HTTP/1.1" + OWN,
                "400|POST /api/compute?lang=de HTTP/1.1" + OWN,
                "413|POST /api/compute HTTP/1.1" + OWN + ";Content-Length: 67108865"
            })
    void answersOnlyItsOwnUser(int status, String head) throws IOException {
        assertThat(client.raw(head))
                .startsWith("HTTP/1.1 " + status)
                .containsIgnoringCase("Content-Security-Policy: default-src 'none'")
                .doesNotContain("unsafe-", server.page().getFragment())
                .doesNotContainIgnoringCase("Access-Control-Allow");
    }

    @Test
    void turnsAwayOneJobTooMany() throws Exception {
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i <= Api.ADMITTED; i++) {
                stalled.add(client.open("POST /api/compute HTTP/1.1" + OWN + ";Content-Length: 10"));
            }
            Socket answered = null;
            for (int i = 0; answered == null && i < 6000; i++) {
                Thread.sleep(10);
                Socket next = stalled.get(i % stalled.size());
                answered = next.getInputStream().available() > 0 ? next : null;
            }
            assertThat(answered).isNotNull();
            assertThat(answered.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 503");
            assertThat(client.raw("GET /api/info HTTP/1.1" + OWN)).startsWith("HTTP/1.1 200");
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsItsSecretFromOtherUsersAndOnlyWhileItRuns() throws IOException {
        for (Path file : List.of(home.resolve("server.json"), server.doorway())) {
            assertThat(file).content().contains(server.page().getFragment());
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
        assertThat(server.page()).hasHost("127.0.0.1");
        server.close();
        assertThat(home.toFile().listFiles())
                .allSatisfy(left -> assertThat(left).isEmpty());
    }

    @Test
    void aSecondServerOnItsPortLeavesItUndisturbed() {
        assertThatThrownBy(() -> Server.start(
                        Options.defaults().withHome(home), server.page().getPort(), 0))
                .isInstanceOf(BindException.class);
        assertThat(home.resolve("server.json")).content().contains(server.page().getFragment());
    }

    @Test
    void takesTheManifestsSecretOverHttpsAlone() throws Exception {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("own", LocalhostKey.in(home).certificate());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        HttpClient http = HttpClient.newBuilder().sslContext(tls).build();
        try (Server secure = Server.start(Options.defaults().withHome(home), 0, 0)) {
            List<Integer> statuses = new ArrayList<>();
            for (URI base : List.of(secure.pane(), secure.page())) {
                HttpRequest request = HttpRequest.newBuilder(base.resolve("/api/info"))
                        .header("Authorization", "Bearer " + LocalhostKey.secret(home))
                        .build();
                statuses.add(http.send(request, HttpResponse.BodyHandlers.discarding())
                        .statusCode());
            }
            assertThat(statuses).containsExactly(200, 401);
        }
    }
}
