/** The local server's routes, as docs/server-api.md describes them. */
import { Trouble } from "./trouble.js";

/**
 * @typedef {{severity: "error" | "warning" | "note", message: string, sheet?: string, cell?: string, code: string, detail?: string, follows?: string}} Finding
 * @typedef {object} Control
 * @property {"measurement" | "arithmetic"} kind
 * @property {string} subject
 * @property {string} name
 * @property {string} value
 * @property {"holds" | "fails" | "unchecked"} verdict
 * @typedef {object} Result
 * @property {boolean} [controlled]
 * @property {"verified" | "verifiedInPart" | "unconfirmed" | "failed"} [verdict] of verifying, as the next three are
 * @property {Record<string, Control["verdict"]>} [checks]
 * @property {{signer?: string}[]} [signatures]
 * @property {{passed?: boolean}} [protocol]
 * @property {"readings" | "points" | "other"} [kind]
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
 * @property {import("./grid.js").View} [view]
 * @property {{folder: string, names: string[], fault?: string}} [saved]
 * @property {{findings: Finding[], fields: ("computed" | "checked" | "certified")[], ofInstrument: boolean, stray: boolean, layers: {name: string, lines: number, texts: number, read: boolean}[]}} [page]
 * @typedef {"password" | "pin" | "tsaPassword" | "tsaKeystorePassword"} Secret
 * @typedef {object} Info
 * @property {string} version
 * @property {{name: string, title: string}[]} forms
 * @property {string} signer whose key will sign, in words
 * @property {string} key is the same for as long as the same key is chosen
 * @property {boolean} formulas whether the settings ask for them
 * @property {Secret[]} asks
 * @property {string} [language]
 * @property {import("./layout.js").FormChoices[]} tables
 * @typedef {"compute" | "protocol" | "edits" | "audit" | "audit-report" | "verify" | "blank" | "view" | "draft" | "save-layout" | "accept-reading" | "sign" | "export" | "render" | "extend" | "kind" | "audit-summary" | "protocol-register" | "certificate" | "unlock"} Job
 */

const STORED = "obrazac.secret";
const CHANGING = ["save-settings", "save-layout", "accept-reading"];
let secret = "";
let changes = 0;

/** Counts the changes to the settings and the saved layouts that this page has asked for. */
export const revision = () => changes;

/** An answer's findings, as the page words them. @param {Answer} answer */
export const findingsOf = ({ page }) => page?.findings ?? [];

/** The ticket for the files that this tab was opened for. Call it before {@link takeSecret}. */
export const takeTicket = () => /&open=([\w-]+)/.exec(location.hash)?.[1] ?? "";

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
  History.prototype.replaceState.call(
    history,
    history.state,
    "",
    location.pathname + (rest.length ? `?${rest.join("&")}` : ""),
  );
}

/**
 * @param {string} route
 * @param {Record<string, string>} query empty values are left out
 * @param {RequestInit} request
 */
async function call(route, query, request) {
  if (!/^[!-~]+$/.test(secret)) throw new Trouble("secret");
  changes += Number(CHANGING.includes(route));
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value));
  const stopped = () => {
    throw new Trouble("stopped");
  };
  const response = await fetch(`/api/${route}?${search}`, {
    ...request,
    headers: { Authorization: `Bearer ${secret}` },
  }).catch(stopped);
  if (response.status === 401) throw new Trouble("secret");
  if (response.status === 409) throw new Trouble("fixed");
  if (response.status === 410) throw new Trouble("forgotten");
  if (response.status === 413) throw new Trouble("large");
  if (response.status === 503) throw new Trouble("busy");
  const body = await response.json().catch(stopped);
  if (!response.ok) throw new Trouble(response.status === 422 ? "refused" : "fault", body.message);
  return body;
}

/** @type {(lang: string) => Promise<Info>} */
export const info = (lang) => call("info", { lang }, {});

/** @param {"file" | "settings" | "cards" | "shelved"} route @param {Record<string, string>} query */
export const get = (route, query) => call(route, query, {});

/** @param {"open" | "save-settings" | "show" | "quit"} route @param {Record<string, string>} query @param {unknown} [json] */
export const send = (route, query, json) => call(route, query, { method: "POST", body: JSON.stringify(json) });

/** @param {"shelve" | "sort"} route @param {Record<string, string>} query @param {Blob} body */
export const upload = (route, query, body) => call(route, query, { method: "POST", body });

/** @type {(job: Job, query: Record<string, string>, body?: Blob) => Promise<Answer>} */
export const post = (job, query, body) => call(job, { ...query, page: "true" }, { method: "POST", body });
