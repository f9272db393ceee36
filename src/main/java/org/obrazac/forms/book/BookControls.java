package org.obrazac.forms.book;

import static org.obrazac.text.messages.BookMessages.BOOK_CONTROL_VALUE;
import static org.obrazac.text.messages.BookMessages.MORE_READINGS_FAIL;

import java.math.BigDecimal;
import java.util.List;
import org.obrazac.core.Decimals;
import org.obrazac.core.book.BookCheck;
import org.obrazac.core.book.Comparisons;
import org.obrazac.report.Control;
import org.obrazac.result.Check;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Numerals;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.BookMessages;

/** The controls of a book: one for each kind of comparison that the core made. Its words are the message {@code book.control.KIND}. */
record BookControls(Comparisons comparisons, TypedBook book) {
    /** Of the failures of one control at one station, so many get a finding. The protocol's tables mark them all. */
    private static final int MOST_TOLD = 5;

    /** A smaller angle, in arc seconds, is written as a count of seconds or cc. */
    private static final double LARGEST_SMALL = 600;

    List<Check> checks() {
        return comparisons.tallies().entrySet().stream()
                .map(tally -> check(tally.getKey(), tally.getValue()))
                .toList();
    }

    private Check check(BookCheck kind, Comparisons.Tally tally) {
        Text name = Message.named("book.control." + Records.nameOf(kind));
        Comparisons.Comparison worst = tally.worst();
        // The instrument computed from the same readings as we do, so agreeing with it shows nothing of the
        // measurement.
        boolean arithmetic = kind == BookCheck.RECORDED || kind == BookCheck.WAY_BACK;
        Check check = new Check(
                        arithmetic ? Control.Kind.ARITHMETIC : Control.Kind.MEASUREMENT, BookTable.TYPE.title(), name)
                .saying(
                        BOOK_CONTROL_VALUE,
                        tally.count(),
                        shown(kind, worst, worst.misfit()),
                        shown(kind, worst, worst.limit()),
                        worst.reading().station(),
                        worst.reading().target());
        Check.Outcome outcome = check.that(tally.failedByStation().isEmpty());
        BookCells cells = book.cells();
        tally.failedByStation().forEach((station, failed) -> {
            for (Comparisons.Comparison each : failed.subList(0, Math.min(MOST_TOLD, failed.size()))) {
                outcome.elseError(
                        cells.of(each.reading()),
                        failureOf(kind),
                        station,
                        each.reading().target(),
                        shown(kind, each, each.misfit()),
                        shown(kind, each, each.limit()),
                        cells.of(each.other()));
            }
            if (failed.size() > MOST_TOLD) {
                outcome.elseError(
                        cells.of(failed.get(MOST_TOLD).reading()),
                        MORE_READINGS_FAIL,
                        name,
                        station,
                        failed.size() - MOST_TOLD,
                        cells.of(failed.get(failed.size() - 1).reading()));
            }
        });
        return check;
    }

    /** It is given the station, the target, the misfit, the limit, and the cell with which the reading was compared. */
    private static MessageKey failureOf(BookCheck kind) {
        return switch (kind) {
            case COLLIMATION -> BookMessages.COLLIMATION_OUT_OF_LIMIT;
            case INDEX -> BookMessages.INDEX_OUT_OF_LIMIT;
            case DIRECTIONS -> BookMessages.DIRECTIONS_DISAGREE;
            case ZENITHS -> BookMessages.ZENITHS_DISAGREE;
            case LENGTHS, BOTH_WAYS -> BookMessages.LENGTHS_DISAGREE;
            case ORIENTATION -> BookMessages.ORIENTATION_OUT_OF_LIMIT;
            case KNOWN_LENGTH -> BookMessages.LENGTH_AGAINST_COORDINATES;
            case FIX -> BookMessages.FIX_OUT_OF_LIMIT;
            case TWICE -> BookMessages.POINT_IN_TWO_PLACES;
            case STATION -> BookMessages.STATION_IN_TWO_PLACES;
            case RISE_BOTH_WAYS -> BookMessages.RISES_DISAGREE;
            case HEIGHT_TRAVERSE -> BookMessages.HEIGHT_TRAVERSE_OUT_OF_LIMIT;
            case HEIGHT_NETWORK -> BookMessages.HEIGHT_NETWORK_OUT_OF_LIMIT;
            case HEIGHT -> BookMessages.HEIGHTS_DISAGREE;
            case RECORDED -> BookMessages.RECORDED_DIFFERS;
            case WAY_BACK -> BookMessages.POLAR_POINT_DIFFERS;
        };
    }

    private Text shown(BookCheck kind, Comparisons.Comparison comparison, double value) {
        if (!comparison.reading().source().part().isAngle() || kind.isOfHeights()) {
            return language -> Numerals.plain(Decimals.round(Math.abs(value), 3), language) + "\u00a0m";
        }
        AngleFormat format = book.format();
        BigDecimal seconds = BigDecimal.valueOf(Math.abs(value));
        return Math.abs(value) < LARGEST_SMALL
                ? language -> Numerals.plain(format.small(seconds), language) + format.smallSymbol()
                : format.text(seconds);
    }
}
