/** The office's settings, in a dialog. Files go to the server as their content, never as a path. */
import { refusal } from "./answer.js";
import { get, post, send } from "./api.js";
import { button, byId, choice, dialog, element, renew } from "./dom.js";
import { decode, encode, save } from "./downloads.js";
import { chooseLanguage, language, text, translate } from "./language.js";
import { chooseFormulas } from "./options.js";
import { helpFor } from "./shell.js";
import { Trouble } from "./trouble.js";
import { unlocked } from "./unlock.js";

/**
 * @typedef {"language" | "key" | "slot" | "tsa" | "tsa-user" | "limit.angular" | "limit.linear" | "limit.triangle"} Typed
 * @typedef {"trust" | "trust-tsa" | "chain"} Certificates
 * @typedef {Typed | Certificates | "place" | "tsa-keystore" | "letterhead" | "logo" | "format"} Field
 * @typedef {object} Settings
 * @property {Record<Typed | "formulas", string>} values
 * @property {string} place
 * @property {string} placeFile
 * @property {boolean} windows
 * @property {string} tsaKeyFile
 * @property {Record<Certificates, {file: string, holders: string}[]>} certificates
 * @property {string} [letterhead]
 * @property {string} logo
 * @property {string[]} layouts
 * @property {string[]} ignored
 * @typedef {Record<string, unknown>} Change what the user has altered. Nothing else is sent, so that what another tab has saved stays
 */

const LOGO_PIXELS = 600;
const LANGUAGES = [
  { id: "sr-Latn", title: "Srpski (latinica)" },
  { id: "sr-Cyrl", title: "Српски (ћирилица)" },
  { id: "hr", title: "Hrvatski" },
  { id: "sl", title: "Slovenščina" },
  { id: "en", title: "English" },
];

/** @type {(field: Field, ...controls: (Node | string)[]) => HTMLElement} */
const labelled = (field, ...controls) =>
  element(
    "div",
    { class: "field", "data-field": field },
    element("label", { for: `set-${field}` }, text(`set.${field}`)),
    ...controls,
    element("span", { class: "hint" }, text(`set.${field}.hint`)),
  );

/** @type {(title: import("./language.js").Key, ...content: Node[]) => HTMLElement} */
const group = (title, ...content) => element("fieldset", {}, element("legend", {}, text(title)), ...content);

/** Runs what a control does, and tells in the dialog if that fails. @type {(action: () => Promise<unknown>) => () => Promise<void>} */
const guarded = (action) => async () => {
  byId("settings-told", HTMLElement).replaceChildren();
  await action().catch((error) => byId("settings-told", HTMLElement).replaceChildren(helpFor(error)));
};

/** A button for choosing a file, worded in the page's language and not the browser's. @type {(id: string, accept: string, take: (file: File) => Promise<void>) => HTMLElement} */
function fileButton(id, accept, take) {
  const input = element("input", { id: `${id}-file`, type: "file", accept, hidden: "" });
  input.addEventListener(
    "change",
    guarded(async () => {
      for (const file of [...(input.files ?? [])]) await take(file);
      input.value = "";
    }),
  );
  return element(
    "span",
    {},
    button({ id: `set-${id}` }, () => input.click(), text("choose")),
    input,
  );
}

/** @type {(settings: Settings, change: Change, field: Typed) => HTMLElement} */
function typed({ values }, change, field) {
  const input = element("input", { id: `set-${field}`, value: values[field], autocomplete: "off" });
  input.addEventListener("input", () => Object.assign(change, { [field]: input.value }));
  return labelled(field, input);
}

/** @param {string} path */
const nameIn = (path) => path.replace(/.*[\\/]/, "");

/** @type {(settings: Settings, change: Change) => HTMLElement[]} */
function keyFields(settings, change) {
  const places = /** @type {const} */ (["own", "keystore", "pkcs11", "windows-store"]);
  const details = element("div");
  /** @param {string} place */
  const showDetails = (place) => {
    const same = place === settings.place;
    const named = element("span", {}, same ? nameIn(settings.placeFile) : "");
    const keystore = fileButton("keystore", ".p12,.pfx", async (file) => {
      Object.assign(change, { place, keystore: await encode(file), "keystore-name": file.name });
      named.textContent = file.name;
    });
    const findCards = async () => {
      named.textContent = text("working");
      /** @type {{cards: string[]}} */
      const { cards } = await get("cards", {});
      const choices = [{ id: "", title: "" }, ...cards.map((title, at) => ({ id: String(at), title }))];
      const list = choice({ id: "card", "aria-label": text("set.cards") }, choices, "", (card) =>
        Object.assign(change, { place, card: card || undefined }),
      );
      named.replaceChildren(cards.length ? list : text("set.cards.none"));
    };
    // A key's name and a slot belong to one place, and do not carry over to another.
    const kept = same ? settings : { ...settings, values: { ...settings.values, key: "", slot: "" } };
    for (const field of ["place", "key", "slot", "keystore", "card"]) delete change[field];
    if (!same) Object.assign(change, { place, key: "", slot: "" });
    details.replaceChildren(
      ...(place === "keystore" ? [element("p", { class: "row" }, keystore, named)] : []),
      ...(place === "pkcs11"
        ? [
            element("p", { class: "row" }, button({ id: "find-cards" }, guarded(findCards), text("set.cards")), named),
            typed(kept, change, "slot"),
          ]
        : []),
      ...(place === "own" ? [] : [typed(kept, change, "key")]),
    );
  };
  showDetails(settings.place);
  const offered = places.filter((place) => place !== "windows-store" || settings.windows || place === settings.place);
  const choices = offered.map((id) => ({ id, title: text(`set.place.${id}`) }));
  return [labelled("place", choice({ id: "set-place" }, choices, settings.place, showDetails)), details];
}

