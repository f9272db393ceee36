/** The controls by which the user points out a table's rows, and says what its columns hold. */
import { button, choice, element } from "./dom.js";
import { text } from "./language.js";
import { fileOf, partsOf, tableOf } from "./layout.js";
import { cornersOf, letters } from "./references.js";
import { server } from "./shell.js";

/** @import {Mark, Meaning, Table} from "./layout.js" */

/** @param {Table} table */
const formOf = (table) => server().tables.find(({ name }) => name === table.form);

/** @type {(sheet: string) => Table} */
const newTable = (sheet) => ({ form: "", sheet, first: 1, last: 0, marks: new Map(), undecided: new Map() });

/** The ids of its columns. @param {Table} table */
const pointedIn = (table) =>
  [...table.marks.values()].flatMap(({ id, partner }) => (partner ? [partner.id, id] : [id]));

/** What a table lacks before it can be read, in words. @param {Table} table */
function lackOf(table) {
  const form = formOf(table);
  if (!form) return text("point.lacks-form");
  const pointed = pointedIn(table);
  const titleOf = (/** @type {string} */ id) => form.columns.find((column) => column.id === id)?.title;
  const missing = form.required.filter((oneOf) => !oneOf.some((id) => pointed.includes(id)));
  if (missing.length)
    return text("point.lacks-columns", missing.map((oneOf) => oneOf.map(titleOf).join(" / ")).join(", "));
  return table.undecided.size ? text("point.lacks-decisions", [...table.undecided.keys()].join(", ")) : "";
}

/** Tells which of the columns that are not pointed out may be left to a caption. @param {Table} table */
function captionHint(table) {
  const form = formOf(table);
  const pointed = pointedIn(table);
  const titles = (form?.columns ?? [])
    .filter(({ id }) => form?.captioned.includes(id) && !pointed.includes(id))
    .map(({ title }) => title);
  return titles.length
    ? [element("p", { id: "captioned", class: "hint" }, text("point.captioned", titles.join(", ")))]
    : [];
}

export class Pointing {
  /**
   * @param {import("./grid.js").View} view with the layout to start from
   * @param {() => void} changed
   * @param {(layout?: string) => void} ended is given the layout if that is to be saved
   */
  constructor(view, changed, ended) {
    this.view = view;
    this.changed = changed;
    this.ended = ended;
    this.tables = (view.layout?.tables ?? []).map(tableOf);

    this.current = this.tables[0];
  }

  /**
   * Chooses the table to begin with, and gives its sheet.
   *
   * @param {string} shown the sheet that the user sees
   * @param {boolean} chosen whether the user has gone to that sheet, and so means a table on it
   * @param {import("./api.js").Finding} [finding] of a proposed reading; its table is the first whose data start under its cell
   */
  begin(shown, chosen, finding) {
    const row = finding?.cell ? cornersOf(finding.cell).top + 1 : 0;
    const proposed = this.tables
      .filter(({ sheet, first }) => sheet === finding?.sheet && first > row && (!chosen || sheet === shown))
      .sort((a, b) => a.first - b.first);
    const exists = this.view.sheets.some(({ name }) => name === shown);
    const wanted = exists && (chosen || !this.tables.length);
    this.current =
      proposed[0] ??
      this.on(shown) ??
      (wanted ? newTable(shown) : (this.tables[0] ?? newTable(this.view.sheets[0].name)));
    // A table of no form on another sheet would hold this one up, out of sight.
    const others = this.tables.filter(
      (table) => table === this.current || table.form || table.sheet === this.current.sheet,
    );
    this.tables = others.includes(this.current) ? others : [...others, this.current];
    return this.current.sheet;
  }

  /** The tables as they stand, to go on with later. */
  unfinished() {
    return {
      tables: this.tables.map((table) => ({ ...fileOf(table), undecided: Object.fromEntries(table.undecided) })),
    };
  }

  /** What is still to be done before there can be a result; empty if nothing is. */
  lacking() {
    if (!this.tables.length) return text("point.lacks-table");
    const table = [this.current, ...this.tables].find((each) => this.tables.includes(each) && lackOf(each));
    if (!table) return "";
    return this.tables.length > 1 ? `${this.titleOf(table)}: ${lackOf(table)}` : lackOf(table);
  }

  /** It is tried as it will apply once it is saved: beside the tables that their headings tell. */
  layout() {
    return JSON.stringify({ format: 1, recognisesOthers: true, tables: this.tables.map(fileOf) });
  }

  /** @param {Table} table */
  titleOf(table) {
    return `${text("point.table", this.tables.indexOf(table) + 1)} (${table.sheet})`;
  }

  /** The table that is being pointed out on a sheet. @param {string} sheet */
  on(sheet) {
    return [this.current, ...this.tables].find((table) => table.sheet === sheet && this.tables.includes(table));
  }

  /** @param {() => unknown} change */
  after(change) {
    change();
    this.changed();
  }

  /** @param {string} sheet @param {number} row from zero */
  covers(sheet, row) {
    const table = this.on(sheet);
    return table !== undefined && row + 1 >= table.first && (!table.last || row + 1 <= table.last);
  }

