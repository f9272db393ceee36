/** Holds a spreadsheet file: reads its cells, fills a copy, keeps the ledger, and writes blank forms. */
@NullMarked
package org.obrazac.workbook;

import org.jspecify.annotations.NullMarked;
