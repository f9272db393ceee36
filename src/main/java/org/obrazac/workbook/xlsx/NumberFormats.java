package org.obrazac.workbook.xlsx;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.obrazac.sheet.Cell;

/** What a cell's number format makes of its number. */
public final class NumberFormats {
    /** Quoted and escaped text, padding, and a colour or a locale in brackets. [h] is no such thing. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hHmMsS]+])[^\\]]*]");

    private static final Pattern PADDING = Pattern.compile("[_*].|\\[[^\\]]*]");
    private static final Pattern TIME = Pattern.compile("(?i)[^dy#?]*h[^dy#?]*m[^dy#?]*");

    /** Digits as they are, with or without groups, decimals, an exponent or a fraction. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)general|@|[ +-]*[#?,\\\\ ]*0?(\\.[0#?]*)?(e[-+]0+| *[?#]+/[?#\\d]+)?[\\\\ ]*");

    private NumberFormats() {}

    static String of(CellStyle style) {
        return Objects.requireNonNullElse(style.getDataFormatString(), "General");
    }

    /** POI does not know a time whose parts are separated by ° and ′. */
    public static boolean isDate(CellStyle style) {
        return DateUtil.isADateFormat(style.getDataFormat(), of(style))
                || TIME.matcher(codes(style)).matches();
    }

    /** The format's codes for digits, days and hours, in lower case, without its literal text. */
    static String codes(CellStyle style) {
        return DECORATION.matcher(of(style)).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Whether it shows more than the number: leading zeros, a prefix, a unit, or signs between the digits. */
    public static boolean isMask(CellStyle style) {
        String positive = PADDING.matcher(of(style).split(";", -1)[0]).replaceAll("");
        return isDate(style)
                ? TIME.matcher(codes(style)).matches() && !codes(style).contains(":")
                : !PLAIN.matcher(positive).matches();
    }

    /** The cell with what its mask shows. A mask that POI cannot apply leaves it unreadable, since it may mean anything. */
    public static Cell masked(Cell cell, CellStyle style) {
        BigDecimal number = cell.number();
        if (number == null) {
            return cell;
        }
        if (cell.kind() == Cell.Kind.DATE) {
            return cell.showing(cell.text().replaceFirst(":", "°").replaceFirst(":", "′") + "″");
        }
        try {
            return cell.showing(CellFormat.getInstance(Locale.ROOT, of(style)).apply(number.doubleValue()).text);
        } catch (RuntimeException e) {
            return cell.showing(cell.text() + " " + of(style));
        }
    }
}
