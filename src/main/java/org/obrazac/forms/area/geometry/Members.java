package org.obrazac.forms.area.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Coverage;
import org.obrazac.core.area.Products;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.points.Points;
import org.obrazac.forms.area.read.AreaTables;
import org.obrazac.forms.area.read.ParcelReading;
import org.obrazac.forms.area.read.TypedGroup;
import org.obrazac.forms.area.read.TypedParcel;
import org.obrazac.result.Check;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.SheetMessages;

/** A control group's members: finding them by name, deriving their outline, and Sirke's fourth control. */
public final class Members {
    private static final int MOST_NAMED = 12;

    private Members() {}

    /**
     * The indexes of the named parcels; a name that is unknown, or not clear, is refused.
     *
     * @param alone whether the workbook has no other control group
     */
    public static List<Integer> find(
            TypedGroup group, boolean alone, List<TypedParcel> typedParcels, Findings findings) {
        Setting setting = group.members();
        if (setting == null) {
            List<Integer> titled = IntStream.range(0, typedParcels.size())
                    .filter(i -> standsUnderTitleOf(group, alone, typedParcels.get(i)))
                    .boxed()
                    .toList();
            // A title over the first of several blocks speaks of them all.
            List<Integer> blocks = alone ? blocksOnSheetOf(group, typedParcels) : List.of();
            return blocks.containsAll(titled) ? blocks : titled;
        }
        Map<String, List<Integer>> byName = IntStream.range(0, typedParcels.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> typedParcels.get(i).name()));
        Set<Integer> found = new LinkedHashSet<>();
        CellRef cell = setting.value().ref();
        for (String name : group.memberNames()) {
            List<Integer> named = byName.getOrDefault(name, List.of());
            if (named.isEmpty()) {
                findings.refuse(cell, AreaMessages.MEMBER_UNKNOWN, name);
            } else if (named.size() > 1 || !found.add(named.get(0))) {
                findings.refuse(cell, AreaMessages.MEMBER_TWICE, name);
            } else if (typedParcels.get(named.get(0)).unit() != group.unit()) {
                findings.refuse(cell, AreaMessages.MEMBER_IN_OTHER_UNIT, name);
            }
        }
        if (group.parts().isEmpty() && group.memberNames().isEmpty()) {
            findings.refuse(cell, SheetMessages.NAME_MISSING, AreaTables.MEMBERS);
        }
        return List.copyOf(found);
    }

    /** The figures that captions name on the group's own sheet, if they have all its corners between them. */
    private static List<Integer> blocksOnSheetOf(TypedGroup group, List<TypedParcel> parcels) {
        List<Integer> blocks = IntStream.range(0, parcels.size())
                .filter(i -> parcels.get(i).unit() == group.unit()
                        && parcels.get(i).ref().sheet().equals(group.ref().sheet())
                        && parcels.get(i)
                                .firstRow()
                                .table()
                                .caption(AreaTables.PARCEL)
                                .isPresent())
                .boxed()
                .toList();
        Set<String> corners = blocks.stream()
                .flatMap(i -> parcels.get(i).entries())
                .map(PointEntry::name)
                .collect(Collectors.toSet());
        return group.entries().stream().map(PointEntry::name).allMatch(corners::contains) ? blocks : List.of();
    }

    /** As under Grupe koje ulaze u kontrolnu grupu KG-2. */
    private static boolean standsUnderTitleOf(TypedGroup group, boolean alone, TypedParcel parcel) {
        Table table = parcel.firstRow().table();
        return parcel.unit() == group.unit()
                && table.is(ParcelReading.MEMBERS_OF_GROUP)
                && table.setting(AreaTables.GROUP)
                        .map(name -> name.value().cell().shown())
                        .map(name -> List.of(group.name().split(" ", -1)).contains(name)
                                || group.name().equals(name))
                        .orElse(alone);
    }

    /** The members' outer boundary. Where they fall apart it is that of the largest piece, and the control fails. */
    public static List<Corner> outline(TypedGroup group, List<Parcel> members, Findings findings) {
        Map<Point, Corner> named = cornersOf(members);
        List<List<Point>> pieces =
                new Coverage(members.stream().map(Parcel::shape).toList(), List.of()).outlines();
        if (pieces.size() > 1) {
            findings.error(cellOf(group), AreaMessages.MEMBERS_APART, group.name(), pieces.size());
        }
        // Where members overlap, their sides cross at places that are no points.
        List<Corner> corners = new ArrayList<>(
                pieces.stream()
                        .max(Comparator.comparing(piece -> Products.of(piece).byY()))
                        .orElse(List.of())
                        .stream()
                        .flatMap(point -> Stream.ofNullable(named.get(point.stripped())))
                        .toList());
        if (corners.size() < 3) {
            findings.refuse(cellOf(group), AreaMessages.RING_TOO_SHORT, group.name(), corners.size());
        }
        Set<Corner> onOutline = new HashSet<>(corners);
        named.values().stream()
                .filter(onOutline::contains)
                .findFirst()
                .ifPresent(first -> Collections.rotate(corners, -corners.indexOf(first)));
        return corners;
    }

    private static Map<Point, Corner> cornersOf(List<Parcel> members) {
        Map<Point, Corner> corners = new LinkedHashMap<>();
        members.forEach(member -> member.corners()
                .forEach(corner -> corners.putIfAbsent(corner.position().stripped(), corner)));
        return corners;
    }

    private static CellRef cellOf(TypedGroup group) {
        Setting members = group.members();
        return members == null ? group.ref() : members.value().ref();
    }

    /** The members' sum must be the group's 2P, and they must fill its outline: two slips can cancel in the sum. */
    public static Check fourthControl(Group group, Text subject, Positions positions, Findings findings) {
        Check check = Check.measurement(subject, AreaMessages.GROUP_CONTROL_MEMBERS);
        if (group.members().isEmpty()) {
            return check.saying(AreaMessages.GROUP_VALUE_NO_MEMBERS);
        }
        BigDecimal difference = group.membersDoubleArea().subtract(group.doubleArea());
        boolean explained = Stream.concat(group.corners().stream(), cornersOf(group.members()).values().stream())
                        .anyMatch(corner -> positions.isDisputed(corner.name()))
                || group.members().stream().anyMatch(member -> !member.sound());
        if (check.that(!explained && fit(group, findings)).holds()) {
            check.that(difference.signum() == 0)
                    .elseError(
                            cellOf(group.typed()),
                            AreaMessages.MEMBERS_SUM_DIFFERS,
                            group.name(),
                            group.membersDoubleArea(),
                            group.doubleArea());
        }
        Text value =
                Message.of(AreaMessages.GROUP_VALUE_MEMBERS, group.membersDoubleArea(), group.doubleArea(), difference);
        if (group.isDerived()) {
            findings.warn(cellOf(group.typed()), AreaMessages.OUTLINE_DERIVED, group.name());
            return check.saying(AreaMessages.GROUP_VALUE_DERIVED, value).inconclusive();
        }
        return check.saying(value);
    }

    private static boolean fit(Group group, Findings findings) {
        List<Parcel> members = group.members();
        Coverage coverage = new Coverage(members.stream().map(Parcel::shape).toList(), group.outline());
        Map<Point, Corner> named = cornersOf(members);
        List<Coverage.Overlap> overlaps = coverage.overlaps();
        for (Coverage.Overlap overlap : overlaps) {
            Parcel second = members.get(overlap.second());
            findings.error(
                    second.typed().ref(),
                    AreaMessages.MEMBERS_OVERLAP,
                    members.get(overlap.first()).name(),
                    second.name(),
                    overlap.area(),
                    Decimals.round(overlap.at().y(), 2),
                    Decimals.round(overlap.at().x(), 2));
        }
        List<Coverage.Gap> gaps = coverage.gaps();
        for (Coverage.Gap gap : gaps) {
            List<String> around = gap.corners().stream()
                    .flatMap(p -> Stream.ofNullable(named.get(p.stripped())))
                    .map(Corner::name)
                    .limit(MOST_NAMED)
                    .toList();
            findings.error(cellOf(group.typed()), AreaMessages.MEMBERS_GAP, group.name(), gap.area(), around);
        }
        List<Coverage.Parting> partings = group.isDerived() ? List.of() : coverage.partings(group.outline());
        named.keySet()
                .retainAll(coverage.outlines().stream()
                        .flatMap(List::stream)
                        .map(Point::stripped)
                        .collect(Collectors.toSet()));
        partings.forEach(parting -> report(parting, group.corners(), named, findings));
        return overlaps.isEmpty() && gaps.isEmpty() && partings.isEmpty();
    }

    /** A lone corner that shares one coordinate with a member's is that corner, miscopied under another name. */
    private static void report(
            Coverage.Parting parting, List<Corner> outline, Map<Point, Corner> named, Findings findings) {
        Corner from = outline.get(parting.from());
        Corner next = outline.get((parting.from() + 1) % outline.size());
        Point at = next.position();
        if ((parting.from() + 2) % outline.size() == parting.to() && !named.containsKey(at.stripped())) {
            Set<Point> taken =
                    outline.stream().map(corner -> corner.position().stripped()).collect(Collectors.toSet());
            List<Corner> alike = named.values().stream()
                    .filter(c -> !taken.contains(c.position().stripped()))
                    .filter(c -> Decimals.same(c.position().y(), at.y())
                            || Decimals.same(c.position().x(), at.x()))
                    .toList();
            if (alike.size() == 1 && next.entry().typed() != null) {
                findings.add(Points.twoPositions(
                        Finding.Severity.ERROR, next.known(), alike.get(0).known()));
                return;
            }
        }
        findings.error(
                from.entry().ref(),
                AreaMessages.OUTLINE_PARTS,
                from.name(),
                outline.get(parting.to()).name());
    }
}
