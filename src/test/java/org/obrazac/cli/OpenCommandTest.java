package org.obrazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.server.Client;
import org.obrazac.testing.Started;
import org.obrazac.testing.Tools;

class OpenCommandTest {
    @TempDir
    Path folder;

    @Test
    void startingAgainReusesTheRunningServerButNeverTheAddressOfADeadOne() throws Exception {
        Map<String, String> user = Map.of("OBRAZAC_HOME", folder.resolve("home").toString());
        Path jobs = Files.createDirectory(folder.resolve("jobs"));
        Files.writeString(jobs.resolve("a.csv"), "");
        Files.writeString(jobs.resolve("~$a.xlsx"), "");
        URI dead;
        try (Started first = Started.open(user);
                Started second =
                        Started.open(user, "--action", "audit", jobs, "--points", folder.resolve("given.txt"))) {
            assertThat(second.process().waitFor()).isZero();
            assertThat(second.page()).isEqualTo(first.page());
            Client.Reply opened = new Client(first.page()).post("open?ticket=" + second.ticket(), new byte[0]);
            assertThat(opened.json()).containsEntry("action", "audit");
            assertThat(opened.list("files"))
                    .extracting(file -> (Object) file.get("name"))
                    .containsExactly("a.csv");
            assertThat(opened.json().get("points")).asString().contains("given.txt");
            dead = first.page();
            first.process().destroyForcibly().waitFor();
        }
        assertThat(folder.resolve("home/server.json")).exists();

        try (Started afresh = Started.open(user)) {
            assertThat(afresh.page().getFragment()).isNotEqualTo(dead.getFragment());
            assertThat(Tools.obrazac(user, List.of("quit")).output()).contains("has stopped");
            assertThat(afresh.process().waitFor()).isZero();
        }
        assertThat(folder.resolve("home/server.json")).doesNotExist();
    }
}
