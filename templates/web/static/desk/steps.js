// The form's named steps. They stand one under another, and the row above them shows what each still lacks.

import { button, byId, fill, h } from "../shell/dom.js";
import { say } from "../shell/words.js";

const PIXELS_BELOW_THE_ROW = 40;

/** The title and the elements of each step. Keys that the series does not know go with the first. */
export function laidOut(form, steps, parts) {
  const placed = new Set(steps.flatMap((step) => step.keys));
  return steps.map(({ title, keys }, position) => {
    const strays = position ? [] : parts.filter((part) => !placed.has(part.key));
    const own = [...keys.flatMap((key) => parts.filter((part) => part.key === key)), ...strays];
    return { title, content: [form.sketchOf(keys), own.map((part) => part.element)] };
  });
}

export class Steps {
  constructor(steps) {
    this.steps = steps.map(({ title, content }, position) => {
      const heading = h("h2", { tabindex: -1 }, `${position + 1}. ${title}`);
      const element = h("section.step", {}, heading, content);
      const count = h("span.count");
      const go = () => (element.scrollIntoView(), heading.focus({ preventScroll: true }));
      return { element, count, link: button("", [title, count], go) };
    });
    fill(byId("steps"), this.steps.map((step) => step.link));
    fill(byId("form"), this.steps.map((step) => step.element));
    byId("panel-inputs").onscroll = () => this.#markCurrent();
  }

  update() {
    for (const { element, count, link } of this.steps) {
      const [errors, needed] = ["error", "needed"].map((tone) => element.querySelectorAll(`[data-tone=${tone}]`).length);
      link.dataset.tone = errors ? "error" : needed ? "needed" : "";
      link.title = errors ? say("invalid") : needed ? say("step_needs", { count: needed }) : "";
      fill(count, errors ? "!" : needed || null);
    }
    this.#markCurrent();
  }

  #markCurrent() {
    const line = byId("steps").getBoundingClientRect().bottom + PIXELS_BELOW_THE_ROW;
    const current = this.steps.findLast((step) => step.element.getBoundingClientRect().top < line) ?? this.steps[0];
    for (const step of this.steps) step.link.setAttribute("aria-current", step === current && "step");
    // A row of many steps scrolls sideways.
    const [row, link] = [byId("steps"), current.link].map((each) => each.getBoundingClientRect());
    byId("steps").scrollLeft += Math.max(0, link.right - row.right) + Math.min(0, link.left - row.left);
  }
}
