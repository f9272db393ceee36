package org.obrazac.table.stored;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.table.Column;
import org.obrazac.table.Qualifier;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Unit;
import org.obrazac.table.account.Account;
import org.obrazac.table.read.Binding;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Heading;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.RowRole;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.read.TableContext;
import org.obrazac.table.read.Value;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.Glossary;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Records;

/** Builds tables from their stored format. Any fault is an {@link IllegalArgumentException}. */
final class TablesParser {
    /** No heading has more rows, with those that a layout counts to it. */
    private static final int MOST_HEADING_ROWS = 10;

    private final StoredObject stored;
    private final Vocabulary vocabulary;
    private final TableContext context;
    private final Settings settings;

    TablesParser(StoredObject stored, Vocabulary vocabulary) {
        this.stored = stored;
        this.vocabulary = vocabulary;
        StoredObject words = stored.object("words");
        this.context = new TableContext(
                new Glossary(words.keys().stream().collect(Collectors.toMap(text -> text, words::texts))),
                stored.is("audit"),
                stored.is("computedBefore"));
        this.settings = settings("settings");
    }

    /** Call it once. */
    Contents contents() {
        for (String sheet : stored.object("texts").keys()) {
            StoredObject cells = stored.object("texts").object(sheet);
            cells.keys().forEach(a1 -> context.addText(StoredObject.refOf(sheet, a1), CellJson.read(cells.get(a1))));
        }
        stored.objects("tables").forEach(table -> context.add(table(table)));
        List<Contents.CoverLine> cover = stored.objects("cover").stream()
                .map(line -> new Contents.CoverLine(
                        context.textAt(line.ref("label")).text(),
                        line.ref("label"),
                        context.field(context.textAt(line.ref("value")), line.ref("value"))))
                .toList();
        Map<Contents.Stage, List<Finding>> remarks = new EnumMap<>(Contents.Stage.class);
        Stream.of(Contents.Stage.values())
                .forEach(stage -> remarks.put(
                        stage, FindingJson.read(stored.object("findings").objects(Records.nameOf(stage)))));
        return new Contents(
                context,
                new Contents.Manner(
                        stored.is("byLayout"),
                        stored.is("audit"),
                        stored.has("angles") ? stored.constant("angles", AngleUnit.class) : null,
                        StoredObject.named(stored.text("language"), List.of(Language.values()), Language::tag)),
                new Contents.Surroundings(
                        stored.texts("sheets"), settings, settings("idleSettings"), cover, stored.is("hasCover")),
                account(stored.object("account")),
                remarks);
    }

    private Settings settings(String key) {
        return new Settings(stored.objects(key).stream().map(this::setting).toList());
    }

    private Setting setting(StoredObject setting) {
        CellRef label = setting.ref("label");
        List<Field> values = setting.objects("values").stream()
                .map(value -> context.field(
                        CellJson.read(value.get("value")), StoredObject.refOf(label.sheet(), value.text("cell"))))
                .toList();
        require(!values.isEmpty(), "a setting has no value");
        setting.texts("decisions").forEach(id -> context.decide(label, new Decision(id)));
        return new Setting(
                settingType(setting.text("id")),
                label,
                values,
                new Setting.Source(
                        setting.constant("place", Setting.Place.class),
                        setting.list("typed").stream().map(CellJson::read).toList(),
                        setting.has("unit") ? unit(setting.text("unit")) : null));
    }

    private SettingType settingType(String id) {
        return StoredObject.named(
                id,
                Stream.concat(vocabulary.settings().stream(), vocabulary.captions())
                        .toList(),
                SettingType::id);
    }

    private TableType tableType(StoredObject table) {
        return StoredObject.named(table.text("form"), vocabulary.types(), TableType::name);
    }

    private static Column column(StoredObject column, TableType type) {
        return StoredObject.named(column.text("id"), type.columns(), Column::id);
    }

    private static Unit unit(String id) {
        return StoredObject.named(id, List.of(Unit.values()), Unit::id);
    }

    private static Qualifier side(String id) {
        return StoredObject.named(id, List.of(Qualifier.values()), Qualifier::id);
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }

