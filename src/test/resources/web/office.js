/**
 * A stand-in for the Office host, with the rules of Microsoft's reference that the pane depends on: calls take effect
 * at sync, a property must be loaded before it is read, values are read as if typed, a request has at most 5 MB, and at
 * most two files are open. The test puts the workbook into `host` first.
 */
Object.assign(host, { cells: {}, openFiles: 0, largestRequest: 0, slices: 0, deleted: [], widths: {}, breaks: [] });
Object.assign(host, { emptied: [], calculations: 0, writes: 0, added: 0, names: {}, looks: [] });
/** The sheets' names by their ids, which last through a renaming. */
const named = new Map(host.sheets.map((name) => [`id:${name}`, name]));
const idOf = (name) => [...named].find(([, each]) => each === name)?.[0];
const keysOn = (sheet) => Object.keys(host.cells).filter((key) => key.endsWith(`|${sheet}`));
history.replaceState = null;
history.pushState = null;

const supported = (version) => Number(version.split(".")[1]) <= host.minor;
const succeed = (done, value) => setTimeout(() => done({ status: "succeeded", value }));
const failure = (code) => Object.assign(new Error(code), { code });
function needs(version) {
  if (!supported(version)) throw failure("ApiNotFound");
}

function getFileAsync(type, { sliceSize }, done) {
  if (type !== "compressed" || sliceSize > 4194304 || host.openFiles >= 2) {
    return done({ status: "failed", error: { message: "Internal error" } });
  }
  const bytes = Array.from(atob(host.file), (letter) => letter.charCodeAt(0));
  const size = Math.min(sliceSize, 4096);
  host.openFiles++;
  succeed(done, {
    sliceCount: Math.ceil(bytes.length / size),
    getSliceAsync(index, sliced) {
      host.slices++;
      if (host.brokenSlice === index) sliced({ status: "failed", error: { message: "Slice lost" } });
      else succeed(sliced, { data: bytes.slice(index * size, (index + 1) * size) });
    },
    closeAsync(closed) {
      host.openFiles--;
      succeed(closed);
    },
  });
}

window.Office = {
  HostType: { Excel: "Excel" },
  FileType: { Compressed: "compressed" },
  AsyncResultStatus: { Succeeded: "succeeded" },
  onReady: async () => ({ host: "Excel" }),
  context: {
    displayLanguage: "en-US",
    requirements: { isSetSupported: (name, version) => name === "ExcelApi" && supported(version) },
    document: { url: "C:\\Jobs\\job.xlsx", getFileAsync },
  },
};

function typed(value, format) {
  if (typeof value === "number") return format === "@" ? String(value) : value;
  if (value.startsWith("'")) return value.slice(1);
  if (/^[=+-]/.test(value)) return { formula: value };
  return /^[\d\s.,/:-]+$/.test(value) ? { parsed: value } : value;
}

/** It calculates nothing, so a formula keeps the value that its cell had. In a cell formatted as text, a formula is only text. */
function enter(cell, content) {
  const value = typed(content, cell.format);
  delete cell.formula;
  if (value.formula && cell.format !== "@") cell.formula = value.formula;
  else cell.value = value;
}

