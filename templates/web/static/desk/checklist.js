// What the reviewer checks by eye, and the decisions that no longer count.

import { button, byId, fill, h, reconcile } from "../shell/dom.js";
import { say } from "../shell/words.js";
import { decisionControl, nameField } from "./decision-controls.js";
import { Group, decided, nameOf } from "./findings.js";

export class Checklist {
  constructor(decisions, explain) {
    Object.assign(this, { decisions, explain });
    this.lead = h("p.clause");
    this.items = h("div");
    this.unused = new Group(say("unused_decisions"), true);
    fill(byId("panel-checklist"), this.lead, nameField(), this.items, this.unused.element);
    fill(byId("tab-checklist").querySelector(".count"));
  }

  show({ report }) {
    const manual = report.findings.filter((finding) => finding.status === "manual");
    fill(this.lead, say(manual.length ? "checklist_lead" : "no_checklist"));
    reconcile(this.items, manual, (finding) => ({ ...finding, decision: null }), (finding) => this.#item(finding));
    const done = manual.length - report.manual_items;
    fill(byId("tab-checklist").querySelector(".count"), manual.length > 0 && `${done}/${manual.length}`);

    const findingOf = ({ rule, subject }) => report.findings.find((each) => each.rule === rule && each.subject === subject);
    const unused = [
      ...this.decisions.stale().map((record) => ({ record, why: "stale_decision" })),
      ...this.decisions.unfitting().map((record) => ({ record, why: "unfitting_decision" })),
    ].map((each) => ({ ...each, finding: findingOf(each.record) }));
    // A stale decision on an item above is shown there.
    const elsewhere = unused.filter(({ finding, why }) => finding?.status !== "manual" || why !== "stale_decision");
    this.unused.show(elsewhere, (each) => this.#unusedItem(each));
  }

  #item(finding) {
    const tick = h("input", { type: "checkbox" });
    const citation = `${finding.provision} · ${finding.place}`;
    return h(
      "div.item",
      { "data-rule": finding.rule },
      h(
        "header",
        {},
        h("label", {}, tick, h("b", {}, nameOf(finding))),
        button(".link.citation", citation, () => this.explain(finding), { title: say("explain") }),
      ),
      h("p", {}, [finding.note ?? finding.clause, finding.remedy].join(" "), finding.ours && h("b", {}, ` (${say("ours")})`)),
      finding.working && h("p.working", {}, finding.working),
      decisionControl(this.decisions, finding, tick),
    );
  }

  #unusedItem({ record, why, finding }) {
    const name = finding ? button(".link", nameOf(finding), () => this.explain(finding)) : `${record.rule} · ${record.subject}`;
    return h(
      "div.item",
      {},
      h("header", {}, h("b", {}, name), button(".link", say("delete"), () => this.decisions.remove(record))),
      h("div.small.stale", {}, h("s", {}, decided(record)), ` ${say(why)}`),
    );
  }
}
