// What the reviewer checks by eye, the decisions offered from another version, and those that no longer count.

import { button, byId, fill, h, reconcile } from "../shell/dom.js";
import { say } from "../shell/words.js";
import { decisionControl, isSigned, nameField, particularsForm } from "./decision-controls.js";
import { Group, decided, nameOf, setAside } from "./findings.js";

export class Checklist {
  constructor(decisions, explain) {
    Object.assign(this, { decisions, explain });
    this.lead = h("p.clause");
    this.items = h("div");
    this.unused = new Group(say("unused_decisions"), true);
    this.offered = new Group(say("offered_decisions"), true);
    this.carry = button(".primary", "", () => isSigned(this.carry) && decisions.carryOver(), { id: "carry-over" });
    this.offer = h("div.offer-to-carry", { hidden: true }, h("p", {}, say("offer_lead")), this.carry, this.offered.element);
    const parts = [nameField(), this.offer, this.lead, this.items, this.unused.element, particularsForm(decisions)];
    fill(byId("panel-checklist"), parts);
    fill(byId("tab-checklist").querySelector(".count"));
  }

  show({ report }) {
    const manual = report.findings.filter((finding) => finding.status === "manual");
    fill(this.lead, say(manual.length ? "checklist_lead" : "no_checklist"));
    reconcile(this.items, manual, (finding) => ({ ...finding, decision: null }), (finding) => this.#item(finding));
    const done = manual.length - report.manual_items;
    fill(byId("tab-checklist").querySelector(".count"), manual.length > 0 && `${done}/${manual.length}`);

    const findingOf = ({ rule, subject }) => report.findings.find((each) => each.rule === rule && each.subject === subject);
    const described = (record) => ({ record, why: this.decisions.whyUnused(record), finding: findingOf(record) });
    const offered = this.decisions.unused("offered").map(described);
    this.offer.hidden = !offered.length;
    fill(this.carry, say("carry_over", { count: offered.length }));
    this.offered.show(offered, (each) => this.#unusedItem(each));
    // A lapsed decision on an item above is shown there.
    const unused = this.decisions.unused("lapsed", "unbound", "unfitting").map(described);
    const elsewhere = unused.filter(({ finding, why }) => finding?.status !== "manual" || why === "unfitting");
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
      h("div.small.stale", {}, why === "offered" ? decided(record) : setAside(record, why)),
    );
  }
}
