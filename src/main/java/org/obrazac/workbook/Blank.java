package org.obrazac.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Check;
import org.obrazac.sheet.NewSheet.Entry;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.table.AngleReader;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.SheetMessages;

/**
 * An empty form, as {@code obrazac new} writes it. Its sheet's name is the message {@code blank.NAME}, and the lines
 * under its title are {@code blank.NAME.hint}.
 *
 * @param name its name on the command line
 */
public record Blank(String name, Text title, List<Slot> settings, List<Slot> columns) {
    private static final int RULED_ROWS = 40;
    private static final int CHECKED_ROWS = 5000;

    /**
     * A column or a setting.
     *
     * @param hint the key of the message that shows while its cell is selected
     */
    public record Slot(Text label, Entry entry, MessageKey hint, List<Text> choices) {
        public static Slot text(Text label, MessageKey hint) {
            return new Slot(label, Entry.TEXT, hint, List.of());
        }

        public static Slot number(Text label, MessageKey hint) {
            return new Slot(label, Entry.NUMBER, hint, List.of());
        }

        public static Slot positive(Text label, MessageKey hint) {
            return new Slot(label, Entry.POSITIVE, hint, List.of());
        }

        public static Slot count(Text label, MessageKey hint) {
            return new Slot(label, Entry.COUNT, hint, List.of());
        }

        public static Slot choice(Text label, MessageKey hint, Text... choices) {
            return new Slot(label, Entry.CHOICE, hint, List.of(choices));
        }

        /** One cell of text, such as 76 25 36. */
        public static Slot angle(Text label) {
            return text(label, SheetMessages.HINT_ANGLE);
        }

        public static Slot angleUnit() {
            return choice(
                    AngleReader.UNIT,
                    SheetMessages.HINT_ANGLE_UNIT,
                    AngleReader.DMMSS,
                    AngleReader.DEG,
                    AngleReader.GON);
        }

        public static Slot computed(Text label) {
            return number(label, JobMessages.HINT_COMPUTED);
        }

        Content empty() {
            return new Content(null, "", entry == Entry.TEXT ? Content.TEXT : Content.GENERAL);
        }

        Check check(int firstRow, int lastRow, int column, Language language) {
            List<String> words =
                    choices.stream().map(choice -> choice.in(language)).toList();
            return new Check(
                    firstRow, lastRow, column, entry, words, Message.of(hint).in(language));
        }
    }

    public NewSheet sheet(Language language) {
        List<Line> lines = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        lines.add(Line.of(Style.TITLE, language, List.of(title)));
        lines.add(Line.of(Style.REMARK, language, List.of(Message.named("blank." + name + ".hint"))));
        for (Slot setting : settings) {
            checks.add(setting.check(lines.size(), lines.size(), 1, language));
            lines.add(new Line(Style.SETTING, List.of(Content.of(setting.label().in(language)), setting.empty())));
        }
        if (!columns.isEmpty()) {
            lines.add(Line.EMPTY);
            lines.add(Line.of(
                    Style.HEADING, language, columns.stream().map(Slot::label).toList()));
            for (int c = 0; c < columns.size(); c++) {
                checks.add(columns.get(c).check(lines.size(), lines.size() + CHECKED_ROWS, c, language));
            }
            lines.addAll(Collections.nCopies(
                    RULED_ROWS,
                    new Line(Style.BODY, columns.stream().map(Slot::empty).toList())));
        }
        return new NewSheet(Message.named("blank." + name).in(language), lines, List.of(), checks);
    }
}
