package org.obrazac.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.obrazac.job.Office;
import org.obrazac.job.Requests;
import org.obrazac.job.SettingsEditor;
import org.obrazac.text.Problem;

/** The routes under /api, with the limits on size and on concurrent jobs. */
final class Api {
    static final String PREFIX = "/api/";
    static final int RUNNING = 2;
    static final int ADMITTED = 12;
    static final int LARGEST = 64 << 20;

    private final Requests requests;
    private final OpenedFiles files;
    private final PageRoutes page;
    private final Desktop desktop;
    private final Semaphore admitted = new Semaphore(ADMITTED);
    private final Semaphore running = new Semaphore(RUNNING, true);
    private final CountDownLatch quit = new CountDownLatch(1);

    Api(Office office, Desktop desktop) {
        this.requests = new Requests(office);
        this.files = new OpenedFiles(office.home());
        this.page = new PageRoutes(files, new SettingsEditor(office));
        this.desktop = desktop;
    }

    String answer(HttpExchange exchange) throws Refusal, IOException {
        String route = routeOf(exchange);
        try {
            Map<String, String> query = query(exchange.getRequestURI().getRawQuery());
            if (route.equals("info")) {
                Routes.requireMethod(exchange, "GET");
                return requests.info(query);
            }
            // Excel's lasting secret opens only the HTTPS port, and is not to change the settings.
            String pageMethod = exchange instanceof HttpsExchange ? null : PageRoutes.METHODS.get(route);
            if (pageMethod != null) {
                Routes.requireMethod(exchange, pageMethod);
                return page.answer(route, query, bodyOf(exchange));
            }
            if (!route.equals("show") && !Requests.JOBS.contains(route)) {
                throw new Refusal(404, "There is no such route.");
            }
            Routes.requireMethod(exchange, "POST");
            return route.equals("show") ? show(query) : job(route, query, exchange);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, String.valueOf(e.getMessage()));
        }
    }

    /** To be called once an answer has been sent, so that the page learns that its request to quit has arrived. */
    void answered(HttpExchange exchange) {
        if (routeOf(exchange).equals("quit")) {
            quit.countDown();
        }
    }

    /** Waits for a request to quit, and then for the jobs that run, so that no file is left half written. */
    void awaitQuit() throws InterruptedException {
        quit.await();
        running.acquire(RUNNING);
    }

    private static String routeOf(HttpExchange exchange) {
        return exchange.getRequestURI().getRawPath().substring(PREFIX.length());
    }

    private String show(Map<String, String> query) throws Refusal {
        try {
            desktop.show(folderOf(query).orElseThrow(() -> new Refusal(400, "Give 'beside' or 'keep'.")));
            return "{}";
        } catch (IOException e) {
            throw new Refusal(500, Problem.detail(e));
        }
    }

    /** Beside an opened file, or in the user's documents. */
    private Optional<Path> folderOf(Map<String, String> query) throws Refusal {
        String beside = query.get("beside");
        if (beside != null) {
            return Optional.of(files.folderOf(beside));
        }
        return query.containsKey("keep") ? Optional.of(requests.documentsFolder()) : Optional.empty();
    }

    /** A waiting job's file is not read, so it takes no memory. */
    private String job(String route, Map<String, String> query, HttpExchange exchange) throws Refusal, IOException {
        requireDeclaredSize(exchange);
        Path folder = folderOf(query).orElse(null);
        if (!admitted.tryAcquire()) {
            exchange.getResponseHeaders().set("Retry-After", "5");
            throw new Refusal(503, "Too many jobs are waiting. Try again in a moment.");
        }
        running.acquireUninterruptibly();
        try {
            return requests.answer(route, query, bodyOf(exchange), folder);
        } finally {
            running.release();
            admitted.release();
        }
    }

    private static byte[] bodyOf(HttpExchange exchange) throws Refusal, IOException {
        requireDeclaredSize(exchange);
        byte[] content = exchange.getRequestBody().readNBytes(LARGEST + 1);
        requireSize(content.length);
        return content;
    }

    private static void requireDeclaredSize(HttpExchange exchange) throws Refusal {
        String length = exchange.getRequestHeaders().getFirst("Content-Length");
        requireSize(length == null ? 0 : Long.parseLong(length));
    }

    static void requireSize(long bytes) throws Refusal {
        if (bytes > LARGEST) {
            throw new Refusal(413, "The file is larger than " + (LARGEST >> 20) + " MB.");
        }
    }

    private static Map<String, String> query(@Nullable String raw) {
        Map<String, String> query = new HashMap<>();
        for (String pair : raw == null ? new String[0] : raw.split("&", -1)) {
            String[] sides = pair.split("=", 2);
            query.put(sides[0], sides.length < 2 ? "" : URLDecoder.decode(sides[1], StandardCharsets.UTF_8));
        }
        return query;
    }
}
