// The Drawing tab: one picture at a time, and under it the remarks or the checks of what was clicked.

import { button, byId, fill, h } from "../../shell/dom.js";
import { say, sentence } from "../../shell/words.js";
import { Group, findingRow, nameOf, worstFirst } from "../findings.js";
import { ZOOM_STEP } from "./gestures.js";
import { Model } from "./model.js";
import { Sheet } from "./sheet.js";

export class Drawings {
  #outcome;
  /** A viewer for each title, which keeps its zoom while the design is edited. */
  #viewers = new Map();
  #title;

  constructor(explain) {
    this.explain = explain;
    this.chooser = h("select", { id: "picture", "aria-label": say("tab_drawing"), onchange: ({ target }) => this.#turnTo(target.value) });
    this.tools = h("div.chips");
    this.stage = h("figure");
    this.picked = h("div.picked", { "aria-live": "polite" });
    this.remarks = h("div");
    fill(byId("panel-drawing"));
  }

  show(outcome) {
    this.#outcome = outcome;
    const { drawings, remarks } = outcome;
    if (!drawings.length) return void fill(byId("panel-drawing"), h("p.empty", {}, say("no_drawing")));
    if (!this.stage.isConnected) {
      fill(byId("panel-drawing"), h("div.tools", {}, this.chooser, this.tools), this.stage, this.picked, this.remarks);
    }
    fill(this.chooser, drawings.map(({ title }) => h("option", { value: title }, title)));
    this.#turnTo(this.#title);
    const placed = remarks.filter((position) => this.#picturesOf(position).length);
    const rest = remarks.length - placed.length;
    fill(
      this.remarks,
      placed.length > 0 && h("h2", {}, say("placed_remarks")),
      placed.map((position) => this.#remark(position, remarks.indexOf(position) + 1)),
      rest > 0 && h("p.small", {}, say("unplaced_remarks", { count: rest })),
    );
  }

  hasPlace(finding) {
    return this.#picturesOf(this.#positionOf(finding)).length > 0;
  }

  locate(finding) {
    const position = this.#positionOf(finding);
    const pictures = this.#picturesOf(position);
    const picture = pictures.find(({ title }) => title === this.#title) ?? pictures[0];
    const flags = picture.flags.filter(({ findings }) => findings.includes(position));
    const places = [...new Set(flags.map(({ place }) => place).filter(Boolean))].join("; ");
    const found = this.#turnTo(picture.title).locate(flags);
    this.#inspect(found ?? { title: places, findings: [position] });
    byId("panel-drawing").scrollIntoView({ block: "start" });
  }

  #positionOf({ rule, subject }) {
    return this.#outcome.report.findings.findIndex((each) => each.rule === rule && each.subject === subject);
  }

  #picturesOf(position) {
    return this.#outcome.drawings.filter(({ flags }) => flags.some(({ findings }) => findings.includes(position)));
  }

  #turnTo(title) {
    const { drawings } = this.#outcome;
    const picture = drawings.find((each) => each.title === title) ?? drawings[0];
    const onPick = (element) => this.#inspect(element);
    if (!this.#viewers.has(picture.title)) this.#viewers.set(picture.title, picture.svg ? new Sheet(onPick) : new Model(onPick));
    const viewer = this.#viewers.get(picture.title);
    this.#title = this.chooser.value = picture.title;
    if (viewer.picture !== picture) viewer.show(picture);
    const zoom = (sign, name, factor) => button("", sign, () => viewer.zoom(factor), { "aria-label": say(name), title: say(name) });
    fill(this.tools, viewer.tools, zoom("−", "zoom_out", 1 / ZOOM_STEP), zoom("+", "zoom_in", ZOOM_STEP), button("", say("zoom_fit"), () => viewer.fit()));
    fill(this.stage, viewer.element, viewer.legend, h("figcaption", {}, `${picture.caption} ${viewer.hint}`));
    this.#inspect(undefined);
    return viewer;
  }

  #remark(position, number) {
    const finding = this.#outcome.report.findings[position];
    const attributes = { "data-rule": finding.rule, title: say("show_place") };
    return button(`.remark.${finding.status}`, [h("span.number", {}, number), h("span", {}, nameOf(finding))], () => this.locate(finding), attributes);
  }

  #inspect(element) {
    if (!element) return void fill(this.picked);
    const { title, figures = [], findings, shared = [] } = element;
    const listed = (positions) => worstFirst(positions.map((position) => this.#outcome.report.findings[position]));
    const row = (finding) => findingRow(finding, this.explain, this.#outcome.numberOf(finding));
    const others = new Group(say("shared_checks"));
    others.show(listed(shared.filter((position) => !findings.includes(position))), row);
    fill(
      this.picked,
      title ? h("h2", {}, sentence(`${title} `)) : null,
      figures.length > 0 && h("dl", {}, figures.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value)))),
      listed(findings).map(row),
      others.element,
    );
  }
}
