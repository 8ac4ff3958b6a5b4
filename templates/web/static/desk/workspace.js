// Ties the form, the check and the results of the open draft together.

import { explain } from "../clauses/explanation.js";
import { searchPanel } from "../clauses/search.js";
import { Failure, describe as describeError } from "../shell/api.js";
import { closeDialog } from "../shell/dialog.js";
import { button, byId, fill, h } from "../shell/dom.js";
import { notify, withdrawUndo } from "../shell/notice.js";
import { load, save } from "../shell/storage.js";
import { tabsOf } from "../shell/tabs.js";
import { say } from "../shell/words.js";
import { askForPart, withPartRenamed } from "./building.js";
import { Checking } from "./checking.js";
import { Checklist } from "./checklist.js";
import { Comparison } from "./comparison.js";
import { decisionPanel } from "./decision-controls.js";
import { Decisions } from "./decisions.js";
import { PROJECT, describe } from "./description.js";
import { allowReports, offerDownloads } from "./downloads.js";
import { Draft } from "./draft.js";
import { Drawings } from "./drawing/panel.js";
import { Findings } from "./findings.js";
import { Form } from "./form.js";
import { chooseFiles } from "./opening.js";
import { offerPicks } from "./picks.js";
import { showVerdict } from "./verdict.js";

const isNarrow = matchMedia("(max-width: 60rem)");
let current;

const search = searchPanel({
  series: () => (current?.draft.state.series === PROJECT ? undefined : current?.draft.state.series),
  explain: (clause) => current.explain(clause),
  findings: (provision) => current?.report?.findings.filter((each) => each.provision === provision) ?? [],
});
const selectTab = tabsOf(byId("tabs"), (name) => {
  if (name === "search") search.run();
  if (name === "comparison" && current?.report) current.comparison.show();
  history.replaceState({ tab: name }, "");
  byId("results").scrollTop = 0;
});

class Workspace {
  /** The report on the design as it now stands; none while it is changed or invalid. */
  report;
  /** The last outcome that had a report. */
  #shown;

  constructor(draft, description) {
    const { designation, outcomes } = description;
    Object.assign(this, { draft, designation });
    const explainIt = (about) => this.explain(about);
    const attach = async () => draft.attach((await chooseFiles())[0]);
    this.checking = new Checking(draft, (state, content) => this.#show(state, content));
    this.decisions = new Decisions(draft, outcomes, () => this.recheck());
    const removePart = (position) => this.setParts(draft.state.values.parts.toSpliced(position, 1));
    const renamePart = (position, old) => this.replaceValues(withPartRenamed(draft.state.values, position, old));
    this.form = new Form(description, draft.state, { onChange: () => this.edited(), explain: explainIt, attach, removePart, renamePart });
    byId("add-part").hidden = draft.state.series !== PROJECT;
    byId("pick").hidden = !description.can_pick;
    byId("tab-drawing").hidden = !description.can_draw;
    this.findings = new Findings(this.decisions, explainIt, (key) => this.goTo(key));
    this.checklist = new Checklist(this.decisions, explainIt);
    this.drawings = new Drawings(explainIt);
    this.comparison = new Comparison(draft, explainIt);
    byId("units").value = draft.state.units;
    this.#showHeading();
    this.checking.again(0);
  }

  edited() {
    withdrawUndo();
    this.report = undefined;
    this.#showHeading();
    this.recheck();
  }

  recheck() {
    this.draft.save();
    this.checking.again();
  }

  async revert() {
    const edits = this.draft.state.values;
    await this.replaceValues(structuredClone(this.draft.source.values));
    notify(say("reverted"), { undo: () => current.replaceValues(edits) });
  }

  setParts(parts) {
    return this.replaceValues({ ...this.draft.state.values, parts });
  }

  /** A building's form is described anew, since it may now have other parts. */
  async replaceValues(values) {
    const { draft } = this;
    draft.state.values = values;
    if (draft.state.series !== PROJECT) {
      this.form.build();
      return this.edited();
    }
    // A renaming is heard as its box is left, just before the next one takes the focus.
    const { id } = await new Promise((resolve) => setTimeout(() => resolve(document.activeElement)));
    closeWorkspace();
    withdrawUndo();
    draft.save();
    const form = await describe(draft.state).catch((error) => {
      location.hash = "";
      notify(describeError(error).join(" "), { lasting: true });
    });
    if (!form || location.hash !== `#${draft.id}`) return;
    openWorkspace({ draft, form });
    byId(id)?.focus({ preventScroll: true });
  }

  explain(about) {
    // In a building of several parts, a clause by itself is explained apart from any of them.
    const work = this.report && (about.rule || this.draft.state.series !== PROJECT) && this.draft.work();
    const locate = () => (closeDialog(), selectTab("drawing"), this.drawings.locate(about));
    const toPlace = work && about.rule && this.drawings.hasPlace(about) && button("", say("show_place"), locate, { id: "show-place" });
    const extra = work && about.rule && h("div", {}, toPlace, decisionPanel(this.decisions, about) || null);
    explain(about, { work: work || undefined, extra, goTo: (key) => this.goTo(key) });
  }

  goTo(key) {
    if (isNarrow.matches) selectTab("inputs");
    this.form.goTo(key);
  }

  /** One that came with the design waits for the first report, which tells whether it is of this version. */
  #takeWaitingReview() {
    const { review } = this.draft.state;
    delete this.draft.state.review;
    if (review) queueMicrotask(() => importDecisions(review));
  }

