package org.obrazac.engine.audit;

import static org.obrazac.result.ResultColumn.named;
import static org.obrazac.text.messages.AuditMessages.AUDIT_AS_COMPUTED;
import static org.obrazac.text.messages.AuditMessages.AUDIT_AS_TYPED;
import static org.obrazac.text.messages.AuditMessages.AUDIT_LEFT;
import static org.obrazac.text.messages.AuditMessages.AUDIT_OWN_CONTROLS;
import static org.obrazac.text.messages.AuditMessages.AUDIT_OWN_OTHERS;
import static org.obrazac.text.messages.AuditMessages.AUDIT_RIGHT;
import static org.obrazac.text.messages.ProtocolMessages.PROTOCOL_CONTROL;
import static org.obrazac.text.messages.ProtocolMessages.PROTOCOL_SUBJECT;
import static org.obrazac.text.messages.ProtocolMessages.PROTOCOL_VERDICT;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.trace.OwnControls;
import org.obrazac.engine.trace.Trace;
import org.obrazac.engine.trace.TypedValue;
import org.obrazac.report.Control;
import org.obrazac.report.Listing;
import org.obrazac.result.ResultCell;
import org.obrazac.result.ResultColumn;
import org.obrazac.result.ResultRow;
import org.obrazac.result.ResultTable;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Language;
import org.obrazac.text.Message;

/** Makes the person's own controls from the typed values, and sets typed values beside the computed ones. */
final class OwnControlReport {
    /** With more controls than this, only those that fail are listed. */
    private static final int MOST_LISTED = 200;

    private static final ResultColumn SUBJECT = named("subject", PROTOCOL_SUBJECT);
    private static final ResultColumn NAME = named("control", PROTOCOL_CONTROL);
    private static final ResultColumn LEFT = named("left", AUDIT_LEFT).inJson();
    private static final ResultColumn RIGHT = named("right", AUDIT_RIGHT).inJson();
    private static final ResultColumn VERDICT = named("verdict", PROTOCOL_VERDICT);
    private static final ResultColumn VERDICT_CODE = named("verdictCode").inJson("verdict");

    /** The pages get these two as messages, since verifying takes a string for a name that no release may change. */
    private static final ResultColumn SUBJECT_IN_WORDS = named("subjectInWords").inJson("subject");

    private static final ResultColumn NAME_IN_WORDS = named("controlInWords").inJson("name");

    private record Compared(OwnControls.Balance balance, BigDecimal left, BigDecimal right, boolean holds) {}

    private record Data(List<Listing> listings) {}

    private final Comparison comparison;
    private final Book book;
    private final OwnControls declared;
    private final List<Compared> made;

    OwnControlReport(Comparison comparison, Book book) {
        this.comparison = comparison;
        this.book = book;
        this.declared = comparison.computation().trace().ownControls();
        this.made = declared.balances().stream()
                .flatMap(balance -> make(balance).stream())
                .toList();
    }

    private Optional<CellRef> refOf(ResultCell result) {
        return comparison.computation().trace().refOf(result);
    }

    private Optional<Entry> entryOf(ResultCell result) {
        return refOf(result).flatMap(comparison::entryAt);
    }

    /** With our convention of signs. A cell that we do not compute is an input, as in a recapitulation that stands alone. */
    private Optional<BigDecimal> typed(ResultCell result) {
        return entryOf(result)
                .map(entry -> entry.sign() < 0 ? entry.typed().negate() : entry.typed())
                .or(() -> refOf(result)
                        .flatMap(ref ->
                                TypedValue.of(new Trace.Value(ref, BigDecimal.ZERO, null, null, 0), book::stored))
                        .map(TypedValue::value));
    }

