/** Tells where a job's files are: in a folder that the server wrote them to, or behind links. */
import { send } from "./api.js";
import { button, element } from "./dom.js";
import { link } from "./downloads.js";
import { text } from "./language.js";
import { run } from "./shell.js";

/** @import {Answer} from "./api.js" */

/**
 * @param {Answer} answer
 * @param {Record<string, string>} [place] the part of the job's query that chose the folder
 */
export function outputs({ files = [], saved }, place = {}) {
  if (saved && !saved.fault) {
    const show = () => run(() => send("show", place));
    return [
      element("p", {}, place.beside ? text("saved.beside") : text("saved", saved.folder)),
      element("ul", { id: "saved" }, ...saved.names.map((name) => element("li", {}, element("b", {}, name)))),
      element("p", {}, button({ id: "show-folder" }, show, text("saved.show"))),
    ];
  }
  return [
    ...(saved?.fault
      ? [element("p", { class: "error" }, `${saved.fault} ${text("saved.instead")}`)]
      : [element("p", { class: "hint" }, text("saved.not"))]),
    element("ul", { id: "downloads" }, ...files.map((file) => element("li", {}, link(file)))),
  ];
}

/** The files of several answers as those of one. Where any could not be saved, all are offered for download. @type {(answers: Answer[]) => Answer} */
export function together(answers) {
  const [first] = answers;
  const saved = answers.find((answer) => answer.saved?.fault)?.saved ?? first.saved;
  return {
    ...first,
    files: answers.flatMap(({ files = [] }) => files),
    saved: saved && { ...saved, names: answers.flatMap((answer) => answer.saved?.names ?? []) },
  };
}

/** Puts the keyboard on what leads to the last file. @param {ParentNode} [area] */
export function focusOutputs(area = document) {
  /** @type {HTMLElement | null} */ (area.querySelector("#show-folder, #downloads a[download$='.pdf']"))?.focus();
}
