/** The layers of a drawing, among which the user ticks those that hold the parcels. */
import { button, element } from "./dom.js";
import { text } from "./language.js";
import { chooseLayers, chosenOptions } from "./options.js";

/** @import {Answer} from "./api.js" */

/** Nothing for another kind of file. It is unfolded where the choice may be what is wrong. @param {Answer} answer */
export function layerChoice(answer) {
  const layers = answer.page?.layers ?? [];
  if (layers.length < 2) return [];
  const boxes = layers.map(({ name, read }) =>
    Object.assign(document.createElement("input"), { type: "checkbox", value: name, checked: read }),
  );
  const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
  const apply = button({ id: "read-layers" }, () => chooseLayers(ticked()), text("layers.read"));
  const list = element(
    "div",
    { id: "layer-list" },
    ...layers.map(({ name, lines, texts }, at) =>
      element(
        "label",
        {},
        boxes[at],
        element(
          "span",
          {},
          name,
          " ",
          element("span", { class: "hint" }, `${text("layers.lines", lines)}, ${text("layers.texts", texts)}`),
        ),
      ),
    ),
  );
  const allow = () => apply.toggleAttribute("disabled", !ticked().length);
  list.addEventListener("change", allow);
  allow();
  const chosen = chosenOptions().layers !== "";
  const reset = chosen
    ? [" ", button({ id: "reset-layers", class: "link" }, () => chooseLayers([]), text("layers.reset"))]
    : [];
  const folded = element(
    "details",
    { id: "layer-choice" },
    element("summary", {}, text("layers.title", `${ticked().length} / ${layers.length}`)),
    list,
    element("p", {}, apply, ...reset),
  );
  folded.toggleAttribute("open", chosen || answer.status !== "passed");
  return [element("section", {}, folded)];
}
