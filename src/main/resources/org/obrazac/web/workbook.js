/** Shows one workbook: its verdict and its cells first, and then its protocol. */
import { addRemark, findings, isProposal, results, show, showVerdict, sketches, troubleOf } from "./answer.js";
import { findingsOf, post } from "./api.js";
import { button, element } from "./dom.js";
import { givenPoints, inputOf } from "./given.js";
import { chosenSheet, goTo, position, returnTo, showGrid } from "./grid.js";
import { language, text } from "./language.js";
import { layerChoice } from "./layers.js";
import { Papers } from "./papers.js";
import { Pointing } from "./pointing.js";
import { announce, busy, run } from "./shell.js";
import { cells, clearWork, endWork, startWork, wayBack } from "./work.js";

/** @import {Answer} from "./api.js" */
/** @import {Sight} from "./place.js" */
/** @import {Source} from "./sources.js" */

/** Set while the user points out rows and columns. @type {Pointing | undefined} */
let pointing;
/** What was being pointed out when the user left this workbook. @type {Sight["pointed"]} */
let resumed;

/** @returns {Sight} */
export const sightOfWorkbook = () => ({ grid: position(), pointed: pointing?.unfinished() ?? resumed });

/** Makes the next workbook appear as it was left. @param {Sight} sight */
export function returnToWorkbook({ grid, pointed }) {
  pointing = undefined;
  resumed = pointed;
  returnTo(grid);
}

/** @param {Source} source */
const reminderOf = ({ held }) => text(held ? "followed.held" : "followed");

/** @param {Source} source */
export function remindOfLock(source) {
  if (document.getElementById("followed")) addRemark("followed", reminderOf(source));
}

/** @type {(source: Source, audit: boolean, back?: () => void) => Promise<void>} */
export async function showWorkbook(source, audit, back) {
  // The file may be saved anew meanwhile. What is accepted or signed is what is shown.
  const input = inputOf(source, audit);
  const spoken = { ...input.query, lang: language() };
  const again = async () => {
    startWork();
    await showWorkbook(source, audit, back).catch((error) => {
      clearWork();
      throw error;
    });
  };
  /** @type {(layout?: string) => Promise<void>} */
  const stopPointing = async (layout) => {
    const answer = layout ? await post("save-layout", { ...spoken, layout }, input.body) : undefined;
    if (answer?.status === "refused") throw troubleOf(answer);
    pointing = undefined;
    await again();
    document.getElementById("point")?.focus();
  };
  /** @param {Sight["pointed"]} [layout] to go on with, in place of the server's draft */
  const newPointing = async (layout) => {
    const draft = await post("draft", spoken, input.body);
    if (!draft.view) throw troubleOf(draft);
    return new Pointing(
      { ...draft.view, layout: layout ?? draft.view.layout },
      () => run(again),
      (layout) => run(() => stopPointing(layout)),
    );
  };
  /** @param {Answer} answer the one that is shown */
  const startPointing = async (answer) => {
    pointing = await newPointing();
    const sheet = pointing.begin(position().sheet, chosenSheet(), findingsOf(answer).find(isProposal));
    if (sheet !== position().sheet) returnTo({ sheet, page: 0, top: 0, left: 0 });
    await again();
    document.getElementById("table-form")?.focus();
  };

  if (resumed) {
    const layout = resumed;
    resumed = undefined;
    pointing = await newPointing(layout);
  }
  const lacking = pointing?.lacking();
  if (pointing && lacking) {
    announce("", lacking);
    show();
    showGrid({ status: "refused", language: language(), verdict: "", view: pointing.view }, pointing);
    return endWork();
  }
  const layout = pointing?.layout() ?? "";

  const answer = await post("view", { ...spoken, layout, audit: audit ? "true" : "" }, input.body);
  const accept = async () => {
    const accepted = await post("accept-reading", { ...spoken, audit: audit ? "true" : "" }, input.body);
    if (accepted.status === "refused") throw troubleOf(accepted);
    await again();
    document.getElementById("point")?.focus({ preventScroll: true });
  };
  showVerdict(answer, source.name);
  if (source.id) addRemark("followed", reminderOf(source));
  const told = findings(answer, answer.view && goTo, pointing ? undefined : () => busy() || run(accept));
  show(...wayBack(back), ...told, ...layerChoice(answer), ...results(answer));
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
  if (answer.status === "refused" || pointing) return;
  const renewed = () => Promise.all([source.load(), givenPoints()?.load()]).then(again);
  new Papers(source, input, { audit, ofInstrument: answer.page?.ofInstrument ?? false }, renewed).show();
}
