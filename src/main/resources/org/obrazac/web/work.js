/** The three areas of the page that show a job: the findings and results, the sheet, and the documents. */
import { section } from "./answer.js";
import { button, byId, element } from "./dom.js";
import { addressOf, release } from "./downloads.js";
import { text } from "./language.js";
import { announce } from "./shell.js";

const work = byId("work", HTMLElement);
const answer = byId("answer", HTMLElement);
export const cells = byId("cells", HTMLElement);
export const papers = byId("papers", HTMLElement);

/** Counts the jobs that were begun, so that a document which arrives late can tell that it is out of date. */
let begun = 0;

export const jobNumber = () => begun;

/** The last job's verdict and documents go at once. The rest is dimmed and stays, so that the page does not jump. */
export function startWork() {
  begun++;
  work.style.minHeight = `${work.offsetHeight}px`;
  work.classList.add("outdated");
  papers.replaceChildren();
  release();
  announce("working", text("working"));
}

export const endWork = () => work.classList.remove("outdated");

export function clearWork() {
  begun++;
  for (const area of [answer, cells, papers, byId("status", HTMLElement)]) area.replaceChildren();
  work.style.minHeight = "";
  endWork();
}

/** @type {(back?: () => void) => HTMLElement[]} */
export const wayBack = (back) => (back ? [element("p", {}, button({ id: "back" }, back, text("batch.back")))] : []);

/** @type {(title: "document" | "report" | "rendered", pdf: import("./api.js").Output | Blob | undefined, ...above: Node[]) => HTMLElement[]} */
export function preview(title, pdf, ...above) {
  if (!pdf) return [];
  const address = addressOf(pdf);
  const apart = element("p", {}, element("a", { href: address, target: "_blank" }, text("preview.apart")));
  const frame = element("iframe", { title: text(title), src: `${address}#navpanes=0&view=FitH` });
  // A browser that shows no PDFs downloads it by the link, for the system's viewer.
  return [section(title, ...above, apart, ...(navigator.pdfViewerEnabled ? [frame] : []))];
}
