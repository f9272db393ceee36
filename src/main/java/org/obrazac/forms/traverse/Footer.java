package org.obrazac.forms.traverse;

import static org.obrazac.forms.traverse.TraverseResults.ANGLE;
import static org.obrazac.forms.traverse.TraverseResults.BEARING;
import static org.obrazac.forms.traverse.TraverseResults.LENGTH;
import static org.obrazac.forms.traverse.TraverseResults.POINT;
import static org.obrazac.forms.traverse.TraverseTable.ALLOWED;
import static org.obrazac.forms.traverse.TraverseTable.IS;
import static org.obrazac.forms.traverse.TraverseTable.MISCLOSURE;
import static org.obrazac.forms.traverse.TraverseTable.PRECISION;
import static org.obrazac.forms.traverse.TraverseTable.SHOULD_BE;
import static org.obrazac.result.Expression.constant;
import static org.obrazac.result.Expression.hypotenuse;
import static org.obrazac.result.Expression.sum;
import static org.obrazac.result.ResultColumn.named;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Angles;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.traverse.Traverse;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.output.CommonResults;
import org.obrazac.engine.output.Results;
import org.obrazac.result.Expression;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.table.Term;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TraverseMessages;

/**
 * The rows under a traverse: its sums, what they should be, the misclosures, their limits and the precision. They go into the user's
 * own footer rows, and else under the traverse if those rows are free. The row Misclosure has fd in the column of lengths.
 */
final class Footer {
    static final ResultColumn FD = named("fd").inJson().cited();
    static final ResultColumn WHOLE_LENGTH = named("length").inJson().cited();
    private static final ResultColumn ANGULAR = named("angularMisclosure").inJson();
    private static final ResultColumn LEGS = named("legs").inJson();

    private final TraverseResults form;
    private final ComputedTraverse computed;
    private final Map<Term, ResultRow> rows = new LinkedHashMap<>();
    private final Map<Term, Row> sheetRows;
    private final Results results;
    private final Text subject;

    /** The traverse's object in the JSON result. */
    private final ResultRow whole;

    Footer(TraverseResults form, FormContext context) {
        this.form = form;
        this.computed = form.computed();
        this.results = context.results();
        this.subject =
                Message.of(TraverseMessages.TRAVERSE_TITLE, computed.typed().name());
        this.sheetRows = new HashMap<>(computed.typed().footer());
        Traverse traverse = computed.traverse();
        whole = context.results()
                .add("traverses", new ResultRow())
                .with(CommonResults.NAME, computed.typed().name())
                .with(ANGULAR, traverse.angularMisclosure())
                .with(WHOLE_LENGTH, traverse.length())
                .with(LEGS, form.sides());
        List<Term> labels = new ArrayList<>(List.of(IS));
        if (traverse.angularMisclosure() != null || traverse.misclosure() != null) {
            Collections.addAll(labels, SHOULD_BE, MISCLOSURE, ALLOWED);
        }
        if (computed.precision() != null) {
            labels.add(PRECISION);
        }
        addRows(labels, context);
        putAngles();
        putLengths();
        answerLabels();
    }

    /** The labels under a table of several traverses could be meant for any of them. */
    private void answerLabels() {
        Table table = computed.typed().end().row().table();
        if (table.has(TraverseTable.TRAVERSE)) {
            return;
        }
        boolean gon = computed.format().unit() == AngleUnit.GON;
        BiConsumer<String, Term> angle = (label, row) -> find(row, ANGLE)
                .ifPresent(cell -> results.answerUncompared(
                        table,
                        Term.named(label),
                        gon ? inSmallUnits(cell) : new ResultRow().put(named("seconds"), cell.number(), cell),
                        gon ? Unit.CC : Unit.SEC));
        angle.accept("answer.angularMisclosure", MISCLOSURE);
        angle.accept("answer.angularLimit", ALLOWED);
        BiConsumer<String, Optional<ResultCell>> length = (label, cell) ->
                cell.ifPresent(found -> results.answerUncompared(table, Term.named(label), found, Unit.M));
        Axis.BOTH.forEach(axis -> length.accept("answer.f" + axis.letter(), find(MISCLOSURE, axis.difference())));
        length.accept("answer.fd", find(MISCLOSURE, LENGTH));
        length.accept("answer.linearLimit", find(ALLOWED, LENGTH));
    }

    private void addRows(List<Term> labels, FormContext context) {
        TypedTraverse typed = computed.typed();
        Table table = typed.end().row().table();
        Predicate<Term> own = label ->
                typed.footer().containsKey(label) && typed.footer().get(label).has(CommonColumns.POINT);
        Set<Integer> ours = typed.footer().values().stream().map(Row::index).collect(Collectors.toSet());
        boolean room = IntStream.rangeClosed(
                        1, (int) labels.stream().filter(own.negate()).count())
                .map(below -> typed.lastRow() + below)
                .allMatch(row -> ours.contains(row) || context.hasRoom(table, row));
        int next = typed.lastRow() + 1;
        for (Term label : labels) {
            Row row = own.test(label) ? typed.footer().get(label) : room ? table.row(next++) : null;
            ResultRow line =
                    row == null ? context.results().row() : context.results().row(row);
            line.put(POINT.fills(CommonColumns.POINT), label).filledIf(!own.test(label));
            rows.put(label, line);
            if (row != null) {
                sheetRows.put(label, row);
            }
        }
    }

