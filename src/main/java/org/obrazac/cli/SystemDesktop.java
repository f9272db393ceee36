package org.obrazac.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.obrazac.server.Desktop;

/** Hands a file or a folder to the program that the desktop has for it. */
final class SystemDesktop implements Desktop {
    @Override
    public void show(Path place) throws IOException {
        new ProcessBuilder(command(System.getProperty("os.name"), place))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    static List<String> command(String system, Path place) {
        String path = place.toAbsolutePath().toString();
        // Explorer splits at a comma too, and Java adds quotation marks only for a space.
        return system.startsWith("Windows")
                ? List.of("explorer", '"' + path + '"')
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", path);
    }
}