    private Table table(StoredObject json) {
        TableType type = tableType(json);
        Map<Column, Binding> bindings = new LinkedHashMap<>();
        for (StoredObject each : json.objects("columns")) {
            Column column = column(each, type);
            List<Span> spans = each.objects("places").stream()
                    .map(place -> span(place, column))
                    .toList();
            require(!spans.isEmpty() || column.isGroup(), column.id() + " has no place");
            require(bindings.put(column, new Binding(column, spans)) == null, column.id() + " stands twice");
        }
        Table table = new Table(
                json.text("sheet"),
                type,
                heading(json),
                bindings,
                settingsAt(json.list("ownSettings")),
                settingsAt(json.list("inheritedSettings")),
                places(json),
                context);
        for (StoredObject each : json.objects("columns")) {
            require(
                    Objects.equals(each.textIfAny("valuesIn"), TablesWriter.unitOfValues(table, column(each, type))),
                    each.text("id") + " is in another unit");
        }
        json.texts("decisions").forEach(id -> table.decide(new Decision(id)));
        table.remark(FindingJson.read(json.objects("findings")));
        int above = table.heading().lastRow();
        for (Object each : json.list("rows")) {
            Row row = row(StoredObject.of(each instanceof List<?> ? Map.of("row", each) : each), table);
            require(row.index() > above, "row " + (row.index() + 1) + " is out of order");
            above = row.index();
            table.add(row);
        }
        return table;
    }

    private Settings settingsAt(List<?> positions) {
        List<Integer> indexes = positions.stream().map(StoredObject::countOf).toList();
        require(
                indexes.stream().allMatch(index -> index < settings.all().size()),
                "a table names a setting that is missing");
        return new Settings(indexes.stream().map(settings.all()::get).toList());
    }

    private Heading heading(StoredObject table) {
        List<Integer> rows = table.list("headingRows").stream()
                .map(row -> StoredObject.countOf(row) - 1)
                .toList();
        List<Heading.Caption> captions = table.objects("captions").stream()
                .map(caption -> {
                    Span cells = cellsAt(caption);
                    return new Heading.Caption(cells.first(), cells.width(), vocabulary.read(caption.text("text")));
                })
                .toList();
        require(
                rows.size() == 2
                        && rows.get(0) <= rows.get(1) + 1
                        && rows.get(1) - rows.get(0) < MOST_HEADING_ROWS
                        && !captions.isEmpty(),
                "a table has no heading");
        require(
                IntStream.range(1, captions.size())
                        .allMatch(i ->
                                captions.get(i - 1).last() < captions.get(i).first()),
                "headings are out of order");
        return new Heading(rows.get(0), rows.get(1), captions);
    }

    /** The columns that C or C:E names. */
    private static Span cellsAt(StoredObject place) {
        String[] ends = place.text("at").split(":", 2);
        int first = CellRef.columnOf(ends[0]);
        int width = CellRef.columnOf(ends[ends.length - 1]) - first + 1;
        require(width > 0, place.text("at") + " are no columns");
        return new Span(first, width, List.of(), Set.of(), Span.NO_SIGN, "");
    }

    private static Span span(StoredObject place, Column column) {
        Span cells = cellsAt(place);
        List<Unit> units = place.texts("units").stream().map(TablesParser::unit).toList();
        Set<Qualifier> sides =
                place.texts("sides").stream().map(TablesParser::side).collect(Collectors.toUnmodifiableSet());
        require(units.size() <= 1 || units.size() == cells.width(), column.id() + " has other parts than cells");
        require(
                units.isEmpty() || column.quantity().units().contains(units.get(0)),
                column.id() + " cannot be in that unit");
        return new Span(
                cells.first(),
                cells.width(),
                units,
                sides,
                place.has("sign") ? CellRef.columnOf(place.text("sign")) : Span.NO_SIGN,
                place.text("heading"));
    }

    private static Table.Places places(StoredObject table) {
        Map<Integer, Character> marks = new TreeMap<>();
        StoredObject storedMarks = table.object("decimalMarks");
        storedMarks
                .keys()
                .forEach(letters -> marks.put(
                        CellRef.columnOf(letters),
                        StoredObject.named(storedMarks.text(letters), List.of('.', ','), Object::toString)));
        return new Table.Places(
                table.texts("cells").stream().map(CellRef::columnOf).toList(),
                marks,
                columnsByKey(table.object("spare")),
                columnsByKey(table.object("added")));
    }

