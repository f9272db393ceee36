package org.obrazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SystemDesktopTest {
    @Test
    void aNameWithACommaStaysOneNameForExplorer() {
        Path file = Path.of("12,13.pdf").toAbsolutePath();
        assertThat(SystemDesktop.command("Windows 11", file)).containsExactly("explorer", "\"" + file + "\"");
        assertThat(SystemDesktop.command("Linux", file)).containsExactly("xdg-open", file.toString());
    }
}
