package org.obrazac.forms.traverse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.values.AngleText;
import org.obrazac.table.values.Field;

/** The reading step of form 19: decides what each row is, and on which point's row a sheet keeps a side. */
final class TraverseReading {
    /** The row holds the correction of an angle, and no angle. */
    static final Decision CORRECTION = new Decision("correction");

    /** The row has a label of the person's own under the traverse, such as fβ, and is left alone. */
    static final Decision FOOTNOTE = new Decision("footnote");

    /** An earlier run wrote the row's label. */
    static final Decision WRITTEN_BY_US = new Decision("writtenByUs");

    /** On a traverse's first row: each length stands beside the point that it reaches. */
    static final Decision LENGTHS_ON_ARRIVAL = new Decision("lengthsOnArrival");

    /** On the same row: so does each bearing. */
    static final Decision BEARINGS_ON_ARRIVAL = new Decision("bearingsOnArrival");

    /** The row names an orientation point that no table gives, so that a bearing in the head must stand for it. */
    static final Decision ONLY_NAMED = new Decision("onlyNamed");

    private static final Pattern FOOTNOTE_LABEL =
            Pattern.compile("(?iu)(f ?[βbyxd]|\\[.{1,4}]|Δ ?[βd]?)( ?\\(.{1,3}\\))?( ?=.*)?|\\p{L}{3,}:");

    /** No angle of a traverse is so small, in arc seconds, and no correction is larger. */
    private static final double LARGEST_CORRECTION = 600;

    private TraverseReading() {}

    static void decide(List<Table> tables, Decider decider) {
        tables.stream()
                .flatMap(table -> table.allRows().stream())
                .filter(TraverseReading::holdsCorrection)
                .forEach(row -> decider.decide(row, CORRECTION));
        tables.forEach(table -> PrintedControl.wordsOf(table)
                .forEach(word -> decider.lookUp(word.cell().text())));
        TraverseRows.cut(
                tables,
                row -> row,
                decider.findings(),
                (row, above) -> decideRow(row, above, decider),
                rows -> decideSides(rows.points(), decider));
    }

    /** That a row is this line of the footer. */
    private static Decision footer(Term label) {
        return new Decision(label.key());
    }

    /** The line of the footer that a row was taken for. */
    static Optional<Term> footerLabel(Row row) {
        return TraverseTable.FOOTER.stream()
                .filter(label -> row.is(footer(label)))
                .findFirst();
    }

    private static void decideRow(Row row, TraverseRows above, Decider decider) {
        SheetTable sheet = decider.onSheet(row.table());
        // A footer that an earlier run wrote stays one after the user has typed in it.
        Cell label =
                sheet.grid().stored(row.index(), row.ref(CommonColumns.POINT).column());
        if (label.origin() == Cell.Origin.COMPUTED) {
            decider.decide(row, WRITTEN_BY_US);
        }
        Optional<Term> line = TraverseTable.FOOTER.stream()
                .filter(term -> label.isText() && term.matches(label.text()))
                .findFirst();
        if (line.isPresent() && isFooter(label, row, above, sheet)) {
            decider.decide(row, footer(line.get()));
        } else if (!above.isUnfinished()
                && (beginsAsFootnote(row, sheet)
                        || (!above.footer().isEmpty()
                                && label.text().matches("\\p{Ll}{3,} \\p{L}{3,}.*")
                                && !row.has(CommonColumns.Y)))) {
            decider.decide(row, FOOTNOTE);
        }
    }

    /** A point may be named F or JE, but a footer has no coordinates and follows a point that no side leaves. */
    private static boolean isFooter(Cell label, Row row, TraverseRows above, SheetTable sheet) {
        boolean word = label.text().length() > 2
                || !above.footer().isEmpty()
                || label.origin() == Cell.Origin.COMPUTED
                || sheet.row(row.index() + 1).isLabelled(TraverseTable.SHOULD_BE)
                || (row.has(CommonColumns.DY) && !above.isUnfinished());
        return word && !above.points().isEmpty() && !row.has(CommonColumns.Y);
    }

    private static boolean beginsAsFootnote(Row row, SheetTable sheet) {
        return IntStream.rangeClosed(
                        sheet.heading().firstColumn(), sheet.heading().lastColumn())
                .mapToObj(column -> sheet.grid().at(row.index(), column))
                .filter(cell -> !cell.isEmpty())
                .limit(1)
                .anyMatch(cell -> FOOTNOTE_LABEL.matcher(cell.text()).matches());
    }

