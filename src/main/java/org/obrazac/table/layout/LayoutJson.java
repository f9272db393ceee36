package org.obrazac.table.layout;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Layout;
import org.obrazac.table.read.Span;
import org.obrazac.text.Json;
import org.obrazac.text.Message;
import org.obrazac.text.Problem;
import org.obrazac.text.Technical;
import org.obrazac.text.messages.TableMessages;

/** Reads and writes the file of a {@link Layout}. An unknown key is a fault, since a misspelt unit would be overlooked. */
public final class LayoutJson {
    private static final int FORMAT = 1;
    private static final Pattern ROWS = Pattern.compile("([1-9]\\d{0,6})(?::([1-9]\\d{0,6})?)?");
    private static final Pattern COLUMNS = Pattern.compile("(?i)([a-z]{1,3})(?::([a-z]{1,3}))?");
    private static final Pattern CELL = Pattern.compile("(?i)([a-z]{1,3})([1-9]\\d{0,6})");

    /** What a draft leaves to the user. A layout that still has it cannot be used. */
    static final String UNDECIDED = "undecided";

    /** What a draft lists for the user's information. */
    static final String NOT_READ = "notRead";

    private static final String RECOGNISES_OTHERS = "recognisesOthers";

    private LayoutJson() {}

    public static Layout parse(byte[] file) throws Problem {
        try {
            return read(Json.read(new String(file, StandardCharsets.UTF_8).replace("\ufeff", "")));
        } catch (IOException e) {
            OptionalInt line = Json.lineOf(e);
            throw new Problem(
                    e,
                    TableMessages.LAYOUT_UNREADABLE,
                    line.isPresent()
                            ? Message.of(
                                    TableMessages.LAYOUT_NOT_JSON, String.valueOf(line.getAsInt()), Technical.of(e))
                            : Technical.of(e));
        }
    }

    /** From parsed JSON. */
    public static Layout read(Object json) throws Problem {
        Map<?, ?> layout = object(json, "layout", Set.of("format", "tables", RECOGNISES_OTHERS, NOT_READ));
        if (!String.valueOf(FORMAT).equals(String.valueOf(layout.get("format")))) {
            throw new Problem(TableMessages.LAYOUT_FORMAT, FORMAT);
        }
        List<Layout.TablePlace> tables = new ArrayList<>();
        for (Object table : list(layout.get("tables"))) {
            tables.add(table(table, "tables[" + (tables.size() + 1) + "]"));
        }
        if (tables.isEmpty()) {
            throw faulty("tables", "[{\"form\": …}]");
        }
        return new Layout(tables, Boolean.TRUE.equals(layout.get(RECOGNISES_OTHERS)));
    }

    private static Layout.TablePlace table(Object json, String at) throws Problem {
        Map<?, ?> table = object(
                json, at, Set.of("form", "sheet", "rows", "columns", "settings", "headings", UNDECIDED, NOT_READ));
        if (table.get(UNDECIDED) instanceof Map<?, ?> undecided && !undecided.isEmpty()) {
            throw new Problem(TableMessages.LAYOUT_UNDECIDED, at, List.copyOf(undecided.keySet()));
        }
        Matcher rows = match(ROWS, table.get("rows"), at + ".rows", "\"8:14\", \"8:\"");
        int first = Integer.parseInt(rows.group(1)) - 1;
        Integer last = rows.group().endsWith(":")
                ? null
                : Integer.valueOf(Integer.parseInt(Objects.requireNonNullElse(rows.group(2), rows.group(1))) - 1);
        if (last != null && last < first) {
            throw faulty(at + ".rows", "\"8:14\", \"8:\"");
        }
        Map<String, List<Layout.ColumnPlace>> columns = new LinkedHashMap<>();
        for (Map.Entry<?, ?> column :
                object(table.get("columns"), at + ".columns", Set.of()).entrySet()) {
            List<Layout.ColumnPlace> places = new ArrayList<>();
            for (Object place : list(column.getValue())) {
                places.add(column(place, at + ".columns." + column.getKey()));
            }
            columns.put(column.getKey().toString(), places);
        }
        return new Layout.TablePlace(
                text(table, "form"),
                text(table, "sheet"),
                first,
                last,
                columns,
                settings(table.get("settings"), at + ".settings"),
                headings(table.get("headings"), at + ".headings"));
    }

    private static Layout.ColumnPlace column(Object json, String at) throws Problem {
        Map<?, ?> column =
                json instanceof String ? Map.of("at", json) : object(json, at, Set.of("at", "unit", "side", "sign"));
        Matcher letters = match(COLUMNS, column.get("at"), at, "\"C\", {\"at\": \"C:E\", \"unit\": \"dms\"}");
        int first = CellRef.columnOf(letters.group(1));
        int last = CellRef.columnOf(Objects.requireNonNullElse(letters.group(2), letters.group(1)));
        if (last < first) {
            throw faulty(at, "\"C:E\"");
        }
        int sign = column.containsKey("sign")
                ? CellRef.columnOf(match(COLUMNS, column.get("sign"), at + ".sign", "\"B\"")
                        .group(1))
                : Span.NO_SIGN;
        return new Layout.ColumnPlace(first, last, text(column, "unit"), text(column, "side"), sign);
    }

