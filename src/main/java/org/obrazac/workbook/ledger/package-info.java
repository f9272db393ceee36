/** The hidden record of what the last run wrote, by which results are told from what the user typed. */
@NullMarked
package org.obrazac.workbook.ledger;

import org.jspecify.annotations.NullMarked;
