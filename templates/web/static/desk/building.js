// Adds a part to a building, or renames one.

import { closeDialog, showDialog } from "../shell/dialog.js";
import { h } from "../shell/dom.js";
import { say } from "../shell/words.js";

/** The building's values, with its supports and joints following the part that was called `old`. */
export function withPartRenamed(values, position, old) {
  const name = values.parts[position].name ?? String(position + 1);
  const isShared = values.parts.some((part, other) => other !== position && part.name === name);
  const followed = (_, value) => (value === old && !isShared ? name : value);
  const links = Object.entries(values).filter(([key]) => ["supports", "joints"].includes(key));
  return { ...values, ...JSON.parse(JSON.stringify(Object.fromEntries(links), followed)) };
}

/** Asks for a name and a document. `onPart` hears the blank part. */
export function askForPart(parts, onPart) {
  const option = ({ dataset }) => h("option", { value: dataset.series }, dataset.title);
  const series = h("select", { id: "part-series" }, [...document.querySelectorAll("#start [data-series]")].map(option));
  const name = h("input", { id: "part-name", type: "text", required: true, pattern: ".*\\S.*", placeholder: say("part_sample"), autocomplete: "off" });
  const isTaken = () => parts.some((part) => String(part.name).toLowerCase() === name.value.trim().toLowerCase());
  name.addEventListener("input", () => name.setCustomValidity(isTaken() ? say("part_taken") : ""));
  const onsubmit = (event) => {
    event.preventDefault();
    closeDialog();
    onPart({ series: series.value, name: name.value.trim() });
  };
  showDialog(say("add_part"), h(
    "form.new-part",
    { onsubmit },
    h("p", {}, say("part_lead")),
    h("label", {}, say("part_name"), name),
    h("label", {}, say("part_series"), series),
    h("button.primary", {}, say("add")),
  ));
  name.focus();
}
