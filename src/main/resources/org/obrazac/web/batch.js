/** Goes through several files, and lists each with what was done to it. Each opens from the list. Nothing is signed here. */
import { refusal, section, show } from "./answer.js";
import { findingsOf, post, revision, upload } from "./api.js";
import { button, element } from "./dom.js";
import { givenPoints, inputOf } from "./given.js";
import { language, text } from "./language.js";
import { chosenOptions } from "./options.js";
import { focusOutputs, outputs } from "./outputs.js";
import { stampOfProtocol } from "./protocol.js";
import { recall } from "./shelf.js";
import { announce, busy, run } from "./shell.js";
import { isOutdated } from "./sources.js";
import { standingOf, toneOf } from "./standing.js";
import { Trouble } from "./trouble.js";
import { endWork } from "./work.js";

/**
 * @import {Answer} from "./api.js"
 * @import {Source} from "./sources.js"
 * @typedef {"input" | "filled" | "filledCopy" | "export" | "report" | "protocol" | "other"} Kind
 * @typedef {object} Line
 * @property {"computed" | "audited" | "verified" | "nothing"} done
 * @property {"holds" | "warning" | "fails" | "left"} mark
 * @property {string} outcome
 * @property {string} [finding]
 * @property {string} [stamp] of the job, by which a signature is remembered
 * @property {string} [version] of the file that was judged
 */

const MARKS = /** @type {const} */ ({ passed: "holds", "passed wary": "warning", failed: "fails", refused: "fails" });

/** The last list, which stands while nothing that bears on it has changed. @type {{batch: string, of: Source[], choices: string, lines: Line[]} | undefined} */
let last;

/** A file that was named itself is a job whatever its name. @param {Source[]} sources @returns {Promise<Kind[]>} */
async function kindsOf(sources) {
  /** @type {{kinds: Kind[]}} */
  const { kinds } = await upload(
    "sort",
    {},
    new Blob([sources.map(({ name }) => name.replace(/[\r\n]/g, " ")).join("\n")]),
  );
  return sources.map(({ folder }, at) => (folder ? kinds[at] : "input"));
}

/** @type {(why: "export" | "report" | "other" | "stray") => Line} */
const leftOut = (why) => ({ done: "nothing", mark: "left", outcome: text(`left.${why}`) });

/** The gravest finding, and how many more there are. @param {Answer} answer */
function firstFinding(answer) {
  const [first, ...further] = findingsOf(answer).filter(({ severity }) => severity !== "note");
  const place = first?.cell ? `${first.sheet}!${first.cell}: ` : "";
  return place + (first?.message ?? "") + (further.length ? ` (+${further.length})` : "");
}

/** A file that cannot be had is a line of the list, and does not stop the others. @type {(source: Source, audit: boolean, batch: string) => Promise<Line>} */
async function judge(source, audit, batch) {
  const common = { lang: language(), batch, audit: audit ? "true" : "" };
  const ofWorkbook = audit ? "audited" : "computed";
  try {
    await source.load();
    if (source.isPdf) {
      const answer = await post("verify", { name: source.name, ...common }, source.file);
      const { tone, title, reservations } = standingOf(answer);
      const outcome = [`${title}.`, ...reservations].join(" ");
      const stamp = stampOfProtocol(source);
      return { done: "verified", mark: MARKS[tone], outcome, finding: firstFinding(answer), stamp };
    }
    const { query, body, stamp } = inputOf(source, audit);
    const answer = await post("view", { ...query, ...common, "in-folder": source.folder && "true" }, body);
    if (answer.page?.stray) return leftOut("stray");
    const outcome = answer.verdict.charAt(0).toUpperCase() + answer.verdict.slice(1);
    return { done: ofWorkbook, mark: MARKS[toneOf(answer)], outcome, finding: firstFinding(answer), stamp };
  } catch (error) {
    if (!(error instanceof Trouble) || !["unreadable", "dropped", "gone", "large"].includes(error.kind)) throw error;
    // Sent without content, it is refused, and so stands in the saved table too.
    const isPdf = /\.pdf$/i.test(source.name);
    await post(isPdf ? "verify" : "view", { name: source.name, ...common }, new Blob());
    const finding = text(`trouble.${error.kind}.help`, error.message);
    return { done: isPdf ? "verified" : ofWorkbook, mark: "fails", outcome: text(`trouble.${error.kind}`), finding };
  }
}