    private Optional<Compared> make(OwnControls.Balance balance) {
        List<ResultCell> cells =
                Stream.concat(balance.left().stream(), balance.right().stream()).toList();
        if (cells.stream().anyMatch(cell -> typed(cell).isEmpty())) {
            return Optional.empty();
        }
        BigDecimal left = Decimals.sum(balance.left(), cell -> typed(cell).orElseThrow());
        BigDecimal right =
                Decimals.sum(balance.right(), cell -> typed(cell).orElseThrow()).add(balance.given());
        // Each value may have been rounded as it was written.
        double rounding = cells.stream()
                .flatMap(cell -> entryOf(cell).stream())
                .mapToDouble(entry -> entry.notation().step() * 0.5001)
                .sum();
        int decimals = Math.max(left.scale(), right.scale());
        return Optional.of(new Compared(
                balance,
                Decimals.padded(left, decimals),
                Decimals.padded(right, decimals),
                left.subtract(right).abs().doubleValue() <= rounding));
    }

    /** A row for each control that could be made. */
    List<ResultRow> rows(Language language) {
        return made.stream()
                .map(one -> new ResultRow()
                        .with(SUBJECT, one.balance.subject())
                        .with(NAME, one.balance.name())
                        .with(SUBJECT_IN_WORDS, one.balance.subject().in(language))
                        .with(NAME_IN_WORDS, one.balance.name().in(language))
                        .with(LEFT, one.left)
                        .with(RIGHT, one.right)
                        .with(VERDICT, Control.Verdict.of(one.holds).words())
                        .with(VERDICT_CODE, Control.Verdict.of(one.holds))
                        .failedIf(!one.holds))
                .toList();
    }

    /** Adds them to the report, with the typed values beside the computed ones. */
    void addSection(List<ResultRow> rows, Results results) {
        List<Listing> listings = Stream.concat(
                        Stream.of(controls(rows)), declared.tables().stream().map(this::sideBySide))
                .filter(table -> !table.isEmpty())
                .map(ResultTable::listing)
                .toList();
        if (!listings.isEmpty()) {
            results.addSection("own-controls", new Data(listings));
        }
    }

    private static ResultTable controls(List<ResultRow> rows) {
        ResultTable table = new ResultTable("ownControls", AUDIT_OWN_CONTROLS, SUBJECT, NAME, LEFT, RIGHT, VERDICT);
        boolean all = rows.size() <= MOST_LISTED;
        rows.stream().filter(row -> all || row.kind() == Listing.Kind.FAILED).forEach(table::append);
        if (!all) {
            table.add(
                    null,
                    Message.of(AUDIT_OWN_OTHERS, rows.size() - table.rows().size()),
                    null,
                    null,
                    Control.Verdict.HOLDS.words());
        }
        return table;
    }

    /** It has no rows if nothing is typed. */
    private ResultTable sideBySide(OwnControls.SideBySide shown) {
        ResultTable table = new ResultTable("sideBySide", shown.title())
                .column("name", shown.rowHeading())
                .column(
                        "value",
                        shown.headings().stream()
                                .flatMap(heading -> Stream.of(
                                        Message.of(AUDIT_AS_TYPED, heading), Message.of(AUDIT_AS_COMPUTED, heading)))
                                .toList());
        if (shown.lines().stream()
                .flatMap(line -> line.cells().stream())
                .anyMatch(cell -> typed(cell).isPresent())) {
            for (OwnControls.Line line : shown.lines()) {
                table.add(
                                line.label(),
                                line.cells().stream()
                                        .flatMap(this::typedAndComputed)
                                        .toList())
                        .failedIf(line.cells().stream()
                                .flatMap(cell -> refOf(cell).stream())
                                .anyMatch(comparison.faults()::containsKey));
            }
        }
        return table;
    }

    private Stream<Object> typedAndComputed(ResultCell result) {
        return entryOf(result)
                .map(entry -> Stream.<Object>of(entry.notation().digits(entry.typed()), entry.right()))
                .orElseGet(() -> Stream.of(
                        typed(result).<Object>map(value -> value).orElse(""),
                        result.isFilled() ? result.number() : ""));
    }
}
