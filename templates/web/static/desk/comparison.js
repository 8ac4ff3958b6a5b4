// The Comparison tab: what became of the remarks on an earlier submission, and the reply to send.

import { getJson, latestOnly } from "../shell/api.js";
import { errorList } from "../shell/dialog.js";
import { button, byId, fill, h } from "../shell/dom.js";
import { language, say } from "../shell/words.js";
import { save } from "./downloads.js";
import { Draft } from "./draft.js";
import { Group, findingRow } from "./findings.js";
import { chooseFiles } from "./opening.js";

const TONES = { cleared: "pass", decided: "pass", standing: "fail", for_the_reviewer: "manual", no_longer_checked: "not_applicable" };
const MOST_DRAFTS = 6;

export class Comparison {
  #latest = latestOnly();
  #earlier;
  #outcome;
  /** The outcome that the result on the screen was made for. */
  #compared;

  constructor(draft, explain) {
    Object.assign(this, { draft, explain });
    this.result = h("div");
    const choose = async () => this.#against(await chooseFiles({ multiple: true }));
    const asOpened = () => this.#against({ ...draft.work(), values: draft.source.values, decisions: [] });
    const kept = Draft.all().filter((other) => other.id !== draft.id && other.state.series === draft.state.series);
    const fromBrowser = (other) => {
      const saved = new Date(other.state.saved).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
      return button("", `${other.name ?? say("untitled")} · ${saved}`, async () => this.#against((await Draft.open(other.id)).work()));
    };
    fill(
      byId("panel-comparison"),
      h("p.clause", {}, say("compare_lead")),
      h(
        "div.chips",
        {},
        button(".primary", say("compare_files"), choose, { id: "compare-files" }),
        draft.source && button("", say("compare_opened"), asOpened, { id: "compare-opened" }),
        kept.slice(0, MOST_DRAFTS).map(fromBrowser),
      ),
      this.result,
    );
  }

  /** It costs two checks, so it follows the edits only while its tab is open. */
  show(outcome = this.#outcome) {
    this.#outcome = outcome;
    const isOpen = byId("tab-comparison").getAttribute("aria-selected") === "true";
    if (!this.#earlier || !isOpen || this.#compared === outcome) return;
    this.#compared = outcome;
    const body = { work: this.draft.work(), earlier: this.#earlier };
    fill(this.result, h("p.empty", {}, say("checking")));
    const failed = (error) => fill(this.result, errorList(error));
    this.#latest(getJson("/desk/compare", { body }), (answer) => this.#list(answer, outcome, body), failed);
  }

  #against(earlier) {
    [this.#earlier, this.#compared] = [earlier, undefined];
    this.show();
  }

  #list({ earlier_name, before, after, remarks, new_remarks, inputs }, outcome, body) {
    const [old, added, changed] = ["earlier_remarks", "new_remarks", "changed_data"].map((name) => new Group(say(name), true));
    old.show(remarks, ({ number, title, fate, fate_title, new_number }) => h(
      `p.followed.${TONES[fate]}`,
      {},
      h("span.number", {}, number),
      h("span", {}, title),
      h("span.badge", {}, fate_title, new_number && `, ${say("now_numbered", { number: new_number })}`),
    ));
    added.show(new_remarks, (number) => {
      const finding = outcome.report.findings[outcome.remarks[number - 1]];
      return finding ? findingRow(finding, this.explain, number) : h("p.followed.missing", {}, h("span.number", {}, number), h("span", {}, say("needed")));
    });
    changed.show(inputs, ({ title, before: was, after: is }) => h("p", {}, `${title}: `, h("s", {}, was ?? say("not_chosen")), " → ", h("b", {}, is ?? say("not_chosen"))));
    const reply = (format) => button("", say(`reply_${format}`), () => save(`/desk/reply/${format}`, { body }), { "data-reply": format });
    fill(
      this.result,
      h("h2", {}, `${say(`verdict_${before}`)} → ${say(`verdict_${after}`)}`),
      h("p.small", {}, say("compared_with", { name: earlier_name })),
      h("div.chips", {}, ["pdf", "docx", "html"].map(reply)),
      [old, added, changed].map((group) => group.element),
      !inputs.length && h("p.empty", {}, say("no_changed_data")),
    );
  }
}
