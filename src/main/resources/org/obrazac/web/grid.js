/** Draws a sheet: what was read as what, the computed cells, and each finding at its cell. */
import { section } from "./answer.js";
import { findingsOf } from "./api.js";
import { button, byId, element, renew } from "./dom.js";
import { text } from "./language.js";
import { columnsOf, cornersOf, letters } from "./references.js";
import { server } from "./shell.js";
import { cells } from "./work.js";

/**
 * @import {Answer, Finding} from "./api.js"
 * @import {Pointing} from "./pointing.js"
 * @typedef {{name: string, height: number, rows: string[][], computed: {row: number, column: number, text: string}[]}} Sheet
 * @typedef {{sheet: string, range: string, reason: "unread" | "note" | "total" | "struck" | "columnNumbers" | "below" | "outside"}} Omission
 * @typedef {{id: string, at: string, unit?: string, side?: string}} ReadColumn
 * @typedef {{form: string, sheet: string, range: string, columns: ReadColumn[], settings: {sheet: string, cell: string}[], leftOut: Omission[]}} ReadTable
 * @typedef {{sheets: Sheet[], reading: {tables: ReadTable[], leftOut: Omission[]}, layout?: import("./layout.js").LayoutFile}} View
 * @typedef {{sheet: string, page: number, top: number, left: number}} Position `top` and `left` are how far it is scrolled
 */

const PAGE_ROWS = 200;
const MOST_COLUMNS = 256;
const KINDS = /** @type {const} */ (["read", "computed", "setting", "omitted"]);

/** Of the columns that name a row, so many stay in view. */
const MOST_PINNED = 2;
const NAMES = ["parcel", "group", "station", "target", "point", "from", "to"];

/** Where the user is. It lasts while the same workbook is shown again. */
let place = { sheet: "", page: 0 };
/** How far to scroll when the sheet is next drawn; otherwise it stays as it is. @type {{top: number, left: number} | undefined} */
let scrolled;
let sheetWasChosen = false;
let draw = () => {};

/** @returns {Position} */
export function position() {
  const { scrollTop: top = 0, scrollLeft: left = 0 } = document.getElementById("grid-view") ?? {};
  return { ...place, top, left, ...scrolled };
}

/** Whether the user has gone to the present sheet, and was not just shown it. */
export const chosenSheet = () => sheetWasChosen;

/** @param {Position} [earlier] by default, the beginning */
export function returnTo({ sheet, page, top, left } = { sheet: "", page: 0, top: 0, left: 0 }) {
  place = { sheet, page };
  scrolled = { top, left };
  sheetWasChosen = false;
}

/** Shows a cell, and puts the keyboard on it. @param {string} sheet @param {string} cell */
export function goTo(sheet, cell) {
  place = { sheet, page: Math.floor(cornersOf(cell).top / PAGE_ROWS) };
  draw();
  const found = place.sheet === sheet ? document.getElementById(`cell-${cell}`) : null;
  found?.scrollIntoView({ block: "center", inline: "nearest" });
  found?.focus({ preventScroll: true });
}

/** Keeps the rows' numbers and names in view while the sheet is scrolled sideways. It must have been laid out. @param {number[]} columns */
function pin(columns) {
  const view = byId("grid-view", HTMLElement);
  const [corner, ...heads] = view.querySelectorAll("thead tr > *");
  const rows = [...view.querySelectorAll("thead tr, tbody tr:not(.told, .meaning)")];
  let left = corner.getBoundingClientRect().width;
  const widths = columns.map((column) => heads[column]?.getBoundingClientRect().width ?? 0);
  for (const [at, column] of columns.entries()) {
    // On a narrow screen they would leave no room for the rest.
    if (left + widths[at] > view.clientWidth / 2) break;
    for (const row of rows) {
      const box = /** @type {HTMLElement | undefined} */ (row.children[column + 1]);
      box?.classList.add("pinned");
      box?.style.setProperty("left", `${left}px`);
    }
    left += widths[at];
  }
  view.style.scrollPaddingLeft = `${left}px`;
}

/** The columns that name the rows of a sheet's tables. @param {ReadTable[]} tables @param {string} name the sheet's */
function nameColumns(tables, name) {
  const read = tables.filter(({ sheet }) => sheet === name).flatMap(({ columns }) => columns);
  const columns = new Set(read.filter(({ id }) => NAMES.includes(id)).flatMap(({ at }) => columnsOf(at)));
  return [...columns].sort((a, b) => a - b).slice(0, MOST_PINNED);
}

/** @param {string} form */
const titleOf = (form) => server().tables.find(({ name }) => name === form)?.title ?? form;

