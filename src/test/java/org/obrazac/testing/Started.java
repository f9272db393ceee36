package org.obrazac.testing;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Obrazac as the desktop starts it: {@code obrazac open} in a process of its own, without a terminal. */
public record Started(Process process, URI page, String ticket) implements AutoCloseable {
    private static final Pattern DOORWAY = Pattern.compile("href=\"(.+?)&amp;open=([\\w-]+)\"");

    /** Returns once the process has told the way to its page. */
    public static Started open(Map<String, String> environment, Object... arguments) throws IOException {
        List<Object> all = new ArrayList<>(List.of("open", "--no-browser"));
        all.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(Tools.obrazacCommand(all)).redirectErrorStream(true);
        builder.environment().putAll(environment);
        Process process = builder.start();
        BufferedReader told = process.inputReader(StandardCharsets.UTF_8);
        Matcher doorway = DOORWAY.matcher(Files.readString(Path.of(told.readLine())));
        if (!doorway.find()) {
            throw new AssertionError("The file leads to no page.");
        }
        return new Started(process, URI.create(doorway.group(1)), doorway.group(2));
    }

    @Override
    public void close() {
        process.destroy();
    }
}
