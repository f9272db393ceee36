package org.obrazac.input.instrument;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/** The formats of instruments' files. Each is known by its content, from marks that no list of points has. */
public enum InstrumentFormat {
    JOB_XML("Trimble JobXML", "(?s)\\A[^<]{0,4}(<[?!][^>]*>\\s*){0,9}<JOBFile[\\s>]", null),
    DINI("Trimble/Zeiss DiNi", "(?m)^For[ _]M5\\|.*\\|(R[bfz]|L[rvz]) ", null),
    M5("Trimble/Zeiss M5", "(?m)^For[ _]M5\\|", null),
    GSI_LEVEL("Leica GSI", " 33[0-6]\\.[\\d.]{2}[-+]", "\\s*\\*?\\d{2}[\\d.]{4}[-+].{8}.*"),
    GSI(
            "Leica GSI",
            "(?m)^\\s?\\*?[14]1[\\d.]{4}[-+]| [2-8]\\d\\.[\\d.]{3}[-+]\\d{8}",
            "\\s*\\*?\\d{2}[\\d.]{4}[-+].{8}.*"),
    SDR("Sokkia SDR", "(?m)^00[A-Z]{2}SDR|^09F[12].{64}", "\\d\\d[A-Z][A-Z\\d].*"),
    RW5(
            "Carlson RW5",
            "(?m)^(--)?MO,AD\\d,UN|^(SS|TR|BD|FD),OP[^,\\n]*,FP|^GPS,PN[^,\\n]*,LA|^(SP,PN|OC,OP)[^,\\n]*,N ",
            "--.*|[A-Z][A-Z\\d]{1,2},.*"),
    NIKON(
            "Nikon RAW",
            "(?m)^CO,(Nikon|Angle Units|Dist Units)|^(SS|F1),[^,\\n]*(,[-\\d. ]*){4},\\s*\\d+:\\d+",
            "[A-Z][A-Z12],.*"),
    GTS_7("Topcon GTS-7", "(?m)^(SD|HV|HD)\\s+[-\\d.]+,\\s*[-\\d.]+(,|\\s*$)", "[A-Z][A-Z_\\d-]{1,7}(\\s.*)?"),
    GTS_210("Topcon GTS-210", "_\\+[^_]{0,20}_ ?([?R][-+]\\d{8}[mf]|<)\\d{7}", null);

    /** So many bytes tell the format. A list of points may stand before the first sight. */
    private static final int SAMPLE = 1 << 20;

    private static final int SAMPLE_LINES = 40;

    /** What a serial line leaves in a file: ETX with a checksum after it, and other control characters. */
    private static final Pattern TRANSFER = Pattern.compile("\\x03\\d*|[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f]");

    private final String title;
    private final Pattern mark;
    private final @Nullable Pattern line;

    /**
     * One format.
     *
     * @param mark stands somewhere in the file
     * @param line what most of its first lines look like; null where the mark is enough
     */
    InstrumentFormat(String title, String mark, @Nullable String line) {
        this.title = title;
        this.mark = Pattern.compile(mark);
        this.line = line == null ? null : Pattern.compile(line, Pattern.DOTALL);
    }

    /** Empty for a file of any other kind. */
    public static Optional<InstrumentFormat> of(byte[] content) {
        String raw = new String(content, 0, Math.min(content.length, SAMPLE), StandardCharsets.ISO_8859_1);
        String text = TRANSFER.matcher(raw).replaceAll("").replaceFirst("^(ï»¿|ÿþ|þÿ)", "");
        List<String> lines =
                text.lines().filter(each -> !each.isBlank()).limit(SAMPLE_LINES).toList();
        return Stream.of(values())
                .filter(format -> format != GTS_210 || raw.indexOf('_') >= 0)
                .filter(format -> format.fits(lines)
                        && format.mark
                                .matcher(format == GTS_210 ? format.cleaned(raw) : text)
                                .find())
                .findFirst();
    }

    private boolean fits(List<String> lines) {
        return line == null
                || 2 * lines.stream().filter(line.asMatchPredicate()).count() >= lines.size();
    }

    /** A file's text without the marks of its transfer. */
    public String cleaned(String text) {
        return this == GTS_210
                ? Gts210Reader.joined(text)
                : TRANSFER.matcher(text).replaceAll("");
    }

    /**
     * Reads a file of this format.
     *
     * @param text its {@linkplain #cleaned cleaned} characters
     * @param angles the unit of angles, for a file that states none
     * @param given the points that the user brings from another file
     */
    public Sheets read(String text, Language language, @Nullable AngleUnit angles, Map<String, Coordinates> given)
            throws Problem {
        Log log = new Log(angles);
        Sheets sheets = new Sheets(language);
        LevelLog levels = new LevelLog(log);
        readInto(log, levels, text);
        if (this == GSI_LEVEL || this == DINI) {
            levels.write(sheets, given);
        } else {
            LogCorrections.settle(log, given);
            FieldBookSheet.write(log, sheets);
        }
        if (sheets.sheets().isEmpty()) {
            Optional<Log.Unread> first = log.unread.stream().findFirst();
            throw first.map(record -> new Problem(
                            InstrumentMessages.INSTRUMENT_NOTHING_READ, title, record.place(), record.text()))
                    .orElseGet(() -> new Problem(InstrumentMessages.INSTRUMENT_EMPTY, title));
        }
        sheets.finish(log, title);
        return sheets;
    }

    private void readInto(Log log, LevelLog levels, String text) throws Problem {
        switch (this) {
            case JOB_XML -> new JobXmlReader(log).readAll(text);
            case M5 -> new M5Reader(log).readAll(text);
            case DINI -> new DiniReader(log, levels).readAll(text);
            case GSI -> new GsiReader(log, new GsiWords(text, log)).readAll(text);
            case GSI_LEVEL -> new GsiLevelReader(log, new GsiWords(text, log), levels).readAll(text);
            case RW5 -> new Rw5Reader(log).readAll(text);
            case SDR -> new SdrReader(log).readAll(text);
            case NIKON -> new NikonReader(log).readAll(text);
            case GTS_7 -> new Gts7Reader(log).readAll(text);
            case GTS_210 -> new Gts210Reader(log).readAll(text);
        }
    }
}
