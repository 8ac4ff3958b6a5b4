// The report's drawings.

import { byId, fill, fromServer, h, reconcile } from "../shell/dom.js";
import { say } from "../shell/words.js";

/** Undefined clears the panel. */
export function showDrawings(drawings) {
  const panel = byId("panel-drawing");
  if (drawings?.length) reconcile(panel, drawings, (drawing) => drawing, figure);
  else fill(panel, drawings && h("p.empty", {}, say("no_drawing")));
}

function figure({ title, caption, svg }) {
  const sheet = h("div.sheet", { tabindex: 0 }, fromServer(svg));
  return h("figure", {}, h("h2", {}, title), sheet, caption && h("figcaption", {}, caption));
}
