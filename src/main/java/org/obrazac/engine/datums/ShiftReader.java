package org.obrazac.engine.datums;

import static org.obrazac.text.messages.TransformationMessages.SHIFT_ACCURACY_MISSING;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_ACCURACY_PUBLISHED;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_CONVENTION_MISSING;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_DIRECTION;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_FILE;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_FILE_UNSUITED;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_MISSING;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_MISSING_WGS;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_NAME;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_NUMBERS_IMPLAUSIBLE;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_OWN;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_ROTATIONS;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_SCALE;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_THREE;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_TRANSLATIONS;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_UNKNOWN;
import static org.obrazac.text.messages.TransformationMessages.SHIFT_UNREADABLE;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_ACCURACY;
import static org.obrazac.text.messages.TransformationMessages.TRANSFORMATION_HINT_PARAMETERS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.grid.Coordinates;
import org.obrazac.core.grid.DatumShift;
import org.obrazac.core.grid.EpsgCodes;
import org.obrazac.core.grid.GeodeticDatum;
import org.obrazac.core.grid.PublishedShift;
import org.obrazac.core.grid.ReferenceSystem;
import org.obrazac.core.grid.SevenParameters;
import org.obrazac.core.grid.SystemChange;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.GridFiles;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Setting;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Numbers;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Problem;
import org.obrazac.text.Records;
import org.obrazac.text.messages.TransformationMessages;

/**
 * Reads the setting Parametri. Seven numbers and grid files do not tell in which direction they lead, nor the numbers how
 * their rotations count. A wrong reading is hundreds of metres off, so the one is taken that comes near the published shifts.
 */
public final class ShiftReader {
    public static final SettingType PARAMETERS = SettingType.of(
                    "parameters", Quantity.TEXT, TRANSFORMATION_HINT_PARAMETERS)
            .list();
    public static final SettingType ACCURACY =
            SettingType.of("shiftAccuracy", Quantity.LENGTH, TRANSFORMATION_HINT_ACCURACY);

    /** In metres. The published shifts differ from each other by less, wherever two of them meet. */
    static final int FARTHEST_FROM_PUBLISHED = 30;

    /** A scale that lies within so many millionths of 1 is a factor: no datum differs by more, and none in ppm comes so near to 1. */
    private static final double MOST_PPM = 100;

    /** A comma between digits is a decimal mark, unless it follows a number that has a decimal point. */
    private static final Pattern SEPARATOR = Pattern.compile("[\\s;]+|,(?!\\d)|(?<=\\.\\d{1,15}),");

    private final Function<SettingType, Optional<Setting>> settings;
    private final List<Coordinates> starts;
    private final ReferenceSystem from;
    private final ReferenceSystem to;
    private final FormContext context;
    private final CellRef cell;

    /**
     * @param settings those of the table
     * @param starts its points, in the first system
     * @param target the cell that names the second system
     */
    public ShiftReader(
            Function<SettingType, Optional<Setting>> settings,
            List<Coordinates> starts,
            ReferenceSystem from,
            ReferenceSystem to,
            CellRef target,
            FormContext context) {
        this.settings = settings;
        this.starts = starts;
        this.from = from;
        this.to = to;
        this.context = context;
        this.cell =
                settings.apply(PARAMETERS).map(setting -> setting.value().ref()).orElse(target);
    }

    /** The setting as it is shown; empty where there is none. */
    public String text() {
        return settings.apply(PARAMETERS).stream()
                .flatMap(setting -> setting.values().stream())
                .map(field -> field.cell().shown())
                .collect(Collectors.joining(" "));
    }

    /** Empty where it is refused. */
    public Optional<ChosenShift> read() {
        String text = text();
        if (text.isEmpty()) {
            boolean modern = from.datum() != GeodeticDatum.MGI_1901 && to.datum() != GeodeticDatum.MGI_1901;
            return refuse(
                    cell,
                    modern ? SHIFT_MISSING_WGS : SHIFT_MISSING,
                    from.datum().title(),
                    to.datum().title(),
                    PARAMETERS,
                    published());
        }
        if (text.toLowerCase(Locale.ROOT).endsWith(GridFiles.SUFFIX)) {
            return ofFile(text);
        }
        return EpsgCodes.in(text).isEmpty() ? ofNumbers() : ofCode(text);
    }

