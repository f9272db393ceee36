package org.obrazac.verify.marks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.protocol.data.Place;
import org.obrazac.text.Message;
import org.obrazac.text.messages.VerifyMessages;

/**
 * Finds values that stand by the wrong name, whatever the layout. A value belongs to items of lists, such as a row and the parcel
 * around that, and a reader takes it for the item whose name is on its line, or else for the one that was named last above it.
 */
final class NameCheck {
    /** In heights of its name: how far a small correction may stand above the line that it belongs to. */
    private static final double RAISED = 1.8;

    private final List<Line> lines;

    /** By an item: the first of its names on the pages. */
    private final Map<Place, String> names = new HashMap<>();

    private final Set<Place> printed = new HashSet<>();

    /** By the kind of item: the names on the last line that had any. */
    private final Map<String, List<Line.Shown>> namesAbove = new HashMap<>();

    private final Set<Place> told = new HashSet<>();
    private final List<Message> faults = new ArrayList<>();

    NameCheck(List<Line> lines) {
        this.lines = lines;
        for (Line line : lines) {
            for (Line.Shown shown : line.all()) {
                if (shown.isData()) {
                    printed.add(shown.place());
                }
                if (shown.role() == Role.NAME
                        || (shown.role().names()
                                && !names.containsKey(shown.place().item()))) {
                    names.putIfAbsent(shown.place().item(), shown.text().strip());
                }
            }
        }
    }

    List<Message> faults() {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            checkRow(line);
            List<Line.Shown> own = namesOn(line);
            List<Line.Shown> below = i + 1 < lines.size() ? namesOn(lines.get(i + 1)) : List.of();
            for (Line.Shown shown : line.all()) {
                for (Place item = shown.place().item();
                        shown.role().isValue() && item.depth() > 0;
                        item = item.parent().item()) {
                    if (names.containsKey(item) && !isRaisedOver(shown, item, below)) {
                        checkName(line.page(), shown, item, own);
                    }
                }
            }
            namesAbove.putAll(own.stream()
                    .collect(Collectors.groupingBy(name -> name.place().item().kind())));
        }
        return faults;
    }

    private static List<Line.Shown> namesOn(Line line) {
        return line.all().stream().filter(shown -> shown.role().names()).toList();
    }

    private static boolean isRaisedOver(Line.Shown value, Place item, List<Line.Shown> below) {
        for (Line.Shown name : below) {
            double rise = value.box().getY() - name.box().getY();
            if (name.place().item().equals(item)
                    && value.box().getHeight() < name.box().getHeight()
                    && rise > 0
                    && rise < RAISED * name.box().getHeight()) {
                return true;
            }
        }
        return false;
    }

    /** @param beside the names on the value's line */
    private void checkName(int page, Line.Shown value, Place item, List<Line.Shown> beside) {
        List<Line.Shown> ofList = beside.stream()
                .filter(name -> name.place().item().parent().equals(item.parent()))
                .toList();
        if (ofList.stream().noneMatch(name -> name.place().item().equals(item))) {
            (ofList.isEmpty() ? namesAbove.getOrDefault(item.kind(), List.of()) : ofList)
                    .stream()
                            .min(Comparator.comparingDouble(name -> Math.abs(
                                    name.box().getCenterX() - value.box().getCenterX())))
                            .filter(nearest -> !nearest.place().item().equals(item))
                            .ifPresent(nearest -> tell(
                                    page, value.place(), item, nearest.place().item()));
        }
    }

    /**
     * Several items may share a line, as in strips side by side. But where one shows a member, another must not leave that very
     * member to another line, and its cells must not be parted by the first's.
     */
    private void checkRow(Line line) {
        List<Place> starts = line.cells().stream()
                .flatMap(cell -> cell.stream().filter(Line.Shown::isData).limit(1))
                .map(Line.Shown::place)
                .toList();
        Set<Place> onLine = line.all().stream().map(Line.Shown::place).collect(Collectors.toSet());
        for (int i = 0; i < starts.size(); i++) {
            Place item = starts.get(i).item();
            boolean parted = false;
            for (Place other : starts.subList(i + 1, starts.size())) {
                if (other.item().equals(item)) {
                    if (parted) {
                        tell(line.page(), starts.get(i + 1), starts.get(i + 1).item(), item);
                    }
                } else if (other.item().parent().equals(item.parent())) {
                    parted = true;
                    if (isElsewhere(moved(other, item), onLine)
                            || isElsewhere(moved(starts.get(i), other.item()), onLine)) {
                        tell(line.page(), other, other.item(), item);
                    }
                }
            }
        }
    }

    private boolean isElsewhere(Place place, Set<Place> onLine) {
        return printed.contains(place) && !onLine.contains(place);
    }

    /** The same member of another item. */
    private static Place moved(Place member, Place item) {
        return member.isItem() || member.depth() == 0
                ? item
                : moved(member.parent(), item).then(member.step());
    }

    /** Once for each item. */
    private void tell(int page, Place value, Place own, Place other) {
        if (told.add(own)) {
            faults.add(Message.of(
                    VerifyMessages.PRINTED_MISPLACED,
                    page,
                    value.toString(),
                    names.getOrDefault(own, own.step()),
                    names.getOrDefault(other, other.step())));
        }
    }
}
