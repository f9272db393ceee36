package org.obrazac.web;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.obrazac.job.Addins;
import org.obrazac.job.Office;
import org.obrazac.job.Options;
import org.obrazac.server.Handover;
import org.obrazac.server.Server;
import org.obrazac.testing.TypedOnThePage;

/** One real server and one Chromium for a class of tests. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    /** A rectangle of 30 m by 40 m. */
    static final String PARCEL = """
            == Parcels
            #Parcela|Tačka|Y|X
            '7|A|100.00|200.00
            |B|100.00|240.00
            |C|130.00|240.00
            |D|130.00|200.00
            """;

    @TempDir
    Path folder;

    /** What the desktop was asked to show. */
    final List<Path> shown = new CopyOnWriteArrayList<>();

    Path home;
    Options options;
    Server server;
    Browser browser;

    @BeforeAll
    void start(@TempDir Path home) throws Exception {
        browser = new Browser(drawsPdfs());
        options = Options.defaults().withHome(home);
        Addins.write(options, home.resolve("addin"), 8720);
        this.home = home;
        server = Server.start(
                new Office(
                        options.withOutputFolder(home.resolve("documents")),
                        UnaryOperator.identity(),
                        TypedOnThePage.SECRETS),
                shown::add,
                0,
                0);
    }

    boolean drawsPdfs() {
        return false;
    }

    /** Does what a right-click on files does, and follows the private file to the page. */
    void openFromDesktop(String action, Path... files) throws IOException {
        browser.open(Handover.leave(home, server.page(), action, List.of(files)).toUri());
        Browser.await(() -> !browser.texts("#status .banner, #trouble .banner").isEmpty());
        browser.settle();
    }

    /** Gives files to one of the page's choosers. */
    void choose(String chooser, Path... files) {
        browser.find("#" + chooser)
                .sendKeys(Stream.of(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
        Browser.await(() -> !browser.texts("#status .banner, #trouble .banner").isEmpty());
        browser.settle();
    }

    @AfterEach
    void nothingLeftTheMachine() throws IOException {
        Files.deleteIfExists(home.resolve("settings.properties"));
        browser.script("localStorage.clear(); sessionStorage.removeItem('obrazac.formulas')");
        browser.assertClean();
    }

    @AfterEach
    void forgetLayouts() {
        Stream.ofNullable(home.resolve("layouts").toFile().listFiles())
                .flatMap(Stream::of)
                .forEach(File::delete);
    }

    @AfterAll
    void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
        if (server != null) {
            server.close();
        }
    }
}
