// Offers what the series calls for in the fields that are still empty.

import { getJson } from "../shell/api.js";
import { closeDialog, showDialog } from "../shell/dialog.js";
import { button, fill, h } from "../shell/dom.js";
import { say, sentence } from "../shell/words.js";

const MOST_NAMED = 3;

export function offerPicks(form, work) {
  showDialog(say("pick"), getJson("/desk/picks", { body: work }).then((answer) => offer(form, answer)));
}

function offer(form, { picks, left }) {
  const ticks = picks.map((pick) => h("input", { type: "checkbox", checked: !pick.is_load }));
  const taken = () => picks.filter((_, position) => ticks[position].checked);
  const take = button(".primary", "", () => (closeDialog(), form.take(taken())), { id: "take-picks" });
  const count = () => (fill(take, say("take_picks", { count: taken().length })).disabled = !taken().length);
  const row = ({ key, value, source }, position) =>
    h("label.pick", {}, ticks[position], h("span", {}, form.titleOf(key), h("span.small", {}, form.withTitles(source, key))), h("b", {}, form.worded(key, value)));
  const reason = ({ keys, reason: text }) => {
    const named = keys.slice(0, MOST_NAMED).map((key) => form.titleOf(key)).join("; ") + (keys.length > MOST_NAMED ? "…" : "");
    return h("p.small", {}, h("b", {}, named), `. ${sentence(form.withTitles(text, keys[0]))}.`);
  };
  count();
  return h(
    "div.picks",
    { onchange: count },
    h("p", {}, say(picks.length ? "picks_lead" : "no_picks")),
    picks.length > 0 && [take, picks.map(row)],
    left.length > 0 && h("details", { open: !picks.length }, h("summary", {}, say("not_picked")), left.map(reason)),
  );
}
