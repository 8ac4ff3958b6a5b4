// The Training page. The server words everything and holds the open exercise; this passes the trainee's steps to it.

import { getJson } from "../shell/api.js";
import { errorList } from "../shell/dialog.js";
import { byId, fill, fromServer, h } from "../shell/dom.js";
import { load, save } from "../shell/storage.js";

const page = document.querySelector(".training");
const show = (id, markup) => fill(byId(id), markup ? fromServer(markup) : null);
const fields = () => [...byId("work").querySelectorAll("input")];
const isBox = (field) => field.type === "checkbox" || field.type === "radio";

/** One request at a time, so that a double click cannot take two hints. */
async function step(action, body, errors, then) {
  if (page.ariaBusy === "true") return;
  page.ariaBusy = "true";
  fill(byId(errors));
  try {
    then(await getJson(`/training/${action}`, { body }));
  } catch (error) {
    fill(byId(errors), errorList(error));
  } finally {
    page.ariaBusy = "false";
  }
}

function attempt() {
  const given = fields().filter((field) => (isBox(field) ? field.checked : field.value !== field.defaultValue));
  const ticked = given.filter((field) => field.type === "checkbox");
  const values = given.filter((field) => field.type !== "checkbox").map((field) => [field.name, field.value]);
  return {
    exercise: byId("exercise").dataset.exercise,
    response: { provisions: ticked.map((field) => field.value), values: Object.fromEntries(values) },
  };
}

/** What was typed outlives a reload or a change of language. Options go by position, since their wording changes. */
function keepTyping() {
  const typed = fields().map((field) => (isBox(field) ? field.checked : field.value !== field.defaultValue && field.value));
  save("training:typed", { exercise: byId("exercise").dataset.exercise, typed });
  for (const field of fields()) field.classList.toggle("changed", !isBox(field) && field.value !== field.defaultValue);
}

function restoreTyping() {
  const kept = load("training:typed");
  if (kept?.exercise !== byId("exercise").dataset.exercise) return;
  fields().forEach((field, position) => {
    const typed = kept.typed[position];
    if (isBox(field)) field.checked = typed === true;
    else if (typeof typed === "string") field.value = typed;
  });
  keepTyping();
}

function openSheet(markup) {
  show("feedback", "");
  show("sheet", markup);
  if (!markup) return;
  restoreTyping();
  byId("exercise").addEventListener("input", keepTyping);
  byId("exercise").addEventListener("submit", (event) => {
    event.preventDefault();
    step("answer", attempt(), "refusal", showFeedback);
  });
  // Enter in a repair's field would hand in a design that is only half mended.
  byId("work").addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.target.matches("input") && byId("try")) event.preventDefault();
  });
  byId("hint").addEventListener("click", () =>
    step("hint", attempt(), "refusal", ({ hint, more }) => {
      if (hint) byId("hints").append(h("li", {}, fromServer(hint)));
      byId("hint").disabled = !more;
    }),
  );
  byId("try")?.addEventListener("click", () =>
    step("trial", attempt(), "refusal", ({ trial }) => show("trial", trial).querySelector(".verdict").focus()),
  );
}

function showFeedback({ feedback, standing }) {
  byId("work").disabled = true;
  byId("actions").hidden = true;
  show("trial", "");
  show("standing", standing);
  const verdict = show("feedback", feedback).querySelector(".verdict");
  verdict.focus({ preventScroll: true });
  verdict.scrollIntoView();
  byId("next").addEventListener("click", begin);
}

function begin() {
  const wish = Object.fromEntries([...new FormData(byId("settings"))].filter(([, value]) => value));
  save("training:wish", wish);
  step("new", wish, "trouble", ({ sheet }) => {
    show("dropped", "");
    openSheet(sheet);
    byId("exercise").querySelector("h2").focus({ preventScroll: true });
  }).then(() => page.scrollIntoView());
}

step("state", undefined, "trouble", ({ settings, standing, notice, sheet }) => {
  show("dropped", notice);
  show("settings-place", settings);
  show("standing", standing);
  for (const [name, value] of Object.entries(load("training:wish") ?? {})) {
    const choice = byId("settings").elements[name];
    if ([...(choice?.options ?? [])].some((option) => option.value === value)) choice.value = value;
  }
  byId("settings").addEventListener("submit", (event) => {
    event.preventDefault();
    begin();
  });
  openSheet(sheet);
});
