package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding;
import org.obrazac.text.messages.InstrumentMessages;

/** The GNSS records of an RW5. Each position is followed by notes with its grid coordinates, its quality and its time. */
final class Rw5Positions {
    private static final Pattern QUALITY =
            Pattern.compile("\\b([HV](?:RMS|SDV|SIG)|STATUS|SATS|PDOP|Satellites)(?: Avg)?:\\s*([^,\\s]+)");
    private static final Pattern READINGS = Pattern.compile("(Valid|Fixed|Float) Readings:\\s*(\\d{1,9}).*");
    private static final Pattern DATE = Pattern.compile("DT(\\d\\d)-(\\d\\d)-(\\d{4})");
    private static final Pattern TIME = Pattern.compile("TM(\\d\\d:\\d\\d:\\d\\d)");
    private static final Pattern LOCALISATION = Pattern.compile("Localization File:\\s*(?:.*[\\\\/])?(.*)");

    /** Two positions of a name that lie farther apart are no repetition, in metres. They are the usual limits of the occupations. */
    private static final double APART = 0.05;

    private static final double APART_IN_HEIGHT = 0.10;

    private final Log log;
    private final Map<String, List<Occupation>> byName = new HashMap<>();

    /** The position that the notes belong to. */
    private @Nullable Occupation open;

    private boolean base;
    private String validReadings = "";
    private String localisation = "None";

    /** That of the last position; null before the first. */
    private @Nullable String usedLocalisation;

    Rw5Positions(Log log) {
        this.log = log;
    }

    void begin(FileRecord record) {
        Occupation next = new Occupation(log.place(), record.text("PN"));
        next.code = record.text("--");
        open = next;
        base = record.kind().equals("BP");
        validReadings = "";
    }

    /** Gives the open position its grid coordinates. TDS writes them without a position before them. */
    void locate(FileRecord record, Coordinates at) throws BadRecord {
        if (open == null || !open.name.equals(record.text("PN")) || open.at.hasPosition()) {
            finish();
            begin(record);
        }
        Occupation occupation = Objects.requireNonNull(open);
        occupation.at = at;
        if (base) {
            log.store(occupation.name, at);
            return;
        }
        log.add(occupation);
        if (usedLocalisation != null && !usedLocalisation.equals(localisation)) {
            occupation.tell(
                    Finding.Severity.ERROR,
                    InstrumentMessages.INSTRUMENT_LOCALISATION_CHANGED,
                    occupation.place,
                    occupation.name);
        }
        usedLocalisation = localisation;
        List<Occupation> earlier = byName.computeIfAbsent(occupation.name, any -> new ArrayList<>());
        earlier.stream()
                .filter(other -> !other.off && isElsewhere(other.at, at))
                .forEach(other -> {
                    other.off = true;
                    other.warn(InstrumentMessages.INSTRUMENT_OVERWRITTEN, other.place, other.name, occupation.place);
                });
        earlier.add(occupation);
    }

    private static boolean isElsewhere(Coordinates one, Coordinates other) {
        return one.position().distanceTo(other.position()) > APART || !one.agrees(other, APART_IN_HEIGHT);
    }

    /** Ends the notes of a position. A base of a network has no grid coordinates, and loses nothing. */
    void finish() {
        Occupation last = open;
        if (last != null && !base && !last.at.hasPosition()) {
            log.unread.add(new Log.Unread(Log.Loss.RECORD, "GPS", last.place, "GPS,PN" + last.name, false));
        }
        open = null;
    }

    void readNote(String text, @Nullable Measure measure) {
        Matcher file = LOCALISATION.matcher(text);
        Matcher date = DATE.matcher(text);
        Matcher time = TIME.matcher(text);
        Matcher readings = READINGS.matcher(text);
        Occupation occupation = open;
        if (file.matches()) {
            localisation = file.group(1);
        } else if (occupation == null) {
            return;
        } else if (date.matches()) {
            occupation.time = occupation.time.isEmpty() ? date.replaceFirst("$3-$1-$2") : occupation.time;
        } else if (time.matches()) {
            occupation.time =
                    occupation.time.contains(":") ? occupation.time : (occupation.time + " " + time.group(1)).strip();
        } else if (readings.matches()) {
            readCount(occupation, readings.group(1), readings.group(2));
        } else {
            QUALITY.matcher(text)
                    .results()
                    .forEach(quality -> readQuality(occupation, quality.group(1), quality.group(2), measure));
        }
    }

    /** A mean of several readings is fixed only if all of them are. */
    private void readCount(Occupation occupation, String kind, String count) {
        if (kind.equals("Valid")) {
            validReadings = count;
        } else if (kind.equals("Fixed")) {
            take(occupation, count.equals(validReadings) ? Occupation.Solution.FIXED : Occupation.Solution.FLOAT);
        } else if (!count.equals("0")) {
            take(occupation, Occupation.Solution.FLOAT);
        }
    }

    private static void take(Occupation occupation, Occupation.Solution solution) {
        if (occupation.solution == null || occupation.solution.compareTo(solution) < 0) {
            occupation.solution = solution;
        }
    }

    /** The figures of a mean come before those of its last reading, and are kept. */
    private void readQuality(Occupation occupation, String label, String value, @Nullable Measure measure) {
        if (label.equals("STATUS")) {
            take(
                    occupation,
                    value.startsWith("FIXED")
                            ? Occupation.Solution.FIXED
                            : value.startsWith("FLOAT") ? Occupation.Solution.FLOAT : Occupation.Solution.AUTONOMOUS);
            return;
        }
        try {
            BigDecimal number = Fields.required(value);
            switch (label.charAt(0)) {
                case 'H' ->
                    occupation.sigmaPlane =
                            occupation.sigmaPlane == null ? log.length(number, measure) : occupation.sigmaPlane;
                case 'V' ->
                    occupation.sigmaHeight =
                            occupation.sigmaHeight == null ? log.length(number, measure) : occupation.sigmaHeight;
                case 'P' -> occupation.pdop = Objects.requireNonNullElse(occupation.pdop, number);
                default -> occupation.satellites = Objects.requireNonNullElse(occupation.satellites, number);
            }
        } catch (BadRecord e) {
            log.unread.add(new Log.Unread(Log.Loss.VALUE, label, log.place(), label + ": " + value, false));
        }
    }
}
