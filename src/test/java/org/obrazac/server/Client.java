package org.obrazac.server;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.obrazac.text.Json;

/** Calls a server that a test has started. */
public final class Client {
    public record Reply(int status, Map<String, Object> json) {
        public List<Map<?, ?>> list(String key) {
            return ((List<?>) json.get(key))
                    .stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
        }

        public byte[] file(int index) {
            return Base64.getDecoder().decode((String) list("files").get(index).get("content"));
        }
    }

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI page;

    public Client(Server server) {
        this(server.page());
    }

    /** @param page with the secret as its fragment */
    public Client(URI page) {
        this.page = page;
    }

    public Reply get(String route) throws IOException, InterruptedException {
        return send(route, "GET", new byte[0]);
    }

    public Reply post(String route, Map<String, ?> json) throws IOException, InterruptedException {
        return post(route, Json.write(json).getBytes(StandardCharsets.UTF_8));
    }

    public Reply post(String route, byte[] content) throws IOException, InterruptedException {
        return send(route, "POST", content);
    }

    private Reply send(String route, String method, byte[] content) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(
                HttpRequest.newBuilder(page.resolve("/api/" + route))
                        .header("Authorization", "Bearer " + page.getFragment())
                        .method(method, HttpRequest.BodyPublishers.ofByteArray(content))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        return new Reply(response.statusCode(), Json.read(response.body()));
    }

    /** Sends a request's head as it is given, with PORT and SECRET filled in and lines separated by a semicolon. */
    Socket open(String head) throws IOException {
        Socket socket = new Socket(page.getHost(), page.getPort());
        socket.setSoTimeout(60_000);
        String text = head.replace("PORT", Integer.toString(page.getPort()))
                .replace("SECRET", page.getFragment())
                .replace(";", "\r\n");
        socket.getOutputStream().write((text + "\r\nConnection: close\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    /** The whole response to a request without a body. */
    String raw(String head) throws IOException {
        try (Socket socket = open(head)) {
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
