/** Accounts for every filled cell of a workbook: what it was read as, or why it was left out. */
@NullMarked
package org.obrazac.table.account;

import org.jspecify.annotations.NullMarked;