    private static Map<String, Layout.SettingValue> settings(@Nullable Object json, String at) throws Problem {
        Map<String, Layout.SettingValue> settings = new LinkedHashMap<>();
        for (Map.Entry<?, ?> setting :
                object(Objects.requireNonNullElse(json, Map.of()), at, Set.of()).entrySet()) {
            String id = setting.getKey().toString();
            if (setting.getValue() instanceof Map<?, ?>) {
                Matcher cell = match(
                        CELL,
                        object(setting.getValue(), at + "." + id, Set.of("at")).get("at"),
                        at + "." + id,
                        "{\"at\": \"B1\"}");
                settings.put(
                        id,
                        new Layout.SettingValue(
                                List.of(),
                                new CellRef("", Integer.parseInt(cell.group(2)) - 1, CellRef.columnOf(cell.group(1)))));
            } else {
                settings.put(
                        id,
                        new Layout.SettingValue(
                                list(setting.getValue()).stream()
                                        .map(Object::toString)
                                        .toList(),
                                null));
            }
        }
        return settings;
    }

    private static List<Map<Integer, String>> headings(@Nullable Object json, String at) throws Problem {
        List<Map<Integer, String>> rows = new ArrayList<>();
        for (Object row : list(json)) {
            Map<Integer, String> texts = new TreeMap<>();
            for (Map.Entry<?, ?> cell : object(row, at, Set.of()).entrySet()) {
                texts.put(
                        CellRef.columnOf(match(COLUMNS, cell.getKey(), at, "[{\"A\": \"…\"}]")
                                .group(1)),
                        cell.getValue().toString());
            }
            rows.add(texts);
        }
        return rows;
    }

    /** @param keys those that it may have; any where none are given */
    private static Map<?, ?> object(@Nullable Object json, String at, Set<String> keys) throws Problem {
        if (!(json instanceof Map<?, ?> members)) {
            throw faulty(at, "{…}");
        }
        for (Object key : members.keySet()) {
            if (!keys.isEmpty() && !keys.contains(key.toString())) {
                throw new Problem(TableMessages.LAYOUT_WORD_UNKNOWN, at, key, List.copyOf(new TreeSet<>(keys)));
            }
        }
        return members;
    }

    /** A single value stands for a list of one. */
    private static List<Object> list(@Nullable Object json) {
        return (json instanceof List<?> items ? items.stream() : Stream.of(json))
                .filter(Objects::nonNull)
                .<Object>map(Objects::requireNonNull)
                .toList();
    }

    private static String text(Map<?, ?> members, String key) {
        return Objects.toString(members.get(key), "");
    }

    private static Matcher match(Pattern pattern, @Nullable Object json, String at, String example) throws Problem {
        Matcher matcher = pattern.matcher(Objects.toString(json, "").replace(" ", ""));
        if (!matcher.matches()) {
            throw faulty(at, example);
        }
        return matcher;
    }

    private static Problem faulty(String at, String example) {
        return new Problem(TableMessages.LAYOUT_FAULTY, at, example);
    }

    /** As maps and lists, for {@link Json#write}. */
    public static Map<String, Object> write(Layout layout) {
        Map<String, Object> json =
                document(layout.tables().stream().map(LayoutJson::write).toList());
        if (layout.recognisesOthers()) {
            json.put(RECOGNISES_OTHERS, true);
        }
        return json;
    }

    static Map<String, Object> document(List<Map<String, Object>> tables) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.put("tables", tables);
        return json;
    }

    static Map<String, Object> write(Layout.TablePlace table) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("form", table.form());
        json.put("sheet", table.sheet());
        json.put("rows", (table.firstRow() + 1) + ":" + (table.lastRow() == null ? "" : table.lastRow() + 1));
        Map<String, Object> columns = new LinkedHashMap<>();
        table.columns()
                .forEach((id, places) -> columns.put(
                        id,
                        places.size() == 1
                                ? write(places.get(0))
                                : places.stream().map(LayoutJson::write).toList()));
        json.put("columns", columns);
        if (!table.settings().isEmpty()) {
            Map<String, Object> settings = new LinkedHashMap<>();
            table.settings()
                    .forEach((id, value) -> settings.put(
                            id,
                            value.at() == null
                                    ? value.values()
                                    : Map.of("at", value.at().a1())));
            json.put("settings", settings);
        }
        if (!table.headings().isEmpty()) {
            json.put(
                    "headings",
                    table.headings().stream().map(LayoutJson::byLetters).toList());
        }
        return json;
    }

    static Map<String, String> byLetters(Map<Integer, String> texts) {
        Map<String, String> named = new LinkedHashMap<>();
        new TreeMap<>(texts).forEach((column, text) -> named.put(CellRef.letters(column), text));
        return named;
    }

    private static Object write(Layout.ColumnPlace place) {
        Map<String, String> json = new LinkedHashMap<>();
        String letters = CellRef.letters(place.first(), place.last());
        json.put("at", letters);
        json.put("unit", place.unit());
        json.put("side", place.side());
        json.put("sign", place.sign() < 0 ? "" : CellRef.letters(place.sign()));
        json.values().removeIf(String::isEmpty);
        return json.size() == 1 ? letters : json;
    }
}
