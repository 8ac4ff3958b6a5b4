// The menu of files to take away.

import { request } from "../shell/api.js";
import { errorList, showDialog } from "../shell/dialog.js";
import { byId, h } from "../shell/dom.js";
import { dismiss, notify } from "../shell/notice.js";
import { say } from "../shell/words.js";

const MILLISECONDS_TO_SAVE = 60_000;
const menu = byId("downloads");
const choices = [...menu.querySelectorAll("[data-download]")];

function close() {
  menu.open = false;
  menu.querySelector("summary").focus();
}

/** Asks for a file, and hands it to the browser. */
export async function save(...asked) {
  notify(say("preparing"), { lasting: true });
  try {
    const response = await request(...asked);
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("UTF-8''")[1]);
    const address = URL.createObjectURL(await response.blob());
    h("a", { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), MILLISECONDS_TO_SAVE);
    notify(say("downloaded", { name }));
  } catch (error) {
    dismiss();
    showDialog(say("cannot_download"), errorList(error));
  }
}

export function offerDownloads(workInHand) {
  for (const choice of choices) {
    choice.addEventListener("click", () => {
      close();
      save(`/desk/download/${choice.dataset.download}`, { body: workInHand(), query: { depth: byId("depth").value } });
    });
  }
  menu.addEventListener("keydown", (event) => event.key === "Escape" && close());
  addEventListener("click", (event) => menu.contains(event.target) || menu.removeAttribute("open"));
}

/** The design and the decisions can always be saved. */
export function allowReports(isAllowed) {
  for (const choice of choices) choice.disabled = !isAllowed && !["design", "review"].includes(choice.dataset.download);
}
