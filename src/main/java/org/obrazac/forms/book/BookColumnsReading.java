package org.obrazac.forms.book;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.Grid;
import org.obrazac.table.Column;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.read.Heading;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.values.CellShapes;

/** Finds those of a field book's columns that their headings alone do not tell. */
final class BookColumnsReading {
    private static final Term SAYS_SLOPE = Term.named("title.slope");

    private static final Pattern CONSTANT_TIMES_INTERCEPT =
            Pattern.compile("(?iu)(\\p{L}+ )?([kк]|100) ?[·*×] ?[lл]( ?[(\\[].*)?");

    private static final int GONS_IN_CIRCLE = 400;

    private BookColumnsReading() {}

    /** The columns that their headings alone do not tell. */
    static Map<Column, Integer> pins(Grid grid, Heading heading) {
        Map<Column, Integer> pins = new HashMap<>(pinMeasurements(grid, heading));
        heading.captions().stream()
                .filter(caption -> isThirdAxis(caption, heading) && heading.has(BookTable.DIRECTION))
                .forEach(caption -> pins.put(BookTable.H, caption.first()));
        heading.captions().stream()
                .filter(caption -> heading.has(BookTable.DIRECTION)
                        && !heading.has(BookTable.STATION)
                        && BookReading.namesRoles(ColumnValues.under(grid, heading, caption.first())))
                .limit(1)
                .forEach(caption -> pins.put(BookTable.STATION, caption.first()));
        heading.captions().stream()
                .filter(caption -> heading.has(BookTable.DIRECTION)
                        && caption.holdsWordOf(BookTable.STATION)
                        && ColumnValues.under(grid, heading, caption.first()).cells().stream()
                                .limit(1)
                                .anyMatch(cell -> BookReading.NAME_AND_HEIGHT
                                        .matcher(cell.text())
                                        .matches()))
                .forEach(caption -> pins.put(BookTable.STATION, caption.first()));
        if (heading.has(BookTable.BACKSIGHT_POINT)) {
            pins.put(
                    BookTable.BACKSIGHT_POINT,
                    heading.captions().stream()
                            .filter(caption -> namesBacksights(grid, heading, caption))
                            .map(Heading.Caption::first)
                            .findFirst()
                            .orElse(TableType.NOWHERE));
        }
        heading.captions().stream()
                .filter(caption -> heading.has(BookTable.DIRECTION)
                        && CONSTANT_TIMES_INTERCEPT.matcher(caption.text()).matches()
                        && !heading.has(BookTable.UPPER_HAIR))
                .forEach(caption -> pins.put(BookTable.STADIA_LENGTH, caption.first()));
        // Srednji alone also heads a levelling's intermediate sights.
        heading.captions().stream()
                .filter(caption -> Stream.of(BookTable.UPPER_HAIR, BookTable.LOWER_HAIR)
                        .allMatch(hair -> Stream.of(caption.first() - 1, caption.last() + 1)
                                .flatMap(column -> heading.over(column).stream())
                                .anyMatch(beside -> beside.is(hair))))
                .forEach(caption -> pins.put(BookTable.MIDDLE_HAIR, caption.first()));
        return pins;
    }

    /** Under Orijentacija, a whole number could be an angle, unless it is beyond any circle or is a station's name too. */
    private static boolean namesBacksights(Grid grid, Heading heading, Heading.Caption caption) {
        if (!caption.is(BookTable.BACKSIGHT_POINT)
                || !heading.has(BookTable.STATION)
                || !heading.has(BookTable.TARGET)) {
            return false;
        }
        ColumnValues values = ColumnValues.under(grid, heading, caption.first());
        Set<String> stations = heading.captions().stream()
                .filter(other -> other.is(BookTable.STATION))
                .flatMap(other -> values.at(other.first()).cells().stream())
                .map(Cell::shown)
                .collect(Collectors.toSet());
        return caption.width() == 1
                && !values.beginsAngleInParts()
                && values.numbers().stream().allMatch(CellShapes::isWhole)
                && values.cells().stream()
                        .anyMatch(cell -> !caption.is(BookTable.ORIENTATION)
                                || stations.contains(cell.shown())
                                || CellShapes.number(cell)
                                        .map(number -> number.doubleValue() > GONS_IN_CIRCLE)
                                        .orElse(Character.isLetter(cell.text().charAt(0))));
    }

    /** Just after Y and X, a Z is the height, and no zenith angle. */
    private static boolean isThirdAxis(Heading.Caption caption, Heading heading) {
        return caption.is(BookTable.ZENITH) && caption.is(BookTable.H) && followsAxis(caption, heading);
    }

    private static boolean followsAxis(Heading.Caption caption, Heading heading) {
        return caption.width() == 1
                && heading.over(caption.first() - 1)
                        .filter(before -> before.is(BookTable.X) || before.is(BookTable.Y))
                        .isPresent();
    }

    private static Map<Column, Integer> pinMeasurements(Grid grid, Heading heading) {
        if (!heading.has(BookTable.DIRECTION)) {
            Map<Column, Integer> pins = new HashMap<>(pinAngles(grid, heading));
            if (pins.isEmpty()) {
                return pinBearings(grid, heading);
            }
            pins.putAll(pinLengths(grid, heading));
            return pins;
        }
        Optional<Integer> typed = heading.captions().stream()
                                .filter(caption -> caption.is(BookTable.DIRECTION))
                                .allMatch(caption -> ColumnValues.under(grid, heading, caption.first())
                                        .isOfFormulas())
                        && !heading.has(BookTable.ZENITH)
                ? ColumnValues.soleBareAngle(grid, heading)
                : Optional.empty();
        return typed.map(column -> Map.of(BookTable.DIRECTION, column)).orElseGet(() -> pinLengths(grid, heading));
    }

