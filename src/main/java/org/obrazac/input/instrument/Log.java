package org.obrazac.input.instrument;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Finding;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.Text;
import org.obrazac.text.messages.InstrumentMessages;

/** What a reader has found in a file so far: set-ups, points, and the records that it could not use. */
final class Log {
    /** What of a record was not used. */
    enum Loss {
        RECORD,
        /** One that is not applied. */
        FIELD,
        /** One that is damaged. */
        VALUE
    }

    /**
     * A record or a field that gave nothing.
     *
     * @param kind is the same for those that are told together
     * @param misleading whether other records may be misread for want of it
     */
    record Unread(Loss loss, String kind, Text place, String text, boolean misleading) {}

    /** Reads a record that its format's table applies. Where it throws, it has added nothing to the log. */
    interface Step {
        void read(FileRecord record) throws BadRecord, Problem;
    }

    /** A point that the file lists. */
    static final class Listed extends LogEntry {
        final String name;
        Coordinates at;
        String code = "";

        Listed(Text place, String name, Coordinates at) {
            super(place);
            this.name = Fields.shortened(name);
            this.at = at;
        }

        Listed coded(String text) {
            code = text;
            return this;
        }
    }

    /** The region's abscissae lie between these, and none of its ordinates does. */
    private static final double SOUTHMOST = 4.5e6;

    private static final double NORTHMOST = 5.25e6;

    /** Between two records of the same coordinates, in metres. */
    private static final double ROUNDING = 0.0015;

    final List<RecordedSetUp> setUps = new ArrayList<>();
    final List<Listed> points = new ArrayList<>();

    /** Coordinates that the instrument had for a point, which count as given unless the file measures it. */
    final List<Listed> fallbacks = new ArrayList<>();

    final List<Occupation> occupations = new ArrayList<>();
    final Set<Unread> unread = new LinkedHashSet<>();
    final Set<LogEntry.Told> findings = new LinkedHashSet<>();
    final Set<Notation> notations = EnumSet.noneOf(Notation.class);
    String job = "";

    /** The first record whose coordinates are in an order that nothing tells. */
    @Nullable
    Text unorderedAt;

    /** The one factor of all lengths, once that is settled; null where none is applied. */
    @Nullable
    BigDecimal jobScale;

    /** The instrument's coefficient for the heights from here on; 1 where it leaves the curvature out. */
    double refraction = ImpliedStations.REFRACTION;

    private double scale = 1;
    private final @Nullable AngleUnit chosenAngles;
    private Text place = Message.of(InstrumentMessages.INSTRUMENT_LINE, 1);

    /** @param chosenAngles the unit of angles for a file that states none */
    Log(@Nullable AngleUnit chosenAngles) {
        this.chosenAngles = chosenAngles;
    }

    void moveTo(Text next) {
        place = next;
    }

    Text place() {
        return place;
    }

    void tell(Finding.Severity severity, MessageKey key, Object... arguments) {
        findings.add(new LogEntry.Told(severity, key, List.of(arguments)));
    }

    /**
     * Does with a record what its table says, and tells whether it was read or harmless.
     *
     * @param shown the record, as it is reported
     */
    boolean readOrList(FileRecord.Raw raw, String shown, RecordTable table, Step step) throws Problem {
        RecordTable.Use use = table.of(raw.kind());
        try {
            if (use.isApplied()) {
                step.read(new FileRecord(raw, table, this));
            } else if (use != RecordTable.Use.HARMLESS) {
                throw new BadRecord();
            }
            return true;
        } catch (BadRecord e) {
            unread.add(new Unread(Loss.RECORD, raw.kind(), place, Fields.shortened(shown.strip()), use.failsTheJob()));
            return false;
        }
    }

    /**
     * In arc seconds; null for no value.
     *
     * @param stated null where the file states no unit; the user must then have chosen one
     */
    @Nullable
    BigDecimal angle(@Nullable BigDecimal value, @Nullable Notation stated) throws BadRecord, Problem {
        if (value == null) {
            return null;
        }
        Notation notation = notation(stated);
        BigDecimal seconds = notation.seconds(value);
        notations.add(notation);
        return seconds;
    }

