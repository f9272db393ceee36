package org.obrazac.forms.traverse;

import static org.obrazac.text.messages.ProtocolMessages.UNIT_METRE;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_HEADLINE;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_HEADLINE_OPEN;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_METRES_OPEN;
import static org.obrazac.text.messages.TraverseMessages.TRAVERSE_PRECISION;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Point;
import org.obrazac.engine.Form;
import org.obrazac.engine.FormContext;
import org.obrazac.engine.Measurements;
import org.obrazac.engine.output.Results;
import org.obrazac.engine.points.KnownPoint;
import org.obrazac.engine.points.Plausibility;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.engine.schedule.Step;
import org.obrazac.result.ResultRow;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.AreaMessages;
import org.obrazac.text.messages.BookMessages;
import org.obrazac.text.messages.TraverseMessages;

/**
 * Form 19: traverses between given points, loops and open traverses, with the controls after A. Milošević. Each gives its
 * new points to the other forms, and may start or end on theirs.
 */
public final class Traverses extends Form {
    public Traverses() {
        super(List.of(TraverseTable.TYPE, TraverseTable.STATIONS, TraverseTable.SIDES), List.of(TraverseTable.blank()));
    }

    @Override
    public void read(FormContext context) {
        TraverseReader.ReadTraverses read = TraverseReader.read(context);
        List<TypedTraverse> traverses = new ArrayList<>(read.typed());
        List<BareTraverse> bare = ofBook(read.bare(), context);
        Map<Integer, ComputedTraverse> computed = new TreeMap<>();
        // A network may start from these points, and must not take them for its own unknowns.
        for (TypedTraverse traverse : traverses) {
            context.schedule()
                    .promise(traverse.inner().stream().map(Station::name).toList());
            context.schedule()
                    .promise(traverse.stations()
                            .filter(station -> station.point().typed() != null)
                            .map(Station::name)
                            .toList());
        }
        // Whether an end is given or open is known only when every form has said which points it computes.
        context.schedule().whenRead(() -> {
            traverses.forEach(traverse -> register(traverse.stations().map(Station::point), context));
            bare.forEach(traverse -> register(traverse.points().stream(), context));
            for (BareTraverse listed : bare) {
                listed.measured(context.fieldBook().get().orElseThrow(), context)
                        .ifPresent(traverse -> {
                            TraverseReader.refuseRepeatedPoints(traverse, context.findings());
                            context.schedule()
                                    .promise(traverse.inner().stream()
                                            .map(Station::name)
                                            .toList());
                            traverses.add(traverse);
                        });
            }
            for (int i = 0; i < traverses.size(); i++) {
                int index = i;
                plan(traverses.get(i), context, result -> computed.put(index, result));
            }
        });
        context.schedule().finish(() -> report(computed.values(), context));
    }

    /** Those that are to be computed here: none where the field book is adjusted as one network. */
    private static List<BareTraverse> ofBook(List<BareTraverse> bare, FormContext context) {
        if (context.fieldBook().get().filter(Measurements::isNetwork).isPresent()) {
            bare.forEach(traverse -> context.findings()
                    .note(traverse.points().get(0).ref(), BookMessages.TRAVERSE_IN_NETWORK, traverse.name()));
            bare.forEach(traverse -> register(traverse.points().stream(), context));
            return List.of();
        }
        bare.forEach(traverse -> context.schedule().promise(traverse.surelyNew()));
        return bare;
    }

    /** Coordinates typed in one traverse serve the others too. */
    private static void register(Stream<PointEntry> entries, FormContext context) {
        entries.forEach(entry -> {
            Point typed = entry.typed();
            if (typed != null) {
                context.points()
                        .add(new KnownPoint(
                                entry.name(), typed, entry.row(), Message.of(AreaMessages.LIST_GIVEN), false));
            }
        });
    }