    private static Term wordsFor(SevenParameters.Convention convention) {
        return Term.named("parameters." + Records.nameOf(convention));
    }

    private List<PublishedShift> published() {
        return PublishedShift.between(from.datum(), to.datum());
    }

    private Optional<ChosenShift> refuse(CellRef ref, MessageKey key, Object... arguments) {
        context.findings().refuse(ref, key, arguments);
        return Optional.empty();
    }

    private Optional<ChosenShift> ofCode(String text) {
        List<String> codes = EpsgCodes.in(text).stream().map(EpsgCodes::written).toList();
        PublishedShift named = published().stream()
                .filter(shift -> codes.equals(List.of(shift.code())))
                .findFirst()
                .orElse(null);
        if (named == null) {
            return refuse(cell, SHIFT_UNKNOWN, text, published());
        }
        settings.apply(ACCURACY)
                .ifPresent(setting ->
                        context.findings().warn(setting.value().ref(), SHIFT_ACCURACY_PUBLISHED, named.code()));
        return Optional.of(described(named.parameters(), named, named.accuracyBetween(from.datum(), to.datum())));
    }

    /** What stands among the seven numbers, and may name their convention. */
    public static String wordsIn(Setting parameters) {
        return parameters.values().stream()
                .filter(field -> field.cell().isText())
                .flatMap(ShiftReader::piecesOf)
                .filter(piece -> numberIn(piece).isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static Stream<String> piecesOf(Field field) {
        return SEPARATOR.splitAsStream(field.cell().text()).filter(piece -> !piece.isEmpty());
    }

    private static Optional<BigDecimal> numberIn(String piece) {
        return Numbers.parse(piece.replace(',', '.'), '.');
    }

    private Optional<ChosenShift> ofNumbers() {
        List<BigDecimal> numbers = new ArrayList<>();
        Setting setting = settings.apply(PARAMETERS).orElseThrow();
        String words = wordsIn(setting);
        for (Field field : setting.values()) {
            if (field.cell().isText()) {
                piecesOf(field).forEach(piece -> numberIn(piece).ifPresent(numbers::add));
            } else {
                Optional.ofNullable(field.number()).ifPresent(numbers::add);
            }
        }
        List<SevenParameters.Convention> conventions = Stream.of(SevenParameters.Convention.values())
                .filter(convention ->
                        words.isEmpty() || setting.value().glossary().means(words, wordsFor(convention)))
                .toList();
        if (numbers.size() != 7 || conventions.isEmpty()) {
            return refuse(cell, SHIFT_UNREADABLE, text());
        }
        BigDecimal asFactor = numbers.get(6).subtract(BigDecimal.ONE).movePointRight(6);
        if (asFactor.signum() == 0) {
            context.findings().warn(cell, TransformationMessages.SHIFT_SCALE_ONE);
        } else if (asFactor.abs().doubleValue() < MOST_PPM) {
            context.findings().note(cell, TransformationMessages.SHIFT_SCALE_AS_FACTOR, numbers.get(6), asFactor);
            numbers.set(6, asFactor);
        }
        boolean rotates = numbers.subList(3, 6).stream().anyMatch(rotation -> rotation.signum() != 0);
        List<SevenParameters> readings = new ArrayList<>();
        for (SevenParameters.Convention convention : rotates ? conventions : conventions.subList(0, 1)) {
            firstDatums()
                    .forEach(first -> readings.add(new SevenParameters(
                            first, first == from.datum() ? to.datum() : from.datum(), numbers, convention)));
        }
        readings.removeIf(reading -> !isPlausible(reading));
        if (readings.size() != 1) {
            return refuse(
                    cell,
                    readings.isEmpty() ? SHIFT_NUMBERS_IMPLAUSIBLE : SHIFT_CONVENTION_MISSING,
                    FARTHEST_FROM_PUBLISHED);
        }
        return Optional.of(described(readings.get(0), null, statedAccuracy()));
    }

    /** ETRS89 and WGS 84 are too near to tell the direction, so between them it is that of the transformation. */
    private List<GeodeticDatum> firstDatums() {
        return from.datum() == GeodeticDatum.MGI_1901 || to.datum() == GeodeticDatum.MGI_1901
                ? List.of(from.datum(), to.datum())
                : List.of(from.datum());
    }

    private boolean isPlausible(DatumShift shift) {
        SystemChange change = new SystemChange(from, to, shift);
        return starts.stream().anyMatch(start -> change.distanceFromPublished(start) <= FARTHEST_FROM_PUBLISHED);
    }

    private Optional<ChosenShift> ofFile(String name) {
        try {
            GridFiles.Found file = context.grids().open(name);
            DatumShift shift = firstDatums().stream()
                    .map(file.grid()::leadingFrom)
                    .filter(this::isPlausible)
                    .findFirst()
                    .orElse(null);
            if (shift == null) {
                return refuse(
                        cell,
                        SHIFT_FILE_UNSUITED,
                        name,
                        from.datum().title(),
                        to.datum().title());
            }
            Map<String, Object> description = new LinkedHashMap<>();
            description.put("file", name);
            description.put("sha256", file.sha256());
            description.put("from", shift.from().title());
            return Optional.of(new ChosenShift(
                    shift,
                    null,
                    statedAccuracy(),
                    List.of(
                            new ParameterLine(
                                    "shift",
                                    Message.of(SHIFT_FILE),
                                    Message.of(
                                            SHIFT_DIRECTION,
                                            name,
                                            shift.from().title(),
                                            (shift.from() == from.datum() ? to : from)
                                                    .datum()
                                                    .title())),
                            new ParameterLine("sha256", language -> "SHA-256", file.sha256())),
                    description));
        } catch (Problem problem) {
            context.findings().add(new Finding(Finding.Severity.REFUSAL, problem.reason(), cell));
            return Optional.empty();
        }
    }

    private @Nullable BigDecimal statedAccuracy() {
        Setting setting = settings.apply(ACCURACY).orElse(null);
        if (setting == null) {
            context.findings().warn(cell, SHIFT_ACCURACY_MISSING, ACCURACY);
            return null;
        }
        return setting.value().positive(ACCURACY);
    }

    private static ChosenShift described(
            SevenParameters seven, @Nullable PublishedShift published, @Nullable BigDecimal accuracy) {
        Map<String, Object> description = new LinkedHashMap<>();
        if (published != null) {
            description.put("code", published.code());
        }
        description.put("from", seven.from().title());
        description.put("parameters", seven.values());
        description.put("convention", seven.convention());
        Object origin = published == null ? Message.of(SHIFT_OWN) : published.code();
        List<BigDecimal> values = seven.values();
        return new ChosenShift(
                seven,
                published,
                accuracy,
                List.of(
                        new ParameterLine(
                                "shift",
                                Message.of(SHIFT_NAME),
                                Message.of(
                                        SHIFT_DIRECTION,
                                        origin,
                                        seven.from().title(),
                                        seven.to().title())),
                        new ParameterLine(
                                "translations",
                                Message.of(SHIFT_TRANSLATIONS),
                                Message.of(SHIFT_THREE, values.subList(0, 3).toArray())),
                        new ParameterLine(
                                "rotations",
                                Message.of(SHIFT_ROTATIONS, wordsFor(seven.convention())),
                                Message.of(SHIFT_THREE, values.subList(3, 6).toArray())),
                        new ParameterLine("scale", Message.of(SHIFT_SCALE), values.get(6))),
                description);
    }
}
