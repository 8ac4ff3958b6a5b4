// The box in which one input is typed or chosen. `change` hears the new value; undefined is “not given”.

import { fill, h } from "../shell/dom.js";
import { say } from "../shell/words.js";
import { isBare, splitList, withUnit, withoutUnit } from "./values.js";

export function controlFor(field, value, id, change) {
  if (field.kind === "choice") return choice(field, value, id, change);
  if (field.kind !== "list") return single(field, value, id, change);
  if (field.item.kind !== "choice") return several(field, value, id, change);
  return (field.fewest === field.most ? inOrder : ticks)(field, value, id, change);
}

/** So many choices, whose order matters and which may repeat. They count once all are made. */
function inOrder(field, value = [], id, change) {
  const chosen = Array.from({ length: field.most }, (_, position) => value[position]);
  const one = (word, position) => choice(field.item, word, position ? `${id}.${position + 1}` : id, (picked) => {
    chosen[position] = picked;
    change(chosen.every(Boolean) ? [...chosen] : undefined);
  });
  const selects = chosen.map(one);
  for (const select of selects) select.setAttribute("aria-labelledby", `${id}-label`);
  return h("div.in-order", {}, selects);
}

function choice(field, value = "", id, change) {
  const choices = [["", say("not_chosen")], ...field.choices];
  // A wrong word from a file is shown as it is, with its error.
  if (!choices.some(([word]) => word === value)) choices.push([value, value]);
  const options = choices.map(([word, title]) => h("option", { value: word, selected: word === value }, title));
  return h("select", { id, onchange: ({ target }) => change(target.value || undefined) }, options);
}

function ticks(field, value = [], id, change) {
  const unknown = value.filter((word) => !field.item.choices.some(([known]) => known === word));
  const choices = [...field.item.choices, ...unknown.map((word) => [word, word])];
  const boxes = choices.map(([word]) => {
    const disabled = field.always.includes(word);
    return h("input", { type: "checkbox", value: word, checked: disabled || value.includes(word), disabled });
  });
  const labels = boxes.map((box, position) => h("label", {}, box, ` ${choices[position][1]}`));
  const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
  const onchange = () => change(ticked().length > field.always.length ? ticked() : undefined);
  return h("div.ticks", { id, role: "group", "aria-labelledby": `${id}-label`, onchange }, labels);
}

/** The unit stands beside the box only while it applies to what is in the box. */
function box(item, stored, { id, placeholder, isList }, split, change) {
  const text = stored.map((each) => withoutUnit(each, item)).join("; ");
  const input = h("input", { id, type: "text", value: text, placeholder, autocomplete: "off", spellcheck: "false" });
  const unit = h("span.unit", { id: `${id}-unit` }, item.unit);
  const applies = (each) => (item.bare ? isBare(each) : withoutUnit(each, item) !== each);
  unit.hidden = !item.unit || (stored.length > 0 && !stored.some(applies));
  input.addEventListener("input", () => {
    const typed = split(input.value);
    unit.hidden = !item.unit || (typed.length > 0 && !typed.some(isBare));
    change(typed.map((each) => withUnit(each, item)));
  });
  if (!item.offers.length) return h("div.box", {}, input, unit);
  const offers = h("datalist", { id: `${id}-offers` });
  input.setAttribute("list", offers.id);
  // Filled only when wanted: a catalogue has hundreds of entries, and a form dozens of such boxes.
  const list = () => {
    const before = isList ? input.value.slice(0, input.value.lastIndexOf(";") + 1).replace(/;$/, "; ") : "";
    if (offers.dataset.before === before) return;
    fill(offers, item.offers.map((offer) => h("option", { value: before + offer }))).dataset.before = before;
  };
  for (const event of ["focus", "input"]) input.addEventListener(event, list);
  return h("div.box", {}, input, unit, offers);
}

function single(field, value, id, change) {
  const placeholder = field.sample ? say("for_example", { sample: field.sample }) : field.offers.length ? say("type_or_pick") : undefined;
  const whole = (text) => [text.trim()].filter(Boolean);
  return box(field, value === undefined ? [] : [value], { id, placeholder }, whole, ([typed]) => change(typed));
}

function several(field, value, id, change) {
  const none = h("input", { type: "checkbox", checked: value?.length === 0 });
  const split = (text) => splitList(text, field.item);
  const typed = box(field.item, value ?? [], { id, placeholder: say("list_hint"), isList: true }, split, (items) => {
    none.checked = false;
    change(items.length ? items : undefined);
  });
  // An empty list says “there are none”, which a blank box does not.
  none.addEventListener("change", () => {
    typed.firstChild.value = "";
    change(none.checked ? [] : undefined);
  });
  return field.fewest ? typed : h("div", {}, typed, h("label.small.none", {}, none, ` ${say("none")}`));
}
