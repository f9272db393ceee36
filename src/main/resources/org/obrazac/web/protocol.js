/** Shows one PDF: whether to accept it, then why, its pages, and what can be done with it. */
import { findings, refusal, section, show } from "./answer.js";
import { post } from "./api.js";
import { button, byId, choice, element, renew } from "./dom.js";
import { decode } from "./downloads.js";
import { language, text } from "./language.js";
import { focusOutputs, outputs } from "./outputs.js";
import { recall, remember } from "./shelf.js";
import { announce, busy, connect, run, server } from "./shell.js";
import { readyToSign, signedLine, underWay } from "./signing.js";
import { isUnsigned, standingOf } from "./standing.js";
import { unlocked } from "./unlock.js";
import { cells, endWork, papers, preview, wayBack } from "./work.js";

/**
 * @import {Answer} from "./api.js"
 * @import {Delivery} from "./shelf.js"
 * @import {Source} from "./sources.js"
 * @typedef {object} Shown the opened file, or the one that has been made of it by signing or extending
 * @property {string} name of the opened file, after which each new one is named
 * @property {Blob} pdf
 * @property {string} stamp of the opened file
 * @property {{beside: string}} place
 * @property {(online?: boolean) => Promise<void>} again verifies and shows it again
 */

/** "Try again" must never sign or stamp by itself. @param {() => Promise<void>} action */
const press = (action) => () => busy() || run(action, async () => {});

/** @param {Answer} answer */
const complain = (answer) => byId("complaint", HTMLElement).replaceChildren(refusal(answer));

/** @type {(answer: Answer, name: string, online: boolean) => void} */
function showStanding(answer, name, online) {
  const { tone, title, why, reservations } = standingOf(answer);
  const signers = (answer.result?.signatures ?? []).map(({ signer }) => signer ?? "?");
  announce(
    tone,
    element("span", { class: "hint" }, name),
    element("strong", {}, title),
    ...reservations.map((line) => element("p", {}, element("b", {}, line))),
    element("p", {}, why),
    ...(signers.length ? [element("p", {}, text("standing.signers", signers.join(", ")))] : []),
    ...(online ? [element("p", {}, text("further.online.done"))] : []),
  );
}

/** Signs or extends, and shows the verdict on the new file. @type {(shown: Shown, by: Delivery["by"], more?: Record<string, string>) => Promise<void>} */
async function make({ name, pdf, stamp, place, again }, by, more) {
  const made = post(by, { name, lang: language(), ...place, ...more }, pdf);
  const answer = await underWay(text(by === "sign" ? "sign.under-way" : "working"), made);
  if (answer.status === "refused") return complain(answer);
  await remember(stamp, { by, answers: [answer] });
  await again();
  focusOutputs();
}

/** @type {(shown: Shown, answer: Answer) => Node[]} */
function countersigning(shown, answer) {
  if (answer.status !== "passed" && !isUnsigned(answer)) return [];
  const empty = answer.page?.fields ?? [];
  if (!empty.length) return [element("p", { class: "hint" }, text("countersign.full"))];
  const roles = empty.map((id) => ({ id, title: text(`role.${id}`) }));
  const role = choice({ id: "role" }, roles, empty[0]);
  const sign = async () => {
    if (await readyToSign(shown.again)) await make(shown, "sign", { role: role.value });
  };
  return [
    element(
      "p",
      { class: "row" },
      element("label", { for: "role" }, text("role")),
      role,
      button({ id: "countersign", class: "primary", "aria-describedby": "signer" }, press(sign), text("countersign")),
    ),
    element("p", { id: "signer", class: "hint" }, server().signer),
  ];
}

/** @type {(shown: Shown, answer: Answer) => Node[]} */
function furtherSteps(shown, { result }) {
  const render = async () => {
    const asked = post("render", { name: shown.name, lang: language() }, shown.pdf);
    const answer = await underWay(text("working"), asked);
    if (answer.status === "refused") return complain(answer);
    // It stands beside the protocol's own pages, to be compared with them.
    cells.replaceChildren(...preview("rendered", answer.files?.[0], ...outputs(answer)));
    cells.scrollIntoView();
  };
  const extend = async () => {
    await connect();
    if (server().asks.some((secret) => secret.startsWith("tsa")) && !(await unlocked())) return;
    await make(shown, "extend");
  };
  /** @type {(id: "render" | "online" | "extend", action: () => Promise<void>) => HTMLElement} */
  const step = (id, action) =>
    element(
      "p",
      {},
      button({ id }, press(action), text(`further.${id}`)),
      element("span", { class: "hint" }, text(`further.${id}.hint`)),
    );
  return [
    ...(result?.protocol ? [step("render", render)] : []),
    ...(result?.signatures?.length ? [step("online", () => shown.again(true)), step("extend", extend)] : []),
  ];
}

/** @type {(delivery: Delivery, place: Shown["place"]) => Node[]} */
function delivered({ by, answers: [answer] }, place) {
  const said = [...(answer.page?.findings ?? []).map(({ message }) => message), ...(answer.lines ?? [])];
  return [
    by === "sign" ? signedLine() : element("p", { class: "holds" }, element("strong", {}, answer.verdict)),
    ...(answer.language === language() ? said : []).map((line) => element("p", { class: "hint" }, line)),
    ...outputs(answer, place),
  ];
}

/** @param {Source} source */
export const stampOfProtocol = ({ key, version }) => JSON.stringify([key, version]);

/** @type {(source: Source, back?: () => void, online?: boolean) => Promise<void>} */
export async function showProtocol(source, back, online = false) {
  const stamp = stampOfProtocol(source);
  const delivery = await recall(stamp);
  const [made] = delivery?.answers ?? [];
  const file = made?.files?.[0];
  /** @type {Shown} */
  const shown = {
    name: source.name,
    pdf: file ? new Blob([decode(file.content)]) : source.file,
    stamp,
    place: { beside: source.id },
    again: (online) => showProtocol(source, back, online),
  };
  const asked = post("verify", { name: shown.name, lang: language(), online: online ? "true" : "" }, shown.pdf);
  const answer = await underWay(text("working"), asked);
  showStanding(answer, made?.saved?.names[0] ?? file?.name ?? source.name, online);
  const checked = (answer.lines ?? []).map((line) => element("li", {}, line));
  show(
    ...wayBack(back),
    ...findings(answer),
    ...(checked.length ? [section("checked", element("ul", {}, ...checked))] : []),
  );
  cells.replaceChildren();
  const actions = [
    ...(delivery ? delivered(delivery, shown.place) : []),
    ...countersigning(shown, answer),
    ...furtherSteps(shown, answer),
  ];
  renew(
    papers,
    ...(actions.length ? [section("outputs", element("div", { id: "complaint" }), ...actions)] : []),
    ...preview("document", answer.status === "refused" ? undefined : shown.pdf),
  );
  endWork();
}
