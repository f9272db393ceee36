package org.obrazac.server;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obrazac.text.Json;

/** Passes each request through the guard, to the API or to a file of the page. */
final class Routes implements HttpHandler {
    private static final String JSON = "application/json; charset=utf-8";
    private static final Pattern FILE = Pattern.compile("/([a-z0-9-]+\\.([a-z]+))");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "png", "image/png",
            "svg", "image/svg+xml",
            "json", JSON);

    private static final String POLICY = "default-src 'none'; style-src 'self'; img-src 'self' blob:; frame-src blob:;"
            + " connect-src 'self'; worker-src 'self'; base-uri 'none'; form-action 'none'; ";
    private static final String PAGE = POLICY + "script-src 'self'; frame-ancestors 'none'";

    /** Office.js loads its further parts from these two hosts, and Excel on the web frames the pane. */
    private static final String PANE = POLICY
            + "script-src 'self' https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com;"
            + " frame-ancestors https://*.officeapps.live.com https://*.office.com https://*.sharepoint.com"
            + " https://*.cloud.microsoft https://onedrive.live.com";

    private final Guard guard;
    private final Api api;

    Routes(Guard guard, Api api) {
        this.guard = guard;
        this.api = api;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = String.valueOf(exchange.getRequestURI().getRawPath());
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Security-Policy", path.equals("/pane.html") ? PANE : PAGE);
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Referrer-Policy", "no-referrer");
            // Office wants to keep the ribbon's icons.
            headers.set("Cache-Control", path.endsWith(".png") ? "max-age=86400" : "no-store");
            try {
                guard.checkPlace(exchange);
                if (path.startsWith(Api.PREFIX)) {
                    guard.checkSecret(exchange);
                    send(exchange, 200, JSON, api.answer(exchange).getBytes(StandardCharsets.UTF_8));
                    api.answered(exchange);
                } else {
                    file(exchange, path.equals("/") ? "/index.html" : path);
                }
            } catch (Refusal refusal) {
                refuse(exchange, refusal);
            } catch (RuntimeException e) {
                refuse(exchange, new Refusal(500, "Obrazac has a fault: " + e));
            }
        }
    }

    private static void file(HttpExchange exchange, String path) throws Refusal, IOException {
        requireMethod(exchange, "GET");
        Matcher name = FILE.matcher(path);
        String type = name.matches() ? TYPES.get(name.group(2)) : null;
        try (InputStream in =
                type == null ? null : Routes.class.getResourceAsStream("/org/obrazac/web/" + name.group(1))) {
            if (in == null || type == null) {
                throw new Refusal(404, "There is no such page.");
            }
            send(exchange, 200, type, in.readAllBytes());
        }
    }

    static void requireMethod(HttpExchange exchange, String method) throws Refusal {
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new Refusal(405, "Use " + method + ".");
        }
    }

    private static void refuse(HttpExchange exchange, Refusal refusal) throws IOException {
        // The body may be unread, so the connection cannot carry another request.
        exchange.getResponseHeaders().set("Connection", "close");
        String body = Json.write(Map.of("message", String.valueOf(refusal.getMessage())));
        send(exchange, refusal.status(), JSON, body.getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.getResponseBody().flush();
    }
}
