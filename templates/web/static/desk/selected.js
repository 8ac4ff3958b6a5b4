// The values that were selected by the series. The design itself lists them, so that every report on it names them.

import { keyOf, pathOf, setValue } from "./values.js";

export const SELECTED_KEYS = "selected_keys";

/** What the key becomes once the list item at `removed` is gone; nothing, if it lay in that item. */
function renumbered(key, removed) {
  const [path, depth] = [pathOf(key), removed.length - 1];
  const isInList = removed.slice(0, depth).every((part, at) => part === path[at]);
  if (typeof removed[depth] !== "number" || !isInList || path[depth] < removed[depth]) return key;
  return path[depth] === removed[depth] ? undefined : keyOf(path.with(depth, path[depth] - 1));
}

export class Selected {
  /** `designs` are the paths of the designs in the form: its top, or the parts of a building. */
  constructor(form, designs) {
    Object.assign(this, { form, designs });
    // A draft that was kept before designs listed them has them beside its values.
    const { picked = {} } = form.state;
    delete form.state.picked;
    this.add(Object.keys(picked).filter((key) => JSON.stringify(picked[key]) === this.#written(key)));
  }

  get keys() {
    const listed = (at) => [this.form.valueAt([...at, SELECTED_KEYS]) ?? []].flat().map((key) => keyOf([...at, key]));
    return this.designs.flatMap(listed);
  }

  set keys(keys) {
    for (const at of this.designs) {
      const start = keyOf([...at, ""]);
      const own = [...new Set(keys)].filter((key) => key.startsWith(start)).map((key) => key.slice(start.length));
      setValue(this.form.state.values, [...at, SELECTED_KEYS], own.length ? own : undefined);
    }
  }

  add(keys) {
    if (keys.length) this.keys = [...this.keys, ...keys.flatMap((key) => this.#valuesUnder(key))];
  }

  /** Makes the change. Only the values that it leaves as they were stay selected. */
  through(change, removed = []) {
    const before = this.keys.map((key) => [renumbered(key, removed), this.#written(key)]);
    change();
    this.keys = before.filter(([key, was]) => key && this.form.fieldOf(key) && this.#written(key) === was).map(([key]) => key);
  }

  #written(key) {
    return JSON.stringify(this.form.valueAt(pathOf(key)));
  }

  #valuesUnder(key) {
    const [field, value] = [this.form.fieldOf(key), this.form.valueAt(pathOf(key))];
    if ((field.item ?? field).kind !== "section") return [key];
    const names = Object.keys(value).map((name) => (Array.isArray(value) ? Number(name) + 1 : name));
    return names.flatMap((name) => this.#valuesUnder(`${key}.${name}`));
  }
}
