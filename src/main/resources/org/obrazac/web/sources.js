/** The files that the page works on. Each is held in memory, so that what is signed is what was shown. */
import { get } from "./api.js";
import { decode, isPdf } from "./downloads.js";
import { Trouble } from "./trouble.js";

/**
 * @typedef {{condition: "changed" | "unchanged" | "unreadable", version: string, held: boolean, content?: string}} State
 * @typedef {object} Source
 * @property {string} name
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

/** @type {(name: string, id: string, load: () => Promise<void>) => Source} */
const newSource = (name, id, load) => ({
  name,
  id,
  load,
  file: new File([], name),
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

/** A file from the chooser or a drop. A browser gives no way to follow it. @param {File} file */
export function dropped(file) {
  const source = newSource(file.name, "", async () => {
    if (source.version) return;
    const content = await file.arrayBuffer().catch(() => {
      throw new Trouble("unreadable", file.name);
    });
    await hold(source, content, "dropped");
  });
  return source;
}

/** @type {(source: Source, more?: Record<string, string>) => Promise<State>} */
const stateOf = (source, more) => get("file", { id: source.id, known: source.version, ...more });

/** A file that was opened from the desktop. @param {{id: string, name: string}} entry */
export function opened({ id, name }) {
  const source = newSource(name, id, async () => {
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
 * Watches one file in place of the last. It tells once of each change: of a new version, of the file going away or coming
 * back, and of the server stopping. Await it before loading the file, so that no change falls between the two.
 *
 * @param {Source | undefined} source
 * @param {() => void} changed
 */
export async function follow(source, changed) {
  const own = ++watches;
  if (!source?.id) return;
  const look = async () => {
    const state = await stateOf(source, { peek: "true" }).catch(() => undefined);
    return state?.condition === "unreadable" ? "unreadable" : (state?.version ?? "no answer");
  };
  /** @param {string} before */
  const watch = async (before) => {
    const now = own === watches ? await look() : before;
    if (own !== watches) return;
    if (now !== before) changed();
    setTimeout(watch, POLL_MILLISECONDS, now);
  };
  setTimeout(watch, POLL_MILLISECONDS, await look());
}
