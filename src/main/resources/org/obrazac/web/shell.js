/** What the page and the pane share around a job: one task at a time, and help when it fails. */
import { info } from "./api.js";
import { button, byId, element } from "./dom.js";
import { chooseLanguage, chosenLanguage, followSettings, language, text, translate } from "./language.js";
import { showOptions } from "./options.js";
import { messageOf, Trouble } from "./trouble.js";

const trouble = byId("trouble", HTMLElement);
const status = byId("status", HTMLElement);

/** @type {import("./api.js").Info} */
let known = { version: "", forms: [], signer: "", key: "", formulas: false, asks: [], tables: [] };
let queue = Promise.resolve();
let waiting = 0;

/** What the server said of itself when it was last asked. */
export const server = () => known;

export const busy = () => waiting > 0;

/** Checks that the server is there, and takes its forms and its signer. */
export async function connect() {
  const asked = language();
  known = await info(asked);
  followSettings(known.language ?? "");
  if (language() !== asked) {
    translate();
    known = await info(language());
  }
  showOptions(known.formulas);
}

/** Says something where a screen reader announces it. @type {(kind: string, ...content: (Node | string)[]) => void} */
export function announce(kind, ...content) {
  status.replaceChildren(element("div", { class: `banner ${kind}` }, ...content));
}

/** What a library said of a failure, folded away. @param {string} [words] */
export const technical = (words) =>
  words
    ? [
        element(
          "details",
          { class: "technical" },
          element("summary", {}, text("technical")),
          element("code", { lang: "en" }, words),
        ),
      ]
    : [];

/** A failure's cause and remedy. @param {unknown} error */
export function helpFor(error) {
  const failure = error instanceof Trouble ? error : new Trouble("fault", messageOf(error));
  const { kind, message } = failure;
  const inPane = document.body.classList.contains("pane");
  const help = kind === "secret" && inPane ? text("trouble.secret.pane") : text(`trouble.${kind}.help`, message);
  return element(
    "div",
    { class: "banner trouble" },
    element("strong", {}, text(`trouble.${kind}`)),
    element("p", {}, help),
    ...technical(failure.technical),
  );
}

/** @type {(error: unknown, again?: () => void) => void} */
export function explain(error, again) {
  const banner = helpFor(error);
  if (again && error instanceof Trouble && ["stopped", "busy", "editing"].includes(error.kind))
    banner.append(button({ id: "again" }, again, text("again")));
  trouble.replaceChildren(banner);
}

/**
 * Runs a task after those that wait, so that no answer overtakes another.
 *
 * @param {() => Promise<void>} task
 * @param {() => Promise<void>} [retry] what "Try again" does, where it must not repeat the task
 */
export function run(task, retry = task) {
  waiting++;
  document.body.classList.add("busy");
  queue = queue.then(async () => {
    trouble.replaceChildren();
    try {
      await task();
    } catch (error) {
      status.querySelector(".working")?.remove();
      explain(error, () => run(retry));
    } finally {
      document.body.classList.toggle("busy", --waiting > 0);
    }
  });
}

/** Writes the texts, and writes them again when another language is chosen. @param {() => Promise<void>} changed */
export function offerLanguages(changed) {
  const select = byId("language", HTMLSelectElement);
  select.value = chosenLanguage();
  select.addEventListener("change", () => {
    chooseLanguage(select.value);
    translate();
    run(changed);
  });
  translate();
}
