package org.obrazac.engine;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obrazac.sheet.Findings;
import org.obrazac.table.Column;
import org.obrazac.table.Contents;
import org.obrazac.table.Heading;
import org.obrazac.table.Table;
import org.obrazac.table.Term;
import org.obrazac.text.Script;
import org.obrazac.text.messages.SheetMessages;

/** Refuses a heading that states a unit of length in which its column would not be read. */
final class Units {
    private static final Pattern STATED = Pattern.compile("(?iu)[\\[( ](km|dm|cm|mm|ft|hv\\.?|hvat\\p{L}*)[\\])]?$");
    private static final Set<Term> IN_METRES =
            Set.of(CommonColumns.Y, CommonColumns.X, CommonColumns.LENGTH, CommonColumns.SLOPE_LENGTH);

    private Units() {}

    static void check(Contents contents, Findings findings) {
        boolean hvats = contents.settings().all().stream()
                .anyMatch(
                        setting -> isHvat(Script.toLatin(setting.value().cell().text())));
        for (Table table : contents.tables()) {
            for (Heading.Caption caption : table.heading().captions()) {
                Column column = caption.column();
                Matcher stated = STATED.matcher(Script.toLatin(column.heading()));
                if (stated.find() && isLength(table, caption) && !(hvats && isHvat(stated.group(1)))) {
                    findings.refuse(
                            table.grid().ref(table.heading().row(), column.index()),
                            SheetMessages.UNIT_NOT_METRE,
                            stated.group(1));
                }
            }
        }
    }

    /** A form's own required columns count too, except the coefficients and corrections of an adjustment. */
    private static boolean isLength(Table table, Heading.Caption caption) {
        boolean inPlane = table.has(CommonColumns.POINT) || table.has(CommonColumns.FROM);
        return caption.terms().stream()
                .filter(table::has)
                .anyMatch(term -> IN_METRES.contains(term)
                        || term.matches("Osnovica")
                        || term.matches("Dužina")
                        || (inPlane && table.layout().required().contains(term)));
    }

    private static boolean isHvat(String word) {
        return word.toLowerCase(Locale.ROOT).matches("hv\\.?|hvat\\p{L}{0,3}|seženj|klaftra|klafter|fathom");
    }
}
