// The reviewer's decisions. Each remembers the design that it was made on, and counts only for that one.

import { load } from "../shell/storage.js";

const keyOf = ({ rule, subject }) => `${rule} ${subject}`;
export const reviewerName = () => (load("author") ?? "").trim();

function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export class Decisions {
  #sha256;
  #unused = [];

  /** `outcomes` says what may be decided, by a finding's status. */
  constructor(draft, outcomes, onChange) {
    Object.assign(this, { records: draft.state.decisions, outcomes, onChange });
  }

  bind({ sha256, report }) {
    this.#sha256 = sha256;
    this.#unused = report.review && !report.review.stale ? report.review.unused.map(keyOf) : [];
    // A review file may name a rule by its provision alone.
    for (const finding of report.findings.filter((each) => each.decision && !this.of(each))) {
      const loose = this.of({ ...finding, rule: finding.provision });
      if (!loose) continue;
      delete this.records[keyOf(loose)];
      this.records[keyOf(finding)] = { ...loose, rule: finding.rule };
    }
    this.#announce();
  }

  of(finding) {
    return this.records[keyOf(finding)];
  }

  isStale(finding) {
    const record = this.of(finding);
    return Boolean(record?.outcome) && record.design_sha256 !== this.#sha256;
  }

  /** The outcome that stands for the design as it now is, if any. */
  outcomeOf(finding) {
    return (!this.isStale(finding) && this.of(finding)?.outcome) || undefined;
  }

  stale() {
    return Object.values(this.records).filter((record) => this.isStale(record));
  }

  unfitting() {
    return this.#unused.map((key) => this.records[key]).filter(Boolean);
  }

  /** A blank outcome withdraws the decision, and keeps its reason for the next. */
  decide(finding, outcome, reason) {
    this.#put(finding, { outcome, reason, author: reviewerName(), date: today(), design_sha256: this.#sha256 });
  }

  /** Whoever rewords a reason signs it. That never renews a stale decision. */
  reword(finding, reason) {
    this.#put(finding, { reason, author: reviewerName(), date: today() });
  }

  remove(record) {
    delete this.records[keyOf(record)];
    this.#changed();
  }

  /** Takes a review file's decisions; only a rejection replaces one that stands. Gives how many were left out. */
  merge(entries) {
    const taken = entries.filter((entry) => {
      const standing = this.outcomeOf(entry);
      const overrules = entry.outcome === "rejected" && entry.design_sha256 === this.#sha256;
      if (standing && !overrules) return false;
      this.records[keyOf(entry)] = entry;
      return true;
    });
    this.#changed();
    return entries.length - taken.length;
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
