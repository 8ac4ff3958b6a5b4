// A passing message at the foot of the page.

import { button, byId, fill, h } from "./dom.js";
import { say } from "./words.js";

const MILLISECONDS_SHOWN = 6000;
let timer;

export function dismiss() {
  clearTimeout(timer);
  fill(byId("notice"));
}

/** With `undo`, or if `lasting`, it stays until it is closed. */
export function notify(text, { undo, lasting = Boolean(undo) } = {}) {
  dismiss();
  fill(
    byId("notice"),
    h("span", {}, text),
    undo && button(".link", say("undo"), () => (dismiss(), undo()), { "data-undo": true }),
    lasting && button(".link", say("close"), dismiss),
  );
  if (!lasting) timer = setTimeout(dismiss, MILLISECONDS_SHOWN);
}

/** An offer to undo lapses with the next change, which it would otherwise wipe out. */
export function withdrawUndo() {
  if (byId("notice").querySelector("[data-undo]")) dismiss();
}
