// A plan and a section drawn from the geometry as it is typed. Sizes lead to their fields, and bays are set by a click.

import { button, fill, h, s } from "../shell/dom.js";
import { language, say } from "../shell/words.js";
import { keyOf, metres, pathOf } from "./values.js";

const PLAN = { left: 34, top: 16, width: 300, height: 150 };
const CUT = { left: 372, width: 100, bottom: 140, height: 96 };
const SIZE = "0 0 520 212";
const MOST_BAYS = 80;
/** Drawn pale, until the real sizes are given. */
const SAMPLE = { along: [36], across: [18], step: 6, height: [9] };

const sum = (sizes) => sizes.reduce((total, size) => total + size, 0);
const edges = (sizes) => sizes.reduce((places, size) => [...places, places.at(-1) + size], [0]);
const figure = (number) => number.toLocaleString(language, { maximumFractionDigits: 2 });

/** The last bay may be short, as in the checks. */
function bays(length, step) {
  const count = Math.ceil(length / step - 1e-9);
  return count > MOST_BAYS ? [] : Array.from({ length: count }, (_, bay) => [bay * step, Math.min(length, (bay + 1) * step)]);
}

export class Sketch {
  #layer = 0;

  constructor(form, keys) {
    Object.assign(this, { form, keys });
    const [list, ...within] = pathOf(keys.along);
    /** The list of blocks and the key of a block's length, if the plan has blocks. */
    this.blocks = form.fieldOf(list)?.item?.kind === "section" ? { list, length: within } : undefined;
    this.layers = keys.bays.filter(({ rows }) => rows === "all" || rows === "spans");
    this.picture = s("svg", { viewBox: SIZE, "aria-hidden": "true" });
    this.hint = h("p.small");
    this.chooser = h("div.chips");
    this.element = h("figure.sketch", {}, this.picture, this.chooser, this.hint);
  }

  draw() {
    const { keys } = this;
    const given = { along: this.#along(), across: this.#sizes(keys.across), step: this.#sizes(keys.step)?.[0], height: this.#sizes(keys.height) };
    const { along, across, step, height } = { ...SAMPLE, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value)) };
    const isReal = Boolean(given.along && given.across && (given.step || !keys.step));
    const scale = Math.min(PLAN.width / sum(along), PLAN.height / sum(across));
    // A long, narrow building is drawn wider than it is, so that its rows can be told apart and clicked.
    const rise = keys.depth ? scale : Math.max(scale, Math.min(PLAN.height, 26 * across.length) / sum(across));
    const x = (place) => PLAN.left + place * scale;
    const y = (place) => PLAN.top + PLAN.height - place * rise;
    const plan = { along, across, step, x, y, xs: edges(along), ys: edges(across) };
    fill(
      this.picture,
      s(`g.body${isReal ? "" : ".sample"}`, {}, this.#grid(plan), isReal && [this.#zones(plan), this.#bays(plan), this.#walls(plan)]),
      this.#planSizes(plan, given),
      this.#section(across, height, given),
    );
    const chip = (layer, place) =>
      button("", this.form.fieldOf(layer.key).title, () => ((this.#layer = place), this.draw()), { "aria-pressed": String(place === this.#layer), tabindex: -1 });
    const signature = `${isReal} ${this.#layer}`;
    if (this.chooser.dataset.drawn !== signature) fill(this.chooser, isReal && this.layers.map(chip)).dataset.drawn = signature;
    const hint = !isReal ? "sketch_blank" : keys.walls ? "sketch_walls" : keys.bays.length ? "sketch_bays" : "sketch_sizes";
    fill(this.hint, say(hint));
  }

  /** Marks the size that is being typed, and turns to the bays that are. */
  point(key) {
    this.pointed = key;
    const layer = this.layers.findIndex((each) => each.key === key?.replace(/\.\d+/g, ""));
    if (layer >= 0) this.#layer = layer;
    this.draw();
  }

  #sizes(key) {
    return key && this.#positive([this.form.valueAt(pathOf(key))].flat());
  }

  #positive(typed) {
    const sizes = typed.map(metres);
    return sizes.length > 0 && sizes.length <= MOST_BAYS && sizes.every((size) => size > 0) ? sizes : undefined;
  }

  #along() {
    if (!this.blocks) return this.#sizes(this.keys.along);
    const { list, length } = this.blocks;
    const blocks = this.form.valueAt([list]);
    return Array.isArray(blocks) ? this.#positive(blocks.map((_, block) => this.form.valueAt([list, block, ...length]))) : undefined;
  }