function corner(address) {
  const [, letters, row] = /^([A-Z]+)(\d+)$/.exec(address);
  return [row - 1, [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1];
}

function newContext() {
  let queue = [];
  let bytes = 0;
  function later(payload, action) {
    bytes += 200 + new Blob([JSON.stringify(payload)]).size;
    queue.push(action);
  }
  function loadable(name, read, write) {
    let value;
    return {
      load() {
        later(name, () => (value = read()));
        return this;
      },
      get [name]() {
        if (value === undefined) throw failure("PropertyNotLoaded");
        return value;
      },
      set [name](next) {
        later(next, () => write(next));
      },
    };
  }
  function conditionalFormats(sheet, address) {
    needs("1.6");
    const item = (look) => ({
      type: "Custom",
      custom: {
        rule: loadable(
          "formula",
          () => look.formula,
          (formula) => (look.formula = formula),
        ),
        format: { font: look.font },
      },
      delete: () => later(sheet, () => host.looks.splice(host.looks.indexOf(look), 1)),
    });
    const formats = loadable("items", () => host.looks.filter((look) => look.sheet === sheet).map(item));
    formats.add = () => {
      const look = { sheet, address, font: {} };
      later(address, () => host.looks.push(look));
      return item(look);
    };
    return formats;
  }
  const names = {
    add: (name, reference) =>
      later(name, () => {
        if (name in host.names) throw failure("ItemAlreadyExists");
        host.names[name] = reference;
      }),
    getItemOrNullObject: (name) =>
      Object.assign(
        loadable("isNullObject", () => !(name in host.names)),
        { delete: () => later(name, () => delete host.names[name]) },
      ),
  };
  function range(sheet, address) {
    const [[top, left], [bottom, right] = [top, left]] = address.split(":").map(corner);
    const each = (payload, change) =>
      later(payload, () => {
        if (!host.sheets.includes(sheet)) throw failure("ItemNotFound");
        if (host.locked === sheet) throw failure("AccessDenied");
        host.writes++;
        if (host.writes === host.failingWrite || host.writes > host.lastWrite) throw failure("GeneralException");
        const misshapen = (rows) =>
          rows.length !== bottom - top + 1 || rows.some((row) => row.length !== right - left + 1);
        if (Array.isArray(payload) && misshapen(payload)) throw failure("InvalidArgument");
        for (let row = top; row <= bottom; row++) {
          for (let column = left; column <= right; column++) {
            const key = `${row}|${column}|${sheet}`;
            host.cells[key] ??= { format: "@" };
            change(host.cells[key], payload[row - top]?.[column - left]);
          }
        }
      });
    const format = loadable(
      "columnWidth",
      () => 48,
      (width) => (host.widths[`${left}|${sheet}`] = width),
    );
    format.font = {};
    format.borders = { getItem: () => ({}) };
    const loaded = {};
    const read = (pick) =>
      Array.from({ length: bottom - top + 1 }, (_, row) =>
        Array.from({ length: right - left + 1 }, (_, column) =>
          pick(host.cells[`${top + row}|${left + column}|${sheet}`] ?? {}),
        ),
      );
    const property = (name) => {
      if (!(name in loaded)) throw failure("PropertyNotLoaded");
      return loaded[name];
    };
    format.fill = {
      get color() {
        return property("color");
      },
      clear: () => each("", (cell) => (cell.fill = "")),
      set color(color) {
        each(color, (cell) => (cell.fill = color));
      },
    };
    return {
      format,
      rowIndex: top,
      columnIndex: left,
      load: () =>
        later(address, () => {
          const [color, other] = new Set(read((cell) => cell.fill || "#FFFFFF").flat());
          loaded.color = other ? null : color;
          loaded.values = read((cell) => cell.value ?? "");
          loaded.formulas = read((cell) => cell.formula ?? cell.value ?? "");
          loaded.numberFormat = read((cell) => cell.format ?? "@");
        }),
      get values() {
        return property("values");
      },
      get numberFormat() {
        return property("numberFormat");
      },
      select: () => later(address, () => (host.selected = `${host.active}!${address}`)),
      set values(rows) {
        each(rows, enter);
      },
      get formulas() {
        return property("formulas");
      },
      set formulas(rows) {
        each(rows, enter);
      },
      get conditionalFormats() {
        return conditionalFormats(sheet, address);
      },
      set numberFormat(rows) {
        each(rows, (cell, code) => (cell.format = code));
      },
    };
  }
  const wholeSheet = (name) => ({
    get conditionalFormats() {
      return conditionalFormats(name);
    },
    unmerge: () => later(name, () => {}),
    clear: () =>
      later(name, () => {
        if (!host.sheets.includes(name)) throw failure("ItemNotFound");
        host.emptied.push(name);
        for (const key of keysOn(name)) delete host.cells[key];
      }),
  });
  const usedRange = (name) => {
    const last = (part) => Math.max(0, ...keysOn(name).map((key) => Number(key.split("|")[part])));
    return range(name, `A1:${String.fromCharCode(65 + last(1))}${last(0) + 1}`);
  };
  function rename(name, next) {
    if (host.sheets.includes(next)) throw failure("ItemAlreadyExists");
    host.sheets[host.sheets.indexOf(name)] = next;
    named.set(idOf(name), next);
    for (const key of keysOn(name)) {
      host.cells[key.slice(0, -name.length) + next] = host.cells[key];
      delete host.cells[key];
    }
  }
  function remove(name) {
    host.deleted.push(idOf(name).slice("id:".length));
    host.sheets.splice(host.sheets.indexOf(name), 1);
    named.delete(idOf(name));
    for (const key of keysOn(name)) delete host.cells[key];
  }
  const worksheet = (name) => ({
    id: idOf(name),
    getUsedRange: () => usedRange(name),
    get name() {
      return name;
    },
    set name(next) {
      later(next, () => rename(name, next));
    },
    protection: loadable("protected", () => host.locked === name),
    getRange: (address) => (address ? range(name, address) : wholeSheet(name)),
    getRanges(address) {
      needs("1.9");
      return { conditionalFormats: conditionalFormats(name, address) };
    },
    activate: () => later(name, () => (host.active = name)),
    delete: () => later(name, () => remove(name)),
    set visibility(value) {
      later(value, () => (host.hidden = name));
    },
    get horizontalPageBreaks() {
      needs("1.9");
      return {
        add: (address) => later(address, () => host.breaks.push(address)),
        removePageBreaks: () => later(name, () => {}),
      };
    },
  });
  const worksheets = loadable("items", () => host.sheets.map(worksheet));
  worksheets.getItem = (key) => worksheet(named.get(key) ?? key);
  worksheets.add = (name) => {
    later(name, () => {
      if (host.sheets.includes(name)) throw failure("ItemAlreadyExists");
      host.sheets.push(name);
      named.set(`new:${++host.added}`, name);
    });
    return worksheet(name);
  };
  const protection = loadable("protected", () => false);
  return {
    workbook: {
      worksheets,
      get names() {
        needs("1.4");
        return names;
      },
      application: { calculate: (type) => later(type, () => host.calculations++) },
      get protection() {
        needs("1.7");
        return protection;
      },
      insertWorksheetsFromBase64(content) {
        needs("1.13");
        later(content, () => (host.inserted = content));
        const ids = loadable("value", () => ["new"]);
        ids.load();
        return ids;
      },
    },
    async sync() {
      const [actions, size] = [queue, bytes];
      [queue, bytes] = [[], 0];
      host.largestRequest = Math.max(host.largestRequest, size);
      if (host.editing) throw failure("InvalidOperationInCellEditMode");
      if (size > 5e6) throw failure("RequestPayloadSizeLimitExceeded");
      for (const action of actions) action();
    },
  };
}

window.Excel = {
  run: async (batch) => batch(newContext()),
  async createWorkbook(content) {
    needs("1.8");
    host.created = content;
  },
};