    private static void plan(TypedTraverse traverse, FormContext context, Consumer<ComputedTraverse> done) {
        Set<String> gives = traverse.inner().stream().map(Station::name).collect(Collectors.toCollection(HashSet::new));
        Predicate<Station> available = station -> context.points().isListed(station.name())
                || (!gives.contains(station.name()) && context.schedule().isPromised(station.name()));
        Set<Station> given = new HashSet<>(List.of(traverse.start()));
        Station back = traverse.back();
        if (back != null && (back.bearing() == null || context.points().isListed(back.name()))) {
            given.add(back);
        }
        Station fore = traverse.fore();
        if (fore != null
                && !traverse.closesOnFirstSide()
                && (traverse.end().bearing() == null || available.test(fore))) {
            given.add(fore);
        }
        if (traverse.isLoop() || available.test(traverse.end()) || given.contains(fore)) {
            given.add(traverse.end());
        } else {
            gives.add(traverse.end().name());
        }
        List<PointEntry> needs =
                traverse.stations().filter(given::contains).map(Station::point).toList();
        context.schedule().add(Step.of(needs, gives, () -> {
            Plausibility.checkPoints(
                    needs.stream().map(entry -> entry.located(context.points())).toList());
            Function<Station, @Nullable Point> known =
                    station -> given.contains(station) ? station.point().position(context.points()) : null;
            ComputedTraverse.of(traverse, known, context.isAudit(), context.findings())
                    .ifPresent(computed -> {
                        publish(computed, gives, context);
                        done.accept(computed);
                    });
        }));
    }

    private static void publish(ComputedTraverse computed, Set<String> names, FormContext context) {
        List<Station> course = computed.typed().course();
        Text source = Message.of(
                computed.traverse().misclosure() == null
                        ? TraverseMessages.TRAVERSE_SOURCE_OPEN
                        : TraverseMessages.TRAVERSE_SOURCE,
                computed.typed().name());
        for (int i = 1; i < course.size(); i++) {
            if (names.contains(course.get(i).name())) {
                context.points()
                        .add(new KnownPoint(
                                course.get(i).name(),
                                computed.position(i),
                                course.get(i).row(),
                                source,
                                true));
            }
        }
    }

    private static void report(Collection<ComputedTraverse> traverses, FormContext context) {
        List<TraverseView> views = new ArrayList<>();
        for (ComputedTraverse computed : traverses) {
            // An audit traces consequences by itself.
            Diagnosis.report(computed, context.isAudit() ? List.of() : traverses, context.findings());
            if (computed.traverse().misclosure() == null) {
                computed.typed().course().stream()
                        .skip(1)
                        .map(Station::name)
                        .forEach(context.results()::addUncontrolled);
                context.findings()
                        .warn(
                                computed.typed().end().point().ref(),
                                TraverseMessages.TRAVERSE_OPEN,
                                computed.typed().name(),
                                computed.typed().end().name());
            }
            Results results = context.results();
            TraverseResults form = new TraverseResults(computed, context);
            results.whenAudited(trace -> TraverseByHand.amend(form, results, trace));
            TraverseControls.of(computed).forEach(results::add);
            addHeadline(form, results);
            results.sketch().add(TraverseSketch.ofJob(computed));
            TraverseView view = TraverseView.of(form);
            results.addSection("traverse", view);
            views.add(view);
        }
        if (!views.isEmpty()) {
            context.results().addInMetres(TraverseSheet.of(views, context.language()));
        }
    }

    private static void addHeadline(TraverseResults form, Results results) {
        ResultRow whole = form.footer().whole();
        String name = form.computed().typed().name();
        BigDecimal precision = form.computed().precision();
        if (whole.has(Footer.FD)) {
            results.addHeadline(
                    Message.of(TRAVERSE_HEADLINE, name, whole.number(Footer.WHOLE_LENGTH)),
                    whole.get(Footer.FD),
                    precision == null ? Message.of(UNIT_METRE) : Message.of(TRAVERSE_PRECISION, precision));
        } else {
            results.addHeadline(
                    Message.of(TRAVERSE_HEADLINE_OPEN, name),
                    whole.get(Footer.WHOLE_LENGTH),
                    Message.of(TRAVERSE_METRES_OPEN));
        }
    }
}
