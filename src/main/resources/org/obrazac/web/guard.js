/** Enters the edits' formulas, and sets the names and the conditional formats by which stale results show. */
import { block, columnRuns } from "./blocks.js";
import { supports } from "./excel.js";

/**
 * @import {Reserve} from "./blocks.js"
 * @import {Edits} from "./edits.js"
 */

/** An older Excel lets an add-in make no conditional format. Its formulas then refer to the flags' cells, and need no names. */
const hasLooks = () => supports("1.6");

/** @type {(context: Excel.RequestContext, edits: Edits, reserve: Reserve) => Promise<void>} */
export async function enterFormulas(context, { formulas, names }, reserve) {
  /** @param {string} formula */
  const unnamed = (formula) =>
    Object.entries(names).reduce((text, [name, cell]) => text.replace(name, () => cell), formula);
  for (const run of columnRuns(formulas)) {
    await reserve(run);
    const [{ sheet, row, column }] = run;
    block(context.workbook.worksheets.getItem(sheet), row, column, run.length).formulas = run.map(({ formula }) => [
      `=${hasLooks() ? formula : unnamed(formula)}`,
    ]);
  }
}

/** Takes off those of the last run, from all sheets that are left. @type {(context: Excel.RequestContext, names: string[]) => Promise<void>} */
async function removeGuard(context, names) {
  const { worksheets } = context.workbook;
  worksheets.load("items/id,items/name");
  const named = names.map((name) => context.workbook.names.getItemOrNullObject(name).load("isNullObject"));
  await context.sync();
  const ofSheets = worksheets.items.map((sheet) => ({
    protection: sheet.protection.load("protected"),
    formats: sheet.getRange().conditionalFormats.load("items/type"),
  }));
  await context.sync();
  const custom = ofSheets
    .filter(({ protection }) => !protection.protected)
    .flatMap(({ formats }) => formats.items.filter(({ type }) => type === "Custom"))
    .map((format) => ({ format, rule: format.custom.rule.load("formula") }));
  await context.sync();
  for (const { format, rule } of custom) if (names.some((name) => rule.formula.includes(name))) format.delete();
  for (const item of named) if (!item.isNullObject) item.delete();
}

/** @type {(context: Excel.RequestContext, edits: Edits, reserve: Reserve) => Promise<void>} */
export async function renewGuard(context, { names, looks }, reserve) {
  if (!hasLooks()) return;
  await removeGuard(context, Object.keys(names));
  for (const [name, cell] of Object.entries(names)) context.workbook.names.add(name, `=${cell}`);
  for (const { sheet, flag, ranges, alarm } of looks) {
    const worksheet = context.workbook.worksheets.getItem(sheet);
    for (const address of supports("1.9") ? [ranges.join(",")] : ranges) {
      await reserve(address);
      const target = supports("1.9") ? worksheet.getRanges(address) : worksheet.getRange(address);
      const { custom } = target.conditionalFormats.add("Custom");
      custom.rule.formula = `=${flag}=1`;
      Object.assign(
        custom.format.font,
        alarm ? { color: "#FF0000", bold: true } : { color: "#808080", strikethrough: true },
      );
    }
  }
}