/** @type {(source: Source, at: number, line: Line, open: () => void) => Promise<HTMLElement>} */
async function row({ name }, at, { done, mark, outcome, finding = "", stamp }, open) {
  const signed = stamp && (await recall(stamp))?.by === "sign";
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, button({ id: `file-${at}`, class: "link" }, open, name)),
    element("td", {}, text(`done.${done}`), ...(signed ? [element("b", { class: "hint" }, text("sign.done"))] : [])),
    element("td", { class: mark }, outcome),
    element("td", {}, finding),
  );
}

/** @type {(job: "audit-summary" | "protocol-register", batch: string, first: Source) => HTMLElement} */
function tableButton(job, batch, first) {
  const told = element("div");
  const save = async () => {
    const place = { beside: first.id && (first.folder || first.id) };
    const answer = await post(job, { batch, lang: language(), ...place });
    // Another tab's list may have taken this one's place on the server.
    if (answer.status === "refused") last = undefined;
    told.replaceChildren(...(answer.status === "refused" ? [refusal(answer)] : outputs(answer, place)));
    focusOutputs(told);
  };
  return element(
    "div",
    {},
    element(
      "p",
      {},
      button({ id: job }, () => busy() || run(save), text(`batch.${job}`)),
    ),
    told,
  );
}

/** @param {Line[]} lines */
function announceCounts(lines) {
  const [good, wary, faulty, left] = ["holds", "warning", "fails", "left"].map(
    (counted) => lines.filter(({ mark }) => mark === counted).length,
  );
  const counts = [
    text("batch.count", lines.length),
    text("batch.faulty", faulty),
    ...(wary ? [text("batch.wary", wary)] : []),
    ...(left ? [text("batch.left", left)] : []),
  ];
  announce(faulty ? "failed" : wary || !good ? "passed wary" : "passed", element("strong", {}, counts.join(" ")));
}

/** Whether a file has been saved anew since it was judged. @param {Source[]} sources @param {Line[]} lines */
async function anyChanged(sources, lines) {
  for (const [at, source] of sources.entries()) {
    if (lines[at].done === "nothing") continue;
    if (source.version !== lines[at].version || (await isOutdated(source))) return true;
  }
  return false;
}

/**
 * In a folder, a filled copy is audited whatever the choice: computing it would only repeat its input's line.
 *
 * @param {Source[]} sources
 * @param {boolean} audit
 * @param {(at: number, audit: boolean) => void} open
 */
export async function showBatch(sources, audit, open) {
  const points = givenPoints();
  const choices = JSON.stringify([audit, language(), chosenOptions(), points?.key, points?.version, revision()]);
  const kept =
    last?.of === sources && last.choices === choices && !(await anyChanged(sources, last.lines)) ? last : undefined;
  last = undefined;
  const batch = kept?.batch ?? crypto.randomUUID();
  const headings = /** @type {const} */ (["file", "done", "outcome", "findings"]);
  const body = element("tbody");
  const head = element("tr", {}, ...headings.map((key) => element("th", { scope: "col" }, text(key))));
  const tables = element("div", { class: "row tables" });
  show(section("batch", tables, element("table", {}, element("thead", {}, head), body)));
  endWork();
  /** @type {Line[]} */
  const lines = [];
  for (const [at, kind] of (await kindsOf(sources)).entries()) {
    announce("working", text("working"), ` ${at + 1} / ${sources.length}`);
    const source = sources[at];
    const audited = audit || kind === "filled" || kind === "filledCopy";
    const isLeft = kind === "export" || kind === "report" || kind === "other";
    const line = kept?.lines[at] ?? (isLeft ? leftOut(kind) : await judge(source, audited, batch));
    lines.push({ ...line, version: source.version });
    body.append(await row(source, at, line, () => open(at, audited)));
  }
  last = { batch, of: sources, choices, lines };
  announceCounts(lines);
  const workbook = sources[lines.findIndex(({ done }) => done === "audited")];
  const protocol = sources[lines.findIndex(({ done }) => done === "verified")];
  if (workbook) tables.append(tableButton("audit-summary", batch, workbook));
  if (protocol) tables.append(tableButton("protocol-register", batch, protocol));
}