    /** Beside zenith angles, bare lengths are slope lengths where a note says so. Without them, typed height differences stand in their place. */
    private static Map<Column, Integer> pinLengths(Grid grid, Heading heading) {
        if (heading.has(BookTable.SLOPE)) {
            return Map.of();
        }
        boolean inclined = heading.captions().stream()
                        .anyMatch(caption -> caption.is(BookTable.ZENITH) && !isThirdAxis(caption, heading))
                || heading.has(CommonColumns.VERTICAL_ANGLE);
        return heading.captions().stream()
                .filter(caption -> inclined
                        ? caption.is(BookTable.LENGTH)
                                && BookReading.isBare(caption.text())
                                && BookReading.speaksOfLengths(new Titles(grid, heading), SAYS_SLOPE)
                        : (caption.is(CommonColumns.HEIGHT_DIFFERENCE) || isExplainedRise(caption, heading))
                                && !heading.has(BookTable.VERTICAL_DISTANCE)
                                && !(caption.is(BookTable.H) && followsAxis(caption, heading))
                                && Stream.concat(Stream.of(BookTable.LENGTH), BookTable.LENGTH.otherHeadings().stream())
                                        .anyMatch(heading::has)
                                && !ColumnValues.under(grid, heading, caption.first())
                                        .isEmpty())
                .limit(1)
                .collect(Collectors.toMap(
                        caption -> inclined ? BookTable.SLOPE : BookTable.VERTICAL_DISTANCE, Heading.Caption::first));
    }

    /** Its other words say between what it was measured: to the prism where the book has that height, and else from station to point. */
    private static boolean isExplainedRise(Heading.Caption caption, Heading heading) {
        return caption.holdsWordOf(CommonColumns.HEIGHT_DIFFERENCE)
                && !caption.holdsWordOf(BookTable.H)
                && (heading.has(BookTable.TARGET_HEIGHT)
                        ? Titles.mentions(caption.text(), Term.named("same.target"))
                        : Stream.of("same.station", "title.ground")
                                .map(Term::named)
                                .anyMatch(end -> Titles.mentions(caption.text(), end)));
    }

    /** In a polar survey, the directions are the only angle in three cells that has nothing but units over it, or else those under the bare word for an angle or its symbol. */
    private static Map<Column, Integer> pinAngles(Grid grid, Heading heading) {
        Term angle = Term.named("angle");
        return ColumnValues.soleBareAngle(grid, heading)
                .or(() -> heading.captions().stream()
                        .filter(caption -> (caption.wording().is(angle)
                                        && caption.wording().qualifiersAs(angle).isEmpty())
                                || (caption.text().matches("α( °)?") && !heading.has(BookTable.SLOPE)))
                        .map(Heading.Caption::first)
                        .findFirst())
                .filter(column -> isPolarSurvey(grid, heading))
                .map(column -> Map.of(BookTable.DIRECTION, column))
                .orElse(Map.of());
    }

    /** Its title says so, or its head has labels for a station and a backsight. */
    private static boolean isPolarSurvey(Grid grid, Heading heading) {
        Titles titles = new Titles(grid, heading);
        return titles.mention(Term.named("title.polar"))
                || titles.nameSetUp()
                || (!titles.mention(Term.named("subject.traverse"))
                        && Stream.of(BookTable.STATION.term(), BookTable.BACKSIGHT.term())
                                .allMatch(role -> IntStream.range(
                                                Math.max(0, heading.row() - BookReading.HEAD_ROWS), heading.row())
                                        .anyMatch(row -> role.labels(grid.at(row, heading.firstColumn())
                                                .text()))));
    }

    private static boolean followsStation(Grid grid, Heading heading) {
        return IntStream.range(Math.max(0, heading.row() - BookReading.HEAD_ROWS), heading.row())
                .anyMatch(row -> BookTable.STATION
                        .term()
                        .labels(grid.at(row, heading.firstColumn()).text()));
    }

    /** An instrument that is oriented reads bearings. Beside a backsight or a traverse's angles they are results. */
    private static Map<Column, Integer> pinBearings(Grid grid, Heading heading) {
        if (!heading.has(CommonColumns.BEARING)) {
            return Map.of();
        }
        boolean polar = new Titles(grid, heading).mention(Term.named("title.polar")) || followsStation(grid, heading);
        boolean computed = Stream.of("backsight", "traverseAngle", "from", "dy")
                .filter(id -> !polar || !id.equals("dy"))
                .map(Term::named)
                .anyMatch(term -> heading.captions().stream()
                        .anyMatch(caption -> caption.wording().is(term)));
        return heading.captions().stream()
                .filter(caption -> !computed
                        && caption.is(CommonColumns.BEARING)
                        && !ColumnValues.under(grid, heading, caption.first()).isEmpty())
                .filter(caption -> (heading.has(BookTable.STATION) && heading.has(BookTable.TARGET))
                        || Stream.of("subject.field-book", "title.polar")
                                .map(Term::named)
                                .anyMatch(new Titles(grid, heading)::mention))
                .limit(1)
                .collect(Collectors.toMap(caption -> BookTable.DIRECTION, Heading.Caption::first));
    }
}
