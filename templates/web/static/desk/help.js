// What the “?” beside an input unfolds: what it means, where a project states it, and how it is typed.

import { button, h } from "../shell/dom.js";
import { say } from "../shell/words.js";

const MOST_CHECKS = 6;

export function helpFor(field, { explain, clauses }) {
  const { unit, bounds } = field.item ?? field;
  const advice = [
    field.item && !["choice", "section", "list"].includes(field.item.kind) && say("help_list"),
    unit && say("help_unit", { unit }),
    bounds && say("help_bounds", { bounds }),
  ].filter(Boolean);
  const place = field.stated_in || (field.role && say(`stated_${field.role}`));
  const link = (provision) => h("li", {}, button(".link", clauses[provision], () => explain({ provision }), { tabindex: -1 }));
  const rest = field.provisions.length - MOST_CHECKS;
  return h(
    "div.help",
    {},
    field.meaning && h("p", {}, field.meaning),
    place && h("p", {}, h("b", {}, say("help_where")), ` ${place}.`),
    field.role === "claim" && h("p", {}, say("help_claim")),
    advice.length > 0 && h("p.small", {}, advice.join(" ")),
    field.provisions.length > 0 && h(
      "details",
      {},
      h("summary", { tabindex: -1 }, say("help_provisions", { count: field.provisions.length })),
      h("ul", {}, field.provisions.slice(0, MOST_CHECKS).map(link), rest > 0 && h("li", {}, say("and_more", { count: rest }))),
    ),
  );
}
