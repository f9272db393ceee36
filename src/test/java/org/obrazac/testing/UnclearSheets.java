package org.obrazac.testing;

/** Sheets, in the text form of {@link Workbooks}, whose reading is proposed and not proved. */
public final class UnclearSheets {
    /** A loop of levels closes either way round. With Prvo as the back reading, a1 lies at 100 + 1.512 − 1.204 = 100.308 m. */
    public static final String LOOP = """
            == Nivelman
            Računanje nivelmana
            Reper|H
            R|100.000

            Od|Do|Prvo|Drugo
            R|a1|1.512|1.204
            a1|a2|0.833|2.410
            a2|R|1.920|0.651
            """;

    /** The same headings, a row lower and on another sheet. Here a1 lies at 200.308 m. */
    public static final String NEXT_LOOP =
            LOOP.replace("== Nivelman\n", "== Drugi dan\n\n").replace("100.000", "200.000");

    /** An open traverse has no control that could prove its reading. */
    public static final String TRAVERSE = """
            == Vlak
            Poligonski vlak
            Kolac|Očitano|Pantljika|Y|X
            A|||7456000|4961800
            B|270 00 00|100.01|7456000|4962000
            1|90 00 05|80.00
            2|270 00 00|119.99
            C
            """;

    private UnclearSheets() {}
}
