// The start: the series, their examples, and the drafts kept in this browser.

import { getJson } from "../shell/api.js";
import { button, byId, fill, h } from "../shell/dom.js";
import { language, say } from "../shell/words.js";
import { askForPart } from "./building.js";
import { PROJECT } from "./description.js";
import { Draft } from "./draft.js";
import { begin, openFiles } from "./opening.js";

const offers = [...byId("start").querySelectorAll("[data-series]")];

for (const offer of offers) offer.addEventListener("click", () => begin({ series: offer.dataset.series, values: {} }));
byId("new-building").addEventListener("click", () => askForPart([], (part) => begin({ series: PROJECT, values: { parts: [part] } })));
for (const example of document.querySelectorAll("[data-example]")) {
  const query = { name: example.dataset.example };
  example.addEventListener("click", () => openFiles(getJson("/desk/example", { query }).then((files) => [files].flat())));
}

export function showStart() {
  const drafts = Draft.all();
  document.title = `${say("page_desk")} · Normcheck`;
  byId("recent").hidden = !drafts.length;
  fill(byId("recent").querySelector("ul"), drafts.map(row));
}

function row(draft) {
  const name = draft.name ?? say("untitled");
  const offer = offers.find((each) => each.dataset.series === draft.state.series);
  const designation = offer?.parentElement.querySelector("h3").textContent ?? (draft.state.series === PROJECT ? say("several_parts") : draft.state.series);
  const saved = new Date(draft.state.saved).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });

  function remove() {
    if (!confirm(say("delete_draft", { name }))) return;
    draft.delete();
    showStart();
  }

  return h(
    "li",
    {},
    h("a", { href: `#${draft.id}` }, name),
    h("span.small", {}, `${designation} · ${saved}`),
    button(".link", say("delete"), remove, { "aria-label": `${say("delete")}: ${name}` }),
  );
}
