package org.obrazac.table.stored;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.table.Column;
import org.obrazac.table.account.Account;
import org.obrazac.table.read.Contents;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Settings;
import org.obrazac.table.read.Span;
import org.obrazac.table.read.Table;
import org.obrazac.table.read.Value;
import org.obrazac.table.values.Field;
import org.obrazac.table.values.TypedAngle;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.TableMessages;

/** Compares stored tables with another reading of their workbook, and names each place at which they differ. */
public final class ReadingDifferences {
    private final Contents stored;
    private final Contents read;
    private final boolean ownSheets;
    private final TablesWriter ofStored;
    private final TablesWriter ofRead;
    private final Set<Message> found = new LinkedHashSet<>();

    private ReadingDifferences(Contents stored, Contents read, boolean ownSheets) {
        this.stored = stored;
        this.read = read;
        this.ownSheets = ownSheets;
        this.ofStored = new TablesWriter(stored, false);
        this.ofRead = new TablesWriter(read, false);
    }

    /**
     * Findings are not compared, since each release has its own.
     *
     * @param ownSheets whether we made the sheets, as of an instrument's file; their headings, labels and remarks are then a
     *     release's wording, and are not compared either
     */
    public static List<Message> between(Contents stored, Contents read, boolean ownSheets) {
        ReadingDifferences differences = new ReadingDifferences(stored, read, ownSheets);
        differences.compare();
        return List.copyOf(differences.found);
    }

    private void compare() {
        if (!stored.surroundings().sheets().equals(read.surroundings().sheets())) {
            add(
                    TableMessages.TABLES_SHEETS_DIFFER,
                    stored.surroundings().sheets(),
                    read.surroundings().sheets());
        }
        compareTexts();
        pair(
                stored.mentionedSettings().all(),
                read.mentionedSettings().all(),
                setting -> List.of(setting.label(), setting.type().id()),
                (one, other) -> {
                    if (!ofStored.setting(one).equals(ofRead.setting(other))) {
                        tell(one);
                    }
                },
                this::tell);
        pair(
                stored.cover(),
                read.cover(),
                line -> List.of(line.labelRef(), line.value().ref()),
                (one, other) -> {},
                line -> add(TableMessages.TABLES_SETTING_DIFFERS, line.labelRef(), line.label()));
        pair(
                stored.tables(),
                read.tables(),
                table -> List.of(
                        table.sheet(),
                        table.heading().lastRow(),
                        table.heading().firstColumn(),
                        table.type().name()),
                this::compare,
                this::tell);
        compareWords();
        if (found.isEmpty()) {
            compareOrder();
            compareAccounts();
        }
    }

    private void add(MessageKey key, Object... arguments) {
        found.add(Message.of(key, arguments));
    }

    private void tell(Setting setting) {
        add(TableMessages.TABLES_SETTING_DIFFERS, setting.label(), setting.type());
    }

    private void tell(Table table) {
        add(TableMessages.TABLES_TABLE_DIFFERS, table.ref(), table.type().title());
    }

    /** Pairs the items that have the same key, in their order, and tells of those that either side has alone. */
    private static <T> void pair(
            List<T> first, List<T> second, Function<T, Object> key, BiConsumer<T, T> both, Consumer<T> alone) {
        Map<Object, Deque<T>> waiting = new LinkedHashMap<>();
        second.forEach(item -> waiting.computeIfAbsent(key.apply(item), any -> new ArrayDeque<>(1))
                .add(item));
        for (T item : first) {
            Deque<T> same = waiting.get(key.apply(item));
            if (same == null || same.isEmpty()) {
                alone.accept(item);
            } else {
                both.accept(item, same.remove());
            }
        }
        waiting.values().forEach(rest -> rest.forEach(alone));
    }

    /** A text that only one side has belongs to a heading or a setting that only it has, and that is told. */
    private void compareTexts() {
        if (!ownSheets) {
            stored.context().texts().forEach((ref, cell) -> {
                Cell other = read.context().textAt(ref);
                if (!other.isEmpty()) {
                    isSame(ref, cell, other);
                }
            });
        }
    }

    /** Tells of it if it is not. */
    private boolean isSame(CellRef ref, Cell kept, Cell typed) {
        boolean same = Objects.equals(CellJson.write(kept), CellJson.write(typed));
        if (!same) {
            add(TableMessages.TABLES_CELL_DIFFERS, ref, described(kept), described(typed));
        }
        return same;
    }

    /** A number's digits count, and not what its format leaves of them. */
    private static String described(Cell cell) {
        return cell.mask() == null ? cell.text() : cell.text() + " (" + cell.mask() + ")";
    }

    private void compareWords() {
        Map<String, List<String>> other = read.context().glossary().entries();
        Map<String, List<String>> own = stored.context().glossary().entries();
        Stream.concat(own.keySet().stream(), other.keySet().stream())
                .filter(text -> !Objects.equals(own.get(text), other.get(text)))
                .forEach(text -> add(TableMessages.TABLES_WORD_DIFFERS, text));
    }

