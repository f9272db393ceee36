package org.obrazac.server;

import java.io.IOException;
import java.nio.file.Path;

/** What a server can ask of the program that it runs in. */
public interface Desktop {
    /** For a server that has no desktop. */
    Desktop NONE = place -> {
        throw new IOException("This server has no desktop.");
    };

    /** Shows a folder in the file manager, or a file in its own program. */
    void show(Path place) throws IOException;
}
