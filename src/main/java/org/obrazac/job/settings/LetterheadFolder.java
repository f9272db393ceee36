package org.obrazac.job.settings;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.protocol.Fonts;

/** The letterhead that is made from the settings on the page: a folder of templates in the user's folder. */
final class LetterheadFolder {
    /** As the setting {@code templates} names it. */
    static final String FOLDER = "letterhead";

    /** With more, the letterhead might be taller than verifying allows. */
    private static final int MOST_LINES = 6;

    private static final int LONGEST_LINE = 100;
    private static final int LARGEST_LOGO = 2000;

    private final Path folder;

    LetterheadFolder(Path home) {
        this.folder = home.resolve(FOLDER);
    }

    /** The office's name, and further lines. */
    String text() throws IOException {
        return Files.exists(folder.resolve("letterhead.txt")) ? Files.readString(folder.resolve("letterhead.txt")) : "";
    }

    /** Empty where there is none. */
    byte[] logo() throws IOException {
        return Files.exists(folder.resolve("logo.png")) ? Files.readAllBytes(folder.resolve("logo.png")) : new byte[0];
    }

    static boolean isPrintable(String text) {
        return text.lines().count() <= MOST_LINES
                && text.lines()
                        .allMatch(line -> line.length() <= LONGEST_LINE
                                && line.codePoints().allMatch(Fonts::canPrint));
    }

    /** Whether it is a PNG of a sensible size, by its header. The page makes one of any picture. */
    static boolean isLogo(byte[] png) {
        ByteBuffer header = ByteBuffer.wrap(png);
        return png.length > 24
                && header.getLong(0) == 0x89504E470D0A1A0AL
                && IntStream.of(header.getInt(16), header.getInt(20))
                        .allMatch(side -> side > 0 && side <= LARGEST_LOGO);
    }

    /** @param logo empty for none */
    void write(String text, byte[] logo) throws IOException {
        Files.createDirectories(folder);
        if (logo.length == 0) {
            Files.deleteIfExists(folder.resolve("logo.png"));
        } else {
            Files.write(folder.resolve("logo.png"), logo);
        }
        List<String> lines = text.lines().map(LetterheadFolder::asText).toList();
        String words = lines.isEmpty()
                ? ""
                : "<b>" + lines.get(0) + "</b>"
                        + lines.stream().skip(1).map(line -> "<br/>" + line).collect(Collectors.joining());
        Files.writeString(folder.resolve("letterhead.txt"), text);
        Files.writeString(folder.resolve("letterhead.ftlx"), """
                <#-- Written from the settings on the page, and written again whenever they are saved. -->
                <table widths="1 2" class="plain"><tr><td>%s</td><td class="right">%s</td></tr></table>
                """.formatted(
                        logo.length == 0 ? "" : "<img src=\"logo.png\" height=\"40\"/>", words));
    }

    /** Every sign becomes a character reference, which means nothing to Freemarker and is only text to XML. */
    private static String asText(String line) {
        return line.codePoints()
                .mapToObj(sign ->
                        Character.isLetterOrDigit(sign) || sign == ' ' ? Character.toString(sign) : "&#" + sign + ";")
                .collect(Collectors.joining());
    }
}