  /** A row's number, to be clicked. The keyboard has the two fields above the grid instead. @param {string} sheet @param {number} row from zero */
  rowHandle(sheet, row) {
    const table = this.on(sheet);
    if (!table) return undefined;
    const handle = element("button", { type: "button", tabindex: "-1", "data-row": String(row + 1) }, String(row + 1));
    handle.addEventListener("click", ({ shiftKey }) =>
      this.after(() => {
        table[shiftKey ? "last" : "first"] = row + 1;
        if (table.last < table.first) table.last = 0;
      }),
    );
    return handle;
  }

  /** The choices of a column's meaning, and of its side and its unit where it has any. @param {string} sheet @param {number} column */
  columnControls(sheet, column) {
    const table = this.on(sheet);
    const form = table && formOf(table);
    if (!table || !form) return [];
    /** @type {Mark} */
    const mark = table.marks.get(column) ?? { id: "", unit: "", side: "" };
    const chosen = form.columns.find(({ id }) => id === mark.id);
    const { first, last } = partsOf(table, column);
    /** @type {(key: keyof Meaning, choices: import("./layout.js").Choice[]) => HTMLElement} */
    const control = (key, choices) =>
      choice(
        { id: `${key}-${letters(column)}`, "aria-label": text(`point.${key}`, letters(column)) },
        [{ id: "", title: text(`point.${key}.none`) }, ...choices],
        mark[key],
        (value) =>
          this.after(() =>
            this.mark(table, column, key === "id" ? { id: value, unit: "", side: "" } : { ...mark, [key]: value }),
          ),
      );
    const units = chosen?.units[last - first] ?? [];
    // A unit that no longer suits the number of parts stays in sight, and is refused rather than dropped.
    const unsuited =
      mark.unit && !units.some(({ id }) => id === mark.unit) ? [{ id: mark.unit, title: mark.unit }] : [];
    const partner = form.columns.find(({ id }) => id === mark.partner?.id);
    return [
      ...(partner ? [element("span", { class: "hint" }, ` ${partner.title} –`)] : []),
      control("id", form.columns),
      ...(first === column && mark.side !== "sign" && units.length + unsuited.length
        ? [control("unit", [...units, ...unsuited])]
        : []),
      ...(chosen?.sides.length ? [control("side", chosen.sides)] : []),
    ];
  }

  /** Saying what a column holds also settles what was undecided in it. @param {Table} table @param {number} column @param {Mark} mark */
  mark(table, column, mark) {
    if (mark.id) table.marks.set(column, mark);
    else table.marks.delete(column);
    for (const cell of table.undecided.keys()) {
      const { top, left } = cornersOf(/[A-Z]+\d+$/.exec(cell)?.[0] ?? "A0");
      if (left === column && top === table.first - 2) table.undecided.delete(cell);
    }
  }

  /** @param {Table} table */
  tableControls(table) {
    /** @param {"first" | "last"} end */
    const row = (end) => {
      const field = element("input", { id: `row-${end}`, type: "number", min: "1", value: String(table[end] || "") });
      field.addEventListener("change", () =>
        this.after(() => {
          table[end] = Math.max(end === "first" ? 1 : 0, Math.trunc(Number(field.value)));
        }),
      );
      return element("label", {}, text(`point.${end}`), " ", field);
    };
    const forms = server()
      .tables.filter(({ columns }) => columns.length)
      .map(({ name, title }) => ({ id: name, title }));
    const form = choice({ id: "table-form" }, [{ id: "", title: "" }, ...forms], table.form, (name) =>
      this.after(() => {
        Object.assign(table, { form: name, settings: undefined });
        for (const [column, { id }] of table.marks)
          if (!formOf(table)?.columns.some((each) => each.id === id)) table.marks.delete(column);
      }),
    );
    const remove = () => this.after(() => this.tables.splice(this.tables.indexOf(table), 1));
    const decisions = [...table.undecided].map(([cell, message], at) =>
      element(
        "p",
        { class: "undecided" },
        `${cell}: ${message} `,
        button({ id: `settle-${at}` }, () => this.after(() => table.undecided.delete(cell)), text("point.settle")),
      ),
    );
    return [
      element(
        "p",
        { class: "row" },
        element("label", {}, text("point.form"), " ", form),
        row("first"),
        row("last"),
        button({ id: "remove-table" }, remove, text("point.remove")),
      ),
      ...captionHint(table),
      ...decisions,
    ];
  }

  /** What stands above the grid. @param {string} sheet @param {boolean} readable whether the layout gives a result */
  controls(sheet, readable) {
    const table = this.on(sheet);
    /** @param {Table} chosen */
    const take = (chosen) =>
      this.after(() => {
        if (!this.tables.includes(chosen)) this.tables.push(chosen);
        this.current = chosen;
      });
    const tabs = this.tables.flatMap((each, at) =>
      each.sheet === sheet
        ? [
            button(
              { id: `table-${at}`, "aria-pressed": String(each === table) },
              () => take(each),
              text("point.table", at + 1),
            ),
          ]
        : [],
    );
    const save = button({ id: "save-layout", class: "primary" }, () => this.ended(this.layout()), text("point.save"));
    save.disabled = !readable;
    return [
      element(
        "div",
        { id: "pointing" },
        element("p", { class: "hint" }, text("point.hint")),
        element(
          "p",
          { class: "row" },
          ...tabs,
          button({ id: "add-table" }, () => take(newTable(sheet)), text("point.add")),
          element(
            "span",
            { class: "row rest" },
            save,
            button({ id: "cancel-layout" }, () => this.ended(), text("cancel")),
          ),
        ),
        ...(table ? this.tableControls(table) : []),
      ),
    ];
  }
}
