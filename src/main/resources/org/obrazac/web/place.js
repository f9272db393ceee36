/** Where the user is, kept in the tab so that Back and a reload come to the same place. */
import { restored } from "./sources.js";

/**
 * @import {Source, Described} from "./sources.js"
 * @typedef {object} Opening the files that came in together
 * @property {string} id
 * @property {Source[]} sources
 * @property {boolean} listed whether they are shown as a list
 * @property {Source} [points]
 * @property {import("./options.js").Chosen} options
 * @typedef {{opening: string, at: number}} Place `at` is the index of the file that is shown, or {@link LIST}
 * @typedef {object} Sight how a place was left
 * @property {boolean} [audit]
 * @property {number} [scroll]
 * @property {import("./grid.js").Position} [grid]
 * @property {import("./layout.js").LayoutFile} [pointed] a layout that is not yet saved
 */

export const LIST = -1;

/** @type {Map<string, Opening>} */
const openings = new Map();

/** @param {string} name @param {unknown} value */
function store(name, value) {
  try {
    sessionStorage.setItem(`obrazac.${name}`, JSON.stringify(value));
  } catch {
    // Where storage is forbidden or full, a reload begins afresh.
  }
}

/** @param {string} name */
function stored(name) {
  try {
    return JSON.parse(sessionStorage.getItem(`obrazac.${name}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** @type {(source: Source) => Described} */
const described = ({ name, id, key, folder }) => ({ name, id, key, folder });

/** @param {Opening} opening */
export function keepOpening(opening) {
  openings.set(opening.id, opening);
  const { sources, points } = opening;
  store(opening.id, { ...opening, sources: sources.map(described), points: points && described(points) });
}

/** @type {(id: string) => Opening | undefined} */
export function openingOf(id) {
  const kept = openings.has(id) ? undefined : stored(id);
  if (kept)
    openings.set(id, { ...kept, sources: kept.sources.map(restored), points: kept.points && restored(kept.points) });
  return openings.get(id);
}

/** @type {(place: Place, sight: Sight) => void} */
export const keepSight = ({ opening, at }, sight) => store(`${opening}.${at}`, sight);

/** @type {(place: Place) => Sight} */
export const sightOf = ({ opening, at }) => stored(`${opening}.${at}`) ?? {};
