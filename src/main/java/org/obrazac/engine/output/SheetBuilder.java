package org.obrazac.engine.output;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Cited;
import org.obrazac.report.Listing;
import org.obrazac.result.PrintedRow;
import org.obrazac.result.ResultCell;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.Content;
import org.obrazac.sheet.NewSheet;
import org.obrazac.sheet.NewSheet.Line;
import org.obrazac.sheet.NewSheet.Style;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Text;
import org.obrazac.text.messages.JobMessages;

/** Builds a generated sheet: one that every run makes afresh, and that says so in its first cell. */
public final class SheetBuilder {
    private final Language language;
    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> pageBreaks = new ArrayList<>();

    public SheetBuilder(Language language) {
        this.language = language;
        line(
                Style.REMARK,
                Book.GENERATED_MARK + Message.of(JobMessages.SHEET_GENERATED).in(language));
    }

    /** A null stands for an empty cell. A result is shown as it is printed, and may get a formula. */
    public SheetBuilder line(Style style, @Nullable Object... cells) {
        lines.add(lineOf(style, Arrays.asList(cells)));
        return this;
    }

    private Line lineOf(Style style, List<? extends @Nullable Object> cells) {
        List<Content> contents = new LinkedCells(cells.size(), column -> resultIn(cells, column));
        for (Object given : cells) {
            Object cell = given instanceof ResultCell result ? result.printed() : given;
            contents.add(Content.of(
                    cell instanceof Cited cited ? cited.value() : Objects.requireNonNullElse(cell, ""), language));
        }
        return new Line(style, contents);
    }

    public SheetBuilder gap() {
        lines.add(Line.EMPTY);
        return this;
    }

    public SheetBuilder pageBreak() {
        pageBreaks.add(lines.size());
        return this;
    }

    public SheetBuilder listing(Listing listing) {
        line(Style.TITLE, listing.title())
                .line(Style.HEADING, listing.headings().toArray());
        listing.rows().forEach(row -> lines.add(lineOf(Style.valueOf(row.kind().name()), row.cells())));
        return gap();
    }

    public NewSheet named(Text name) {
        return new NewSheet(name.in(language), List.copyOf(lines), List.copyOf(pageBreaks), inEveryLanguage(name));
    }

    /** A generated sheet with the job's name, if it has one, in its first line. A line of its own would move the cells that formulas refer to. */
    public static NewSheet naming(String job, NewSheet sheet) {
        if (job.isEmpty()) {
            return sheet;
        }
        List<Line> named = new ArrayList<>(sheet.lines());
        named.set(
                0,
                new Line(
                        Style.REMARK,
                        List.of(Content.of(named.get(0).cells().get(0).text() + " " + job))));
        return new NewSheet(sheet.name(), named, sheet.pageBreaks(), sheet.translatedNames());
    }

    /** Each is worded only when it is asked for, since that loads all the messages of its language. */
    private static List<String> inEveryLanguage(Text name) {
        List<Language> languages = List.of(Language.values());
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return name.in(languages.get(index));
            }

            @Override
            public int size() {
                return languages.size();
            }
        };
    }

    private static Optional<ResultCell> resultIn(List<? extends @Nullable Object> cells, int column) {
        if (cells instanceof PrintedRow row) {
            return row.resultAt(column);
        }
        return cells.get(column) instanceof ResultCell result ? Optional.of(result) : Optional.empty();
    }

    /** A generated sheet with one more remark. It goes at the end, where it moves no cell. */
    public static NewSheet withRemark(NewSheet sheet, Text remark, Language language) {
        List<Line> all = new ArrayList<>(sheet.lines());
        all.add(Line.of(Style.REMARK, language, List.of(remark)));
        return new NewSheet(sheet.name(), all, sheet.pageBreaks(), sheet.translatedNames());
    }
}
