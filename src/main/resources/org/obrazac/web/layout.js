/** A layout as the user points it out, column by column, and its translation to and from the file of docs/layouts.md. */
import { columnsOf, letters } from "./references.js";

/**
 * @typedef {{id: string, title: string}} Choice
 * @typedef {Choice & {read: boolean, series: boolean, units: Choice[][], sides: Choice[]}} ColumnChoices
 * @typedef {{name: string, title: string, columns: ColumnChoices[], required: string[][], captioned: string[]}} FormChoices
 * @typedef {{at: string, unit?: string, side?: string, sign?: string}} Place
 * @typedef {object} TableFile
 * @property {string} form
 * @property {string} sheet
 * @property {string} rows
 * @property {Record<string, string | Place | (string | Place)[]>} columns
 * @property {unknown} [settings]
 * @property {Record<string, string>} [undecided]
 * @typedef {{tables: TableFile[]}} LayoutFile
 * @typedef {{id: string, unit: string, side: string}} Meaning the side `sign` is a value's + or −
 * @typedef {Meaning & {partner?: Meaning}} Mark what one column holds; a partner shares its cells, as both ends of “R1 – R2” do
 * @typedef {object} Table
 * @property {string} form
 * @property {string} sheet
 * @property {number} first the first row of data, from one
 * @property {number} last zero where the table runs to its end
 * @property {Map<number, Mark>} marks by their columns
 * @property {unknown} [settings]
 * @property {Map<string, string>} undecided what stopped the reading, by its cell, until the user settles it
 */

/** @type {(file: TableFile) => Table} */
export function tableOf({ form, sheet, rows, columns, settings, undecided = {} }) {
  const [first, last = first] = rows.split(":").map(Number);
  /** @type {Table["marks"]} */
  const marks = new Map();
  for (const [id, places] of Object.entries(columns)) {
    for (const place of [places].flat()) {
      const { at, unit = "", side = "", sign = "" } = typeof place === "string" ? { at: place } : place;
      for (const column of columnsOf(at)) marks.set(column, { id, unit, side, partner: marks.get(column) });
      for (const column of columnsOf(sign)) marks.set(column, { id, unit: "", side: "sign" });
    }
  }
  // Of a table that is no known form, every column is undecided, and shows as not read until it is pointed out.
  return { form, sheet, first, last, marks, settings, undecided: new Map(form ? Object.entries(undecided) : []) };
}

/** The neighbouring columns with the same meaning as this one: the parts of one value. @param {Table} table @param {number} column */
export function partsOf({ marks }, column) {
  const own = marks.get(column);
  const alike = (/** @type {number} */ other) =>
    own && marks.get(other)?.id === own.id && marks.get(other)?.side === own.side;
  let [first, last] = [column, column];
  while (alike(first - 1)) first--;
  while (alike(last + 1)) last++;
  return { first, last };
}

/** @type {(table: Table) => TableFile} */
export function fileOf(table) {
  /** @type {Record<string, Place[]>} */
  const columns = {};
  const marks = [...table.marks].sort(([a], [b]) => a - b);
  for (const [column, { id, unit, side, partner }] of marks) {
    const { first, last } = partsOf(table, column);
    if (first !== column || side === "sign") continue;
    const signs = marks.filter(([, mark]) => mark.id === id && mark.side === "sign").map(([at]) => at);
    const [sign] = signs.sort((a, b) => Math.abs(a - first) - Math.abs(b - first));
    const place = { at: `${letters(first)}:${letters(last)}`, unit, side };
    if (partner) columns[partner.id] = [{ at: place.at, unit: partner.unit, side: partner.side }];
    columns[id] = [...(columns[id] ?? []), sign === undefined ? place : { ...place, sign: letters(sign) }];
  }
  return {
    form: table.form,
    sheet: table.sheet,
    rows: `${table.first}:${table.last || ""}`,
    columns,
    settings: table.settings,
  };
}
