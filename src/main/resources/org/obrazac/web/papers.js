/** A workbook's protocol or audit report: the preview, the exports, and signing. */
import { addRemark, refusal, section } from "./answer.js";
import { post } from "./api.js";
import { button, element, renew } from "./dom.js";
import { isPdf } from "./downloads.js";
import { askForPoints, givenPoints } from "./given.js";
import { language, text } from "./language.js";
import { focusOutputs, outputs, together } from "./outputs.js";
import { recall, remember } from "./shelf.js";
import { busy, explain, run, server } from "./shell.js";
import { readyToSign, signedLine, underWay } from "./signing.js";
import { isOutdated } from "./sources.js";
import { Trouble } from "./trouble.js";
import { jobNumber, papers, preview } from "./work.js";

/**
 * @import {Answer, Job} from "./api.js"
 * @import {Input} from "./given.js"
 * @import {Source} from "./sources.js"
 */

const FORMATS = ["csv", "txt", "dxf", "geojson", "gsi", "sdr"];
/** The exports that are ticked. @type {Set<string>} */
const exported = new Set();
/** The jobs for which the user has vouched for the instrument's own coordinates, by their stamps. @type {Set<string>} */
const vouched = new Set();
/** Counts what was asked for, so that only the last answer is shown. */
let requests = 0;

/** @type {(id: string, set: Set<string>, member: string, label: string, changed: () => void) => HTMLElement} */
function tick(id, set, member, label, changed) {
  const box = element("input", { id, type: "checkbox" });
  box.checked = set.has(member);
  box.addEventListener("change", () => {
    if (box.checked) set.add(member);
    else set.delete(member);
    changed();
  });
  return element("label", {}, box, ` ${label}`);
}

/** @type {(changed: () => void, ...after: Node[]) => HTMLElement} */
const exportChoices = (changed, ...after) =>
  element(
    "fieldset",
    { class: "row" },
    element("legend", { class: "hint" }, text("exports")),
    ...FORMATS.map((format) => tick(`export-${format}`, exported, format, `.${format}`, changed)),
    ...after,
  );

/** @param {Answer} answer */
const remarks = ({ lines = [] }) => lines.map((line) => element("p", { class: "hint" }, line));

/** The documents of one workbook as it is shown. */
export class Papers {
  /**
   * @param {Source} source
   * @param {Input} input
   * @param {{audit: boolean, ofInstrument: boolean}} kind
   * @param {() => Promise<void>} renewed shows the workbook as it now is
   */
  constructor(source, input, { audit, ofInstrument }, renewed) {
    this.sources = [source, givenPoints()].filter((each) => each !== undefined);
    this.input = input;
    this.audit = audit;
    this.mayBeLocal = ofInstrument && !audit && !givenPoints();
    this.renewed = renewed;
    this.place = { beside: source.id };
    this.job = jobNumber();
  }

  /** @param {Job} job @param {Record<string, string>} [more] of the query */
  ask(job, more) {
    const query = { ...this.input.query, speak: language(), export: this.audit ? "" : [...exported].join() };
    return post(job, { ...query, ...more }, this.input.body);
  }

  /** @param {Answer} answer @param {Node[]} content */
  present(answer, ...content) {
    // Another job may have begun while this one was being signed.
    if (this.job !== jobNumber()) return;
    const title = this.audit ? "report" : "document";
    renew(papers, section("outputs", ...content), ...preview(title, answer.files?.find(isPdf)));
  }

  /**
   * Shows what has been signed, or else makes the unsigned documents. It does not hold up the next job, since a protocol
   * takes longer than the results do.
   *
   * @param {boolean} [anew] whether to make them even if this job has been signed
   */
  async show(anew = false) {
    const own = ++requests;
    const isWanted = () => this.job === jobNumber() && own === requests;
    if (!papers.hasChildNodes()) papers.append(section("outputs", element("p", { class: "hint" }, text("working"))));
    document.body.classList.add("previewing");
    try {
      const signed = anew ? undefined : await recall(this.input.stamp);
      if (!isWanted()) return;
      if (signed) return this.showSigned(signed.answers);
      const draft = await this.ask(this.audit ? "audit" : "compute");
      if (!isWanted()) return;
      if (draft.status === "refused") return this.present(draft, refusal(draft));
      const files = this.place.beside ? [] : outputs(draft);
      this.present(draft, ...this.actions(draft), ...(exported.size && !this.audit ? remarks(draft) : []), ...files);
    } catch (error) {
      if (isWanted()) explain(error);
    } finally {
      if (own === requests) document.body.classList.remove("previewing");
    }
  }

