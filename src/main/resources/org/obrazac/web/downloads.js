/** The files of an answer, as links to the browser's memory. */
import { element } from "./dom.js";

/** @typedef {import("./api.js").Output} Output */

/** @type {Map<Output | Blob, string>} */
const addresses = new Map();

/** @param {{name: string}} file */
export const isPdf = (file) => /\.pdf$/i.test(file.name);

/** @param {string} base64 */
export function decode(base64) {
  const letters = atob(base64);
  return new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at));
}

/** @param {Blob} file */
export async function encode(file) {
  const letters = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return btoa(letters.join(""));
}

/** An address that lasts until {@link release}. A blob must be a PDF, and is never shown as anything else. @param {Output | Blob} file */
export function addressOf(file) {
  const address =
    addresses.get(file) ??
    URL.createObjectURL(
      file instanceof Blob
        ? new Blob([file], { type: "application/pdf" })
        : new Blob([decode(file.content)], { type: file.type }),
    );
  addresses.set(file, address);
  return address;
}

export function release() {
  for (const address of addresses.values()) URL.revokeObjectURL(address);
  addresses.clear();
}

/** @param {Output} file */
export const link = (file) => element("a", { href: addressOf(file), download: file.name }, file.name);

/** @param {Output} file */
export const save = (file) => link(file).click();
