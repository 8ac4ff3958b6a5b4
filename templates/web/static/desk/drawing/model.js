// A bar model that turns in space. It is drawn on a plain canvas, since remote desktops often lack WebGL.

import { button, fill, h } from "../../shell/dom.js";
import { language, say } from "../../shell/words.js";
import { steer } from "./gestures.js";

const ASKEW = { turn: -0.5, tilt: 0.55 };
const VIEWS = { view_askew: ASKEW, view_above: { turn: 0, tilt: Math.PI / 2 }, view_aside: { turn: 0, tilt: 0 } };
const RADIANS_A_PIXEL = 0.008;
const REACH_PIXELS = 7;
const PIXELS_OF_A_LOCATED_BAR = 70;
/** A line one device pixel wide is several times cheaper to draw than any wider one. */
const MOST_WIDE_BARS = 2500;
const INK = "#1f2933";

const unpacked = (Kind, text) => new Kind(Uint8Array.from(atob(text), (sign) => sign.charCodeAt(0)).buffer);
const sorting = (sent) => sent && { names: sent.names, ofBar: unpacked(Uint16Array, sent.of_bar) };

export class Model {
  #camera = { ...ASKEW, zoom: 1, shift: [0, 0] };
  #hidden = new Set();
  #marked = [];
  #isDue = false;

