// What the “?” beside an input unfolds.

import { button, h } from "../shell/dom.js";
import { say } from "../shell/words.js";

export function helpFor(field, key, explain) {
  const { unit, bounds } = field.item ?? field;
  const advice = [
    field.item && field.item.kind !== "choice" && say("help_list"),
    unit && say("help_unit", { unit }),
    bounds && say("help_bounds", { bounds }),
  ];
  const links = field.provisions.map((provision) => [" ", button(".link", provision, () => explain({ provision }))]);
  return h(
    "div.help.small",
    {},
    h("p", {}, advice.filter(Boolean).join(" ")),
    links.length > 0 && h("p", {}, say("help_provisions"), links),
    h("p", {}, `${say("key")}: `, h("code", {}, key)),
  );
}