    /** The paper form has an angle's correction above it, and a sheet may give that a row of its own: 0°00′03″, or +3. */
    private static boolean holdsCorrection(Row row) {
        List<Cell> cells =
                row.cells(TraverseTable.ANGLE).stream().map(Field::cell).toList();
        if (row.has(CommonColumns.POINT) || row.has(CommonColumns.TO) || !row.has(TraverseTable.ANGLE)) {
            return false;
        }
        if (cells.size() > 1) {
            return cells.get(0).text().matches("|[-−+]?0+")
                    && cells.get(1).text().matches("|[-−+]?0?\\d");
        }
        Cell cell = cells.get(0);
        return AngleText.parse(cell.shown())
                .map(parts -> Math.abs(parts.seconds().doubleValue()) < LARGEST_CORRECTION)
                .orElseGet(() -> cell.shown().matches("[-−+]?(0[.,]00\\d*|\\d{1,2}([.,]\\d)? ?(″|\"|''|cc)?)"));
    }

    private static void decideSides(List<PointRows> points, Decider decider) {
        Stream.concat(points.stream().limit(1), points.stream().skip(Math.max(0, points.size() - 1)))
                .filter(point -> !point.isFarEnd()
                        && Stream.of(TraverseTable.START_BEARING, TraverseTable.END_BEARING)
                                .anyMatch(point.row().table().own()::hasLabel)
                        && !decider.onSheet(point.row().table()).isKnownName(point.name()))
                .forEach(point -> decider.decide(point.row(), ONLY_NAMED));
        if (areOnArrival(points)) {
            decider.decide(points.get(0).row(), LENGTHS_ON_ARRIVAL);
            if (areBearingsOnArrival(points)) {
                decider.decide(points.get(0).row(), BEARINGS_ON_ARRIVAL);
            }
        }
    }

    /**
     * Whether each length stands on the row of the point that it reaches. Only a sheet that makes no sense the usual way is
     * read so: the start has its angle or bearing and no length, and the last point that is no orientation has one.
     */
    private static boolean areOnArrival(List<PointRows> points) {
        int first = IntStream.range(0, points.size())
                .filter(i -> points.get(i).hasLength())
                .min()
                .orElse(0);
        int last = IntStream.range(0, points.size())
                .filter(i -> points.get(i).hasLength())
                .max()
                .orElse(0);
        boolean everyBearing = points.stream().allMatch(point -> point.has(CommonColumns.BEARING));
        if (first == 0
                || first > 2
                || everyBearing
                || points.stream().anyMatch(point -> point.rows().size() != 1)) {
            return false;
        }
        PointRows start = points.get(first - 1);
        boolean startLeads = start.has(TraverseTable.ANGLE)
                || start.has(CommonColumns.BEARING)
                || areBearingsOnArrival(points)
                || (first == 1 && !points.get(last).has(TraverseTable.ANGLE));
        if (!startLeads || !points.subList(first, last).stream().allMatch(PointRows::hasLength)) {
            return false;
        }
        boolean orientedAtEnd = last == points.size() - 2 && points.get(last).has(TraverseTable.ANGLE);
        return last == points.size() - 1 || (first == 2 && orientedAtEnd);
    }

    /** Where lengths are on arrival, so are the bearings if the start has none and the end has one. */
    private static boolean areBearingsOnArrival(List<PointRows> points) {
        return !points.get(0).has(CommonColumns.BEARING)
                && points.get(points.size() - 1).has(CommonColumns.BEARING);
    }

    /** The angles of a polar survey, under the caption of their station, may be headed as a traverse's are. */
    static boolean isNoFieldBook(SheetTable table) {
        boolean polar = (table.titles().nameSetUp() && !table.heading().has(CommonColumns.STATION))
                || (!table.titles().mention(Term.named("subject.traverse"))
                        && ((table.titles().mention(Term.named("title.polar"))
                                        && table.isHeadedElsewhere(CommonColumns.STATION))
                                || (table.titles().mention(Term.named("subject.field-book"))
                                        && table.heading().has(Column.input("targetHeight", Quantity.LENGTH)))));
        // Empty columns of bearings and lengths beside full ones of coordinates wait for form 8.
        boolean measured = table.has(TraverseTable.ANGLE)
                || table.valuesAt(table.heading().firstColumn()).rows().isEmpty()
                || table.titles().mention(Term.named("subject.traverse"))
                || !table.has(CommonColumns.Y)
                || Stream.of(CommonColumns.BEARING, CommonColumns.LENGTH)
                        .flatMap(column -> table.span(column).stream())
                        .anyMatch(span -> !table.valuesAt(span.first()).isEmpty());
        // Bearings and lengths under a list of one station all start there.
        polar |= !table.has(TraverseTable.ANGLE)
                && table.titles().mention(Term.named("subject.field-book"))
                && table.isHeadedElsewhere(CommonColumns.STATION, CommonColumns.Y);
        return !polar
                && measured
                && (!table.heading().has(CommonColumns.TARGET)
                        || table.heading().has(CommonColumns.POINT)
                        || table.has(CommonColumns.TO));
    }
}
