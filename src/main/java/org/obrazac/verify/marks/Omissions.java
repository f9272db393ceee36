package org.obrazac.verify.marks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.obrazac.protocol.data.Place;
import org.obrazac.report.Control;
import org.obrazac.report.JobSketch;
import org.obrazac.report.Listing;
import org.obrazac.report.Report;

/** What this release's pages print and a protocol's do not, sorted by whether its maker may have left that out. */
final class Omissions {
    /** These sections hold no result. */
    private static final Set<String> WITHOUT_RESULTS = Set.of("reading", JobSketch.TEMPLATE);

    private static final Place SECTIONS = Place.ROOT.then("sections");

    private final TodaysData data;
    private final Claims claims;

    /** The places that the protocol prints, and all that they lie in. */
    private final Set<Place> printed = new HashSet<>();

    private final Set<String> printedKinds = new HashSet<>();
    private final Set<Place> itemsWithFigures = new HashSet<>();
    private final Set<Place> itemsWithNames = new HashSet<>();

    /** By an item: its own members that are left out. */
    private final Map<Place, Map<Place, Role>> byItem = new HashMap<>();

    private final Set<Place> forbidden = new LinkedHashSet<>();
    private final List<Place> doubtful = new ArrayList<>();
    private final List<Place> newer = new ArrayList<>();

    Omissions(List<Line> lines, TodaysData data, TodaysPages today, Claims claims) {
        this.data = data;
        this.claims = claims;
        lines.forEach(line -> line.all().stream().filter(Line.Shown::isData).forEach(this::learn));
        today.printed().forEach((place, role) -> {
            if (!printed.contains(place)) {
                byItem.computeIfAbsent(place.item(), any -> new HashMap<>()).put(place, role);
                sort(place, role);
            }
        });
    }

    private void learn(Line.Shown shown) {
        printedKinds.add(shown.place().kind());
        for (Place outer = shown.place(); outer.depth() > 0 && printed.add(outer); outer = outer.parent()) {}
        if (shown.role().names()) {
            itemsWithNames.add(shown.place().item());
        }
        for (Place item = shown.place().item();
                shown.role() == Role.FIGURE && item.depth() > 0 && itemsWithFigures.add(item);
                item = item.parent().item()) {}
    }

    private void sort(Place place, Role role) {
        Place whole = place;
        Place section = Place.ROOT;
        boolean isNewer = false;
        for (Place outer = place; outer.depth() > 0; outer = outer.parent()) {
            whole = printed.contains(outer) ? whole : outer;
            section = outer.parent().equals(SECTIONS) ? outer : section;
            isNewer |= !printed.contains(outer)
                    && idOf(outer).filter(claims.isNewer()).isPresent();
        }
        boolean ofResults =
                section.depth() == 0 || !WITHOUT_RESULTS.contains(idOf(section).orElseThrow());
        if (isNewer || !ofResults) {
            newer.add(place);
        } else if (section.depth() > 0
                && (!printed.contains(section) || (role == Role.FIGURE && !itemsWithFigures.contains(section)))) {
            forbidden.add(section);
        } else if (!claims.builtIn()) {
            doubtful.add(place);
        } else if (isAlwaysPrinted(whole) || printedKinds.contains(place.kind())) {
            forbidden.add(whole);
        } else if (isInList(place, whole) || (role.names() && !itemsWithNames.contains(place.item()))) {
            doubtful.add(place);
        } else {
            newer.add(place);
        }
    }

    /** That of a section, a listing or a message; empty for anything else. */
    private Optional<String> idOf(Place place) {
        int count = place.step().indexOf('@');
        if (count > 0 && !(data.at(place) instanceof Report.Fact)) {
            return Optional.of(place.step().substring(0, count));
        }
        return data.at(place) instanceof Listing listing ? Optional.of(listing.id()) : Optional.empty();
    }

    /** Every release prints all controls with their verdicts, all main results and findings, and each listing that it has. */
    private boolean isAlwaysPrinted(Place whole) {
        Object value = data.at(whole);
        return (whole.depth() <= 2 && (whole.isItem() || value instanceof List))
                || value instanceof Control.Verdict
                || value instanceof Listing
                || (whole.step().equals("rows") && data.at(whole.parent()) instanceof Listing);
    }

    /** Whether whole rows are left out with it, and not only a member of each. */
    private static boolean isInList(Place place, Place whole) {
        return place.item().depth() >= whole.depth() && !place.isItem();
    }

    /** The members of an item that are left out. */
    Map<Place, Role> of(Place item) {
        return byItem.getOrDefault(item, Map.of());
    }

    /** The sections, tables, rows and values that no honest protocol of this kind lacks. */
    Set<Place> forbidden() {
        return forbidden;
    }

    /** The values that other templates may have left out, and that a reader may miss. */
    List<Place> doubtful() {
        return doubtful;
    }

    /** The values that no row has, or that the protocol's release did not know: this release may have begun to print them. */
    List<Place> newer() {
        return newer;
    }
}
