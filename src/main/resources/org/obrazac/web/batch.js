/** Goes through several files, and lists their verdicts. Each opens from the list. Nothing is signed here. */
import { refusal, section, show } from "./answer.js";
import { post } from "./api.js";
import { button, element } from "./dom.js";
import { language, text } from "./language.js";
import { focusOutputs, outputs } from "./outputs.js";
import { announce, busy, choices, run } from "./shell.js";
import { Trouble } from "./trouble.js";
import { endWork } from "./work.js";

/** @import {Answer} from "./api.js" */
/** @import {Source} from "./sources.js" */

/** A file that cannot be had is a line of the list, and does not stop the others. @type {(source: Source, audit: boolean, batch: string) => Promise<Answer>} */
async function judge(source, audit, batch) {
  const query = { ...choices(source.name), lang: language(), batch, audit: audit ? "true" : "" };
  try {
    await source.load();
    return await post(source.isPdf ? "verify" : "view", query, source.file);
  } catch (error) {
    if (!(error instanceof Trouble) || !["unreadable", "gone", "large"].includes(error.kind)) throw error;
    // Sent without content, it is refused, and so stands in the saved table too.
    await post(/\.pdf$/i.test(source.name) ? "verify" : "view", query, new Blob());
    return { status: "refused", language: language(), verdict: text(`trouble.${error.kind}`) };
  }
}

/** An audit that compared nothing vouches for nothing. @type {(answer: Answer) => boolean} */
const isClean = ({ status, result }) =>
  status === "passed" && !result?.findings?.some(({ code }) => code === "nothing-to-audit");

/** @type {(source: Source, answer: Answer, open: () => void) => HTMLElement} */
function line(source, answer, open) {
  const { verdict, result } = answer;
  const [first, ...further] = (result?.findings ?? []).filter(({ severity }) => severity !== "note");
  const place = first?.cell ? `${first.sheet}!${first.cell}: ` : "";
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, button({ class: "link" }, open, source.name)),
    element("td", { class: isClean(answer) ? "holds" : "fails" }, verdict),
    element("td", {}, place + (first?.message ?? ""), further.length ? ` (+${further.length})` : ""),
  );
}

/** @type {(job: "audit-summary" | "protocol-register", batch: string, first: Source) => HTMLElement} */
function tableButton(job, batch, first) {
  const told = element("div");
  const save = async () => {
    const place = { beside: first.id };
    const answer = await post(job, { batch, lang: language(), ...place });
    told.replaceChildren(...(answer.status === "refused" ? [refusal(answer)] : outputs(answer, place)));
    focusOutputs();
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

/** @type {(sources: Source[], audit: boolean, open: (source: Source) => void) => Promise<void>} */
export async function showBatch(sources, audit, open) {
  const batch = crypto.randomUUID();
  const headings = /** @type {const} */ (["file", "outcome", "findings"]);
  const body = element("tbody");
  const head = element("tr", {}, ...headings.map((key) => element("th", { scope: "col" }, text(key))));
  const list = section("batch", element("table", {}, element("thead", {}, head), body));
  show(list);
  endWork();
  let faulty = 0;
  for (const [at, source] of sources.entries()) {
    announce("working", text("working"), ` ${at + 1} / ${sources.length}`);
    const answer = await judge(source, audit, batch);
    faulty += Number(!isClean(answer));
    body.append(line(source, answer, () => open(source)));
  }
  const counts = `${text("batch.count", sources.length)} ${text("batch.faulty", faulty)}`;
  announce(faulty ? "failed" : "passed", element("strong", {}, counts));
  const workbook = sources.find(({ isPdf }) => !isPdf);
  const protocol = sources.find(({ isPdf }) => isPdf);
  if (workbook && audit) list.append(tableButton("audit-summary", batch, workbook));
  if (protocol) list.append(tableButton("protocol-register", batch, protocol));
}
