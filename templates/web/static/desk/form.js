// The form. It shows what is given or needed, and never takes back a field that it has once shown.

import { button, byId, fill } from "../shell/dom.js";
import { notify } from "../shell/notice.js";
import { language, say } from "../shell/words.js";
import { partsOf } from "./form-parts.js";
import { Selected } from "./selected.js";
import { Sketch } from "./sketch.js";
import { Steps, laidOut } from "./steps.js";
import { isMapping, keyOf, pathOf, setValue, valueAt, withoutUnit } from "./values.js";

const MOST_CAUSES = 5;
const KEYS_IN_TEXT = /[a-z_][a-z\d_]*(?:\.\w+)*/g;
const flattened = (parts) => parts.flatMap((part) => [part, ...flattened(part.children)]);
const isUnder = (key, start) => key === start || key.startsWith(`${start}.`);
const isSame = (first, second) => JSON.stringify(first) === JSON.stringify(second);

export class Form {
  #shown = new Set();
  /** The keys that the checks have asked for at some time. */
  #asked = new Set();
  /** `{tone, text, action}` by key, from the last check. */
  #notes = new Map();
  #parts;
  #byKey;
  #steps;
  /** `{at, sketch}` for each design that has one. */
  #sketches;
  #hovered;

  /** `attach` lets the user choose a file for a list, and gives its name. */
  constructor({ top, steps, designs, clauses }, state, { onChange, explain, attach, removePart, renamePart }) {
    Object.assign(this, { top, steps, clauses, state, onChange, explain, attach, removePart, renamePart });
    this.selected = new Selected(this, designs.map(({ at }) => at));
    this.#sketches = designs.filter(({ sketch }) => sketch).map(({ at, sketch }) => ({ at, sketch: new Sketch(this.#within(at), sketch) }));
    byId("form").onpointerover = ({ target }) => (this.#hovered = target);
    byId("form").onpointerleave = () => (this.#hovered = undefined);
    this.build();
  }

  build() {
    const { scrollTop } = byId("panel-inputs");
    this.#parts = partsOf(this, this.top, this.state.values);
    this.#byKey = new Map(flattened(this.#parts).map((part) => [part.key, part]));
    this.#steps = new Steps(laidOut(this, this.steps, this.#parts));
    this.#update();
    for (const { sketch } of this.#sketches) sketch.draw();
    byId("panel-inputs").scrollTop = scrollTop;
  }

  /** The sketch that opens the step with these keys, if any. */
  sketchOf(keys) {
    return this.#sketches.find(({ at, sketch }) => keys.includes(keyOf([...at, pathOf(sketch.keys.across)[0]])))?.sketch.element;
  }

  valueAt(path) {
    return valueAt(this.state.values, path);
  }

  /** Positions in the key make no difference. */
  fieldOf(key) {
    const { field: start, rest } = this.#startOf(key);
    const names = rest.filter((part) => typeof part === "string");
    return names.reduce((field, name) => (field?.item ?? field)?.fields.find((each) => each.name === name), start);
  }

  set(path, value) {
    this.selected.through(() => setValue(this.state.values, path, value));
    this.#notes.delete(keyOf(path));
    this.#byKey.get(keyOf(path))?.note.classList.add("outdated");
    this.#sketchFor(keyOf(path))?.sketch.draw();
    this.onChange();
  }

  /** For a value that does not come from its own box. */
  put(path, value) {
    this.set(path, value);
    this.build();
  }

  add(path, value) {
    this.put(path, value);
    const { children } = this.#byKey.get(keyOf(path));
    this.goTo(Array.isArray(value) ? children.at(-1).key : keyOf(path));
  }

  remove(path, title) {
    const isItem = typeof path.at(-1) === "number";
    const whole = isItem ? path.slice(0, -1) : path;
    // Without its last item a list is not given, rather than said to be empty.
    const removed = isItem && this.valueAt(whole).length === 1 ? whole : path;
    this.#undoably(say("removed", { title }), [keyOf(whole)], () => {
      this.selected.through(() => setValue(this.state.values, removed, undefined), removed);
    });
    this.#nearest(keyOf(whole))?.element.focus({ preventScroll: true });
  }

  /** What was given another way is cleared, since the two would be refused together. */
  switchWay(ways, way) {
    const others = ways.parts.filter((part) => !way.parts.includes(part) && ways.says(part));
    const clear = () => this.selected.through(() => {
      (this.state.ways ??= {})[ways.key] = ways.ways.indexOf(way);
      for (const part of others) setValue(this.state.values, part.path, undefined);
      for (const part of ways.unopened(way)) setValue(this.state.values, part.path, {});
    });
    const titles = others.map((part) => part.field.title).join("; ");
    this.#undoably(titles && say("removed", { title: titles }), ways.parts.map((part) => part.key), clear);
    this.goTo(way.parts[0].key);
  }

  /** Values that the series calls for. Each is marked as such for as long as it stands. */
  take(picks) {
    this.#undoably(say("picked", { count: picks.length }), picks.map(({ key }) => key), () => {
      for (const { key, value } of picks) setValue(this.state.values, pathOf(key), structuredClone(value));
      this.selected.add(picks.map(({ key }) => key));
    });
  }

  /** The reviewer has found the selected value on the drawings. */
  vouchFor(key) {
    const strike = () => (this.selected.keys = this.selected.keys.filter((each) => each !== key));
    this.#undoably(say("vouched", { title: this.titleOf(key) }), [key], strike);
  }

  /** Shows every field of a section. */
  reveal(part) {
    const first = part.children.find((child) => child.element.hidden && this.#isAllowed(child));
    for (const child of flattened(part.children)) this.#shown.add(child.key);
    this.#update();
    this.goTo(first.key);
  }

  goTo(key) {
    const part = this.#askedFor(key);
    if (!part) return;
    this.#shown.add(part.key);
    if (!this.#isAllowed(part)) this.#shown.add(part.ways.chosen.parts[0].key);
    this.#update();
    const target = this.#isAllowed(part) ? (part.control ?? part.element) : part.ways.select;
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: "nearest" });
  }

  pointAt(key) {
    const { at, sketch } = this.#sketchFor(key) ?? {};
    sketch?.point(keyOf(pathOf(key).slice(at.length)));
  }

  titleOf(key) {
    let { field, rest } = this.#startOf(key);
    const titles = field.at ? [field.title] : [];
    for (const part of rest) {
      if (typeof part === "number" && titles.length) titles.push(`${titles.pop()} ${part + 1}`);
      else titles.push((field = (field?.item ?? field)?.fields.find((each) => each.name === part))?.title ?? part);
    }
    return titles.join(" › ");
  }

  /** A message that names keys, with their titles instead. `near` is the key that it is about. */
  withTitles(text, near = "") {
    const section = near.slice(0, near.lastIndexOf(".") + 1);
    const design = keyOf([...(this.#startOf(near).field.at ?? []), ""]);
    return text.replace(KEYS_IN_TEXT, (word, at) => {
      if (/[«“]/.test(text[at - 1] ?? "") && this.#byKey.has(near) && this.fieldOf(near)) return this.fieldOf(section + word)?.title ?? word;
      const key = word.includes(".") && [design + word, word].find((each) => this.fieldOf(each));
      return key ? `«${this.titleOf(key)}»` : word;
    });
  }

  /** A value as its box would show it. */
  worded(key, value, field = this.fieldOf(key)) {
    if (Array.isArray(value)) return value.map((item) => this.worded(key, item, field.item)).join("; ") || say("none");
    if (isMapping(value)) return `(${Object.entries(value).map(([name, item]) => this.worded(`${key}.${name}`, item)).join(", ")})`;
    const bare = withoutUnit(value, field);
    const shown = field.kind === "measure" && language === "ru" ? bare.replace(".", ",") : bare;
    return field.choices.find(([word]) => word === value)?.[1] ?? (bare === value ? shown : `${shown} ${field.unit}`);
  }

  /** What the checks lack, as the form asks for it and in its order. */
  needed(report) {
    const asked = new Map();
    for (const { key, title, provisions } of report.needed) {
      const part = this.#askedFor(this.#onTheSite(key));
      const isOwn = part && (part.key === key || part !== this.#nearest(key));
      const entry = isOwn ? { key: part.key, title: part.title, provisions } : { key, title, provisions };
      if (!asked.has(entry.key)) asked.set(entry.key, entry);
    }
    const places = new Map([...byId("form").querySelectorAll("[data-key]")].map(({ dataset }, place) => [dataset.key, place]));
    const placeOf = ({ key }) => places.get(this.#nearest(key)?.key) ?? 0;
    return [...asked.values()].sort((a, b) => placeOf(a) - placeOf(b));
  }

  annotate({ report, problems }) {
    // Errors say nothing of what is needed, so those notes stand until a report does.
    const notes = new Map(report ? [] : [...this.#notes].filter(([, { tone }]) => tone === "needed"));
    const note = (key, tone, text, action) => notes.set(this.#nearest(key)?.key, { tone, text, action });
    for (const key of report ? this.#asked : []) {
      if (this.#byKey.has(key) && this.valueAt(pathOf(key)) === undefined) note(key, "read", say("not_needed"));
    }
    for (const { key, value } of report?.inputs ?? []) {
      const part = this.#byKey.get(key);
      const count = part?.field.item?.kind === "measure" && this.valueAt(part.path)?.length;
      if (count) note(key, "read", say("read_as", { value, count }));
    }
    const { sources = {}, blanks = {}, values: imported } = this.state.told ?? {};
    for (const [key, how] of Object.entries(sources)) {
      const isKept = this.#byKey.has(key) && isSame(this.valueAt(pathOf(key)), valueAt(imported, pathOf(key)));
      if (isKept) note(key, "read", say("from_model", { how }));
    }
    for (const key of this.selected.keys.filter((each) => this.#byKey.has(each))) {
      note(key, "selected", say("picked_here"), button(".link", say("vouch"), () => this.vouchFor(key), { tabindex: -1 }));
    }
    for (const { key, value } of report?.assumptions ?? []) {
      if (this.#byKey.has(key)) note(key, "read", say("assumed_here", { value }));
    }
    const needed = report ? this.needed(report) : [];
    for (const { key, provisions } of needed) {
      const check = (this.clauses[provisions[0]] ?? provisions[0]) + (provisions.length > 1 ? "…" : "");
      note(key, "needed", blanks[key] ? say("not_in_model", { why: blanks[key] }) : say("needed_here", { check }));
      this.#asked.add(key);
    }
    for (const part of new Set(problems.map(({ key }) => this.#nearest(key)).filter(Boolean))) {
      const own = problems.filter(({ key }) => this.#nearest(key) === part).slice(0, MOST_CAUSES);
      const within = (key) => this.titleOf(key).slice(this.titleOf(part.key).length).replace(/^[ ›]+/, "");
      const placed = own.map(({ key, cause }) => [within(key), this.withTitles(cause, key)].filter(Boolean).join(": "));
      note(part.key, "error", placed.join("\n"));
    }
    this.#notes = notes;
    this.refresh();
    if (report) fill(byId("tab-inputs").querySelector(".count"), needed.length || "");
  }

  /** What the user is typing in, or pointing at, stays where it is on the screen. */
  refresh() {
    const form = byId("form");
    const inSight = (element) => form.contains(element) && element.getBoundingClientRect().bottom > 0
      && element.getBoundingClientRect().top < innerHeight;
    const anchor = [document.activeElement, this.#hovered].find(inSight);
    const before = anchor?.getBoundingClientRect().top;
    this.#update();
    const panel = byId("panel-inputs");
    const scroller = getComputedStyle(panel).overflowY === "auto" ? panel : document.scrollingElement;
    if (anchor) scroller.scrollTop += anchor.getBoundingClientRect().top - before;
  }

  /** The form of the building's part in which the key lies, or else the whole form. */
  #startOf(key) {
    const field = this.top.fields.find(({ at }) => at && isUnder(key, keyOf(at))) ?? this.top;
    return { field, rest: pathOf(key).slice(field.at?.length ?? 0) };
  }

  /** What a part lacks of the site is asked for once, of the whole building. */
  #onTheSite(key) {
    const { fact, role } = (this.#startOf(key).field.at && this.fieldOf(key)) || {};
    const shared = fact && role === "site" && this.#byKey.get("site").children.find(({ field }) => field.fact === fact);
    return shared && this.valueAt(shared.path) === undefined ? shared.key : key;
  }

  /** The form as one design in it sees it, with keys and paths that start at that design. */
  #within(at) {
    const byKey = (name) => (key) => this[name](keyOf([...at, ...pathOf(key)]));
    const byPath = (name) => (path, ...rest) => this[name]([...at, ...path], ...rest);
    const named = (names, way) => Object.fromEntries(names.map((name) => [name, way(name)]));
    return { ...named(["fieldOf", "titleOf", "goTo"], byKey), ...named(["valueAt", "put", "remove"], byPath) };
  }

  #sketchFor(key) {
    return this.#sketches.find(({ at }) => key.startsWith(keyOf([...at, ""])));
  }

  #undoably(notice, keys, change) {
    const before = structuredClone(this.state.values);
    const rebuild = () => {
      for (const key of this.#notes.keys()) if (keys.some((each) => isUnder(key ?? "", each))) this.#notes.delete(key);
      this.build();
      this.onChange();
    };
    change();
    rebuild();
    if (notice) notify(notice, { undo: () => ((this.state.values = before), rebuild()) });
  }

  #nearest(key) {
    return this.#byKey.get(key) ?? (key.includes(".") ? this.#nearest(key.slice(0, key.lastIndexOf("."))) : undefined);
  }

  #askedFor(key) {
    const part = this.#nearest(key);
    return (part?.ways && !this.#isAllowed(part) && part.ways.standIn(part)) || part;
  }

  #isAllowed(part) {
    return part.ways?.allows(part) ?? true;
  }

  #update() {
    const isAll = byId("show-all").checked;
    const update = (part, isWanted) => {
      const note = this.#notes.get(part.key);
      const isRefusedBlank = note?.tone === "error" && isSame(this.valueAt(part.path), {});
      // A section that is one way to give something has no use in part.
      if (part.ways?.says(part)) for (const child of flattened(part.children)) this.#shown.add(child.key);
      const asksForAll = part.isUnfolded || (part.field.kind === "section" && (note?.tone === "needed" || isRefusedBlank));
      const shownChildren = part.children.filter((child) => update(child, asksForAll));
      const isAsked = isWanted || ["needed", "error"].includes(note?.tone);
      if (isAsked || this.valueAt(part.path) !== undefined) this.#shown.add(part.key);
      const isAllowed = this.#isAllowed(part);
      const isShown = isAllowed && (isAll || this.#shown.has(part.key) || shownChildren.length > 0);
      part.element.hidden = !isShown;
      part.element.dataset.tone = (isAllowed && note?.tone) || "";
      part.control?.setAttribute("aria-invalid", note?.tone === "error");
      fill(part.note, note?.text, note?.action).classList.remove("outdated");
      part.note.title = note?.text ?? "";
      for (const ways of part.alternatives ?? []) this.#updateWays(ways);
      if (part.more) {
        const count = part.children.filter((child) => this.#isAllowed(child)).length - shownChildren.length;
        fill(part.more, say("more_fields", { count })).hidden = !count;
      }
      return isShown;
    };
    // The top level has no section to be unfolded from, so it is always shown.
    for (const part of this.#parts) update(part, true);
    this.#steps.update();
  }

  /** A check that only another way would serve says so at the choice, and its field stays away. */
  #updateWays(ways) {
    const wanted = ways.parts.find((part) => !ways.allows(part) && this.#notes.get(part.key)?.tone === "needed");
    fill(ways.note, wanted && say("other_way", { way: ways.wayOf(wanted).title }));
    ways.element.dataset.tone = wanted ? "needed" : "";
    ways.update();
  }
}
