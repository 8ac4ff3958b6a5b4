// The controls with which a reviewer decides on a finding.

import { button, fill, h } from "../shell/dom.js";
import { load, save } from "../shell/storage.js";
import { say } from "../shell/words.js";
import { reviewerName } from "./decisions.js";
import { setAside, signed } from "./findings.js";

const PARTICULARS = ["number", "date", "code", "prepared_by", "checked_by"];
const TONES = { confirmed: "pass", rejected: "fail", waived: "warning" };

export function nameField() {
  const input = h("input.author", { type: "text", autocomplete: "name", value: load("author") });
  input.addEventListener("input", () => {
    save("author", input.value);
    for (const other of document.querySelectorAll("input.author")) {
      other.setCustomValidity("");
      if (other !== input) other.value = input.value;
    }
  });
  return h("label.signer", {}, say("your_name"), input);
}

/** Asks for the name, in the nearest field for it, if it is still blank. */
export function isSigned(control) {
  if (reviewerName()) return true;
  const input = control.closest("section").querySelector("input.author");
  input.setCustomValidity(say("name_first"));
  input.reportValidity();
  return false;
}

/** With `tick`, a checkbox elsewhere stands for the button that confirms. */
export function decisionControl(decisions, finding, tick) {
  const usual = finding.status === "manual" ? say("usual_reason") : undefined;
  const standing = h("p.small");
  const reason = h("textarea", { rows: 1, "aria-label": say("reason"), placeholder: say("reason") });
  const outcomes = decisions.outcomes[finding.status].filter((outcome) => !tick || outcome !== "confirmed");
  const buttons = outcomes.map((outcome) =>
    button(`.${TONES[outcome]}`, say(`do_${outcome}`), () => toggle(outcome), { "data-outcome": outcome }),
  );
  const element = h("div.deciding", { ondecisions: show }, h("div", {}, reason, buttons), standing);

  function toggle(chosen) {
    if (!isSigned(element)) return show();
    const outcome = decisions.outcomeOf(finding) === chosen ? "" : chosen;
    // The stock wording is a reason only for confirming.
    const typed = reason.value === usual ? "" : reason.value;
    decisions.decide(finding, outcome, typed.trim() || outcome !== "confirmed" ? typed : (usual ?? ""));
    if (outcome && !reason.value.trim()) reason.focus();
  }

  function show() {
    const record = decisions.of(finding);
    const outcome = decisions.outcomeOf(finding);
    const lacksReason = Boolean(outcome) && !record.reason.trim();
    if (reason.value !== (record?.reason ?? "")) reason.value = record?.reason ?? "";
    if (tick) tick.checked = outcome === "confirmed" && !lacksReason;
    for (const each of buttons) each.setAttribute("aria-pressed", each.dataset.outcome === outcome);
    const why = decisions.whyUnused(finding);
    standing.classList.toggle("stale", lacksReason || Boolean(why));
    if (why) fill(standing, setAside(record, why));
    else if (lacksReason) fill(standing, say("reason_needed"));
    else fill(standing, outcome && `${say(outcome)} · ${signed(record)}`);
  }

  tick?.addEventListener("change", () => toggle("confirmed"));
  reason.addEventListener("input", () => {
    if (decisions.of(finding)?.outcome && !isSigned(element)) show();
    else decisions.reword(finding, reason.value);
  });
  show();
  return element;
}

/** For the explanation of a finding; undefined where nothing may be decided. */
export function decisionPanel(decisions, finding) {
  if (!decisions.outcomes[finding.status]) return undefined;
  return h("section.own-decision", {}, h("h3", {}, say("your_decision")), nameField(), decisionControl(decisions, finding));
}

/** What the review gives the title page. */
export function particularsForm(decisions) {
  const fields = PARTICULARS.map((name) => {
    const input = h("input", { type: "text", name, oninput: () => decisions.describe({ [name]: input.value }) });
    const show = () => {
      if (input.value !== (decisions.particulars[name] ?? "")) input.value = decisions.particulars[name] ?? "";
    };
    show();
    return h("label.signer.deciding", { ondecisions: show }, h("span", {}, say(`particular_${name}`)), input);
  });
  return h("details.particulars", {}, h("summary", {}, say("particulars")), fields);
}
