package org.obrazac.table.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Grid;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;

/** Gives each setting of a sheet to the table that it stands over, and passes it on to those below. */
final class SettingScopes {
    /** A setting that no table has taken yet, and the table beside whose rows it stands, if any. */
    private record Pending(Setting setting, @Nullable Heading beside) {}

    /** Settings that hold for the tables below, within these columns. */
    private record Passed(Settings settings, Columns columns) {}

    /** The columns that belong to one of several tables side by side; both bounds are inside. */
    record Columns(int first, int last) {
        /** From a table's first column to its neighbour's; the outermost tables reach to the sheet's edges. */
        static Columns of(Heading heading, List<Heading> neighbours) {
            boolean leftmost = neighbours.stream().noneMatch(other -> other.lastColumn() < heading.firstColumn());
            int next = neighbours.stream()
                    .mapToInt(Heading::firstColumn)
                    .filter(first -> first > heading.lastColumn())
                    .min()
                    .orElse(Integer.MAX_VALUE);
            int previous = neighbours.stream()
                    .mapToInt(Heading::lastColumn)
                    .filter(last -> last < heading.firstColumn())
                    .max()
                    .orElse(-1);
            return new Columns(leftmost ? 0 : previous + 1, next == Integer.MAX_VALUE ? next : heading.lastColumn());
        }

        boolean holds(int column) {
            return first <= column && column <= last;
        }
    }

    private final Grid grid;
    private final List<Setting> all = new ArrayList<>();
    private final List<Pending> pending = new ArrayList<>();
    private final List<Passed> passed = new ArrayList<>();

    SettingScopes(Grid grid) {
        this.grid = grid;
    }

    /** Every setting on the sheet, from top to bottom. */
    List<Setting> all() {
        return all;
    }

    void add(Setting setting, @Nullable Heading beside) {
        all.add(setting);
        pending.add(new Pending(setting, beside));
    }

    /** Enters those that are not yet known among the sheet's settings, each after those of its row. */
    void addCaptions(List<Setting> captions) {
        for (Setting caption : captions) {
            if (caption.source().place() == Setting.Place.IN_LAYOUT
                    || pending.stream().anyMatch(each -> each.setting().equals(caption))) {
                continue;
            }
            int at = all.size();
            while (at > 0
                    && all.get(at - 1).label().row() >= caption.label().row()
                    && !all.get(at - 1).equals(caption)) {
                at--;
            }
            if (at == 0 || !all.get(at - 1).equals(caption)) {
                while (at < all.size()
                        && all.get(at).label().row() == caption.label().row()) {
                    at++;
                }
                all.add(at, caption);
            }
        }
    }

    boolean hasPending() {
        return !pending.isEmpty();
    }

    /** Those that a table with this heading would have as its own. One that stood beside the rows above it is not. */
    Settings over(Heading heading, Columns columns) {
        return new Settings(pending.stream()
                .filter(each -> columns.holds(each.setting().label().column())
                        && (each.beside() == null || !each.beside().overlaps(heading)))
                .map(Pending::setting)
                .toList());
    }

    /** Hands a table the settings from above, and its own to those below it. */
    void open(SheetTable table, Columns columns) {
        for (int i = passed.size() - 1; i >= 0; i--) {
            if (passed.get(i).columns().holds(table.heading().firstColumn())) {
                table.inherit(passed.get(i).settings());
            }
        }
        pending.removeIf(each -> table.own().all().contains(each.setting()));
        // What stands at the top left, with an empty row under it, is the whole sheet's.
        Map<Boolean, List<Setting>> bySheet = table.own().all().stream()
                .collect(Collectors.partitioningBy(
                        setting -> columns.first() == 0 && isSetApart(setting, table.heading())));
        pass(bySheet.getOrDefault(true, List.of()), new Columns(0, Integer.MAX_VALUE));
        pass(bySheet.getOrDefault(false, List.of()), columns);
    }

    private void pass(List<Setting> settings, Columns columns) {
        int last = passed.size() - 1;
        if (last >= 0 && passed.get(last).columns().equals(columns)) {
            passed.set(last, new Passed(passed.get(last).settings().then(new Settings(settings)), columns));
        } else if (!settings.isEmpty()) {
            passed.add(new Passed(new Settings(settings), columns));
        }
    }

    private boolean isSetApart(Setting setting, Heading heading) {
        return IntStream.range(setting.label().row(), heading.row()).anyMatch(row -> grid.width(row) == 0);
    }
}
