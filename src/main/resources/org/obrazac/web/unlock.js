/** Asks for a key's password or a card's PIN. They go to the server, which tries them once, and are stored nowhere. */
import { refusal } from "./answer.js";
import { post } from "./api.js";
import { button, dialog, element } from "./dom.js";
import { language, text } from "./language.js";
import { connect, server } from "./shell.js";

/** Resolves to whether the key can sign now. It asks only if the server lacks something. @returns {Promise<boolean>} */
export async function unlocked() {
  await connect();
  const { asks } = server();
  if (!asks.length) return true;
  return new Promise((resolve, reject) => {
    const fields = asks.map((secret) => element("input", { id: secret, type: "password", autocomplete: "off" }));
    const complaint = element("div");
    const accept = element("button", { id: "unlock", class: "primary" }, text("unlock"));
    const attempt = async () => {
      // A second press must not spend another of the card's few tries.
      accept.disabled = true;
      const typed = JSON.stringify(Object.fromEntries(fields.map((field) => [field.id, field.value])));
      for (const field of fields) field.value = "";
      const answer = await post("unlock", { lang: language() }, new Blob([typed]));
      if (answer.status === "passed") return connect().then(() => asking.close("unlocked"));
      complaint.replaceChildren(refusal(answer));
      accept.disabled = false;
      fields[0].focus();
    };
    const asking = dialog(
      text("unlock"),
      () =>
        attempt().catch((error) => {
          reject(error);
          asking.close();
        }),
      element("p", {}, server().signer),
      ...asks.map((secret, at) => element("label", {}, text(`unlock.${secret}`), fields[at])),
      element("p", { class: "hint" }, text("unlock.hint")),
      complaint,
      element(
        "p",
        { class: "row" },
        accept,
        button({}, () => asking.close(), text("cancel")),
      ),
    );
    asking.addEventListener("close", () => resolve(asking.returnValue === "unlocked"));
  });
}
