/**
 * Makes an element. Strings become text, so nothing from a workbook is ever read as markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @param {Record<string, string>} attributes
 * @param {{id: string, title: string}[]} choices
 * @param {string} value the id of the one that is chosen
 * @param {(id: string) => void} [changed]
 */
export function choice(attributes, choices, value, changed) {
  const made = element(
    "select",
    attributes,
    ...choices.map(({ id, title }) => new Option(title, id, false, id === value)),
  );
  made.addEventListener("change", () => changed?.(made.value));
  return made;
}

/** Replaces an element's content. If the keyboard was in it, it stays on the control of the same id. @param {Element} area @param {(Node | string)[]} content */
export function renew(area, ...content) {
  const focused = area.contains(document.activeElement) ? document.activeElement?.id : "";
  area.replaceChildren(...content);
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** Shows a dialog, which goes away when it is closed. Enter in a field presses its first button. @param {string} title @param {() => void} accept @param {Node[]} content */
export function dialog(title, accept, ...content) {
  const form = element("form", {}, element("h2", {}, title), ...content);
  const made = element("dialog", { "aria-label": title }, form);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    accept();
  });
  made.addEventListener("close", () => made.remove());
  document.body.append(made);
  made.showModal();
  return made;
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`There is no #${id}.`);
  return found;
}

/** @type {(attributes: Record<string, string>, action: () => void, ...children: (Node | string)[]) => HTMLButtonElement} */
export function button(attributes, action, ...children) {
  const made = element("button", { type: "button", ...attributes }, ...children);
  made.addEventListener("click", action);
  return made;
}
