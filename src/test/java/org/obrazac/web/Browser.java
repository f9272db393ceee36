package org.obrazac.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.obrazac.testing.Tools;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;

/** The system's Chromium, which can resolve no name but localhost, and whose requests are all recorded. */
final class Browser implements AutoCloseable {
    private static final String OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("obrazac.patience", 120));
    private static final Duration POSE = Duration.ofSeconds(Long.getLong("obrazac.pose", 0));

    /** It warns that no DevTools bindings are present; plain commands need none. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    final ChromeDriver driver;
    private final List<String> requests = new ArrayList<>();
    private Path downloads;

    /** Drawing a PDF is slow, so only a test that looks for the preview asks for it; so do the manual's pictures. */
    Browser(boolean drawsPdfs) {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.program("chromium", "chromium-browser").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--no-proxy-server",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--accept-lang=en-US",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
                        // The pane's certificate is made for the test, and is in no store.
                        "--allow-insecure-localhost",
                        "--ignore-certificate-errors");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        options.setExperimentalOption(
                "prefs", Map.of("plugins.always_open_pdf_externally", !drawsPdfs && POSE.isZero()));
        options.setCapability("goog:loggingPrefs", Map.of("performance", "ALL", "browser", "ALL"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.program("chromedriver").toFile())
                        .build(),
                options);
        driver.executeCdpCommand("Network.setBlockedURLs", Map.of("urls", List.of(OFFICE_JS)));
    }

    /** Starts a test: an empty page of this size, which saves its downloads into the folder. */
    void reset(Path folder, int width, int height) throws IOException {
        downloads = Files.createDirectories(folder);
        driver.get("about:blank");
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        requests();
        requests.clear();
    }

    void open(Object address) {
        driver.get("about:blank");
        driver.get(address.toString());
        settle();
    }

    /** Drags files and folders from the desktop onto the page. */
    void drop(Path... places) {
        Map<String, Object> data = Map.of(
                "items",
                List.of(),
                "files",
                Stream.of(places).map(Path::toString).toList(),
                "dragOperationsMask",
                1);
        for (String step : List.of("dragEnter", "dragOver", "drop")) {
            driver.executeCdpCommand("Input.dispatchDragEvent", Map.of("type", step, "x", 400, "y", 300, "data", data));
        }
        await(() -> !texts("#status .banner, #trouble .banner").isEmpty());
        settle();
    }

    void reload() {
        driver.navigate().refresh();
        settle();
    }

    void back() {
        driver.navigate().back();
        settle();
    }

    /** Sets the browser's own language, for the pages that are opened from now on. */
    void speak(String tag) {
        driver.executeCdpCommand(
                "Emulation.setUserAgentOverride",
                Map.of("userAgent", String.valueOf(script("return navigator.userAgent")), "acceptLanguage", tag));
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<String> texts(String selector) {
        return ((List<?>) script(
                        "return [...document.querySelectorAll(arguments[0])].map(each => each.textContent)", selector))
                .stream().map(String::valueOf).toList();
    }

    String text(String selector) {
        return find(selector).getText();
    }

    Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    void click(String selector) {
        find(selector).click();
        settle();
    }

    /** Waits until no task runs. */
    void settle() {
        await(() -> Boolean.TRUE.equals(script("return !document.querySelector('body.busy, body.previewing')")));
    }

    /** Waits for something that comes by itself, and then until no task runs. */
    void awaitText(String selector, String part) {
        awaitWhileAsking(selector, part);
        settle();
    }

    /** The same while a task waits for the user. */
    void awaitWhileAsking(String selector, String part) {
        await(() -> texts(selector).stream().anyMatch(text -> text.contains(part)));
    }

    /** Presses keys wherever the keyboard is. */
    void press(CharSequence... keys) {
        driver.switchTo().activeElement().sendKeys(keys);
        settle();
    }

    /** Reaches a control by the Tab key alone. */
    void tabTo(String id) {
        for (int presses = 0; !id.equals(script("return document.activeElement.id")); presses++) {
            assertThat(presses).as("presses of Tab to reach " + id).isLessThan(60);
            new Actions(driver).sendKeys(Keys.TAB).perform();
        }
    }

    static void await(BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(end - System.nanoTime())
                    .as("time left to wait for the browser")
                    .isPositive();
            try {
                Thread.sleep(50);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new AssertionError(e);
            }
        }
    }

    Path downloaded(String glob) {
        List<Path> found = new ArrayList<>();
        await(() -> {
            try (var files = Files.newDirectoryStream(downloads, glob)) {
                for (Path file : files) {
                    if (Files.size(file) > 0) {
                        found.add(file);
                    }
                }
            } catch (IOException e) {
                throw new AssertionError(e);
            }
            return !found.isEmpty();
        });
        return found.get(0);
    }

    /** Every network address that was asked for since the test began. */
    List<String> requests() {
        for (LogEntry entry : driver.manage().logs().get("performance")) {
            Map<String, Object> record = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
            if (record.get("message") instanceof Map<?, ?> message
                    && "Network.requestWillBeSent".equals(message.get("method"))
                    && message.get("params") instanceof Map<?, ?> parameters
                    && parameters.get("request") instanceof Map<?, ?> request
                    && request.get("url") instanceof String url
                    && url.startsWith("http")) {
                requests.add(url);
            }
        }
        return List.copyOf(requests);
    }

    /** Nothing but the blocked Office.js was asked of another machine, no script threw, and the policy forbade nothing. */
    void assertClean() {
        assertThat(requests())
                .isNotEmpty()
                .filteredOn(url -> !url.equals(OFFICE_JS))
                .allSatisfy(url -> assertThat(URI.create(url).getHost()).isIn("localhost", "127.0.0.1"));
        assertThat(driver.manage().logs().get("browser").getAll())
                .extracting(LogEntry::getMessage)
                .noneMatch(line -> line.contains("Uncaught") || line.contains("Content Security Policy"));
    }

    /** Leaves a picture in target/screenshots, from which the manual's are taken.
     * Chromium does not tell when it has drawn a PDF, so give it {@code -Dobrazac.pose=SECONDS} for those.
     */
    void photograph(String name) throws IOException {
        LockSupport.parkNanos(POSE.toNanos());
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }
}
