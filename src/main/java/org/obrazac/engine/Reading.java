package org.obrazac.engine;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.obrazac.report.Listing;
import org.obrazac.sheet.Book;
import org.obrazac.sheet.CellRef;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Account;
import org.obrazac.table.AngleReader;
import org.obrazac.table.Contents;
import org.obrazac.table.Settings;
import org.obrazac.table.TableType;
import org.obrazac.text.messages.TableMessages;

/** The first half of a run: the workbook's tables are found, and every form reads its own and plans its steps. */
final class Reading {
    private static final int MOST_UNKNOWN_TABLES = 5;

    private final FormContext context;
    private final List<TableType> types;
    private final boolean byLayout;

    /** Every setting that was typed, even one of a form that has no table here. */
    private final Settings mentioned;

    private @Nullable Account account;

    Reading(Book book, List<Form> forms, Choices choices, Trace trace) {
        types = forms.stream().flatMap(form -> form.tables().stream()).toList();
        byLayout = choices.layout() != null;
        Findings findings = new Findings();
        Contents contents = search(book, types, choices, trace, findings);
        mentioned = contents.settings();
        List<TableType> absent = contents.typesOnlyMentioned();
        if (!absent.isEmpty() && !findings.refused()) {
            findings = new Findings();
            contents = search(
                    book, types.stream().filter(type -> !absent.contains(type)).toList(), choices, trace, findings);
        }
        Results results = new Results(Objects.requireNonNullElse(choices.language(), contents.language()));
        AngleReader angles = new AngleReader(choices.angles(), trace::read);
        context = new FormContext(
                contents,
                findings,
                new Points(findings),
                new Schedule(),
                angles,
                new Cells(contents, angles, results.language(), trace),
                results,
                choices.limits(),
                choices.grids(),
                new Offer<>());
    }

    private static Contents search(Book book, List<TableType> types, Choices choices, Trace trace, Findings findings) {
        return new Contents(
                book, new Contents.Search(types, Cover.settings(), choices.layout(), trace.isOn()), findings);
    }

    FormContext context() {
        return context;
    }

    /** Lets the forms read, and checks what only all of them together can tell. */
    void readForms(List<Form> forms) {
        forms.forEach(form -> form.read(context));
        forms.forEach(form -> form.review(mentioned, context));
        context.contents().checkSettings();
        Axes.warn(context.contents(), context.findings());
        Plausibility.checkLengths(context.contents());
        CancelledRows.warn(context.contents(), context.findings());
    }

    /** For a workbook without a form: says what stands over its values, and how to teach it. */
    void tellHeadingsSeen() {
        context.contents().unknownTables().stream()
                .filter(table -> table.headings().values().stream()
                                .filter(text -> !text.isEmpty())
                                .count()
                        > 1)
                .limit(MOST_UNKNOWN_TABLES)
                .forEach(table -> context.findings()
                        .note(
                                new CellRef(
                                        table.sheet(),
                                        Math.max(0, table.firstRow() - 1),
                                        Collections.min(table.headings().keySet())),
                                TableMessages.HEADINGS_SEEN,
                                table.headings().values().stream()
                                        .filter(text -> !text.isEmpty())
                                        .toList()));
    }

    /** Drawn up only when it is asked for, since an audit reads a workbook thousands of times. */
    synchronized Account account() {
        if (account == null) {
            account = context.contents().account(context.angles());
        }
        return account;
    }

    Listing listing() {
        return ReadingListing.of(account(), types, byLayout);
    }
}
