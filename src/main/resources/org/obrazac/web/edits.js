/** Applies the server's edits to the open workbook: all of them or, if Excel stops halfway, none. */
import { block, columnRuns, reserving, runs, write } from "./blocks.js";
import { inExcel, supports } from "./excel.js";
import { enterFormulas, renewGuard } from "./guard.js";
import { messageOf, Trouble } from "./trouble.js";
import { prepareUndo } from "./undo.js";

/** @import {Reserve} from "./blocks.js" */
/**
 * @typedef {{value?: number | string | null, format?: string, formula?: string}} Content
 * @typedef {{sheet: string, row: number, column: number}} Place
 * @typedef {{style: string, cells: (Content | null)[]}} Row
 * @typedef {{name: string, renews?: string, hidden: boolean, widths: number[], pageBreaks: number[], rows: Row[]}} NewSheet
 * @typedef {object} Edits
 * @property {Place[]} cleared
 * @property {(Place & Content)[]} cells
 * @property {{sheet: string, column: number, characters: number}[]} widths
 * @property {string[]} removed
 * @property {NewSheet[]} sheets
 * @property {string} tint
 * @property {Record<string, string>} names
 * @property {(Place & {formula: string})[]} formulas
 * @property {{sheet: string, flag: string, ranges: string[], alarm: boolean}[]} looks
 */

/** The looks of our own sheets' rows. @type {Record<string, {size?: number, bold?: boolean, color?: string, ruled?: boolean, wrap?: boolean, align?: "Left" | "Center" | "Right"}>} */
const LOOKS = {
  title: { size: 12, bold: true },
  remark: { size: 8, color: "#333333" },
  alarm: { size: 12, bold: true, color: "#FF0000" },
  setting: { align: "Left" },
  correction: { size: 8, color: "#800000", align: "Right" },
  heading: { ruled: true, bold: true, wrap: true, align: "Center" },
  body: { ruled: true },
  carried: { ruled: true, color: "#800000" },
  total: { ruled: true, bold: true },
  failed: { ruled: true, bold: true, color: "#FF0000" },
};
const RULES = /** @type {const} */ ([
  "EdgeTop",
  "EdgeBottom",
  "EdgeLeft",
  "EdgeRight",
  "InsideHorizontal",
  "InsideVertical",
]);

/** A digit of the default font is seven pixels wide, a column has five more, and a pixel is 0.75 points. @param {number} characters */
const points = (characters) => (7 * characters + 5) * 0.75;

/** @param {Excel.Range} range @param {string} style */
function dress({ format }, style) {
  const { size = 10, bold = false, color = "#000000", ruled, wrap, align } = LOOKS[style] ?? {};
  Object.assign(format.font, { name: "Arial", size, bold, color });
  format.verticalAlignment = "Center";
  if (wrap) format.wrapText = true;
  if (align) format.horizontalAlignment = align;
  for (const edge of ruled ? RULES : []) format.borders.getItem(edge).style = "Continuous";
}

/** @type {(sheet: Excel.Worksheet, content: NewSheet, reserve: Reserve) => Promise<void>} */
async function fillSheet(sheet, { hidden, widths, pageBreaks, rows }, reserve) {
  if (hidden) sheet.visibility = "Hidden";
  widths.forEach((characters, column) => {
    block(sheet, 0, column).format.columnWidth = points(characters);
  });
  let top = 0;
  for (const run of runs(rows, (a, b) => a.style === b.style && a.cells.length === b.cells.length)) {
    const [{ style, cells }] = run;
    if (cells.length) {
      await reserve(run);
      const range = block(sheet, top, 0, run.length, cells.length);
      write(
        range,
        run.map((row) => row.cells),
      );
      dress(range, style);
    }
    top += run.length;
  }
  for (const row of supports("1.9") ? pageBreaks : []) sheet.horizontalPageBreaks.add(`A${row + 1}`);
}

/**
 * A sheet of an earlier run is emptied and not deleted, so that the user's formulas still refer to it.
 *
 * @param {Excel.WorksheetCollection} sheets
 * @param {NewSheet} content
 */
