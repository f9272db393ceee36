package org.obrazac.workbook.xlsx;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.obrazac.sheet.Cell;

/** What a stored number or error is to us. */
public final class StoredValues {
    /** A file's name in brackets, or its number in the workbook's list of links, before a sheet's name. */
    private static final Pattern LINK = Pattern.compile("(?<![\\w\\]\\[])\\[[^\\[\\]]{1,255}][^\\[\\]()+*,\"]{0,40}!");

    private StoredValues() {}

    public static boolean isLinked(String formula) {
        return formula.indexOf('[') >= 0 && LINK.matcher(formula).find();
    }

    /** Worded the same on every machine; a format without the day or the year is most often a name such as 1/2 or 3/45. */
    public static Cell date(double serial, CellStyle style, boolean from1904) {
        LocalDateTime moment = DateUtil.isValidExcelDate(serial) ? DateUtil.getLocalDateTime(serial, from1904) : null;
        if (moment == null) {
            return Cell.of(serial);
        }
        String format = NumberFormats.codes(style);
        String pattern = "d.M.uuuu.";
        if (format.indexOf('d') < 0 && format.indexOf('y') < 0) {
            // An elapsed time has more than 24 hours.
            long seconds = Math.round(serial * 86_400);
            pattern = format.indexOf('h') < 0 ? "mm:ss" : "'" + (seconds / 3600) + "':mm:ss";
        } else if (format.indexOf('y') < 0) {
            pattern = format.indexOf('d') < format.indexOf('m') ? "d/M" : "M/d";
        } else if (format.indexOf('d') < 0) {
            pattern = "M/uu";
        }
        return new Cell(
                Cell.Kind.DATE,
                DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(moment),
                BigDecimal.valueOf(serial),
                Cell.Origin.TYPED);
    }

    public static boolean countsFrom1904(Workbook workbook) {
        return workbook instanceof HSSFWorkbook old
                ? old.getInternalWorkbook().isUsing1904DateWindowing()
                : ((XSSFWorkbook) workbook).isDate1904();
    }

    public static Cell truth(boolean value) {
        return Cell.of(value ? "TRUE" : "FALSE");
    }

    public static boolean isTruth(Cell cell) {
        return cell.text().equals("TRUE") || cell.text().equals("FALSE");
    }

    static Cell broken(String what) {
        return new Cell(Cell.Kind.BROKEN, what, null, Cell.Origin.TYPED);
    }
}
