/** Shows one workbook: its verdict and its cells first, and then its protocol. */
import { findings, isProposal, reasonOf, results, show, showVerdict, sketches } from "./answer.js";
import { post } from "./api.js";
import { button, byId, element } from "./dom.js";
import { forgetPlace, goTo, showGrid } from "./grid.js";
import { language, text } from "./language.js";
import { showPapers } from "./papers.js";
import { Pointing } from "./pointing.js";
import { announce, busy, choices, run } from "./shell.js";
import { Trouble } from "./trouble.js";
import { cells, clearWork, endWork, startWork, wayBack } from "./work.js";

/** @import {Answer} from "./api.js" */
/** @import {Source} from "./sources.js" */

/** Set while the user points out rows and columns. @type {Pointing | undefined} */
let pointing;

export function forgetWorkbook() {
  pointing = undefined;
  forgetPlace();
}

/** @type {(answer: Answer) => Trouble} */
const troubleOf = (answer) => new Trouble("fault", reasonOf(answer));

/** @type {(source: Source, audit: boolean, back?: () => void) => Promise<void>} */
export async function showWorkbook(source, audit, back) {
  const spoken = { ...choices(source.name), lang: language() };
  const again = async () => {
    startWork();
    await showWorkbook(source, audit, back).catch((error) => {
      clearWork();
      throw error;
    });
  };
  /** @type {(layout?: string) => Promise<void>} */
  const stopPointing = async (layout) => {
    const answer = layout ? await post("save-layout", { ...spoken, layout }, source.file) : undefined;
    if (answer?.status === "refused") throw troubleOf(answer);
    pointing = undefined;
    await again();
    byId("point", HTMLElement).focus();
  };
  /** @param {Answer} answer the one that is shown */
  const startPointing = async (answer) => {
    const draft = await post("draft", spoken, source.file);
    if (!draft.view) throw troubleOf(draft);
    pointing = new Pointing(
      draft.view,
      () => run(again),
      (layout) => run(() => stopPointing(layout)),
    );
    pointing.beginAt(answer.result?.findings?.find(isProposal));
    await again();
    byId("table-form", HTMLElement).focus();
  };

  const lacking = pointing?.lacking();
  if (pointing && lacking) {
    announce("", lacking);
    show();
    showGrid({ status: "refused", language: language(), verdict: "", view: pointing.view }, pointing);
    return endWork();
  }
  const layout = pointing?.layout() ?? "";
  // The file may be saved anew meanwhile. What is accepted is the reading that is shown.
  const shown = source.file;
  const answer = await post("view", { ...spoken, layout, audit: audit ? "true" : "" }, shown);
  const accept = async () => {
    const accepted = await post("accept-reading", { ...spoken, audit: audit ? "true" : "" }, shown);
    if (accepted.status === "refused") throw troubleOf(accepted);
    await again();
    document.getElementById("point")?.focus({ preventScroll: true });
  };
  const following = source.id ? [text(source.held ? "followed.held" : "followed")] : [];
  showVerdict(answer, source.name, ...following);
  const told = findings(answer, answer.view && goTo, pointing ? undefined : () => busy() || run(accept));
  show(...wayBack(back), ...told, ...results(answer));
  if (answer.view || pointing) {
    const point = button(
      { id: "point", class: answer.status === "refused" && !answer.view?.reading.tables.length ? "primary" : "" },
      () => run(() => startPointing(answer)),
      text("point"),
    );
    showGrid({ ...answer, view: answer.view ?? pointing?.view }, pointing, point);
    cells.append(element("div", { id: "drawn" }, ...sketches(answer, cells.clientWidth)));
  } else cells.replaceChildren();
  endWork();
  // A protocol is made of what will be read next time too, so none is offered before the layout is saved.
  if (answer.status !== "refused" && !pointing) showPapers(source, audit, () => source.load().then(again));
}