/** What a column was read as, in words. @param {string} form @param {ReadColumn} read */
function meaningOf(form, { id, unit, side }) {
  const column = server()
    .tables.find(({ name }) => name === form)
    ?.columns.find((each) => each.id === id);
  const unitTitle = column?.units.flat().find((each) => each.id === unit)?.title ?? unit;
  const sideTitle = column?.sides.find((each) => each.id === side)?.title ?? side;
  return [column?.title ?? id, sideTitle, unitTitle].filter(Boolean).join(" · ");
}

/** The rows that stand above a table and say what it was read as. @param {ReadTable} table @param {number} width */
function meaningRows({ form, columns }, width) {
  /** @type {HTMLElement[]} */
  const meanings = [];
  /** @type {ReadColumn | undefined} */
  let before;
  for (let column = 0, parts = 0; column < width; column++) {
    const read = columns.find(({ at }) => columnsOf(at).includes(column));
    parts = read && read === before ? parts + 1 : 1;
    if (parts === 1) meanings.push(element("td", {}, read ? meaningOf(form, read) : ""));
    meanings.at(-1)?.setAttribute("colspan", String(parts));
    before = read;
  }
  return [
    element(
      "tr",
      { class: "meaning" },
      element("th"),
      element("td", { colspan: String(width) }, element("b", {}, text("grid.read-as", titleOf(form)))),
    ),
    // A table of labelled values has no columns to name.
    ...(columns.length ? [element("tr", { class: "meaning" }, element("th"), ...meanings)] : []),
  ];
}

/** @type {(finding: Finding, width: number) => HTMLElement} */
const findingRow = ({ severity, cell, message }, width) =>
  element(
    "tr",
    { class: `told ${severity}` },
    element("th"),
    element("td", { colspan: String(width) }, element("div", {}, `↑ ${cell}: ${message}`)),
  );

/**
 * @param {Sheet} sheet
 * @param {View["reading"]} reading
 * @param {Finding[]} findings those on this sheet
 * @param {number} width
 * @param {Pointing} [pointing]
 */
function bodyOf(sheet, reading, findings, width, pointing) {
  const first = place.page * PAGE_ROWS;
  const count = Math.min(PAGE_ROWS, heightOf(sheet) - first);
  const boxes = Array.from({ length: count }, (_, at) =>
    Array.from({ length: width }, (_, column) => element("td", {}, sheet.rows[first + at]?.[column] ?? "")),
  );
  /** @param {string} range @param {number[]} [columns] */
  const within = (range, columns) => {
    const { top, left, bottom, right } = cornersOf(range);
    return boxes
      .slice(Math.max(0, top - first), Math.max(0, bottom - first + 1))
      .flatMap((row) =>
        row.filter((_, column) => (columns ? columns.includes(column) : left <= column && column <= right)),
      );
  };
  /** @type {(marked: HTMLElement[], kind: string, title: string) => void} */
  const mark = (marked, kind, title) => {
    for (const box of marked) Object.assign(box, { className: kind, title: `${box.textContent}\n${title}`.trim() });
  };
  /** @template {{sheet?: string}} Item @param {Item[]} items */
  const here = (items) => items.filter((item) => item.sheet === sheet.name);

  const tables = here(reading.tables);
  for (const { form, range, columns } of tables)
    for (const read of columns) mark(within(range, columnsOf(read.at)), "read", meaningOf(form, read));
  for (const { range, reason } of here([...reading.leftOut, ...reading.tables.flatMap((table) => table.leftOut)]))
    mark(
      within(range).filter((box) => box.textContent),
      "omitted",
      text(`omitted.${reason}`),
    );
  // A table of labelled values has no columns: all its cells are read.
  for (const { form, range } of tables.filter(({ columns }) => !columns.length))
    mark(
      within(range).filter((box) => box.textContent),
      "read",
      titleOf(form),
    );
  for (const { cell } of here(reading.tables.flatMap((table) => table.settings)))
    mark(within(cell), "setting", text("grid.setting"));
  for (const { row, column, text: value } of sheet.computed) {
    const box = boxes[row - first]?.[column];
    if (box) Object.assign(box, { className: "computed", title: text("grid.computed"), textContent: value });
  }
  for (const { cell = "", severity } of findings) {
    for (const box of within(cell)) {
      box.classList.add(`has-${severity}`);
      Object.assign(box, { id: `cell-${cell}`, tabIndex: -1 });
    }
  }
  return boxes.flatMap((row, at) => {
    const index = first + at;
    const begun = tables.filter(
      ({ range }) => Math.max(first, cornersOf(range).top) === index && cornersOf(range).bottom >= index,
    );
    const number = pointing?.rowHandle(sheet.name, index) ?? String(index + 1);
    return [
      ...begun.flatMap((table) => meaningRows(table, width)),
      element(
        "tr",
        pointing?.covers(sheet.name, index) ? { class: "pointed" } : {},
        element("th", { scope: "row" }, number),
        ...row,
      ),
      ...findings.filter(({ cell = "" }) => cornersOf(cell).top === index).map((finding) => findingRow(finding, width)),
    ];
  });
}

