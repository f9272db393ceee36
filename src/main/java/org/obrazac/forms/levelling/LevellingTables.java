package org.obrazac.forms.levelling;

import static org.obrazac.table.Column.input;
import static org.obrazac.table.Column.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Span;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.LevellingMessages;
import org.obrazac.text.messages.ObservedMessages;
import org.obrazac.workbook.blank.Blank;

/** The columns and settings of the levelling forms. */
final class LevellingTables {
    static final Column POINT = CommonColumns.POINT.hint(LevellingMessages.HINT_LEVELLED_POINT);
    static final Column BENCHMARK = input("benchmark", Quantity.NAME).hint(AreaMessages.HINT_POINT);
    static final Column FROM = CommonColumns.FROM.hint(AreaMessages.HINT_POINT);
    static final Column TO = CommonColumns.TO.hint(AreaMessages.HINT_POINT);
    /** Of the benchmark at which a row's difference begins, as the table of a node has it. */
    static final Column FROM_HEIGHT = input("fromHeight", Quantity.LENGTH).in(Quantity.LENGTH, Unit.M);

    static final Column HEIGHT = CommonColumns.HEIGHT.orComputed().hint(LevellingMessages.HINT_LEVELLED_HEIGHT);

    /** The heading of a first reading may say so, as Zadnja letva I does. */
    static final Column BACK = input("backReading", Quantity.LENGTH)
            .metric()
            .usually(0, 5)
            .accepting(Qualifier.THERE)
            .hint(LevellingMessages.HINT_BACK_STAFF);

    static final Column FORE = input("foreReading", Quantity.LENGTH)
            .metric()
            .usually(0, 5)
            .accepting(Qualifier.THERE)
            .hint(LevellingMessages.HINT_FORESIGHT);
    static final Column INTERMEDIATE =
            input("intermediate", Quantity.LENGTH).metric().usually(0, 5).hint(LevellingMessages.HINT_INTERMEDIATE);
    static final Term MARKS_BACK = Term.named("sight.back");
    static final Term MARKS_FORE = Term.named("sight.fore");
    static final Term MARKS_INTERMEDIATE = Term.named("sight.intermediate");

    /** Where all readings stand in the column of the back ones, as a digital level lists them, this says which each is. */
    static final Column SIGHT_KIND = input("sightKind", Quantity.KEYWORD).incidental();

    static final Column SECOND_BACK = input("secondBackReading", Quantity.LENGTH)
            .metric()
            .usually(0, 5)
            .hint(LevellingMessages.HINT_SECOND_READING);
    static final Column SECOND_FORE = input("secondForeReading", Quantity.LENGTH)
            .metric()
            .usually(0, 5)
            .hint(LevellingMessages.HINT_SECOND_READING);
    static final Column BACK_LENGTH =
            input("backLength", Quantity.LENGTH).metric().usually(5, 120).hint(LevellingMessages.HINT_SIGHT_LENGTH);
    static final Column FORE_LENGTH =
            input("foreLength", Quantity.LENGTH).metric().usually(5, 120).hint(LevellingMessages.HINT_SIGHT_LENGTH);

    /** In a book that has one column of lengths: of the row's sight, or of the set-up that ends in it. */
    static final Column SIGHT_LENGTH =
            input("length", Quantity.LENGTH).metric().orHeadedAs(input("joinLength", Quantity.LENGTH));

    static final Column COLLIMATION = output("collimation", Quantity.LENGTH).in(Quantity.LENGTH, Unit.M);
    static final Column RISE = CommonColumns.HEIGHT_DIFFERENCE.metric().hint(LevellingMessages.HINT_RISE);
    static final Column RISE_THERE =
            input("riseThere", Quantity.LENGTH).metric().usually(-100, 100).hint(LevellingMessages.HINT_RISE);
    static final Column RISE_BACK =
            input("riseBack", Quantity.LENGTH).metric().usually(-100, 100).hint(LevellingMessages.HINT_RISE_BACK);
    static final Column KILOMETRES =
            CommonColumns.LENGTH.in(Quantity.LENGTH, Unit.KM).hint(LevellingMessages.HINT_KILOMETRES);
    /** Stands for the length of a section that has none. */
    static final Column SET_UP_COUNT = input("setUps", Quantity.NUMBER).positive();

