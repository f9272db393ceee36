package org.obrazac.addin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Json;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Release;
import org.obrazac.text.Resources;

/**
 * Packs the extension for LibreOffice Calc. It holds no secret.
 *
 * @param language null to follow LibreOffice
 */
public record CalcExtension(Path home, @Nullable Language language) {
    private static final List<String> MODULES = List.of(
            "__init__",
            "actions",
            "cells",
            "dialogs",
            "document",
            "edits",
            "guard",
            "office",
            "server",
            "settings",
            "sheets");

    /** What the extension reads as settings.json. */
    record Settings(String home, @Nullable String language, Map<String, Map<String, String>> texts) {}

    public byte[] bytes() {
        Map<String, String> files = new TreeMap<>();
        Stream.concat(
                        Stream.of("META-INF/manifest.xml", "menu.py"),
                        MODULES.stream().map(module -> "pythonpath/obrazac_calc/" + module + ".py"))
                .forEach(name -> files.put(name, source(name)));
        files.put("description.xml", source("description.xml").replace("{version}", Release.version()));
        files.put(
                "Addons.xcu",
                source("Addons.xcu")
                        .replace(
                                "{items}",
                                MenuActions.ALL.stream().map(this::item).collect(Collectors.joining())));
        files.put(
                "settings.json",
                Json.write(new Settings(
                        home.toAbsolutePath().toString(), language == null ? null : language.tag(), texts())));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String source(String name) {
        return new String(Resources.bytes("/org/obrazac/oxt/" + name), StandardCharsets.UTF_8);
    }

    private String item(String action) {
        StringBuilder titles = new StringBuilder();
        for (Language office : Language.values()) {
            String locale = switch (office) {
                case ENGLISH -> "en-US";
                case SERBIAN_CYRILLIC -> "sr";
                case SERBIAN_LATIN, CROATIAN, SLOVENE -> office.tag();
            };
            String title = Message.named("addin.label." + action).in(Objects.requireNonNullElse(language, office));
            titles.append("<value xml:lang=\"" + locale + "\">" + OfficeManifest.escaped(title) + "</value>");
        }
        return String.format(Locale.ROOT, """
            <node oor:name="m%d" oor:op="replace">
              <prop oor:name="URL"><value>service:org.obrazac.Menu?%s</value></prop>
              <prop oor:name="Title">%s</prop>
              <prop oor:name="Target"><value>_self</value></prop>
            </node>
            """, MenuActions.ALL.indexOf(action), action, titles);
    }

    /** The placeholders stay, for Python to fill. */
    private static Map<String, Map<String, String>> texts() {
        Map<String, Map<String, String>> texts = new TreeMap<>();
        for (String key : Resources.properties("messages/addin_en").stringPropertyNames()) {
            for (Language each : Language.values()) {
                texts.computeIfAbsent(each.tag(), tag -> new TreeMap<>())
                        .put(key, Message.named(key, "{0}", "{1}").in(each));
            }
        }
        return texts;
    }
}
