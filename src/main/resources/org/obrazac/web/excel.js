/** Reads the open workbook, selects a cell, and inserts a form, through Office.js. */
import { Trouble } from "./trouble.js";

/** A slice may have 4 MB, but it arrives as an array of numbers, which is several times that. */
const SLICE_BYTES = 1 << 20;

/** @param {string} version of the requirement set ExcelApi */
export const supports = (version) => Office.context.requirements.isSetSupported("ExcelApi", version);

/** Waits for Excel, and gives its language. */
export async function ready() {
  const host = typeof Office === "undefined" ? undefined : (await Office.onReady()).host;
  if (!host || host !== Office.HostType.Excel) throw new Trouble("host");
  if (!supports("1.2")) throw new Trouble("old");
  return Office.context.displayLanguage;
}

/**
 * @template Value
 * @param {(context: Excel.RequestContext) => Promise<Value>} batch
 */
export function inExcel(batch) {
  return Excel.run(batch).catch((error) => {
    throw error?.code === "InvalidOperationInCellEditMode" ? new Trouble("editing") : error;
  });
}

/**
 * @template Value
 * @param {(done: (result: Office.AsyncResult<Value>) => void) => void} start
 * @returns {Promise<Value>}
 */
function promised(start) {
  return new Promise((resolve, reject) =>
    start((result) =>
      result.status === Office.AsyncResultStatus.Succeeded ? resolve(result.value) : reject(result.error),
    ),
  );
}

/** Excel hands over Open XML whatever the file's format, and an unsaved workbook has no address. */
function workbookName() {
  const address = Office.context.document.url ?? "";
  const path = /^https?:/i.test(address)
    ? new URL(address).pathname.replace(/(%[0-9a-f]{2})+/gi, decodeURIComponent)
    : address;
  const name = path.split(/[\\/]/).pop() || "obrazac";
  return /\.xls[xm]$/i.test(name) ? name : `${name.replace(/\.(xl\w+|ods|csv)$/i, "")}.xlsx`;
}

/** The workbook as it now stands, saved or not. */
export async function readWorkbook() {
  // This fails while a cell is being edited, whose new value the file would lack.
  await inExcel((context) => {
    context.workbook.worksheets.load("items/name");
    return context.sync();
  });
  /** @type {Office.File} */
  const file = await promised((done) =>
    Office.context.document.getFileAsync(Office.FileType.Compressed, { sliceSize: SLICE_BYTES }, done),
  );
  try {
    const parts = [];
    for (let index = 0; index < file.sliceCount; index++) {
      /** @type {Office.Slice} */
      const slice = await promised((done) => file.getSliceAsync(index, done));
      parts.push(Uint8Array.from(slice.data));
    }
    return new File(parts, workbookName());
  } finally {
    // Office keeps at most two files open, and then refuses.
    await new Promise((done) => file.closeAsync(done));
  }
}

/** @param {string} name @param {string} cell */
export function select(name, cell) {
  return inExcel((context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    sheet.activate();
    sheet.getRange(cell).select();
    return context.sync();
  });
}

/** An older Excel can only open a form apart, and the oldest not even that. */
export const wayToInsert = () => (supports("1.13") ? "inserted" : supports("1.8") ? "opened" : "saved");

/** Inserts a workbook's sheets, or opens it apart. @param {import("./api.js").Output} file */
export async function insert(file) {
  if (wayToInsert() !== "inserted") return Excel.createWorkbook(file.content);
  await inExcel(async (context) => {
    const added = context.workbook.insertWorksheetsFromBase64(file.content, { positionType: "End" });
    await context.sync();
    context.workbook.worksheets.getItem(added.value[0]).activate();
    await context.sync();
  });
}