  /** `onPick` hears `{title, figures, findings}`, or nothing for a click beside the bars. */
  constructor(onPick) {
    this.onPick = onPick;
    this.hint = say("model_hint");
    this.canvas = h("canvas", { role: "img" });
    this.element = h("div.view.model", { tabindex: 0 }, this.canvas);
    this.tools = Object.entries(VIEWS).map(([name, angles]) => button("", say(name), () => this.fit(angles)));
    this.legend = h("div.legend.small");
    steer(this.element, this);
    new ResizeObserver(() => this.#redraw()).observe(this.element);
  }

  show(picture) {
    this.picture = picture;
    this.nodes = unpacked(Float32Array, picture.nodes);
    this.bars = unpacked(Uint32Array, picture.bars);
    this.supports = unpacked(Uint32Array, picture.supports);
    [this.layers, this.kinds] = [picture.layers, picture.kinds].map(sorting);
    this.seen = new Float32Array(this.nodes.length);
    this.extent = [0, 1, 2].map((way) => this.nodes.reduce((most, place, at) => (at % 3 === way && place > most ? place : most), 0));
    this.canvas.setAttribute("aria-label", picture.title);
    this.#marked = [];
    this.#sort();
    const swatch = (name, kind) => h("span", {}, h("i", { style: `background: ${picture.colours[kind]}` }), `${name}: ${this.#count(kind)}`);
    const tick = (name, layer) => {
      const onchange = ({ target }) => (this.#hidden[target.checked ? "delete" : "add"](layer), this.#sort());
      return h("label", {}, h("input", { type: "checkbox", checked: !this.#hidden.has(layer), onchange }), ` ${name}`);
    };
    this.ticks = this.layers.names.map(tick);
    fill(this.legend, h("div", {}, this.kinds.names.map(swatch)), h("div", {}, this.ticks));
  }

  fit(angles = {}) {
    Object.assign(this.#camera, angles, { zoom: 1, shift: [0, 0], pivot: undefined });
    this.#redraw();
  }

  zoom(factor, at = this.#middle()) {
    const camera = this.#camera;
    const zoom = Math.min(200, Math.max(0.5, camera.zoom * factor));
    const offset = this.#middle().map((middle, way) => at[way] - middle);
    camera.shift = camera.shift.map((shift, way) => offset[way] + ((shift - offset[way]) * zoom) / camera.zoom);
    camera.zoom = zoom;
    this.#redraw();
  }

  drag(dx, dy, isShifted) {
    const camera = this.#camera;
    if (isShifted) camera.shift = [camera.shift[0] + dx, camera.shift[1] + dy];
    else camera.turn += dx * RADIANS_A_PIXEL;
    if (!isShifted) camera.tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, camera.tilt + dy * RADIANS_A_PIXEL));
    this.#redraw();
  }

  hover(at) {
    this.element.classList.toggle("pointing", this.#barAt(at) !== undefined);
  }

  click(at) {
    const bar = this.#barAt(at);
    this.#marked = bar === undefined ? [] : [bar];
    this.#redraw();
    this.onPick(bar === undefined ? undefined : this.#described(bar));
  }

  /** Turns about the bar from now on. */
  locate([{ bar }]) {
    const [start, end] = [0, 1].map((side) => this.nodes.subarray(3 * this.bars[2 * bar + side]).slice(0, 3));
    const length = Math.hypot(...start.map((place, way) => end[way] - place));
    const zoom = Math.max(1, PIXELS_OF_A_LOCATED_BAR / (length * this.#fittingScale()));
    Object.assign(this.#camera, { zoom, shift: [0, 0], pivot: start.map((place, way) => (place + end[way]) / 2) });
    if (this.#hidden.has(this.layers.ofBar[bar])) this.ticks[this.layers.ofBar[bar]].firstChild.click();
    this.#marked = [bar];
    this.#redraw();
    return this.#described(bar);
  }

  #described(bar) {
    const { figures, flags, checks } = this.picture;
    const sections = sorting(this.picture.sections);
    const written = ({ title, unit, of_bar }) =>
      [title, `${unpacked(Float32Array, of_bar)[bar].toLocaleString(language, { maximumSignificantDigits: 4, maximumFractionDigits: 2, roundingPriority: "lessPrecision" })} ${unit}`];
    return {
      title: say("bar", { number: bar + 1, layer: this.layers.names[this.layers.ofBar[bar]], kind: this.kinds.names[this.kinds.ofBar[bar]] }),
      figures: [...(sections ? [[say("bar_section"), sections.names[sections.ofBar[bar]]]] : []), ...figures.map(written)],
      findings: flags.filter((flag) => flag.bar === bar).flatMap((flag) => flag.findings),
      shared: checks,
    };
  }

  #count(kind) {
    return this.kinds.ofBar.reduce((count, own) => count + (own === kind), 0).toLocaleString(language);
  }

  /** The bars in sight, by their colour. */
  #sort() {
    this.shown = this.kinds.names.map(() => []);
    this.kinds.ofBar.forEach((kind, bar) => this.#hidden.has(this.layers.ofBar[bar]) || this.shown[kind].push(bar));
    this.#redraw();
  }

  #middle() {
    return [this.element.clientWidth / 2, this.element.clientHeight / 2];
  }

  /** The same at every turn, so that the model does not breathe as it goes round. */
  #fittingScale() {
    const [across, up] = [Math.hypot(this.extent[0], this.extent[1]) || 1, this.extent[2]];
    const tilt = Math.max(Math.abs(this.#camera.tilt), ASKEW.tilt);
    return 0.94 * Math.min(this.element.clientWidth / across, this.element.clientHeight / (across * Math.sin(tilt) + up * Math.cos(tilt)));
  }

  /** Fills `seen` with each node's place on the screen and its nearness. */
  #project() {
    const { turn, tilt, zoom, shift, pivot = this.extent.map((size) => size / 2) } = this.#camera;
    const scale = zoom * this.#fittingScale();
    const [left, top] = this.#middle().map((middle, way) => middle + shift[way]);
    const [cosTurn, sinTurn, cosTilt, sinTilt] = [Math.cos(turn), Math.sin(turn), Math.cos(tilt), Math.sin(tilt)];
    const { nodes, seen } = this;
    for (let at = 0; at < nodes.length; at += 3) {
      const x = nodes[at] - pivot[0], y = nodes[at + 1] - pivot[1], z = nodes[at + 2] - pivot[2];
      const away = x * sinTurn + y * cosTurn;
      seen[at] = left + scale * (x * cosTurn - y * sinTurn);
      seen[at + 1] = top - scale * (away * sinTilt + z * cosTilt);
      seen[at + 2] = z * sinTilt - away * cosTilt;
    }
  }

  /** The nearest on the screen; of two that cross there, the one in front. */
  #barAt([x, y]) {
    const { bars, seen } = this;
    let found, best = REACH_PIXELS, front = -Infinity;
    for (const kind of this.shown) {
      for (const bar of kind) {
        const a = 3 * bars[2 * bar], b = 3 * bars[2 * bar + 1];
        const dx = seen[b] - seen[a], dy = seen[b + 1] - seen[a + 1];
        const along = Math.max(0, Math.min(1, ((x - seen[a]) * dx + (y - seen[a + 1]) * dy) / (dx * dx + dy * dy || 1)));
        const gap = Math.max(1, Math.hypot(seen[a] + along * dx - x, seen[a + 1] + along * dy - y));
        const nearness = seen[a + 2] + along * (seen[b + 2] - seen[a + 2]);
        if (gap < best || (gap === best && nearness > front)) [found, best, front] = [bar, gap, nearness];
      }
    }
    return found;
  }

  #redraw() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      if (this.picture && this.element.clientWidth) this.#draw();
    });
  }

  #draw() {
    const { canvas, bars, seen } = this;
    const [width, height] = [this.element.clientWidth, this.element.clientHeight];
    const size = [width, height].map((side) => Math.round(side * devicePixelRatio));
    if (canvas.width !== size[0] || canvas.height !== size[1]) [canvas.width, canvas.height] = size;
    const pen = canvas.getContext("2d", { alpha: false });
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, width, height);
    this.#project();

    const isInSight = (bar) => {
      const a = 3 * bars[2 * bar], b = 3 * bars[2 * bar + 1];
      return Math.max(seen[a], seen[b]) > 0 && Math.min(seen[a], seen[b]) < width
        && Math.max(seen[a + 1], seen[b + 1]) > 0 && Math.min(seen[a + 1], seen[b + 1]) < height;
    };
    const stroke = (chosen, colour, thickness) => {
      Object.assign(pen, { strokeStyle: colour, lineWidth: thickness });
      pen.beginPath();
      for (const bar of chosen) {
        const a = 3 * bars[2 * bar], b = 3 * bars[2 * bar + 1];
        pen.moveTo(seen[a], seen[a + 1]);
        pen.lineTo(seen[b], seen[b + 1]);
      }
      pen.stroke();
    };
    const inSight = this.shown.map((kind) => kind.filter(isInSight));
    const isCrowded = inSight.reduce((count, kind) => count + kind.length, 0) > MOST_WIDE_BARS;
    const last = inSight.length - 1;
    inSight.forEach((chosen, kind) => {
      const isStressed = kind > 0 && kind === last && chosen.length <= MOST_WIDE_BARS / 5;
      stroke(chosen, this.picture.colours[kind], isStressed ? 2.6 : isCrowded ? 1 / devicePixelRatio : 1.4);
    });
    pen.fillStyle = INK;
    pen.beginPath();
    for (const node of this.supports) {
      pen.moveTo(seen[3 * node], seen[3 * node + 1]);
      for (const side of [-4, 4]) pen.lineTo(seen[3 * node] + side, seen[3 * node + 1] + 7);
    }
    pen.fill();
    stroke(this.#marked, INK, 8);
    for (const bar of this.#marked) stroke([bar], this.picture.colours[this.kinds.ofBar[bar]], 3.5);
  }
}