    static final Column SIGMA =
            CommonColumns.SIGMA.in(Quantity.LENGTH, Unit.MM).hint(LevellingMessages.HINT_RISE_SIGMA);
    static final Column OFF = input("off", Quantity.KEYWORD).hint(ObservedMessages.HINT_OFF);
    static final Column CORRECTION = inMillimetres("riseCorrection");
    static final Column DISCREPANCY = inMillimetres("discrepancy");
    static final Column ALLOWED = inMillimetres("allowedDiscrepancy");
    static final Column ADJUSTED =
            output("adjustedRise", Quantity.LENGTH).metric().hint(JobMessages.HINT_COMPUTED);
    static final Column APPROXIMATE = input("approximateH", Quantity.LENGTH)
            .in(Quantity.LENGTH, Unit.M)
            .hint(LevellingMessages.HINT_APPROXIMATE_HEIGHT);

    /** Datum is also the word for a date, so this heading alone must not make a table look like one of benchmarks. */
    static final Column DATUM =
            input("datum", Quantity.KEYWORD).onlyPrinted().hint(LevellingMessages.HINT_HEIGHT_DATUM);

    static final SettingType CLOSURE_LIMIT =
            SettingType.of("closureLimit", Quantity.NUMBER, LevellingMessages.HINT_CLOSURE_LIMIT);
    static final SettingType SECTION_LIMIT = SettingType.of(
                    "sectionLimit", Quantity.NUMBER, LevellingMessages.HINT_SECTION_LIMIT)
            .cells(2);
    static final SettingType SET_UP_LIMIT =
            SettingType.of("setUpLimit", Quantity.NUMBER, LevellingMessages.HINT_SET_UP_LIMIT);
    static final SettingType SIGMA_PER_KM =
            SettingType.of("sigmaPerKm", Quantity.NUMBER, LevellingMessages.HINT_SIGMA_PER_KM);

    private static final Column COMPUTED_RISE = RISE.computed().hint(JobMessages.HINT_COMPUTED);

    /** Form 1. */
    static final TableType BOOK = TableType.named("levelling")
            .waryOfUnreadColumns()
            .oneOf(POINT.orHeadedAs(CommonColumns.TARGET), input("benchmark", Quantity.NAME))
            .required(BACK)
            .optional(INTERMEDIATE)
            .oneOf(FORE, SIGHT_KIND, INTERMEDIATE)
            .optional(besideReadings())
            .settings(CLOSURE_LIMIT, SECTION_LIMIT, SET_UP_LIMIT)
            .pinnedBy(LevellingReading::pinReadings)
            .readBy(LevellingReading::decideBooks)
            .inSequence()
            .withTotals()
            // Beside an angle, Forward and Back are a traverse's lengths.
            .recognisedIf(table -> Stream.of("angle", "traverseAngle")
                    .noneMatch(id -> table.heading().has(input(id, Quantity.ANGLE))));

    /** A book with a row for each set-up, which names its back and its fore point. */
    static final TableType SET_UPS = TableType.named("levelling-set-ups")
            .waryOfUnreadColumns()
            .required(FROM, TO, BACK, FORE)
            .optional(INTERMEDIATE)
            .optional(besideReadings())
            .settings(CLOSURE_LIMIT, SECTION_LIMIT, SET_UP_LIMIT)
            .pinnedBy(LevellingReading::pinPairs)
            .readBy(LevellingReading::decideBooks)
            .inSequence()
            .withTotals()
            .recognisedIf(table -> !table.heading().has(input("angle", Quantity.ANGLE)));

    static final SettingType LEVELLED_FROM = SettingType.captionOf(BENCHMARK);

    static final SettingType BENCHMARK_READING =
            SettingType.captionOf(input("benchmarkReading", Quantity.LENGTH).usually(0, 5));

    /** See {@link OneSetUpReading}. */
    static final TableType ONE_SET_UP = TableType.named("levelling-sights")
            .waryOfUnreadColumns()
            .required(POINT, INTERMEDIATE)
            .optional(HEIGHT.computed(), CommonColumns.REMARK)
            .captions(LEVELLED_FROM, BENCHMARK_READING)
            .pinnedBy(OneSetUpReading::pins)
            .proposedOnlyUnderTitle()
            .recognisedIf(OneSetUpReading::hasItsHead);

    /** Form 2. */
    static final TableType SECTIONS = TableType.named("levelling-sections")
            .waryOfUnreadColumns()
            .required(FROM, TO, RISE_THERE, RISE_BACK)
            .optional(KILOMETRES, DISCREPANCY, ALLOWED, COMPUTED_RISE, OFF)
            .settings(SECTION_LIMIT, CLOSURE_LIMIT)
            .readBy(LevellingReading::decideSections);

