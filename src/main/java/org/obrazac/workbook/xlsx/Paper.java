package org.obrazac.workbook.xlsx;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** Sets a sheet up for A4, so that it prints legibly. Widths are counted in characters. */
public final class Paper {
    /** What fits between the margins at full size. */
    public static final int UPRIGHT = 98;

    public static final int SIDEWAYS = 144;

    /** A wider sheet is turned sideways, and one that would still shrink below 7 points takes several pages across. */
    public static final int WIDEST_UPRIGHT = 120;

    private static final int WIDEST_SIDEWAYS = 215;

    /** No release has set a wider sheet upright. */
    private static final int WIDEST_EVER_UPRIGHT = 135;

    private static final String FOOTER = "&A   &P / &N";

    /** The code of a small font, by which our header is told from an office's. Excel takes 255 characters there. */
    private static final String SMALL = "&7 ";

    private static final int LONGEST_HEADER = 120;

    /** More repeated columns would leave no room for the others. */
    private static final int MOST_REPEATED = 6;

    private static final double MARGIN_INCHES = 0.45;

    private Paper() {}

    public static void setUp(Sheet sheet, int width) {
        PrintSetup setup = sheet.getPrintSetup();
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        setup.setLandscape(width > WIDEST_UPRIGHT);
        setup.setFitWidth((short) pagesAcross(width));
        setup.setFitHeight((short) 0);
        sheet.setFitToPage(true);
        Stream.of(PageMargin.LEFT, PageMargin.RIGHT, PageMargin.TOP)
                .forEach(side -> sheet.setMargin(side, MARGIN_INCHES));
        sheet.getFooter().setCenter(FOOTER);
    }

    private static int pagesAcross(int width) {
        return width <= WIDEST_SIDEWAYS ? 1 : 1 + width / ColumnWidths.WIDEST_TOTAL;
    }

    /** The height of a page in points, at the scale at which a sheet of this width is printed. */
    public static float pageHeight(int width) {
        return width > WIDEST_UPRIGHT
                ? 505f * Math.max(width, SIDEWAYS) / SIDEWAYS
                : 750f * Math.max(width, UPRIGHT) / UPRIGHT;
    }

    /** Of so many columns from the first. */
    public static int width(Sheet sheet, int columns) {
        return IntStream.range(0, columns)
                        .filter(c -> !sheet.isColumnHidden(c))
                        .map(sheet::getColumnWidth)
                        .sum()
                / 256;
    }

    /** Makes room for the columns that filling has added to a sheet of the user's, unless the office has set it up. */
    public static void refit(Sheet sheet, int widthBefore, int width) {
        if (width <= widthBefore) {
            return;
        }
        if (isOurs(sheet, widthBefore)) {
            PrintSetup setup = sheet.getPrintSetup();
            setup.setLandscape(setup.getLandscape() || width > WIDEST_UPRIGHT);
            setup.setFitWidth((short) pagesAcross(width));
        } else if (width > UPRIGHT && isNeverSetUp(sheet)) {
            setUp(sheet, width);
        }
    }

    /**
     * Names the job over each page of a sheet whose set-up is ours, and repeats the columns of names on each page across.
     *
     * @param lastNameColumn negative where its rows have no names
     */
    public static void label(Sheet sheet, String job, int lastNameColumn) {
        if (!sheet.getFooter().getCenter().equals(FOOTER)) {
            return;
        }
        String header = sheet.getHeader().getRight();
        if (!job.isEmpty() && (header.isEmpty() || header.startsWith(SMALL))) {
            sheet.getHeader()
                    .setRight(SMALL
                            + job.substring(0, Math.min(job.length(), LONGEST_HEADER))
                                    .replace("&", "&&"));
            sheet.setMargin(PageMargin.HEADER, MARGIN_INCHES / 2);
        }
        // POI cuts a print title at each comma, even within a sheet's name, and then fails on it.
        if (sheet.getPrintSetup().getFitWidth() > 1
                && lastNameColumn >= 0
                && lastNameColumn < MOST_REPEATED
                && !sheet.getSheetName().contains(",")
                && sheet.getRepeatingColumns() == null) {
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, lastNameColumn));
        }
    }

    /** Whether its set-up is still one that we could have given it. */
    private static boolean isOurs(Sheet sheet, int width) {
        return sheet.getFitToPage()
                && sheet.getFooter().getCenter().equals(FOOTER)
                && sheet.getPrintSetup().getPaperSize() == PrintSetup.A4_PAPERSIZE
                && sheet.getPrintSetup().getFitHeight() == 0
                && sheet.getPrintSetup().getFitWidth() == pagesAcross(width)
                && (sheet.getPrintSetup().getLandscape() || width <= WIDEST_EVER_UPRIGHT);
    }

    /** An .xls always has a set-up, which may be the office's. */
    private static boolean isNeverSetUp(Sheet sheet) {
        return sheet instanceof XSSFSheet modern
                && !modern.getCTWorksheet().isSetPageSetup()
                && !modern.getCTWorksheet().isSetHeaderFooter()
                && !modern.getCTWorksheet().isSetPrintOptions()
                && !sheet.getFitToPage()
                && sheet.getRowBreaks().length + sheet.getColumnBreaks().length == 0
                && sheet.getWorkbook().getPrintArea(sheet.getWorkbook().getSheetIndex(sheet)) == null;
    }
}
