package org.obrazac.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.obrazac.server.Desktop;

/** Hands a file or a folder to the program that the desktop has for it. */
final class SystemDesktop implements Desktop {
    @Override
    public void show(Path place) throws IOException {
        String system = System.getProperty("os.name");
        String opener = system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open";
        new ProcessBuilder(opener, place.toAbsolutePath().toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
