package org.obrazac.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.UUID;
import org.obrazac.job.SettingsEditor;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/** The routes that make the page an application: the opened files, the settings, and quitting. */
final class PageRoutes {
    /** By their names, the methods that they take. */
    static final Map<String, String> METHODS = Map.of(
            "open", "POST", "file", "GET", "settings", "GET", "save-settings", "POST", "cards", "GET", "quit", "POST");

    private final OpenedFiles files;
    private final SettingsEditor settings;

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
                default -> "{}";
            };
        } catch (IOException e) {
            throw new Refusal(500, Problem.detail(e));
        } catch (Problem problem) {
            throw new Refusal(
                    500,
                    problem.reason()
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
