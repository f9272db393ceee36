package org.obrazac.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.testing.Started;
import org.obrazac.testing.Workbooks;

/** Measures the time from saving a followed workbook until Chromium shows its new verdict. docs/speed.md has the figures. */
public final class RenewalBenchmark {
    private static final int SAVES = 15;

    private RenewalBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        // Under Maven, this would be Maven's own.
        System.setProperty("java.class.path", "target/obrazac.jar");
        Path folder = Files.createTempDirectory("renewal");
        try (Browser browser = new Browser(true)) {
            browser.reset(folder, 1440, 1000);
            for (int rows : List.of(100, 2000)) {
                List<Long> times =
                        measure(browser, folder, rows).stream().sorted().toList();
                System.out.printf(
                        "%d rows: median %d ms, slowest %d ms%n", rows, times.get(SAVES / 2), times.get(SAVES - 1));
            }
        }
    }

    private static List<Long> measure(Browser browser, Path folder, int rows) throws Exception {
        Path file = write(folder.resolve(rows + ".xlsx"), rows, 0);
        List<Long> times = new ArrayList<>();
        try (Started started = Started.open(
                Map.of("OBRAZAC_HOME", folder.resolve("home" + rows).toString()), file)) {
            browser.open(started.page() + "&open=" + started.ticket());
            browser.awaitText("#signer", "signed");
            browser.script("""
                    new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => {
                        if (document.querySelector('#status .passed')) window.shownAt ??= Date.now();
                    }))).observe(document.querySelector('#status'), {childList: true});
                    """);
            for (int save = 1; save <= SAVES; save++) {
                Path next = write(folder.resolve("next.xlsx"), rows, save);
                browser.script("window.shownAt = null");
                long saved = System.currentTimeMillis();
                Files.move(next, file, StandardCopyOption.REPLACE_EXISTING);
                Browser.await(() -> browser.script("return window.shownAt") != null);
                times.add((Long) browser.script("return window.shownAt") - saved);
                browser.settle();
                // Nobody saves again before the preview has been drawn.
                Thread.sleep(1500);
            }
        }
        return times;
    }

    /** Rectangles side by side, whose height differs from one save to the next. */
    private static Path write(Path file, int rows, int save) throws IOException {
        return Workbooks.write(
                file,
                "#Parcel|Point|Y|X\n"
                        + IntStream.range(0, rows / 4)
                                .mapToObj(n -> "%1$d|%1$da|%2$d|0\n|%1$db|%2$d|%4$d\n|%1$dc|%3$d|%4$d\n|%1$dd|%3$d|0"
                                        .formatted(n + 1, 30 * n, 30 * n + 20, 40 + save))
                                .collect(Collectors.joining("\n")));
    }
}
