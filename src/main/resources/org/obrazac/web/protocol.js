/** Shows one PDF: whether it verifies, its pages, and the way to add a signature. */
import { findings, refusal, results, section, show, showVerdict } from "./answer.js";
import { post } from "./api.js";
import { button, choice, element, renew } from "./dom.js";
import { language, text } from "./language.js";
import { focusOutputs, outputs } from "./outputs.js";
import { busy, run, server } from "./shell.js";
import { unlocked } from "./unlock.js";
import { cells, endWork, papers, preview, wayBack } from "./work.js";

/** @import {Answer} from "./api.js" */
/** @import {Source} from "./sources.js" */

const ROLES = /** @type {const} */ (["computed", "checked", "certified"]);

/** A protocol whose only fault is that nobody has signed it may get its first signature. @param {Answer} answer */
const isSignable = ({ status, result }) =>
  status !== "refused" &&
  (result?.findings ?? []).every(({ severity, code }) => severity !== "error" || code === "signature-missing");

/** @param {Source} source */
function countersigning({ name, id, file }) {
  const roles = [{ id: "", title: text("role.first") }, ...ROLES.map((id) => ({ id, title: text(`role.${id}`) }))];
  const role = choice({ id: "role" }, roles, "");
  const complaint = element("div");
  const sign = async () => {
    if (!(await unlocked())) return;
    const place = { beside: id };
    const answer = await post("sign", { name, role: role.value, lang: language(), ...place }, file);
    if (answer.status === "refused") return complaint.replaceChildren(refusal(answer));
    const said = [...(answer.result?.findings ?? []).map(({ message }) => message), ...(answer.lines ?? [])];
    renew(
      papers,
      section(
        "outputs",
        element("p", { class: "holds" }, element("strong", {}, text("sign.done"))),
        ...said.map((line) => element("p", { class: "hint" }, line)),
        ...outputs(answer, place),
      ),
      ...preview("document", answer.files?.[0]),
    );
    focusOutputs();
  };
  // "Try again" must never sign by itself.
  const press = () => busy() || run(sign, async () => {});
  return section(
    "outputs",
    complaint,
    element(
      "p",
      { class: "row" },
      element("label", { for: "role" }, text("role")),
      role,
      button({ id: "countersign", class: "primary", "aria-describedby": "signer" }, press, text("countersign")),
    ),
    element("p", { id: "signer", class: "hint" }, server().signer),
  );
}

/** @type {(source: Source, back?: () => void) => Promise<void>} */
export async function showProtocol(source, back) {
  const answer = await post("verify", { name: source.name, lang: language() }, source.file);
  showVerdict(answer, source.name);
  show(...wayBack(back), ...findings(answer), ...results(answer));
  cells.replaceChildren();
  papers.replaceChildren(
    ...(isSignable(answer) ? [countersigning(source)] : []),
    ...preview("document", answer.status === "refused" ? undefined : source.file),
  );
  endWork();
}