    private void compare(Table kept, Table other) {
        int before = found.size();
        pair(
                List.copyOf(kept.bindings().values()),
                List.copyOf(other.bindings().values()),
                binding -> List.of(
                        binding.column().id(),
                        binding.spans().stream().map(Span::place).toList()),
                (one, same) -> {},
                binding -> add(
                        TableMessages.TABLES_COLUMN_DIFFERS,
                        binding.spans().isEmpty()
                                ? kept.ref()
                                : kept.headingRef(binding.main().first()),
                        binding.column()));
        compareSettings(kept.own(), other.own());
        compareSettings(kept.inherited(), other.inherited());
        if (found.size() > before) {
            return;
        }
        for (int row = kept.heading().row(); row <= kept.heading().lastRow() && !ownSheets; row++) {
            for (int column = kept.heading().firstColumn();
                    column <= kept.heading().lastColumn();
                    column++) {
                isSame(kept.ref(row, column), kept.typedAt(row, column), other.typedAt(row, column));
            }
        }
        if (!ofStored.head(kept).equals(ofRead.head(other))) {
            tell(kept);
        }
        pair(kept.allRows(), other.allRows(), Row::index, this::compare, this::tell);
    }

    private void compareSettings(Settings kept, Settings other) {
        pair(
                kept.all(),
                other.all(),
                setting -> List.of(setting.label(), setting.type().id()),
                (one, same) -> {},
                this::tell);
    }

    private void tell(Row row) {
        add(TableMessages.TABLES_ROW_DIFFERS, row.table().sheet(), row.index() + 1);
    }

    private void compare(Row kept, Row other) {
        if (ofStored.row(kept).equals(ofRead.row(other))) {
            return;
        }
        Table table = kept.table();
        if (kept.role() != other.role()
                || !Objects.equals(kept.band(), other.band())
                || !kept.labels().equals(other.labels())
                || !kept.decisions().equals(other.decisions())) {
            tell(kept);
            return;
        }
        boolean same = true;
        for (int column : table.keptColumns()) {
            same &= isOurRemark(table, column)
                    || isSame(table.ref(kept.index(), column), kept.typedAt(column), other.typedAt(column));
        }
        for (int column : same ? table.keptColumns() : List.<Integer>of()) {
            if (!isOurRemark(table, column)
                    && !Objects.equals(CellJson.write(kept.meantAt(column)), CellJson.write(other.meantAt(column)))) {
                add(
                        TableMessages.TABLES_VALUE_DIFFERS,
                        table.ref(kept.index(), column),
                        kept.meantAt(column).text(),
                        other.meantAt(column).text());
            }
        }
        for (Column column : same ? table.bindings().keySet() : Set.<Column>of()) {
            Value value = kept.valueOf(column);
            Value right = other.valueOf(column);
            if (!Objects.equals(
                    value == null ? null : ofStored.value(value), right == null ? null : ofRead.value(right))) {
                add(
                        TableMessages.TABLES_VALUE_DIFFERS,
                        other.ref(column),
                        valueIn(kept, column),
                        valueIn(other, column));
            }
        }
    }

    private boolean isOurRemark(Table table, int column) {
        return ownSheets
                && table.bindings().values().stream()
                        .anyMatch(binding -> binding.column().id().equals("remark") && binding.covers(column));
    }

    private static Object valueIn(Row row, Column column) {
        Value value = row.valueOf(column);
        TypedAngle angle = value == null ? null : value.angle();
        Field field = row.field(column);
        return angle != null
                ? TypedAngle.formatOf(List.of(angle), 0).text(angle.seconds())
                : Objects.requireNonNullElse(
                        field.peek().orElse(null), field.cell().text());
    }

    /** Of two settings the later holds, and a table may continue the one before it. */
    private void compareOrder() {
        for (int i = 0; i < stored.tables().size(); i++) {
            Table kept = stored.tables().get(i);
            Table other = read.tables().get(i);
            if (!kept.ref().equals(other.ref()) || !kept.type().equals(other.type())) {
                tell(kept);
            }
        }
        for (int i = 0;
                i
                        < Math.min(
                                stored.settings().all().size(),
                                read.settings().all().size());
                i++) {
            if (!stored.settings()
                    .all()
                    .get(i)
                    .label()
                    .equals(read.settings().all().get(i).label())) {
                tell(stored.settings().all().get(i));
            }
        }
    }

    private void compareAccounts() {
        Consumer<Account.Omission> tell =
                omission -> add(TableMessages.TABLES_ACCOUNT_DIFFERS, omission.sheet() + "!" + omission.range());
        pair(stored.account().leftOut(), read.account().leftOut(), this::essence, (one, same) -> {}, tell);
        pair(
                stored.account().tables(),
                read.account().tables(),
                table -> List.of(table.form(), table.sheet(), table.range(), table.columns(), table.settings()),
                (one, other) -> pair(one.leftOut(), other.leftOut(), this::essence, (omission, same) -> {}, tell),
                table -> add(TableMessages.TABLES_ACCOUNT_DIFFERS, table.sheet() + "!" + table.range()));
    }

    private Object essence(Account.Omission omission) {
        return ownSheets ? List.of(omission.sheet(), omission.range(), omission.reason()) : omission;
    }
}
