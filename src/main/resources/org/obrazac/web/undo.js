/** Office.js has no transactions. So what Compute is about to change is read first, and written back if Excel stops halfway. */
import { block, columnRuns, reserving, runs, write } from "./blocks.js";

/**
 * @import {Content, Edits, Place} from "./edits.js"
 * @typedef {Place & {rows: Content[][], fill?: string}} Kept a block of cells as it was
 */

/** What Excel gives for a cell without a background. */
const NO_FILL = "#FFFFFF";

/** Among the formulas, a cell without one has its value. @type {(range: Excel.Range) => Content[][]} */
const contentsOf = ({ values, formulas, numberFormat }) =>
  values.map((row, at) =>
    row.map((value, column) => ({
      value,
      format: numberFormat[at][column],
      formula: formulas[at][column] === value ? undefined : formulas[at][column],
    })),
  );

/** A run whose backgrounds differ has none to tell, and is read again cell by cell. @type {(context: Excel.RequestContext, all: Place[][]) => Promise<Kept[]>} */
async function keepCells(context, all) {
  const reserve = reserving(context);
  const ranges = [];
  for (const run of all) {
    await reserve(run);
    const range = block(context.workbook.worksheets.getItem(run[0].sheet), run[0].row, run[0].column, run.length);
    range.load("values,formulas,numberFormat,format/fill/color");
    ranges.push(range);
  }
  await context.sync();
  /** @type {Kept[]} */
  const kept = [];
  /** @type {Place[][]} */
  const mixed = [];
  ranges.forEach((range, at) => {
    const run = all[at];
    if (!range.format.fill.color && run.length > 1) mixed.push(...run.map((cell) => [cell]));
    else kept.push({ ...run[0], rows: contentsOf(range), fill: range.format.fill.color || NO_FILL });
  });
  return mixed.length ? [...kept, ...(await keepCells(context, mixed))] : kept;
}

/** The values of one of our own sheets, which is about to be emptied. @type {(context: Excel.RequestContext, sheet: string) => Promise<Kept[]>} */
async function keepSheet(context, sheet) {
  const used = context.workbook.worksheets.getItem(sheet).getUsedRange();
  used.load("values,formulas,numberFormat,rowIndex,columnIndex");
  await context.sync();
  let row = used.rowIndex;
  return runs(contentsOf(used), () => true).map((rows) => {
    row += rows.length;
    return { sheet, row: row - rows.length, column: used.columnIndex, rows };
  });
}

/**
 * Reads what the edits will change.
 *
 * @param {Excel.RequestContext} context
 * @param {Edits} edits
 * @param {Excel.Worksheet[]} present with their ids and names loaded
 * @returns {Promise<(context: Excel.RequestContext) => Promise<void>>} what puts it back
 */
export async function prepareUndo(context, edits, present) {
  const names = new Map(present.map(({ id, name }) => [id, name]));
  const renewed = edits.sheets.flatMap(({ renews }) => renews ?? []);
  const columns = edits.widths.map(
    ({ sheet, column }) => block(context.workbook.worksheets.getItem(sheet), 0, column).format,
  );
  for (const format of columns) format.load("columnWidth");
  const kept = await keepCells(context, columnRuns([...edits.cleared, ...edits.cells]));
  const widths = columns.map((format) => format.columnWidth);
  for (const sheet of renewed) kept.push(...(await keepSheet(context, sheet)));

  return async (later) => {
    const sheets = later.workbook.worksheets;
    sheets.load("items/id,items/name");
    await later.sync();
    const now = sheets.items.map(({ id, name }) => ({ id, name }));
    if ([...names.keys()].some((id) => !now.some((sheet) => sheet.id === id)))
      throw new Error("A sheet is deleted already.");
    for (const { id } of now) if (!names.has(id)) sheets.getItem(id).delete();
    for (const { id, name } of now)
      if ((names.get(id) ?? name) !== name) sheets.getItem(id).name = names.get(id) ?? name;
    for (const sheet of renewed) sheets.getItem(sheet).getRange().clear("Contents");
    const reserve = reserving(later);
    for (const { sheet, row, column, rows, fill } of kept) {
      await reserve(rows);
      const range = block(sheets.getItem(sheet), row, column, rows.length, rows[0].length);
      write(range, rows);
      if (fill === NO_FILL) range.format.fill.clear();
      else if (fill) range.format.fill.color = fill;
    }
    edits.widths.forEach(({ sheet, column }, at) => {
      if (widths[at] > 0) block(sheets.getItem(sheet), 0, column).format.columnWidth = widths[at];
    });
    await later.sync();
  };
}