    private void putAngles() {
        AngleFormat format = computed.format();
        List<TypedAngle> angles = computed.typed().course().stream()
                .flatMap(station -> Stream.ofNullable(station.angle()))
                .toList();
        if (angles.isEmpty()) {
            return;
        }
        BigDecimal left = Decimals.sum(angles, angle -> format.round(angle.seconds()));
        UnaryOperator<BigDecimal> asWritten = sum -> form.sense() > 0
                ? sum
                : AngleUnit.TURN.multiply(BigDecimal.valueOf(angles.size())).subtract(sum);
        ResultCell is = row(IS).put(ANGLE, asWritten.apply(left), sum(ANGLE, form.course()))
                .asAngle(format)
                .printedAs(format.text(left));
        BigDecimal misclosure = computed.traverse().angularMisclosure();
        if (misclosure == null) {
            return;
        }
        // The difference of the bearings at both ends, and as many half turns as the shape of the traverse adds to it.
        Optional<ResultRow> back =
                form.back().filter(any -> computed.traverse().measured().firstClosingAngle() == 0);
        ResultCell last = form.course().get(form.sides().size()).get(BEARING);
        Expression turn =
                form.turned(back.map(row -> last.minus(row.get(BEARING))).orElse(last));
        BigDecimal needed = asWritten.apply(left.add(misclosure));
        ResultCell shouldBe = row(SHOULD_BE)
                .put(ANGLE, needed, turn.plus(constant(needed.subtract(turn.number()))))
                .asAngle(format)
                .printedAs(format.text(left.add(misclosure)))
                .within(1, 0);
        Expression halfTurns = constant(Angles.HALF_TURN
                * Math.floorMod(
                        Math.round(needed.subtract(form.givenTurn().number()).doubleValue() / Angles.HALF_TURN), 2));
        shouldBe.inFormulas(is.plus(form.givenTurn().plus(halfTurns).minus(is).withinHalfTurn()));
        row(MISCLOSURE)
                .put(
                        ANGLE,
                        form.sense() < 0 ? misclosure.negate() : misclosure,
                        shouldBe.minus(is).withinHalfTurn())
                .asAngle(format)
                .printedAs(format.text(misclosure))
                .within(1, 0)
                .eitherSign(form);
        ResultCell limit = row(ALLOWED)
                .put(ANGLE, constant(computed.angularLimit()))
                .asAngle(format)
                .within(0.5, 0);
        results.addLive(
                subject,
                TraverseMessages.TRAVERSE_CONTROL_ANGULAR,
                inSmallUnits(row(MISCLOSURE).get(ANGLE)),
                inSmallUnits(limit));
    }

    private void putLengths() {
        Traverse traverse = computed.traverse();
        ResultCell length = row(IS).put(LENGTH, traverse.length(), sum(LENGTH, form.sides()));
        Axis.BOTH.forEach(axis ->
                row(IS).put(axis.difference(), axis.of(traverse.differences()), sum(axis.difference(), form.sides())));
        Point misclosure = traverse.misclosure();
        if (misclosure == null) {
            return;
        }
        Point chord = computed.position(form.sides().size()).minus(computed.position(0));
        Axis.BOTH.forEach(axis -> row(SHOULD_BE)
                .put(
                        axis.difference(),
                        axis.of(chord),
                        form.course()
                                .get(form.sides().size())
                                .get(axis.coordinate())
                                .minus(form.course().get(0).get(axis.coordinate()))));
        ResultCell fd = row(MISCLOSURE).put(LENGTH, computed.linearMisclosure()).within(1, 0);
        for (Axis axis : Axis.BOTH) {
            ResultCell ofAxis = row(MISCLOSURE)
                    .put(
                            axis.difference(),
                            axis.of(misclosure),
                            row(SHOULD_BE).get(axis.difference()).minus(row(IS).get(axis.difference())))
                    .eitherSign(form);
            ofAxis.printedAs(whole.put(named("f" + axis.letter()).inJson().cited(), ofAxis)
                    .printed());
        }
        Expression exact = hypotenuse(
                row(MISCLOSURE).get(Axis.Y.difference()), row(MISCLOSURE).get(Axis.X.difference()));
        fd.follows(exact).printedAs(whole.put(FD, fd).printed());
        ResultCell limit = row(ALLOWED)
                .put(
                        LENGTH,
                        computed.linearLimit(),
                        computed.typed().rules().linearLimit().at(length))
                .within(0.5, 0);
        results.addLive(subject, TraverseMessages.TRAVERSE_CONTROL_LINEAR, fd, limit);
        BigDecimal precision = computed.precision();
        if (precision != null) {
            // N may be taken from the rounded fd, and then be rounded to two digits.
            double ofRounding = Math.min(1, Math.pow(10, -computed.decimals()) / traverse.linearMisclosure());
            Expression sum = constant(length.number());
            row(PRECISION)
                    .put(LENGTH, precision, sum.over(exact))
                    .inFormulas(length.over(exact))
                    .orAs(sum.over(fd))
                    .within(0, precision.doubleValue() * (0.1 + ofRounding));
        }
    }

    /** As a count of seconds or cc. */
    private ResultCell inSmallUnits(ResultCell angle) {
        BigDecimal small = computed.format().unit().small();
        return new ResultRow()
                .put(
                        named("small"),
                        computed.format().small(angle.number()),
                        Decimals.same(small, BigDecimal.ONE) ? angle : angle.over(constant(small)));
    }

    private ResultRow row(Term label) {
        return Objects.requireNonNull(rows.get(label));
    }

    Optional<ResultCell> find(Term label, ResultColumn column) {
        return Optional.ofNullable(rows.get(label)).flatMap(row -> row.find(column));
    }

    /** By their labels, in their order. */
    Map<Term, ResultRow> rows() {
        return rows;
    }

    ResultRow whole() {
        return whole;
    }

    /** Whether a row of the sheet is one of the footer's, typed or added. */
    boolean takes(Row row) {
        return sheetRows.containsValue(row);
    }
}