/** @param {Sheet} sheet */
const heightOf = ({ rows, computed }) => computed.reduce((most, { row }) => Math.max(most, row + 1), rows.length);

/** @param {Sheet} sheet */
function widthOf({ rows, computed }) {
  const typed = rows.reduce((most, row) => Math.max(most, row.length), 1);
  return Math.min(
    MOST_COLUMNS,
    computed.reduce((most, { column }) => Math.max(most, column + 1), typed),
  );
}

/** @param {Sheet} sheet */
function pager(sheet) {
  const pages = Math.ceil(heightOf(sheet) / PAGE_ROWS);
  /** @type {(id: "earlier" | "later", page: number) => HTMLElement} */
  const turn = (id, page) =>
    button(
      { id },
      () => {
        place.page = Math.max(0, Math.min(pages - 1, page));
        draw();
      },
      text(`grid.${id}`),
    );
  const hidden = sheet.height - sheet.rows.length;
  return [
    ...(pages > 1
      ? [turn("earlier", place.page - 1), `${place.page + 1} / ${pages}`, turn("later", place.page + 1)]
      : []),
    ...(hidden > 0 ? [element("span", { class: "hint" }, text("more", hidden))] : []),
  ];
}

/** The sheet that the user was on; at first the one with an error, with computed cells, or with a table. @type {(view: View, findings: Finding[]) => Sheet} */
function currentSheet({ sheets, reading }, findings) {
  const wanted = [
    place.sheet,
    ...findings.filter(({ severity }) => severity === "error").map(({ sheet }) => sheet),
    sheets.find(({ computed }) => computed.length)?.name,
    reading.tables[0]?.sheet,
  ];
  const sheet = wanted.map((name) => sheets.find((each) => each.name === name)).find(Boolean) ?? sheets[0];
  const page = sheet.name === place.sheet && place.page * PAGE_ROWS < heightOf(sheet) ? place.page : 0;
  place = { sheet: sheet.name, page };
  return sheet;
}

/**
 * @param {Answer} answer
 * @param {Pointing} [pointing] gives the controls by which rows and columns are pointed out
 * @param {Node[]} actions stand beside the sheets' names while nothing is being pointed out
 */
export function showGrid(answer, pointing, ...actions) {
  const { view, status } = answer;
  if (!view?.sheets.length) return cells.replaceChildren();
  const findings = findingsOf(answer).filter(({ cell }) => cell);
  const area = section("grid");
  const heading = area.firstChild ?? "";
  const content = () => {
    const sheet = currentSheet(view, findings);
    const width = widthOf(sheet);
    const tabs = view.sheets.map(({ name }, at) =>
      button(
        { id: `sheet-${at}`, "aria-pressed": String(name === sheet.name) },
        () => {
          place = { sheet: name, page: 0 };
          sheetWasChosen = true;
          draw();
        },
        name,
      ),
    );
    const columns = Array.from({ length: width }, (_, column) =>
      element("th", { scope: "col" }, letters(column), ...(pointing?.columnControls(sheet.name, column) ?? [])),
    );
    const table = element(
      "table",
      { class: "grid" },
      element("thead", {}, element("tr", {}, element("td"), ...columns)),
      element(
        "tbody",
        {},
        ...bodyOf(
          sheet,
          view.reading,
          findings.filter((each) => each.sheet === sheet.name),
          width,
          pointing,
        ),
      ),
    );
    return [
      heading,
      element("div", { class: "row tabs" }, ...tabs, element("span", { class: "rest" }, ...(pointing ? [] : actions))),
      ...(pointing?.controls(sheet.name, status !== "refused") ?? []),
      element("div", { id: "grid-view", tabindex: "0", role: "region", "aria-label": sheet.name }, table),
      element(
        "p",
        { class: "row legend" },
        ...KINDS.map((kind) => element("span", { class: kind }, text(`grid.${kind}`))),
        ...pager(sheet),
      ),
    ];
  };
  const pinNames = () => pin(nameColumns(view.reading.tables, place.sheet));
  draw = () => {
    renew(area, ...content());
    pinNames();
  };
  const { top, left } = position();
  scrolled = undefined;
  area.replaceChildren(...content());
  renew(cells, area);
  pinNames();
  byId("grid-view", HTMLElement).scrollTo(left, top);
}
