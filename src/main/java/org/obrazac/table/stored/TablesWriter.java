package org.obrazac.table.stored;

import static org.obrazac.table.stored.StoredObject.written;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.Quantity;
import org.obrazac.table.Unit;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.read.TableCopier;
import org.obrazac.table.read.Value;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.Records;

/** Turns tables that were read into the maps and lists of their stored format. Two readings are compared in this form too. */
final class TablesWriter {
    private final Contents contents;
    private final boolean withFindings;
    /** By value, since several tables may each have read the same title. */
    private final Map<Setting, Integer> positions = new HashMap<>();

    TablesWriter(Contents contents, boolean withFindings) {
        this.contents = contents;
        this.withFindings = withFindings;
        List<Setting> settings = contents.settings().all();
        IntStream.range(0, settings.size()).forEach(i -> positions.putIfAbsent(settings.get(i), i));
    }

    Map<String, Object> whole(StoredTables stored) {
        Contents.Manner manner = contents.manner();
        Contents.Surroundings around = contents.surroundings();
        Map<String, Object> findings =
                written("overwrites", findings(stored.overwrites()), "workbook", findings(stored.ofWorkbook()));
        Stream.of(Contents.Stage.values())
                .forEach(stage -> findings.putAll(written(Records.nameOf(stage), findings(contents.remarks(stage)))));
        return written(
                "format",
                StoredTables.FORMAT,
                "reader",
                stored.reader(),
                "language",
                manner.language().tag(),
                "byLayout",
                manner.byLayout(),
                "computedBefore",
                contents.doubts().wasComputedBefore(),
                "audit",
                manner.auditing(),
                "angles",
                manner.angles(),
                "sheets",
                around.sheets(),
                "texts",
                texts(),
                "words",
                contents.context().glossary().entries(),
                "settings",
                around.settings().all().stream().map(this::setting).toList(),
                "idleSettings",
                around.idle().all().stream().map(this::setting).toList(),
                "hasCover",
                around.hasCover(),
                "cover",
                around.cover().stream()
                        .map(line -> written(
                                "sheet",
                                line.labelRef().sheet(),
                                "label",
                                line.labelRef().a1(),
                                "value",
                                line.value().ref().a1()))
                        .toList(),
                "tables",
                lazily(contents.tables(), this::table),
                "account",
                contents.account(),
                "findings",
                findings);
    }

