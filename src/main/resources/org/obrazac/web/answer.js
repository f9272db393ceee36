/** Shows an answer: the verdict, the findings, the results and the sketches. */

import { findingsOf } from "./api.js";
import { button, byId, element } from "./dom.js";
import { release } from "./downloads.js";
import { language, text } from "./language.js";
import { optionsInForce } from "./options.js";
import { announce, technical } from "./shell.js";
import { draw } from "./sketch.js";
import { toneOf } from "./standing.js";
import { Trouble } from "./trouble.js";

/** @import {Answer, Finding} from "./api.js" */
/** @import {Key} from "./language.js" */
/** @typedef {(sheet: string, cell: string) => void} Select */

const MOST_ROWS = 500;
const area = byId("answer", HTMLElement);

/** @type {(title: Key, ...content: (Node | string)[]) => HTMLElement} */
export const section = (title, ...content) =>
  element("section", { id: title }, element("h2", {}, text(title)), ...content);

/** @type {(all: unknown[]) => HTMLElement[]} */
const overflow = (all) =>
  all.length > MOST_ROWS ? [element("p", { class: "hint" }, text("more", all.length - MOST_ROWS))] : [];

/** Takes the last answer away, so that it cannot be taken for the next one's. */
export function begin(doing = text("working")) {
  area.replaceChildren();
  release();
  announce("working", doing);
}

/** @type {(answer: Answer, name: string, ...remarks: string[]) => void} */
export function showVerdict(answer, name, ...remarks) {
  const verdict = answer.verdict.charAt(0).toUpperCase() + answer.verdict.slice(1);
  const options = optionsInForce();
  const errors = findingsOf(answer).filter(({ severity }) => severity === "error");
  // A proposed reading is a question, and no fault of the sheet.
  const asks = errors.length > 0 && errors.every(isProposal);
  announce(
    asks ? "refused wary" : toneOf(answer),
    element("span", { class: "hint" }, name),
    element("strong", asks ? {} : { lang: answer.language }, asks ? text("proposal.verdict") : verdict),
    ...(options ? [element("p", {}, text("options.chosen", options))] : []),
    ...remarks.map((remark) => element("p", {}, remark)),
  );
}

/** Adds a line to the verdict, in place of an earlier one of the same id. @param {string} id @param {string} words */
export function addRemark(id, words) {
  const line = element("p", { id }, words);
  const earlier = document.getElementById(id);
  if (earlier) earlier.replaceWith(line);
  else document.querySelector("#status .banner:not(.working)")?.append(line);
}

/** @param {Node[]} sections */
export const show = (...sections) => area.replaceChildren(...sections);

/** @type {(finding: Finding, lang: string, select?: Select) => HTMLElement} */
function findingItem(finding, lang, select) {
  const { severity, sheet, cell } = finding;
  const place = [sheet, cell].filter(Boolean).join("!");
  const parts = [
    element("span", { class: severity }, text(severity)),
    " ",
    place && element("span", { class: "place" }, place),
    element("span", { class: "message", lang }, finding.message),
    ...(finding.follows ? [element("b", { class: "hint follows" }, text("follows", finding.follows))] : []),
  ];
  return select && sheet && cell
    ? element(
        "li",
        {},
        button({ title: text("select") }, () => select(sheet, cell), ...parts),
      )
    : element("li", {}, ...parts, ...technical(finding.detail));
}

/** @param {Finding} finding */
export const isProposal = ({ code }) => code === "reading-proposed";

/** The evidence for a proposed reading, and one button for all its tables. @type {(items: HTMLElement[], accept: () => void) => HTMLElement} */
const proposal = (items, accept) =>
  section(
    "proposal",
    element("ul", { class: "findings" }, ...items),
    element("p", {}, button({ id: "accept-reading", class: "primary" }, accept, text("proposal.accept"))),
    element("p", { class: "hint" }, text("proposal.hint")),
  );

