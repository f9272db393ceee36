package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.text.Problem;
import org.obrazac.text.messages.InstrumentMessages;

/** Reads Sokkia's SDR33, and the older SDR2x, whose fields are narrower. */
final class SdrReader extends RecordReader {
    /** Two digits of the record's type, and two characters that tell how it came about. */
    private static final int HEAD = 4;

    private static final Pattern UNITS = Pattern.compile("([1-4])([1-3])\\d\\d([12])([12])\\s*$");

    /** The place in an instrument's record that tells from where vertical angles are counted. */
    private static final int VERTICAL_OPTION = 50;

    private int nameWidth = 16;
    private int valueWidth = 16;
    private @Nullable Notation notation;
    private @Nullable Measure measure;
    private @Nullable Boolean northFirst;
    private boolean fromHorizon;
    private @Nullable BigDecimal targetHeight;

    /** A record whose names come before its values. */
    private final class Cells {
        private final String record;
        private final int names;

        Cells(String record, int names) {
            this.record = record;
            this.names = names;
        }

        /** A number is filled up with zeros. */
        String name(int index) {
            String name = Fields.cut(record, HEAD + index * nameWidth, HEAD + (index + 1) * nameWidth);
            return name.chars().allMatch(Character::isDigit) ? Fields.unpadded(name) : name;
        }

        private int start(int value) {
            return HEAD + names * nameWidth + value * valueWidth;
        }

        @Nullable
        BigDecimal number(int value) throws BadRecord {
            return Fields.number(Fields.cut(record, start(value), start(value + 1)));
        }

        @Nullable
        BigDecimal length(int value) throws BadRecord {
            return log.length(number(value), measure);
        }

        @Nullable
        BigDecimal angle(int value) throws BadRecord, Problem {
            return log.angle(number(value), notation);
        }

        Coordinates coordinates() throws BadRecord {
            return log.ordered(length(0), length(1), length(2), northFirst);
        }

        /** The text after so many values. */
        String description(int values) {
            return Fields.cut(record, start(values), start(values) + 16);
        }
    }

    SdrReader(Log log) {
        super(log);
    }

    @Override
    boolean bearsOnOthers(String record) {
        return Stream.of("00", "02", "03", "07").anyMatch(record.strip()::startsWith);
    }

    @Override
    void read(String record) throws BadRecord, Problem {
        switch (Fields.cut(record, 0, 2)) {
            case "00" -> readHeader(record);
            case "01" ->
                fromHorizon =
                        Fields.cut(record, VERTICAL_OPTION, VERTICAL_OPTION + 1).equals("2");
            case "02" -> readStation(new Cells(record, 1));
            case "03" -> targetHeight = new Cells(record, 0).length(0);
            case "06" -> log.scale(new Cells(record, 0).number(0));
            case "07" -> readBacksight(new Cells(record, 2));
            case "08" -> readPoint(new Cells(record, 1), Fields.cut(record, 2, HEAD));
            case "09" -> readShot(new Cells(record, 2), Fields.cut(record, 2, HEAD));
            case "10" -> log.job = Fields.cut(record, HEAD, HEAD + 16);
            // The weather, the head of a set, and notes.
            case "05", "12", "13" -> {}
            default -> throw new BadRecord();
        }
    }

    private void readHeader(String record) throws BadRecord {
        boolean narrow = record.contains("SDR2");
        nameWidth = narrow ? 4 : 16;
        valueWidth = narrow ? 10 : 16;
        Matcher units = UNITS.matcher(record);
        if (units.find()) {
            notation = List.of(Notation.DEGREES, Notation.GON, Notation.MIL, Notation.DEGREES)
                    .get(Integer.parseInt(units.group(1)) - 1);
            measure = List.of(Measure.METRE, Measure.FOOT, Measure.US_SURVEY_FOOT)
                    .get(Integer.parseInt(units.group(2)) - 1);
            northFirst = units.group(3).equals("1");
            // The last digit asks for angles that grow to the left.
            if (units.group(4).equals("2")) {
                throw new BadRecord();
            }
        }
    }

    private void readStation(Cells cells) throws BadRecord {
        Coordinates position = cells.coordinates();
        BigDecimal height = cells.length(3);
        RecordedSetUp setUp = log.begin(cells.name(0));
        setUp.position = position;
        setUp.height = height;
    }

    /** Each record names its station, which a resection records only after its sights. */
    private void standOn(String station) {
        if (log.setUps.isEmpty() || !(station.isEmpty() || station.equals(log.current().station))) {
            log.begin(station);
        }
    }

    private void readBacksight(Cells cells) throws BadRecord, Problem {
        BigDecimal azimuth = cells.angle(0);
        BigDecimal reading = cells.angle(1);
        if (azimuth == null || reading == null) {
            throw new BadRecord();
        }
        standOn(cells.name(0));
        log.orient(cells.name(1), azimuth, reading);
    }

    private void readPoint(Cells cells, String origin) throws BadRecord {
        if (Set.of("KI", "CO").contains(origin)) {
            log.give(cells.name(0), cells.coordinates());
        } else {
            log.recordOrGive(cells.name(0), cells.coordinates());
        }
    }

    private void readShot(Cells cells, String origin) throws BadRecord, Problem {
        Shot shot = new Shot(log.place(), cells.name(1));
        shot.slope = Shot.measured(cells.length(0));
        shot.zenith = fromHorizon ? Log.fromHorizon(cells.angle(1)) : cells.angle(1);
        shot.direction = cells.angle(2);
        shot.code = cells.description(3);
        shot.targetHeight = targetHeight;
        // Any other, such as MC, is a mean that is reduced to the marks and oriented already.
        if (!Set.of("F1", "F2", "MD").contains(origin)) {
            shot.switchOff(InstrumentMessages.INSTRUMENT_NOT_RAW);
        }
        standOn(cells.name(0));
        log.add(shot);
    }
}
