package org.obrazac.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import org.obrazac.job.FileKind;
import org.obrazac.job.SettingsEditor;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** The routes that make the page an application: the opened files, what it keeps over a reload, the settings, and quitting. */
final class PageRoutes {
    /** By their names, the methods that they take. */
    static final Map<String, String> METHODS = Map.of(
            "open",
            "POST",
            "file",
            "GET",
            "settings",
            "GET",
            "save-settings",
            "POST",
            "cards",
            "GET",
            "sort",
            "POST",
            "shelve",
            "POST",
            "shelved",
            "GET",
            "quit",
            "POST");

    private final OpenedFiles files;
    private final SettingsEditor settings;
    private final Shelf shelf = new Shelf(2L * Api.LARGEST);

    PageRoutes(OpenedFiles files, SettingsEditor settings) {
        this.files = files;
        this.settings = settings;
    }

    String answer(String route, Map<String, String> query, byte[] body) throws Refusal {
        try {
            return switch (route) {
                case "open" -> Json.write(files.open(UUID.fromString(query.getOrDefault("ticket", ""))));
                case "file" ->
                    Json.write(files.state(
                            query.getOrDefault("id", ""), query.getOrDefault("known", ""), !query.containsKey("peek")));
                case "settings" -> settings().show();
                case "save-settings" -> settings().save(Json.read(new String(body, StandardCharsets.UTF_8)));
                case "cards" -> settings().findCards();
                case "sort" ->
                    Json.write(Map.of(
                            "kinds",
                            FileKind.ofAll(new String(body, StandardCharsets.UTF_8)
                                    .lines()
                                    .toList())));
                case "shelve" -> {
                    shelf.put(query.getOrDefault("key", ""), body);
                    yield "{}";
                }
                case "shelved" ->
                    shelf.get(query.getOrDefault("key", ""))
                            .map(content -> Json.write(
                                    Map.of("content", Base64.getEncoder().encodeToString(content))))
                            .orElse("{}");
                default -> "{}";
            };
        } catch (IOException e) {
            throw new Refusal(500, Problem.detail(e));
        } catch (Problem problem) {
            throw new Refusal(
                    422,
                    problem.reason()
                            .onPage()
                            .in(Language.ofTag(query.getOrDefault("lang", "")).orElse(Language.ENGLISH)));
        }
    }

    private SettingsEditor settings() throws Refusal {
        if (!settings.isInForce()) {
            throw new Refusal(409, "This server was started with fixed options.");
        }
        return settings;
    }
}
