package org.obrazac.forms.area.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.engine.columns.CommonColumns;
import org.obrazac.sheet.Cell;
import org.obrazac.table.Term;
import org.obrazac.table.read.Decider;
import org.obrazac.table.read.Decision;
import org.obrazac.table.read.Row;
import org.obrazac.table.read.Setting;
import org.obrazac.table.read.Table;
import org.obrazac.table.recognition.ColumnValues;
import org.obrazac.table.recognition.SheetTable;
import org.obrazac.table.recognition.Titles;
import org.obrazac.table.recognition.Vocabulary;
import org.obrazac.table.values.CellShapes;
import org.obrazac.text.Language;

/** The reading step of the old and the new state, and of land use. */
final class StateReading {
    static final Term OLD = Term.named("state.old");
    static final Term NEW = Term.named("state.new");

    /** On a row that names a parcel. */
    static final Decision OF_OLD = new Decision("oldState");

    static final Decision OF_NEW = new Decision("newState");

    /** On a row among the data: it only says which state the rows under it are of. */
    static final Decision TITLE = new Decision("stateTitle");

    /** On a row: its land use is that of a building. */
    static final Decision BUILDING = new Decision("building");

    private static final Term UNDER_BUILDING = Term.named("remark.building");
    private static final Term BESIDE_BUILDING = Term.named("remark.besideBuilding");

    /** A longer text is a remark, which may speak of a state without beginning one. */
    private static final int MOST_WORDS = 8;

    private StateReading() {}

    static boolean isRegistered(SheetTable table) {
        return !table.heading().has(CommonColumns.POINT) && stateAbove(table) == State.OLD;
    }

    static void decideRegistered(List<Table> tables, Decider decider) {
        tables.forEach(table -> decide(table, decider));
    }

    /** The nearest word holds: a column's, a title's among or over the rows, a setting's, and last the sheet's name. */
    static void decide(Table table, Decider decider) {
        SheetTable sheet = decider.onSheet(table);
        State state = stateAbove(sheet);
        int next = table.heading().row() + 1;
        for (Row row : table.rows()) {
            for (; next <= row.index(); next++) {
                State titled = titleIn(sheet, next, true);
                state = titled == State.NONE ? state : titled;
            }
            State own = named(row.field(AreaTables.OWN_STATE).cell().text(), true);
            state = own == State.NONE ? state : own;
            if (!row.has(AreaTables.OWN_STATE) && titleIn(sheet, row.index(), true) != State.NONE) {
                decider.decide(row, TITLE);
            } else if (state != State.NONE && (row.has(AreaTables.PARCEL) || row.has(AreaTables.SUBNUMBER))) {
                decider.decide(row, state == State.OLD ? OF_OLD : OF_NEW);
            }
            String use = row.field(AreaTables.USE).cell().text();
            if (!use.isEmpty() && Titles.mentions(use, UNDER_BUILDING) && !Titles.mentions(use, BESIDE_BUILDING)) {
                decider.decide(row, BUILDING);
            }
        }
    }

    private static State stateAbove(SheetTable table) {
        Optional<Setting> setting = table.setting(AreaTables.STATE);
        State set = setting.map(each -> named(each.value().cell().text(), true)).orElse(State.NONE);
        int settingRow = setting.filter(
                        each -> set != State.NONE && each.label().sheet().equals(table.sheet()))
                .map(each -> each.label().row())
                .orElse(-1);
        // Of titles side by side, only its own counts. One over the whole sheet may stand in any column.
        for (int row = table.heading().row() - 1; row > settingRow; row--) {
            State titled = titleIn(table, row, true);
            titled = titled == State.NONE ? titleIn(table, row, false) : titled;
            if (titled != State.NONE) {
                return titled;
            }
        }
        State ofSheet = named(table.sheet(), false);
        return settingRow >= 0 || ofSheet == State.NONE ? set : ofSheet;
    }

    /** A title stands alone in the table's part of its row. In a row of such titles, each also holds for the tables to its right. */
    private static State titleIn(SheetTable table, int row, boolean withinTable) {
        List<Cell> cells = withinTable
                ? ColumnValues.filled(
                        table.grid(),
                        row,
                        table.heading().firstColumn(),
                        table.heading().lastColumn())
                : ColumnValues.filled(table.grid(), row, 0, table.heading().lastColumn());
        if (cells.isEmpty() || (withinTable && cells.size() > 1)) {
            return State.NONE;
        }
        List<State> titles = cells.stream()
                .map(cell -> CellShapes.isWords(cell) ? named(cell.text(), false) : State.NONE)
                .toList();
        return titles.contains(State.NONE) ? State.NONE : titles.get(titles.size() - 1);
    }

    /** @param asValue whether the word for a state is in a label already, so that staro or novo is enough */
    private static State named(String text, boolean asValue) {
        if (text.isEmpty() || Vocabulary.wordsOf(text).size() > MOST_WORDS) {
            return State.NONE;
        }
        String phrase = asValue
                ? text + " "
                        + Stream.of(Language.values()).map(AreaTables.STATE::in).collect(Collectors.joining(" "))
                : text;
        boolean old = Titles.mentions(phrase, OLD);
        return old == Titles.mentions(phrase, NEW) ? State.NONE : old ? State.OLD : State.NEW;
    }
}
