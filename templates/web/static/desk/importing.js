// What was found in a BIM or calculation model, and the choice of a series for its draft.

import { showDialog } from "../shell/dialog.js";
import { button, h } from "../shell/dom.js";
import { say, sentence } from "../shell/words.js";

/** `onChoice` hears the series. */
export function offerDraft(name, { found, not_carried, candidates }, onChoice) {
  const choice = ({ series, designation, why }) =>
    h("p", {}, button(why ? ".primary" : "", designation, () => onChoice(series), { "data-import": series }), why && ` ${sentence(why)}.`);
  const [likely, others] = [true, false].map((wanted) => candidates.filter(({ why }) => Boolean(why) === wanted));
  const listed = (title, lines) => lines.length > 0 && [h("h3", {}, say(title)), h("ul", {}, lines.map((line) => h("li", {}, sentence(line))))];
  showDialog(say("model_title", { name }), h(
    "div",
    {},
    listed("model_found", found),
    listed("model_left", not_carried),
    h("h3", {}, say("model_series")),
    h("p", {}, say(likely.length ? "model_lead" : "model_unlike")),
    likely.map(choice),
    others.length > 0 && h("details", { open: !likely.length }, h("summary", {}, say("model_other_series")), others.map(choice)),
  ));
}
