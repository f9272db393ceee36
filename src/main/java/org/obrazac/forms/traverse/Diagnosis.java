package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.traverse.Blunders;
import org.obrazac.core.traverse.Blunders.Suspect;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.Numerals;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TraverseMessages;

/** Reports a traverse that fails a limit, at the cell where the slip most likely is. */
final class Diagnosis {
    private Diagnosis() {}

    /** @param others the traverses from whose failure this one's may follow */
    static void report(ComputedTraverse computed, Collection<ComputedTraverse> others, Findings findings) {
        if (holds(computed)) {
            return;
        }
        AngleFormat format = computed.format();
        String name = computed.typed().name();
        // A wrong angle breaks the linear limit too, which needs no finding of its own.
        Text failure = computed.angularHolds()
                ? Message.of(
                        TraverseMessages.TRAVERSE_FAILS_LINEAR,
                        name,
                        computed.linearMisclosure(),
                        computed.linearLimit())
                : Message.of(
                        TraverseMessages.TRAVERSE_FAILS_ANGULAR,
                        name,
                        format.smallText(
                                Objects.requireNonNull(computed.traverse().angularMisclosure())),
                        Message.of(
                                TraverseMessages.TRAVERSE_PLUS_MINUS,
                                format.small(computed.angularLimit()),
                                format.smallSymbol()));
        for (ComputedTraverse other : others) {
            Optional<String> taken = pointTakenFrom(other, computed);
            if (taken.isPresent() && !holds(other)) {
                findings.error(
                        computed.typed().ref(),
                        TraverseMessages.TRAVERSE_AFTER_FAILURE,
                        failure,
                        taken.get(),
                        other.typed().name());
                return;
            }
        }
        List<Suspect> suspects = Blunders.of(
                computed.traverse(),
                !computed.angularHolds(),
                computed.linearLimit().doubleValue());
        if (suspects.isEmpty()) {
            findings.error(computed.typed().ref(), TraverseMessages.TRAVERSE_OUT_OF_LIMIT, failure);
            return;
        }
        List<Text> words =
                suspects.stream().map(suspect -> describe(suspect, computed)).toList();
        if (suspects.size() == 1) {
            findings.error(cellOf(suspects.get(0), computed), TraverseMessages.TRAVERSE_BLUNDER, failure, words.get(0));
            return;
        }
        findings.error(
                cellOf(suspects.get(0), computed),
                TraverseMessages.TRAVERSE_BLUNDER_UNCERTAIN,
                failure,
                suspects.size(),
                words.get(0));
        for (int i = 1; i < suspects.size(); i++) {
            findings.note(
                    cellOf(suspects.get(i), computed), TraverseMessages.TRAVERSE_BLUNDER_RIVAL, name, words.get(i));
        }
    }

    private static boolean holds(ComputedTraverse computed) {
        return computed.angularHolds() && computed.linearHolds();
    }

    /** A new point of another traverse on which this one starts, ends or is oriented. */
    private static Optional<String> pointTakenFrom(ComputedTraverse other, ComputedTraverse computed) {
        Set<String> theirs = other.typed().inner().stream().map(Station::name).collect(Collectors.toSet());
        computed.typed().inner().forEach(own -> theirs.remove(own.name()));
        return computed.typed()
                .stations()
                .filter(station -> station.point().typed() == null)
                .map(Station::name)
                .filter(theirs::contains)
                .findFirst();
    }

    private static Station stationOf(Suspect suspect, ComputedTraverse computed) {
        boolean closing = suspect.kind() == Blunders.Kind.ANGLE
                && suspect.index() == computed.traverse().legs().size();
        return closing ? computed.typed().closing() : computed.typed().course().get(suspect.index());
    }

    private static CellRef cellOf(Suspect suspect, ComputedTraverse computed) {
        Station station = stationOf(suspect, computed);
        return switch (suspect.kind()) {
            case ANGLE -> Objects.requireNonNull(station.angle()).ref();
            case BEARING -> Objects.requireNonNull(station.bearing()).ref();
            case LENGTH -> station.lengthRef();
            case END_Y -> station.row().ref(CommonColumns.Y);
            case END_X -> station.row().ref(CommonColumns.X);
        };
    }

    private static Text describe(Suspect suspect, ComputedTraverse computed) {
        Station station = stationOf(suspect, computed);
        BigDecimal metres = Decimals.round(suspect.correction(), 2);
        Text signed = language -> Numerals.signed(metres, language);
        Supplier<String> next =
                () -> computed.typed().course().get(suspect.index() + 1).name();
        AngleFormat whole = new AngleFormat(computed.format().unit(), 0);
        BigDecimal turn = BigDecimal.valueOf(suspect.correction());
        Function<@Nullable TypedAngle, Text> corrected = angle ->
                whole.text(whole.bearing(Objects.requireNonNull(angle).seconds().add(turn)));
        return switch (suspect.kind()) {
            case ANGLE -> {
                boolean atEnd = suspect.index() == 0
                        || suspect.index() == computed.traverse().legs().size();
                yield Message.of(
                        atEnd ? TraverseMessages.SUSPECT_END_ANGLE : TraverseMessages.SUSPECT_ANGLE,
                        station.name(),
                        whole.text(turn.abs()),
                        TraverseTable.isRightHanded(station.row())
                                ? whole.text(whole.bearing(Objects.requireNonNull(station.angle())
                                        .seconds()
                                        .add(turn)
                                        .negate()))
                                : corrected.apply(station.angle()));
            }
            case BEARING ->
                Message.of(
                        TraverseMessages.SUSPECT_BEARING,
                        station.name(),
                        next.get(),
                        whole.text(turn.abs()),
                        corrected.apply(station.bearing()));
            case LENGTH ->
                Message.of(
                        TraverseMessages.SUSPECT_LENGTH,
                        station.name(),
                        next.get(),
                        metres.abs(),
                        Decimals.round(Objects.requireNonNull(station.length()).add(metres), 2));
            case END_Y, END_X ->
                Message.of(
                        TraverseMessages.SUSPECT_COORDINATE,
                        suspect.kind() == Blunders.Kind.END_Y ? "Y" : "X",
                        station.name(),
                        computed.typed().start().name(),
                        signed);
        };
    }
}