    /** Form 3. It requires one column only, since many other tables have all but one of its columns, and must not be taken for it. */
    static final TableType LINE = TableType.named("levelling-line")
            .waryOfUnreadColumns()
            .oneOf(BENCHMARK, CommonColumns.POINT)
            .optional(RISE, KILOMETRES, SET_UP_COUNT, CORRECTION, ADJUSTED, HEIGHT)
            .settings(CLOSURE_LIMIT, SECTION_LIMIT)
            .readBy(LevellingReading::decideLines)
            .inSequence()
            .withTotals()
            .recognisedIf(table -> table.has(RISE)
                    && (table.has(BENCHMARK)
                            || isInKilometres(table)
                            || table.has(SET_UP_COUNT)
                            || (table.has(HEIGHT) && table.titles().mention(Term.named("subject.levelling")))));

    static final TableType DIFFERENCES = TableType.named("height-differences")
            .waryOfUnreadColumns()
            .required(FROM, TO, RISE)
            .optional(KILOMETRES, SET_UP_COUNT, SIGMA, CommonColumns.WEIGHT, OFF, FROM_HEIGHT, CORRECTION, ADJUSTED)
            .settings(SIGMA_PER_KM, CLOSURE_LIMIT)
            .pinnedBy(LevellingReading::pinFromHeight)
            .readBy(UnreadHeightsReading::doubt)
            .recognisedIf(LevellingTables::isOfHeightsAlone);

    static final TableType BENCHMARKS = TableType.named("benchmarks")
            .required(BENCHMARK)
            .oneOf(HEIGHT, APPROXIMATE)
            .optional(DATUM)
            .onlyListing();

    static final List<TableType> ALL = List.of(SET_UPS, BOOK, ONE_SET_UP, SECTIONS, LINE, DIFFERENCES, BENCHMARKS);

    private static final Term NO = Term.named("no");

    private LevellingTables() {}

    static List<Blank> blanks() {
        return List.of(
                official(BOOK, 1, LevellingMessages.BLANK_LEVELLING).withTotal(),
                official(SECTIONS, 2, LevellingMessages.BLANK_LEVELLING_SECTIONS_TITLE),
                official(LINE, 3, LevellingMessages.BLANK_LEVELLING_LINE).withTotal(),
                Blank.of(DIFFERENCES),
                Blank.of(BENCHMARKS));
    }

    /** The further columns of a book, whichever way its rows are named. */
    private static Column[] besideReadings() {
        return new Column[] {
            SECOND_BACK,
            SECOND_FORE,
            BACK_LENGTH,
            FORE_LENGTH,
            SIGHT_LENGTH,
            COMPUTED_RISE,
            CORRECTION,
            COLLIMATION,
            HEIGHT,
            OFF,
            CommonColumns.REMARK
        };
    }

    private static Blank official(TableType type, int number, MessageKey title) {
        return Blank.of(type).titled(title).numbered(Message.of(LevellingMessages.BLANK_LEVELLING_NUMBER, number));
    }

    private static Column inMillimetres(String id) {
        return output(id, Quantity.LENGTH).in(Quantity.LENGTH, Unit.MM).hint(JobMessages.HINT_COMPUTED);
    }

    /** The column that names a row's point. */
    static Column names(Row row) {
        if (row.table().type().equals(SET_UPS)) {
            return row.hides(TO) ? FROM : TO;
        }
        return row.table().has(POINT) ? POINT : BENCHMARK;
    }

    /** Any mark counts, but for a dash and a word that says no. */
    static boolean isMarked(Row row, Column column) {
        return row.has(column) && !row.field(column).is(NO);
    }

    private static boolean isInKilometres(SheetTable table) {
        return table.span(KILOMETRES).flatMap(Span::unit).equals(Optional.of(Unit.KM));
    }

    /** Slope lengths, form 8 and a network's measured lengths may have From, To and a height difference too. */
    private static boolean isOfHeightsAlone(SheetTable table) {
        boolean lengthFirst = table.span(KILOMETRES)
                .flatMap(length -> table.span(RISE).filter(rise -> length.first() < rise.first()))
                .isPresent();
        boolean measuredLengths =
                lengthFirst && !isInKilometres(table) && (table.has(SIGMA) || table.has(CommonColumns.WEIGHT));
        return !measuredLengths
                && Stream.of(
                                CommonColumns.SLOPE_LENGTH,
                                CommonColumns.BEARING,
                                CommonColumns.VERTICAL_ANGLE,
                                CommonColumns.DY,
                                input("azimuth", Quantity.ANGLE),
                                input("base", Quantity.LENGTH))
                        .noneMatch(table.heading()::has);
    }
}
