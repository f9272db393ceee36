/** The options that are folded away. Those in force are named on their heading, so that none acts unseen. */
import { byId } from "./dom.js";
import { chosenLanguage, language, text } from "./language.js";

export const angles = byId("angles", HTMLSelectElement);
/** The pane has none, since it reads no drawings. */
const layers = /** @type {HTMLInputElement | null} */ (document.getElementById("layers"));

const formulas = byId("formulas", HTMLInputElement);

const STORED = "obrazac.formulas";
/** `true` or `false` where the user has chosen in this tab; empty where the settings decide. */
let chosenFormulas = "";
try {
  chosenFormulas = sessionStorage.getItem(STORED) ?? "";
} catch {
  // Where storage is forbidden, the choice lasts until a reload.
}

/** @param {string} choice */
export function chooseFormulas(choice) {
  chosenFormulas = choice;
  try {
    sessionStorage.setItem(STORED, choice);
  } catch {
    // As above.
  }
}

/** Shows the options, with the settings' choice of formulas unless the user has made one. @param {boolean} bySettings */
export function showOptions(bySettings) {
  formulas.checked = chosenFormulas ? chosenFormulas === "true" : bySettings;
  nameOptions();
}

/** @typedef {{angles: string, layers: string}} Chosen */

/** Those that bear on the result. @returns {Chosen} */
export const chosenOptions = () => ({ angles: angles.value, layers: layers?.value.trim() ?? "" });

/** @param {Chosen} [chosen] by default none */
export function chooseOptions(chosen = { angles: "", layers: "" }) {
  angles.value = chosen.angles;
  if (layers) layers.value = chosen.layers;
  nameOptions();
}

/** As if they had been typed among the options. @param {string[]} names none to go by the layers' names */
export function chooseLayers(names) {
  if (!layers) return;
  layers.value = names.join(", ");
  layers.dispatchEvent(new Event("change", { bubbles: true }));
}

/** The query of a job on a file. @param {string} name */
export const choices = (name) => ({
  name,
  lang: chosenLanguage(),
  fallback: language(),
  ...chosenOptions(),
  formulas: chosenFormulas,
  distinct: "true",
});

/** In words; empty where none is chosen. */
export const optionsInForce = () =>
  [angles.value && angles.selectedOptions[0].text, chosenOptions().layers, formulas.checked && text("formulas.short")]
    .filter(Boolean)
    .join("; ");

function nameOptions() {
  const inForce = optionsInForce();
  const heading = byId("options", HTMLElement);
  heading.textContent = inForce ? `${text("options")}: ${inForce}` : text("options");
  heading.classList.toggle("warning", inForce !== "");
}

formulas.addEventListener("change", () => chooseFormulas(String(formulas.checked)));
byId("options", HTMLElement).parentElement?.addEventListener("change", nameOptions);