function emptySheet(sheets, { name, renews }) {
  if (!renews) return sheets.add(name);
  const old = sheets.getItem(renews);
  old.getRange().unmerge();
  old.getRange().clear("All");
  if (supports("1.9")) old.horizontalPageBreaks.removePageBreaks();
  if (name !== renews) old.name = name;
  // A sheet that was taken by its old name cannot be reached by it any more.
  return sheets.getItem(name);
}

/** @type {(context: Excel.RequestContext, edits: Edits, present: Excel.Worksheet[]) => Promise<void>} */
async function change(context, edits, present) {
  const sheets = context.workbook.worksheets;
  const reserve = reserving(context);
  /** @param {Place[]} run */
  const rangeOf = (run) => block(sheets.getItem(run[0].sheet), run[0].row, run[0].column, run.length);

  for (const run of columnRuns(edits.cleared)) {
    await reserve([]);
    const range = rangeOf(run);
    range.values = run.map(() => [""]);
    range.format.fill.clear();
  }
  for (const run of columnRuns(edits.cells)) {
    await reserve(run);
    const range = rangeOf(run);
    write(
      range,
      run.map((cell) => [cell]),
    );
    range.format.fill.color = `#${edits.tint}`;
  }
  const columns = edits.widths.map(({ sheet, column }) => block(sheets.getItem(sheet), 0, column).format);
  for (const format of columns) format.load("columnWidth");
  await context.sync();
  columns.forEach((format, at) => {
    const wanted = points(edits.widths[at].characters);
    // A hidden column has no width, and stays hidden.
    if (format.columnWidth > 0 && format.columnWidth < wanted) format.columnWidth = wanted;
  });
  const renewed = edits.sheets.map(({ renews }) => renews);
  const removed = present.filter(({ name }) => edits.removed.includes(name) && !renewed.includes(name));
  // Deleting cannot be taken back, so it comes last. Until then those sheets only give up their names.
  removed.forEach(({ id }, at) => {
    sheets.getItem(id).name = `_obrazac~${at}`;
  });
  for (const content of edits.sheets) await fillSheet(emptySheet(sheets, content), content, reserve);
  await enterFormulas(context, edits, reserve);
  await context.sync();
  for (const { id, visibility } of removed) {
    // Excel refuses to delete a sheet that is "very hidden".
    if (visibility === "VeryHidden") sheets.getItem(id).visibility = "Hidden";
    sheets.getItem(id).delete();
  }
  await renewGuard(context, edits, reserve);
  // Under manual calculation the user's formulas would go on showing the last run's results. The mode stays as it is.
  context.workbook.application.calculate("Recalculate");
  await context.sync();
}

/** Nothing is written if a sheet, or the workbook's structure, is protected. @param {Edits} edits */
export function apply(edits) {
  return inExcel(async (context) => {
    const { workbook } = context;
    workbook.worksheets.load("items/id,items/name,items/visibility");
    if (supports("1.7")) workbook.protection.load("protected");
    await context.sync();
    const present = workbook.worksheets.items;
    const names = new Set([...edits.cleared, ...edits.cells].map((cell) => cell.sheet));
    for (const { renews } of edits.sheets) if (renews) names.add(renews);
    const touched = present.filter(({ name }) => names.has(name));
    for (const sheet of touched) sheet.protection.load("protected");
    await context.sync();
    const locked = touched.filter((sheet) => sheet.protection.protected).map(({ name }) => name);
    if (locked.length || (supports("1.7") && workbook.protection.protected)) {
      throw new Trouble("protected", locked.length ? ` (${locked.join(", ")})` : "");
    }
    const undo = await prepareUndo(context, edits, present);
    await change(context, edits, present).catch(async (error) => {
      const outcome = await inExcel(undo).then(
        () => /** @type {const} */ ("undone"),
        () => /** @type {const} */ ("halfway"),
      );
      throw new Trouble(outcome, messageOf(error));
    });
  });
}
