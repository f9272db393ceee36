package org.obrazac.forms.area.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.obrazac.core.Decimals;
import org.obrazac.core.area.Reduction;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.engine.points.PointEntry;
import org.obrazac.forms.area.read.TypedGroup.Part;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.SettingType;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Table;
import org.obrazac.text.messages.AreaMessages;

/** Gathers tables and settings into control groups. */
public final class GroupReader {
    static final int SIRKE_PAGE_SIZE = 23;
    private static final int LARGEST_PAGE = 100_000;

    private final Contents contents;
    private final Findings findings;

    /** Those of the earlier groups, since an office may number its pages straight through. */
    private int pagesBefore;

    public GroupReader(Contents contents, Findings findings) {
        this.contents = contents;
        this.findings = findings;
    }

    /** The tables of each group that has any. */
    static List<List<Table>> runsOf(List<Table> tables) {
        List<List<Table>> runs = new ArrayList<>();
        for (Table table : tables) {
            if (runs.isEmpty() || !carriesOn(runs.get(runs.size() - 1), table)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(table);
        }
        return runs;
    }

    public List<TypedGroup> read() {
        List<List<Table>> runs = runsOf(contents.tables(AreaTables.OUTLINE));
        List<Settings> apart = new ArrayList<>(settingsWithoutTable());
        List<TypedGroup> groups = new ArrayList<>();
        for (List<Table> run : runs) {
            Settings own = run.stream().map(GroupReader::nearest).reduce(Settings.NONE, Settings::then);
            // Members may be named on the cover, under the same name; or the one group's name may stand there.
            Optional<Settings> more = apart.stream()
                    .filter(s -> own.get(AreaTables.GROUP).isEmpty()
                            ? runs.size() == 1 && apart.size() == 1
                            : s.name(AreaTables.GROUP).equals(own.name(AreaTables.GROUP)))
                    .findFirst();
            more.ifPresent(apart::remove);
            group(more.orElse(Settings.NONE).then(own), run, groups.size()).ifPresent(groups::add);
        }
        apart.forEach(settings -> group(settings, List.of(), groups.size()).ifPresent(groups::add));
        return groups;
    }

    /** A table's own settings, without those of a group that stands above it with members alone. */
    private static Settings nearest(Table table) {
        List<Settings> blocks = blocks(table.own().all());
        return blocks.isEmpty() ? Settings.NONE : blocks.get(blocks.size() - 1);
    }

    /** A name, or a list of members, that comes a second time starts the next group's settings. */
    private static List<Settings> blocks(List<Setting> settings) {
        List<Settings> blocks = new ArrayList<>();
        for (Setting setting : settings) {
            boolean naming = setting.is(AreaTables.GROUP) || setting.is(AreaTables.MEMBERS);
            Settings last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
            if (last == null
                    || (naming && last.hasLabel(setting.type()))
                    || !last.all().get(0).label().sheet().equals(setting.label().sheet())) {
                last = new Settings(new ArrayList<>());
                blocks.add(last);
            }
            last.all().add(setting);
        }
        return blocks;
    }

    private List<Settings> settingsWithoutTable() {
        Set<CellRef> used = contents.tables(AreaTables.OUTLINE).stream()
                .flatMap(table -> nearest(table).all().stream())
                .map(Setting::label)
                .collect(Collectors.toSet());
        return blocks(contents.settings().all().stream()
                        .filter(s -> !used.contains(s.label()))
                        .toList())
                .stream()
                .filter(block -> block.get(AreaTables.MEMBERS).isPresent())
                .toList();
    }

    private static boolean carriesOn(List<Table> run, Table table) {
        Optional<String> name = nearest(table).name(AreaTables.GROUP);
        if (name.isPresent() && !name.equals(nearest(run.get(0)).name(AreaTables.GROUP))) {
            return false;
        }
        Optional<Setting> page = table.own().get(AreaTables.PAGE_NUMBER);
        Table previous = run.get(run.size() - 1);
        if (page.isEmpty()) {
            return name.isPresent() || table.continues(previous);
        }
        return !pageNumber(table).equals(Optional.of(1));
    }

    private static Optional<Integer> pageNumber(Table table) {
        return table.own()
                .get(AreaTables.PAGE_NUMBER)
                .map(page -> page.value().count(AreaTables.PAGE_NUMBER, LARGEST_PAGE));
    }

    private Optional<TypedGroup> group(Settings settings, List<Table> run, int before) {
        List<Row> reductions = new ArrayList<>();
        List<Part> parts = partsOf(run, reductions);
        Setting members = settings.get(AreaTables.MEMBERS).orElse(null);
        if (parts.isEmpty() && members == null) {
            return Optional.empty();
        }
        Function<SettingType, Optional<Setting>> setting = type -> {
            Optional<Setting> nearest = settings.get(type)
                    .or(() -> run.isEmpty()
                            ? contents.settings().get(type)
                            : run.get(0).setting(type));
            nearest.ifPresent(contents::markApplied);
            return nearest;
        };
        Unit unit = run.isEmpty()
                ? setting.apply(SettingType.LENGTH_UNIT).flatMap(Setting::unit).orElse(Unit.M)
                : run.get(0).lengthUnit();
        TypedGroup group = new TypedGroup(
                settings.name(AreaTables.GROUP).orElse("K" + (before + 1)),
                run.isEmpty() ? settings.all().get(0).label() : run.get(0).ref(),
                AreaTables.unitOf(unit),
                members,
                setting.apply(AreaTables.PAGE_SIZE)
                        .map(s -> s.value().count(AreaTables.PAGE_SIZE, LARGEST_PAGE))
                        .orElse(SIRKE_PAGE_SIZE),
                reduction(reductions),
                parts);
        check(group);
        return Optional.of(group);
    }

    /**
     * Those of a group's tables that have points.
     *
     * @param reductions gets their rows Redukcija
     */
    static List<Part> partsOf(List<Table> run, List<Row> reductions) {
        return run.stream()
                .map(table -> part(table, reductions))
                .filter(part -> !part.entries().isEmpty())
                .toList();
    }

    private static Part part(Table table, List<Row> reductions) {
        Part part = new Part(table, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(table.totals()));
        for (Row row : table.rows()) {
            if (row.isLabelled(AreaTables.REDUCTION)) {
                reductions.add(row);
            } else if (row.isLabelled(AreaTables.RESTORED)) {
                part.restoredRows().add(row);
            } else if (row.isLabelled(AreaTables.DOUBLE_AREA.term()) || row.isLabelled(AreaTables.SUBGROUP.term())) {
                part.sumRows().add(row);
            } else if (row.has(CommonColumns.POINT) || row.has(CommonColumns.Y) || row.has(CommonColumns.X)) {
                part.entries().add(PointEntry.read(row));
            }
        }
        return part;
    }

    /** Every page must have the same reduction, or their sums cannot be added. An empty row leaves the choice to us. */
    private @Nullable Reduction reduction(List<Row> rows) {
        List<Row> filled = rows.stream()
                .filter(row -> row.has(CommonColumns.Y) || row.has(CommonColumns.X))
                .toList();
        List<BigDecimal> values = new ArrayList<>();
        for (Column axis : List.of(CommonColumns.Y, CommonColumns.X)) {
            BigDecimal first = null;
            for (Row row : filled) {
                BigDecimal value = row.requiredNumber(axis);
                if (first == null) {
                    first = value;
                } else if (value != null && !Decimals.same(value, first)) {
                    findings.error(row.ref(axis), AreaMessages.REDUCTION_DIFFERS, value, first);
                }
            }
            values.add(Objects.requireNonNullElse(first, BigDecimal.ZERO));
        }
        return filled.isEmpty() ? null : new Reduction(values.get(0), values.get(1));
    }

    private void check(TypedGroup group) {
        List<List<PointEntry>> own = group.ownPoints();
        for (int p = 0; p < group.parts().size(); p++) {
            Table table = group.parts().get(p).table();
            int expected = p + 1;
            int inWholeBook = pagesBefore + expected;
            pageNumber(table)
                    .filter(number -> number != expected && number != inWholeBook)
                    .ifPresent(number -> findings.refuse(
                            table.own()
                                    .get(AreaTables.PAGE_NUMBER)
                                    .orElseThrow()
                                    .value()
                                    .ref(),
                            AreaMessages.PAGE_OUT_OF_ORDER,
                            number,
                            expected));
            if (group.isPaged() && own.get(p).isEmpty()) {
                findings.refuse(table.ref(), AreaMessages.PAGE_TOO_SHORT, expected);
            }
        }
        pagesBefore += group.parts().size();
        int points = own.stream().mapToInt(List::size).sum();
        if (!group.parts().isEmpty() && points < 3) {
            findings.refuse(group.ref(), AreaMessages.RING_TOO_SHORT, group.name(), points);
        }
    }
}
