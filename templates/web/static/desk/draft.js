// One design in hand: the form's values, the reviewer's decisions, and the file that it was opened from.

import * as storage from "../shell/storage.js";

export class Draft {
  static key = (id) => `draft:${id}`;

  /** A file is `{name, content}`, in base64. `beside` are those that came with it, as the `review` may. */
  static async create({ series, values, file, beside, account }, review) {
    const id = crypto.getRandomValues(new Uint32Array(2)).reduce((text, part) => text + part.toString(36), "");
    const source = file && { file, beside, values };
    if (source) await storage.saveLarge(Draft.key(id), source);
    const told = account && { sources: account.sources, blanks: account.blanks, values: structuredClone(values) };
    const draft = new Draft(id, { series, values, decisions: {}, units: "document", fileName: file?.name, review, told }, source);
    draft.save();
    return draft;
  }

  static async open(id) {
    const state = storage.load(Draft.key(id));
    if (!state) return undefined;
    const draft = new Draft(id, state, state.fileName && (await storage.loadLarge(Draft.key(id))));
    if (state.hasAttached) draft.attached = (await storage.loadLarge(`${Draft.key(id)}:attached`)) ?? [];
    return draft;
  }

  /** Newest first, and without their files. */
  static all() {
    const drafts = storage.keysUnder(Draft.key("")).map((key) => new Draft(key.split(":")[1], storage.load(key)));
    return drafts.filter((draft) => draft.state).sort((a, b) => b.state.saved - a.state.saved);
  }

  constructor(id, state, source) {
    Object.assign(this, { id, state, source, attached: [] });
  }

  get name() {
    const { name } = this.state.values;
    return (typeof name === "string" && name.trim()) || this.state.fileName;
  }

  /** Keeps a table or a drawing for the form to name. */
  async attach(file) {
    this.attached = [...this.attached.filter(({ name }) => name !== file.name), file];
    this.state.hasAttached = true;
    await storage.saveLarge(`${Draft.key(this.id)}:attached`, this.attached);
    return file.name;
  }

  save() {
    this.state.saved = Date.now();
    storage.save(Draft.key(this.id), this.state);
  }

  delete() {
    storage.forget(Draft.key(this.id));
    for (const ending of ["", ":attached"]) storage.forgetLarge(Draft.key(this.id) + ending);
  }

  /** What the server needs in order to check it. A decision without its reason is not yet one. */
  work() {
    const { series, values, units, decisions, particulars } = this.state;
    const made = Object.values(decisions).filter((each) => each.outcome && each.author && each.reason.trim());
    const files = { source: this.source?.file, source_beside: this.source?.beside, attached: this.attached };
    return { series, values, units, ...files, decisions: made, particulars };
  }
}
