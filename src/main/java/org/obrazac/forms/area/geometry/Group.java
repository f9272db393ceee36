package org.obrazac.forms.area.geometry;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.obrazac.core.Decimals;
import org.obrazac.core.Point;
import org.obrazac.core.area.Page;
import org.obrazac.core.area.Paging;
import org.obrazac.core.area.Paging.Slot;
import org.obrazac.core.area.Products;
import org.obrazac.core.area.Recapitulation;
import org.obrazac.core.area.Reduction;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.read.TypedGroup;
import org.obrazac.sheet.Findings;
import org.obrazac.text.messages.AreaMessages;

/**
 * A control group, computed.
 *
 * @param corners the outline, each point once
 * @param pages each page's rows as they are written, the two repeated ones included
 * @param run the whole outline in one run, in the written coordinates
 */
public record Group(
        TypedGroup typed,
        List<Parcel> members,
        Reduction reduction,
        List<Corner> corners,
        List<List<Written>> pages,
        Products run,
        Recapitulation recapitulation) {
    /** A row of a page, in reduced coordinates. */
    public record Written(PointEntry entry, Point point, boolean carried) {}

    private static final Reduction UNREDUCED = new Reduction(BigDecimal.ZERO, BigDecimal.ZERO);

    /** From the outline that the user wrote, as a list or in pages. */
    public static Group ofTyped(TypedGroup typed, List<Parcel> members, FormContext context) {
        Reduction typedReduction = Objects.requireNonNullElse(typed.reduction(), UNREDUCED);
        Function<PointEntry, Corner> corner = entry -> new Corner(
                entry,
                entry.typed() == null
                        ? entry.position(context.points())
                        : typedReduction.full(entry.position(context.points())));
        List<List<PointEntry>> own = typed.ownPoints();
        List<Corner> corners = own.stream().flatMap(List::stream).map(corner).toList();
        // Typed corners may be reduced, while those that are looked up are not.
        corners.stream()
                .map(Corner::entry)
                .collect(Collectors.partitioningBy(entry -> entry.typed() != null && typed.reduction() != null))
                .values()
                .forEach(entries -> Plausibility.checkPoints(entries.stream()
                        .map(entry -> entry.located(context.points()))
                        .toList()));
        if (!typed.isPaged()) {
            Positions.checkClosingRows(typed.entries(), corners.size(), context.points(), context.findings());
            return ofOutline(typed, members, corners);
        }
        List<List<Slot>> slots = Paging.pages(own.stream().map(List::size).toList());
        List<List<Corner>> rows = typed.parts().stream()
                .map(part -> part.entries().stream().map(corner).toList())
                .toList();
        for (int p = 0; p < slots.size(); p++) {
            for (int r = 0; r < slots.get(p).size(); r++) {
                compare(
                        rows.get(p).get(r),
                        corners.get(slots.get(p).get(r).point()),
                        typedReduction,
                        context.findings());
            }
        }
        // The user's pages are computed as they are written, so they are not reduced further.
        return of(typed, members, typedReduction, corners, slots, rows);
    }

    /** From a plain outline, which is reduced and paged here. */
    public static Group ofOutline(TypedGroup typed, List<Parcel> members, List<Corner> corners) {
        Reduction reduction = Objects.requireNonNullElseGet(
                typed.reduction(),
                () -> typed.showsProducts()
                        ? UNREDUCED
                        : Reduction.chosenFor(
                                corners.stream().map(Corner::position).toList()));
        List<List<Slot>> slots = Paging.pages(Paging.sizes(corners.size(), typed.pageSize()));
        List<List<Corner>> rows = slots.stream()
                .map(page ->
                        page.stream().map(slot -> corners.get(slot.point())).toList())
                .toList();
        return of(typed, members, reduction, corners, slots, rows);
    }

    private static Group of(
            TypedGroup typed,
            List<Parcel> members,
            Reduction reduction,
            List<Corner> corners,
            List<List<Slot>> slots,
            List<List<Corner>> rows) {
        int decimals = Math.max(
                2,
                rows.stream()
                        .flatMap(List::stream)
                        .mapToInt(c -> reduction.written(c.position()).decimals())
                        .max()
                        .orElse(0));
        Function<Corner, Point> written =
                corner -> reduction.written(corner.position()).padded(decimals);
        List<List<Written>> pages = IntStream.range(0, rows.size())
                .mapToObj(p -> IntStream.range(0, rows.get(p).size())
                        .mapToObj(r -> new Written(
                                rows.get(p).get(r).entry(),
                                written.apply(rows.get(p).get(r)),
                                slots.get(p).get(r).carried()))
                        .toList())
                .toList();
        Products run = Products.of(corners.stream().map(written).toList());
        List<Page> sums = pages.stream()
                .map(page -> Page.of(page.stream().map(Written::point).toList()))
                .toList();
        return new Group(typed, members, reduction, corners, pages, run, new Recapitulation(sums, run.byY()));
    }

    private static void compare(Corner copy, Corner original, Reduction reduction, Findings findings) {
        if (!copy.name().equals(original.name())) {
            findings.error(
                    copy.entry().ref(),
                    AreaMessages.CARRIED_POINT_DIFFERS,
                    copy.name(),
                    original.name(),
                    original.entry().ref());
        } else if (!copy.position().coincides(original.position())) {
            boolean onY =
                    !Decimals.same(copy.position().y(), original.position().y());
            Function<Corner, BigDecimal> value = corner -> onY
                    ? reduction.written(corner.position()).y()
                    : reduction.written(corner.position()).x();
            findings.error(
                    copy.known().cellDifferingFrom(original.position()),
                    AreaMessages.CARRIED_ROW_DIFFERS,
                    copy.name(),
                    value.apply(copy),
                    value.apply(original),
                    original.known().cellDifferingFrom(copy.position()));
        }
    }

    public String name() {
        return typed.name();
    }

    /** Whether the outline was taken from the members, and so cannot control them. */
    public boolean isDerived() {
        return typed.parts().isEmpty();
    }

    public BigDecimal doubleArea() {
        return run.byY().abs();
    }

    public BigDecimal membersDoubleArea() {
        return Decimals.sum(members, member -> member.shape().straightDoubleArea());
    }

    public List<Point> outline() {
        return corners.stream().map(Corner::position).toList();
    }
}