    private static Map<String, Integer> columnsByKey(StoredObject columns) {
        return columns.keys().stream()
                .collect(Collectors.toMap(key -> key, key -> CellRef.columnOf(columns.text(key))));
    }

    private static Row row(StoredObject json, Table table) {
        List<?> cells = json.list("row");
        Cell[] typed = new Cell[table.keptColumns().size()];
        require(!cells.isEmpty() && cells.size() <= typed.length + 1, "a row has other cells than its table");
        int index = StoredObject.countOf(cells.get(0)) - 1;
        Arrays.setAll(typed, i -> i + 1 < cells.size() ? CellJson.read(cells.get(i + 1)) : Cell.EMPTY);
        Cell[] meant = json.has("meant") ? typed.clone() : typed;
        for (String letters : json.object("meant").keys()) {
            int position = table.positionOf(CellRef.columnOf(letters));
            require(position >= 0, "column " + letters + " is not read");
            meant[position] = CellJson.read(json.object("meant").get(letters));
        }
        @Nullable
        Value[] values = json.has("values") ? new Value[table.bindings().size()] : Row.Content.PLAIN;
        for (String id : json.object("values").keys()) {
            Table.Slot slot = Objects.requireNonNull(
                    table.slotOf(StoredObject.named(id, table.bindings().keySet(), Column::id)));
            values[slot.position()] = value(json.object("values").object(id), table, index);
        }
        RowRole role = json.has("role") ? json.constant("role", RowRole.class) : RowRole.DATA;
        require(role != RowRole.NONE, "a row has no role");
        Row row = new Row(
                table,
                index,
                role,
                json.textIfAny("band"),
                Set.copyOf(json.texts("labels")),
                new Row.Content(typed, meant, values));
        json.texts("decisions").forEach(id -> row.decide(new Decision(id)));
        return row;
    }

    private static Value value(StoredObject json, Table table, int row) {
        StoredObject angle = json.object("angle");
        return new Value(
                CellJson.read(json.get("value")),
                CellRef.columnOf(json.text("at")),
                json.numberIfAny("number"),
                json.has("angle")
                        ? new TypedAngle(
                                StoredObject.numberOf(angle.get("seconds")),
                                angle.constant("typedIn", AngleUnit.class),
                                table.ref(row, CellRef.columnOf(angle.text("at"))))
                        : null,
                FindingJson.read(json.objects("findings")),
                FindingJson.read(json.objects("angleFindings")));
    }

    private Account account(StoredObject account) {
        return new Account(
                account.objects("tables").stream().map(this::accountOfTable).toList(), omissions(account));
    }

    private Account.ReadTable accountOfTable(StoredObject table) {
        TableType type = tableType(table);
        return new Account.ReadTable(
                type.name(),
                table.text("sheet"),
                table.text("range"),
                table.objects("columns").stream()
                        .map(column -> new Account.ReadColumn(
                                column(column, type).id(),
                                column.text("at"),
                                column.text("heading"),
                                knownIds(column.textIfAny("unit"), id -> unit(id).id()),
                                knownIds(column.textIfAny("side"), id -> side(id).id())))
                        .toList(),
                table.objects("settings").stream()
                        .map(setting -> new Account.ReadSetting(
                                settingType(setting.text("id")).id(),
                                setting.text("sheet"),
                                setting.text("cell"),
                                setting.text("value")))
                        .toList(),
                omissions(table));
    }

    /** Ids with spaces between them, each of which the function must know. */
    private static @Nullable String knownIds(@Nullable String ids, UnaryOperator<String> known) {
        return ids == null ? null : Stream.of(ids.split(" ", -1)).map(known).collect(Collectors.joining(" "));
    }

    private static List<Account.Omission> omissions(StoredObject owner) {
        return owner.objects("leftOut").stream()
                .map(omission -> new Account.Omission(
                        omission.text("sheet"),
                        omission.text("range"),
                        omission.constant("reason", Account.Reason.class),
                        omission.text("text")))
                .toList();
    }
}
