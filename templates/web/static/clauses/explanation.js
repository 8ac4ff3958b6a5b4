// Opens a provision's explanation.

import { getText } from "../shell/api.js";
import { closeDialog, errorList, showDialog } from "../shell/dialog.js";
import { fromServer } from "../shell/dom.js";

/**
 * `about` is a clause or a finding. With `work` the explanation is for that design; `extra` is then shown under
 * the finding, and `goTo` is called with the key of an input that the user picks.
 */
export function explain(about, { work, extra, goTo } = {}) {
  const { provision, title, rule, subject, series } = about;
  const asked = getText("/desk/explain", { method: "POST", query: { provision, rule, subject, series }, body: work });
  const content = asked.then((markup) => {
    const body = fromServer(markup);
    if (extra) body.querySelector("[data-slot]").append(extra);
    body.addEventListener("click", (event) => follow(event, body, goTo));
    return body;
  });
  showDialog(title ? `${provision}. ${title}` : provision, content);
}

function follow(event, body, goTo) {
  const { key, series, table } = event.target.dataset;
  if (key) {
    closeDialog();
    goTo(key);
  } else if (table) {
    getText("/desk/table", { query: { series, name: table } })
      .then(fromServer, errorList)
      .then((whole) => event.target.replaceWith(whole));
  } else if (event.target.hash === "#readings") {
    // The address holds the open design, so the report's own link may not change it.
    event.preventDefault();
    const readings = body.querySelector("#readings");
    readings?.toggleAttribute("open", true);
    readings?.scrollIntoView();
  }
}
