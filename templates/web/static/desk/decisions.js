// The reviewer's decisions. Each remembers the design that it was made on and what its finding rested on.
// The server says which of them count.

import { load } from "../shell/storage.js";

const keyOf = ({ rule, subject }) => `${rule} ${subject}`;
export const reviewerName = () => (load("author") ?? "").trim();

function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export class Decisions {
  /** The digests of the design as it stands: of its content, and of its file. */
  #version = [];
  #grounds = new Map();
  /** Why each decision that is not applied is not. */
  #unused = new Map();

  /** `outcomes` says what may be decided, by a finding's status. */
  constructor(draft, outcomes, onChange) {
    draft.state.particulars ??= {};
    Object.assign(this, { records: draft.state.decisions, particulars: draft.state.particulars, outcomes, onChange });
  }

  bind({ sha256, content_sha256, grounds, report }) {
    this.#version = [content_sha256, sha256];
    this.#grounds = new Map(report.findings.map((finding, position) => [keyOf(finding), grounds[position]]));
    this.#unused = new Map(report.review?.unused.map((each) => [keyOf(each), each.why]));
    for (const finding of report.findings.filter((each) => each.decision)) {
      // A review file may name a rule by its provision alone, and may be bound to the file's bytes only.
      const record = this.of(finding) ?? this.of({ ...finding, rule: finding.provision });
      if (!record || this.#unused.has(keyOf(record))) continue;
      delete this.records[keyOf(record)];
      this.records[keyOf(finding)] = { ...record, rule: finding.rule, ...this.#binding(finding) };
    }
    this.#announce();
  }

  of(finding) {
    return this.records[keyOf(finding)];
  }

  /** Why the decision on this finding is not applied: `offered`, `lapsed`, `unbound` or `unfitting`. */
  whyUnused(finding) {
    const record = this.of(finding);
    if (!record?.outcome) return undefined;
    return this.#unused.get(keyOf(finding)) ?? (this.#version.includes(record.design_sha256) ? undefined : "lapsed");
  }

  /** The outcome that stands for the design as it now is, if any. */
  outcomeOf(finding) {
    return (!this.whyUnused(finding) && this.of(finding)?.outcome) || undefined;
  }

  unused(...causes) {
    return Object.values(this.records).filter((record) => causes.includes(this.whyUnused(record)));
  }

  /** A blank outcome withdraws the decision, and keeps its reason for the next. */
  decide(finding, outcome, reason) {
    this.#unused.delete(keyOf(finding));
    const signed = { author: reviewerName(), date: today(), carried_over: undefined };
    this.#put(finding, { outcome, reason, ...signed, ...this.#binding(finding) });
  }

  /** Confirms all that are offered. Each keeps its author, and names who carried it over. */
  carryOver() {
    for (const record of this.unused("offered")) {
      Object.assign(record, { design_sha256: this.#version[0], carried_over: { by: reviewerName(), date: today() } });
      this.#unused.delete(keyOf(record));
    }
    this.#changed();
  }

  describe(particulars) {
    Object.assign(this.particulars, particulars);
    this.#changed();
  }

  /** Whoever rewords a reason signs it. That never renews a decision on another version. */
  reword(finding, reason) {
    this.#put(finding, { reason, author: reviewerName(), date: today() });
  }

  remove(record) {
    delete this.records[keyOf(record)];
    this.#changed();
  }

  /** Takes a review file's decisions; only a rejection replaces one that stands. Gives how many were left out. */
  merge({ decisions: entries, particulars, version }) {
    // The number and date of the opinion on another version are not this one's.
    const isOwn = version.some((digest) => this.#version.includes(digest));
    for (const [name, value] of Object.entries(particulars)) {
      if (value && (isOwn || !["number", "date"].includes(name))) this.particulars[name] ||= value;
    }
    const taken = entries.filter((entry) => {
      const standing = this.outcomeOf(entry);
      const overrules = entry.outcome === "rejected" && this.#version.includes(entry.design_sha256);
      if (standing && !overrules) return false;
      this.records[keyOf(entry)] = entry;
      this.#unused.delete(keyOf(entry));
      return true;
    });
    this.#changed();
    return entries.length - taken.length;
  }

  #binding(finding) {
    return { design_sha256: this.#version[0], grounds: this.#grounds.get(keyOf(finding)) };
  }

  #put({ rule, subject }, changes) {
    this.records[keyOf({ rule, subject })] = { rule, subject, ...this.of({ rule, subject }), ...changes };
    this.#changed();
  }

  #changed() {
    this.onChange();
    this.#announce();
  }

  #announce() {
    for (const control of document.querySelectorAll(".deciding")) control.dispatchEvent(new Event("decisions"));
  }
}
