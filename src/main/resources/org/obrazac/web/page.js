/** The page: files come in from the desktop, by a drop or by the chooser, and each goes to the view that suits it. */
import { reasonOf } from "./answer.js";
import { get, post, send, takeSecret, takeTicket } from "./api.js";
import { showBatch } from "./batch.js";
import { byId } from "./dom.js";
import { save } from "./downloads.js";
import { language, text } from "./language.js";
import { showProtocol } from "./protocol.js";
import { editSettings } from "./settings.js";
import { angles, announce, busy, connect, forms, offerLanguages, run } from "./shell.js";
import { dropped, follow, opened, stopFollowing } from "./sources.js";
import { Trouble } from "./trouble.js";
import { clearWork, startWork } from "./work.js";
import { forgetWorkbook, showWorkbook } from "./workbook.js";

/** @import {Source} from "./sources.js" */

const chooser = byId("file", HTMLInputElement);
const auditing = byId("audit", HTMLInputElement);

/** All that came in together. @type {Source[]} */
let sources = [];
/** The one that is shown; none while the list of several is. @type {Source | undefined} */
let current;

/** Shows the current file, or the list, with the current choices. It never signs. */
async function refresh() {
  if (sources.length) startWork();
  try {
    await connect();
    const back = sources.length > 1 ? () => select(undefined) : undefined;
    if (current) {
      await current.load();
      if (current.isPdf) await showProtocol(current, back);
      else await showWorkbook(current, auditing.checked, back);
    } else if (sources.length) await showBatch(sources, auditing.checked, select);
  } catch (error) {
    clearWork();
    throw error;
  }
}

/** @param {Source | undefined} source */
function select(source) {
  run(async () => {
    current = source;
    document.title = source ? `${source.name} · Obrazac` : "Obrazac";
    forgetWorkbook();
    clearWork();
    await follow(source, () => run(refresh));
    await refresh();
  }, refresh);
}

/** @param {Source[]} taken */
function take(taken) {
  if (!taken.length) return;
  sources = taken;
  select(taken.length === 1 ? taken[0] : undefined);
}

/** Fetches the files that the desktop has handed to the server, if this tab was opened for any. */
async function arrive() {
  const ticket = takeTicket();
  takeSecret();
  await refresh();
  if (!ticket) return;
  /** @type {{action: string, files: {id: string, name: string}[]}} */
  const opening = await send("open", { ticket });
  byId(opening.action === "audit" ? "audit" : "compute", HTMLInputElement).checked = true;
  take(opening.files.map(opened));
}

async function blank() {
  if (!forms.value) await connect();
  const answer = await post("blank", { form: forms.value, lang: language() });
  const [file] = answer.files ?? [];
  if (!file) throw new Trouble("fault", reasonOf(answer));
  save(file);
}

async function settings() {
  editSettings(await get("settings", { lang: language() }), () => run(refresh));
}

async function quit() {
  await send("quit", {});
  stopFollowing();
  sources = [];
  current = undefined;
  clearWork();
  announce("", text("quit.done"));
}

byId("choose", HTMLElement).addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  take([...(chooser.files ?? [])].map(dropped));
  // Otherwise choosing the same file, now mended, would be no change.
  chooser.value = "";
});
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  if (!document.querySelector("dialog[open]")) take([...(event.dataTransfer?.files ?? [])].map(dropped));
});
for (const choice of [byId("compute", HTMLElement), auditing, angles])
  choice.addEventListener("change", () => run(refresh));
byId("new", HTMLElement).addEventListener("click", () => busy() || run(blank));
byId("settings", HTMLElement).addEventListener("click", () => run(settings));
byId("quit", HTMLElement).addEventListener("click", () => run(quit));
// Pasting the full address into a tab that lacks the secret changes only the fragment, and loads nothing.
addEventListener("hashchange", () => run(arrive));

offerLanguages(refresh);
run(arrive);