  #grid({ along, across, step, x, y, xs, ys }) {
    const [left, right, bottom, top] = [x(0), x(xs.at(-1)), y(0), y(ys.at(-1))];
    const inner = this.keys.step ? along.flatMap((length, block) => bays(length, step).map(([start]) => xs[block] + start)) : xs;
    const rows = this.keys.depth ? bays(sum(across), step).map(([start]) => start) : ys;
    const lines = [...inner.map((place) => `M${x(place)} ${top}V${bottom}`), ...rows.map((place) => `M${left} ${y(place)}H${right}`)];
    const blocks = this.blocks ? xs : [0, xs.at(-1)];
    return [
      blocks.slice(1).map((end, block) => s("rect.block", { x: x(blocks[block]), y: top, width: x(end) - x(blocks[block]), height: bottom - top })),
      s("path.axis", { d: lines.join("") }),
    ];
  }

  #bays({ along, step, x, y, xs, ys }) {
    const shown = this.keys.bays.filter((each) => !this.layers.includes(each) || each === this.layers[this.#layer]);
    return shown.flatMap(({ key, rows, step: own }) => along.flatMap((length, block) => {
      const path = this.blocks ? [this.blocks.list, block, ...pathOf(key).slice(1)] : pathOf(key);
      const listed = [this.form.valueAt(path) ?? []].flat().map(String);
      const strips = rows === "spans"
        ? [[y(ys.at(-1)), y(0)]]
        : ys.filter((_, row) => rows === "all" || (rows === "edge") === (row === 0 || row === ys.length - 1)).map((row) => [y(row) - 6, y(row) + 6]);
      return bays(length, own ?? step).map(([start, end], place) => {
        const bay = String(place + 1);
        const isSet = listed.includes(bay);
        const next = isSet ? listed.filter((each) => each !== bay) : [...listed, bay].sort((a, b) => a - b);
        const [left, right] = [x(xs[block] + start), x(xs[block] + end)];
        return s(
          `g.bay${isSet ? ".set" : ""}`,
          { "data-bay": `${keyOf(path)} ${bay}`, onclick: () => this.form.put(path, next.length ? next : undefined) },
          s("title", {}, `${this.form.titleOf(keyOf(path))}: ${bay}`),
          strips.map(([top, bottom]) => [
            s("rect", { x: left, y: top, width: right - left, height: bottom - top }),
            s("path", { d: `M${left} ${top}L${right} ${bottom}M${left} ${bottom}L${right} ${top}` }),
          ]),
        );
      });
    }));
  }

  #zones({ x, y }) {
    const zones = this.keys.zones && this.form.valueAt(pathOf(this.keys.zones));
    return (Array.isArray(zones) ? zones : []).map((zone) => {
      const [[x0, x1], [y0, y1]] = [zone?.x, zone?.y].map((typed) => [typed].flat().map(metres));
      return x1 > x0 && y1 > y0 && s("rect.zone", { x: x(x0), y: y(y1), width: x(x1) - x(x0), height: y(y0) - y(y1) });
    });
  }

  #walls({ x, y, xs, ys }) {
    if (!this.keys.walls) return [];
    const path = pathOf(this.keys.walls);
    const walls = [this.form.valueAt(path) ?? []].flat();
    const place = (direction, frame, bay, d) => {
      const wall = { direction, frame: String(frame + 1), bay: String(bay + 1) };
      const found = walls.findIndex((each) => Object.keys(wall).every((name) => each?.[name] === wall[name]));
      const onclick = () => (found < 0 ? this.form.put(path, [...walls, wall]) : this.form.remove([...path, found], this.form.titleOf(keyOf([...path, found]))));
      return s(`path.wall${found < 0 ? "" : ".set"}`, { d, onclick, "data-wall": Object.values(wall).join(" ") });
    };
    return [
      ys.map((row, frame) => xs.slice(1).map((end, bay) => place("X", frame, bay, `M${x(xs[bay]) + 3} ${y(row)}H${x(end) - 3}`))),
      xs.map((line, frame) => ys.slice(1).map((end, bay) => place("Y", frame, bay, `M${x(line)} ${y(ys[bay]) - 3}V${y(end) + 3}`))),
    ];
  }

  /** A dimension line. Without a value it bears the field's symbol, or a question mark. */
  #size(key, value, [x1, y1], [x2, y2], isRight = false) {
    const field = this.form.fieldOf(key);
    const text = value ? figure(value) : `${field?.symbol?.split("_")[0] ?? ""}?`;
    const isUpright = x1 === x2;
    const [across, down] = isUpright ? [x1 + (isRight ? 13 : -5), (y1 + y2) / 2] : [(x1 + x2) / 2, y1 - 4];
    const ticks = [[x1, y1], [x2, y2]].map(([a, b]) => `M${a - 3} ${b + 3}l6 -6`).join("");
    const hasRoom = !value || isRight || Math.hypot(x2 - x1, y2 - y1) > 5 * text.length;
    const isPointed = this.pointed && (key === this.pointed || key.startsWith(`${this.pointed}.`));
    return s(
      `g.size${isPointed ? ".pointed" : ""}${value ? "" : ".lacking"}`,
      { onclick: () => this.form.goTo(key) },
      s("title", {}, field?.title),
      s("path", { d: `M${x1} ${y1}L${x2} ${y2}${ticks}` }),
      hasRoom && s("text", { x: across, y: down, transform: isUpright && `rotate(-90 ${across} ${down})` }, text),
    );
  }

  #planSizes({ along, across, step, x, y, xs, ys }, given) {
    const { keys, blocks } = this;
    const keyAlong = (block) => (blocks ? keyOf([blocks.list, block, ...blocks.length]) : keys.along);
    const [near, far] = [y(0) + 22, y(0) + (keys.step ? 41 : 22)];
    return [
      along.map((size, at) => this.#size(keyAlong(at), given.along && size, [x(xs[at]), far], [x(xs[at + 1]), far])),
      across.map((size, at) => this.#size(keys.across, given.across && size, [x(0) - 14, y(ys[at])], [x(0) - 14, y(ys[at + 1])])),
      keys.step && this.#size(keys.step, given.step, [x(0), near], [x(Math.min(step, along[0])), near]),
    ];
  }

  /** Not to scale: it shows where the heights are measured. */
  #section(across, heights, given) {
    if (!this.keys.height) return [];
    const { left, width, bottom, height } = CUT;
    const [top, right] = [bottom - height, left + width];
    const levels = edges(heights).map((level) => bottom - (height * level) / sum(heights));
    const columns = edges(across).map((place) => left + (width * place) / sum(across));
    const hasFloors = Boolean(this.keys.walls || this.form.fieldOf(this.keys.height).item);
    const web = Array.from({ length: 6 }, () => `l${width / 12} -16l${width / 12} 16`).join("");
    const roof = hasFloors ? "" : `M${left} ${top}${web}M${left} ${top}v-16H${right}v16`;
    const frame = [...columns.map((place) => `M${place} ${bottom}V${top}`), ...levels.slice(1).map((level) => `M${left} ${level}H${right}`)];
    const { depth } = this.keys;
    return [
      s("path.frame", { d: frame.join("") + roof }),
      s("path.axis", { d: `M${left - 10} ${bottom}H${right + 22}` }),
      heights.map((size, at) => this.#size(this.keys.height, given.height && size, [right + 16, levels[at]], [right + 16, levels[at + 1]], true)),
      depth && this.#size(depth, this.#sizes(depth)?.[0], [right + 16, top], [right + 16, top - 20], true),
      s("text.caption", { x: left + width / 2, y: bottom + 20 }, say("sketch_section")),
    ];
  }
}
