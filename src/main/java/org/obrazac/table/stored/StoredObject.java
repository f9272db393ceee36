package org.obrazac.table.stored;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.CellRef;
import org.obrazac.text.Records;

/** An object of stored JSON, whose members are taken by their types. Any fault is an {@link IllegalArgumentException}. */
record StoredObject(Map<?, ?> members) {
    private static final Pattern CELL = Pattern.compile("([A-Z]{1,3})([1-9]\\d{0,6})");

    /** A spreadsheet's numbers have fewer digits, and one with far more would take long to expand. */
    private static final int MOST_DIGITS = 400;

    private static final int LAST_ROW = 9_999_999;

    static StoredObject of(@Nullable Object json) {
        return new StoredObject(as(Map.class, json, "an object"));
    }

    private static <T> T as(Class<T> type, @Nullable Object json, String what) {
        if (json == null || !type.isInstance(json)) {
            throw new IllegalArgumentException(what + " is missing");
        }
        return type.cast(json);
    }

    static String textOf(@Nullable Object json) {
        return as(String.class, json, "a text");
    }

    static BigDecimal numberOf(@Nullable Object json) {
        BigDecimal number = as(BigDecimal.class, json, "a number");
        if (Math.abs((long) number.scale()) > MOST_DIGITS) {
            throw new IllegalArgumentException("a number is out of range");
        }
        return number;
    }

    /** A whole number from zero up, such as a row's. */
    static int countOf(@Nullable Object json) {
        BigDecimal number = numberOf(json);
        if (number.scale() != 0 || number.signum() < 0 || number.compareTo(BigDecimal.valueOf(LAST_ROW)) > 0) {
            throw new IllegalArgumentException(number + " is out of range");
        }
        return number.intValue();
    }

    static CellRef refOf(String sheet, String a1) {
        Matcher cell = CELL.matcher(a1);
        if (!cell.matches()) {
            throw new IllegalArgumentException(a1 + " is no cell");
        }
        return new CellRef(sheet, Integer.parseInt(cell.group(2)) - 1, CellRef.columnOf(cell.group(1)));
    }

    /** The one of these that has this id. */
    static <T> T named(String id, Collection<T> items, Function<T, String> idOf) {
        return items.stream()
                .filter(item -> idOf.apply(item).equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(id + " is unknown"));
    }

    static <E extends Enum<E>> E constantOf(String name, Class<E> type) {
        return named(name, EnumSet.allOf(type), Records::nameOf);
    }

    boolean has(String key) {
        return members.containsKey(key);
    }

    @Nullable
    Object get(String key) {
        return members.get(key);
    }

    boolean is(String key) {
        return Boolean.TRUE.equals(get(key));
    }

    String text(String key) {
        return as(String.class, get(key), key);
    }

    @Nullable
    String textIfAny(String key) {
        return has(key) ? text(key) : null;
    }

    @Nullable
    BigDecimal numberIfAny(String key) {
        return has(key) ? numberOf(get(key)) : null;
    }

    <E extends Enum<E>> E constant(String key, Class<E> type) {
        return constantOf(text(key), type);
    }

    /** The cell whose address is under this key, on the object's sheet. */
    CellRef ref(String key) {
        return refOf(text("sheet"), text(key));
    }

    /** An empty one where it is absent. */
    StoredObject object(String key) {
        return has(key) ? of(get(key)) : new StoredObject(Map.of());
    }

    List<String> keys() {
        return members.keySet().stream().map(Object::toString).toList();
    }

    /** An empty one where it is absent. */
    List<?> list(String key) {
        return has(key) ? as(List.class, get(key), key) : List.of();
    }

    List<String> texts(String key) {
        return list(key).stream().map(StoredObject::textOf).toList();
    }

    List<StoredObject> objects(String key) {
        return list(key).stream().map(StoredObject::of).toList();
    }

    /** An object to be written, from keys and values in turns. A null, a false and an empty list or map are left out. */
    static Map<String, Object> written(@Nullable Object... keysAndValues) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            boolean empty = Boolean.FALSE.equals(value)
                    || (value instanceof Collection<?> items && items.isEmpty())
                    || (value instanceof Map<?, ?> map && map.isEmpty());
            if (value != null && !empty) {
                json.put(String.valueOf(keysAndValues[i]), value);
            }
        }
        return json;
    }
}
