package org.obrazac.job.requests;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.obrazac.table.account.Account;

/**
 * A workbook's cells, and what was read as what.
 *
 * @param reading is there even if the job is refused
 * @param layout a layout to start from, in the terms of its file; null unless a draft was asked for
 */
public record WorkbookView(
        List<SheetView> sheets, Account reading, @Nullable Map<String, Object> layout) {}
