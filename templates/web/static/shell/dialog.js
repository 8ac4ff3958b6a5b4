// The page's one modal panel.

import { describe, latestOnly } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { say } from "./words.js";

const dialog = byId("dialog");
const latest = latestOnly();

export const closeDialog = () => dialog.close();
export const errorList = (error) => h("ul.errors", {}, describe(error).map((line) => h("li", {}, line)));

/** `content` is an element, or the promise of one. */
export function showDialog(title, content) {
  const show = (element) => fill(byId("dialog-body"), element);
  fill(byId("dialog-title"), title);
  show(h("p.small", {}, say("loading")));
  if (!dialog.open) dialog.showModal();
  return latest(Promise.resolve(content), show, (error) => show(errorList(error)));
}

byId("dialog-close").addEventListener("click", closeDialog);
dialog.addEventListener("mousedown", (event) => event.target === dialog && closeDialog());
