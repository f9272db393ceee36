package org.obrazac.forms.network.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.obrazac.sheet.Findings;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.ObservedMessages;

/** Finds the station and the two arms of angles that are named by their points, or listed by triangle. */
final class AngleShapes {
    private static final Pattern ANGLE_SIGN = Pattern.compile("^[∠∡∢<] ?|[()]");
    private static final Pattern BETWEEN = Pattern.compile(" ?[-–—,;] ?| ");

    /** A capital with its digits, for names that are written together, as in ASB or T1T2T3. */
    private static final Pattern LETTER = Pattern.compile("(?=\\p{Lu})");

    /** An angle at a station, clockwise from its left arm to its right one. */
    record Arms(String station, String left, String right) {}

    private AngleShapes() {}

    /** Empty unless the text names three different points. */
    static Optional<Arms> named(String text) {
        String bare = ANGLE_SIGN.matcher(text).replaceAll("");
        List<String> names = (BETWEEN.matcher(bare).find() ? BETWEEN : LETTER)
                .splitAsStream(bare)
                .toList();
        return Set.copyOf(names).size() == 3 && names.size() == 3
                ? Optional.of(new Arms(names.get(1), names.get(0), names.get(2)))
                : Optional.empty();
    }

    /**
     * The first triangle's vertices count as clockwise. Each further one lies on the other side of the side that it shares with an earlier one,
     * whichever way it is listed.
     */
    static Map<Row, Arms> ofTriangles(List<Table> tables, Findings findings) {
        List<List<Row>> waiting = triangles(tables, findings);
        Set<List<String>> sides = new HashSet<>();
        Map<Row, Arms> arms = new HashMap<>();
        while (!waiting.isEmpty()) {
            List<Row> next = waiting.stream()
                    .filter(rows -> shares(rows, sides) || shares(reversed(rows), sides))
                    .findFirst()
                    .orElse(waiting.get(0));
            waiting.remove(next);
            List<Row> clockwise = shares(next, sides) ? reversed(next) : next;
            for (int i = 0; i < 3; i++) {
                arms.put(
                        clockwise.get(i),
                        new Arms(vertex(clockwise, i), vertex(clockwise, i + 1), vertex(clockwise, i + 2)));
                sides.add(List.of(vertex(clockwise, i), vertex(clockwise, i + 1)));
            }
        }
        return arms;
    }

    private static List<List<Row>> triangles(List<Table> tables, Findings findings) {
        List<List<Row>> triangles = new ArrayList<>();
        String name = null;
        for (Row row : tables.stream().flatMap(table -> table.rows().stream()).toList()) {
            String own = row.name(NetworkTables.TRIANGLE);
            if (triangles.isEmpty() || (own != null && !own.equals(name))) {
                triangles.add(new ArrayList<>());
                name = own;
            }
            if (row.has(NetworkTables.VERTEX) || row.has(NetworkTables.ANGLE)) {
                row.requiredName(NetworkTables.VERTEX);
                triangles.get(triangles.size() - 1).add(row);
            }
        }
        triangles.stream()
                .filter(rows -> rows.size() != 3 && !rows.isEmpty())
                .forEach(rows -> findings.refuse(
                        rows.get(0).ref(NetworkTables.TRIANGLE), ObservedMessages.TRIANGLE_NEEDS_THREE, rows.size()));
        triangles.removeIf(rows -> rows.size() != 3);
        return triangles;
    }

    private static String vertex(List<Row> triangle, int index) {
        return triangle.get(index % 3).field(NetworkTables.VERTEX).cell().shown();
    }

    private static List<Row> reversed(List<Row> triangle) {
        return List.of(triangle.get(2), triangle.get(1), triangle.get(0));
    }

    /** Whether it runs along one of these sides in the same direction. */
    private static boolean shares(List<Row> triangle, Set<List<String>> sides) {
        return IntStream.range(0, 3)
                .anyMatch(i -> sides.contains(List.of(vertex(triangle, i), vertex(triangle, i + 1))));
    }
}
