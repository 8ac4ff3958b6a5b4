// The form. It shows what is given or needed, and never takes back a field that it has once shown.

import { byId, fill } from "../shell/dom.js";
import { notify } from "../shell/notice.js";
import { say } from "../shell/words.js";
import { partsOf } from "./form-parts.js";
import { keyOf, setValue, valueAt } from "./values.js";

const MOST_PROVISIONS = 3;
const MOST_CAUSES = 5;
const flattened = (parts) => parts.flatMap((part) => [part, ...flattened(part.children)]);
const isUnder = (key, start) => key === start || key.startsWith(`${start}.`);

export class Form {
  #shown = new Set();
  /** `{tone, text}` by key, from the last check. */
  #notes = new Map();
  #parts;
  #byKey;
  #hovered;

  constructor(top, state, { onChange, explain }) {
    Object.assign(this, { top, state, onChange, explain });
    byId("form").onpointerover = ({ target }) => (this.#hovered = target);
    byId("form").onpointerleave = () => (this.#hovered = undefined);
    this.build();
  }

  build() {
    this.#parts = partsOf(this, this.top, this.state.values);
    this.#byKey = new Map(flattened(this.#parts).map((part) => [part.key, part]));
    this.#update();
    fill(byId("form"), this.#parts.map((part) => part.element));
  }

  valueAt(path) {
    return valueAt(this.state.values, path);
  }

  set(path, value) {
    setValue(this.state.values, path, value);
    this.#notes.delete(keyOf(path));
    this.#byKey.get(keyOf(path)).note.classList.add("outdated");
    this.onChange();
  }

  add(path, value) {
    this.set(path, value);
    this.build();
    const { children } = this.#byKey.get(keyOf(path));
    this.goTo(Array.isArray(value) ? children.at(-1).key : keyOf(path));
  }

  remove(path, title) {
    const before = structuredClone(this.state.values);
    const isItem = typeof path.at(-1) === "number";
    const whole = isItem ? path.slice(0, -1) : path;
    // Without its last item a list is not given, rather than said to be empty.
    setValue(this.state.values, isItem && this.valueAt(whole).length === 1 ? whole : path, undefined);
    const rebuild = () => {
      for (const key of this.#notes.keys()) if (isUnder(key, keyOf(whole))) this.#notes.delete(key);
      this.build();
      this.#nearest(keyOf(whole))?.element.focus({ preventScroll: true });
      this.onChange();
    };
    rebuild();
    notify(say("removed", { title }), { undo: () => ((this.state.values = before), rebuild()) });
  }

  /** Shows every field of a section. */
  reveal(part) {
    const first = part.children.find((child) => child.element.hidden);
    for (const child of flattened(part.children)) this.#shown.add(child.key);
    this.#update();
    this.goTo(first.key);
  }

  goTo(key) {
    const part = this.#nearest(key);
    if (!part) return;
    this.#shown.add(part.key);
    this.#update();
    const target = part.control ?? part.element;
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: "nearest" });
  }

  titleOf(key) {
    const part = this.#nearest(key);
    return part ? part.title + key.slice(part.key.length).replaceAll(".", " › ") : key;
  }

  annotate({ report, problems }) {
    // Errors say nothing of what is needed, so those notes stand until a report does.
    const notes = new Map(report ? [] : [...this.#notes].filter(([, { tone }]) => tone === "needed"));
    const note = (key, tone, text) => notes.set(this.#nearest(key)?.key, { tone, text });
    for (const { key, value } of report?.inputs ?? []) {
      const part = this.#byKey.get(key);
      const count = part?.field.item?.kind === "measure" && this.valueAt(part.path)?.length;
      if (count) note(key, "read", say("read_as", { value, count }));
    }
    for (const { key, value } of report?.assumptions ?? []) {
      if (this.#byKey.has(key)) note(key, "read", say("assumed_here", { value }));
    }
    for (const { key, provisions } of report?.needed ?? []) {
      const listed = provisions.slice(0, MOST_PROVISIONS).join(", ") + (provisions.length > MOST_PROVISIONS ? "…" : "");
      note(key, "needed", say("needed_here", { provisions: listed }));
    }
    for (const part of new Set(problems.map(({ key }) => this.#nearest(key)).filter(Boolean))) {
      const own = problems.filter(({ key }) => this.#nearest(key) === part).slice(0, MOST_CAUSES);
      const placed = own.map(({ key, cause }) => [key.slice(part.key.length + 1), cause].filter(Boolean).join(": "));
      note(part.key, "error", placed.join("\n"));
    }
    this.#notes = notes;
    this.refresh();
    if (report) fill(byId("tab-inputs").querySelector(".count"), report.needed.length || "");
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

  #nearest(key) {
    return this.#byKey.get(key) ?? (key.includes(".") ? this.#nearest(key.slice(0, key.lastIndexOf("."))) : undefined);
  }

  #update() {
    const isAll = byId("show-all").checked;
    const update = (part, isWanted) => {
      const note = this.#notes.get(part.key);
      const asksForAll = note?.tone === "needed" && part.field.kind === "section";
      const shownChildren = part.children.filter((child) => update(child, asksForAll));
      const isAsked = isWanted || (note && note.tone !== "read");
      if (isAsked || this.valueAt(part.path) !== undefined) this.#shown.add(part.key);
      const isShown = isAll || this.#shown.has(part.key) || shownChildren.length > 0;
      part.element.hidden = !isShown;
      part.element.dataset.tone = note?.tone ?? "";
      part.control?.setAttribute("aria-invalid", note?.tone === "error");
      fill(part.note, note?.text).classList.remove("outdated");
      if (part.more) {
        const count = part.children.length - shownChildren.length;
        fill(part.more, say("more_fields", { count })).hidden = !count;
      }
      return isShown;
    };
    // The top level has no section to be unfolded from, so it is always shown.
    for (const part of this.#parts) update(part, true);
  }
}
