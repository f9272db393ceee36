package org.obrazac.export;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.obrazac.core.grid.EpsgCodes;
import org.obrazac.report.Plan;
import org.obrazac.report.Report;
import org.obrazac.text.Message;
import org.obrazac.text.Resources;
import org.obrazac.text.Text;
import org.obrazac.text.messages.DetailMessages;
import org.obrazac.text.messages.ExportMessages;

/**
 * Chooses the EPSG code that an export may name. A wrong code would put the job elsewhere on the map, so in doubt there is none.
 *
 * <p>A code newer than version 10.076 of the EPSG dataset counts as projected.
 */
final class CoordinateSystem {

    /** Křovák's grid counts X south. These are its variants with both signs changed, which is how such a plan is exported. */
    private static final Set<Integer> SOUTH_TURNED_NORTH = Set.of(5221, 5514, 5516, 8353);

    private static final int SOUTH = 2;

    private CoordinateSystem() {}

    /** Empty, with the reason among the remarks, where the cover names no one system that fits the exported coordinates. */
    static Optional<Integer> of(Plan plan, Report report, List<Text> remarks) {
        List<Integer> onCover = report.cover().stream()
                .filter(fact -> fact.key().equals("system"))
                .flatMap(fact -> EpsgCodes.in(fact.value()).stream())
                .distinct()
                .toList();
        List<Integer> named = onCover.isEmpty() && plan.system() != null ? EpsgCodes.in(plan.system()) : onCover;
        List<Integer> projected =
                named.stream().filter(CoordinateSystem::mayBeProjected).toList();
        if (plan.inHvats()) {
            remarks.add(Message.of(ExportMessages.EXPORT_HVATS));
        } else if (named.isEmpty()) {
            remarks.add(Message.of(DetailMessages.EXPORT_NO_SYSTEM));
        } else if (projected.size() != 1) {
            remarks.add(Message.of(
                    projected.isEmpty() ? ExportMessages.EXPORT_NOT_PROJECTED : ExportMessages.EXPORT_SEVERAL_SYSTEMS,
                    named.stream().map(EpsgCodes::written).toList()));
        } else if (report.xQuarters() == 0
                || (report.xQuarters() == SOUTH && SOUTH_TURNED_NORTH.contains(projected.get(0)))) {
            return Optional.of(projected.get(0));
        } else {
            remarks.add(Message.of(ExportMessages.EXPORT_SYSTEM_TURNED, EpsgCodes.written(projected.get(0))));
        }
        return Optional.empty();
    }

    /** The list is of the other systems, so that a projected one that is newer than the list is accepted. */
    private static boolean mayBeProjected(int code) {
        return Stream.of(Resources.properties("epsg")
                        .getProperty("not-projected", "")
                        .split("\\s+", -1))
                .map(range -> range.split("-", -1))
                .noneMatch(
                        ends -> Integer.parseInt(ends[0]) <= code && code <= Integer.parseInt(ends[ends.length - 1]));
    }
}
