package org.obrazac.engine.output;

import static org.obrazac.text.messages.TableMessages.READING_AS;
import static org.obrazac.text.messages.TableMessages.READING_BY_LAYOUT;
import static org.obrazac.text.messages.TableMessages.READING_DETAILS;
import static org.obrazac.text.messages.TableMessages.READING_NOT_READ;
import static org.obrazac.text.messages.TableMessages.READING_PLACE;
import static org.obrazac.text.messages.TableMessages.READING_TITLE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.obrazac.report.Listing;
import org.obrazac.report.Section;
import org.obrazac.result.ResultTable;
import org.obrazac.table.TableType;
import org.obrazac.table.Term;
import org.obrazac.table.account.Account;
import org.obrazac.text.Language;
import org.obrazac.text.Message;
import org.obrazac.text.Records;
import org.obrazac.text.Text;
import org.obrazac.text.messages.TableMessages;

/** Words the account of how a workbook was read, for the protocol and the filled workbook. */
public final class ReadingListing {
    /** The JSON result has them all. */
    private static final int MOST_OMISSIONS = 8;

    private record Data(Listing listing) {}

    private ReadingListing() {}

    public static Section section(Listing listing) {
        return new Section("reading", new Data(listing));
    }

    public static Listing of(Account account, List<TableType> types, boolean byLayout) {
        ResultTable rows = new ResultTable("reading", byLayout ? READING_BY_LAYOUT : READING_TITLE)
                .column("place", READING_PLACE)
                .column("form", READING_AS)
                .column("details", READING_DETAILS);
        for (Account.ReadTable table : account.tables()) {
            TableType type = types.stream()
                    .filter(each -> each.name().equals(table.form()))
                    .findFirst()
                    .orElseThrow();
            rows.add(table.sheet() + "!" + table.range(), type.title(), details(table, type));
        }
        account.leftOut().stream()
                .collect(Collectors.groupingBy(Account.Omission::sheet, LinkedHashMap::new, Collectors.toList()))
                .forEach((sheet, omissions) -> rows.add(sheet, READING_NOT_READ, omissions(omissions)));
        return rows.listing();
    }

    private static Text details(Account.ReadTable table, TableType type) {
        return language -> {
            List<String> parts = new ArrayList<>();
            parts.add(table.columns().stream()
                    .map(column -> column(column, type, language))
                    .collect(Collectors.joining(", ")));
            table.settings()
                    .forEach(setting -> parts.add(Term.named(setting.id()).in(language) + ": " + setting.value() + " ("
                            + (setting.sheet().equals(table.sheet()) ? "" : setting.sheet() + "!") + setting.cell()
                            + ")"));
            if (!table.leftOut().isEmpty()) {
                parts.add(Message.of(TableMessages.READING_LEFT_OUT, omissions(table.leftOut()))
                        .in(language));
            }
            parts.removeIf(String::isEmpty);
            return String.join(". ", parts) + ".";
        };
    }

    /** As in C:E = Prelomni ugao (desno) [° ′ ″]. */
    private static String column(Account.ReadColumn column, TableType type, Language language) {
        String name = type.columns().stream()
                .filter(each -> each.id().equals(column.id()))
                .findFirst()
                .orElseThrow()
                .in(language);
        String side = column.side() == null ? "" : " (" + words("qualifier.", column.side(), language) + ")";
        return column.at() + " = "
                + (column.unit() == null
                        ? name + side
                        : name.replaceFirst(" \\[.*", "") + side + " [" + words("unit.", column.unit(), language)
                                + "]");
    }

    private static String words(String prefix, String ids, Language language) {
        return Stream.of(ids.split(" ", -1))
                .map(id -> Term.named(prefix + id).in(language))
                .collect(Collectors.joining(" "));
    }

    private static Text omissions(List<Account.Omission> omissions) {
        return language -> {
            Stream<String> told = omissions.stream()
                    .limit(MOST_OMISSIONS)
                    .map(omission -> omission.range()
                            + (omission.text().isEmpty()
                                    ? ""
                                    : " "
                                            + Message.of(TableMessages.READING_QUOTED, omission.text())
                                                    .in(language))
                            + (omission.reason() == Account.Reason.OUTSIDE
                                    ? ""
                                    : " ("
                                            + Message.named("reading.reason." + Records.nameOf(omission.reason()))
                                                    .in(language)
                                            + ")"));
            Stream<String> more = Stream.of(omissions.size() - MOST_OMISSIONS)
                    .filter(count -> count > 0)
                    .map(count -> Message.of(TableMessages.READING_MORE, count).in(language));
            return Stream.concat(told, more).collect(Collectors.joining("; "));
        };
    }
}