    Notation notation(@Nullable Notation stated) throws Problem {
        if (stated != null) {
            return stated;
        }
        if (chosenAngles == null) {
            throw new Problem(InstrumentMessages.INSTRUMENT_ANGLES_UNSTATED, place);
        }
        return Notation.of(chosenAngles);
    }

    /**
     * In metres; null for no value.
     *
     * @param stated null where the file states no unit
     */
    @Nullable
    BigDecimal length(@Nullable BigDecimal value, @Nullable Measure stated) {
        if (value == null) {
            return null;
        }
        if (stated == null) {
            tell(Finding.Severity.ERROR, InstrumentMessages.INSTRUMENT_LENGTHS_UNSTATED);
        } else if (stated != Measure.METRE) {
            tell(Finding.Severity.NOTE, InstrumentMessages.INSTRUMENT_FEET, stated.metresInOne());
        }
        return Objects.requireNonNullElse(stated, Measure.METRE).metres(value);
    }

    /** An angle above the horizon as a zenith angle. */
    static @Nullable BigDecimal fromHorizon(@Nullable BigDecimal seconds) {
        return seconds == null ? null : BigDecimal.valueOf(90 * 3600).subtract(seconds);
    }

    /** The instrument's factor for the lengths from here on; null changes nothing. */
    void scale(@Nullable BigDecimal factor) {
        scale = factor == null ? scale : factor.doubleValue();
    }

    /**
     * Coordinates from two values and a height.
     *
     * @param northFirst null where the file does not say; the region's grids then tell, and else east is put first
     */
    private Coordinates ordered(
            @Nullable BigDecimal first,
            @Nullable BigDecimal second,
            @Nullable BigDecimal height,
            @Nullable Boolean northFirst)
            throws BadRecord {
        Coordinates eastFirst = Coordinates.of(first, second, height);
        if (first == null || second == null) {
            return eastFirst;
        }
        boolean telling = isNorthing(first) != isNorthing(second);
        if (northFirst == null && !telling && first.compareTo(second) != 0 && unorderedAt == null) {
            unorderedAt = place;
        }
        return Objects.requireNonNullElse(northFirst, telling && isNorthing(first))
                ? new Coordinates(second, first, height)
                : eastFirst;
    }

    static boolean isNorthing(BigDecimal value) {
        return SOUTHMOST < value.doubleValue() && value.doubleValue() < NORTHMOST;
    }

    RecordedSetUp begin(String station) {
        return begin(new RecordedSetUp(place, station));
    }

    RecordedSetUp begin(RecordedSetUp setUp) {
        setUps.add(setUp);
        return setUp;
    }

    /** The last set-up; before any station, one that has no name. */
    RecordedSetUp current() {
        return setUps.isEmpty() ? begin("") : setUps.get(setUps.size() - 1);
    }

    /** The last set-up while it has no sights, and else a new one on the same station: a change holds only from here on. */
    RecordedSetUp unused() {
        RecordedSetUp current = current();
        return current.used().findAny().isEmpty() ? current : begin(current.again(place));
    }

    /** Orients the circle from here on, or from the set-up's start if its sights have this backsight at this reading. */
    void orient(String backsight, BigDecimal azimuth, BigDecimal reading) {
        RecordedSetUp current = current();
        boolean same = current.orientation == null
                && current.used().anyMatch(shot -> shot.target.equals(backsight) && shot.isAimedAt(reading));
        RecordedSetUp oriented = same ? current : unused();
        oriented.orientation = azimuth.subtract(reading);
        oriented.backsight =
                backsight.isEmpty() ? null : new RecordedSetUp.Backsight(Fields.shortened(backsight), reading, place);
    }

    void add(Shot shot) {
        shot.scale = scale;
        shot.refraction = refraction;
        current().shots.add(shot);
    }

    void add(Occupation occupation) throws BadRecord {
        if (occupation.name.isEmpty() || !occupation.at.hasPosition()) {
            throw new BadRecord();
        }
        occupations.add(occupation);
    }

