// Keeps the check up with the draft. One request is under way at a time, and its reply counts only if
// nothing has changed since it was sent.

import { getJson } from "../shell/api.js";

const PAUSE_MILLISECONDS = 250;

function withPlacesAndNumbers(outcome) {
  outcome.report.findings.forEach((finding, position) => (finding.place = outcome.places[position]));
  const numbers = new Map(outcome.remarks.map((position, place) => [outcome.report.findings[position], place + 1]));
  return { ...outcome, numberOf: (finding) => numbers.get(finding) };
}

export class Checking {
  #revision = 0;
  #isAsking = false;
  #isDue = false;
  #timer;

  /** `onState` hears `checking`, `current` and `invalid` with the outcome, or `failed` with the error. */
  constructor(draft, onState) {
    Object.assign(this, { draft, onState });
  }

  again(pause = PAUSE_MILLISECONDS) {
    this.stop();
    this.onState("checking");
    this.#timer = setTimeout(() => this.#ask(), pause);
  }

  stop() {
    this.#revision += 1;
    clearTimeout(this.#timer);
    this.#isDue = false;
  }

  async #ask() {
    this.#isDue = this.#isAsking;
    if (this.#isAsking) return;
    const revision = this.#revision;
    this.#isAsking = true;
    const ending = await getJson("/desk/check", { body: this.draft.work() }).then(
      (outcome) => (outcome.report ? ["current", withPlacesAndNumbers(outcome)] : ["invalid", outcome]),
      (error) => ["failed", error],
    );
    this.#isAsking = false;
    if (revision === this.#revision) this.onState(...ending);
    else if (this.#isDue) this.#ask();
  }
}
