/** The options that are folded away. Those in force are named on their heading, so that none acts unseen. */
import { byId } from "./dom.js";
import { chosenLanguage, language, text } from "./language.js";

export const angles = byId("angles", HTMLSelectElement);
/** The pane has none, since it reads no drawings. */
const layers = /** @type {HTMLInputElement | null} */ (document.getElementById("layers"));

/** @typedef {{angles: string, layers: string}} Chosen */

/** Those that bear on the result. @returns {Chosen} */
export const chosenOptions = () => ({ angles: angles.value, layers: layers?.value.trim() ?? "" });

/** @param {Chosen} [chosen] by default none */
export function chooseOptions(chosen = { angles: "", layers: "" }) {
  angles.value = chosen.angles;
  if (layers) layers.value = chosen.layers;
  nameOptions();
}

/** The query of a job on a file. @param {string} name */
export const choices = (name) => ({
  name,
  lang: chosenLanguage(),
  fallback: language(),
  ...chosenOptions(),
  distinct: "true",
});

/** In words; empty where none is chosen. */
export const optionsInForce = () =>
  [angles.value && angles.selectedOptions[0].text, chosenOptions().layers].filter(Boolean).join("; ");

export function nameOptions() {
  const inForce = optionsInForce();
  const heading = byId("options", HTMLElement);
  heading.textContent = inForce ? `${text("options")}: ${inForce}` : text("options");
  heading.classList.toggle("warning", inForce !== "");
}

byId("options", HTMLElement).parentElement?.addEventListener("change", nameOptions);
