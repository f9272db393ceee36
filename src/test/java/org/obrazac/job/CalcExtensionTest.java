package org.obrazac.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.server.Server;
import org.obrazac.testing.Tools;
import org.obrazac.testing.UnclearSheets;
import org.obrazac.testing.Workbooks;

/** Runs the tests in src/test/resources/calc, which install the extension into real LibreOffice and use its menu. */
class CalcExtensionTest {
    @TempDir
    Path folder;

    @Test
    @SuppressWarnings("try") // The extension finds the server through its file.
    void theMenuWorksInCalcAndItsProtocolVerifies() throws Exception {
        Tools.program("soffice");
        Tools.file("/usr/lib/libreoffice/program/libsclo.so");
        Tools.file("/usr/lib/python3/dist-packages/uno.py");
        Path screen = Tools.program("xvfb-run");
        Path home = folder.resolve("home");
        Options options = Options.defaults().withHome(home);
        Addins.write(options, folder, 8720);
        Addins.write(options.withLanguage("en"), folder, 8720);
        Files.copy(Path.of("sample-workbooks/traverse.xlsx"), folder.resolve("sample.xlsx"));
        Workbooks.write(folder.resolve("bare.xlsx"), Workbooks.sample("network-sopocko"));
        Workbooks.write(folder.resolve("loop.xlsx"), UnclearSheets.LOOP);
        Workbooks.write(folder.resolve("next-loop.xlsx"), UnclearSheets.NEXT_LOOP);
        try (Server stopped = Server.start(options, 0, 0)) {
            Files.copy(home.resolve("server.json"), folder.resolve("stopped.json"));
        }
        try (Server withFormulas = Server.start(options.withFormulas(true).withHome(folder.resolve("formulas")), 0, 0);
                Server server = Server.start(options, 0, 0)) {
            Tools.Run run = Tools.run(
                    Map.of(
                            "CALC_FOLDER",
                            folder.toString(),
                            "OBRAZAC_HOME",
                            home.toString(),
                            "SAL_USE_VCLPLUGIN",
                            "gen",
                            "LC_ALL",
                            "C.UTF-8"),
                    List.of(
                            screen,
                            "-a",
                            "/usr/bin/python3",
                            "-B",
                            "-m",
                            "unittest",
                            "discover",
                            "-v",
                            "-s",
                            "src/test/resources/calc"));
            assertThat(run.status()).as("%s", run.output()).isZero();
        }
        Result verified = new Obrazac(options).verify(folder.resolve("sample-2.pdf"));
        assertThat(verified.status()).as("%s", verified.summary()).isEqualTo(Result.Status.PASSED);
    }
}
