package org.obrazac.job;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.obrazac.text.MessageKey;
import org.obrazac.text.messages.JobMessages;
import org.obrazac.text.messages.SheetMessages;
import org.obrazac.text.messages.TableMessages;

/** What a file that lies in a folder is, by its name and by the names beside it. */
public enum FileKind {
    /** A workbook, or an instrument's file. */
    INPUT,
    /** A filled copy whose input is not beside it. */
    FILLED,
    /** A filled copy beside its input. */
    FILLED_COPY,
    /** The points or the readings that an earlier run wrote beside its input. */
    EXPORT,
    /** A marked copy, a table over many files, or the rendering that verifying writes. */
    REPORT,
    PROTOCOL,
    OTHER;

    private static final Pattern INPUTS =
            Pattern.compile("(?i).*\\.(xlsx|xlsm|xls|gkf|csv|txt|ods|gsi|sdr|raw|m5|jxl|rw5|gt7|210|dat)");
    private static final Pattern OUTPUTS = Pattern.compile("(.+?)(-\\d+)?\\.(filled|points|readings)\\.\\w+");
    private static final Pattern REPORTS = Pattern.compile(
            "(.+\\.audit\\.xls.?|(.*/)?(audit-summary|protocol-register)(-\\d+)?\\.xlsx|(?i:.*\\.rendered\\.pdf))");
    private static final Pattern PDF = Pattern.compile("(?i).*\\.pdf");
    /** Hidden files, and those by which Excel marks a workbook as open. */
    private static final Pattern HIDDEN = Pattern.compile("(.*/)?(~\\$|\\.)[^/]*");

    private static final Pattern TEXT = Pattern.compile("(?i).*\\.(txt|csv)");
    /** Instruments share these extensions with pictures and with any program's data. */
    private static final Pattern OF_ANY_KIND = Pattern.compile("(?i).*\\.(raw|dat|jxl)");

    private static final Set<MessageKey> NO_FORM = Set.of(
            JobMessages.NO_FORM,
            TableMessages.HEADINGS_SEEN,
            SheetMessages.FILE_EMPTY,
            SheetMessages.TEXT_CODE_PAGE,
            SheetMessages.TEXT_FIELDS_UNEVEN);

    /** The kind of each file, in their order. A name may begin with subfolders, each followed by a slash. */
    public static List<FileKind> ofAll(List<String> names) {
        Set<String> stems = names.stream()
                .filter(INPUTS.asMatchPredicate())
                .map(name -> name.substring(0, name.lastIndexOf('.')))
                .collect(Collectors.toSet());
        return names.stream().map(name -> of(name, stems)).toList();
    }

    private static FileKind of(String name, Set<String> stems) {
        if (HIDDEN.matcher(name).matches()) {
            return OTHER;
        }
        if (REPORTS.matcher(name).matches()) {
            return REPORT;
        }
        if (!INPUTS.matcher(name).matches()) {
            return PDF.matcher(name).matches() ? PROTOCOL : OTHER;
        }
        Matcher output = OUTPUTS.matcher(name);
        if (!output.matches()) {
            return INPUT;
        }
        boolean besideInput = stems.contains(output.group(1)) || stems.contains(output.group(1) + output.group(2));
        if (output.group(3).equals("filled")) {
            return besideInput ? FILLED_COPY : FILLED;
        }
        return besideInput ? EXPORT : INPUT;
    }

    /** Whether a job's result shows its file to be a text that merely lies in a folder, such as a read-me. One that nearly is a form is not. */
    public static boolean isStray(String name, Result result) {
        boolean ofAnyKind = OF_ANY_KIND.matcher(name).matches();
        return result.status() == Result.Status.REFUSED
                && (ofAnyKind || TEXT.matcher(name).matches())
                && result.findings().stream()
                        .allMatch(finding -> (ofAnyKind && finding.code().equals(SheetMessages.FILE_UNREADABLE.key()))
                                || NO_FORM.stream().anyMatch(key -> key.key().equals(finding.code())));
    }
}
