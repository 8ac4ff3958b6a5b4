// Builds the form's elements from the server's description of the fact models.
// A part is `{key, title, element, note, children}`; form.js decides which are shown, and writes their notes.

import { button, fill, h } from "../shell/dom.js";
import { say } from "../shell/words.js";
import { controlFor } from "./controls.js";
import { helpFor } from "./help.js";
import { laidOut } from "./steps.js";
import { isKept, isMapping, keyOf, valueAt } from "./values.js";
import { Ways } from "./ways.js";

const isGroup = (field) => field.kind === "section" || field.kind === "list";
const isText = (value) => typeof value === "string";
const isOneLine = (field) => !isGroup(field) || (field.kind === "list" && !isGroup(field.item));

function fits(field, value) {
  if (value === undefined) return true;
  if (field.kind === "section") return isMapping(value);
  if (field.kind === "list") return Array.isArray(value) && (!isOneLine(field) || value.every(isText));
  return isText(value);
}

/** `form` takes the edits. */
export function partsOf(form, section, values = {}, path = [], trail = []) {
  const places = section.fields.map((field) => field.at ?? [field.name]);
  const known = section.fields.map((field, each) => partFor(form, field, valueAt(values, places[each]), [...path, ...places[each]], trail));
  const unknown = Object.keys(values).filter((name) => !places.some(([first]) => first === name) && !section.fixed?.includes(name));
  return [...known, ...unknown.map((name) => partFor(form, { title: name }, values[name], [...path, name], trail))];
}

function partFor(form, field, value, path, above) {
  const key = keyOf(path);
  const trail = [...above, field.title];
  const part = { key, path, field, trail, title: trail.join(" › "), children: [] };
  part.note = h("p.note", { id: `note-${key}` });
  const isPlain = field.kind && fits(field, value);
  const isInFile = field.source && isMapping(value) && !isKept(value);
  const build = isInFile ? inFile : !isPlain ? asIs : isOneLine(field) ? input : field.kind === "list" ? list : field.steps ? inSteps : section;
  part.element = build(form, part, value);
  part.element.dataset.key = key;
  return part;
}

function removal(form, { path, title }) {
  return button(".link.remove", say("remove"), () => form.remove(path, title), { "aria-label": `${say("remove")}: ${title}` });
}

function input(form, part, value) {
  const { field, key, path, note } = part;
  const id = `input-${key}`;
  const control = controlFor(field, value, id, (typed) => form.set(path, typed));
  if (field.names_a_file) {
    const choose = async () => form.put(path, await form.attach());
    control.append(button(".link.unit", say("choose"), choose, { "aria-label": `${say("choose")}: ${field.title}` }));
  }
  const [symbol, index] = field.symbol?.split("_") ?? [];
  const label = h("label", { for: id, id: `${id}-label` }, field.title, symbol && h("i", {}, `\u00a0${symbol}`, index && h("sub", {}, index)));
  const { ask, help } = helping(form, field);
  part.control = control.querySelector("input, select") ?? control;
  part.control.setAttribute("aria-describedby", `${id}-unit ${note.id}`);
  const onkeydown = (event) => event.key === "F1" && (event.preventDefault(), ask.click());
  return h("div.field", { onkeydown, onfocusin: () => form.pointAt(key) }, label, control, ask, note, help);
}

/** The button is out of the tab order, so that Tab goes from box to box; F1 presses it. */
function helping(form, field) {
  const help = h("div", { hidden: true });
  const ask = button(".ask", "?", () => {
    fill(help, helpFor(field, form)).hidden = !help.hidden;
    ask.setAttribute("aria-expanded", !help.hidden);
  }, { "aria-label": say("help", { title: field.title }), title: say("help_key"), "aria-expanded": "false", tabindex: -1 });
  return { ask, help };
}

