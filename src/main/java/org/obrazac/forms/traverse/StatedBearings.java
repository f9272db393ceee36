package org.obrazac.forms.traverse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.table.SettingType;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.table.values.TwoNames;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleUnit;

/** The bearings that a head states over a traverse whose orientation points are not given: toward its start, and away from its end. */
final class StatedBearings {
    /** The two points in ν(A-17), or after the last word of a label such as Početni direkcioni ugao T 88 - P 15:. */
    private static final Pattern ENDS =
            Pattern.compile("(?:\\(|\\p{Ll}{3} (?:ν ?)?)((?:(?!\\p{Ll}{3})[^():=])+?) ?(?:[):=]|$)");

    private StatedBearings() {}

    /** The same stations, with an orientation before the first and a bearing on the last where their angles need them. */
    static TypedTraverse completed(TypedTraverse traverse) {
        Table table = traverse.table();
        List<Station> course = new ArrayList<>(traverse.course());
        Station back = traverse.back();
        Station start = traverse.start();
        Station end = traverse.end();
        TypedAngle toStart = stated(table, TraverseTable.START_BEARING, start.name(), TwoNames::left);
        if (toStart != null && isUnknown(back) && start.angle() != null && start.bearing() == null) {
            Row head = back == null ? table.row(toStart.ref().row()) : back.row();
            back = new Station(
                    back == null ? new PointEntry("", head, null) : back.point(),
                    null,
                    head,
                    toStart,
                    null,
                    toStart.ref(),
                    head);
        }
        TypedAngle fromEnd = stated(table, TraverseTable.END_BEARING, end.name(), TwoNames::right);
        if (fromEnd != null && isUnknown(traverse.fore()) && end.angle() != null && end.bearing() == null) {
            course.set(
                    course.size() - 1,
                    new Station(
                            end.point(),
                            end.angle(),
                            end.sideRow(),
                            fromEnd,
                            end.length(),
                            end.lengthRef(),
                            end.bearingRow()));
        }
        return new TypedTraverse(
                traverse.name(),
                table,
                back,
                List.copyOf(course),
                traverse.fore(),
                traverse.footer(),
                traverse.lastRow(),
                traverse.rules());
    }

    private static boolean isUnknown(@Nullable Station orientation) {
        return orientation == null
                || (orientation.row().is(TraverseReading.ONLY_NAMED)
                        && orientation.bearing() == null
                        && orientation.angle() == null);
    }

    /** @param otherEnd the end of the label's line at which the traverse's own point makes it the opposite bearing */
    private static @Nullable TypedAngle stated(
            Table table, SettingType caption, String point, Function<TwoNames, String> otherEnd) {
        return table.own()
                .get(caption)
                .flatMap(setting -> setting.speltAngle()
                        .filter(angle -> angle.fault().isEmpty())
                        .map(angle -> {
                            boolean opposite = ENDS.matcher(table.labelOf(setting))
                                    .results()
                                    .flatMap(ends -> TwoNames.in(ends.group(1)).stream())
                                    .anyMatch(ends -> otherEnd.apply(ends).equals(point));
                            BigDecimal seconds = angle.seconds()
                                    .add(opposite ? Decimals.half(AngleUnit.TURN) : BigDecimal.ZERO)
                                    .remainder(AngleUnit.TURN);
                            return new TypedAngle(
                                    seconds,
                                    AngleUnit.SEXAGESIMAL,
                                    setting.value().ref());
                        }))
                .orElse(null);
    }
}
