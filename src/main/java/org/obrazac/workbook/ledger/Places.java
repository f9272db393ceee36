package org.obrazac.workbook.ledger;

import org.obrazac.sheet.CellRef;

/** Tells where a cell is in words that still hold after rows and columns are inserted, and sheets renamed. */
public interface Places {
    /** The kind of table and the column in which a cell stands. Empty for a cell under no known heading. */
    String of(CellRef cell);
}
