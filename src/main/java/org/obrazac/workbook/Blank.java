package org.obrazac.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Check;
import org.obrazac.sheet.NewSheet.Entry;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.table.Column;
import org.obrazac.table.Quantity;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;

/**
 * An empty form, as {@code obrazac new} writes it. Its sheet's name is the message {@code blank.NAME}, and the lines under
 * its title are {@code blank.NAME.hint}. Of its settings and columns, it shows those that have a hint.
 *
 * @param name its name on the command line
 * @param series the headings under which a series of coefficients is shown
 */
public record Blank(String name, Text title, List<SettingType> settings, List<Column> columns, List<String> series) {
    private static final int RULED_ROWS = 40;
    private static final int CHECKED_ROWS = 5000;

    /** A column or a setting, as the sheet needs it. */
    private record Slot(String label, Entry entry, String hint, List<String> choices) {
        Content empty() {
            return new Content(null, "", entry == Entry.TEXT ? Content.TEXT : Content.GENERAL);
        }

        Check check(int firstRow, int lastRow, int column) {
            return new Check(firstRow, lastRow, column, entry, choices, hint);
        }
    }

    public Blank(String name, Text title, List<SettingType> settings, List<Column> columns) {
        this(name, title, settings, columns, List.of());
    }

    /** As its type declares it. */
    public static Blank of(TableType type) {
        return new Blank(type.name(), type.title(), type.blankSettings(), type.columns());
    }

    public Blank titled(MessageKey other) {
        return new Blank(name, Message.of(other), settings, columns, series);
    }

    public Blank withSeries(List<String> headings) {
        return new Blank(name, title, settings, columns, headings);
    }

    public NewSheet sheet(Language language) {
        List<Line> lines = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        lines.add(Line.of(Style.TITLE, language, List.of(title)));
        lines.add(Line.of(Style.REMARK, language, List.of(Message.named("blank." + name + ".hint"))));
        for (Slot setting :
                settings.stream().flatMap(setting -> slotOf(setting, language)).toList()) {
            checks.add(setting.check(lines.size(), lines.size(), 1));
            lines.add(new Line(Style.SETTING, List.of(Content.of(setting.label()), setting.empty())));
        }
        List<Slot> slots =
                columns.stream().flatMap(column -> slotsOf(column, language)).toList();
        if (!slots.isEmpty()) {
            lines.add(Line.EMPTY);
            lines.add(Line.of(
                    Style.HEADING, language, slots.stream().map(Slot::label).toList()));
            for (int c = 0; c < slots.size(); c++) {
                checks.add(slots.get(c).check(lines.size(), lines.size() + CHECKED_ROWS, c));
            }
            lines.addAll(Collections.nCopies(
                    RULED_ROWS,
                    new Line(Style.BODY, slots.stream().map(Slot::empty).toList())));
        }
        return new NewSheet(Message.named("blank." + name).in(language), lines, List.of(), checks);
    }

    private static Stream<Slot> slotOf(SettingType setting, Language language) {
        Quantity quantity = setting.quantity();
        Entry entry = quantity == Quantity.COUNT
                ? Entry.COUNT
                : !quantity.isNumeric() ? Entry.TEXT : setting.cells() > 1 ? Entry.NUMBER : Entry.POSITIVE;
        return Stream.ofNullable(setting.hint())
                .map(hint -> slot(setting.in(language), entry, hint, setting.choices(), language));
    }

    /** An angle is typed as text, and so is a sum of products, which may be a complement that begins with x. */
    private Stream<Slot> slotsOf(Column column, Language language) {
        Quantity quantity = column.quantity();
        boolean text =
                !quantity.isNumeric() || (column.isRead() && (quantity == Quantity.ANGLE || quantity == Quantity.AREA));
        Entry entry = text ? Entry.TEXT : column.isPositive() && column.isRead() ? Entry.POSITIVE : Entry.NUMBER;
        String unit = column.ownUnit()
                .filter(any -> column.isRead())
                .map(own -> " [" + own.in(language) + "]")
                .orElse("");
        Stream<String> labels = !series.isEmpty() && quantity == Quantity.COEFFICIENT && !column.isComputed()
                ? series.stream()
                : Stream.of(column.in(language) + unit);
        return labels.flatMap(
                label -> column.hint().stream().map(hint -> slot(label, entry, hint, column.choices(), language)));
    }

    private static Slot slot(String label, Entry entry, MessageKey hint, List<Term> choices, Language language) {
        return new Slot(
                label,
                choices.isEmpty() ? entry : Entry.CHOICE,
                Message.of(hint).in(language),
                choices.stream().map(choice -> choice.in(language)).toList());
    }
}