  #showHeading() {
    const { state, source, name = say("untitled") } = this.draft;
    const isEdited = Boolean(source) && JSON.stringify(source.values) !== JSON.stringify(state.values);
    const origin = [this.designation, state.fileName, isEdited && say("edited")];
    document.title = `${name} · Normcheck`;
    fill(byId("design-name"), name);
    fill(byId("design-origin"), origin.filter(Boolean).join(" · "));
    byId("revert").hidden = !isEdited;
    document.querySelector("[data-download=bcf]").hidden = ![state.values, ...(state.series === PROJECT ? state.values.parts : [])].some((each) => each.model_file);
  }

  #show(state, content) {
    const wasCurrent = Boolean(this.report);
    if (state !== "checking") this.report = content.report ?? undefined;
    if (state === "current") {
      this.#shown = content;
      this.decisions.bind(content);
      this.draft.save();
      this.findings.show(content, this.form.needed(content.report));
      this.checklist.show(content);
      this.drawings.show(content);
      this.comparison.show(content);
      this.#takeWaitingReview();
    }
    if (state === "current" || state === "invalid") this.form.annotate(content);
    // A decision leaves the findings as they are, so the reviewer goes on ticking while the verdict catches up.
    for (const panel of document.querySelectorAll(".result")) panel.inert = !this.report;
    if (!wasCurrent || state !== "checking") search.redraw();
    allowReports(state === "current" || state === "checking");
    byId("pick").disabled = state === "invalid";
    byId("desk").dataset.state = state;
    showVerdict(state, content, {
      hasOldResults: Boolean(this.#shown),
      offered: this.decisions.unused("offered").length,
      lapsed: this.decisions.unused("lapsed", "unbound").length,
      picked: this.form.selected.keys.length,
      withTitles: (text, key) => this.form.withTitles(text, key),
      titleOf: (key) => this.form.titleOf(key),
      goTo: (key) => this.goTo(key),
      toChecklist: () => selectTab("checklist"),
      retry: () => this.checking.again(0),
    });
  }
}

export async function prepare(id) {
  const draft = id && (await Draft.open(id));
  return draft && { draft, form: await describe(draft.state) };
}

export function openWorkspace({ draft, form }) {
  current = new Workspace(draft, form);
  byId("desk").inert = false;
  const usual = isNarrow.matches && !draft.source ? "inputs" : "findings";
  const last = history.state?.tab ?? usual;
  selectTab((last === "inputs" && !isNarrow.matches) || byId(`tab-${last}`).hidden ? usual : last);
  byId("design-name").focus();
}

export function closeWorkspace() {
  current?.checking.stop();
  current = undefined;
  byId("desk").inert = true;
}

export function importDecisions(review) {
  if (!current) throw new Failure([{ cause: say("design_first") }]);
  const kept = current.decisions.merge(review);
  const loaded = say("review_loaded", { count: review.decisions.length - kept });
  notify(kept ? `${loaded} ${say("review_kept", { count: kept })}` : loaded);
}

offerDownloads(() => current.draft.work());
byId("pick").addEventListener("click", () => offerPicks(current.form, current.draft.work()));
byId("add-part").addEventListener("click", () => {
  const { parts } = current.draft.state.values;
  askForPart(parts, (part) => current.setParts([...parts, part]).then(() => byId("steps").lastElementChild.click()));
});
byId("revert").addEventListener("click", () => current.revert());
byId("to-results").addEventListener("click", () => byId("verdict").focus());
byId("units").addEventListener("change", ({ target }) => {
  current.draft.state.units = target.value;
  current.edited();
});
byId("show-all").checked = load("show-all") ?? false;
byId("show-all").addEventListener("change", ({ target }) => {
  save("show-all", target.checked);
  current.form.refresh();
});
isNarrow.addEventListener("change", () => history.state?.tab === "inputs" && !isNarrow.matches && selectTab("findings"));
