/** The files that the page works on. Each is held in memory, so that what is signed is what was shown. */
import { get } from "./api.js";
import { decode, isPdf } from "./downloads.js";
import { shelve, shelved } from "./shelf.js";
import { Trouble } from "./trouble.js";

/**
 * @typedef {{condition: "changed" | "unchanged" | "unreadable", version: string, held: boolean, content?: string}} State
 * @typedef {{id: string, name: string, folder?: string}} Entry a file as the server names it
 * @typedef {Pick<Source, "name" | "id" | "key" | "folder">} Described all that is needed to have a file again
 * @typedef {object} Source
 * @property {string} name begins with its subfolders, if it came in a folder
 * @property {string} key tells it from any other file
 * @property {string} folder stands for the folder in which it came, and is the server's id of one from the desktop; empty for a file that was named itself
 * @property {string} id by which the server knows a file that was opened from the desktop; empty for any other
 * @property {File} file its content as it was last loaded
 * @property {boolean} isPdf
 * @property {boolean} held whether a spreadsheet program has it open
 * @property {string} version of that content; empty while the file cannot be read
 * @property {() => Promise<void>} load takes the content as it is now
 */

const POLL_MILLISECONDS = 200;
/** A spreadsheet program takes the file away for a moment each time it saves. */
const PATIENCE_MILLISECONDS = 3000;

const pause = () => new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));

/** @type {(described: Described, load: () => Promise<void>) => Source} */
const newSource = (described, load) => ({
  ...described,
  load,
  file: new File([], described.name),
  isPdf: false,
  held: false,
  version: "",
});

/** @type {(source: Source, content: BlobPart, version: string) => Promise<void>} */
async function hold(source, content, version) {
  source.file = new File([content], source.name);
  source.version = version;
  source.isPdf = isPdf(source) || (await source.file.slice(0, 5).text()) === "%PDF-";
}

/** A file from a chooser or a drop. A browser gives no way to follow it. @param {File} file @param {string} [path] from the folder in which it came, with that folder's name */
export function dropped(file, path = "") {
  const [folder, ...inside] = path.split("/");
  const described = { name: inside.join("/") || file.name, id: "", key: crypto.randomUUID(), folder };
  const source = newSource(described, async () => {
    if (source.version) return;
    const content = await file.arrayBuffer().catch(() => {
      throw new Trouble("unreadable", file.name);
    });
    await hold(source, content, "dropped");
    await shelve(source.key, source.file);
  });
  return source;
}

/** Without what is hidden in a folder, and in the order of their names. @param {Source[]} sources */
const tidied = (sources) =>
  sources
    .filter(({ name, folder }) => !folder || !/(^|\/)(\.|~\$)/.test(name))
    .sort((a, b) => (a.folder && b.folder ? a.name.localeCompare(b.name) : 0));

/** @param {File[]} files from the chooser of files, or that of a folder */
export const chosen = (files) => tidied(files.map((file) => dropped(file, file.webkitRelativePath)));

/** @param {FileSystemEntry} entry @returns {Promise<Source[]>} */
async function filesIn(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((resolve, reject) =>
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
    );
    return [dropped(file, entry.fullPath.slice(1))];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {Source[]} */
  const found = [];
  // A reader gives a folder's entries a few at a time, and none at the end.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (!some.length) return found;
    found.push(...(await Promise.all(some.map(filesIn))).flat());
  }
}

/** The files and the folders of a drop. Call it during the event. @param {DataTransfer} transfer */
export async function droppedTogether({ items }) {
  const parts = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (!entry?.isDirectory) return file ? [dropped(file)] : [];
    return filesIn(entry).catch(() => {
      throw new Trouble("unreadable", entry.name);
    });
  });
  return tidied((await Promise.all(parts)).flat());
}

/** A file as it was before the page was reloaded. @param {Described} described */
export function restored(described) {
  if (described.id) return opened(described);
  const source = newSource(described, async () => {
    if (source.version) return;
    const content = await shelved(source.key);
    if (!content) throw new Trouble("dropped", source.name);
    await hold(source, content, "dropped");
  });
  return source;
}

/** @type {(source: Source, more?: Record<string, string>) => Promise<State>} */
const stateOf = (source, more) => get("file", { id: source.id, known: source.version, ...more });

/** A file that was opened from the desktop. @param {Entry} entry */
export function opened({ id, name, folder = "" }) {
  const source = newSource({ name, id, key: id, folder }, async () => {
    const end = Date.now() + PATIENCE_MILLISECONDS;
    let state = await stateOf(source);
    while (state.condition === "unreadable" && Date.now() < end) state = await pause().then(() => stateOf(source));
    source.held = state.held;
    if (state.condition === "changed") await hold(source, decode(state.content ?? ""), state.version);
    if (state.condition === "unreadable") {
      source.version = "";
      throw new Trouble("gone", name);
    }
  });
  return source;
}

/** Whether the file on the disk is no longer the one that is shown. @param {Source} source */
export async function isOutdated(source) {
  return source.id !== "" && (await stateOf(source, { peek: "true" })).condition !== "unchanged";
}

/** Counts the watches that were begun, so that each ends when the next begins. */
let watches = 0;

export function stopFollowing() {
  watches++;
}

/**
 * Watches files in place of the last ones. It tells once of each change: of a new version, of a file going away or coming
 * back, and of the server stopping. Await it before loading them, so that no change falls between the two.
 *
 * @param {(Source | undefined)[]} sources
 * @param {() => void} changed
 * @param {(source: Source) => void} heldChanged is told when a spreadsheet program opens or closes the first of them
 */
export async function follow(sources, changed, heldChanged) {
  const own = ++watches;
  const watched = sources.filter((source) => source !== undefined).filter(({ id }) => id);
  if (!watched.length) return;
  /** @param {Source} source */
  const versionOf = async (source) => {
    const state = await stateOf(source, { peek: "true" }).catch(() => undefined);
    if (state && state.held !== source.held && own === watches) {
      source.held = state.held;
      if (source === sources[0]) heldChanged(source);
    }
    return state?.condition === "unreadable" ? "unreadable" : (state?.version ?? "no answer");
  };
  const look = async () => (await Promise.all(watched.map(versionOf))).join();
  /** @param {string} before */
  const watch = async (before) => {
    const now = own === watches ? await look() : before;
    if (own !== watches) return;
    if (now !== before) changed();
    setTimeout(watch, POLL_MILLISECONDS, now);
  };
  setTimeout(watch, POLL_MILLISECONDS, await look());
}