/**
 * @param {Answer} answer
 * @param {Select} [select]
 * @param {() => void} [accept] accepts a proposed reading; without it, that is a finding like any other
 */
export function findings(answer, select, accept) {
  const all = findingsOf(answer);
  const proposed = accept ? all.filter(isProposal) : [];
  const others = accept ? all.filter((finding) => !isProposal(finding)) : all;
  /** @param {Finding[]} some */
  const items = (some) => some.slice(0, MOST_ROWS).map((finding) => findingItem(finding, answer.language, select));
  return [
    ...(accept && proposed.length ? [proposal(items(proposed), accept)] : []),
    ...(others.length
      ? [section("findings", element("ul", { class: "findings" }, ...items(others)), ...overflow(others))]
      : []),
  ];
}

/**
 * A table that is folded away until it is asked for.
 *
 * @template Row
 * @param {Key} title
 * @param {Key[]} headings
 * @param {Row[] | undefined} rows
 * @param {(row: Row) => (Node | string)[]} cells
 */
function table(title, headings, rows, cells) {
  if (!rows?.length) return [];
  const head = element("tr", {}, ...headings.map((key) => element("th", { scope: "col" }, text(key))));
  const body = rows
    .slice(0, MOST_ROWS)
    .map((row) => element("tr", {}, ...cells(row).map((cell) => element("td", {}, cell))));
  const grid = element(
    "table",
    { class: title === "controls" ? "words" : "numbers", "aria-label": text(title) },
    element("thead", {}, head),
    element("tbody", {}, ...body),
  );
  const summary = element("summary", {}, `${text(title)} (${rows.length})`);
  return [element("details", { id: title }, summary, element("div", { class: "scroll" }, grid), ...overflow(rows))];
}

/** @param {Answer} answer */
export function results({ lines = [], result = {}, language: lang }) {
  // Every digit of the result is shown: rounding is the server's business.
  const format = new Intl.NumberFormat(lang || language(), {
    useGrouping: false,
    minimumFractionDigits: 2,
    maximumFractionDigits: 20,
  });
  /** @param {number} [value] */
  const number = (value) => (typeof value === "number" ? format.format(value) : "");
  const tables = [
    ...table("controls", ["subject", "control", "kind", "value", "outcome"], result.controls, (row) => [
      row.subject,
      row.name,
      text(`kind.${row.kind}`),
      row.value,
      element("span", { class: row.verdict }, text(row.verdict)),
    ]),
    ...table("figures", ["name", "area", "perimeter"], result.figures, (row) => [
      row.name,
      number(row.area),
      number(row.perimeter),
    ]),
    ...table("points", ["name", "y", "x"], result.points, (row) => [row.name, number(row.y), number(row.x)]),
  ];
  const list = element("ul", { lang }, ...lines.slice(0, MOST_ROWS).map((line) => element("li", {}, line)));
  return lines.length || tables.length ? [section("results", list, ...overflow(lines), ...tables)] : [];
}

/** @param {Answer} answer @param {number} [room] in pixels */
export function sketches({ sketches: all = [] }, room = area.clientWidth) {
  const width = Math.max(280, Math.min(820, room - 34));
  return all.length ? [section("sketch", ...all.map((sketch) => draw(sketch, width)))] : [];
}

/** Why a job was refused, in a sentence. @param {Answer} answer */
const reasonOf = (answer) => findingsOf(answer)[0]?.message ?? answer.verdict;

/** The same, to stand on the page. @param {Answer} answer */
export const refusal = (answer) =>
  element(
    "div",
    { role: "alert" },
    element("p", { class: "error" }, reasonOf(answer)),
    ...technical(findingsOf(answer)[0]?.detail),
  );

/** The same, to be thrown. @param {Answer} answer */
export const troubleOf = (answer) => new Trouble("refused", reasonOf(answer), findingsOf(answer)[0]?.detail);
