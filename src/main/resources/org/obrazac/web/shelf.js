/** What a reload would lose is kept in the server's memory: the files that were dropped, and what has been signed. */
import { get, upload } from "./api.js";
import { decode } from "./downloads.js";

/**
 * @import {Answer} from "./api.js"
 * @typedef {object} Delivery what has been made of one version of a file
 * @property {"sign" | "extend"} by
 * @property {Answer[]} answers that of the signed PDF, and then those of exports that were added
 */

/** The page works on without it, so a failure is not told. @param {string} key @param {Blob} content */
export const shelve = (key, content) => upload("shelve", { key }, content).catch(console.warn);

/** @param {string} key */
export async function shelved(key) {
  /** @type {{content?: string}} */
  const { content } = await get("shelved", { key });
  return content === undefined ? undefined : decode(content);
}

/** The server may run out of room, and this page must not lose a signature by that. @type {Map<string, Delivery | undefined>} */
const deliveries = new Map();

/** @param {string} stamp names the file, its version and the choices @param {Delivery} delivery */
export async function remember(stamp, delivery) {
  deliveries.set(stamp, delivery);
  await shelve(stamp, new Blob([JSON.stringify(delivery)]));
}

/** @param {string} stamp */
export async function recall(stamp) {
  if (!deliveries.has(stamp)) {
    const kept = await shelved(stamp);
    deliveries.set(stamp, kept && JSON.parse(new TextDecoder().decode(kept)));
  }
  return deliveries.get(stamp);
}
