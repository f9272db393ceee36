/** The Excel task pane, and the ribbon's four commands, which arrive as `?action=`. */
import { begin, findings, results, section, show, showVerdict, sketches, troubleOf } from "./answer.js";
import { post, takeSecret } from "./api.js";
import { button, byId } from "./dom.js";
import { apply } from "./edits.js";
import { insert, readWorkbook, ready, select, wayToInsert } from "./excel.js";
import { followLanguage, language, text, translate } from "./language.js";
import { angles, choices } from "./options.js";
import { outputs } from "./outputs.js";
import { announce, busy, connect, offerLanguages, run, server } from "./shell.js";

import { unlocked } from "./unlock.js";

/** @import {Answer, Job} from "./api.js" */

/** A pane cannot be relied on to download a file, so the server saves it among the user's documents. */
const KEPT = { keep: "true" };

const signButton = byId("protocol", HTMLElement);
const forms = byId("form", HTMLSelectElement);

async function prepare() {
  followLanguage(await ready());
  translate();
  await connect();
  const before = forms.value;
  forms.replaceChildren(...server().forms.map(({ title, name }) => new Option(title, name, false, name === before)));
  byId("signer", HTMLElement).textContent = server().signer;
}

/** @typedef {{name: string, file: File, answer: Answer}} Submitted */

/** @param {Job} job @param {Record<string, string>} [more] of the query @param {string} [doing] what to say meanwhile @returns {Promise<Submitted>} */
async function submit(job, more, doing) {
  signButton.classList.remove("awaited");
  begin(doing);
  await prepare();
  const file = await readWorkbook();
  return { name: file.name, file, answer: await post(job, { ...choices(file.name), ...more }, file) };
}

/**
 * Accepts the reading that was shown, even if the workbook has been edited since.
 *
 * @param {File} file the workbook as it was then
 * @param {() => Promise<void>} again
 */
async function acceptReading(file, again) {
  const answer = await post("accept-reading", { ...choices(file.name), audit: again === audit ? "true" : "" }, file);
  if (answer.status === "refused") throw troubleOf(answer);
  await again();
}

/**
 * @param {Submitted} job
 * @param {() => Promise<void>} again what follows once a proposed reading is accepted
 * @param {Node[]} files where they are, or how to get them
 */
function present({ file, answer }, again, ...files) {
  show(
    ...findings(
      answer,
      (sheet, cell) => run(() => select(sheet, cell)),
      () => busy() || run(() => acceptReading(file, again)),
    ),
    ...(files.length ? [section("outputs", ...files)] : []),
    ...results(answer),
    ...sketches(answer),
  );
}

async function compute() {
  const job = await submit("edits");
  const { name, answer } = job;
  const edits = answer.status === "refused" ? undefined : answer.edits;
  if (edits) await apply(edits);
  showVerdict(answer, name, ...(edits ? [text("filled", edits.cells.length)] : []));
  present(job, compute);
}

async function audit() {
  const job = await submit("view", { audit: "true" });
  const { name, answer } = job;
  showVerdict(answer, name);
  if (answer.status === "refused") return present(job, audit);
  present(
    job,
    audit,
    button({ id: "keep" }, () => busy() || run(saveAudit), text("save.unsigned")),
  );
}

async function saveAudit() {
  const job = await submit("audit", KEPT);
  const { name, answer } = job;
  showVerdict(answer, name);
  present(job, audit, ...(answer.saved ? outputs(answer, KEPT) : []));
}

async function protocol() {
  if (!(await unlocked())) return;
  const job = await submit("protocol", KEPT, text("sign.under-way"));
  const { name, answer } = job;
  showVerdict(answer, name, ...(answer.status === "failed" ? [text("sign.failed")] : []));
  present(job, preview, ...(answer.saved ? outputs(answer, KEPT) : []));
}

/** Accepting a reading signs nothing: its result is shown, and the signature waits for its own button. */
async function preview() {
  const job = await submit("view");
  const { name, answer } = job;
  const passed = answer.status === "passed";
  showVerdict(answer, name, ...(passed ? [text("sign.waiting")] : []));
  present(job, preview);
  if (passed) awaitSignature();
}

function awaitSignature() {
  signButton.classList.add("awaited");
  signButton.focus();
}

/** Only a click on the button signs: neither the ribbon nor "Try again" does. */
async function offerProtocol() {
  await prepare();
  announce("", text("sign.waiting"));
  awaitSignature();
}

async function offerBlank() {
  await prepare();
  byId("blank", HTMLDetailsElement).open = true;
  forms.focus();
}

async function blank() {
  begin();
  await prepare();
  const way = wayToInsert();
  // The server adds no cover to a form that goes into a workbook which has one.
  const workbook = way === "inserted" ? await readWorkbook() : undefined;
  const query = { form: forms.value, lang: language(), angles: angles.value, ...(way === "saved" ? KEPT : {}) };
  const answer = await post("blank", query, workbook);
  const [file] = answer.files ?? [];
  if (!file) throw troubleOf(answer);
  if (way === "saved") show(section("outputs", ...outputs(answer, KEPT)));
  else await insert(file);
  announce("passed", text(`blank.${way}`));
}

const RIBBON = new Map([
  ["compute", compute],
  ["audit", audit],
  ["protocol", offerProtocol],
  ["new", offerBlank],
]);
const opening = RIBBON.get(new URLSearchParams(location.search).get("action") ?? "") ?? prepare;

byId("compute", HTMLElement).addEventListener("click", () => busy() || run(compute));
byId("audit", HTMLElement).addEventListener("click", () => busy() || run(audit));
byId("new", HTMLElement).addEventListener("click", () => busy() || run(blank));
signButton.addEventListener("click", () => busy() || run(protocol, offerProtocol));

byId("cannot-run", HTMLElement).remove();
for (const hidden of document.querySelectorAll("main, #language")) hidden.removeAttribute("hidden");
takeSecret();
offerLanguages(prepare);
run(opening);
// Without the worker the pane still works; it only cannot open while the server is stopped.
navigator.serviceWorker?.register("worker.js", { scope: "pane.html" }).catch(console.warn);