    /** The last sight of the current set-up. */
    Optional<Shot> lastShot() {
        List<Shot> shots = setUps.isEmpty() ? List.of() : current().shots;
        return shots.isEmpty() ? Optional.empty() : Optional.of(shots.get(shots.size() - 1));
    }

    /** Gives coordinates to the last sight, and says whether that was a measurement of this point which had none. */
    boolean record(String name, Coordinates at) {
        Optional<Shot> shot =
                lastShot().filter(last -> last.target.equals(name) && last.hasLength() && !last.recorded.hasPosition());
        shot.ifPresent(last -> last.recorded = at);
        return shot.isPresent();
    }

    Listed give(String name, Coordinates at) throws BadRecord {
        if (name.isEmpty() || at.equals(Coordinates.NONE)) {
            throw new BadRecord();
        }
        Listed point = new Listed(place, name, at);
        points.add(point);
        return point;
    }

    /** Gives a point in the place of an earlier one of its name, unless a set-up has used that. */
    Listed store(String name, Coordinates at) throws BadRecord {
        Listed point = give(name, at);
        List<Listed> earlier = points.stream()
                .filter(other -> other.name.equals(name) && !other.at.equals(at))
                .toList();
        if (!earlier.isEmpty()
                && setUps.stream().noneMatch(setUp -> setUp.names().anyMatch(name::equals))) {
            points.removeAll(earlier);
            point.warn(InstrumentMessages.INSTRUMENT_POINT_REPLACED, place, name, earlier.get(0).place);
        }
        return point;
    }

    /** Coordinates that the instrument was oriented on. They are given, unless the file has measured the point before: then they control that sight. */
    void know(String name, Coordinates stored) {
        Coordinates at = stored.withoutZeroHeight();
        boolean repeated = Stream.concat(
                        points.stream().filter(point -> point.name.equals(name)).map(point -> point.at),
                        setUps.stream()
                                .filter(setUp -> setUp.station.equals(name))
                                .map(setUp -> setUp.position))
                .anyMatch(other -> other.hasPosition() && other.agrees(at, ROUNDING));
        if (name.isEmpty() || !at.hasPosition() || repeated) {
            return;
        }
        setUps.stream()
                .flatMap(RecordedSetUp::used)
                .filter(shot -> shot.target.equals(name) && shot.hasLength())
                .reduce((first, second) -> second)
                .ifPresentOrElse(
                        shot -> shot.recorded = shot.recorded.hasPosition() ? shot.recorded : at,
                        () -> points.add(new Listed(place, name, at)));
    }

    /** The instrument has found its station's height anew. A mark has one height, so that holds for the sights before too. */
    void changeStationHeight(BigDecimal height) {
        RecordedSetUp setUp = current();
        setUp.position = new Coordinates(setUp.position.y(), setUp.position.x(), height);
        points.replaceAll(point -> point.name.equals(setUp.station)
                ? new Listed(point.place, point.name, new Coordinates(point.at.y(), point.at.x(), height))
                        .coded(point.code)
                : point);
        setUp.warn(InstrumentMessages.INSTRUMENT_STATION_HEIGHT_CHANGED, place, setUp.station, height);
    }

    /** Coordinates that the instrument may have computed: those of the last sight, or else a point of the list, which is then given back. */
    Optional<Listed> recordOrGive(String name, Coordinates at) throws BadRecord {
        return record(name, at) ? Optional.empty() : Optional.of(give(name, at));
    }

    void fallBackOn(String name, Coordinates at) {
        if (!name.isEmpty() && at.hasPosition()) {
            fallbacks.add(new Listed(place, name, at));
        }
    }

    /** Of all points so far. */
    Stream<String> names() {
        return Stream.of(
                        points.stream().map(point -> point.name),
                        occupations.stream().map(each -> each.name),
                        setUps.stream().flatMap(RecordedSetUp::names))
                .flatMap(names -> names);
    }

    /** From a record's fields first, second and elevation. */
    Coordinates ordered(FileRecord record, @Nullable Measure measure, @Nullable Boolean northFirst)
            throws BadRecord, Problem {
        return ordered(
                record.length("first", measure),
                record.length("second", measure),
                record.length("elevation", measure),
                northFirst);
    }
}
