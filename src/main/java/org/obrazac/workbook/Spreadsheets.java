package org.obrazac.workbook;

import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Has POI load its classes and schemas, which is the longest part of a small job. */
public final class Spreadsheets {
    static {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.createSheet().getColumnWidth(0);
        workbook.createCellStyle();
        // Closing would save it, which no job should wait for before it reads.
        workbook.getPackage().revert();
    }

    private Spreadsheets() {}

    /**
     * Loads them, or waits for the thread that does. Call it before POI is used: two threads that initialise the same
     * classes in differing orders could wait for each other for ever.
     */
    public static void prepare() {
        // Java runs the static block once, and holds every other caller until it ends.
    }
}
