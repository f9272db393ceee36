package org.obrazac.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.workbook.Bounds;

/**
 * A text file's characters.
 *
 * @param inferred the Windows code page that was taken, which no such file states; null for Unicode
 */
record DecodedText(String text, @Nullable Charset inferred) {
    private static final Charset LATIN = Charset.forName("windows-1250");
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Pattern BINARY = Pattern.compile("[\\x00-\\x08\\x0e-\\x19\\x1b-\\x1f]");
    private static final int SAMPLE = 1 << 16;

    /** Empty where the bytes are no text. */
    static Optional<DecodedText> of(byte[] content) throws Problem {
        Bounds.checkLines(content);
        DecodedText decoded;
        try {
            decoded = new DecodedText(
                    unicode(content)
                            .newDecoder()
                            .decode(ByteBuffer.wrap(content))
                            .toString(),
                    null);
        } catch (CharacterCodingException e) {
            Charset page = isCyrillic(content) ? CYRILLIC : LATIN;
            decoded = new DecodedText(new String(content, page), page);
        }
        // DOS programs end a file with Ctrl+Z.
        String text = decoded.text.replace("\ufeff", "").replace("\032", "");
        if (BINARY.matcher(text).find()) {
            return Optional.empty();
        }
        if (decoded.inferred != null) {
            refuseMixed(new String(content, StandardCharsets.UTF_8));
        }
        return Optional.of(new DecodedText(text, decoded.inferred));
    }

    /** A code page's letters seldom pair into UTF-8 by chance. */
    private static void refuseMixed(String utf8) throws Problem {
        if (utf8.chars().map(c -> c == '\ufffd' ? -1 : c > '~' ? 1 : 0).sum() > 0) {
            throw new Problem(SheetMessages.TEXT_ENCODINGS_MIXED, (int)
                    utf8.substring(0, utf8.indexOf('\ufffd') + 1).lines().count());
        }
    }

    /** Without a byte order mark, UTF-16 shows by the zeros beside its digits. */
    private static Charset unicode(byte[] content) {
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(content.length, SAMPLE); i++) {
            zeros[i % 2] += content[i] == 0 ? 1 : 0;
        }
        if (zeros[0] == zeros[1]) {
            return StandardCharsets.UTF_8;
        }
        return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    /** Cyrillic words are runs of high bytes, while a Latin letter with an accent stands among plain ones. */
    private static boolean isCyrillic(byte[] content) {
        String text = new String(content, CYRILLIC);
        String latin = new String(content, LATIN);
        long evidence = 0;
        for (int i = 1; i < text.length(); i++) {
            char before = text.charAt(i - 1);
            char letter = text.charAt(i);
            if (Character.isLetter(before) && Character.isLetter(letter) && Math.max(before, letter) > '~') {
                evidence += Math.min(before, letter) > '~' ? 2 : -2;
            } else if (letter >= 'А' && letter <= 'я' && "čćđČĆĐ×".indexOf(latin.charAt(i)) < 0) {
                evidence++;
            }
        }
        return evidence > 0;
    }

    /** The first word that the code page decides, for the user to check. */
    String example() {
        return Pattern.compile("[\\s;,|\"]+")
                .splitAsStream(text)
                .filter(word -> word.chars().anyMatch(c -> c > '~'))
                .findFirst()
                .map(word -> word.substring(0, Math.min(word.length(), 40)))
                .orElse("");
    }
}
