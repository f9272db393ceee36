package org.obrazac.forms.network.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.core.network.Network;
import org.obrazac.core.network.Observation;
import org.obrazac.core.network.coordinates.Unsolvable;
import org.obrazac.engine.points.Points;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.read.Row;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleFormat;
import org.obrazac.text.Message;
import org.obrazac.text.messages.ObservedMessages;

/** A network as it was typed, with the cell that each of its parts comes from. */
public final class TypedNetwork {
    private static final int MOST_NAMED = 30;

    /** A length has no angle, nor has anything in a plan. */
    record Entry(Observation observation, Row row, @Nullable TypedAngle angle, CellRef ref) {}

    /** A row that is switched off, as it was typed. */
    public record Off(Column kind, String from, String to, String value, String mark, CellRef ref) {}

    private final List<String> points;
    private final List<CellRef> pointRefs;
    private final List<Entry> entries;
    private final List<BaseReader.TypedBase> bases;
    private final NetworkSettings settings;
    private final AngleFormat format;
    private final Map<String, ApproximateReader.Approximate> approximate;
    private final List<Off> off;
    private final DerivedSides derived;
    private final boolean planned;

    TypedNetwork(
            List<String> points,
            List<CellRef> pointRefs,
            List<Entry> entries,
            List<BaseReader.TypedBase> bases,
            NetworkSettings settings,
            Map<String, ApproximateReader.Approximate> approximate,
            List<Off> off,
            DerivedSides derived,
            boolean planned) {
        this.derived = derived;
        this.planned = planned;
        this.approximate = approximate;
        this.off = off;
        this.points = points;
        this.pointRefs = pointRefs;
        this.entries = entries;
        this.bases = bases;
        this.settings = settings;
        this.format = TypedAngle.formatOf(
                entries.stream().map(Entry::angle).filter(Objects::nonNull).toList(), 0);
    }

    public boolean asksAPriori() {
        return settings.aPriori();
    }

    /** In the order of their first appearance. */
    public List<String> points() {
        return points;
    }

    /** Its given points are those that the register holds now. */
    public Network network(Points register) {
        Map<Integer, Point> given = new TreeMap<>();
        Map<Integer, Point> near = new TreeMap<>();
        Set<Integer> datum = new TreeSet<>();
        for (int point = 0; point < points.size(); point++) {
            ApproximateReader.Approximate typed = approximate.get(points.get(point));
            if (typed != null) {
                near.put(point, typed.position());
                if (typed.datum()) {
                    datum.add(point);
                }
            }
            if (register.isListed(points.get(point))) {
                given.put(point, register.get(points.get(point)).positionInMetres());
            }
        }
        NetworkSettings.Value radius = settings.radius();
        return new Network(
                points,
                given,
                entries.stream().map(Entry::observation).toList(),
                bases.stream().map(BaseReader.TypedBase::base).toList(),
                radius == null ? null : radius.number().doubleValue(),
                near,
                datum);
    }

    /** By the points' names, also of those that no observation names. */
    public Map<String, ApproximateReader.Approximate> approximate() {
        return approximate;
    }

    public DerivedSides derived() {
        return derived;
    }

    /** Whether nothing is measured yet, so that the observations' values mean nothing. */
    public boolean isPlan() {
        return planned;
    }

    public List<Off> off() {
        return off;
    }

    public Row row(int observation) {
        return entries.get(observation).row();
    }

    /** The first cell of its value. */
    public CellRef ref(int observation) {
        return entries.get(observation).ref();
    }

    /** Where it is first named. */
    public CellRef refOfPoint(int point) {
        return pointRefs.get(point);
    }

    /** Writes every observation as it was typed. */
    public AngleFormat format() {
        return format;
    }

    /** In arc seconds. */
    public @Nullable BigDecimal triangleLimit() {
        return settings.triangleLimit();
    }

    public void refuse(Unsolvable failure, Findings findings) {
        List<Integer> concerned = failure.points();
        List<String> first =
                concerned.stream().limit(MOST_NAMED).map(points::get).toList();
        Object names = concerned.size() > MOST_NAMED
                ? Message.of(ObservedMessages.NETWORK_MORE_POINTS, first, concerned.size() - MOST_NAMED)
                : first;
        CellRef ref = refOfPoint(concerned.get(0));
        NetworkSettings.Value radius = settings.radius();
        switch (failure.reason()) {
            case UNDETERMINED -> findings.refuse(ref, ObservedMessages.NETWORK_UNDETERMINED, names);
            case PIECES -> findings.refuse(ref, ObservedMessages.NETWORK_IN_PIECES, names);
            case AMBIGUOUS -> findings.refuse(ref, ObservedMessages.NETWORK_AMBIGUOUS, names);
            case COINCIDENT -> findings.refuse(ref, ObservedMessages.NETWORK_POINTS_COINCIDE, names);
            case CONTRADICTORY_BASE ->
                findings.refuse(baseAmong(concerned).orElse(ref), ObservedMessages.BASE_CONTRADICTS, names);
            case NO_SCALE ->
                findings.refuse(radius == null ? ref : radius.ref(), ObservedMessages.SPHERE_WITHOUT_SCALE);
            case NO_CONVERGENCE ->
                findings.refuse(observationAmong(concerned).orElse(ref), ObservedMessages.NETWORK_DIVERGES, names);
        }
    }

    public Optional<CellRef> baseAmong(List<Integer> ends) {
        return bases.stream()
                .filter(typed -> ends.contains(typed.base().from())
                        && ends.contains(typed.base().to()))
                .map(BaseReader.TypedBase::ref)
                .findFirst();
    }

    private Optional<CellRef> observationAmong(List<Integer> ends) {
        return entries.stream()
                .filter(entry -> ends.contains(entry.observation().station())
                        && ends.contains(entry.observation().target()))
                .map(Entry::ref)
                .findFirst();
    }
}
