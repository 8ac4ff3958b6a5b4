// One design in hand: the form's values, the reviewer's decisions, and the file that it was opened from.

import * as storage from "../shell/storage.js";

export class Draft {
  static key = (id) => `draft:${id}`;

  /** `file` is `{name, content}`, in base64. */
  static async create(series, values, file) {
    const id = crypto.getRandomValues(new Uint32Array(2)).reduce((text, part) => text + part.toString(36), "");
    const source = file && { file, values };
    if (source) await storage.saveLarge(Draft.key(id), source);
    const draft = new Draft(id, { series, values, decisions: {}, units: "document", fileName: file?.name }, source);
    draft.save();
    return draft;
  }

  static async open(id) {
    const state = storage.load(Draft.key(id));
    return state && new Draft(id, state, state.fileName && (await storage.loadLarge(Draft.key(id))));
  }

  /** Newest first, and without their files. */
  static all() {
    const drafts = storage.keysUnder(Draft.key("")).map((key) => new Draft(key.split(":")[1], storage.load(key)));
    return drafts.filter((draft) => draft.state).sort((a, b) => b.state.saved - a.state.saved);
  }

  constructor(id, state, source) {
    Object.assign(this, { id, state, source });
  }

  get name() {
    const { name } = this.state.values;
    return (typeof name === "string" && name.trim()) || this.state.fileName;
  }

  save() {
    this.state.saved = Date.now();
    storage.save(Draft.key(this.id), this.state);
  }

  delete() {
    storage.forget(Draft.key(this.id));
    storage.forgetLarge(Draft.key(this.id));
  }

  /** What the server needs in order to check it. A decision without its reason is not yet one. */
  work() {
    const { series, values, units, decisions, particulars } = this.state;
    const made = Object.values(decisions).filter((each) => each.outcome && each.author && each.reason.trim());
    return { series, values, units, source: this.source?.file, decisions: made, particulars };
  }
}
