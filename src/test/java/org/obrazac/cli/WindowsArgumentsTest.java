package org.obrazac.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs no Windows. {@code .ci/check-windows} runs the launchers themselves. */
class WindowsArgumentsTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    private int launch(Map<String, String> properties, Map<String, String> environment, String... arguments) {
        Properties system = new Properties();
        system.putAll(properties);
        return Main.launch(arguments, system, environment, new PrintWriter(printed), new PrintWriter(printed));
    }

    @Test
    void namesInAnyScriptArriveWhole() {
        assertThat(WindowsArguments.of("  sign Јовић.pdf\t\"D:\\КО Врачар\\Đurić & 测量.pdf\" \"\" "))
                .containsExactly("sign", "Јовић.pdf", "D:\\КО Врачар\\Đurić & 测量.pdf", "");
        assertThat(WindowsArguments.of("")).isEmpty();
    }

    @Test
    void backslashesAreSpecialOnlyBeforeAQuotationMark() {
        assertThat(WindowsArguments.of("\\\\server\\share d\"e f\"g")).containsExactly("\\\\server\\share", "de fg");
        assertThat(WindowsArguments.of("a\\\\\\\"b c")).containsExactly("a\\\"b", "c");
        assertThat(WindowsArguments.of("\"out dir\\\\\" c")).containsExactly("out dir\\", "c");
        assertThat(WindowsArguments.of("\"a\"\"b c\"")).containsExactly("a\"b c");
    }

    @Test
    void typedWildcardsAreExpandedInEitherCaseAndBracketsAreNone() throws IOException {
        for (String name : List.of("b.XLSX", "a.xlsx", "a.xlsx.pdf", "plan [1].ods", "plan 1.ods")) {
            Files.createFile(folder.resolve(name));
        }
        String in = folder + "/";
        assertThat(WindowsArguments.of("\"" + in + "\"*.xlsx")).containsExactly(in + "a.xlsx", in + "b.XLSX");
        assertThat(WindowsArguments.of("\"" + in + "plan [?].ods\"")).containsExactly(in + "plan [1].ods");
        assertThat(WindowsArguments.of("po?.xml")).containsExactly("pom.xml");
        assertThat(WindowsArguments.of("*.none missing/*")).containsExactly("*.none", "missing/*");
    }

    @Test
    void theLaunchersVariableIsReadOnlyWhereALauncherNamesIt() {
        Map<String, String> environment = Map.of("OBRAZAC_ARGUMENTS", "--version");
        assertThat(launch(Map.of("obrazac.arguments", "OBRAZAC_ARGUMENTS"), environment))
                .isZero();
        assertThat(printed.toString()).startsWith("Obrazac ");
        assertThat(launch(Map.of(), environment)).isEqualTo(2);
    }

    @Test
    void plainJavaOnWindowsRefusesANameThatLostItsLetters() {
        Map<String, String> windows =
                Map.of("os.name", "Windows 10", "sun.java.command", "obrazac.jar compute ?????.xlsx --json");
        String other = "sample-workbooks/control-group.xlsx";
        assertThat(launch(windows, Map.of(), "compute", other, "--out", folder.toString(), "--json"))
                .isEqualTo(2);
        assertThat(printed.toString()).contains("call-unusable", "obrazac.cmd");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStarOrAnAddressIsNoLostLetter() {
        assertThat(WindowsArguments.mayHaveLostLetters("obrazac.jar sign *.pdf --tsa https://tsa.example/?policy=1"))
                .isFalse();
    }
}
