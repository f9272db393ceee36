package org.obrazac.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.obrazac.job.Outcome;
import org.obrazac.protocol.Protocol;
import org.obrazac.protocol.Templates;
import org.obrazac.protocol.reading.Pages;
import org.obrazac.protocol.reading.PrintedPage;
import org.obrazac.protocol.reading.TextRow;
import org.obrazac.report.Report;
import org.obrazac.text.Problem;

/** A report's pages alone, rendered in memory and read back. */
public record Rendered(List<PrintedPage> pages) {
    public static Rendered of(String workbook) throws Problem {
        return of(Outcome.of(workbook).computation().report(), Protocol.COMPUTATION, null);
    }

    /** With one of an office's templates. */
    public static Rendered of(String workbook, Path folder, String template, String text) throws Problem, IOException {
        Files.writeString(folder.resolve(template + ".ftlx"), text);
        return of(Outcome.of(workbook).computation().report(), Protocol.COMPUTATION, folder);
    }

    public static Rendered of(Report report, String template, Path templates) throws Problem {
        Protocol protocol = new Protocol(
                Protocol.FORMAT,
                template,
                report,
                new Protocol.Input("a.xlsx", new byte[0]),
                Protocol.Signing.NONE,
                false,
                "1",
                ZonedDateTime.of(2026, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC));
        Pages read = Pages.of((templates == null ? Templates.builtIn() : new Templates(templates)).pages(protocol, 0));
        List<PrintedPage> pages = new ArrayList<>();
        for (int number = 1; number <= read.count(); number++) {
            pages.add(read.page(number));
        }
        return new Rendered(pages);
    }

    /** Each line, with a bar between its cells. */
    public List<String> lines() {
        return pages.stream()
                .flatMap(page -> page.rows().stream())
                .map(TextRow::text)
                .toList();
    }

    public String text() {
        return String.join("\n", lines());
    }

    /** The pointers of the results that are printed. */
    public Set<String> refs() {
        return pages.stream()
                .flatMap(page -> page.citations().stream())
                .map(PrintedPage.Citation::ref)
                .collect(Collectors.toSet());
    }
}
