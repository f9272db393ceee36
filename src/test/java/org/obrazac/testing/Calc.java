package org.obrazac.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Real LibreOffice, for what a spreadsheet makes of a workbook. */
public final class Calc {
    private Calc() {}

    /**
     * Has it work out every formula of these workbooks afresh, and save them.
     *
     * @param locale as sr-Latn-RS
     * @return the folder of the saved copies, which have their files' names with this extension
     */
    public static Path recalculate(List<Path> files, String extension, String locale, Path folder)
            throws IOException, InterruptedException {
        Path profile = folder.resolve("profile-" + locale);
        Files.writeString(
                Files.createDirectories(profile.resolve("user")).resolve("registrymodifications.xcu"),
                """
                <oor:items xmlns:oor="http://openoffice.org/2001/registry">
                <item oor:path="/org.openoffice.Setup/L10N"><prop oor:name="ooSetupSystemLocale"><value>%s</value></prop></item>
                <item oor:path="/org.openoffice.Office.Calc/Formula/Load"><prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item>
                </oor:items>
                """.formatted(locale));
        Path saved = Files.createTempDirectory(folder, "saved");
        List<Object> command = new ArrayList<>(List.of(
                Tools.program("soffice"),
                "-env:UserInstallation=" + profile.toUri(),
                "--headless",
                "--convert-to",
                extension,
                "--outdir",
                saved));
        command.addAll(files);
        Tools.run(Map.of(), command);
        return saved;
    }
}
