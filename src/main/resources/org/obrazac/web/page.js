/** The page: files come in from the desktop, by a drop or by a chooser, and each goes to the view that suits it. */
import { send, takeSecret, takeTicket } from "./api.js";
import { showBatch } from "./batch.js";
import { offerBlanks } from "./blanks.js";
import { byId } from "./dom.js";
import { listAmong, showPoints } from "./given.js";
import { text } from "./language.js";
import { chooseOptions, chosenOptions } from "./options.js";
import { keepOpening, keepSight, LIST, openingOf, sightOf } from "./place.js";
import { showProtocol } from "./protocol.js";
import { editSettings } from "./settings.js";
import { announce, busy, connect, offerLanguages, run } from "./shell.js";
import { chosen, dropped, droppedTogether, follow, opened, stopFollowing } from "./sources.js";
import { clearWork, startWork } from "./work.js";
import { remindOfLock, returnToWorkbook, showWorkbook, sightOfWorkbook } from "./workbook.js";

/**
 * @import {Opening, Place} from "./place.js"
 * @import {Entry, Source} from "./sources.js"
 */

const auditing = byId("audit", HTMLInputElement);

/** @type {Place | undefined} */
let place;

const opening = () => place && openingOf(place.opening);
/** The file that is shown; none while the list of several is. */
const current = () => place && opening()?.sources[place.at];

/** Points that were chosen before any file. @type {Source | undefined} */
let earlyPoints;
const points = () => (place ? opening()?.points : earlyPoints);

/** @param {boolean} audit */
function chooseMode(audit) {
  byId(audit ? "audit" : "compute", HTMLInputElement).checked = true;
}

/** Shows the current file, or the list, with the current choices. It never signs. */
async function refresh() {
  const files = opening();
  const source = current();
  if (files) startWork();
  try {
    await connect();
    showPoints(points(), () => givePoints(undefined));
    if (!files) return;
    await files.points?.load();
    if (!source) return await showBatch(files.sources, auditing.checked, openFromList);
    const back = files.listed ? () => history.back() : undefined;
    await source.load();
    if (source.isPdf) await showProtocol(source, back);
    else await showWorkbook(source, auditing.checked, back);
  } catch (error) {
    clearWork();
    throw error;
  }
}

const watch = () => follow([current(), points()], () => run(refresh), remindOfLock);

/** Notes how the present place is left. */
function leave() {
  if (place) keepSight(place, { audit: auditing.checked, scroll: scrollY, ...sightOfWorkbook() });
}

/** Shows the place that the tab's history stands at, as it was left. */
async function enter() {
  const before = place;
  place = history.state && openingOf(history.state.opening) ? history.state : undefined;
  const sight = place ? sightOf(place) : {};
  if (place) chooseOptions(opening()?.options);
  chooseMode(sight.audit ?? auditing.checked);
  document.title = [current()?.name, "Obrazac"].filter(Boolean).join(" · ");
  returnToWorkbook(sight);
  clearWork();
  await watch();
  await refresh();
  scrollTo(0, sight.scroll ?? 0);
  if (before?.opening === place?.opening) document.getElementById(`file-${before?.at}`)?.focus({ preventScroll: true });
}

/** @param {Place} next @param {boolean} audit @param {"pushState" | "replaceState"} [way] */
async function go(next, audit, way = "pushState") {
  leave();
  keepSight(next, { ...sightOf(next), audit });
  history[way](next, "");
  await enter();
}

/** @param {number} at @param {boolean} audit */
function openFromList(at, audit) {
  const id = place?.opening ?? "";
  // A second press on the same list adds no second step to the history.
  run(async () => (current() ? undefined : go({ opening: id, at }, audit)), refresh);
}

/** @param {Omit<Opening, "id">} files @param {boolean} audit @param {"pushState" | "replaceState"} [way] */
async function begin(files, audit, way) {
  const list = files.points || files.listed ? undefined : await listAmong(files.sources);
  const sources = files.sources.filter((source) => source !== list);
  const listed = files.listed || sources.length > 1;
  const id = crypto.randomUUID();
  keepOpening({ ...files, id, sources, listed, points: list ?? files.points });
  earlyPoints = undefined;
  await go({ opening: id, at: listed ? LIST : 0 }, audit, way);
}

/** Takes files from a drop or a chooser. The points and the options stay only for the same files, now mended. @param {Source[] | Promise<Source[]>} coming */
function take(coming) {
  run(async () => {
    const sources = await coming;
    if (!sources.length) return;
    const open = opening()?.sources;
    const same = !open || sources.every(({ name }) => open.some((each) => each.name === name));
    const listed = sources.some(({ folder }) => folder);
    const options = same ? chosenOptions() : { angles: "", layers: "" };
    await begin({ sources, listed, options, points: same ? points() : undefined }, auditing.checked);
  }, refresh);
}

/** @param {Partial<Opening>} change */
async function amend(change) {
  const files = opening();
  if (files) keepOpening({ ...files, ...change });
  await watch();
  await refresh();
}

/** @param {Source | undefined} list */
function givePoints(list) {
  run(async () => {
    if (!place) earlyPoints = list;
    await amend({ points: list });
  }, refresh);
}

/** Fetches the files that the desktop has handed to the server, if this tab was opened for any. */
async function arrive() {
  const ticket = takeTicket();
  takeSecret();
  await enter();
  if (!ticket) return;
  /** @type {{action: string, files: Entry[], points?: Entry, ofFolder: boolean}} */
  const { action, files, points: list, ofFolder } = await send("open", { ticket });
  const given = list && opened(list);
  chooseMode(action === "audit");
  if (!files.length && !ofFolder) return givePoints(given);
  const handed = { sources: files.map(opened), listed: ofFolder, points: given, options: chosenOptions() };
  await begin(handed, action === "audit", "replaceState");
}

async function quit() {
  await send("quit", {});
  stopFollowing();
  place = undefined;
  clearWork();
  announce("", text("quit.done"));
}

/** @param {string} id @param {(files: File[]) => void} taken */
function onChoice(id, taken) {
  const chooser = byId(id, HTMLInputElement);
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])];
    if (files.length) taken(files);
    // Otherwise choosing the same file, now mended, would be no change.
    chooser.value = "";
  });
}

/** @param {string} id @param {() => unknown} action */
const onClick = (id, action) => byId(id, HTMLElement).addEventListener("click", action);

onChoice("file", (files) => take(chosen(files)));
onChoice("folder", (files) => take(chosen(files)));
onChoice("points-file", ([file]) => givePoints(dropped(file)));
onClick("choose", () => byId("file", HTMLElement).click());
onClick("choose-folder", () => byId("folder", HTMLElement).click());
onClick("new", () => busy() || run(() => connect().then(offerBlanks)));
onClick("settings", () =>
  run(async () => {
    await editSettings(() => run(refresh));
  }),
);
onClick("quit", () => run(quit));
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dragging");
});
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  if (event.dataTransfer && !document.querySelector("dialog[open]")) take(droppedTogether(event.dataTransfer));
});
for (const mode of [byId("compute", HTMLElement), auditing]) mode.addEventListener("change", () => run(refresh));
byId("options", HTMLElement).parentElement?.addEventListener("change", () =>
  run(() => amend({ options: chosenOptions() }), refresh),
);
history.scrollRestoration = "manual";
addEventListener("pagehide", leave);
addEventListener("popstate", () => {
  leave();
  // Pasting the full address into a tab that lacks the secret changes only the fragment, and loads nothing.
  run(location.hash ? arrive : enter, refresh);
});

offerLanguages(refresh);
run(arrive);
