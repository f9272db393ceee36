package org.obrazac.table.read;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Cell;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Finding;
import org.obrazac.sheet.Grid;
import org.obrazac.sheet.Layout;
import org.obrazac.table.account.Account;
import org.obrazac.table.account.Accountant;
import org.obrazac.table.account.UnreadCells;
import org.obrazac.table.layout.LayoutPlacer;
import org.obrazac.table.layout.PlacedTable;
import org.obrazac.table.recognition.ReadingContext;
import org.obrazac.table.recognition.RowShape;
import org.obrazac.table.recognition.Search;
import org.obrazac.table.recognition.SheetRow;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.Field;

/**
 * Reads a workbook in the way that stored tables say it was read. Where the tables and settings stand, what the columns mean
 * and every decision are taken over; all cells are read afresh. So no heading or label needs to be understood.
 */
public final class Rereader {
    private final Contents model;
    private final Book book;
    private final ReadingContext reading;
    private final List<PlacedTable> placed;
    private final IdentityHashMap<Setting, Setting> settings = new IdentityHashMap<>();
    private final List<SheetTable> tables;

    public Rereader(Contents model, Book book, Search search) {
        this.model = model;
        this.book = book;
        this.reading = ReadingContext.of(book, search);
        Layout layout = search.layout() == null ? book.layout() : search.layout();
        this.placed = layout == null ? List.of() : new LayoutPlacer(book, reading).place(layout);
        reading.doubts().confirm(reread(model.settings()));
        this.tables = model.tables().stream().map(this::onSheet).toList();
    }

    /** The tables on their sheets, in the order of the stored ones. */
    public List<SheetTable> tables() {
        return tables;
    }

    public Vocabulary vocabulary() {
        return reading.vocabulary();
    }

    /** Those that the user's layout, or the file's own, places. */
    public List<PlacedTable> placed() {
        return placed;
    }

    private Settings reread(Settings stored) {
        return new Settings(stored.all().stream()
                .map(setting -> settings.computeIfAbsent(setting, this::reread))
                .toList());
    }

    private Setting reread(Setting stored) {
        Setting.Source source = stored.source();
        CellRef label = stored.label();
        if (source.place() == Setting.Place.IN_LAYOUT) {
            return placed.stream()
                    .flatMap(table -> table.settings().stream())
                    .filter(setting ->
                            setting.is(stored.type()) && setting.label().equals(label))
                    .findFirst()
                    .orElseGet(() -> new Setting(
                            stored.type(), label, List.of(Field.alone(Cell.EMPTY, label, reading.findings())), source));
        }
        List<Cell> typed = new ArrayList<>(source.typed());
        List<Field> values = new ArrayList<>();
        for (Field value : stored.values()) {
            int position = values.size();
            if (position < typed.size()
                    && (source.place() == Setting.Place.BESIDE_LABEL
                            || source.place() == Setting.Place.UNDER_LABEL
                            || source.place() == Setting.Place.BY_SIZE)) {
                typed.set(
                        position,
                        book.grid(label.sheet())
                                .at(value.ref().row(), value.ref().column()));
            }
            Cell cell = position < typed.size() ? typed.get(position) : Cell.EMPTY;
            values.add(Setting.converted(
                    Field.alone(
                            cell,
                            value.ref(),
                            reading.findings(),
                            model.context().glossary()),
                    stored.type(),
                    source.unit(),
                    false));
        }
        return new Setting(stored.type(), label, values, new Setting.Source(source.place(), typed, source.unit()));
    }

    /** A row that is empty on the sheet is no row, whatever was stored of it. */
    private SheetTable onSheet(Table stored) {
        SheetTable table = new SheetTable(
                book.grid(stored.sheet()),
                stored.type(),
                stored.heading(),
                stored.bindings(),
                reread(stored.own()),
                reading);
        table.inheritOnly(reread(stored.inherited()));
        for (Row row : stored.allRows()) {
            SheetRow onSheet = table.row(row.index());
            if (!new RowShape(onSheet).filledColumns().isEmpty()) {
                String band = row.band();
                if (band == null) {
                    table.add(onSheet, row.role());
                } else {
                    table.addBand(onSheet, band);
                }
                table.label(
                        onSheet,
                        stored.type().rowLabels().stream()
                                .filter(row::isLabelled)
                                .collect(Collectors.toSet()));
            }
        }
        return table;
    }

    /** Call it once. */
    public Contents read() {
        Contents.Surroundings around = model.surroundings();
        TableContext context = new TableContext(
                model.context().glossary(),
                model.manner().auditing(),
                model.doubts().wasComputedBefore());
        AngleReader angles = new AngleReader(model.manner().angles());
        TableCopier copier = new TableCopier(book, context, angles, false);
        Contents.Surroundings surroundings = new Contents.Surroundings(
                book.sheetNames(),
                copier.copy(reread(around.settings())),
                copier.copy(reread(around.idle())),
                around.cover().stream()
                        .map(line ->
                                copier.coverLine(line.labelRef(), line.value().ref()))
                        .toList(),
                around.hasCover());
        model.mentionedSettings()
                .all()
                .forEach(setting -> model.context()
                        .decisionsAt(setting.label())
                        .forEach(decision -> context.decide(setting.label(), decision)));
        reading.findings().drain();
        for (int i = 0; i < tables.size(); i++) {
            Table stored = model.tables().get(i);
            Table table = copier.copy(
                    tables.get(i), stored.places().spare(), stored.places().added());
            stored.decisions().forEach(table::decide);
            table.remark(stored.remarks());
            table.allRows().forEach(row -> stored.row(row.index()).decisions().forEach(row::decide));
        }
        Map<Contents.Stage, List<Finding>> remarks = new EnumMap<>(Contents.Stage.class);
        Stream.of(Contents.Stage.values()).forEach(stage -> remarks.put(stage, model.remarks(stage)));
        return new Contents(context, model.manner(), surroundings, account(angles), remarks);
    }

    private Account account(AngleReader angles) {
        Set<CellRef> onCover = model.cover().stream()
                .flatMap(line -> Stream.of(line.labelRef(), line.value().ref()))
                .collect(Collectors.toSet());
        List<Setting> all = reread(model.settings()).all();
        Accountant accountant = new Accountant(angles);
        for (Grid grid : book.grids()) {
            List<SheetTable> own = tables.stream()
                    .filter(table -> table.sheet().equals(grid.name()))
                    .toList();
            accountant.addSheet(
                    grid,
                    own,
                    UnreadCells.of(grid, own, all).stream()
                            .filter(ref -> !onCover.contains(ref))
                            .toList());
        }
        return accountant.account();
    }
}