    /** Makes each item only as it is written, so that a large table is never in memory twice. */
    private static <T> List<Object> lazily(List<T> items, Function<T, Object> json) {
        return new AbstractList<>() {
            @Override
            public Object get(int index) {
                return json.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    private List<Map<String, Object>> findings(List<Finding> findings) {
        return withFindings && !findings.isEmpty() ? FindingJson.write(findings, contents.language()) : List.of();
    }

    private Map<String, Map<String, @Nullable Object>> texts() {
        Map<String, Map<String, @Nullable Object>> bySheet = new LinkedHashMap<>();
        contents.context()
                .texts()
                .forEach((ref, cell) -> bySheet.computeIfAbsent(ref.sheet(), any -> new LinkedHashMap<>())
                        .put(ref.a1(), CellJson.write(cell)));
        return bySheet;
    }

    Map<String, Object> setting(Setting setting) {
        Setting.Source source = setting.source();
        return written(
                "id", setting.type().id(),
                "sheet", setting.label().sheet(),
                "label", setting.label().a1(),
                "place", source.place(),
                "typed", source.typed().stream().map(CellJson::write).toList(),
                "unit", source.unit() == null ? null : source.unit().id(),
                "values",
                        setting.values().stream()
                                .map(value -> written("cell", value.ref().a1(), "value", CellJson.write(value.cell())))
                                .toList(),
                "decisions", ids(contents.context().decisionsAt(setting.label())));
    }

    private static List<String> ids(Set<Decision> decisions) {
        return decisions.isEmpty()
                ? List.of()
                : decisions.stream().map(Decision::id).sorted().toList();
    }

    private Map<String, Object> table(Table table) {
        Map<String, Object> json = head(table);
        json.putAll(written(
                "captions",
                        table.heading().captions().stream()
                                .map(caption -> written(
                                        "at", CellRef.letters(caption.first(), caption.last()), "text", caption.text()))
                                .toList(),
                "columns",
                        table.bindings().values().stream()
                                .map(binding -> column(table, binding))
                                .toList(),
                "ownSettings", table.own().all().stream().map(positions::get).toList(),
                "inheritedSettings",
                        table.inherited().all().stream().map(positions::get).toList(),
                "rows", lazily(table.allRows(), this::row)));
        return json;
    }

    /** All of a table but its captions, its columns, its settings and its rows. */
    Map<String, Object> head(Table table) {
        Table.Places places = table.places();
        Map<String, String> marks = new LinkedHashMap<>();
        places.decimalMarks().forEach((column, mark) -> marks.put(CellRef.letters(column), mark.toString()));
        return written(
                "form", table.type().name(),
                "sheet", table.sheet(),
                "headingRows",
                        List.of(table.heading().row() + 1, table.heading().lastRow() + 1),
                "cells", places.kept().stream().map(CellRef::letters).toList(),
                "decimalMarks", marks,
                "spare", letters(places.spare()),
                "added", letters(places.added()),
                "decisions", ids(table.decisions()),
                "findings", findings(table.remarks()));
    }

    private static Map<String, String> letters(Map<String, Integer> columns) {
        Map<String, String> letters = new TreeMap<>();
        columns.forEach((key, column) -> letters.put(key, CellRef.letters(column)));
        return letters;
    }

    private static Map<String, Object> column(Table table, Binding binding) {
        return written(
                "id",
                binding.column().id(),
                "valuesIn",
                unitOfValues(table, binding.column()),
                "places",
                binding.spans().stream().map(TablesWriter::place).toList());
    }

    /** The id of the unit in which a column's values are; null for a quantity that has none. */
    static @Nullable String unitOfValues(Table table, Column column) {
        if (column.quantity().units().isEmpty()) {
            return null;
        }
        return (column.quantity() == Quantity.ANGLE ? Unit.SEC : table.wantedUnit(column)).id();
    }

    private static Map<String, Object> place(Span span) {
        return written(
                "at", CellRef.letters(span.first(), span.last()),
                "units", span.units().stream().map(Unit::id).toList(),
                "sides", span.qualifiers().stream().sorted().map(Qualifier::id).toList(),
                "sign", span.signColumn() < 0 ? null : CellRef.letters(span.signColumn()),
                "heading", span.heading());
    }

    /** Most rows are data and no more than their cells: those are a list of the row's number and its cells. */
    Object row(Row row) {
        List<Integer> kept = row.table().keptColumns();
        List<@Nullable Object> cells = new ArrayList<>(kept.size() + 1);
        cells.add(row.index() + 1);
        int filled = 1;
        for (int column : kept) {
            Object cell = CellJson.write(row.typedAt(column));
            cells.add(cell);
            filled = cell == null ? filled : cells.size();
        }
        if (row.isPlain()) {
            return cells.subList(0, filled);
        }
        Map<String, @Nullable Object> meant = new LinkedHashMap<>();
        kept.stream()
                .filter(column -> !TableCopier.isSame(row.typedAt(column), row.meantAt(column)))
                .forEach(column -> meant.put(
                        CellRef.letters(column), Objects.requireNonNullElse(CellJson.write(row.meantAt(column)), "")));
        Map<String, Object> values = new LinkedHashMap<>();
        for (Binding binding : row.table().bindings().values()) {
            Value value = row.valueOf(binding.column());
            if (value != null) {
                values.put(binding.column().id(), value(value));
            }
        }
        return written(
                "row", cells.subList(0, filled),
                "role", row.role() == RowRole.DATA ? null : row.role(),
                "band", row.band(),
                "labels", row.labels().stream().sorted().toList(),
                "decisions", ids(row.decisions()),
                "meant", meant,
                "values", values);
    }

    Map<String, Object> value(Value value) {
        TypedAngle angle = value.angle();
        return written(
                "at", CellRef.letters(value.column()),
                "value", CellJson.write(value.cell()),
                "number", withoutExponent(value.number()),
                "angle",
                        angle == null
                                ? null
                                : written(
                                        "at",
                                        CellRef.letters(angle.ref().column()),
                                        "seconds",
                                        withoutExponent(angle.seconds()),
                                        "typedIn",
                                        angle.unit()),
                "findings", findings(value.findings()),
                "angleFindings", findings(value.angleFindings()));
    }

    /** As it comes back from JSON, so that the two compare as equal. */
    private static @Nullable BigDecimal withoutExponent(@Nullable BigDecimal number) {
        return number == null ? null : number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY);
    }
}
