/** The dialog in which blank forms are chosen, to come in one workbook. */
import { troubleOf } from "./answer.js";
import { post } from "./api.js";
import { button, choice, dialog, element } from "./dom.js";
import { save } from "./downloads.js";
import { language, text } from "./language.js";
import { angles } from "./options.js";
import { run, server } from "./shell.js";

const UNITS = /** @type {const} */ (["dmmss", "deg", "gon"]);

export function offerBlanks() {
  const forms = [...server().forms].sort((a, b) => a.title.localeCompare(b.title, language()));
  const boxes = forms.map(({ name }) => element("input", { type: "checkbox", value: name }));
  const ticked = () => boxes.filter(({ checked }) => checked).map(({ value }) => value);
  const units = [
    { id: "", title: text("blank.unit.default") },
    ...UNITS.map((id) => ({ id, title: text(`angles.${id}`) })),
  ];
  const unit = choice({ id: "blank-unit" }, units, angles.value);
  const accept = element("button", { id: "download-blanks", class: "primary", disabled: "" }, text("blank.download"));
  const download = async () => {
    const answer = await post("blank", { form: ticked().join(), lang: language(), angles: unit.value });
    const [file] = answer.files ?? [];
    if (!file) throw troubleOf(answer);
    save(file);
  };
  const choosing = dialog(
    text("blank.title"),
    () => {
      choosing.close();
      run(download);
    },
    element("p", { class: "hint" }, text("blank.hint")),
    element("div", { id: "blanks" }, ...forms.map(({ title }, at) => element("label", {}, boxes[at], title))),
    element(
      "div",
      { class: "foot" },
      element("label", {}, text("blank.unit"), unit),
      element(
        "p",
        { class: "row" },
        accept,
        button({}, () => choosing.close(), text("cancel")),
      ),
    ),
  );
  choosing.addEventListener("change", () => accept.toggleAttribute("disabled", !ticked().length));
}
