package org.obrazac.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.obrazac.engine.limits.Limits;
import org.obrazac.engine.points.GridFiles;
import org.obrazac.input.PointList;
import org.obrazac.sheet.Layout;
import org.obrazac.table.layout.LayoutJson;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.stored.StoredTables;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Problem;

/**
 * What the caller chooses for a computation.
 *
 * @param language null to follow the workbook
 * @param angles the unit of bare numbers where the workbook states none
 * @param printable whether the protocol's font has a character
 * @param limits those that hold where the workbook states none
 * @param layout null to find the tables by their headings
 * @param grids the NTv2 files that the workbook may name
 * @param points given points from another file
 * @param readAs stored tables that say how the workbook is to be read; null to find that out
 * @param assumed tables that are read as evidence suggests; they follow from the workbook, and are not recorded
 */
public record Choices(
        @Nullable Language language,
        @Nullable AngleUnit angles,
        IntPredicate printable,
        Limits limits,
        @Nullable Layout layout,
        GridFiles grids,
        @Nullable PointList points,
        @Nullable StoredTables readAs,
        List<Layout.TablePlace> assumed,
        boolean ofEarlierRelease) {
    private static final String POINTS = "points";
    private static final String LAYOUT = "layout";
    private static final String ANGLES = "angles";
    private static final String GRIDS = "grids";

    /** For a workbook whose tables are to be found. */
    public Choices(
            @Nullable Language language,
            @Nullable AngleUnit angles,
            IntPredicate printable,
            Limits limits,
            @Nullable Layout layout,
            GridFiles grids,
            @Nullable PointList points) {
        this(language, angles, printable, limits, layout, grids, points, null, List.of(), false);
    }

    /** Without any grid files or further points. */
    public Choices(
            @Nullable Language language,
            @Nullable AngleUnit angles,
            IntPredicate printable,
            Limits limits,
            @Nullable Layout layout) {
        this(language, angles, printable, limits, layout, new GridFiles(List.of()), null);
    }

    public Choices(@Nullable Language language, @Nullable AngleUnit angles, IntPredicate printable) {
        this(language, angles, printable, Limits.NONE, null);
    }

    /** The same in another language. */
    public Choices in(Language other) {
        return new Choices(other, angles, printable, limits, layout, grids, points, readAs, assumed, ofEarlierRelease);
    }

    /** The same, with the workbook read in the way that these tables were. */
    public Choices readingAs(StoredTables stored) {
        return new Choices(
                language, angles, printable, limits, layout, grids, points, stored, assumed, ofEarlierRelease);
    }

    /** The same, with these tables read so whatever their headings say. */
    public Choices assuming(List<Layout.TablePlace> tables) {
        return new Choices(
                language, angles, printable, limits, layout, grids, points, readAs, tables, ofEarlierRelease);
    }

    /** The same for the input of a protocol that has no stored tables. Doubts that its release did not have are only warnings. */
    public Choices forEarlierRelease() {
        return new Choices(language, angles, printable, limits, layout, grids, points, readAs, assumed, true);
    }

    /** What these forms look for in a workbook. */
    public Search search(List<Form> forms, boolean auditing) {
        return new Search(
                Form.tablesOf(forms), Cover.settings(), layout, assumed, ofEarlierRelease, auditing, angles, language);
    }

    /** Those that bear on the result, as a protocol records them so that it can be computed again. */
    public Map<String, Object> recorded() {
        Map<String, Object> recorded = new TreeMap<>(limits.recorded());
        if (angles != null) {
            recorded.put(ANGLES, angles);
        }
        if (layout != null) {
            recorded.put(LAYOUT, LayoutJson.write(layout));
        }
        if (!grids.recorded().isEmpty()) {
            recorded.put(GRIDS, grids.recorded());
        }
        if (points != null) {
            recorded.put(POINTS, points.recorded());
        }
        return recorded;
    }

    /**
     * Reads back what {@link #recorded} gave, once it has passed through JSON.
     *
     * @throws IllegalArgumentException if a value cannot be read
     */
    public static Choices fromRecord(
            Map<?, ?> recorded, Language language, IntPredicate printable, List<Path> gridFolders) {
        AngleUnit angles =
                AngleUnit.ofFlag(String.valueOf(recorded.get(ANGLES))).orElse(null);
        Object layout = recorded.get(LAYOUT);
        Object points = recorded.get(POINTS);
        try {
            return new Choices(
                    language,
                    angles,
                    printable,
                    Limits.from(recorded),
                    layout == null ? null : LayoutJson.read(layout),
                    GridFiles.fromRecord(recorded.get(GRIDS), gridFolders),
                    points == null ? null : PointList.fromRecord(points));
        } catch (Problem problem) {
            throw new IllegalArgumentException(problem.reason().in(language), problem);
        }
    }
}
