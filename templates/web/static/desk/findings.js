// The findings, grouped as in the report.

import { button, byId, fill, h, reconcile } from "../shell/dom.js";
import { say, sentence } from "../shell/words.js";

const RAISED = ["fail", "out_of_scope", "undecided", "warning"];
const FOLDED = { missing: "waiting", info: "calculated", pass: "passed", not_applicable: "inapplicable" };
const BY_WEIGHT = [...RAISED, "missing", "manual", "pass", "info"];

export const worstFirst = (findings) => [...findings].sort((a, b) => BY_WEIGHT.indexOf(a.status) - BY_WEIGHT.indexOf(b.status));
export const nameOf = ({ title, subject_title }) => [title, subject_title && h("span.subject", {}, ` · ${subject_title}`)];
const dated = (name, date) => [name, date].filter(Boolean).join(", ");
export const signed = ({ author, date, carried_over: carry }) =>
  dated(author, date) + (carry ? `; ${say("carried_by", { by: dated(carry.by, carry.date) })}` : "");
export const decided = (decision) => `${say(decision.outcome)} (${signed(decision)}): ${decision.reason}`;
/** One that is offered is not struck through: it only waits. */
export const setAside = (record, why) => [h(why === "offered" ? "span" : "s", {}, decided(record)), " ", h("b", {}, say(`${why}_decision`))];

/** A titled list that is hidden while it is empty. */
export class Group {
  constructor(title, isOpen = false) {
    this.count = h("span.count");
    this.list = h("div");
    this.element = h("details", { open: isOpen, hidden: true }, h("summary", {}, `${title} `, this.count), this.list);
  }

  show(items, build, signatureOf = (item) => item) {
    this.element.hidden = !items.length;
    fill(this.count, items.length);
    reconcile(this.list, items, signatureOf, build);
  }
}

export class Findings {
  constructor(decisions, explain, goTo) {
    Object.assign(this, { decisions, explain, goTo });
    this.none = h("p.empty", { hidden: true });
    this.notice = h("p.notice");
    this.remarks = new Group(say("open_findings"), true);
    this.likewise = new Group(say("open_likewise"));
    this.needed = new Group(say("needed"), true);
    this.folded = Object.entries(FOLDED).map(([status, title]) => [status, new Group(say(title))]);
    const groups = [this.remarks, this.likewise, this.needed, ...this.folded.map(([, group]) => group)];
    fill(byId("panel-findings"), this.none, groups.map((group) => group.element), this.notice);
    fill(byId("tab-findings").querySelector(".count"));
  }

  /** `needed` is what the checks lack, as the form asks for it. */
  show({ report, remarks, numberOf }, needed) {
    const { findings } = report;
    const listed = new Set(remarks.map((position) => findings[position]));
    const raised = [...RAISED, "manual"].flatMap((status) => findings.filter((each) => each.status === status));
    // An accepted deviation stays where it was, with the decision beside it.
    const isRemark = (each) => listed.has(each) || (each.decision && each.status !== "manual");
    const show = (group, items) => {
      group.show(items, (each) => findingRow(each, this.explain, numberOf(each)), (each) => [{ ...each, decision: null }, numberOf(each)]);
      items.forEach((each, position) => this.#showDecision(group.list.children[position].lastChild, each));
    };
    show(this.remarks, raised.filter(isRemark));
    show(this.likewise, raised.filter((each) => !isRemark(each) && each.status !== "manual"));
    for (const [status, group] of this.folded) show(group, findings.filter((each) => each.status === status));
    this.needed.show(needed, ({ key, title }) => h("p", {}, button(".link", title, () => this.goTo(key))));
    this.none.hidden = raised.some(isRemark);
    fill(this.none, say(report.needed.length ? "no_remarks_yet" : "no_remarks"));
    fill(this.notice, report.notice);
    fill(byId("tab-findings").querySelector(".count"), remarks.length || "");
  }

  #showDecision(line, finding) {
    const why = this.decisions.whyUnused(finding);
    const tone = { confirmed: "pass", rejected: "fail" }[finding.decision?.outcome] ?? "warning";
    line.hidden = !finding.decision && !why;
    line.className = `decision ${tone}`;
    if (why) fill(line, setAside(this.decisions.of(finding), why));
    else fill(line, finding.decision && decided(finding.decision));
  }
}

/** The whole row opens the explanation. `number` is the remark's, as the report and the drawings give it. */
export function findingRow(finding, explain, number) {
  const { status, provision, place, working, remedy } = finding;
  // As in the report, a reason is shown where it says more than the status does.
  const reason = finding.reason.includes(" — ") || !working ? sentence(finding.reason) : gist(working);
  return h(
    `button.row.${status}`,
    { type: "button", "data-rule": finding.rule, onclick: () => explain(finding) },
    h(
      "span.title",
      {},
      number && h("span.number", {}, number),
      h(`span.badge.${status}`, {}, say(status)),
      h("b", {}, nameOf(finding)),
      h("span.citation", {}, `${provision} · ${place}`),
    ),
    reason && h("span.clause", {}, withSubscripts(reason)),
    remedy && h("span", {}, remedy),
    h("span"),
  );
}

/** The last comparison of a working, or else its last steps. */
function gist(working) {
  const steps = working.split("\n");
  return steps.findLast((step) => /[<>≤≥≠]/.test(step)) ?? steps.slice(-2).join(". ");
}

function withSubscripts(text) {
  return text.split(/(?<=(?:^|[^\p{L}_])\p{L}{1,2}|\))_([\p{L}\d]+)/u).map((part, i) => (i % 2 ? h("sub", {}, part) : part));
}
