/** What signing a workbook's protocol and countersigning a PDF share. */
import { element } from "./dom.js";
import { text } from "./language.js";
import { connect, server } from "./shell.js";
import { Trouble } from "./trouble.js";
import { unlocked } from "./unlock.js";

/**
 * Resolves to whether the key that the page has named can sign now.
 *
 * @param {() => Promise<void>} renewed shows the page again, where another tab has changed the key
 */
export async function readyToSign(renewed) {
  const named = server().key;
  await connect();
  if (server().key !== named) {
    await renewed();
    throw new Trouble("signer");
  }
  return unlocked();
}

/** Says beside the buttons that something slow is under way, until it ends. @template T @param {string} words @param {Promise<T>} task */
export async function underWay(words, task) {
  const note = element("p", { id: "under-way", role: "status" }, element("progress"), " ", words);
  document.querySelector("#outputs h2")?.after(note);
  return task.finally(() => note.remove());
}

export const signedLine = () => element("p", { class: "holds" }, element("strong", {}, text("sign.done")));
