/** Writes cells to Excel in blocks, and sends them in batches that stay under its limit of 5 MB for a request. */
import { letters } from "./references.js";

/** @import {Content, Place} from "./edits.js" */
/** @typedef {(payload: unknown) => Promise<void>} Reserve called before a block is queued; sends the queue if it is full */

const BATCH_BYTES = 1_000_000;
/** An allowance for the calls that go with each block of cells. */
const BLOCK_BYTES = 4000;
const BLOCK_ROWS = 500;

/** @type {(sheet: Excel.Worksheet, row: number, column: number, rows?: number, columns?: number) => Excel.Range} */
export const block = (sheet, row, column, rows = 1, columns = 1) =>
  sheet.getRange(`${letters(column)}${row + 1}:${letters(column + columns - 1)}${row + rows}`);

/** @type {(payload: unknown) => number} */
const bytesOf = (payload) => new TextEncoder().encode(JSON.stringify(payload)).length;

/**
 * Parts a list into runs of neighbours that are small enough for one call.
 *
 * @template Item
 * @param {Item[]} items
 * @param {(before: Item, after: Item) => boolean} joins
 */
export function runs(items, joins) {
  /** @type {Item[][]} */
  const all = [];
  let bytes = 0;
  for (const item of items) {
    const last = all[all.length - 1];
    const size = bytesOf(item);
    if (last && last.length < BLOCK_ROWS && bytes + size < BATCH_BYTES && joins(last[last.length - 1], item)) {
      last.push(item);
      bytes += size;
    } else {
      all.push([item]);
      bytes = size;
    }
  }
  return all;
}

/** Unbroken runs down a column, so that no cell between two of ours is touched. @type {<Cell extends Place>(cells: Cell[]) => Cell[][]} */
export const columnRuns = (cells) =>
  runs(
    [...cells].sort(
      (a, b) => Number(a.sheet > b.sheet) - Number(a.sheet < b.sheet) || a.column - b.column || a.row - b.row,
    ),
    (a, b) => a.sheet === b.sheet && a.column === b.column && a.row + 1 === b.row,
  );

/**
 * Excel reads a value as if it were typed. An apostrophe keeps text from becoming a formula, a number or a date, and the
 * general format keeps a number from becoming text.
 *
 * @param {Excel.Range} range
 * @param {(Content | null)[][]} rows
 */
export function write(range, rows) {
  range.numberFormat = rows.map((row) => row.map(() => "General"));
  range.values = rows.map((row) =>
    row.map(
      (cell) =>
        cell?.formula ?? (cell?.value && typeof cell.value === "string" ? `'${cell.value}` : (cell?.value ?? "")),
    ),
  );
  range.numberFormat = rows.map((row) => row.map((cell) => cell?.format || "General"));
}

/** @type {(context: Excel.RequestContext) => Reserve} */
export function reserving(context) {
  let queued = 0;
  return async (payload) => {
    const bytes = BLOCK_BYTES + bytesOf(payload);
    if (queued + bytes > BATCH_BYTES) {
      await context.sync();
      queued = 0;
    }
    queued += bytes;
  };
}
