// Several ways to give one thing, such as a section by its name or by its sizes, as one choice.

import { h } from "../shell/dom.js";

export class Ways {
  /** `parts` are those of the section at `path`. The choice takes the place of the first way's first field. */
  constructor(form, { title, ways }, path, parts, position) {
    Object.assign(this, { form, title, path, key: [...path, `$way${position}`].join(".") });
    this.ways = ways.map((way) => ({ ...way, parts: way.keys.map((name) => parts.find((part) => part.path.at(-1) === name)) }));
    this.parts = this.ways.flatMap((way) => way.parts);
    for (const part of this.parts) part.ways = this;
    const id = `input-${this.key}`;
    const options = ways.map((way, place) => h("option", { value: place }, way.title));
    this.select = h("select", { id, onchange: () => form.switchWay(this, this.ways[this.select.value]) }, options);
    this.note = h("p.note");
    this.element = h("div.field.ways", {}, h("label", { for: id }, title), this.select, h("span"), this.note);
  }

  isGiven(way) {
    return way.parts.some((part) => this.says(part));
  }

  /** The sections that have to be added before this way can be filled in. */
  unopened(way) {
    return way.parts.filter((part) => part.field.kind === "section" && part.field.optional && !this.says(part));
  }

  /** A file may give two at once; both are then shown, so that one can be cleared. */
  get chosen() {
    const wished = this.ways[this.form.state.ways?.[this.key]];
    const given = this.ways.filter((way) => this.isGiven(way));
    if (given.length) return given.includes(wished) ? wished : given[0];
    return wished && !this.unopened(wished).length ? wished : this.ways[0];
  }

  wayOf(part) {
    return this.ways.find((way) => way.parts.includes(part));
  }

  allows(part) {
    return this.wayOf(part) === this.chosen || this.says(part);
  }

  /** What to ask for when the checks name `part`: nothing, if only another way than the one given would serve. */
  standIn(part) {
    if (this.wayOf(part) === this.chosen) return part;
    return this.isGiven(this.chosen) ? undefined : this.chosen.parts[0];
  }

  update() {
    this.select.value = this.ways.indexOf(this.chosen);
    this.element.hidden = this.parts.every((part) => part.element.hidden);
  }

  /** A section that is always there says nothing while it is blank. */
  says({ path, field }) {
    const value = this.form.valueAt(path);
    return value !== undefined && (field.optional || JSON.stringify(value) !== "{}");
  }
}
