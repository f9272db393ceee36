package org.obrazac.workbook.blank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.sheet.Content;
import org.obrazac.table.Column;
import org.obrazac.table.SettingType;
import org.obrazac.table.TableType;
import org.obrazac.table.Unit;
import org.obrazac.text.AngleUnit;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.MessageKey;
import org.obrazac.text.Text;
import org.obrazac.text.messages.SheetMessages;

/**
 * An empty form, as {@code obrazac new} writes it. Its sheet's name is the message {@code blank.NAME}, and the lines under
 * its title are {@code blank.NAME.hint}. Each method that takes a part of it gives a changed copy.
 *
 * @param name its name on the command line
 * @param settings of which it shows those that have a hint
 * @param series the headings under which a series of coefficients is shown
 * @param number that of the official form; null where there is none
 * @param footer the labels of the rows that close its table
 */
public record Blank(
        String name,
        Text title,
        List<SettingType> settings,
        List<Column> columns,
        List<String> series,
        @Nullable Text number,
        List<Text> footer) {

    public Blank(String name, Text title, List<SettingType> settings, List<Column> columns) {
        this(name, title, settings, columns, List.of(), null, List.of());
    }

    /** As its type declares it, with the columns that have a hint. */
    public static Blank of(TableType type) {
        return new Blank(
                type.name(),
                type.title(),
                type.blankSettings(),
                type.columns().stream()
                        .filter(column -> column.hint().isPresent())
                        .toList(),
                List.of(),
                type.number()
                        .map(official -> Message.of(SheetMessages.BLANK_NUMBER, official))
                        .orElse(null),
                List.of());
    }

    public Blank titled(MessageKey other) {
        return new Blank(name, Message.of(other), settings, columns, series, number, footer);
    }

    public Blank numbered(Text official) {
        return new Blank(name, title, settings, columns, series, official, footer);
    }

    public Blank withSeries(List<String> headings) {
        return new Blank(name, title, settings, columns, headings, number, footer);
    }

    public Blank withFooter(List<? extends Text> labels) {
        return new Blank(name, title, settings, columns, series, number, List.copyOf(labels));
    }

    /** With a last row for the sums. */
    public Blank withTotal() {
        return withFooter(List.<Text>of(language -> "Σ"));
    }

    /** With further columns at its end. */
    public Blank with(Column... further) {
        return withAfter(columns.get(columns.size() - 1), further);
    }

    public Blank withAfter(Column before, Column... further) {
        List<Column> all = new ArrayList<>(columns);
        all.addAll(all.indexOf(before) + 1, List.of(further));
        return new Blank(name, title, settings, List.copyOf(all), series, number, footer);
    }

    /**
     * Lays it out.
     *
     * @param job the settings for the job's data, which stand in its head before its own
     * @param angles the unit of angles that are typed as one number; null for three cells
     */
    public FormSheet sheet(List<SettingType> job, Language language, @Nullable AngleUnit angles) {
        FormSheet sheet = new FormSheet(this, language, angles == null);
        Map<SettingType, List<Content>> head = sheet.emptyHead(job);
        if (angles != null) {
            head.computeIfPresent(
                    SettingType.ANGLE_UNIT,
                    (setting, empty) -> List.of(Content.of(Unit.valueOf(angles.name()), language)));
        }
        sheet.addHead(head);
        if (!columns.isEmpty()) {
            sheet.addHeading();
        }
        sheet.fillPage();
        return sheet;
    }
}
