/** What an answer comes to, in a word and a colour. Green is only for what has been checked in full and holds. */
import { findingsOf } from "./api.js";
import { text } from "./language.js";

/**
 * @import {Answer} from "./api.js"
 * @typedef {"passed" | "passed wary" | "failed" | "refused"} Tone
 */

/** Errors that say nothing against the file, only that its signer is not known. */
const OF_IDENTITY = ["signer-untrusted", "signer-expired"];
const NOT_COMPARED = ["nothing-to-audit", "figures-not-compared"];

/** @param {Answer} answer */
const errorsOf = (answer) => findingsOf(answer).filter(({ severity }) => severity === "error");

/** @type {(answer: Answer) => Tone} */
export function toneOf(answer) {
  const doubted = findingsOf(answer).some(
    ({ severity, code }) => severity === "warning" || NOT_COMPARED.includes(code),
  );
  return answer.status === "passed" && (doubted || answer.result?.controlled === false) ? "passed wary" : answer.status;
}

/** Whether a protocol's only fault is that nobody has signed it. @param {Answer} answer */
export const isUnsigned = (answer) =>
  answer.status === "failed" && errorsOf(answer).every(({ code }) => code === "signature-missing");

/**
 * One of a clerk's three answers to a protocol.
 *
 * @param {Answer} answer of verifying
 * @returns {{tone: Tone, title: string, why: string, reservations: string[]}}
 */
export function standingOf(answer) {
  const { verdict, checks, protocol } = answer.result ?? {};
  if (answer.status === "refused" || errorsOf(answer).some(({ code }) => !OF_IDENTITY.includes(code))) {
    const why = isUnsigned(answer) ? "unsigned" : verdict === "unconfirmed" ? "unconfirmed" : "reject.why";
    const tone = answer.status === "refused" ? "refused" : "failed";
    return { tone, title: text("standing.reject"), why: text(`standing.${why}`), reservations: [] };
  }
  const inPart = verdict === "verifiedInPart" || findingsOf(answer).some(({ code }) => code === "printed-in-part");
  const reservations = [
    ...(protocol?.passed === false ? [text("standing.errors")] : []),
    ...(inPart ? [text("standing.in-part")] : []),
  ];
  const standing = checks?.identity === "holds" ? "accept" : "untrusted";
  return {
    tone: standing === "accept" && !reservations.length ? toneOf(answer) : "passed wary",
    title: text(`standing.${standing}`),
    why: text(`standing.${standing}.why`),
    reservations,
  };
}