/** A list whose entries can be taken out. @type {(entries: Map<unknown, string>, changed: () => void) => {list: HTMLElement, draw: () => void}} */
function removable(entries, changed) {
  const list = element("ul");
  const draw = () => {
    changed();
    const remove = (/** @type {unknown} */ key) => () => entries.delete(key) && draw();
    renew(
      list,
      ...[...entries].map(([key, name]) =>
        element(
          "li",
          {},
          name,
          " ",
          button({ class: "link", "aria-label": `${text("remove")}: ${name}` }, remove(key), text("remove")),
        ),
      ),
    );
  };
  draw();
  return { list, draw };
}

/** @type {(settings: Settings, change: Change, field: Certificates) => HTMLElement} */
function certificates(settings, change, field) {
  const kept = settings.certificates[field].map(({ file }) => file);
  /** By the name of a file that is kept already, or by a new one's content. @type {Map<unknown, string>} */
  const entries = new Map(settings.certificates[field].map(({ file, holders }) => [file, holders]));
  const { list, draw } = removable(entries, () =>
    Object.assign(change, {
      [field]: [...entries.keys()].filter((entry) => !kept.includes(String(entry))),
      [`${field}-removed`]: kept.filter((file) => !entries.has(file)),
    }),
  );
  const add = fileButton(field, ".pem,.cer,.crt,.der,.p7b", async (file) => {
    entries.set(await encode(file), file.name);
    draw();
  });
  return labelled(field, list, add);
}

/** @type {(settings: Settings, change: Change) => HTMLElement} */
function timeStampKey({ tsaKeyFile }, change) {
  /** @type {Map<unknown, string>} */
  const entries = new Map(tsaKeyFile ? [["file", nameIn(tsaKeyFile)]] : []);
  const { list, draw } = removable(entries, () => {
    if (!entries.size && (tsaKeyFile || "tsa-keystore" in change)) change["tsa-keystore"] = "";
  });
  const pick = fileButton("tsa-keystore", ".p12,.pfx", async (file) => {
    Object.assign(change, { "tsa-keystore": await encode(file), "tsa-keystore-name": file.name });
    entries.set("file", file.name);
    draw();
  });
  return labelled("tsa-keystore", list, pick);
}

