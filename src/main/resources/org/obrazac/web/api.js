/** The local server's routes, as docs/server-api.md describes them. */
import { Trouble } from "./trouble.js";

/**
 * @typedef {{severity: "error" | "warning" | "note", message: string, sheet?: string, cell?: string}} Finding
 * @typedef {object} Control
 * @property {"measurement" | "arithmetic"} kind
 * @property {string} subject
 * @property {string} name
 * @property {string} value
 * @property {"holds" | "fails" | "unchecked"} verdict
 * @typedef {object} Result
 * @property {boolean} [controlled]
 * @property {Finding[]} [findings]
 * @property {Control[]} [controls]
 * @property {{name: string, y: number, x: number}[]} [points]
 * @property {{name: string, area: number, perimeter?: number}[]} [figures]
 * @typedef {{name: string, type: string, content: string}} Output
 * @typedef {object} Answer
 * @property {"passed" | "failed" | "refused"} status
 * @property {string} language
 * @property {string} verdict
 * @property {string[]} [lines]
 * @property {Result} [result]
 * @property {Output[]} [files]
 * @property {import("./sketch.js").Sketch[]} [sketches]
 * @property {import("./edits.js").Edits} [edits]
 * @typedef {{version: string, forms: {name: string, title: string}[], signer: string}} Info
 * @typedef {"compute" | "protocol" | "edits" | "audit" | "audit-report" | "verify" | "blank"} Job
 */

const STORED = "obrazac.secret";
let secret = "";

/** Moves the secret from the address into this tab's storage. The ribbon's action goes too, so a reload repeats nothing. */
export function takeSecret() {
  secret = /^#([^?&]+)/.exec(location.hash)?.[1] ?? secret;
  try {
    secret ||= sessionStorage.getItem(STORED) ?? "";
    sessionStorage.setItem(STORED, secret);
  } catch {
    // Where storage is forbidden, the secret lasts until a reload.
  }
  const rest = location.search
    .slice(1)
    .split("&")
    .filter((part) => part && !part.startsWith("action="));
  // Office.js sets history.replaceState to null.
  History.prototype.replaceState.call(history, null, "", location.pathname + (rest.length ? `?${rest.join("&")}` : ""));
}

/**
 * @param {string} route
 * @param {Record<string, string>} query empty values are left out
 * @param {RequestInit} request
 */
async function call(route, query, request) {
  if (!/^[!-~]+$/.test(secret)) throw new Trouble("secret");
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  const stopped = () => {
    throw new Trouble("stopped");
  };
  const response = await fetch(`/api/${route}?${search}`, {
    ...request,
    headers: { Authorization: `Bearer ${secret}` },
  }).catch(stopped);
  if (response.status === 401) throw new Trouble("secret");
  if (response.status === 413) throw new Trouble("large");
  if (response.status === 503) throw new Trouble("busy");
  const body = await response.json().catch(stopped);
  if (!response.ok) throw new Trouble("fault", body.message);
  return body;
}

/** @type {(lang: string) => Promise<Info>} */
export const info = (lang) => call("info", { lang }, {});

/** @type {(job: Job, query: Record<string, string>, body?: Blob) => Promise<Answer>} */
export const post = (job, query, body) => call(job, query, { method: "POST", body });
