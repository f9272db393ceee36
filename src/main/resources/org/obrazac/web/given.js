/** The list of given points that goes with the open files, and the input of a job that the two make. */
import { post } from "./api.js";
import { button, byId, element } from "./dom.js";
import { text } from "./language.js";
import { choices, chosenOptions } from "./options.js";

/**
 * @import {Source} from "./sources.js"
 * @typedef {object} Input a file as it is shown, with its points and the choices
 * @property {Record<string, string>} query
 * @property {Blob} body
 * @property {string} stamp is the same only for the same job on the same content
 */

/** With more files than these, none is tried as the others' list. */
const MOST_PAIRED = 50;

/** @type {Source | undefined} */
let list;

export const givenPoints = () => list;

export const askForPoints = () => byId("points-file", HTMLElement).click();

/** @param {Source | undefined} source @param {() => void} remove */
export function showPoints(source, remove) {
  list = source;
  byId("given", HTMLElement).replaceChildren(
    ...(source
      ? [
          element("b", {}, text("given.chosen", source.name)),
          " ",
          button({ id: "remove-points", class: "link" }, remove, text("remove")),
        ]
      : [button({ id: "choose-points" }, askForPoints, text("given"))]),
  );
}

/** @type {(source: Source, audit: boolean) => Input} */
export const inputOf = (source, audit) => ({
  query: { ...choices(source.name), points: list?.name ?? "", "points-bytes": list ? String(list.file.size) : "" },
  body: list ? new Blob([source.file, list.file]) : source.file,
  stamp: JSON.stringify([source.key, source.version, audit, list?.key, list?.version, chosenOptions()]),
});

/** The one list of points among files that are otherwise all instruments' readings. @param {Source[]} sources */
export async function listAmong(sources) {
  if (sources.length < 2 || sources.length > MOST_PAIRED) return undefined;
  /** @type {Source[]} */
  const lists = [];
  for (const source of sources) {
    // A file that cannot be had is told of in the list of files.
    const loaded = await source.load().then(
      () => !source.isPdf,
      () => false,
    );
    const kind = loaded ? (await post("kind", {}, source.file).catch(() => undefined))?.result?.kind : "other";
    if (kind === "points") lists.push(source);
    else if (kind !== "readings") return undefined;
  }
  return lists.length === 1 ? lists[0] : undefined;
}
