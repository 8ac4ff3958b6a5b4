// One of the report's drawings, to be moved, enlarged and pointed at.

import { fill, fromServer, h, s } from "../../shell/dom.js";
import { say } from "../../shell/words.js";
import { steer } from "./gestures.js";

const MOST_ZOOM = 40;
const ZOOM_TO_A_PLACE = 2;
/** How far beside a line or a point a click still meets it, in the drawing's units. */
const REACH = 6;

const widened = ([left, top, right, bottom]) => ({ x: left - REACH, y: top - REACH, width: right - left + 2 * REACH, height: bottom - top + 2 * REACH });

export class Sheet {
  #zoom = 1;
  #centre;
  #hovered;

  /** `onPick` hears `{title, findings}`, or nothing for a click on blank paper. */
  constructor(onPick) {
    this.onPick = onPick;
    this.hint = say("sheet_hint");
    this.element = h("div.view", { tabindex: 0 });
    steer(this.element, this);
  }

  /** A new state of the same drawing keeps the zoom. */
  show(picture) {
    this.picture = picture;
    this.svg = fromServer(picture.svg).firstElementChild;
    this.size = [this.svg.viewBox.baseVal.width, this.svg.viewBox.baseVal.height];
    [this.hovering, this.marks] = [s("g.hovered"), s("g.marked")];
    this.svg.append(this.hovering, this.marks);
    this.#hovered = undefined;
    fill(this.element, this.svg).style.aspectRatio = this.size.join(" / ");
    this.#place(this.#zoom > 1 ? this.#centre : undefined);
  }

  fit() {
    this.#zoom = 1;
    this.#place();
  }

  zoom(factor, at) {
    const fixed = at ? this.#onPaper(at) : this.#centre;
    const zoom = Math.min(MOST_ZOOM, Math.max(1, this.#zoom * factor));
    const centre = this.#centre.map((place, way) => fixed[way] + ((place - fixed[way]) * this.#zoom) / zoom);
    this.#zoom = zoom;
    this.#place(centre);
  }

  drag(dx, dy) {
    const scale = this.svg.getScreenCTM().a;
    this.#place([this.#centre[0] - dx / scale, this.#centre[1] - dy / scale]);
  }

  hover(at) {
    const element = this.#elementAt(at);
    if (element === this.#hovered) return;
    this.#hovered = element;
    this.element.title = element?.title ?? "";
    this.element.classList.toggle("pointing", Boolean(element));
    fill(this.hovering, element?.boxes.map((box) => s("rect", widened(box))));
  }

  click(at) {
    const element = this.#elementAt(at);
    fill(this.marks, element?.boxes.map((box) => s("rect", widened(box))));
    this.onPick(element);
  }

  /** Rings the places, and comes as near as will keep them all in sight. */
  locate(flags) {
    const ranges = [0, 1].map((way) => [Math.min, Math.max].map((extreme) => extreme(...flags.map(({ at }) => at[way]))));
    const fitting = ranges.map(([low, high], way) => this.size[way] / (high - low + 160));
    this.#zoom = Math.max(1, Math.min(ZOOM_TO_A_PLACE, ...fitting));
    this.#place(ranges.map(([low, high]) => (low + high) / 2));
    fill(this.marks, flags.map(({ at: [cx, cy] }) => s("circle", { cx, cy, r: 15 })));
  }

  #onPaper([x, y]) {
    const { left, top } = this.element.getBoundingClientRect();
    const point = new DOMPoint(left + x, top + y).matrixTransform(this.svg.getScreenCTM().inverse());
    return [point.x, point.y];
  }

  /** The smallest there, so that a column is found on its strut, and a brace in its block. */
  #elementAt(at) {
    const [across, down] = this.#onPaper(at);
    let [found, least] = [undefined, Infinity];
    for (const element of this.picture.elements) {
      for (const { x, y, width, height } of element.boxes.map(widened)) {
        const isWithin = across >= x && across <= x + width && down >= y && down <= y + height;
        if (isWithin && width * height < least) [found, least] = [element, width * height];
      }
    }
    return found;
  }

  #place(centre = [0, 0]) {
    const seen = this.size.map((size) => size / this.#zoom);
    this.#centre = centre.map((place, way) => Math.min(this.size[way] - seen[way] / 2, Math.max(seen[way] / 2, place)));
    this.svg.setAttribute("viewBox", [...this.#centre.map((place, way) => place - seen[way] / 2), ...seen].join(" "));
  }
}