/** A list that stays in a table or a drawing: the form holds the file's name, and how to read it. */
function inFile(form, part, value) {
  const { field, path, trail } = part;
  part.children = partsOf(form, field.source, value, path, trail);
  part.isUnfolded = true;
  return group(part, removal(form, part), part.children.map((child) => child.element));
}

/** What no box can hold: a long list, an unknown key, or a value of the wrong shape. It can only be removed. */
function asIs(form, part, value) {
  const content = isKept(value) ? say("long_list", { count: value.count }) : h("code", {}, JSON.stringify(value).slice(0, 300));
  return group(part, removal(form, part), h("p.small", {}, content));
}

function group(part, action, ...content) {
  const title = h(`h${Math.min(part.path.length + 2, 6)}`, {}, part.field.heading ?? part.field.title);
  const attributes = { role: "group", "aria-label": part.field.title, tabindex: -1 };
  return h("div.group", attributes, h("header", {}, title, action), part.note, content);
}

/** A part of a building keeps the steps of its own series. */
function inSteps(form, part, value) {
  const { field, path, trail } = part;
  part.children = partsOf(form, field, value, path, trail);
  part.isUnfolded = true;
  const name = part.children.find((child) => child.field.name === "name");
  name.element.addEventListener("change", () => form.renamePart(path.at(-1), field.title));
  const step = ({ title, content }) => h("section.step", {}, h("h3", {}, title), content);
  const drop = () => confirm(say("remove_part_sure", { name: field.title })) && form.removePart(path.at(-1));
  const remove = !field.isSole && button(".link", say("remove_part"), drop);
  const attributes = { role: "group", "aria-label": field.title, tabindex: -1 };
  return h("div", attributes, h("p.small.part", {}, field.heading, remove), part.note, laidOut(form, field.steps, part.children).map(step));
}

const meaningOf = ({ meaning }) => (meaning ? h("p.small.meaning", {}, meaning) : null);

function section(form, part, value) {
  const { field, path, trail, title } = part;
  if (field.optional && value === undefined) {
    const label = { "aria-label": `${say("add_topic")}: ${title}` };
    return group(part, button(".link.add", `+ ${say("add_topic")}`, () => form.add(path, {}), label), meaningOf(field));
  }
  part.children = partsOf(form, field, value, path, trail);
  part.more = button(".link.more", "", () => form.reveal(part));
  const action = field.optional && removal(form, part);
  part.alternatives = field.alternatives.map((each, position) => new Ways(form, each, path, part.children, position));
  const placed = (child) => (!child.ways ? child.element : child === child.ways.parts[0] && [child.ways, ...child.ways.parts].map((each) => each.element));
  return group(part, action, !field.optional && meaningOf(field), part.children.map(placed), part.more);
}

function list(form, part, items) {
  const { field, path, trail, title } = part;
  part.children = (items ?? []).map((item, position) => {
    const numbered = { ...field.item, title: `${field.title} ${position + 1}`, heading: say("item", { number: position + 1 }) };
    return partFor(form, numbered, item, [...path, position], trail.slice(0, -1));
  });
  const append = () => form.add(path, [...(form.valueAt(path) ?? []), field.item.kind === "list" ? [] : {}]);
  const isFull = field.most !== null && part.children.length >= field.most;
  const add = !isFull && button(".link.add", `+ ${say("add")}`, append, { "aria-label": `${say("add")}: ${title}` });
  if (items?.length) return group(part, null, meaningOf(field), part.children.map((child) => child.element), add);
  const attach = async () => form.add(path, { file: await form.attach() });
  const fromFile = field.source && button(".link.add", say("from_file"), attach, { "aria-label": `${say("from_file")}: ${title}` });
  const onchange = ({ target }) => form.set(path, target.checked ? [] : undefined);
  const none = h("label.small", {}, h("input", { type: "checkbox", checked: Boolean(items), onchange }), ` ${say("none")}`);
  return group(part, [!field.fewest && none, fromFile, add], meaningOf(field));
}
