package org.obrazac.forms.area;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.obrazac.core.Point;
import org.obrazac.core.area.Coverage;
import org.obrazac.core.area.Page;
import org.obrazac.forms.area.geometry.Corner;
import org.obrazac.forms.area.geometry.Group;
import org.obrazac.forms.area.read.State;
import org.obrazac.report.Extent;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Sites;
import org.obrazac.report.Sketch;
import org.obrazac.report.Sketch.Label;
import org.obrazac.report.Sketch.Pen;
import org.obrazac.report.Sketch.Shape;
import org.obrazac.report.Sketch.Spot;
import org.obrazac.text.Message;
import org.obrazac.text.messages.AreaMessages;

/** The sketches of parcels and of control groups. */
final class AreaSketches {
    /** About as many names as one page can show. */
    private static final int MOST_NAMES = 150;

    /** A parcel smaller than this part of the overview is a speck on it. */
    private static final double SMALLEST_SHARE = 0.02;

    /** One parcel by itself. */
    record Detail(String name, int points, Sketch sketch) {}

    /** Coordinates below this may be those of a parcel's own system. */
    private static final double LARGEST_LOCAL = 10_000;

    private final List<Lot> parcels;
    private final List<Sketch> each;
    private final boolean inOwnSystems;

    AreaSketches(List<Lot> parcels) {
        this.parcels = parcels;
        this.each = parcels.stream()
                .map(lot -> LotSketches.of(lot, 1, Sketch.Ink.BLACK))
                .toList();
        this.inOwnSystems = overlap(IntStream.range(0, each.size())
                .filter(i -> parcels.get(i).state() == State.NONE)
                .mapToObj(each::get)
                .filter(AreaSketches::isLocal)
                .toList());
    }

    private <T> Stream<T> all(Function<Sketch, List<T>> member) {
        return each.stream().flatMap(one -> member.apply(one).stream());
    }

    /** Parcels in systems of their own have no place on the job's sketch. */
    void addTo(JobSketch job, Set<Lot> wanted) {
        for (int i = 0; i < each.size(); i++) {
            if (inOwnSystems && isLocal(each.get(i))) {
                job.addRepeated(Sketch.EMPTY);
            } else if (wanted.contains(parcels.get(i))) {
                job.add(each.get(i));
            }
        }
        LotSketches.explainParts(job, List.copyOf(wanted));
    }

    /** The parcels alone, for the local page and for templates of earlier releases. */
    Sketch overview() {
        boolean crowded = isCrowded(List.of(Extent.of(all(Sketch::shapes).flatMap(Shape::spots))));
        double speck = crowded ? 2 * SMALLEST_SHARE * extentOf(parcels) : 0;
        return new Sketch(
                all(Sketch::shapes).toList(),
                crowded ? List.of() : all(Sketch::marks).distinct().toList(),
                all(Sketch::labels).filter(label -> label.room() >= speck).toList(),
                parcels.get(0).unit());
    }

    /** The parcels whose points the job's sketch cannot name, each by itself. */
    List<Detail> details() {
        boolean crowded = isCrowded(Sites.of(each.stream().map(Sketch::extent).toList()));
        return IntStream.range(0, each.size())
                .filter(i -> crowded || (inOwnSystems && isLocal(each.get(i))))
                .mapToObj(i ->
                        new Detail(parcels.get(i).name(), each.get(i).marks().size(), each.get(i)))
                .toList();
    }

    /** Whether drawings of these extents have too many points to name, or a parcel that is a speck. */
    private boolean isCrowded(List<Extent> drawings) {
        return parcels.size() > 1
                && (all(Sketch::marks).distinct().limit(MOST_NAMES + 1).count() > MOST_NAMES
                        || each.stream()
                                .map(Sketch::extent)
                                .anyMatch(parcel -> drawings.stream()
                                        .anyMatch(whole -> whole.reaches(parcel.centre(), 0)
                                                && parcel.size() < whole.size() * SMALLEST_SHARE)));
    }

    private static boolean isLocal(Sketch parcel) {
        Spot centre = parcel.extent().centre();
        return Math.max(Math.abs(centre.y()), Math.abs(centre.x())) < LARGEST_LOCAL;
    }

    /** Whether the middle of one lies in another, as it does where each was measured from an origin of its own. */
    private static boolean overlap(List<Sketch> parcels) {
        for (int i = 0; i < parcels.size(); i++) {
            Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
            for (List<Spot> ring : parcels.get(i).shapes().get(0).rings()) {
                area.moveTo(ring.get(0).y(), ring.get(0).x());
                ring.forEach(spot -> area.lineTo(spot.y(), spot.x()));
                area.closePath();
            }
            Rectangle2D bounds = area.getBounds2D();
            for (int other = 0; other < parcels.size(); other++) {
                Spot middle = parcels.get(other).labels().get(0).at();
                if (other != i && bounds.contains(middle.y(), middle.x()) && area.contains(middle.y(), middle.x())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double extentOf(List<Lot> parcels) {
        return extent(parcels.stream()
                .flatMap(p -> p.shape().outline().points().stream())
                .toList());
    }

    private static double extent(List<Point> points) {
        DoubleSummaryStatistics y =
                points.stream().mapToDouble(p -> p.y().doubleValue()).summaryStatistics();
        DoubleSummaryStatistics x =
                points.stream().mapToDouble(p -> p.x().doubleValue()).summaryStatistics();
        return Math.max(y.getMax() - y.getMin(), x.getMax() - x.getMin());
    }

    /** Each page's subgroup is shaded and numbered; what stays white between them is the central polygon. */
    static Sketch of(Group group) {
        List<Shape> shapes = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        List<Page> pages = group.recapitulation().pages();
        for (int p = 0; p < pages.size(); p++) {
            List<Point> ring = pages.get(p).subgroup().lines().stream()
                    .map(line -> group.reduction().full(line.point()))
                    .toList();
            shapes.add(Shape.ring(Spot.of(ring), Pen.DASHED, p + 1));
            labels.add(new Label(
                    Spot.of(Coverage.inside(List.of(ring))), Message.of(AreaMessages.GROUP_PAGE_SHORT, p + 1)));
        }
        group.members().forEach(member -> shapes.add(LotSketches.shape(member.shape(), Pen.THIN, 0)));
        shapes.add(Shape.ring(
                Spot.of(group.corners().stream().map(Corner::position).toList()), Pen.BOLD, 0));
        return new Sketch(
                shapes,
                group.corners().stream().map(Corner::mark).toList(),
                labels,
                group.typed().unit());
    }
}