  /** Runs what a button does. "Try again" only shows the documents, and so never signs by itself. @param {() => Promise<void>} action */
  press(action) {
    const instead = async () => {
      // A preview that is still being made must not replace what this writes.
      requests++;
      document.body.classList.remove("previewing");
      await action();
    };
    return () => busy() || run(instead, () => this.show());
  }

  async requireUnchanged() {
    const outdated = await Promise.all(this.sources.map(isOutdated));
    if (this.job === jobNumber() && !outdated.includes(true)) return;
    await this.renewed();
    throw new Trouble("changed");
  }

  /** @param {Answer} draft */
  async sign(draft) {
    if (!(await readyToSign(this.renewed))) return;
    await this.requireUnchanged();
    const job = this.audit ? "audit-report" : "protocol";
    const answer = await underWay(text("sign.under-way"), this.ask(job, this.place));
    if (answer.status === "refused") return this.present(draft, refusal(answer), ...this.actions(draft));
    // Another tab may have changed a limit, so that the job now fails and was not signed.
    if (answer.status === "failed" && !this.audit) return this.renewed();
    await remember(this.input.stamp, { by: "sign", answers: [answer] });
    this.showSigned([answer]);
    focusOutputs();
  }

  /** @param {Answer} draft */
  async keep(draft) {
    await this.requireUnchanged();
    const answer = await this.ask(this.audit ? "audit" : "compute", this.place);
    if (answer.status === "refused") return this.present(draft, refusal(answer), ...this.actions(draft));
    this.present(answer, ...this.actions(draft), ...remarks(answer), ...outputs(answer, this.place));
    focusOutputs();
  }

  /** @param {Answer} draft */
  actions(draft) {
    const keep = button(
      { id: "keep" },
      this.press(() => this.keep(draft)),
      text("save.unsigned"),
    );
    const keeping = this.place.beside ? [keep] : [];
    if (!this.audit && draft.status !== "passed")
      return [element("p", {}, ...keeping), element("p", { id: "signer", class: "hint" }, text("sign.failed"))];
    const sign = button(
      { id: "sign", class: "primary", "aria-describedby": "signer" },
      this.press(() => this.sign(draft)),
      text(this.audit ? "sign.report" : "sign.protocol"),
    );
    const allow = () => sign.toggleAttribute("disabled", this.mayBeLocal && !vouched.has(this.input.stamp));
    allow();
    const caution = element(
      "div",
      { id: "local", class: "banner wary" },
      element("p", {}, text("given.lacking")),
      element("p", {}, button({ id: "give-points", class: "primary" }, askForPoints, text("given.choose"))),
      tick("own-coordinates", vouched, this.input.stamp, text("given.own"), allow),
    );
    return [
      ...(this.mayBeLocal ? [caution] : []),
      element("p", { class: "row" }, sign, ...keeping),
      element("p", { id: "signer", class: "hint" }, `${text("sign.not-yet")} ${server().signer}`),
      ...(this.audit ? [] : [exportChoices(() => this.show(true))]),
    ];
  }

  /** @param {Answer[]} answers that of the signature, and those of later exports @param {Node[]} told */
  showSigned(answers, ...told) {
    if (this.job !== jobNumber()) return;
    const [signed] = answers;
    const name = signed.saved?.names.find((name) => isPdf({ name })) ?? signed.files?.find(isPdf)?.name ?? "";
    const add = button(
      { id: "add-exports" },
      this.press(() => this.addExports(answers, name)),
      text("exports.add"),
    );
    const allow = () => add.toggleAttribute("disabled", !this.unwritten(answers).length);
    allow();
    addRemark("signed", text("sign.as", name));
    this.present(
      signed,
      signedLine(),
      // Words in the language of that time would stand out on a page that has been given another.
      ...answers.filter((answer) => answer.language === language()).flatMap(remarks),
      ...told,
      ...outputs(together(answers), this.place),
      ...(this.audit ? [] : [exportChoices(allow, add)]),
      element(
        "p",
        {},
        button({ id: "anew", class: "link" }, () => this.show(true), text("sign.anew")),
      ),
    );
  }

  /** The ticked formats that these answers lack. @param {Answer[]} answers */
  unwritten(answers) {
    const names = (together(answers).files ?? []).map(({ name }) => name);
    return [...exported].filter((format) => !names.some((name) => name.endsWith(`.${format}`)));
  }

  /** @param {Answer[]} answers @param {string} name that of the signed PDF, after which the exports are named */
  async addExports(answers, name) {
    await this.requireUnchanged();
    const answer = await this.ask("export", { ...this.place, name, export: this.unwritten(answers).join() });
    if (answer.status === "refused") return this.showSigned(answers, refusal(answer));
    await remember(this.input.stamp, { by: "sign", answers: [...answers, answer] });
    this.showSigned([...answers, answer]);
    focusOutputs();
  }
}