/** Any picture that the browser can show, as a small PNG on white. @param {File} file @returns {Promise<Blob>} */
async function asLogo(file) {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Trouble("refused", text("set.logo.hint"));
  });
  const scale = Math.min(1, LOGO_PIXELS / Math.max(picture.width, picture.height));
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(picture, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** @type {(settings: Settings, change: Change) => HTMLElement[]} */
function letterheadFields({ letterhead, logo }, change) {
  if (typeof letterhead !== "string") return [element("p", { class: "hint" }, text("set.letterhead.own"))];
  const words = element("textarea", { id: "set-letterhead", rows: "3" }, letterhead);
  words.addEventListener("input", () => Object.assign(change, { letterhead: words.value }));
  const shown = element("span", { class: "row" });
  /** @param {string} png in Base64; empty for none */
  const showLogo = (png) => {
    if (png !== logo || "logo" in change) change.logo = png;
    const src = URL.createObjectURL(new Blob([decode(png)], { type: "image/png" }));
    const remove = button({ class: "link" }, () => showLogo(""), text("remove"));
    shown.replaceChildren(...(png ? [element("img", { src, alt: text("set.logo"), height: "40" }), remove] : []));
  };
  showLogo(logo);
  const pick = fileButton("logo", "image/*", async (file) => showLogo(await encode(await asLogo(file))));
  return [labelled("letterhead", words), labelled("logo", element("div", { class: "row" }, pick, shown))];
}

/** @type {(settings: Settings, change: Change) => HTMLElement} */
function formulasField({ values }, change) {
  const box = element("input", { id: "set-formulas", type: "checkbox" });
  box.checked = values.formulas === "true";
  box.addEventListener("change", () => Object.assign(change, { formulas: box.checked ? "true" : "" }));
  return element(
    "div",
    { class: "field" },
    element("label", {}, box, " ", text("formulas")),
    element("span", { class: "hint" }, text("set.formulas.hint")),
  );
}

/** Marks the fields that cannot be used. The hint under each says what it takes. @param {Field[]} faulty */
function markFaulty(faulty) {
  for (const field of document.querySelectorAll("[data-field]")) {
    const wrong = faulty.includes(/** @type {Field} */ (field.getAttribute("data-field")));
    field.classList.toggle("faulty", wrong);
    field.querySelector("input, select, textarea")?.setAttribute("aria-invalid", String(wrong));
  }
  if (!faulty.length) return;
  const lines = faulty.map((field) =>
    element("p", { class: "error" }, `${text(`set.${field}`)}: ${text(`set.${field}.hint`)}`),
  );
  byId("settings-told", HTMLElement).replaceChildren(element("p", {}, text("set.not-saved")), ...lines);
  document.getElementById(`set-${faulty[0]}`)?.focus();
}

/** @param {() => void} closed @returns {Promise<HTMLDialogElement>} */
export async function editSettings(closed) {
  /** @type {Settings} */
  const settings = await get("settings", { lang: language() });
  /** @type {Change} */
  const change = {};
  const layouts = new Map(settings.layouts.map((name) => [name, name]));
  const withdrawn = () => Object.assign(change, { withdraw: settings.layouts.filter((name) => !layouts.has(name)) });
  const store = async () => {
    /** @type {{faulty: Field[]}} */
    const { faulty } = await send("save-settings", { lang: language() }, change);
    markFaulty(faulty);
    if (faulty.length) return false;
    if ("formulas" in change) chooseFormulas("");
    if ("language" in change) {
      chooseLanguage("");
      byId("language", HTMLSelectElement).value = "";
      translate();
    }
    return true;
  };
  /** Saves what has been altered, and shows the settings as they then are. Resolves to whether they could be saved. */
  const storeAndStay = async () => {
    if (Object.values(change).every((value) => Array.isArray(value) && !value.length)) return true;
    if (!(await store())) return false;
    const { scrollTop } = editing;
    const next = await editSettings(closed);
    editing.removeEventListener("close", closed);
    editing.close();
    editing.remove();
    next.scrollTop = scrollTop;
    return true;
  };
  const languages = [{ id: "", title: text("set.language.none") }, ...LANGUAGES];
  const editing = dialog(
    text("settings"),
    guarded(async () => (await store()) && editing.close()),
    ...(settings.ignored.length
      ? [element("p", { class: "warning" }, text("set.ignored", settings.ignored.join(", ")))]
      : []),
    group(
      "set.office",
      ...letterheadFields(settings, change),
      labelled(
        "language",
        choice({ id: "set-language" }, languages, settings.values.language, (tag) =>
          Object.assign(change, { language: tag }),
        ),
      ),
      formulasField(settings, change),
    ),
    group(
      "set.signing",
      ...keyFields(settings, change),
      keyActions(storeAndStay),
      certificates(settings, change, "chain"),
      typed(settings, change, "tsa"),
      typed(settings, change, "tsa-user"),
      timeStampKey(settings, change),
    ),
    group("set.verifying", certificates(settings, change, "trust"), certificates(settings, change, "trust-tsa")),
    group(
      "set.limits",
      typed(settings, change, "limit.angular"),
      typed(settings, change, "limit.linear"),
      typed(settings, change, "limit.triangle"),
    ),
    ...(layouts.size ? [group("set.layouts", removable(layouts, withdrawn).list)] : []),
    element(
      "div",
      { class: "foot" },
      element("div", { id: "settings-told", role: "alert" }),
      element(
        "p",
        { class: "row" },
        element("button", { id: "save-settings", class: "primary" }, text("save")),
        button({}, () => editing.close(), text("cancel")),
      ),
    ),
  );
  editing.addEventListener("close", closed);
  return editing;
}

/** Unlocking the key for the add-ins, and handing out its certificate. @param {() => Promise<boolean>} store makes the key that is shown the one in force */
function keyActions(store) {
  /** @param {boolean} download */
  const useKey = (download) =>
    guarded(async () => {
      if (!(await store()) || !(await unlocked())) return;
      const answer = await post("certificate", { lang: language() });
      byId("settings-told", HTMLElement).replaceChildren(
        answer.status === "refused" ? refusal(answer) : element("p", {}, answer.verdict),
      );
      if (download) answer.files?.forEach(save);
    });
  return element(
    "div",
    { class: "field" },
    element(
      "div",
      { class: "row" },
      button({ id: "unlock-key" }, useKey(false), text("unlock")),
      button({ id: "certificate" }, useKey(true), text("set.certificate")),
    ),
    element("span", { class: "hint" }, text("set.certificate.hint")),
  );
}
